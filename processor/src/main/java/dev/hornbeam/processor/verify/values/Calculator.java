package dev.hornbeam.processor.verify.values;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions as a generated engine does, short of calling Java code. */
public final class Calculator {
  private final Types types;
  private final Map<Expr.Literal, Datum.Constant> constants = new HashMap<>();

  public Calculator(Types types) {
    this.types = types;
  }

  /** The value, or a {@link NoValueException}. */
  public @Nullable Object evaluate(Expr expression, Scope scope) {
    if (expression instanceof Variable variable) {
      return scope.get(variable);
    } else if (expression instanceof Expr.Literal literal) {
      return literal(literal);
    } else if (expression instanceof Expr.Operation operation) {
      return operation(operation, scope);
    }
    List<@Nullable Object> values = new ArrayList<>();
    expression.operands().forEach(operand -> values.add(evaluate(operand, scope)));
    if (expression instanceof Expr.Cast cast) {
      return cast(values.get(0), cast.operand().type(), cast.type());
    } else if (expression instanceof Expr.New built) {
      return new Datum.Compound(built.type().raw(), values);
    } else if (expression instanceof Expr.ListOf list) {
      if (list.open()) {
        values.addAll((List<?>) known(values.remove(values.size() - 1)));
      }
      return values;
    } else if (values.size() == 1
        && values.get(0) instanceof Datum.Opaque object
        && types.freeProperty(expression).isPresent()) {
      return scope.get(new Place(object, types.freeProperty(expression).get()));
    } else if (expression instanceof Expr.Component component
        && present(values.get(0)) instanceof Datum.Compound record) {
      return record.parts().get(types.componentNames(record.type()).indexOf(component.name()));
    } else if (isToIntExact(expression)) {
      return Arithmetic.exactly(Arithmetic.whole(present(values.get(0))), expression.type());
    } else if (expression instanceof Expr.Call) {
      present(values.get(0));
    }
    throw NoValueException.unknown();
  }

  /** One property of one object. */
  public record Place(Datum.Opaque object, Predicate property) {}

  /** The values of variables, and of the properties of objects. */
  public interface Scope {
    @Nullable Object get(Variable variable);

    default @Nullable Object get(Place property) {
      throw NoValueException.unknown();
    }
  }

  /** The checker puts this call where a sum of ints goes into an int. */
  private static boolean isToIntExact(Expr expression) {
    return expression instanceof Expr.StaticCall call
        && call.owner().qualifiedName().equals("java.lang.Math")
        && call.method().equals("toIntExact");
  }

  private @Nullable Object literal(Expr.Literal literal) {
    if (literal.value() == null || !(literal.type() instanceof Declared type && type.isEnum())) {
      return literal.value();
    }
    return constants.computeIfAbsent(
        literal,
        unused ->
            types.constants(type).stream()
                .filter(constant -> constant.name().equals(literal.value()))
                .findFirst()
                .orElseThrow());
  }

  private static Object present(@Nullable Object value) {
    if (value == null) {
      throw new NoValueException(NoValueException.Reason.NULL);
    }
    return value;
  }

  /** For the places where the language does not say what null does. */
  private static Object known(@Nullable Object value) {
    if (value == null) {
      throw NoValueException.unknown();
    }
    return value;
  }

  /** Converts a value as an {@link Expr.Cast} does. */
  public static @Nullable Object cast(@Nullable Object value, Type from, Type to) {
    if (to instanceof Type.Primitive) {
      return Arithmetic.convert(present(value), to);
    }
    boolean isNumeric =
        !to.unboxed().equals(to)
            || to.equals(Declared.BIG_DECIMAL)
            || to.equals(Declared.BIG_INTEGER);
    return isNumeric && !from.boxed().equals(to)
        ? Arithmetic.convert(known(value), to.unboxed())
        : value;
  }

