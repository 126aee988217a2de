package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import java.util.List;

/**
 * A {@link Withdrawal} from a separable stratum that gains nothing, done a few keys at a time.
 * Their rows are removed and brought back while they are in the cache. A row that returns has just
 * the derivations that were taken away with it, so these are noted and put back without running a
 * rule.
 */
final class KeyRepair implements WorkerPool.Job, Matcher.Drain {
  /** A batch should remove about so many rows. */
  private static final int BATCH_ROWS = 128;

  // A removed row: its key, the place of its state, its rank, and where its last derivation is
  // noted.
  private static final int PLACE = 1;
  private static final int RANK = 2;
  private static final int LAST = 3;
  private static final int REMOVED = 4;

  private static final int NONE = -1;

  private final Matcher matcher;
  private final DerivationCounter ledger;
  private final Delta delta;
  private final Table table;
  private final List<Variant> variants;

  /** The delta's list, which is built anew: the rows that stay dead, and then the batch's. */
  private final Rows lost;

  /** The rows that have lost their support, and their places. */
  private final int[] entries;

  private final int[] places;

  /** Each of those rows' key in the high half and its number in the low, in order. */
  private final long[] order;

  /**
   * The batch's removed rows. While one is dead, it has no support to lose, so that word says where
   * it is in this list.
   */
  private final Rows removed = new Rows(REMOVED);

  /**
   * The derivations taken away: the place of the conclusion's state, and the premise's previous
   * one.
   */
  private final Rows derivations = new Rows(2);

  /** With more words of those than this, it gives up. */
  private final int mostNoted;

  /** The removed rows that have returned, in that order. */
  private final Rows returned = new Rows(1);

  private int next;

  /** Where the batch begins in {@link #lost}. */
  private int begin;

  /** How many more rows may be removed before deriving anew is cheaper. */
  private long allowance;

  /** The highest rank given. */
  int highestRank;

  KeyRepair(
      Matcher matcher,
      DerivationCounter ledger,
      List<Variant> variants,
      long allowance,
      Tuning tuning) {
    this.mostNoted = Math.max(tuning.bufferWords, ledger.delta.relation.size);
    this.matcher = matcher;
    this.ledger = ledger;
    this.delta = ledger.delta;
    this.table = delta.relation.table;
    this.highestRank = delta.stepStart;
    this.variants = variants;
    this.allowance = allowance;
    this.lost = delta.lost;
    this.entries = lost.words;
    this.places = delta.lostAt.words;
    this.order = new long[lost.count()];
    for (int i = 0; i < order.length; i++) {
      order[i] = (long) entries[i * lost.width] << 32 | i;
    }
    Arrays.sort(order);
    lost.discard();
    delta.lostAt.discard();
  }

  /** Whether it stopped half way, so that the stratum must be derived anew. */
  boolean gaveUp() {
    return allowance < 0;
  }

  @Override
  public void work(int member) {
    matcher.drain = this;
    matcher.phase.numbersPremises = true;
    for (int size = 2; next < order.length; ) {
      begin = lost.end;
      take(size);
      if (!remove()) {
        return;
      }
      size =
          removed.count() < BATCH_ROWS ? Math.min(2 * size, BATCH_ROWS) : Math.max(1, size * 3 / 4);
      restore();
      delta.keepDead(begin);
      delta.relation.size -= removed.count() - returned.end;
      removed.end = 0;
      derivations.end = 0;
      returned.end = 0;
    }
  }

  /** Lists at least so many rows as lost, ending with all those of a key. */
  private void take(int size) {
    int lastKey = keyAt(Math.min(order.length, next + size) - 1);
    for (; next < order.length && keyAt(next) <= lastKey; next++) {
      lost.add(entries, (int) order[next] * lost.width);
      delta.lostAt.add(places[(int) order[next]]);
    }
    for (int at = begin; at < lost.end; ) {
      at = matcher.fetcher().rows(table, lost.words, at, lost.end, lost.width);
    }
  }

  private int keyAt(int position) {
    return (int) (order[position] >> 32);
  }

  /** Removes the batch's lost rows and all that fall with them, if that is allowed. */
  private boolean remove() {
    for (int seen = begin, end; seen < lost.end; seen = end) {
      end = lost.end;
      allowance -= (end - seen) / lost.width;
      if (gaveUp()) {
        return false;
      }
      kill(seen, end);
      for (int i = 0; i < variants.size(); i++) {
        Runner.runAlone(variants.get(i), matcher, lost.words, seen, end, lost.width);
      }
    }
    return !gaveUp();
  }

  private void kill(int from, int to) {
    for (int at = from, i = from / lost.width; at < to; at += lost.width, i++) {
      int[] group = table.group(lost.words[at]);
      int state = delta.lostAt.words[i] + table.rowWidth;
      group[state] |= RowState.DEAD;
      group[state + RowState.SUPPORT] = removed.end;
      removed.add(lost.words[at], state);
      removed.add(RowState.rank(group[state]), NONE);
    }
  }

  @Override
  public void drain(Matcher full) {
    int[] conclusions = full.out;
    int step = lost.width + 1;
    allowance = derivations.end > mostNoted ? -1 : allowance;
    for (int at = 0, fetched = 0; at < full.size && !gaveUp(); at += step) {
      fetched = at < fetched ? fetched : ledger.nextBlock(conclusions, at, full.size, true);
      int premise = (conclusions[at + lost.width] - begin) / lost.width * REMOVED;
      int row = ledger.loseOne(conclusions, at, removed.words[premise + RANK]);
      derivations.add(row + table.rowWidth, removed.words[premise + LAST]);
      removed.words[premise + LAST] = derivations.end - 2;
    }
    full.emptied();
  }

  /** Brings back the rows that still have derivations, and then those that they derive. */
  private void restore() {
    int rank = delta.stepStart;
    for (int at = 0; at < removed.end; at += REMOVED) {
      int[] group = table.group(removed.words[at]);
      if (group[removed.words[at + PLACE] + RowState.TOTAL] != 0) {
        revive(group, removed.words[at + PLACE], rank);
      }
    }
    for (int seen = 0, end; seen < returned.end; seen = end) {
      end = returned.end;
      for (int i = seen; i < end; i++) {
        putBack(returned.words[i], rank);
      }
      Phase.checkRound(++rank);
    }
    highestRank = Math.max(highestRank, rank);
  }

  private void putBack(int premise, int rank) {
    int[] group = table.group(removed.words[premise]);
    for (int at = removed.words[premise + LAST]; at != NONE; at = derivations.words[at + 1]) {
      int state = derivations.words[at];
      group[state + RowState.TOTAL]++;
      if (RowState.holds(group[state])) {
        group[state + RowState.SUPPORT] += (rank - RowState.rank(group[state])) >>> 31;
      } else {
        revive(group, state, rank + 1);
      }
    }
  }

  private void revive(int[] group, int state, int rank) {
    returned.add(group[state + RowState.SUPPORT]);
    group[state] = RowState.TOUCHED | rank;
    group[state + RowState.SUPPORT] = group[state + RowState.TOTAL];
  }

  @Override
  public boolean isAwaited() {
    return true;
  }
}
