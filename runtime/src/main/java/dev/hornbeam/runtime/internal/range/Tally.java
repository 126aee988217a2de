package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.value.Accumulator;

/** The aggregate of a forest's rows that pass a filter, and the number of those that only may. */
public final class Tally extends Walk {
  public final Accumulator total;
  public int doubts;

  /** Adds the rows to an accumulator. */
  public Tally(Forest forest, Axes axes, Filter filter, Accumulator total) {
    super(forest, axes, filter, total);
    this.total = total;
    advance();
  }

  @Override
  protected boolean take(int[] entries, int at) {
    doubts++;
    return true;
  }

  /** The most rows that can pass. */
  public long atMost() {
    return total.matches() + doubts;
  }
}
