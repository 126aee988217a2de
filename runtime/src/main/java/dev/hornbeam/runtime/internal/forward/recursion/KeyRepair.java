package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.Allowance;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link Removal} from a separable stratum that gains nothing, taken a few keys at a time. Their
 * rows are removed and brought back while they are in the cache. A row that returns has just the
 * derivations that were taken away with it, so these are noted and put back without running a rule.
 */
final class KeyRepair implements Worklist, Matcher.Drain {
  /** A batch should remove about so many rows. */
  private static final int BATCH_ROWS = 128;

  // A removed row: its key, its place, its rank, and where its last derivation is noted.
  private static final int PLACE = 1;
  private static final int RANK = 2;
  private static final int LAST = 3;
  private static final int REMOVED = 4;
  private static final int NONE = -1;

  private final Runner runner;
  private final Route route;
  private final Delta delta;

  /** The delta's list, which is built anew: the rows that stay dead, and then the batch's. */
  private final Rows lost;

  /** The batch's removed rows. */
  private final Rows removed = new Rows(REMOVED);

  /** The derivations taken away: the conclusion's place, and the premise's previous one. */
  private final Rows derivations = new Rows(2);

  /** The removed rows that have returned, in that order. */
  private final Rows returned = new Rows(1);

  /** Where the batch begins in {@link #lost}, and where its next round does. */
  private int begin;

  private int seen;

  KeyRepair(Runner runner, RoundProgress progress) {
    this.runner = runner;
    this.route = progress.route;
    this.delta = progress.delta;

    this.lost = delta.lost;
  }

  /** Returns the highest rank given. */
  int run() {
    runner.close(delta.relation.shape.id);
    runner.phase.numbersPremises = true;
    runner.matcher.drain = this;
    try {
      return repairAll(lost.words, delta.lostAt.words, lost.count());
    } finally {
      runner.matcher.drain = runner;
    }
  }

  private int repairAll(int[] entries, int[] places, int count) {
    // Each row's key in the high half, and its number in the low.
    long[] order = new long[count];
    for (int i = 0; i < count; i++) {
      order[i] = (long) entries[i * lost.width] << 32 | i;
    }
    Arrays.sort(order);
    lost.discard();
    delta.lostAt.discard();
    Fixpoint fixpoint = new Fixpoint();
    int highestRank = delta.stepStart;
    for (int next = 0, size = 2; next < count; ) {
      begin = lost.end;
      seen = begin;
      long lastKey = order[Math.min(count, next + size) - 1] >> 32;
      for (; next < count && order[next] >> 32 <= lastKey; next++) {
        lost.add(entries, (int) order[next] * lost.width);
        delta.lostAt.add(places[(int) order[next]]);
      }
      for (int at = begin; at < lost.end; ) {
        at = delta.writer.nextBlock(lost.words, at, lost.end, lost.width);
      }
      fixpoint.run(this, 0);

      size =
          removed.count() < BATCH_ROWS ? Math.min(2 * size, BATCH_ROWS) : Math.max(1, size * 3 / 4);
      highestRank = Math.max(highestRank, restore());
    }
    return highestRank;
  }

  @Override
  public boolean take(int rank, List<Task> tasks) {
    if (seen == lost.end) {
      return false;
    }
    // Without dispatch, since a conclusion names its premise by the position in this list.
    for (int i = 0; i < route.variants.size(); i++) {
      tasks.add(new Task(route.variants.get(i), lost.words, seen, lost.end, lost.width));
    }
    for (; seen < lost.end; seen += lost.width) {
      int key = lost.words[seen];
      int place = delta.lostAt.words[seen / lost.width];
      int formerRank = delta.writer.kill(key, place, removed.end);
      removed.add(key, place);
      removed.add(formerRank, NONE);
    }
    return true;
  }

  @Override
  public void run(Task task) {
    runner.matcher.run(task.variant, task.entries, task.from, task.to, task.width);
  }

  @Override
  public void drain(Matcher full) {
    if (derivations.end > Math.max(Matcher.CAPACITY, delta.relation.size)) {
      throw new Allowance.Overspent(); // The notes would take too much memory.
    }
    runner.spend(full.size / (lost.width + 1));
    boolean acquired = runner.journal.owner.latch.acquire();
    try {
      runner.versions.beforeWriting(full.size);
      takeAway(full.out, full.size);
    } finally {
      runner.journal.owner.latch.release(acquired);
    }
    full.emptied();
  }

  private void takeAway(int[] conclusions, int end) {
    int step = lost.width + 1;
    for (int at = 0, fetched = 0; at < end; at += step) {
      fetched = at < fetched ? fetched : delta.writer.nextBlock(conclusions, at, end, step);
      int premise = (conclusions[at + lost.width] - begin) / lost.width * REMOVED;
      int place = delta.writer.loseOne(conclusions, at, removed.words[premise + RANK]);
      derivations.add(place, removed.words[premise + LAST]);
      removed.words[premise + LAST] = derivations.end - 2;
    }
  }

  @Override
  public boolean isAwaited() {
    return true;
  }

  /**
   * Brings back the rows that still have derivations and what they derive; returns the last rank.
   */
  private int restore() {
    int rank = delta.stepStart;
    for (int at = 0; at < removed.end; at += REMOVED) {
      regain(removed.words[at], removed.words[at + PLACE], 0, rank - 1, rank);
    }
    for (int next = 0; next < returned.end; rank = RowState.nextRank(rank)) {
      Phase.checkRound(rank);
      for (int end = returned.end; next < end; next++) {
        int premise = returned.words[next];
        for (int at = removed.words[premise + LAST]; at != NONE; at = derivations.words[at + 1]) {
          regain(removed.words[premise], derivations.words[at], 1, rank, RowState.nextRank(rank));
        }
      }
    }
    delta.keepDead(begin);
    delta.writer.updateSize();
    removed.end = 0;
    derivations.end = 0;
    returned.end = 0;
    return rank;
  }

  private void regain(int key, int place, int count, int premiseRank, int rank) {
    int number = delta.writer.regain(key, place, count, premiseRank, rank);
    if (number >= 0) {
      returned.add(number);
    }
  }
}
