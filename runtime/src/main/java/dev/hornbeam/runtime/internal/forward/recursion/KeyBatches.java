package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.BulkLoader;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.StagingBuffer;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Derives a relation that was empty, a few keys at a time, from rules that keep the key of the rows
 * that drive them. Each batch is derived to its end in a {@link StagingBuffer}, through any
 * recursion, and is stored once. No key's rows depend on another's, so threads never wait for each
 * other.
 *
 * <p>A batch that outgrows its draft is begun again, with fewer keys. A key that does so alone is
 * left over.
 */
public final class KeyBatches implements WorkerPool.Job {
  /** A key is looked up in every source, so there are only a few. */
  public static final int MOST_DRIVERS = 4;

  /** A batch should derive about so many rows. */
  private static final int BATCH_ROWS = 1 << 11;

  private final Runner runner;
  private final Relation head;
  private final List<Variant> drivers;
  private final List<Variant> recursion;
  private final int firstRank;

  /** How many rows are given one rank, and derived from together. */
  private final int slice;

  private final int firstDraft;
  private final int largestDraft;

  /** Where the keys come from: the rows that other rules have concluded, then each driver's. */
  private final Table[] sources;

  private int source;
  private int nextId;
  private boolean stopped;

  /** The keys that are too large for a draft. */
  private final Rows leftOver = new Rows(1);

  /** When to pause, by {@code System.nanoTime}; 0 for never. */
  public long deadline;

  /** The highest rank given. */
  public int highestRank;

  /**
   * Prepares to derive a relation, whose rows so far are set aside to be taken in key by key.
   *
   * @param drivers variants that find all of their rules' matches from all of their relations' rows
   * @param recursion the variants that start from the relation's own rows
   */
  public KeyBatches(
      Runner runner,
      Store store,
      Relation head,
      List<Variant> drivers,
      List<Variant> recursion,
      Tuning tuning) {
    this.runner = runner;
    this.head = head;
    this.drivers = drivers;
    this.recursion = recursion;
    this.firstRank = store.stepStart;
    this.highestRank = firstRank;
    this.slice = tuning.eager ? 2 : Table.BLOCK;
    this.firstDraft = tuning.eager ? 2 : 64;
    this.largestDraft = tuning.eager ? 6 : 1 << 17;
    this.sources = new Table[1 + drivers.size()];
    sources[0] = head.table;
    Table largest = head.table;
    for (int i = 1; i < sources.length; i++) {
      sources[i] = store.relation(drivers.get(i - 1).relation).table;
      largest = sources[i].groupCount() > largest.groupCount() ? sources[i] : largest;
    }
    head.clear();
    head.size = 0;
    head.table.expectKeysOf(largest);
  }

  @Override
  public void work(int member) {
    new Batch(runner.matcher(member)).work();
  }

  public synchronized boolean isDone() {
    return source == sources.length;
  }

  /** The entries that the keys left over have in a driver's relation, or for -1 in the head. */
  public Rows leftOverRows(int driver) {
    Table table = sources[driver + 1];
    Rows rows = new Rows(table.rowWidth + 1);
    for (int i = 0; i < leftOver.end; i++) {
      rows.addHolding(leftOver.words[i], table.group(leftOver.words[i]), table.stride);
    }
    return rows;
  }

  /** Gives a batch some more ids, unless none are left. */
  private synchronized boolean take(Batch batch, int ids) {
    while (source < sources.length && nextId >= sources[source].groups().length) {
      source++;
      nextId = 0;
    }
    if (stopped || source == sources.length) {
      return false;
    }
    batch.source = source;
    batch.from = nextId;
    batch.to = (int) Math.min(sources[source].groups().length, (long) nextId + ids);
    nextId = batch.to;
    return true;
  }

  private synchronized void store(BulkLoader dealer, int rows, int rank) {
    dealer.deliver();
    head.size += rows;
    highestRank = Math.max(highestRank, rank);
  }

  /** Leaves a key with just the rows that other rules gave it. */
  private synchronized void leave(int key) {
    leftOver.add(key);
    int[] group = sources[0].group(key);
    if (Table.end(group) > Table.FIRST) {
      head.table.add(key, group);
      head.size += Table.count(group, head.table.stride);
    }
  }

  private synchronized void stop() {
    stopped = true;
  }

  /** Unwinds a rule whose draft is full. An Error, so that no rule's code catches it. */
  private static final class Outgrown extends Error {
    private static final long serialVersionUID = 1L;

    Outgrown() {
      super(null, null, false, false);
    }
  }

