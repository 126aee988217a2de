package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.table.Rows;
import java.util.Arrays;

/**
 * Sorts conclusions into buckets by key, so that threads can store different buckets. Dense keys
 * are put in order, as neighbouring keys tend to be used together.
 */
final class Sorter {
  private static final int BITS = 11;
  static final int BUCKETS = 1 << BITS;

  /**
   * Not the factor by which a directory hashes. Keys that came in the order of their slots would
   * crowd into one end of it while it grows, which takes quadratic time.
   */
  private static final int SPREAD = 0x85ebca6b;

  /** Bucket {@code b} lies from {@code starts[b]} up to {@code starts[b + 1]}. */
  final int[] starts = new int[BUCKETS + 2];

  int[] sorted = {};

  /** The least and the greatest key that {@link #measure} found. */
  int least;

  int greatest;

  void measure(int[] conclusions, int end, int step) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int at = 0; at < end; at += step) {
      low = Math.min(low, conclusions[at]);
      high = Math.max(high, conclusions[at]);
    }
    least = low;
    greatest = high;
  }

  /** Sorts conclusions whose keys lie between two values. */
  void sort(int[] conclusions, int end, int step, int low, int high, boolean dense) {
    if (sorted.length < end) {
      sorted = new int[conclusions.length];
    }
    int factor = dense ? 1 : SPREAD;
    int shift =
        Math.max(0, Integer.SIZE - BITS - (dense ? Integer.numberOfLeadingZeros(high - low) : 0));
    Arrays.fill(starts, 0);
    count(conclusions, end, step, low, factor, shift);
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    move(conclusions, end, step, low, factor, shift);
  }

  private void count(int[] conclusions, int end, int step, int low, int factor, int shift) {
    int[] starts = this.starts;
    for (int at = 0; at < end; at += step) {
      starts[(((conclusions[at] - low) * factor) >>> shift) + 2] += step;
    }
  }

  private void move(int[] conclusions, int end, int step, int low, int factor, int shift) {
    int[] starts = this.starts;
    int[] sorted = this.sorted;
    for (int at = 0; at < end; at += step) {
      int bucket = (((conclusions[at] - low) * factor) >>> shift) + 1;
      int to = starts[bucket];
      starts[bucket] = to + step;
      Rows.copy(conclusions, at, sorted, to, step);
    }
  }
}
