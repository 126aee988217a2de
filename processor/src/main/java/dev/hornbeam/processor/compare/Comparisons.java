package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the tests that link some variables with others into tests that {@link Slopes} sees
 * through.
 *
 * <pre>
 * Math.abs(a - b) &lt;= k     a - b &lt;= k and -(a - b) &lt;= k
 * !(a &lt; b || c &lt; d)        !(a &lt; b) and !(c &lt; d)
 * s.startsWith(p)          s &gt;= p and s is before the end of p's strings
 * f(a) == g(b)             hash f(a) &lt;= hash g(b) and hash f(a) &gt;= hash g(b)
 * </pre>
 *
 * @param own the variables of the row that is searched for
 */
record Comparisons(Set<Variable> own, Traits traits) {
  static final Declared TEXTS = Declared.of("dev.hornbeam.runtime.internal.value", "Texts");

  /** Each absolute value doubles a test. */
  private static final int MOST_ABSOLUTES = 2;

  /**
   * Tests that all hold where the written one does.
   *
   * @param exact whether that holds wherever they all do
   * @param equates whether they say that two values are the same
   */
  record Conjuncts(List<Expr> tests, boolean exact, boolean equates) {}

  /** The parts of a test, each of which must hold. */
  List<Conjuncts> of(Expr test) {
    if (isOperation(test, Operator.AND)) {
      return test.operands().stream().flatMap(operand -> of(operand).stream()).toList();
    } else if (isOperation(test, Operator.NOT)
        && isOperation(test.operands().get(0), Operator.NOT)) {
      return of(test.operands().get(0).operands().get(0));
    } else if (isOperation(test, Operator.NOT)
        && isOperation(test.operands().get(0), Operator.OR)) {
      return test.operands().get(0).operands().stream()
          .flatMap(operand -> of(not(operand)).stream())
          .toList();
    }
    List<Expr> hashes = isMixed(test) ? hashes(test) : List.of();
    if (!hashes.isEmpty()) {
      return List.of(new Conjuncts(split(between(hashes.get(0), hashes.get(1))), false, true));
    }
    return List.of(new Conjuncts(split(expanded(test, true)), true, equates(test)));
  }

  /** A sign that must be 1 or -1 orders two values. */
  private static boolean equates(Expr test) {
    return isCall(test, "isEqual")
        || (isOperation(test, Operator.EQUAL)
            && test.operands().stream()
                .noneMatch(side -> Math.abs(Slopes.constant(side).orElse(0)) == 1));
  }

  private static List<Expr> split(Expr test) {
    if (isOperation(test, Operator.NOT) && isOperation(test.operands().get(0), Operator.OR)) {
      return test.operands().get(0).operands().stream()
          .flatMap(operand -> split(not(operand)).stream())
          .toList();
    }
    return isOperation(test, Operator.AND)
        ? test.operands().stream().flatMap(operand -> split(operand).stream()).toList()
        : List.of(test);
  }

  /** Two numbers that are the same if a test of equality holds, unless it is none. */
  private List<Expr> hashes(Expr test) {
    List<Expr> sides = test.operands().stream().map(Code::bare).toList();
    boolean isStatic =
        test instanceof StaticCall call
            && call.method().equals("equals")
            && call.owner().qualifiedName().equals("java.util.Objects");
    if (isCall(test, "equalsIgnoreCase") && sides.get(0).type().equals(Declared.STRING)) {
      // Null equals no text, and a call on it has no value.
      return sides.stream()
          .map(
              side ->
                  texts(
                      "hashIgnoringCase",
                      Primitive.INT,
                      new Expr.Call("toString", List.of(side), Declared.STRING)))
          .toList();
    } else if (sides.size() != 2
        || !sides.stream().allMatch(side -> traits.isHashed(side.type()))) {
      return List.of();
    } else if (isCall(test, "equals") && !(sides.get(1).type() instanceof Primitive)) {
      return sides.stream()
          .<Expr>map(side -> new Expr.Call("hashCode", List.of(side), Primitive.INT))
          .toList();
    } else if (isStatic) {
      return sides.stream()
          .<Expr>map(
              side ->
                  new StaticCall(
                      ((StaticCall) test).owner(), "hashCode", List.of(side), Primitive.INT))
          .toList();
    }
    boolean equates =
        isOperation(test, Operator.SAME_VALUE)
            || (isOperation(test, Operator.EQUAL) && !isWhole(sides.get(0)));
    return equates
        ? sides.stream()
            .<Expr>map(side -> new Operation(Operator.HASH, List.of(side), Primitive.INT))
            .toList()
        : List.of();
  }

