package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.value.Accumulator;
import dev.hornbeam.runtime.internal.value.Reduction;

/** The aggregate of a forest's rows that pass a filter, and the number of those that only may. */
public final class Tally extends Walk {
  public final Accumulator total;
  public int doubts;

  /** Totals the rows, or at least so many of them. */
  public Tally(Forest forest, Axes axes, Filter filter, long enough) {
    this(
        forest,
        axes,
        filter,
        enough,
        (axes.function == null ? Reduction.COUNT : axes.function).startAdditive());
  }

  private Tally(Forest forest, Axes axes, Filter filter, long enough, Accumulator total) {
    super(forest, axes, filter, total, enough);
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