  private @Nullable Object operation(Expr.Operation operation, Scope scope) {
    List<Expr> operands = operation.operands();
    Operator operator = operation.operator();
    if (operator == Operator.AND || operator == Operator.OR) {
      return junction(operands, operator == Operator.OR, scope);
    }
    Object left = evaluate(operands.get(0), scope);
    Supplier<@Nullable Object> right = () -> evaluate(operands.get(operands.size() - 1), scope);
    return switch (operator) {
      case NOT -> !(Boolean) present(left);
      case AND, OR -> throw new AssertionError(operator);
      case IF -> (Boolean) present(left) ? evaluate(operands.get(1), scope) : right.get();
      case EQUAL, NOT_EQUAL -> Objects.equals(left, right.get()) == (operator == Operator.EQUAL);
      case SAME_VALUE -> Objects.equals(byValue(left), byValue(right.get()));
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          isOrdered(operator, operands.get(0).type(), present(left), present(right.get()));
      case CONCATENATE -> text(left) + text(right.get());
      case NEGATE -> Arithmetic.negate(present(left), operation.type());
      case HOLDS, HASH -> throw new IllegalStateException("only plans have " + operation);
      case OR_NULL ->
          throw new IllegalArgumentException("Only a query has a sort key: " + operation);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          Arithmetic.apply(operator, present(left), present(right.get()), operation.type());
    };
  }

  private static String text(@Nullable Object value) {
    // How a double prints depends on the JDK that runs the engine.
    if (value instanceof String || value instanceof Integer || value instanceof Long) {
      return value.toString();
    }
    throw NoValueException.unknown();
  }

  /** An operand without a value counts only if the other does not decide. */
  private boolean junction(List<Expr> operands, boolean decisive, Scope scope) {
    NoValueException.Reason weakest =
        decisive ? NoValueException.Reason.NULL : NoValueException.Reason.THROWS;
    NoValueException undefined = null;
    for (Expr operand : operands) {
      try {
        if (present(evaluate(operand, scope)).equals(decisive)) {
          return decisive;
        }
      } catch (NoValueException e) {
        if (undefined == null
            || undefined.reason() == weakest
            || e.reason() == NoValueException.Reason.UNKNOWN) {
          undefined = e;
        }
      }
    }
    if (undefined != null) {
      throw undefined;
    }
    return !decisive;
  }

  /** The value with every decimal in its shortest form. */
  private static @Nullable Object byValue(@Nullable Object value) {
    if (value instanceof Datum.Compound record) {
      return Arrays.asList(record.type(), byValue(record.parts()));
    } else if (value instanceof Collection<?> items) {
      Collection<@Nullable Object> same =
          value instanceof Set<?> ? new HashSet<>() : new ArrayList<>();
      items.forEach(item -> same.add(byValue(item)));
      return same;
    }
    return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
  }

  private static boolean isOrdered(Operator operator, Type type, Object left, Object right) {
    int order;
    if (Types.isFloating(type)) {
      double a = ((Number) left).doubleValue();
      double b = ((Number) right).doubleValue();
      if (Double.isNaN(a) || Double.isNaN(b)) {
        return false;
      }
      order = a == b ? 0 : Double.compare(a, b);
    } else {
      order = compare(left, right);
    }
    return switch (operator) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      default -> order >= 0;
    };
  }

  /** As {@code compareTo}, where that is known. */
  @SuppressWarnings("unchecked") // Both are of one Comparable class.
  public static int compare(Object left, Object right) {
    if (left instanceof Datum.Constant a && right instanceof Datum.Constant b && a.ordinal() >= 0) {
      return Integer.compare(a.ordinal(), b.ordinal());
    } else if (left instanceof Datum.Opaque a && right instanceof Datum.Opaque b) {
      return Integer.compare(a.number(), b.number());
    } else if (left instanceof Comparable<?> && left.getClass() == right.getClass()) {
      return ((Comparable<Object>) left).compareTo(right);
    }
    throw NoValueException.unknown();
  }

  /** The order in which a best value is chosen. Which of two that tie is kept is left unknown. */
  public static int rank(@Nullable Object left, @Nullable Object right) {
    int order = compare(known(left), known(right));
    if (order == 0 && !Objects.equals(left, right)) {
      throw NoValueException.unknown();
    }
    return order;
  }
}
