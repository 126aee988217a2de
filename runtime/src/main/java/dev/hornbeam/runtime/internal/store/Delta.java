package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** What one step did to one relation: enough to tell later strata, and enough to undo it. */
public final class Delta {
  public final Relation relation;

  /** Whether the relation was empty. Then all its rows are new, and none is logged. */
  public final boolean fresh;

  /** The entries of the new rows. */
  public final Rows born;

  /**
   * The undo log: entries of older rows with the bookkeeping that they had, oldest first. Only a
   * ranked row may be here more than once.
   */
  public final Rows log;

  /** The entries of the older rows that no longer hold; until {@link #seal}, of all that died. */
  public final Rows lost;

  /** The place of each lost row. Going straight there saves the cache misses of a search. */
  public final Rows lostAt = new Rows(1);

  public final int stepStart;

  /** Changes the relation's rows, and fills these lists. */
  public final RowWriter writer;

  final Store store;

  /** Whether a row in {@link #born} has been taken out again. */
  boolean bornIsStale;

  private final int sizeBefore;
  private @Nullable Rows all;
  private boolean finished;

  Delta(Relation relation, Store store) {
    int width = relation.shape.layout.width;
    this.relation = relation;
    this.store = store;
    this.stepStart = store.stepStart;
    this.sizeBefore = relation.size;
    this.fresh = relation.size == 0;
    this.born = new Rows(width);
    this.log = new Rows(width + relation.shape.upkeep);
    log.words = relation.spareLog;
    relation.spareLog = Rows.NOTHING;
    this.lost = new Rows(width);
    this.writer = new RowWriter(this, born, log);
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
    return gainedCount() > 0;
  }

  int gainedCount() {
    return fresh ? relation.size : born.count();
  }

  /** Ends the relation's own part in the step, leaving it ready for later strata to read. */
  public void seal() {
    if (bornIsStale) {
      dropStaleBorn();
    }
    if (relation.shape.upkeep != Shape.RANKED) {
      relation.addToIndexes(born.words, 0, born.end, store);
    }
    if (fresh) {
      born.discard();
    }
    keepDead(0);
    lostAt.discard();
    if (relation.rebuilding && relation.shape.upkeep == Shape.RANKED) {
      relation.addToIndexes(lost.words, 0, lost.end, store);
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
      if (!RowState.holds(
          relation.stateAt(relation.table.group(lost.words[at]), lostAt.words[i]))) {
        Rows.copy(lost.words, at, lost.words, kept * lost.width, lost.width);
        lostAt.words[kept++] = lostAt.words[i];
      }
    }
    lost.end = kept * lost.width;
    lostAt.end = kept;
  }

  private void dropStaleBorn() {
    Table distinct = new Table(new Ownership(0), born.width - 1, 1, 1 << 10, 1 << 10);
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
    writer.clearFlags();
    for (int at = 0, fetched = 0; at < lost.end; at += lost.width) {
      fetched = at < fetched ? fetched : writer.nextBlock(lost.words, at, lost.end, lost.width);
      relation.purge(lost.words, at, store.symbols);
    }
    relation.rest();
  }

  /** Leaves the log's array for the next transaction, unless it is large for the relation. */
  void recycle() {
    if (log.words.length <= Math.min(1 << 18, relation.size)) {
      relation.spareLog = log.words;
    }
  }

  /**
   * Puts the relation, or a copy of it, back as it was, from any point in the step or after it.
   * Later steps have been undone.
   *
   * @param torn whether a table or index may have been left half written, for lack of memory
   */
  void undo(Relation target, boolean torn) {
    if (target.rebuilding || torn) {
      target.dropIndexes();
    }
    if (fresh) {
      target.clear();
    } else {
      for (int at = born.end - born.width; at >= 0; at -= born.width) {
        target.purge(born.words, at, store.symbols);
      }
      Rows returned = RowWriter.restore(target.table, log);
      target.addToIndexes(returned.words, 0, returned.end, store);
      if (torn && !finished) {
        target.table.dropEmptyGroups();
      }
    }
    target.size = sizeBefore;
    target.rest();
  }
}
