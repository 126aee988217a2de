package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.store.Dealer;
import dev.hornbeam.runtime.internal.store.Draft;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Rows;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Derives a relation that was empty, a few keys at a time, from rules that keep the key of the rows
 * that drive them. Each batch is derived to its end in a {@link Draft}, through any recursion, and
 * is stored once. No key's rows depend on another's, so threads never wait for each other.
 */
final class KeyBatches implements Crew.Job {
  /** A key is looked up in every source, so there are only a few. */
  static final int MOST_DRIVERS = 4;

  /** A batch should derive about so many rows. */
  private static final int BATCH_ROWS = 1 << 11;

  private final Runner runner;
  private final Relation head;
  private final List<Variant> drivers;
  private final List<Variant> recursion;
  private final int firstRank;
  private final int slice;

  /** Where the keys come from: the rows that other rules have concluded, then each driver's. */
  private final Table[] sources;

  private int source;
  private int nextId;
  private boolean stopped;

  /** The highest rank given. */
  int highestRank;

  /**
   * Prepares to derive a relation, whose rows so far are set aside to be taken in key by key.
   *
   * @param drivers variants that find all of their rules' matches from all of their relations' rows
   * @param recursion the variants that start from the relation's own rows
   * @param slice how many rows are given one rank and derived from together
   */
  KeyBatches(
      Runner runner,
      Store store,
      Relation head,
      List<Variant> drivers,
      List<Variant> recursion,
      int slice) {
    this.runner = runner;
    this.head = head;
    this.drivers = drivers;
    this.recursion = recursion;
    this.firstRank = store.stepStart;
    this.highestRank = firstRank;
    this.slice = slice;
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

  /** Works alone until a time, or to the end if that is 0; returns whether all is done. */
  boolean workUntil(long deadline) {
    return new Batch(runner.matcher).work(deadline);
  }

  @Override
  public void work(int member) {
    new Batch(runner.matcher(member)).work(0);
  }

  /** Stores what a batch has derived, and gives it some more ids unless none are left. */
  private synchronized boolean exchange(Batch batch, int ids) {
    batch.dealer.deliver();
    while (source < sources.length && nextId >= sources[source].groups().length) {
      source++;
      nextId = 0;
    }
    if (stopped || ids == 0 || source == sources.length) {
      return false;
    }
    batch.source = source;
    batch.from = nextId;
    nextId = batch.to = (int) Math.min(sources[source].groups().length, (long) nextId + ids);
    return true;
  }

  private synchronized void report(int rows, int rank) {
    head.size += rows;
    highestRank = Math.max(highestRank, rank);
  }

  private synchronized void stop() {
    stopped = true;
  }

  private final class Batch implements Matcher.Drain {
    private final Draft draft = new Draft(head.shape.layout.width);
    final Dealer dealer = new Dealer(head.table, BATCH_ROWS);
    private final Matcher matcher;

    private final Rows[] inputs = new Rows[drivers.size()];
    private final int step;

    int source;
    int from;
    int to;

    /** How many of the draft's rows the relation's size includes. */
    private int reported;

    Batch(Matcher matcher) {
      this.matcher = matcher;
      this.step = Runner.conclusionWidth(head.shape);
      matcher.drain = this;
      for (int i = 0; i < inputs.length; i++) {
        inputs[i] = new Rows(matcher.relation(drivers.get(i).relation).shape.layout.width);
      }
    }

    /** Works until a time, unless that is 0, and returns whether it got to the end. */
    boolean work(long deadline) {
      boolean failed = true;
      try {
        int ids = 1;
        while (exchange(this, ids)) {
          int rows = derive();
          ids = rows < BATCH_ROWS / 2 ? Math.min(2 * ids, BATCH_ROWS) : Math.max(1, ids * 3 / 4);
          ids = deadline != 0 && System.nanoTime() - deadline > 0 ? 0 : ids;
        }
        failed = false;
        return ids > 0;
      } finally {
        if (failed) {
          stop();
        }
      }
    }

    /** Derives and deals the rows of the ids taken, and returns a measure of the work. */
    private int derive() {
      int read = 0;
      for (int id = from; id < to; id += Table.BLOCK) {
        gather(id, Math.min(to, id + Table.BLOCK));
      }
      for (int i = 0; i < inputs.length; i++) {
        Rows input = inputs[i];
        if (input.end > 0) {
          Runner.runAlone(drivers.get(i), matcher, input.words, 0, input.end, input.width);
        }
        read += input.count();
        input.end = 0;
      }
      int rows = draft.count() == 0 ? 0 : finish();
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
            take(i, key, i == source ? group : sources[i].group(key));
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

    private void take(int from, int key, int[] group) {
      if (from == 0) {
        draft.load(key, group, sources[0].stride);
      } else {
        inputs[from - 1].addHolding(key, group, sources[from].stride);
      }
    }

    /**
     * Works through the rows in the order of their arrival. The fewer that share a rank, the more
     * derivations count as support, and the fewer rows a later retraction removes in vain.
     */
    private int finish() {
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
      int rows = draft.count();
      report(rows - reported, rank);
      reported = 0;
      dealer.deal(draft, to - from);
      return rows;
    }

    @Override
    public void drain(Matcher full) {
      draft.gain(full.out, full.size, step);
      full.emptied();
      if (draft.count() - reported > 16 * BATCH_ROWS) {
        report(draft.count() - reported, 0); // A single key may run away; the limits must see it.
        reported = draft.count();
      }
    }

    @Override
    public boolean isAwaited() {
      return true; // Conclusions are stored while they are still in the cache.
    }
  }
}