  /**
   * A test that means the same.
   *
   * @param positive whether it stands under no negation, so that having no value is being false
   */
  Expr expanded(Expr test, boolean positive) {
    List<Expr> operands = test.operands();
    if (Collections.disjoint(test.variables(), own)) {
      return test;
    } else if (isOperation(test, Operator.NOT)) {
      return not(expanded(operands.get(0), false));
    } else if (isOperation(test, Operator.AND) || isOperation(test, Operator.OR)) {
      return test.withOperands(operands.stream().map(each -> expanded(each, positive)).toList());
    } else if (isOperation(test, Operator.EQUAL) && isWhole(operands.get(0))) {
      return expanded(between(operands.get(0), operands.get(1)), positive);
    } else if (isOperation(test, Operator.EQUAL)
        && positive
        && operands.stream().allMatch(Comparisons::isOrderedAsEquated)) {
      Expr bothNull = and(isNull(operands.get(0)), isNull(operands.get(1)));
      return Operation.test(Operator.OR, bothNull, between(operands.get(0), operands.get(1)));
    } else if (isCall(test, "isEqual") && TimeSlopes.isTime(operands.get(0).type())) {
      return and(
          not(new Expr.Call("isBefore", operands, test.type())),
          not(new Expr.Call("isAfter", operands, test.type())));
    } else if ((isCall(test, "startsWith") || isCall(test, "endsWith"))
        && operands.get(0).type().equals(Declared.STRING)) {
      return isCall(test, "startsWith")
          ? prefixed(operands.get(0), operands.get(1))
          : prefixed(
              texts("reversed", Declared.STRING, operands.get(0)),
              texts("reversed", Declared.STRING, operands.get(1)));
    }
    return withoutAbsolutes(test, MOST_ABSOLUTES);
  }

  private static Expr prefixed(Expr text, Expr prefix) {
    Expr order = new Expr.Call("compareTo", List.of(text, prefix), Primitive.INT);
    return and(
        Operation.test(Operator.AT_LEAST, order, new Literal(0, Primitive.INT)),
        texts("precedes", Primitive.BOOLEAN, text, texts("endOf", Declared.STRING, prefix)));
  }

  /** {@code abs(e)} is the greater of {@code e} and {@code -e}, so a test of it is one of each. */
  private Expr withoutAbsolutes(Expr test, int most) {
    Absolute found = most == 0 ? null : absolute(test, 1);
    if (found == null) {
      return test;
    }
    Expr inside = found.call.operands().get(0);
    Expr negated =
        TimeSlopes.isTime(inside.type())
            ? new Expr.Call("negated", List.of(inside), inside.type())
            : new Operation(Operator.NEGATE, List.of(inside), inside.type());
    return Operation.test(
        found.slope < 0 ? Operator.AND : Operator.OR,
        withoutAbsolutes(replaced(test, found.call, inside), most - 1),
        withoutAbsolutes(replaced(test, found.call, negated), most - 1));
  }

  /** An absolute value in a test, and how the test moves with it. */
  private record Absolute(Expr call, int slope) {}

  private @Nullable Absolute absolute(Expr expression, int slope) {
    if (slope == 0 || !isMixed(expression)) {
      return null;
    } else if (expression.operands().size() == 1
        && expression.operands().get(0).type().equals(expression.type())
        && ((expression instanceof StaticCall call
                && call.method().equals("abs")
                && call.owner().packageName().equals("java.lang"))
            || (expression instanceof Expr.Call own
                && own.method().equals("abs")
                && Code.nameOf(own.type()).matches("java\\.(math\\.Big.*|time\\.Duration)")))) {
      return new Absolute(expression, slope);
    }
    Corners.Operands operands = Corners.operandsOf(expression, traits);
    return IntStream.range(0, operands.values().size())
        .mapToObj(i -> absolute(operands.values().get(i), slope * operands.slopes().get(i)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Replaces one place in an expression, and not the others that are equal to it. */
  @SuppressWarnings("ReferenceEquality")
  private static Expr replaced(Expr whole, Expr place, Expr by) {
    List<Expr> operands = new ArrayList<>(whole.operands());
    for (int i = 0; i < operands.size() && whole != place; i++) {
      if (operands.get(i).flattened().anyMatch(part -> part == place)) {
        operands.set(i, replaced(operands.get(i), place, by));
        return whole.withOperands(operands);
      }
    }
    return by;
  }

  private boolean isMixed(Expr expression) {
    return !Collections.disjoint(expression.variables(), own)
        && !own.containsAll(expression.variables());
  }

  private static boolean isWhole(Expr value) {
    return value.type().isWholeNumber() || value.type() == Primitive.CHAR;
  }

  /** Whether it is a variable whose values tie only if they are equal. */
  private static boolean isOrderedAsEquated(Expr value) {
    return value instanceof Variable
        && Code.nameOf(value.type())
            .matches(
                "java\\.lang\\.(String|Integer|Long)|java\\.time\\.(Instant|Local(Date|Time|DateTime)|YearMonth|Duration)");
  }

  private static Expr between(Expr left, Expr right) {
    return and(
        Operation.test(Operator.AT_LEAST, left, right),
        Operation.test(Operator.AT_MOST, left, right));
  }

  private static Expr isNull(Expr value) {
    return Operation.test(Operator.EQUAL, value, new Literal(null, value.type()));
  }

  private static Expr and(Expr left, Expr right) {
    return Operation.test(Operator.AND, left, right);
  }

  private static Expr not(Expr test) {
    return Operation.test(Operator.NOT, test);
  }

  private static Expr texts(String method, Type type, Expr... operands) {
    return new StaticCall(TEXTS, method, List.of(operands), type);
  }

  static boolean isOperation(Expr expression, Operator operator) {
    return expression instanceof Operation operation && operation.operator() == operator;
  }

  /** Whether it calls a method that has one parameter. */
  private static boolean isCall(Expr expression, String method) {
    return expression instanceof Expr.Call call
        && call.method().equals(method)
        && call.operands().size() == 2;
  }
}
