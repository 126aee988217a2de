package dev.hornbeam.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A measured quantity. */
public record Figure(double value, Unit unit) {
  /** What is counted. Less is better in each. */
  public enum Unit {
    SECONDS,
    BYTES
  }

  public static Figure seconds(double value) {
    return new Figure(value, Unit.SECONDS);
  }

  public static Figure bytes(double value) {
    return new Figure(value, Unit.BYTES);
  }

  /** {@return the figure to three digits, in a unit that suits it} */
  public String text() {
    if (unit == Unit.BYTES) {
      return value < 1e6 ? digits(value) + " B" : digits(value / 1e6) + " MB";
    }
    double scaled = value;
    for (String name : List.of("s", "ms", "µs")) {
      if (scaled >= 1) {
        return digits(scaled) + " " + name;
      }
      scaled *= 1000;
    }
    return digits(scaled) + " ns";
  }

  static String digits(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(3)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }
}
