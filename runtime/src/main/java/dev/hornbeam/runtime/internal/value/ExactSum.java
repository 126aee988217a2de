package dev.hornbeam.runtime.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A sum or mean that is kept exactly and rounded once, so that it does not drift with changes. */
final class ExactSum extends Accumulator {
  private final Reduction function;
  private long count;

  /** The whole numbers, as far as they fit. */
  private long whole;

  /** The floating-point numbers and the other whole ones: this times two to the exponent. */
  private BigInteger binary = BigInteger.ZERO;

  private int exponent;
  private long notNumbers;
  private long positiveInfinities;
  private long negativeInfinities;

  private BigDecimal decimal = BigDecimal.ZERO;

  /** How many decimals have each positive scale: a sum has the largest that is still present. */
  private long[] smallScales = {};

  private @Nullable TreeMap<Integer, Long> largeScales;

  ExactSum(Reduction function) {
    this.function = function;
  }

  @Override
  public Accumulator copy() {
    ExactSum copy = (ExactSum) super.copy();
    copy.smallScales = smallScales.clone();
    copy.largeScales = largeScales == null ? null : new TreeMap<>(largeScales);
    return copy;
  }

  @Override
  void include(Object value, long times) {
    count += times;
    if (value instanceof BigDecimal number) {
      addDecimal(number, times);
      countScale(number.scale(), times);
    } else if (value instanceof BigInteger number) {
      addBinary(number, 0, times);
    } else if (value instanceof Double || value instanceof Float) {
      addFloating(((Number) value).doubleValue(), times);
    } else {
      addWhole(
          value instanceof Character letter ? letter.charValue() : ((Number) value).longValue(),
          times);
    }
  }

  @Override
  void includeAll(Accumulator accumulator, long times) {
    ExactSum other = (ExactSum) accumulator;
    count += other.count * times;
    addWhole(other.whole, times);
    if (other.binary.signum() != 0) {
      addBinary(other.binary, other.exponent, times);
    }
    notNumbers += other.notNumbers * times;
    positiveInfinities += other.positiveInfinities * times;
    negativeInfinities += other.negativeInfinities * times;
    if (other.decimal.signum() != 0) {
      addDecimal(other.decimal, times);
    }
    for (int scale = 1; scale < other.smallScales.length; scale++) {
      countScale(scale, other.smallScales[scale] * times);
    }
    if (other.largeScales != null) {
      other.largeScales.forEach((scale, uses) -> countScale(scale, uses * times));
    }
  }

  @Override
  public boolean isAsGoodAs(Accumulator other) {
    ExactSum difference = (ExactSum) copy();
    difference.addAll(other, -1);
    return (function != Reduction.AVG || difference.count == 0)
        && difference.whole == 0
        && difference.binary.signum() == 0
        && difference.decimal.signum() == 0
        && difference.isFinite()
        && difference.largestScale() == 0;
  }

  private void addDecimal(BigDecimal value, long times) {
    decimal = decimal.add(times == 1 ? value : value.multiply(BigDecimal.valueOf(times)));
  }

  private void addWhole(long value, long times) {
    try {
      whole = Math.addExact(whole, Math.multiplyExact(value, times));
    } catch (ArithmeticException beyondLong) {
      addBinary(BigInteger.valueOf(value), 0, times);
    }
  }

  private void addFloating(double value, long times) {
    if (Double.isNaN(value)) {
      notNumbers += times;
    } else if (value == Double.POSITIVE_INFINITY) {
      positiveInfinities += times;
    } else if (value == Double.NEGATIVE_INFINITY) {
      negativeInfinities += times;
    } else if (function == Reduction.AVG && Math.abs(value) < 0x1p62 && value == Math.rint(value)) {
      // The mean of whole numbers gets them as doubles.
      addWhole((long) value, times);
    } else if (value != 0) {
      int scale = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
      addBinary(BigInteger.valueOf((long) Math.scalb(value, -scale)), scale, times);
    }
  }

  private void addBinary(BigInteger mantissa, int scale, long times) {
    if (scale < exponent) {
      binary = binary.shiftLeft(exponent - scale);
      exponent = scale;
    }
    BigInteger term = times == 1 ? mantissa : mantissa.multiply(BigInteger.valueOf(times));
    binary = binary.add(term.shiftLeft(scale - exponent));
  }

  private void countScale(int scale, long times) {
    if (scale >= 16) {
      if (largeScales == null) {
        largeScales = new TreeMap<>();
      }
      largeScales.merge(scale, times, (old, change) -> old + change == 0 ? null : old + change);
    } else if (scale > 0) {
      if (scale >= smallScales.length) {
        smallScales = Arrays.copyOf(smallScales, scale + 1);
      }
      smallScales[scale] += times;
    }
  }

  private int largestScale() {
    if (largeScales != null && !largeScales.isEmpty()) {
      return largeScales.lastKey();
    }
    int scale = smallScales.length - 1;
    while (scale > 0 && smallScales[scale] == 0) {
      scale--;
    }
    return Math.max(scale, 0);
  }

  @Override
  public @Nullable Object result() {
    return switch (function) {
      case SUM_WHOLE -> binary.signum() == 0 ? whole : wholeSum();
      case SUM_BIG_INTEGER -> binary;
      case SUM_DECIMAL -> decimal.setScale(largestScale(), RoundingMode.UNNECESSARY);
      case AVG -> count == 0 ? null : mean();
      default -> isFinite() ? rounded(binary, exponent) : notFinite();
    };
  }

  private long wholeSum() {
    BigInteger sum = binary.add(BigInteger.valueOf(whole));
    if (sum.bitLength() >= Long.SIZE) {
      throw new ArithmeticException("long overflow");
    }
    return sum.longValue();
  }

  /** The rounded sum divided by the count, unless only the sum is too large for a double. */
  private double mean() {
    if (!isFinite()) {
      return notFinite();
    }
    BigInteger sum = binary.add(BigInteger.valueOf(whole).shiftLeft(-exponent));
    double total = rounded(sum, exponent) + decimal.doubleValue();
    return Double.isInfinite(total) && decimal.signum() == 0
        ? Math.scalb(rounded(sum, exponent - 64) / (double) count, 64)
        : total / (double) count;
  }

  private boolean isFinite() {
    return notNumbers == 0 && positiveInfinities == 0 && negativeInfinities == 0;
  }

  private double notFinite() {
    if (notNumbers > 0 || (positiveInfinities > 0 && negativeInfinities > 0)) {
      return Double.NaN;
    }
    return positiveInfinities > 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }

  private static double rounded(BigInteger mantissa, int exponent) {
    BigInteger magnitude = mantissa.abs();
    int dropped = Math.max(0, magnitude.bitLength() - 62);
    long top = magnitude.shiftRight(dropped).longValue();
    if (dropped > 0 && magnitude.getLowestSetBit() < dropped) {
      top |= 1; // Breaks what would otherwise look like a tie.
    }
    return mantissa.signum() * Math.scalb((double) top, exponent + dropped);
  }
}
