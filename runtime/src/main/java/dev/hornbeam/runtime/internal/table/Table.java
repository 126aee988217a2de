package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Ownership;

/**
 * Rows in {@link Group groups} by one int key, so that work on one key stays in the cache. It
 * places, finds and moves rows, and copies whatever another version shares before it is written.
 *
 * <p>Appending never moves a row within its array, and growing leaves the old array as it was, so a
 * join may go on reading a group that is being appended to. Different threads may write to
 * different groups once their keys are claimed.
 */
public final class Table extends Directory {
  /**
   * How many look-ups are prefetched together. A loop this short is compiled with its method, and
   * not a second time on the stack.
   */
  public static final int BLOCK = 48;

  /** The most rows that are searched one by one. */
  private static final int UNHASHED = 16;

  /** The same in a group that was made whole, and so is not searched for every row it gets. */
  private static final int UNHASHED_WHEN_WHOLE = 64;

  /** The words that tell rows apart. */
  public final int rowWidth;

  /** The words from one row to the next. */
  public final int stride;

  /** Whether groups are hashed from the start, rather than from their first removal. */
  private final boolean probed;

  /** The most rows in a group of one segment, and the rows in each segment of a larger one. */
  private final int mostRows;

  private final int segmentRows;

  /**
   * Makes an empty table.
   *
   * @param bookkeeping the words that follow a row's columns; with none, it is an index
   * @param groupWords the most words of rows in a group of one segment
   * @param segmentWords the words of rows in each segment of a larger group
   */
  public Table(Ownership owner, int rowWidth, int bookkeeping, int groupWords, int segmentWords) {
    super(owner);
    this.rowWidth = rowWidth;
    this.stride = Math.max(1, rowWidth + bookkeeping);
    this.probed = bookkeeping > 0;
    this.mostRows = Math.max(2, groupWords / stride);
    this.segmentRows = Math.max(2, segmentWords / stride);
  }

  /** A table with the same rows, which shares their memory. */
  public Table(Table original, Ownership owner) {
    super(original, owner);
    rowWidth = original.rowWidth;
    stride = original.stride;
    probed = original.probed;
    mostRows = original.mostRows;
    segmentRows = original.segmentRows;
  }

  /** Prepares it for a writer, and does away with an overlay that is no longer needed. */
  public void handTo(Ownership writer) {
    owner = writer;
    if (ownsArrays()) {
      flatten();
    }
  }

  /** Names the writer that may come to change it, without changing anything else. */
  public void belongTo(Ownership writer) {
    owner = writer;
  }

  public Scan scan() {
    return new Scan(this);
  }

  /** The place of a row of one word, or a negative number. */
  public int find(Object group, int word) {
    return group instanceof int[] only
        ? Segment.find(only, stride, word)
        : ((LargeGroup) group).find(word, word);
  }

  /** The place of a row of two words, or a negative number. */
  public int find(Object group, int first, int second) {
    return group instanceof int[] only
        ? Segment.find(only, stride, first, second)
        : ((LargeGroup) group).find(first, second);
  }

  /** The place of an entry's row, or a negative number for {@link #append}. Not for an index. */
  public int findEntry(Object group, int[] entries, int at) {
    if (!(group instanceof int[] only)) {
      return ((LargeGroup) group).find(entries, at + 1);
    }
    return rowWidth == 1
        ? Segment.find(only, stride, entries[at + 1])
        : rowWidth == 2
            ? Segment.find(only, stride, entries[at + 1], entries[at + 2])
            : Segment.find(only, stride, entries, at + 1, rowWidth);
  }

  /** A key's group, ready to be written to. An empty one is full. */
  public Object groupToWrite(int key) {
    Object group = group(key);
    return group instanceof int[] only
            && (only[Segment.END] == Segment.FIRST || owner.ownsLow(only[Segment.STAMP]))
        ? group
        : unshare(key, group);
  }

  @SuppressWarnings("ReferenceEquality") // Asks whether a copy was made.
  private Object unshare(int key, Object group) {
    Object own =
        group instanceof int[] only
            ? Segment.owned(only, owner)
            : ((LargeGroup) group).owned(owner);
    if (own != group) {
      put(key, own);
    }
    return own;
  }

  /** The segment of a row in a {@link #groupToWrite}, ready to be written to. */
  public static int[] segmentToWrite(Object group, int place) {
    return group instanceof int[] only ? only : ((LargeGroup) group).writableAt(place);
  }

  /** Makes every group the owner's and gives it the current stamp, so that none grows too old. */
  public void restamp() {
    flatten();
    for (Scan scan = scan(); scan.nextGroup(); ) {
      Object group = groupToWrite(scan.key);
      for (int place = Segment.FIRST; place < Group.end(group); place += segmentRows * stride) {
        segmentToWrite(group, place)[Segment.STAMP] = (int) owner.stamp();
      }
    }
  }

  /** Whether a group must {@link #grow} before it takes another row. */
  public boolean isFull(Object group) {
    return group instanceof int[] only
        && only[Segment.END] + stride > only.length - only[Segment.SLOTS];
  }

  /** Replaces a key's full group by one with room for about so many more rows. */
  public Object grow(int key, Object group, int expected) {
    int[] full = (int[]) group;
    int rows = (full[Segment.END] - Segment.FIRST) / stride;
    int capacity =
        Math.min(mostRows, rows + Math.min(mostRows, Math.max(Math.max(1, rows), expected)));
    Object larger;
    if (rows == 0) {
      larger = allocate(capacity, probed && capacity > UNHASHED);
    } else if (rows < mostRows) {
      larger = resized(full, capacity, probed || full[Segment.SLOTS] > 0);
    } else {
      larger = enlarged(full, Math.max(rows, expected));
    }
    put(key, larger);
    return larger;
  }

