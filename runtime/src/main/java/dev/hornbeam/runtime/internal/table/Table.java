package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Heap;
import java.util.Objects;

/**
 * Rows in groups by one int key. A group is one array, so that work on one key stays in the cache:
 *
 * <pre>end of rows | number of slots | row | row | ... | spare | slots</pre>
 *
 * A row is its entry without the key, followed by any words of bookkeeping. A large group ends in a
 * hash table of its rows, whose slots hold a row's position and spare bits of its hash.
 *
 * <p>Appending never moves a row within its array, and growing leaves the old array as it was, so a
 * join may go on reading a group that is being appended to. Different threads may append to
 * different groups once their keys are claimed.
 */
public final class Table extends Directory {
  /** The position of a group's first row. */
  public static final int FIRST = 2;

  /** The group with no rows. */
  static final int[] EMPTY = {FIRST, 0};

  /** The most rows that are searched one by one. */
  private static final int UNHASHED = 16;

  /** The same in a group that was made whole, and so is not searched for every row it gets. */
  private static final int UNHASHED_WHEN_WHOLE = 64;

  private static final long SPREAD = 0x9e3779b97f4a7c15L;

  /** The words that tell rows apart. */
  public final int rowWidth;

  /** The words from one row to the next. */
  public final int stride;

  /** Whether large groups are hashed from the start, rather than from their first removal. */
  private final boolean probed;

  public Table(int rowWidth, int bookkeeping, boolean probed) {
    this.rowWidth = rowWidth;
    this.stride = Math.max(1, rowWidth + bookkeeping);
    this.probed = probed;
  }

  /** The position after a group's last row. */
  public static int end(int[] group) {
    return group[0];
  }

  /** How many rows a group has, in a table of this stride. */
  public static int count(int[] group, int stride) {
    return (group[0] - FIRST) / stride;
  }

  /** Whether a row is the first of a {@link #BLOCK}, in a table of this stride. */
  public static boolean startsBlock(int row, int stride) {
    return (row - FIRST) % (BLOCK * stride) == 0;
  }

  /** The group that {@link #claim} or {@link #idOf} named. */
  public int[] groupAt(int id) {
    return Objects.requireNonNull(groups[id]);
  }

  /** The position of a row of one word, or a negative number. */
  public int find(int[] group, int word) {
    int slots = group[1];
    if (slots == 0) {
      for (int row = FIRST, end = group[0]; row < end; row += stride) {
        if (group[row] == word) {
          return row;
        }
      }
      return -1;
    }
    long hash = word * SPREAD;
    int positions = positionMask(group);
    int tag = (int) hash & ~positions;
    for (int at = home(group, hash); ; at = next(group, at)) {
      int slot = group[at];
      if (slot == 0) {
        return ~at;
      }
      if ((slot & ~positions) == tag && group[slot & positions] == word) {
        return slot & positions;
      }
    }
  }

  /** The position of a row of two words, or a negative number. */
  public int find(int[] group, int first, int second) {
    int slots = group[1];
    if (slots == 0) {
      for (int row = FIRST, end = group[0]; row < end; row += stride) {
        if (group[row] == first && group[row + 1] == second) {
          return row;
        }
      }
      return -1;
    }
    long hash = fold(first * SPREAD, second);
    int positions = positionMask(group);
    int tag = (int) hash & ~positions;
    for (int at = home(group, hash); ; at = next(group, at)) {
      int slot = group[at];
      if (slot == 0) {
        return ~at;
      }
      int row = slot & positions;
      if ((slot & ~positions) == tag && group[row] == first && group[row + 1] == second) {
        return row;
      }
    }
  }

  /** The position of an entry's row, or a negative number for {@link #append}. */
  public int findEntry(int[] group, int[] entries, int at) {
    return rowWidth == 1
        ? find(group, entries[at + 1])
        : rowWidth == 2
            ? find(group, entries[at + 1], entries[at + 2])
            : findWide(group, entries, at + 1);
  }

  private int findWide(int[] group, int[] words, int from) {
    if (group[1] == 0) {
      for (int row = FIRST, end = group[0]; row < end; row += stride) {
        if (same(group, row, words, from)) {
          return row;
        }
      }
      return -1;
    }
    long hash = hash(words, from);
    int positions = positionMask(group);
    for (int at = home(group, hash); ; at = next(group, at)) {
      int slot = group[at];
      if (slot == 0) {
        return ~at;
      }
      if (((slot ^ (int) hash) & ~positions) == 0 && same(group, slot & positions, words, from)) {
        return slot & positions;
      }
    }
  }

  private boolean same(int[] group, int row, int[] words, int from) {
    return Rows.same(group, row, words, from, rowWidth);
  }

  /** The position that a search for an entry reads first, or in a small group last. */
  int firstProbe(int[] group, int[] entries, int at) {
    return group[1] == 0 ? last(group) : home(group, hash(entries, at + 1));
  }

  /** The row that the slot at a position names; 0 if there is none. */
  static int rowAt(int[] group, int position) {
    return group[1] == 0 ? 0 : group[position] & positionMask(group);
  }

  /** The position that the next row will take, or the nearest that there is. */
  static int last(int[] group) {
    return Math.min(group[0], group.length - 1);
  }

  /** Whether a group must {@link #grow} before it takes another row. */
  public boolean isFull(int[] group) {
    return group[0] + stride > group.length - group[1];
  }

