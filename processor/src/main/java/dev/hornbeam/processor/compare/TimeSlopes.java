package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The {@link Slopes} of the methods of times. Some lack one: a month after 30 January at noon is
 * later than a month after 31 January at dawn, and a day in a zone may have 23 hours.
 */
final class TimeSlopes {
  private static final List<String> UNITS =
      List.of(
          "NANOS",
          "MICROS",
          "MILLIS",
          "SECONDS",
          "MINUTES",
          "HOURS",
          "HALF_DAYS",
          "DAYS",
          "WEEKS",
          "MONTHS",
          "YEARS",
          "DECADES",
          "CENTURIES",
          "MILLENNIA");

  /** By class, the longest unit that can be added to its values without changing their order. */
  private static final Map<String, String> LONGEST =
      Map.of(
          "java.time.Instant", "MILLENNIA",
          "java.time.Duration", "MILLENNIA",
          "java.time.LocalDate", "MILLENNIA",
          "java.time.YearMonth", "MILLENNIA",
          "java.time.Year", "MILLENNIA",
          "java.time.LocalDateTime", "WEEKS",
          "java.time.OffsetDateTime", "WEEKS",
          "java.time.ZonedDateTime", "HALF_DAYS");

  private static final Set<String> ZONED =
      Set.of("OffsetDateTime", "OffsetTime", "ZonedDateTime", "ChronoZonedDateTime");

  private TimeSlopes() {}

  /** Whether a type's {@code compareTo} tells apart values that are the same instant. */
  static boolean isZoned(Type type) {
    return type instanceof Declared declared
        && declared.packageName().startsWith("java.time")
        && ZONED.contains(declared.simpleName());
  }

  static boolean isDate(Type type) {
    return Code.nameOf(type).matches("java\\.util\\.Date|java\\.sql\\.(Date|Time|Timestamp)");
  }

  static boolean isTime(Type type) {
    return Code.nameOf(type).startsWith("java.time.");
  }

  static List<Integer> of(StaticCall call) {
    List<Expr> operands = call.operands();
    if (call.owner().qualifiedName().equals("java.time.Period")) {
      return call.method().equals("between") ? List.of(-1, 1) : List.of();
    } else if (!call.owner().qualifiedName().equals("java.time.Duration")) {
      return List.of();
    }
    return call.method().equals("between")
        ? distance(operands.get(0), operands.get(1), "NANOS")
        : call.method().startsWith("of") && operands.size() == 1 ? List.of(1) : List.of();
  }

  static List<Integer> of(Expr.Call call) {
    List<Expr> operands = call.operands();
    Type owner = operands.get(0).type();
    String method = call.method();
    if (isDate(owner)) {
      return method.equals("before")
          ? List.of(-1, 1)
          : method.equals("after") ? List.of(1, -1) : List.of();
    } else if (!isTime(owner)) {
      return List.of();
    } else if (method.equals("isBefore") || method.equals("isAfter")) {
      return method.equals("isBefore") ? List.of(-1, 1) : List.of(1, -1);
    } else if (method.equals("between") && operands.size() == 3) {
      return distance(operands.get(1), operands.get(2), unitOf(operands.get(0))).isEmpty()
          ? List.of()
          : List.of(0, -1, 1);
    } else if (method.equals("until") && operands.size() == 3) {
      return distance(operands.get(0), operands.get(1), unitOf(operands.get(2))).isEmpty()
          ? List.of()
          : List.of(-1, 1, 0);
    } else if (method.startsWith("plus") || method.startsWith("minus")) {
      return shift(call, method.startsWith("plus") ? 1 : -1);
    } else if (Code.nameOf(owner).equals("java.time.Period")) {
      // Periods have no order, but the whole years between two dates do.
      return method.matches("getYears|toTotalMonths") && operands.get(0) instanceof StaticCall
          ? List.of(1)
          : List.of();
    }
    return !Code.nameOf(owner).equals("java.time.Duration")
        ? List.of()
        : method.matches("to(Nanos|Millis|Seconds|Minutes|Hours|Days)|getSeconds|isPositive")
            ? List.of(1)
            : method.matches("negated|isNegative") ? List.of(-1) : List.of();
  }

  private static List<Integer> shift(Expr.Call call, int sign) {
    List<Expr> operands = call.operands();
    Type owner = operands.get(0).type();
    String unit = call.method().replaceFirst("plus|minus", "").toUpperCase(Locale.ROOT);
    if (!unit.isEmpty() || operands.size() == 3) {
      boolean keepsOrder = keepsOrder(owner, unit.isEmpty() ? unitOf(operands.get(2)) : unit);
      return !keepsOrder ? List.of() : unit.isEmpty() ? List.of(1, sign, 0) : List.of(1, sign);
    }
    String amount = Code.nameOf(Code.bare(operands.get(1)).type());
    return amount.equals("java.time.Duration") && keepsOrder(owner, "NANOS")
        ? List.of(1, sign)
        : amount.equals("java.time.Period") && keepsOrder(owner, "YEARS")
            ? List.of(1, 0)
            : List.of();
  }

  private static List<Integer> distance(Expr from, Expr to, String unit) {
    Type type = Code.bare(from).type();
    boolean keepsOrder =
        Code.nameOf(type).equals("java.time.LocalTime")
            ? UNITS.contains(unit)
            : keepsOrder(type, unit);
    return keepsOrder && type.equals(Code.bare(to).type()) ? List.of(-1, 1) : List.of();
  }

  private static boolean keepsOrder(Type type, String unit) {
    return UNITS.contains(unit)
        && UNITS.indexOf(unit) <= UNITS.indexOf(LONGEST.getOrDefault(Code.nameOf(type), ""));
  }

  /** The name of a constant of {@code ChronoUnit}, and nothing for any other expression. */
  private static String unitOf(Expr expression) {
    return Code.bare(expression) instanceof Literal literal
            && Code.nameOf(literal.type()).equals("java.time.temporal.ChronoUnit")
        ? String.valueOf(literal.value())
        : "";
  }
}