  private LargeGroup enlarged(int[] full, int expected) {
    LargeGroup large = new LargeGroup(owner, rowWidth, stride, segmentRows);
    for (int row = Segment.FIRST; row < Segment.end(full); row += stride) {
      large.append(full, row, stride);
    }
    if (probed) {
      large.requireSlots(expected);
    }
    return large;
  }

  /**
   * Adds an entry's row to a {@link #groupToWrite} that is not full, and returns its place.
   *
   * @param miss what {@link #findEntry} just returned for this group, or -1
   */
  public int append(Object group, int[] entries, int at, int miss) {
    if (!(group instanceof int[] only)) {
      return ((LargeGroup) group).append(entries, at + 1, rowWidth);
    }
    int row = only[Segment.END];
    Rows.copy(entries, at + 1, only, row, rowWidth);
    only[Segment.END] = row + stride;
    if (only[Segment.SLOTS] > 0) {
      Segment.link(only, row, rowWidth, miss);
    }
    return row;
  }

  /** Adds an entry that is not there, and returns the group in which it is the last row. */
  public Object add(int[] entries, int at) {
    Object group = groupToWrite(entries[at]);
    if (isFull(group)) {
      group = grow(entries[at], group, 1);
    }
    append(group, entries, at, -1);
    return group;
  }

  /** Removes an entry and returns whether it was there. The group's last row takes its place. */
  public boolean remove(int[] entries, int at) {
    int key = entries[at];
    Object group = groupToWrite(key);
    if (Group.end(group) == Segment.FIRST + stride) {
      boolean present = findEntry(group, entries, at) >= 0;
      if (present) {
        drop(key);
      }
      return present;
    }
    group = searchable(key, group);
    int place = findEntry(group, entries, at);
    if (place >= 0 && group instanceof int[] only) {
      remove(key, only, place);
    } else if (place >= 0) {
      ((LargeGroup) group).remove(place);
    }
    return place >= 0;
  }

  /** An index's long groups get their hash tables only when a row is to be removed. */
  private Object searchable(int key, Object group) {
    if (!(group instanceof int[] only)) {
      ((LargeGroup) group).requireSlots(0);
    } else if (only[Segment.SLOTS] == 0 && Group.count(only, stride) > 16 * UNHASHED) {
      int[] hashed = resized(only, (only.length - Segment.FIRST) / stride, true);
      put(key, hashed);
      return hashed;
    }
    return group;
  }

  private void remove(int key, int[] only, int row) {
    int last = only[Segment.END] - stride;
    if (only[Segment.SLOTS] > 0) {
      Segment.unlink(only, row, last, rowWidth);
    }
    System.arraycopy(only, last, only, row, stride);
    only[Segment.END] = last;
    if (only.length > 64 && 4 * last < only.length - only[Segment.SLOTS]) {
      put(key, resized(only, 2 * Group.count(only, stride), probed || only[Segment.SLOTS] > 0));
    }
  }

  /** Gives a key an empty group if it has none, so that any one thread can then write to it. */
  public void claim(int key) {
    if (!has(key)) {
      put(key, Segment.EMPTY);
    }
  }

  /** Drops the groups whose keys were claimed for rows that never came. */
  public void dropEmptyGroups() {
    for (Scan scan = scan(); scan.nextGroup(); ) {
      if (Group.end(scan.group) == Segment.FIRST) {
        drop(scan.key);
      }
    }
  }

  /** An empty group for all the rows that a key is known to get, to be {@link #seal sealed}. */
  public Object newGroup(int rows) {
    return rows > mostRows
        ? new LargeGroup(owner, rowWidth, stride, segmentRows)
        : allocate(Math.min(mostRows, rows + (rows >> 5)), rows > UNHASHED_WHEN_WHOLE);
  }

  /** Adds a row's columns to a {@link #newGroup}, and returns its place. */
  public int fill(Object group, int[] words, int from) {
    if (!(group instanceof int[] only)) {
      return ((LargeGroup) group).append(words, from, rowWidth);
    }
    int row = only[Segment.END];
    Rows.copy(words, from, only, row, rowWidth);
    only[Segment.END] = row + stride;
    return row;
  }

  /** Makes the rows of a filled group findable. */
  public void seal(Object group) {
    if (!(group instanceof int[] only)) {
      ((LargeGroup) group).requireSlots(0);
    } else if (only[Segment.SLOTS] > 0) {
      for (int row = Segment.FIRST; row < only[Segment.END]; row += BLOCK * stride) {
        link(only, row, Math.min(only[Segment.END], row + BLOCK * stride));
      }
    }
  }

  private void link(int[] only, int from, int to) {
    for (int row = from; row < to; row += stride) {
      Segment.link(only, row, rowWidth, -1);
    }
  }

  private int[] resized(int[] only, int capacity, boolean hashed) {
    int[] resized = allocate(capacity, hashed && capacity > UNHASHED);
    System.arraycopy(
        only, Segment.FIRST, resized, Segment.FIRST, only[Segment.END] - Segment.FIRST);
    resized[Segment.END] = only[Segment.END];
    seal(resized);
    return resized;
  }

  private int[] allocate(int capacity, boolean hashed) {
    return Segment.allocate(capacity * stride, hashed ? capacity + capacity / 2 : 0, owner);
  }
}
