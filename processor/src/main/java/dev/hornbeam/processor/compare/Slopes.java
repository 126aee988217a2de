package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How an operation's result moves with each of its operands while the others stay: it never falls
 * (1), it never rises (-1), or it may do either (0). False comes before true.
 */
public final class Slopes {
  private static final List<Integer> RISES = List.of(1);
  private static final List<Integer> FALLS = List.of(-1);
  private static final List<Integer> SUM = List.of(1, 1);
  private static final List<Integer> DIFFERENCE = List.of(1, -1);
  private static final List<Integer> DISTANCE = List.of(-1, 1);
  private static final Set<String> NUMBERS =
      Set.of(
          "Math", "StrictMath", "Byte", "Short", "Integer", "Long", "Float", "Double", "Character");

  /** The classes whose {@code compareTo} gives -1, 0 or 1. */
  private static final Set<String> SIGNED =
      Set.of("BigDecimal", "BigInteger", "Integer", "Long", "Float", "Double");

  private Slopes() {}

  /** How a whole expression moves with a variable that it has once. */
  public static int along(Expr expression, Variable variable) {
    List<Expr> operands = expression.operands();
    int[] having =
        IntStream.range(0, operands.size())
            .filter(i -> operands.get(i).variables().contains(variable))
            .toArray();
    return expression.equals(variable)
        ? 1
        : having.length == 1
            ? of(expression).get(having[0]) * along(operands.get(having[0]), variable)
            : 0;
  }

  /** A slope for each operand. */
  static List<Integer> of(Expr expression) {
    List<Integer> slopes =
        expression instanceof Operation operation
            ? of(operation)
            : expression instanceof Cast cast
                ? of(cast)
                : expression instanceof StaticCall call
                    ? of(call)
                    : expression instanceof Expr.Call call ? of(call) : List.of();
    int count = expression.operands().size();
    return slopes.size() == count ? slopes : Collections.nCopies(count, 0);
  }

  private static List<Integer> of(Operation operation) {
    List<Expr> operands = operation.operands();
    return switch (operation.operator()) {
      case NOT, NEGATE -> FALLS;
      case ADD, AND, OR -> SUM;
      case SUBTRACT, GREATER, AT_LEAST -> DIFFERENCE;
      case LESS, AT_MOST -> DISTANCE;
      case IF -> List.of(0, 1, 1);
      case MULTIPLY -> product(operands);
      // A decimal quotient is rounded only if it does not end, which may pass a neighbour.
      case DIVIDE ->
          operation.type().equals(Declared.BIG_DECIMAL)
              ? List.of()
              : List.of(sign(operands.get(1)), 0);
      default -> List.of();
    };
  }

  private static List<Integer> product(List<Expr> factors) {
    return List.of(sign(factors.get(1)), sign(factors.get(0)));
  }

  /** The sign of a finite constant, and 0 for anything else. */
  private static int sign(Expr expression) {
    double value = constant(expression).orElse(0);
    return Double.isFinite(value) ? (int) Math.signum(value) : 0;
  }

  /** A number that is written out, perhaps negated or widened. */
  static OptionalDouble constant(Expr expression) {
    if (expression instanceof Literal literal && literal.value() instanceof Number number) {
      return OptionalDouble.of(number.doubleValue());
    } else if (expression instanceof Operation operation
        && operation.operator() == Operator.NEGATE) {
      return constant(operation.operands().get(0)).stream().map(value -> -value).findFirst();
    }
    return expression instanceof Cast cast && !of(cast).isEmpty()
        ? constant(cast.operand())
        : OptionalDouble.empty();
  }

  /** A cast keeps the order unless it narrows a primitive. */
  private static List<Integer> of(Cast cast) {
    boolean narrows =
        cast.operand().type().unboxed() instanceof Primitive from
            && cast.type().unboxed() instanceof Primitive to
            && to != from
            && (to.compareTo(from) < 0 || to == Primitive.CHAR);
    return narrows ? List.of() : RISES;
  }

  private static List<Integer> of(StaticCall call) {
    if (call.owner().equals(Comparisons.TEXTS)) {
      return call.method().equals("precedes") ? DISTANCE : List.of();
    } else if (!call.owner().packageName().equals("java.lang")
        || !NUMBERS.contains(call.owner().simpleName())) {
      return TimeSlopes.of(call);
    }
    return switch (call.method()) {
      case "min", "max", "addExact" -> SUM;
      case "subtractExact", "compare" -> DIFFERENCE;
      case "signum", "floor", "ceil", "rint", "round", "toIntExact" -> RISES;
      case "negateExact" -> FALLS;
      case "multiplyExact" -> product(call.operands());
      case "floorDiv" -> List.of(Math.max(0, sign(call.operands().get(1))), 0);
      default -> List.of();
    };
  }

  private static List<Integer> of(Expr.Call call) {
    String owner = Code.nameOf(call.operands().get(0).type());
    if (call.method().equals("compareTo")) {
      return owner.matches("java\\.(math|lang)\\..*")
              && SIGNED.contains(owner.substring(owner.lastIndexOf('.') + 1))
          ? DIFFERENCE
          : List.of();
    } else if (!owner.startsWith("java.math.Big")) {
      return TimeSlopes.of(call);
    }
    return switch (call.method()) {
      case "add", "min", "max" -> SUM;
      case "subtract" -> DIFFERENCE;
      case "signum" -> RISES;
      case "negate" -> FALLS;
      case "multiply" -> product(call.operands().subList(0, 2));
      default -> List.of();
    };
  }
}
