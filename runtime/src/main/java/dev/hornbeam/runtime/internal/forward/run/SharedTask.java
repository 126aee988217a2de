package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.store.RowWriter;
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

  /* The three meetings of an exchange. */
  private static final int MEASURED = 0;
  private static final int SORTED = 1;
  private static final int STORED = 2;

  private final Task task;
  private final Runner runner;
  private final WorkerPool pool;
  private final RowWriter writer;
  private final Table table;
  private final int step;
  private final Share[] shares;
  private final AtomicInteger nextBucket = new AtomicInteger();
  private int next;
  private int meeting = MEASURED;
  private volatile boolean awaited;
  private boolean done;

  /** The least and the greatest key among all threads' conclusions. */
  private int least;

  private int greatest;

  /** Prepares to run a task's entries from a position on. */
  SharedTask(Task task, int from, Runner runner) {
    this.task = task;
    this.runner = runner;
    this.pool = runner.pool(this);
    this.writer = runner.writer(task.variant.rule.head);
    this.table = writer.delta.relation.table;
    this.step = task.variant.rule.conclusionWidth;
    this.next = from;
    this.shares = new Share[runner.matcher.budget.options.parallelism()];
    for (int member = 0; member < shares.length; member++) {
      shares[member] = new Share(member);
    }
  }

  void run() {
    try {
      runner.run(this, pool, task.variant.rule);
    } finally {
      collect();
    }
  }

  @Override
  public void work(int member) throws Exception {
    Share share = shares[member];
    Matcher matcher = runner.matcher(member);
    matcher.drain = share;
    Matcher.Measurement measurement = matcher.measure();
    for (int rows = 1; !done; share.exchange(matcher)) {
      while (!share.isAwaited() && take(share, rows)) {
        long started = System.nanoTime();
        task.variant.match(matcher, task.entries, share.from, share.to, task.width);
        boolean isShort = System.nanoTime() - started < SLICE_NANOS;
        rows = isShort ? Math.min(2 * rows, 4096) : Math.max(1, rows * 3 / 4);
      }
    }
    if (measurement != null) {
      measurement.record(task.variant.rule);
    }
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

  @Override
  public void whileAllWait() {
    if (meeting == MEASURED) {
      least = Integer.MAX_VALUE;
      greatest = Integer.MIN_VALUE;
      for (Share share : shares) {
        least = Math.min(least, share.sorter.least);
        greatest = Math.max(greatest, share.sorter.greatest);
      }
    } else if (meeting == SORTED) {
      runner.journal.owner.latch.acquire();
      claimKeys();
    } else {
      collect();
      runner.journal.owner.latch.release();
    }
    meeting = meeting == STORED ? MEASURED : meeting + 1;
  }

  private void claimKeys() {
    done = true;
    for (Share share : shares) {
      runner.versions.beforeWriting(share.size);
    }
    table.flatten();
    for (Share share : shares) {
      Rows keys = share.unclaimed;
      for (int at = 0; at < keys.end; at++) {
        prefetch(keys, at, runner.matcher);
        table.claim(keys.words[at]);
      }
      done &= share.finished;
    }
    awaited = false;
    nextBucket.set(0);
  }

  private void prefetch(Rows keys, int at, Matcher matcher) {
    if (at % Table.BLOCK == 0) {
      matcher.prefetcher().keys(table, keys.words, at, Math.min(keys.end, at + Table.BLOCK), 1);
    }
  }

  /**
   * Hands the relation's own writer what the threads wrote, even if they stopped half way. Doing so
   * after every exchange keeps a row's entries in the undo log in order.
   */
  private void collect() {
    for (Share share : shares) {
      writer.absorb(share.rows);
    }
  }

  private final class Share implements Matcher.Drain {
    final RowWriter rows;
    final Rows unclaimed = new Rows(1);
    final Sorter sorter;
    int from;
    int to;
    int size;
    boolean finished;

    Share(int member) {
      rows = writer.forWorker(member);
      sorter = runner.sorter(member);
    }

    @Override
    public boolean isAwaited() {
      return awaited || pool.hasFailed();
    }

    @Override
    public void drain(Matcher matcher) {
      awaited = true;
      exchange(matcher);
    }

    void exchange(Matcher matcher) {
      size = matcher.size;
      sorter.measure(matcher.out, size, step);
      pool.meet();
      sorter.sort(matcher.out, size, step, least, greatest, table.isDense());
      matcher.emptied();
      findUnclaimed(matcher);
      pool.meet();
      for (int bucket; (bucket = nextBucket.getAndAdd(BUCKETS_AT_ONCE)) < Sorter.BUCKETS; ) {
        for (Share share : shares) {
          int[] starts = share.sorter.starts;
          int end = starts[bucket + BUCKETS_AT_ONCE];
          rows.gain(
              share.sorter.sorted,
              starts[bucket],
              end,
              matcher.phase.rank,
              matcher.phase.floor,
              true);
        }
      }
      pool.meet();
    }

    /** Lists the keys of the sorted conclusions that have no group. */
    private void findUnclaimed(Matcher matcher) {
      unclaimed.end = 0;
      for (int at = 0; at < size; at += step) {
        if (at == 0 || sorter.sorted[at] != sorter.sorted[at - step]) {
          unclaimed.add(sorter.sorted[at]);
        }
      }
      int kept = 0;
      for (int at = 0; at < unclaimed.end; at++) {
        prefetch(unclaimed, at, matcher);
        if (!table.has(unclaimed.words[at])) {
          unclaimed.words[kept++] = unclaimed.words[at];
        }
      }
      unclaimed.end = kept;
    }
  }
}