  /** Replaces a group by a larger one, with room for about so many more rows. */
  public int[] grow(int id, int[] group, int expected) {
    int rows = count(group, stride);
    long capacity =
        Math.max(rows + Math.max(1L, expected), rows < (1 << 16) ? 2L * rows : rows + rows / 2L);
    return resize(id, group, capacity, probed || group[1] > 0);
  }

  /**
   * Adds an entry's row to a group that is not full, and returns its position.
   *
   * @param miss what {@link #findEntry} just returned for this array, or -1
   */
  public int append(int[] group, int[] entries, int at, int miss) {
    int row = group[0];
    Rows.copy(entries, at + 1, group, row, rowWidth);
    group[0] = row + stride;
    if (group[1] > 0) {
      long hash = hash(group, row);
      group[miss == -1 ? vacancy(group, hash) : ~miss] = ((int) hash & ~positionMask(group)) | row;
    }
    return row;
  }

  /** Adds an entry that is not there, and returns the group in which it is the last row. */
  public int[] add(int[] entries, int at) {
    int id = claim(entries[at]);
    int[] group = groupAt(id);
    if (isFull(group)) {
      group = grow(id, group, 1);
    }
    append(group, entries, at, -1);
    return group;
  }

  /** Removes an entry and returns whether it was there. The group's last row takes its place. */
  public boolean remove(int[] entries, int at) {
    int id = idOf(entries[at]);
    if (id < 0) {
      return false;
    }
    int[] group = groupAt(id);
    if (group[1] == 0 && group[0] > FIRST + 16 * UNHASHED * stride) {
      group = resize(id, group, capacity(group), true);
    }
    int row = findEntry(group, entries, at);
    if (row < 0) {
      return false;
    }
    int last = group[0] - stride;
    if (last == FIRST) {
      drop(entries[at], id);
      return true;
    }
    if (group[1] > 0) {
      vacate(group, slotOf(group, row));
      if (row != last) {
        group[slotOf(group, last)] += row - last;
      }
    }
    System.arraycopy(group, last, group, row, stride);
    group[0] = last;
    if (group.length > 64
        && 4L * last < group.length - group[1]
        && Heap.spares(group.length, Integer.BYTES)) {
      resize(id, group, 2L * count(group, stride), probed || group[1] > 0);
    }
    return true;
  }

  /** Drops the groups whose keys were claimed for rows that never came. */
  public void dropEmptyGroups() {
    Rows empty = new Rows(1);
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      if (group != null && group[0] == FIRST) {
        empty.add(keyOf(keys(), id), group, 1);
      }
    }
    for (int i = 0; i < empty.end; i++) {
      drop(empty.words[i], idOf(empty.words[i]));
    }
  }

  private int capacity(int[] group) {
    return (group.length - group[1] - FIRST) / stride;
  }

  private int[] resize(int id, int[] group, long capacity, boolean hashed) {
    int[] resized = allocate(capacity, hashed && capacity > UNHASHED);
    System.arraycopy(group, FIRST, resized, FIRST, group[0] - FIRST);
    resized[0] = group[0];
    hashRows(resized);
    groups[id] = resized;
    return resized;
  }

  /** An empty group for all the rows that a key is known to get. */
  public int[] newGroup(int rows) {
    return allocate(rows + (long) (rows >> 5), rows > UNHASHED_WHEN_WHOLE);
  }

  private int[] allocate(long capacity, boolean hashed) {
    long slots = hashed ? capacity + capacity / 2 : 0;
    int[] group = Heap.ints(FIRST + capacity * stride + slots);
    group[0] = FIRST;
    group[1] = (int) slots;
    return group;
  }

  /** Fills a group's slots, if it has any, which are all vacant. */
  public void hashRows(int[] group) {
    for (int row = FIRST, end = group[1] == 0 ? 0 : group[0]; row < end; row += BLOCK * stride) {
      hashRows(group, row, Math.min(end, row + BLOCK * stride));
    }
  }

  private void hashRows(int[] group, int from, int to) {
    int positions = positionMask(group);
    for (int row = from; row < to; row += stride) {
      long hash = hash(group, row);
      group[vacancy(group, hash)] = ((int) hash & ~positions) | row;
    }
  }

  private long hash(int[] words, int from) {
    long hash = words[from] * SPREAD;
    for (int i = 1; i < rowWidth; i++) {
      hash = fold(hash, words[from + i]);
    }
    return hash;
  }

  private static long fold(long hash, int word) {
    return ((hash ^ hash >>> 29) + word) * SPREAD;
  }

  private static int positionMask(int[] group) {
    return -1 >>> Integer.numberOfLeadingZeros(group.length);
  }

  private static int home(int[] group, long hash) {
    return group.length - group[1] + (int) (((hash >>> 32) * group[1]) >>> 32);
  }

  private static int next(int[] group, int at) {
    return at + 1 == group.length ? group.length - group[1] : at + 1;
  }

  private static int vacancy(int[] group, long hash) {
    int at = home(group, hash);
    while (group[at] != 0) {
      at = next(group, at);
    }
    return at;
  }

  private int slotOf(int[] group, int row) {
    int at = home(group, hash(group, row));
    while ((group[at] & positionMask(group)) != row) {
      at = next(group, at);
    }
    return at;
  }

  /** Empties a slot, moving back the later ones that a search would no longer reach. */
  private void vacate(int[] group, int hole) {
    for (int at = next(group, hole); group[at] != 0; at = next(group, at)) {
      int home = home(group, hash(group, group[at] & positionMask(group)));
      if (hole < at ? (home <= hole || home > at) : (home <= hole && home > at)) {
        group[hole] = group[at];
        hole = at;
      }
    }
    group[hole] = 0;
  }
}
