package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one step did to one relation: enough to tell later strata, and enough to undo it. */
public final class Delta {
  public final Relation relation;

  /** Whether the relation was empty. Then all its rows are new, and none is logged. */
  public final boolean fresh;

  /** The entries of the new rows. */
  public final Rows born;

  public final UndoLog log;

  /** The entries of the older rows that no longer hold; until {@link #seal}, of all that died. */
  public final Rows lost;

  /**
   * Where each lost row is in its group. Rows keep their places until the step ends, and going
   * straight there saves the cache misses of a search.
   */
  public final Rows lostAt = new Rows(1);

  public final int stepStart;
  private final int sizeBefore;
  private @Nullable Rows all;

  /** Whether a row in {@link #born} has been taken out again. */
  private boolean bornIsStale;

  private boolean finished;

  Delta(Relation relation, int stepStart) {
    int width = relation.shape.layout.width;
    this.relation = relation;
    this.stepStart = stepStart;
    this.sizeBefore = relation.size;
    this.fresh = relation.size == 0;
    this.born = new Rows(width);
    this.log = new UndoLog(relation);
    this.lost = new Rows(width);

    if (fresh) {
      relation.dropIndexes();
    }
    if (relation.shape.upkeep == Shape.RANKED) {
      relation.unindexedFrom = stepStart;
    }
  }

  /** The entries of the rows that hold and did not before. Asked for before the next step. */
  public Rows gained() {
    if (!fresh) {
      return born;
    }
    if (all == null) {
      all = relation.rows();
    }
    return all;
  }

  public boolean hasGained() {
    return fresh ? relation.size > 0 : !born.isEmpty();
  }

  int gainedCount() {
    return fresh ? relation.size : born.count();
  }

  /** States a row, and returns whether it is news. Without room for it, no row changes. */
  public boolean add(int[] entries, int at) {
    return addAll(entries, at, at + born.width);
  }

  /** States the rows in a range of words, and returns whether any is news. */
  public boolean addAll(int[] entries, int from, int to) {
    int before = relation.size;
    for (int at = from; at < to; at += born.width) {
      add(entries, at, to);
    }
    return relation.size > before;
  }

  private void add(int[] entries, int at, int to) {
    Table table = relation.table;
    int id = table.claim(entries[at]);
    int[] group = table.groupAt(id);
    int row = table.findEntry(group, entries, at);
    if (row >= 0) {
      if (RowState.holds(group[row + table.rowWidth])) {
        return;
      }
      group[row + table.rowWidth] &= ~RowState.DEAD;
    } else {
      if (table.isFull(group)) {
        group = table.grow(id, group, Rows.run(entries, at, to, born.width));
        row = -1;
      }
      if (!fresh) {
        born.add(entries, at); // After growing, which may be refused.
      }
      group[table.append(group, entries, at, row) + table.rowWidth] = stepStart;
    }
    relation.size++;
  }

  /** Withdraws a stated row, and returns whether it held. Without room to log it, it stays. */
  public boolean remove(int[] entries, int at) {
    Table table = relation.table;
    int[] group = table.group(entries[at]);
    int row = table.findEntry(group, entries, at);
    if (row < 0 || !RowState.holds(group[row + table.rowWidth])) {
      return false;
    }
    int state = group[row + table.rowWidth];
    if (state >= stepStart) {
      table.remove(entries, at);
      bornIsStale = true;
    } else {
      if (state >= 0) {
        // First, since a row that the log has flagged counts as listed.
        lost.reserve(lost.width);
        lostAt.reserve(1);
        log.note(entries[at], group, row);
        lose(entries[at], group, row);
      }
      group[row + table.rowWidth] |= RowState.DEAD;
    }
    relation.size--;
    return true;
  }

  /** Lists a row as lost, which the log has noted. */
  public void lose(int key, int[] group, int row) {
    log.flag(key, group, row);
    lostAt.add(row);
    lost.add(key, group, row);
  }

  /** Kills every row and zeroes its counts, so that the rules can derive the relation anew. */
  public void wipe() {
    Table table = relation.table;
    relation.dropIndexes();
    relation.rebuilding = true;
    relation.indexesHoldDead = false;
    lost.end = 0;
    lostAt.end = 0;
    int[] @Nullable [] groups = table.groups();
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      for (int row = Table.FIRST; group != null && row < Table.end(group); row += table.stride) {
        int key = Table.keyOf(table.keys(), id);
        int state = row + table.rowWidth;
        log.note(key, group, row);
        lose(key, group, row);
        group[state] = RowState.TOUCHED | RowState.DEAD;
        Arrays.fill(group, state + 1, row + table.stride, 0);
      }
    }
    relation.size = 0;
  }

  /** Ends the relation's own part in the step, leaving it ready for later strata to read. */
  public void seal() {
    if (bornIsStale) {
      dropStaleBorn();
    }
    if (relation.shape.upkeep != Shape.RANKED) {
      relation.addToIndexes(born);
    }
    if (fresh) {
      born.discard();
    }
    keepDead(0);
    lostAt.discard();
    if (relation.rebuilding && relation.shape.upkeep == Shape.RANKED) {
      relation.addToIndexes(lost);
    }
    relation.rebuilding = false;
    relation.unindexedFrom = Integer.MAX_VALUE;
    relation.indexesHoldDead = !lost.isEmpty();
    relation.newestIndexed = hasGained() ? stepStart : -1;
  }

  /** Drops the lost rows that hold again, from a position in their list on. */
  public void keepDead(int from) {
    int kept = from / lost.width;
    for (int at = from, i = kept; at < lost.end; at += lost.width, i++) {
      if (!RowState.holds(relation.table.group(lost.words[at])[lostAt.words[i] + lost.width - 1])) {
        Rows.copy(lost.words, at, lost.words, kept * lost.width, lost.width);
        lostAt.words[kept++] = lostAt.words[i];
      }
    }
    lost.end = kept * lost.width;
    lostAt.end = kept;
  }

  private void dropStaleBorn() {
    Table distinct = new Table(relation.table.rowWidth, 0, true);
    int end = 0;
    for (int at = 0; at < born.end; at += born.width) {
      if (RowState.holds(relation.state(born.words, at))
          && distinct.findEntry(distinct.group(born.words[at]), born.words, at) < 0) {
        distinct.add(born.words, at);
        System.arraycopy(born.words, at, born.words, end, born.width);
        end += born.width;
      }
    }
    born.end = end;
    bornIsStale = false;
  }

  /** Ends the step: lost rows go, and the others become plain older rows. */
  void finish() {
    finished = true;
    Table table = relation.table;
    log.clearFlags();
    Prefetcher fetcher = lost.count() > Table.BLOCK ? new Prefetcher() : null;
    for (int at = 0, fetched = 0; at < lost.end; at += lost.width) {
      if (at == fetched && fetcher != null) {
        fetched = fetcher.rows(table, lost.words, at, lost.end, lost.width);
      }
      relation.purge(lost.words, at);
    }
    relation.rest();
  }

  /**
   * Puts the relation back as it was, from any point in the step or after it. Later steps have been
   * undone.
   *
   * @param torn whether a table or index may have been left half written, for lack of memory
   */
  void undo(boolean torn) {
    if (relation.rebuilding || torn) {
      relation.dropIndexes();
    }
    if (fresh) {
      relation.clear();
    } else {
      for (int at = born.end - born.width; at >= 0; at -= born.width) {
        relation.purge(born.words, at);
      }
      log.restore();
      if (torn && !finished) {
        relation.table.dropEmptyGroups();
      }
    }
    relation.size = sizeBefore;
    relation.rest();
  }
}
