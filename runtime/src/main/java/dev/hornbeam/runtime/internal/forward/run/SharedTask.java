package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One task on all threads. They take turns at two things: each matches slices of the changed rows
 * while nothing is written, and then each stores the conclusions for some of the keys.
 */
final class SharedTask implements WorkerPool.Job {
  private static final int BUCKETS_AT_ONCE = Sorter.BUCKETS / 64;

  /** A slice should take about this long: short to share evenly, long to cost nothing. */
  private static final long SLICE_NANOS = 100_000;

  private final Task task;
  private final Team team;
  private final DerivationCounter ledger;
  private final Table table;
  private final int step;
  private final Share[] shares;

  private final AtomicInteger nextBucket = new AtomicInteger();
  private int next;
  private volatile boolean awaited;
  private boolean done;

  SharedTask(Task task, int from, Team team, DerivationCounter ledger) {
    this.task = task;
    this.team = team;
    this.ledger = ledger;
    this.table = ledger.delta.relation.table;
    this.step = Runner.conclusionWidth(task.variant.rule.head);

    this.next = from;
    this.shares = new Share[team.crew.size()];
    for (int member = 0; member < shares.length; member++) {
      shares[member] = new Share(member);
    }
  }

  @Override
  public void work(int member) throws Exception {
    Share share = shares[member];
    Matcher matcher = team.matchers[member];
    matcher.drain = share;
    for (int rows = 1; !done; ) {
      while (!awaited && !team.crew.hasFailed() && take(share, rows)) {
        long started = System.nanoTime();
        task.variant.match(matcher, task.entries, share.from, share.to, task.width);
        rows =
            System.nanoTime() - started < SLICE_NANOS
                ? Math.min(2 * rows, 4096)
                : Math.max(1, rows * 3 / 4);
      }
      share.exchange(matcher);
    }
    team.spareLists[member] = share.booked.born.words;
  }

  private synchronized boolean take(Share share, int rows) {
    share.from = next;
    next = (int) Math.min(task.to, next + (long) rows * task.width);
    // A key's rows tend to conclude for the same groups, which are then allocated once.
    for (int more = rows; more > 0 && next < task.to && continuesKey(next); more--) {
      next += task.width;
    }
    share.to = next;
    share.finished = share.from == share.to;
    return !share.finished;
  }

  private boolean continuesKey(int at) {
    return task.entries[at] == task.entries[at - task.width];
  }

  /**
   * Hands the task's own ledger what the threads booked, even if they stopped half way. Doing so
   * after every exchange keeps a row's entries in the undo log in order.
   */
  void collect() {
    for (Share share : shares) {
      ledger.absorb(share.booked);
    }
  }

  /** Adds the new keys while no other thread runs. */
  private void prepare() {
    done = true;
    for (Share share : shares) {
      table.claimAll(share.unclaimed);
      share.unclaimed.end = 0;
      done &= share.finished;
    }
    awaited = false;
    nextBucket.set(0);
  }

  private final class Share implements Matcher.Drain {
    final DerivationCounter booked = new DerivationCounter(ledger.delta, true);
    final Rows unclaimed = new Rows(1);
    final Sorter sorter;
    int from;
    int to;
    boolean finished;

    Share(int member) {
      sorter = team.sorters[member];
      booked.born.words = team.spareLists[member];
    }

    @Override
    public boolean isAwaited() {
      return awaited || team.crew.hasFailed();
    }

    @Override
    public void drain(Matcher matcher) {
      awaited = true;
      exchange(matcher);
    }

    void exchange(Matcher matcher) {
      int end = matcher.size;
      table.findUnclaimed(sorted(matcher.out, end), end, step, unclaimed);
      matcher.emptied();
      if (team.crew.meet()) {
        prepare();
        team.crew.release();
      }
      for (int bucket; (bucket = nextBucket.getAndAdd(BUCKETS_AT_ONCE)) < Sorter.BUCKETS; ) {
        for (Share share : shares) {
          store(
              matcher,
              share.sorter.sorted,
              share.sorter.starts[bucket],
              share.sorter.starts[bucket + BUCKETS_AT_ONCE]);
        }
      }
      if (team.crew.meet()) {
        collect();
        team.crew.release();
      }
    }

    /** Sorts into the same buckets as the other threads do. */
    private int[] sorted(int[] conclusions, int end) {
      sorter.measure(conclusions, end, step);
      if (team.crew.meet()) {
        team.crew.release();
      }
      int low = Integer.MAX_VALUE;
      int high = Integer.MIN_VALUE;
      for (Share share : shares) {
        low = Math.min(low, share.sorter.least);
        high = Math.max(high, share.sorter.greatest);
      }
      sorter.sort(conclusions, end, step, low, high, table.isDense());
      return sorter.sorted;
    }

    private void store(Matcher matcher, int[] conclusions, int start, int end) {
      booked.gain(conclusions, start, end, matcher.phase.rank, matcher.phase.floor, true);
    }
  }
}
