package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows of one relation in one engine, and those of its indexes that have been asked for. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Relation {
  private static final @Nullable Index[] NO_INDEXES = {};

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

  /** Whether the step is deriving every row anew, with indexes that hold only those found. */
  public boolean rebuilding;

  /** An array that an {@link UndoLog} is done with. */
  int[] spareLog = Rows.NOTHING;

  private final Symbols symbols;

  /** Replaced, never changed, since a reader may build an index beside other readers. */
  private volatile @Nullable Index[] indexes = NO_INDEXES;

  Relation(Shape shape, Symbols symbols) {
    this.shape = shape;
    this.symbols = symbols;
    this.table = new Table(shape.layout.width - 1, shape.upkeep, true);
  }

  /** The state of the row that an entry of no more than a key stands for. */
  public int state(int key) {
    int[] group = table.group(key);
    return Table.end(group) == Table.FIRST ? RowState.ABSENT : group[Table.FIRST];
  }

  public int state(int key, int word) {
    int[] group = table.group(key);
    int row = table.find(group, word);
    return row < 0 ? RowState.ABSENT : group[row + 1];
  }

  public int state(int key, int first, int second) {
    int[] group = table.group(key);
    int row = table.find(group, first, second);
    return row < 0 ? RowState.ABSENT : group[row + 2];
  }

  public int state(int[] entries, int at) {
    int[] group = table.group(entries[at]);
    int row = table.findEntry(group, entries, at);
    return row < 0 ? RowState.ABSENT : group[row + table.rowWidth];
  }

  /**
   * The position of a row that holds and has the entry's key columns, from a position on; or -1.
   */
  public int nextWithKey(int[] entries, int at, int[] group, int from) {
    for (int row = from; row < Table.end(group); row += table.stride) {
      if (RowState.holds(group[row + table.rowWidth])
          && shape.layout.sameKey(entries, at, group, row)) {
        return row;
      }
    }
    return -1;
  }

  /** The entry of the row that holds and has an entry's key columns, or null. */
  public int @Nullable [] withKeyOf(int[] entries, int at) {
    int[] group = table.group(entries[at]);
    int row = nextWithKey(entries, at, group, Table.FIRST);
    return row < 0 ? null : entry(entries[at], group, row);
  }

  /** The entry of a row. */
  public int[] entry(int key, int[] group, int row) {
    int[] entry = Arrays.copyOfRange(group, row - 1, row + table.rowWidth);
    entry[0] = key;
    return entry;
  }

  /** The entries of the rows that hold. */
  public Rows rows() {
    return select(RowState.DYING, false);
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

  private Rows select(int limit, boolean allTouched) {
    Rows rows = new Rows(shape.layout.width);
    rows.reserve((long) size * rows.width);
    int[] @Nullable [] groups = table.groups();
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      if (group != null) {
        select(Table.keyOf(table.keys(), id), group, limit, allTouched, rows);
      }
    }
    return rows;
  }

  private void select(int key, int[] group, int limit, boolean allTouched, Rows rows) {
    for (int row = Table.FIRST; row < Table.end(group); row += table.stride) {
      int state = group[row + table.rowWidth];
      if ((state & ~RowState.TOUCHED) < limit || (allTouched && state < 0)) {
        rows.add(key, group, row);
      }
    }
  }

  /** An index's table, built now if this is its first use. */
  public Table index(int number) {
    return built(number).table;
  }

  public OrderedIndex orderedIndex(int number) {
    return (OrderedIndex) built(number);
  }

  public ValueIndex valueIndex(int number) {
    return (ValueIndex) built(number);
  }

  public boolean hasIndex(int number) {
    @Nullable Index[] built = indexes;
    return number < built.length && built[number] != null;
  }

  /** The indexes by number, with null for those not built. */
  public @Nullable Index[] indexes() {
    return indexes;
  }

  public Index built(int number) {
    @Nullable Index[] built = indexes;
    Index index = number < built.length ? built[number] : null;
    return index != null ? index : build(number);
  }

  private synchronized Index build(int number) {
    @Nullable Index[] built = Arrays.copyOf(indexes, shape.indexes.size());
    Index index = built[number];
    if (index == null) {
      Shape.IndexShape indexShape = shape.indexes.get(number);
      index =
          indexShape.column < 0
              ? new Index(indexShape)
              : indexShape.byValue
                  ? ValueIndex.of(indexShape, symbols)
                  : OrderedIndex.of(indexShape, symbols);
      index.addAll(select(Math.min(unindexedFrom, RowState.DYING), !rebuilding));
      built[number] = index;
      indexes = built;
    }
    return index;
  }

  public void addToIndexes(Rows rows) {
    for (Index index : indexes) {
      if (index != null) {
        index.addAll(rows);
      }
    }
  }

  public void dropIndexes() {
    if (indexes.length > 0) {
      indexes = NO_INDEXES;
    }
  }

  /** Takes a row out of the table and the indexes, as far as it is in them. */
  void purge(int[] entries, int at) {
    if (table.remove(entries, at)) {
      for (Index index : indexes) {
        if (index != null) {
          index.remove(entries, at);
        }
      }
    }
  }

  /** Starts a new table, and leaves the old one as it is. */
  public void clear() {
    table = new Table(table.rowWidth, shape.upkeep, true);
    dropIndexes();
  }

  /** Forgets the step. */
  void rest() {
    delta = null;
    unindexedFrom = Integer.MAX_VALUE;
    newestIndexed = -1;
    indexesHoldDead = false;
    rebuilding = false;
  }

  /** An estimate of the memory that the table and the indexes take. */
  long bytes() {
    long bytes = size * (6L * table.stride + 8) + table.groupCount() * 40L;
    for (Index index : indexes) {
      if (index != null) {
        bytes += size * 6L * index.table.stride + index.table.groupCount() * 40L;
      }
    }
    return bytes;
  }
}
