package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.List;

/**
 * Derives a separable stratum a few keys at a time, each batch through all its rounds while its
 * groups are in the cache. No key's rows depend on another's, so threads never wait for each other.
 */
final class SeparateKeys implements WorkerPool.Job {
  /** A batch should derive about so many rows. */
  private static final int BATCH_ROWS = 4096;

  private final Runner runner;
  private final DerivationCounter ledger;
  private final List<Variant> variants;
  private final int firstRound;
  private final int width;

  /** The first round's entries in the order of their groups' ids. */
  private final int[] entries;

  private int next;
  private boolean stopped;

  /** The highest rank given. */
  int highestRank;

  SeparateKeys(Runner runner, DerivationCounter ledger, List<Variant> variants, int firstRound) {
    this.runner = runner;
    this.ledger = ledger;
    this.variants = variants;
    this.firstRound = firstRound;
    this.highestRank = firstRound;
    this.width = ledger.born.width;
    this.entries = ledger.takeInGroupOrder();
  }

  @Override
  public void work(int member) {
    Batch batch = new Batch(runner.matcher(member));
    try {
      for (int size = 1; take(batch, size); ) {
        int derived = batch.derive();
        size = derived < BATCH_ROWS ? Math.min(2 * size, BATCH_ROWS) : Math.max(1, size / 2);
      }
    } finally {
      stop(batch);
    }
  }

  /** Gives a batch at least so many entries, ending with a whole group; false if none are left. */
  private synchronized boolean take(Batch batch, int size) {
    report(batch);
    if (stopped || next == entries.length) {
      return false;
    }
    int to = (int) Math.min(entries.length, next + (long) size * width);
    while (to < entries.length && entries[to] == entries[to - width]) {
      to += width;
    }
    batch.from = next;
    batch.to = to;
    next = to;
    return true;
  }

  private synchronized void stop(Batch batch) {
    stopped = true;
    report(batch);
  }

  private synchronized void report(Batch batch) {
    if (ledger.delta.fresh) {
      batch.booked.born.end = 0;
    }
    batch.booked.revived.end = 0;
    ledger.absorb(batch.booked);
    highestRank = Math.max(highestRank, batch.round);
  }

  private final class Batch implements Matcher.Drain {
    final DerivationCounter booked = new DerivationCounter(ledger.delta, true);
    final Matcher matcher;
    int from;
    int to;
    int round;

    Batch(Matcher matcher) {
      this.matcher = matcher;
      matcher.drain = this;
    }

    /** Runs rounds until one adds nothing, and returns how many rows they added. */
    int derive() {
      round = firstRound;
      for (int at = from; at < to; at += Table.BLOCK * width) {
        matcher
            .fetcher()
            .groups(
                ledger.delta.relation.table,
                entries,
                at,
                Math.min(to, at + Table.BLOCK * width),
                width);
      }
      match(entries, from, to);
      Rows born = booked.born;
      Rows revived = booked.revived;
      int derived = 0;
      for (int bornSeen = 0, revivedSeen = 0; bornSeen < born.end || revivedSeen < revived.end; ) {
        Phase.checkRound(++round);
        int bornEnd = born.end;
        int revivedEnd = revived.end;
        match(born.words, bornSeen, bornEnd);
        match(revived.words, revivedSeen, revivedEnd);
        derived += (bornEnd - bornSeen + revivedEnd - revivedSeen) / width;
        bornSeen = bornEnd;
        revivedSeen = revivedEnd;
      }
      return derived;
    }

    private void match(int[] rows, int start, int end) {
      for (int i = 0; start < end && i < variants.size(); i++) {
        Runner.runAlone(variants.get(i), matcher, rows, start, end, width);
      }
    }

    @Override
    public void drain(Matcher from) {
      booked.gain(from.out, 0, from.size, round + 1, round, !ledger.delta.fresh);
      from.emptied();
      if (booked.growth > 16 * BATCH_ROWS) {
        reportGrowth(booked); // A single key may run away, and the limits must see it.
      }
    }

    @Override
    public boolean isAwaited() {
      return false;
    }
  }

  private synchronized void reportGrowth(DerivationCounter booked) {
    booked.updateSize();
  }
}
