package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.BulkLoader;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.StagingBuffer;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.List;

/**
 * Derives a relation that was empty, a few keys at a time, from rules that keep the key of the rows
 * that drive them. Each batch is derived to its end in a {@link StagingBuffer}, through any
 * recursion, and is stored once. No key's rows depend on another's, so threads never wait for each
 * other.
 *
 * <p>A batch that outgrows its buffer is begun again, with fewer keys. A key that does so alone is
 * left over, for the usual way, which lets threads share it.
 */
public final class KeyBatches implements WorkerPool.Job {
  /** A key is looked up in every source, so there are only a few. */
  public static final int MOST_DRIVERS = 4;

  /** A batch should derive about so many rows. */
  private static final int BATCH_ROWS = 1 << 11;

  private final Runner runner;
  private final Tuning tuning;
  private final Relation head;
  private final List<Variant> drivers;
  private final Route recursion;

  /** Where the keys come from: the rows that other rules have concluded, then each driver's. */
  private final Table[] sources;

  /** The keys that are too large for a buffer. */
  private final Rows leftOver = new Rows(1);

  private int source;
  private Scan scan;

  /** When to pause, by {@code System.nanoTime}; 0 for never. */
  private long deadline;

  private int highestRank;

  private KeyBatches(Runner runner, Relation head, List<Variant> drivers, Route recursion) {
    this.runner = runner;
    this.tuning = runner.store.tuning;
    this.head = head;
    this.drivers = drivers;
    this.recursion = recursion;
    this.highestRank = runner.store.stepStart;
    this.sources = new Table[1 + drivers.size()];
    sources[0] = head.table;
    scan = head.table.scan();
    Table largest = head.table;
    for (int i = 1; i < sources.length; i++) {
      sources[i] = relation(i).table;
      largest = sources[i].groupCount() > largest.groupCount() ? sources[i] : largest;
    }
    head.clear();
    head.table.expectKeysOf(largest);
  }

  /**
   * Derives a relation, whose rows so far are taken in key by key, and returns the highest rank.
   *
   * @param drivers variants that find all of their rules' matches from all of their relations' rows
   * @param recursion the variants that start from the relation's own rows
   */
  public static int derive(Runner runner, List<Variant> drivers, Route recursion) {
    StoredRule rule = drivers.get(0).rule;
    runner.close(rule.head.id);
    Delta delta = runner.journal.change(rule.head.id);
    KeyBatches job = new KeyBatches(runner, delta.relation, drivers, recursion);
    // It starts alone, and what is left is shared once it has proved to be long.
    long soon = System.nanoTime() + job.tuning.size((int) Runner.NANOS_TO_SHARE, 0);
    job.deadline = runner.mayShare() ? soon | 1 : 0;
    runner.run(job, false, rule);
    job.deadline = 0;
    if (job.source < job.sources.length) {
      runner.run(job, true, rule);
    }
    delta.relation.table.trim();
    delta.born.end = 0;
    Rows concluded = job.leftOverRows(0);
    if (!concluded.isEmpty()) {
      runner.writer(rule.head).born.take(concluded);
    }
    for (int i = 0; i < drivers.size(); i++) {
      runner.run(new Task(drivers.get(i), job.leftOverRows(i + 1)));
    }
    return job.highestRank;
  }

  private Relation relation(int origin) {
    return origin == 0 ? head : runner.store.relation(drivers.get(origin - 1).relation);
  }

  private Rows leftOverRows(int origin) {
    Rows rows = new Rows(sources[origin].rowWidth + 1);
    for (int i = 0; i < leftOver.end; i++) {
      relation(origin).addRows(leftOver.words[i], sources[origin].group(leftOver.words[i]), rows);
    }
    return rows;
  }

  @Override
  public void work(int member) {
    Batch batch = new Batch(runner.matcher(member));
    boolean failed = true;
    try {
      for (boolean late = false; !late && takeKeys(batch); ) {
        batch.deriveAll();
        late = deadline != 0 && System.nanoTime() - deadline > 0;
      }
      failed = false;
    } finally {
      if (failed) {
        stop();
      }
    }
  }

  /** Gives a batch some more keys of one source, unless none are left. */
  private synchronized boolean takeKeys(Batch batch) {
    batch.taken = 0;
    while (source < sources.length && batch.taken == 0) {
      batch.source = source;
      for (; batch.taken < batch.size && scan.nextGroup(); batch.taken++) {
        batch.keys[batch.taken] = scan.key;
        batch.groups[batch.taken] = scan.group;
      }
      if (batch.taken == 0 && ++source < sources.length) {
        scan = sources[source].scan();
      }
    }
    return batch.taken > 0;
  }

