package dev.hornbeam.runtime.internal.range;

import java.util.Arrays;

/** Puts a batch in order: by radix as far as abbreviations tell rows apart, and then by merging. */
final class Sorting {
  private static final int DIGIT_BITS = 11;
  private static final int FEWEST_FOR_RADIX = 256;

  private final Batch batch;
  private int[] order;
  private int[] spare;

  private Sorting(Batch batch, int[] rows) {
    this.batch = batch;
    this.order = rows;
    this.spare = new int[rows.length];
  }

  /** Those of a batch's rows that have certain blanks, in order. */
  static Batch sorted(Batch batch, int blanks) {
    if (batch.size == 1) {
      return batch;
    }
    int[] rows = new int[batch.size];
    int count = 0;
    for (int row = 0; row < batch.size; row++) {
      rows[count] = row;
      count += batch.blanks[row] == blanks ? 1 : 0;
    }
    Sorting sorting = new Sorting(batch, count == rows.length ? rows : Arrays.copyOf(rows, count));
    if (count < FEWEST_FOR_RADIX) {
      sorting.merge(0, count);
    } else {
      sorting.byAbbreviation();
    }
    Batch sorted = new Batch(batch.axes, count);
    for (int row : sorting.order) {
      sorted.append(batch, row, 1);
    }
    return sorted;
  }

  private void byAbbreviation() {
    long[] keys = new long[order.length];
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = batch.axes.abbreviation(batch, order[i]);
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    long[] spareKeys = new long[keys.length];
    for (int shift = 0;
        shift < Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
        shift += DIGIT_BITS) {
      distribute(keys, spareKeys, least, shift);
      long[] distributed = spareKeys;
      spareKeys = keys;
      keys = distributed;
    }
    for (int from = 0, to = 1; to <= keys.length; to++) {
      if (to == keys.length || keys[to] != keys[from]) {
        merge(from, to);
        from = to;
      }
    }
  }

  /** Sorts by one digit, and keeps the order of rows that share it. */
  private void distribute(long[] keys, long[] into, long least, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] starts = new int[mask + 2];
    for (long key : keys) {
      starts[((int) ((key - least) >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    int[] rows = order;
    order = spare;
    spare = rows;
    for (int i = 0; i < keys.length; i++) {
      int to = starts[(int) ((keys[i] - least) >>> shift) & mask]++;
      into[to] = keys[i];
      order[to] = rows[i];
    }
  }

  private void merge(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    merge(from, middle);
    merge(middle, to);
    if (precedes(order[middle - 1], order[middle])) {
      return;
    }
    System.arraycopy(order, from, spare, from, middle - from);
    for (int left = from, right = middle, next = from; left < middle; next++) {
      order[next] =
          right == to || precedes(spare[left], order[right]) ? spare[left++] : order[right++];
    }
  }

  private boolean precedes(int first, int second) {
    return batch.axes.compare(batch, first, batch, second) <= 0;
  }
}
