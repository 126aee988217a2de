package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one relation, and those of its indexes that have been asked for. Versions share this
 * object until one of them changes the relation, and so share the indexes that any of them builds.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Relation {
  private static final @Nullable Index[] NO_INDEXES = {};

  /** The words in a large group's segments: so few that a fork can copy one for each change. */
  private static final int SEGMENT_WORDS = 1 << 8;

  /**
   * The most words in a group of one segment, which is faster to search and dearer to copy. Derived
   * rows are searched more, and those of a recursion all the time.
   */
  private static final int STATED_GROUP_WORDS = 1 << 10;

  private static final int COUNTED_GROUP_WORDS = 1 << 12;
  private static final int RANKED_GROUP_WORDS = 1 << 14;

  public final Shape shape;

  /** Every row with its bookkeeping. */
  public Table table;

  /** How many rows hold. */
  public int size;

  /** What the current step has done, if anything. */
  public @Nullable Delta delta;

  /** Rows that the step adds with this rank or a higher one are not in the indexes yet. */
  public int unindexedFrom = Integer.MAX_VALUE;

  /** The highest rank among the rows that the step has put in the indexes. */
  public int newestIndexed = -1;

  /** Whether the indexes have rows that the step has removed, if only for a while. */
  public boolean indexesHoldDead;

  /** The stamp of this object, and of the indexes that are built for it. */
  long stamp;

  /** An array that an undo log is done with, since new memory costs more than writing to it. */
  int[] spareLog = Rows.NOTHING;

  private final Tuning tuning;
  private Ownership owner;

  /** Replaced, never changed, since a reader may build an index beside other readers. */
  private volatile @Nullable Index[] indexes = NO_INDEXES;

  /**
   * By position among the shape's orders. Null while there is none, and replaced like the others.
   */
  private volatile OrderedIndex @Nullable [] ordered;

  /** Which indexes any copy of this relation has needed. It is only a hint, so copies may race. */
  private final boolean[] needed;

  Relation(Shape shape, Ownership owner, Tuning tuning) {
    this.shape = shape;
    this.owner = owner;
    this.tuning = tuning;
    this.stamp = owner.stamp();
    this.table = newTable(owner, shape.layout, shape.upkeep);
    this.needed = new boolean[shape.indexes.size()];
  }

  /** A relation with the same rows and indexes, which shares their memory. */
  Relation(Relation original, Ownership owner) {
    this.shape = original.shape;
    this.owner = owner;
    this.tuning = original.tuning;
    this.stamp = owner.stamp();
    this.table = new Table(original.table, owner);
    this.size = original.size;

    this.needed = original.needed;
    @Nullable Index[] copies = original.indexes.clone();
    for (int i = 0; i < copies.length; i++) {
      Index index = copies[i];
      copies[i] = index == null ? null : index.copy(owner);
    }
    this.indexes = copies;
    if (!shape.orders.isEmpty()) {
      OrderedIndex[] sorted = original.ordered().clone();
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = new OrderedIndex(sorted[i]);
      }
      this.ordered = sorted;
    }
  }

  private Table newTable(Ownership tableOwner, Layout layout, int bookkeeping) {
    int groupWords =
        switch (shape.upkeep) {
          case Shape.STATED -> STATED_GROUP_WORDS;
          case Shape.COUNTED -> COUNTED_GROUP_WORDS;
          default -> RANKED_GROUP_WORDS;
        };
    return new Table(
        tableOwner,
        layout.width - 1,
        bookkeeping,
        tuning.size(groupWords, 0),
        tuning.size(SEGMENT_WORDS, 0));
  }

  /** Prepares a relation that nobody else can see to be written to. */
  void handTo(Ownership writer) {
    owner = writer;
    stamp = writer.stamp();
    table.handTo(writer);
    for (Index index : indexes) {
      if (index != null) {
        index.table.handTo(writer);
      }
    }
  }

  /** The state of the row that an entry of no more than a key stands for. */
  public int state(int key) {
    Object group = table.group(key);
    return stateAt(group, Group.end(group) == Segment.FIRST ? -1 : Segment.FIRST);
  }

  public int state(int key, int word) {
    Object group = table.group(key);
    return stateAt(group, table.find(group, word));
  }

  public int state(int key, int first, int second) {
    Object group = table.group(key);
    return stateAt(group, table.find(group, first, second));
  }

  public int state(int[] entries, int at) {
    Object group = table.group(entries[at]);
    return stateAt(group, table.findEntry(group, entries, at));
  }

  /** The state of the row at a place, or of an absent one if the place is negative. */
  public int stateAt(Object group, int place) {
    return place < 0 ? RowState.ABSENT : Group.word(group, place, table.rowWidth);
  }

  /** Whether the row at a place has an entry's key columns, and not just their mix. */
  public boolean sameKey(int[] entries, int at, Object group, int place) {
    return shape.layout.sameKey(
        entries, at, Group.segmentAt(group, place), Group.position(group, place));
  }

  /** The place of a row that holds and has the entry's key columns, from a place on; or -1. */
  public int nextWithKey(int[] entries, int at, Object group, int from) {
    for (int place = from; place < Group.end(group); place += table.stride) {
      if (RowState.holds(stateAt(group, place)) && sameKey(entries, at, group, place)) {
        return place;
      }
    }
    return -1;
  }

  /** The entry of the row that holds and has an entry's key columns, or null. */
  public int @Nullable [] withKeyOf(int[] entries, int at) {
    Object group = table.group(entries[at]);
    int place = nextWithKey(entries, at, group, Segment.FIRST);
    return place < 0 ? null : entry(entries[at], group, place);
  }

  /** The entry of a row. */
  public int[] entry(int key, Object group, int place) {
    int row = Group.position(group, place);
    int[] entry = Arrays.copyOfRange(Group.segmentAt(group, place), row - 1, row + table.rowWidth);
    entry[0] = key;
    return entry;
  }

  /** The entries of the rows that hold. */
  public Rows rows() {
    return select(RowState.DYING, false);
  }

  /** Adds to a list the entries of those rows of a group that hold. */
  public void addRows(int key, Object group, Rows rows) {
    for (int number = 0; number < Group.segments(group); number++) {
      select(key, Group.segment(group, number), RowState.DYING, false, rows);
    }
  }

  /** Those of some entries that hold, or that do not. */
  Rows among(Rows entries, boolean holding) {
    Rows chosen = new Rows(entries.width);
    for (int at = 0; at < entries.end; at += entries.width) {
      if (RowState.holds(state(entries.words, at)) == holding) {
        chosen.add(entries.words, at);
      }
    }
    return chosen;
  }

  /** Those of some entries that are in a view. */
  public Rows seen(Rows entries, View view) {
    Rows chosen = new Rows(entries.width);
    for (int at = 0; at < entries.end; at += entries.width) {
      if (view.sees(state(entries.words, at))) {
        chosen.add(entries.words, at);
      }
    }
    return chosen;
  }

  /** The entries of the rows that an index now has. */
  Rows indexed() {
    return select(Math.min(unindexedFrom, RowState.DYING), true);
  }

  /** The same for one group. */
  Rows indexed(int key) {
    Object group = table.group(key);
    Rows rows = new Rows(shape.layout.width);
    rows.reserve((long) Group.count(group, table.stride) * rows.width);
    for (int number = 0; number < Group.segments(group); number++) {
      select(
          key, Group.segment(group, number), Math.min(unindexedFrom, RowState.DYING), true, rows);
    }
    return rows;
  }

  /** Whether the step is done with its recursion, if it has one. */
  boolean isSealed() {
    return unindexedFrom == Integer.MAX_VALUE;
  }

  private Rows select(int limit, boolean allTouched) {
    Rows rows = new Rows(shape.layout.width);
    rows.reserve((long) size * rows.width);
    for (Scan scan = table.scan(); scan.nextSegment(); ) {
      select(scan.key, scan.segment, limit, allTouched, rows);
    }
    return rows;
  }

  private void select(int key, int[] segment, int limit, boolean allTouched, Rows rows) {
    for (int row = Segment.FIRST; row < Segment.end(segment); row += table.stride) {
      int state = segment[row + table.rowWidth];
      if ((state & ~RowState.TOUCHED) < limit || (allTouched && state < 0)) {
        rows.add(key, segment, row);
      }
    }
  }

  public boolean hasIndex(int number) {
    @Nullable Index[] built = indexes;
    return number < built.length && built[number] != null;
  }

  /** An index, built now if this is its first use. */
  public Index index(int number, Store store) {
    @Nullable Index[] built = indexes;
    Index index = number < built.length ? built[number] : null;
    return index != null ? index : build(number, store);
  }

  public OrderedIndex ordered(Order order) {
    return ordered()[order.number - shape.orders.get(0).number];
  }

  private OrderedIndex[] ordered() {
    OrderedIndex[] known = ordered;
    return known != null ? known : startOrdered();
  }

  private synchronized OrderedIndex[] startOrdered() {
    OrderedIndex[] all = ordered;
    if (all == null) {
      all = new OrderedIndex[shape.orders.size()];
      for (int i = 0; i < all.length; i++) {
        all[i] = new OrderedIndex(shape.orders.get(i));
      }
      ordered = all;
    }
    return all;
  }

  /** Builds the indexes that its copies have needed, so that the next copy has them for free. */
  void buildNeededIndexes(Store store) {
    OrderedIndex[] sorted = ordered;
    for (int i = 0; sorted != null && i < sorted.length; i++) {
      sorted[i].addHinted(this, store);
    }

    for (int number = 0; number < needed.length; number++) {
      if (needed[number]) {
        index(number, store);
      }
    }
  }

  private synchronized Index build(int number, Store store) {
    @Nullable Index[] built = Arrays.copyOf(indexes, shape.indexes.size());
    Index index = built[number];
    if (index == null) {
      Shape.IndexShape indexShape = shape.indexes.get(number);
      Table empty = newTable(new Ownership(stamp - 1), indexShape.layout, 0);
      index = new Index(indexShape, empty);
      Rows rows = indexed();
      index.addAll(rows.words, 0, rows.end, rows.width, store);
      index.table.belongTo(owner);
      if (number < needed.length) {
        needed[number] = true;
      }
      built[number] = index;
      indexes = built;
    }
    return index;
  }

  /** Adds the entries in a range of words to the indexes that have been built. */
  public void addToIndexes(int[] entries, int from, int to, Store store) {
    OrderedIndex[] sorted = ordered;
    for (int i = 0; sorted != null && i < sorted.length; i++) {
      sorted[i].addAll(entries, from, to);
    }

    for (Index index : indexes) {
      if (index != null) {
        index.addAll(entries, from, to, shape.layout.width, store);
      }
    }
  }

  /** Precedes the freeing of symbols. */
  void dropBacklogs() {
    OrderedIndex[] sorted = ordered;
    for (int i = 0; sorted != null && i < sorted.length; i++) {
      sorted[i].dropBacklogs();
    }
  }

  void dropIndexes() {
    if (ordered != null) {
      ordered = null;
    }
    if (indexes.length > 0) {
      indexes = NO_INDEXES;
      Arrays.fill(needed, false);
    }
  }

  /** Takes a row out of the table and the indexes, as far as it is in them. */
  void purge(int[] entries, int at) {
    if (table.remove(entries, at)) {
      OrderedIndex[] sorted = ordered;
      for (int i = 0; sorted != null && i < sorted.length; i++) {
        sorted[i].remove(entries, at, shape.layout.width);
      }

      for (Index index : indexes) {
        if (index != null) {
          index.remove(entries, at);
        }
      }
    }
  }

  /** Starts a new table, and leaves the old one as it is. */
  public void clear() {
    table = newTable(owner, shape.layout, shape.upkeep);
    size = 0;
    dropIndexes();
  }

  /** Goes back to the rows of a table that it once had, sharing their memory. */
  void returnTo(Table former) {
    table = new Table(former, owner);
    dropIndexes();
  }

  /** Forgets the step. */
  void rest() {
    OrderedIndex[] sorted = ordered;
    for (int i = 0; sorted != null && i < sorted.length; i++) {
      sorted[i].settle();
    }

    delta = null;
    unindexedFrom = Integer.MAX_VALUE;
    newestIndexed = -1;
    indexesHoldDead = false;
  }

  /** An estimate of the memory that the table and the indexes take. */
  long bytes() {
    long bytes = size * (6L * table.stride + 8) + table.groupCount() * 40L;
    OrderedIndex[] sorted = ordered;
    for (int i = 0; sorted != null && i < sorted.length; i++) {
      bytes += sorted[i].bytes();
    }

    for (Index index : indexes) {
      if (index != null) {
        bytes += size * 6L * index.table.stride + index.table.groupCount() * 40L;
      }
    }
    return bytes;
  }
}
