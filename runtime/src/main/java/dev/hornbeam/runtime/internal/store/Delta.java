package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one step did to one relation: enough to tell later strata, and enough to undo it. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Delta {
  public final Relation relation;

  /**
   * Whether the relation was empty, or was emptied to be derived anew and is not {@link #reconcile
   * reconciled}. Then all its rows count as new, and none is logged.
   */
  public boolean fresh;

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

  /** The rows that a relation had before it was derived anew. Nothing writes to them. */
  public final @Nullable Table former;

  private final int sizeBefore;
  private @Nullable Rows all;
  private boolean finished;

  Delta(Relation relation, Store store, boolean anew) {
    int width = relation.shape.layout.width;
    this.relation = relation;
    this.store = store;
    this.stepStart = store.stepStart;
    this.sizeBefore = relation.size;
    this.former = anew ? relation.table : null;
    this.fresh = anew || relation.size == 0;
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

  /** The entries of the rows that went. If all rows count as new, then all the former ones went. */
  public Rows gone() {
    if (former == null || !fresh) {
      return lost;
    }
    Rows rows = new Rows(lost.width);
    for (Scan scan = former.scan(); scan.nextSegment(); ) {
      for (int row = Segment.FIRST; row < Segment.end(scan.segment); row += former.stride) {
        rows.add(scan.key, scan.segment, row);
      }
    }
    return rows;
  }

  /** Whether any row has come or gone. */
  public boolean hasChanged() {
    if (former == null || !fresh) {
      return hasGained() || !lost.isEmpty();
    }
    Rows rows = gained();
    boolean changed = rows.count() != sizeBefore;
    for (int at = 0; at < rows.end && !changed; at += rows.width) {
      changed = former.findEntry(former.group(rows.words[at]), rows.words, at) < 0;
    }
    return changed;
  }

  public int lostCount() {
    return fresh ? sizeBefore : lost.count();
  }

  public boolean hasGained() {
    return gainedCount() > 0;
  }

  int gainedCount() {
    return fresh ? relation.size : born.count();
  }

  /**
   * Works out how a relation that was derived anew differs from what it was, for later strata to
   * start from.
   *
   * @param logs whether an aggregate needs the former totals
   */
  public void reconcile(boolean logs) {
    born.end = 0;
    writer.reconcile(Objects.requireNonNull(former), logs);
    fresh = false;
    relation.addToIndexes(lost.words, 0, lost.end, store);
  }

  /** Ends the relation's own part in the step, leaving it ready for later strata to read. */
  public void seal() {
    if (bornIsStale) {
      dropStaleBorn();
    }
    if (relation.shape.upkeep != Shape.RANKED) {
      if (born.count() + lost.count() > relation.size + store.tuning.size(Table.BLOCK, 2)) {
        relation
            .dropIndexes(); // Building those that are needed again costs less than changing all.
      }
      relation.addToIndexes(born.words, 0, born.end, store);
    }
    if (fresh) {
      born.discard();
    }
    if (former == null) {
      keepDead(0);
    }
    writer.disguiseBackdated();
    lostAt.discard();

    relation.unindexedFrom = Integer.MAX_VALUE;
    relation.indexesHoldDead = !lost.isEmpty();
    relation.newestIndexed = hasGained() ? stepStart : -1;
  }

  /** Takes rows off the list of lost ones, from a position in it on. */
  public void unlist(int from) {
    lost.end = from;
    lostAt.end = from / lost.width;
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

  /**
   * Ends the step, or the relation's part in it once nothing will read how it was: lost rows go,
   * and the others become plain older rows.
   */
  public void finish() {
    if (finished) {
      return;
    }
    finished = true;
    if (relation.size == 0 && lost.count() > store.tuning.size(Table.BLOCK, 1)) {
      relation.clear();
    } else {
      writer.clearFlags();
      for (int at = 0, fetched = 0; at < lost.end; at += lost.width) {
        fetched = at < fetched ? fetched : writer.nextBlock(lost.words, at, lost.end, lost.width);
        relation.purge(lost.words, at);
      }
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
    if (torn) {
      target.dropIndexes();
    }
    if (former != null) {
      target.returnTo(former);
    } else if (fresh) {
      target.clear();
    } else {
      for (int at = born.end - born.width; at >= 0; at -= born.width) {
        target.purge(born.words, at);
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