  private synchronized void store(BulkLoader loader, int rows, int rank) {
    loader.deliver();
    head.size += rows;
    highestRank = Math.max(highestRank, rank);
  }

  /** Leaves a key with just the rows that other rules gave it. */
  private synchronized void leave(int key) {
    leftOver.add(key);
    if (sources[0].has(key)) {
      head.table.put(key, sources[0].group(key));
      head.size += Group.count(sources[0].group(key), head.table.stride);
    }
  }

  private synchronized void stop() {
    source = sources.length;
  }

  /** Unwinds a rule whose buffer is full. An Error, so that no rule's code catches it. */
  private static final class Outgrown extends Error {
    private static final long serialVersionUID = 1L;

    Outgrown() {
      super(null, null, false, false);
    }
  }

  /**
   * One thread's keys, whose rows it takes in the order of their arrival. The fewer that share a
   * rank, the more derivations count as support, and the fewer rows a retraction removes in vain.
   */
  private final class Batch implements Worklist, Matcher.Drain {
    final int[] keys = new int[BATCH_ROWS];
    final Object[] groups = new Object[BATCH_ROWS];
    int source;
    int taken;

    /** How many keys to derive together. */
    int size = 1;

    private final int width = head.shape.layout.width;
    private final StagingBuffer buffer = new StagingBuffer(width, tuning.size(64, 2));
    private final BulkLoader loader = new BulkLoader(head.table, BATCH_ROWS);
    private final Fixpoint fixpoint = new Fixpoint();
    private final Rows[] inputs = new Rows[drivers.size()];
    private final Matcher matcher;

    /** The first row of the buffer that has no rank. */
    private int unranked;

    Batch(Matcher matcher) {
      this.matcher = matcher;
      matcher.drain = this;
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = new Rows(sources[i + 1].rowWidth + 1);
      }
    }

    void deriveAll() {
      for (int from = 0; from < taken; ) {
        int count = Math.min(taken - from, size);
        try {
          long fitting = (long) size * BATCH_ROWS / (derive(from, from + count) + 1);
          size = (int) Math.max(1, Math.min(Math.min(2 * size, BATCH_ROWS), fitting));
          from += count;
        } catch (Outgrown outgrown) {
          buffer.clear();
          if (count == 1) {
            leave(keys[from++]);
          }
          size = 1;
        }
      }
    }

    /** Derives and stores the rows of some keys, and returns a measure of the work. */
    private int derive(int from, int to) {
      for (Rows input : inputs) {
        input.end = 0;
      }
      for (int block = from; block < to; block += Table.BLOCK) {
        gather(block, Math.min(to, block + Table.BLOCK));
      }
      int read = 0;
      for (int i = 0; i < inputs.length; i++) {
        if (!inputs[i].isEmpty()) {
          run(new Task(drivers.get(i), inputs[i]));
        }
        read += inputs[i].count();
      }
      unranked = 1;
      int rank = fixpoint.run(this, runner.store.stepStart);
      int rows = buffer.count();
      if (rows > 0) {
        loader.group(buffer, to - from);
        store(loader, rows, rank);
      }
      return Math.max(read, rows);
    }

    private void gather(int from, int to) {
      for (int i = from; i < to; i++) {
        gather(keys[i], groups[i]);
      }
    }

    /** Collects a key's rows from all sources, unless an earlier source has the key. */
    private void gather(int key, Object group) {
      for (int i = 0; i < source; i++) {
        if (sources[i].has(key)) {
          return;
        }
      }
      if (source == 0) {
        requireRoom(Group.count(group, head.table.stride));
        buffer.load(key, group, head.table.stride);
      }
      for (int i = Math.max(1, source); i < sources.length; i++) {
        relation(i).addRows(key, i == source ? group : sources[i].group(key), inputs[i - 1]);
      }
    }

    private void requireRoom(int rows) {
      if (rows > tuning.size(1 << 17, 6) - buffer.count()) {
        throw new Outgrown();
      }
    }

    @Override
    public boolean take(int rank, List<Task> tasks) {
      int from = unranked;
      int slice = recursion.variants.isEmpty() ? buffer.next : tuning.size(Table.BLOCK, 2);
      unranked = Math.min(buffer.next, from + slice);
      buffer.rank(from, unranked, rank);
      recursion.route(buffer.entries, from * width, unranked * width, width, tuning, tasks);
      return from < unranked;
    }

    @Override
    public void run(Task task) {
      matcher.run(task.variant, task.entries, task.from, task.to, task.width);
    }

    @Override
    public void drain(Matcher full) {
      buffer.gain(full.out, full.size, drivers.get(0).rule.conclusionWidth);
      full.emptied();
      requireRoom(0);
    }

    @Override
    public boolean isAwaited() {
      return true; // Conclusions are stored while they are still in the cache.
    }
  }
}
