package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.Arrays;

/**
 * The rows of a few keys while they are being derived: one flat list with one hash table, small
 * enough to stay in the cache and used again for the next keys.
 *
 * <p>Rows are numbered from 1. Entry 0 is scratch space.
 */
public final class StagingBuffer {
  /** A table that is a quarter full at most is seldom probed twice. */
  private static final int SLOTS_PER_ROW = 4;

  private static final int FOLD = 0x7feb352d;
  private static final int SPREAD = 0x9e3779b9;

  private final int width;
  private final int firstCapacity;

  /** The entries, by number. */
  public int[] entries = {};

  /** The number that the next row will get. */
  public int next = 1;

  /** By number: a row's rank, its total and its support. */
  int[] counts = {};

  private int[] slots = {};
  private int capacity;
  private int shift;

  /** An empty buffer, with a capacity that is a power of two. */
  public StagingBuffer(int width, int firstCapacity) {
    this.width = width;
    this.firstCapacity = firstCapacity;
    allocate();
  }

  public int count() {
    return next - 1;
  }

  /** Counts a derivation for each of some conclusions. */
  public void gain(int[] conclusions, int to, int step) {
    for (int at = 0, end; at < to; at = end) {
      end = Math.min(to, at + Table.BLOCK * step);
      while ((long) (capacity - next) * step < end - at) {
        grow();
      }
      if (width == 2) {
        gainPairs(conclusions, at, end, step);
      } else {
        gainWide(conclusions, at, end, step);
      }
    }
  }

  private void gainPairs(int[] conclusions, int from, int to, int step) {
    int[] entries = this.entries;
    int[] slots = this.slots;
    int[] counts = this.counts;
    int next = this.next;
    int shift = this.shift;
    for (int at = from; at < to; at += step) {
      int key = conclusions[at];
      int word = conclusions[at + 1];
      int slot = ((key * FOLD + word) * SPREAD) >>> shift;
      int row = slots[slot];
      while (row != 0 && ((entries[2 * row] ^ key) | (entries[2 * row + 1] ^ word)) != 0) {
        slot = (slot + 1) & (slots.length - 1);
        row = slots[slot];
      }
      if (row == 0) {
        entries[2 * next] = key;
        entries[2 * next + 1] = word;
        counts[Shape.RANKED * next + RowState.TOTAL] = 1;
        slots[slot] = next++;
      } else if (++counts[Shape.RANKED * row + RowState.TOTAL] == 0) {
        throw Exhausted.tooManyDerivations();
      }
    }
    this.next = next;
  }

  private void gainWide(int[] conclusions, int from, int to, int step) {
    for (int at = from; at < to; at += step) {
      if (++counts[Shape.RANKED * numberOf(conclusions, at) + RowState.TOTAL] == 0) {
        throw Exhausted.tooManyDerivations();
      }
    }
  }

  /** Takes over the rows of a group, with their totals. None of them is here yet. */
  public void load(int key, Object group, int stride) {
    for (int place = Segment.FIRST; place < Group.end(group); place += stride) {
      if (next == capacity) {
        grow();
      }
      Rows.copy(Group.segmentAt(group, place), Group.position(group, place) - 1, entries, 0, width);
      entries[0] = key;
      counts[Shape.RANKED * numberOf(entries, 0) + RowState.TOTAL] =
          Group.word(group, place, width);
    }
  }

  /** The number of an entry's row, which is added if it is new. */
  private int numberOf(int[] words, int at) {
    int slot = home(words, at);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (Rows.same(entries, slots[slot] * width, words, at, width)) {
        return slots[slot];
      }
    }
    Rows.copy(words, at, entries, next * width, width);
    counts[Shape.RANKED * next + RowState.TOTAL] = 0;
    slots[slot] = next;
    return next++;
  }

  private int home(int[] words, int at) {
    int hash = words[at];
    for (int i = 1; i < width; i++) {
      hash = hash * FOLD + words[at + i];
    }
    return (hash * SPREAD) >>> shift;
  }

  /** Lets go of the rows, and of the room that a large key has left. */
  public void clear() {
    if (capacity > 16 * Math.max(next, firstCapacity * 16)) {
      allocate();
    } else {
      Arrays.fill(slots, 0);
    }
    next = 1;
  }

  private void allocate() {
    capacity = firstCapacity;
    entries = new int[width * capacity];
    counts = new int[Shape.RANKED * capacity];

    slots = new int[SLOTS_PER_ROW * capacity];
    shift = Integer.numberOfLeadingZeros(slots.length) + 1;
  }

  private void grow() {
    entries = Heap.grown(entries, 2L * capacity * width);
    counts = Heap.grown(counts, 2L * capacity * Shape.RANKED);
    slots = Heap.ints(2L * slots.length);
    capacity *= 2;
    shift--;
    for (int row = 1; row < next; row++) {
      int slot = home(entries, row * width);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = row;
    }
  }

  /**
   * Gives some rows a rank above all that their derivations so far have used. So those derivations
   * are their support, and later ones will not be.
   */
  public void rank(int from, int to, int rank) {
    int[] counts = this.counts;
    for (int at = Shape.RANKED * from; at < Shape.RANKED * to; at += Shape.RANKED) {
      counts[at] = rank;
      counts[at + RowState.SUPPORT] = counts[at + RowState.TOTAL];
    }
  }

  /** Counts one more derivation for an entry, and returns the number of its row. */
  public int gainOne(int[] words, int at) {
    if (next == capacity) {
      grow();
    }
    int row = numberOf(words, at);
    counts[Shape.RANKED * row + RowState.TOTAL]++;
    return row;
  }

  /** Counts one derivation fewer for an entry, and returns false if it had none. */
  public boolean loseOne(int[] words, int at) {
    for (int slot = home(words, at); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (Rows.same(entries, slots[slot] * width, words, at, width) && total(slots[slot]) != 0) {
        counts[Shape.RANKED * slots[slot] + RowState.TOTAL]--;
        return true;
      }
    }
    return false;
  }

  public int total(int row) {
    return counts[Shape.RANKED * row + RowState.TOTAL];
  }

  /** Returns a row's total, and leaves it none. */
  public int takeTotal(int row) {
    int total = total(row);
    counts[Shape.RANKED * row + RowState.TOTAL] = 0;
    return total;
  }
}