  private final class Batch implements Matcher.Drain {
    private final StagingBuffer draft = new StagingBuffer(head.shape.layout.width, firstDraft);
    private final BulkLoader dealer = new BulkLoader(head.table, BATCH_ROWS);
    private final Matcher matcher;

    private final Rows[] inputs = new Rows[drivers.size()];
    private final int step;

    /** The ids that it has taken and not derived yet. */
    int source;

    int from;
    int to;

    /** How many of them to derive together. */
    private int ids = 1;

    Batch(Matcher matcher) {
      this.matcher = matcher;
      this.step = Runner.conclusionWidth(head.shape);
      matcher.drain = this;
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = new Rows(matcher.relation(drivers.get(i).relation).shape.layout.width);
      }
    }

    void work() {
      boolean failed = true;
      try {
        boolean late = false;
        while (!late && take(this, ids)) {
          while (from < to) {
            advance(Math.min(to - from, ids));
          }
          late = deadline != 0 && System.nanoTime() - deadline > 0;
        }
        failed = false;

      } finally {
        if (failed) {
          stop();
        }
      }
    }

    private void advance(int count) {
      try {
        int rows = derive(count);
        from += count;
        ids =
            (int)
                Math.max(
                    1,
                    Math.min(Math.min(2 * ids, BATCH_ROWS), (long) ids * BATCH_ROWS / (rows + 1)));
      } catch (Outgrown outgrown) {
        draft.clear();
        if (count == 1) {
          leave(Table.keyOf(sources[source].keys(), from++));
        }
        ids = 1;
      }
    }

    /** Derives and stores the rows of the next ids, and returns a measure of the work. */
    private int derive(int count) {
      for (Rows input : inputs) {
        input.end = 0;
      }
      for (int done = 0; done < count; done += Table.BLOCK) {
        gather(from + done, from + Math.min(count, done + Table.BLOCK));
      }
      int read = 0;
      for (int i = 0; i < inputs.length; i++) {
        Rows input = inputs[i];
        if (input.end > 0) {
          Runner.runAlone(drivers.get(i), matcher, input.words, 0, input.end, input.width);
        }
        read += input.count();
      }
      int rank = recurse();
      int rows = draft.count();
      if (rows > 0) {
        dealer.deal(draft, count);
        store(dealer, rows, rank);
      }
      return Math.max(read, rows);
    }

    /** Collects the rows of those keys of some ids that no earlier source has. */
    private void gather(int fromId, int toId) {
      Table table = sources[source];
      int[] @Nullable [] groups = table.groups();
      for (int id = fromId; id < toId; id++) {
        int[] group = groups[id];
        int key = Table.keyOf(table.keys(), id);
        if (group != null && !isInEarlierSource(key)) {
          for (int i = source; i < sources.length; i++) {
            collect(i, key, i == source ? group : sources[i].group(key));
          }
        }
      }
    }

    private boolean isInEarlierSource(int key) {
      for (int i = 0; i < source; i++) {
        if (sources[i].idOf(key) >= 0) {
          return true;
        }
      }
      return false;
    }

    private void collect(int origin, int key, int[] group) {
      if (origin == 0) {
        requireRoom(Table.count(group, head.table.stride));
        draft.load(key, group, head.table.stride);
      } else {
        inputs[origin - 1].addHolding(key, group, sources[origin].stride);
      }
    }

    private void requireRoom(int rows) {
      if (rows > largestDraft - draft.count()) {
        throw new Outgrown();
      }
    }

    /**
     * Works through the rows in the order of their arrival. The fewer that share a rank, the more
     * derivations count as support, and the fewer rows a later retraction removes in vain.
     *
     * @return the highest rank given
     */
    private int recurse() {
      int width = head.shape.layout.width;
      int rank = firstRank;
      for (int row = 1, end; row < draft.next; row = end) {
        end = Math.min(draft.next, row + slice);
        draft.rank(row, end, rank);
        for (int i = 0; i < recursion.size(); i++) {
          Runner.runAlone(
              recursion.get(i), matcher, draft.entries, row * width, end * width, width);
        }
        if (!recursion.isEmpty()) {
          Phase.checkRound(++rank);
        }
      }
      return rank;
    }

    @Override
    public void drain(Matcher full) {
      draft.gain(full.out, full.size, step);
      full.emptied();
      requireRoom(0);
    }

    @Override
    public boolean isAwaited() {
      return true; // Conclusions are stored while they are still in the cache.
    }
  }
}
