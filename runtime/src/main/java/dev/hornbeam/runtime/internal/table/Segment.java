package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Ownership;

/**
 * The form of an array of rows:
 *
 * <pre>end of rows | number of slots | stamp | row | row | ... | spare | slots</pre>
 *
 * A row is its entry without the key, followed by any words of bookkeeping. The slots, if there are
 * any, are a hash table of the rows: each holds a row's position and spare bits of its hash.
 */
public final class Segment {
  static final int END = 0;
  static final int SLOTS = 1;
  static final int STAMP = 2;

  /** The position of the first row. */
  public static final int FIRST = 3;

  /** The segment with no rows and no room. */
  static final int[] EMPTY = {FIRST, 0, 0};

  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  private Segment() {}

  /** The position after the last row. */
  public static int end(int[] segment) {
    return segment[END];
  }

  /** Ends an array's rows at a position, which makes it a segment to read. */
  public static int[] endedAt(int[] rows, int end) {
    rows[END] = end;
    return rows;
  }

  static int[] allocate(int words, int slots, Ownership owner) {
    int[] segment = new int[FIRST + words + slots];
    segment[END] = FIRST;
    segment[SLOTS] = slots;
    segment[STAMP] = (int) owner.stamp();
    return segment;
  }

  /** The segment if it is the owner's, or else a copy that is. */
  static int[] owned(int[] segment, Ownership owner) {
    if (owner.ownsLow(segment[STAMP])) {
      return segment;
    }
    int[] copy = segment.clone();
    copy[STAMP] = (int) owner.stamp();
    return copy;
  }

  /** The position of a row of one word, or a negative number. */
  static int find(int[] segment, int stride, int word) {
    if (segment[SLOTS] == 0) {
      for (int row = FIRST, end = segment[END]; row < end; row += stride) {
        if (segment[row] == word) {
          return row;
        }
      }
      return -1;
    }
    long hash = hash(word);
    int positions = positionMask(segment.length);
    int tag = (int) hash & ~positions;
    for (int at = home(segment, hash); ; at = next(segment, at)) {
      int slot = segment[at];
      if (slot == 0) {
        return ~at;
      }
      if ((slot & ~positions) == tag && segment[slot & positions] == word) {
        return slot & positions;
      }
    }
  }

  /** The position of a row of two words, or a negative number. */
  static int find(int[] segment, int stride, int first, int second) {
    if (segment[SLOTS] == 0) {
      for (int row = FIRST, end = segment[END]; row < end; row += stride) {
        if (segment[row] == first && segment[row + 1] == second) {
          return row;
        }
      }
      return -1;
    }
    long hash = fold(hash(first), second);
    int positions = positionMask(segment.length);
    int tag = (int) hash & ~positions;
    for (int at = home(segment, hash); ; at = next(segment, at)) {
      int slot = segment[at];
      if (slot == 0) {
        return ~at;
      }
      int row = slot & positions;
      if ((slot & ~positions) == tag && segment[row] == first && segment[row + 1] == second) {
        return row;
      }
    }
  }

  /** The position of a row of any width, or a negative number. */
  static int find(int[] segment, int stride, int[] words, int from, int width) {
    if (segment[SLOTS] == 0) {
      for (int row = FIRST, end = segment[END]; row < end; row += stride) {
        if (Rows.same(segment, row, words, from, width)) {
          return row;
        }
      }
      return -1;
    }
    long hash = hash(words, from, width);
    int positions = positionMask(segment.length);
    for (int at = home(segment, hash); ; at = next(segment, at)) {
      int slot = segment[at];
      if (slot == 0) {
        return ~at;
      }
      if (((slot ^ (int) hash) & ~positions) == 0
          && Rows.same(segment, slot & positions, words, from, width)) {
        return slot & positions;
      }
    }
  }

  /**
   * Gives a row a slot.
   *
   * @param miss what {@code find} just returned for this row and array, or -1
   */
  static void link(int[] segment, int row, int width, int miss) {
    long hash = hash(segment, row, width);
    int at = miss == -1 ? home(segment, hash) : ~miss;
    while (segment[at] != 0) {
      at = next(segment, at);
    }
    segment[at] = ((int) hash & ~positionMask(segment.length)) | row;
  }

  /** Takes a row's slot away, and points that of the last row to its place. */
  static void unlink(int[] segment, int row, int last, int width) {
    int positions = positionMask(segment.length);
    int hole = slotOf(segment, row, width);
    for (int at = next(segment, hole); segment[at] != 0; at = next(segment, at)) {
      if (mayMove(home(segment, hash(segment, segment[at] & positions, width)), at, hole)) {
        segment[hole] = segment[at];
        hole = at;
      }
    }
    segment[hole] = 0;
    if (row != last) {
      segment[slotOf(segment, last, width)] += row - last;
    }
  }

  /** Whether a search that starts at a slot's home passes a hole on its way to that slot. */
  static boolean mayMove(int home, int at, int hole) {
    return hole < at ? (home <= hole || home > at) : (home <= hole && home > at);
  }

  private static int slotOf(int[] segment, int row, int width) {
    int at = home(segment, hash(segment, row, width));
    while ((segment[at] & positionMask(segment.length)) != row) {
      at = next(segment, at);
    }
    return at;
  }

  static long hash(int word) {
    return word * SPREAD;
  }

  static long hash(int[] words, int from, int width) {
    long hash = hash(words[from]);
    for (int i = 1; i < width; i++) {
      hash = fold(hash, words[from + i]);
    }
    return hash;
  }

  static long fold(long hash, int word) {
    return ((hash ^ hash >>> 29) + word) * SPREAD;
  }

  /** Selects the bits of a slot that hold a position, given a bound on positions. */
  static int positionMask(int bound) {
    return -1 >>> Integer.numberOfLeadingZeros(bound);
  }

  /** The first of so many slots that a search tries. */
  static int home(long hash, int slots) {
    return (int) (((hash >>> 32) * slots) >>> 32);
  }

  static int home(int[] segment, long hash) {
    return segment.length - segment[SLOTS] + home(hash, segment[SLOTS]);
  }

  private static int next(int[] segment, int at) {
    return at + 1 == segment.length ? segment.length - segment[SLOTS] : at + 1;
  }
}
