package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;

/**
 * What the older rows of one relation had in their bookkeeping before a step wrote to them.
 *
 * <p>A row that is flagged as {@link RowState#TOUCHED} is not logged again. But a flag must be
 * taken off at the end of the step, when the row has left the cache, so a ranked row that keeps its
 * state goes without one for as long as the log is short.
 */
public final class UndoLog {
  private static final int LONGEST_SPARE = 1 << 18;

  /** Entries with their bookkeeping, oldest first. Only a ranked row may be here more than once. */
  public final Rows rows;

  /** The key and the place of each flagged row. */
  private final Rows flagged = new Rows(2);

  private final Relation relation;

  /**
   * The log that this one will be added to, which is itself unless it is one thread's of several.
   */
  private final UndoLog whole;

  UndoLog(Relation relation) {
    this.relation = relation;
    this.rows = new Rows(relation.shape.layout.width + relation.shape.upkeep);
    this.whole = this;
    rows.words = relation.spareLog;
    relation.spareLog = Rows.NOTHING;
  }

  /** A log for one thread, to be {@link #absorb absorbed} before another writes to its rows. */
  public UndoLog(UndoLog whole) {
    this.relation = whole.relation;
    this.rows = new Rows(whole.rows.width);
    this.whole = whole;
  }

  /** Precedes a change to an older row's counts. */
  public void note(int key, int[] group, int row) {
    if (group[row + relation.table.rowWidth] >= 0) {
      rows.add(key, group, row);
      if (relation.shape.upkeep != Shape.RANKED || isLong()) {
        flag(key, group, row);
      }
    }
  }

  /** Whether it takes more than a word for each row of the relation. */
  private boolean isLong() {
    return Math.max(rows.end, whole.rows.end) > relation.size;
  }

  /** Precedes a change to the state of a row that has been noted. */
  public void flag(int key, int[] group, int row) {
    if (group[row + relation.table.rowWidth] >= 0) {
      flagged.add(key, row);
      group[row + relation.table.rowWidth] |= RowState.TOUCHED;
    }
  }

  public void absorb(UndoLog part) {
    rows.take(part.rows);
    flagged.take(part.flagged);
  }

  /** Ends the step. No row has moved yet. */
  void clearFlags() {
    Table table = relation.table;
    for (int at = 0; at < flagged.end; at += 2) {
      table.group(flagged.words[at])[flagged.words[at + 1] + table.rowWidth] &= ~RowState.TOUCHED;
    }
    flagged.discard();
  }

  /** Leaves the array for the next change, as new memory costs more than writing to it. */
  void commit() {
    if (rows.words.length <= Math.min(LONGEST_SPARE, relation.size)) {
      relation.spareLog = rows.words;
    }
  }

  /** Gives each row what it had, and brings back those that have gone. */
  void restore() {
    Table table = relation.table;
    Rows returned = new Rows(table.rowWidth + 1);
    for (int at = rows.end - rows.width; at >= 0; at -= rows.width) {
      int[] group = table.group(rows.words[at]);
      int row = table.findEntry(group, rows.words, at);
      if (row < 0) {
        group = table.add(rows.words, at);
        row = Table.end(group) - table.stride;
        returned.add(rows.words, at);
      }
      System.arraycopy(
          rows.words, at + returned.width, group, row + table.rowWidth, relation.shape.upkeep);
    }
    relation.addToIndexes(returned);
  }
}
