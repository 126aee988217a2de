package dev.hornbeam.runtime.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The aggregate functions. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public enum Reduction {
  COUNT,
  SUM_WHOLE,
  SUM_FLOATING,
  SUM_DECIMAL,
  SUM_BIG_INTEGER,
  AVG,
  MIN,
  MAX,
  COUNT_DISTINCT,
  TO_SET;

  /** An accumulator over no values, to which values are only added. */
  public Accumulator start(Terms.Access records) {
    return this == COUNT_DISTINCT || this == TO_SET
        ? new Accumulator.Distinct(this == COUNT_DISTINCT, records)
        : startAdditive();
  }

  /** The same for a function whose result follows from the accumulators of the bag's parts. */
  public Accumulator startAdditive() {
    return switch (this) {
      case COUNT -> new Accumulator.Count();
      case SUM_WHOLE, SUM_FLOATING, SUM_DECIMAL, SUM_BIG_INTEGER, AVG -> new ExactSum(this);
      case MIN, MAX -> new Accumulator.Best(this == MIN ? -1 : 1);
      case COUNT_DISTINCT, TO_SET -> throw new IllegalStateException(name());
    };
  }

  /** The result over no values, or null if there is none. */
  public @Nullable Object overNothing() {
    return switch (this) {
      case COUNT, COUNT_DISTINCT, SUM_WHOLE -> Long.valueOf(0);
      case SUM_FLOATING -> Double.valueOf(0);
      case SUM_DECIMAL -> BigDecimal.ZERO;
      case SUM_BIG_INTEGER -> BigInteger.ZERO;
      case TO_SET -> Set.of();
      case AVG, MIN, MAX -> null;
    };
  }

  /** Whether it matters how often a value occurs. */
  public boolean countsRepeats() {
    return this != MIN && this != MAX && this != COUNT_DISTINCT && this != TO_SET;
  }

  /**
   * An accumulator over the rows of a bag, which is given each distinct value once unless it {@link
   * #countsRepeats}.
   *
   * @param keepsOrder whether to keep all values in order, and not just the least or greatest few
   */
  public Accumulator startOverRows(boolean keepsOrder, Terms.Access records) {
    if (this == MIN || this == MAX) {
      return Extreme.of(this == MIN ? -1 : 1, keepsOrder);
    }
    return this == COUNT_DISTINCT ? new Accumulator.NonNull() : start(records);
  }
}
