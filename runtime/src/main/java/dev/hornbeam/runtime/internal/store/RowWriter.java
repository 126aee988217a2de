package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The only code that writes a row's state, total and support. It keeps these invariants.
 *
 * <ul>
 *   <li>A derived row's <em>total</em> is the number of its derivations.
 *   <li>A ranked row's <em>support</em> is at most the number of those whose recursive premises all
 *       rank lower, and the row holds only while it has some. So a row that is given a rank above
 *       all its premises gets its total as support. Counting too few only removes a row in vain.
 *   <li>An older row is logged before it changes. Once flagged {@link RowState#TOUCHED} it is not
 *       logged again.
 * </ul>
 *
 * <p>A <em>conclusion</em> is an entry, followed in a ranked relation by the highest rank among its
 * recursive premises.
 */
public final class RowWriter {
  /** The longest run of conclusions for one group that room is made for at once. */
  private static final int LONGEST_RUN = 4096;

  private static final int FEWEST_TO_JUDGE = 256;

  private static final RowWriter[] NO_WORKERS = {};

  public final Delta delta;

  /** The new rows; not kept if nothing will ask for them. */
  public final Rows born;

  /** The rows that died in this step and hold again; only of a ranked relation. */
  public final Rows revived;

  private final Relation relation;
  private final Rows log;

  /** The key and the place of each flagged row. */
  private final Rows flagged = new Rows(2);

  /** The key, the place and the rank of each new row that ranks among the older ones. */
  private final Rows backdated = new Rows(3);

  /** Whether rows were flagged without being listed. */
  private boolean flaggedAll;

  private final boolean ranked;

  /** The words of a conclusion. */
  private final int step;

  /** How many more rows hold, since it was last added to the relation's size. */
  private int growth;

  /** How many derivations have been added, and how many of them made a row hold. */
  private long counted;

  private long news;
  private @Nullable Prefetcher prefetcher;

  /** By member of a job, kept for the step so that their lists need not grow again. */
  private RowWriter[] workers = NO_WORKERS;

  RowWriter(Delta delta, Rows born, Rows log) {
    this.delta = delta;
    this.relation = delta.relation;
    this.ranked = relation.shape.upkeep == Shape.RANKED;
    this.born = born;
    this.log = log;
    this.revived = new Rows(born.width);
    this.step = born.width + (ranked ? 1 : 0);
  }

  /** The writer of one thread, to be {@link #absorb absorbed} before another writes to its rows. */
  public RowWriter forWorker(int member) {
    if (member >= workers.length) {
      workers = Arrays.copyOf(workers, member + 1);
      workers[member] = new RowWriter(delta, new Rows(born.width), new Rows(log.width));
    }
    return workers[member];
  }

  public void absorb(RowWriter worker) {
    log.take(worker.log);
    flagged.take(worker.flagged);
    born.take(worker.born);
    revived.take(worker.revived);
    worker.updateSize();
  }

  /** Adds to the relation's size what gaining, losing and reviving have changed. */
  public void updateSize() {
    relation.size += growth;
    growth = 0;
  }

  /** States the rows in a range of words, and returns whether any is news. */
  public boolean add(int[] entries, int from, int to) {
    int before = relation.size;
    for (int at = from; at < to; at += born.width) {
      addOne(entries, at, to);
    }
    return relation.size > before;
  }

  private void addOne(int[] entries, int at, int to) {
    Table table = relation.table;
    Object group = table.groupToWrite(entries[at]);
    int place = table.findEntry(group, entries, at);
    if (place < 0) {
      if (table.isFull(group)) {
        group = table.grow(entries[at], group, Rows.run(entries, at, to, born.width));
        place = -1;
      }
      // Both may be refused for lack of room, and then neither may have the row.
      born.reserve(delta.fresh ? 0 : born.width);
      place = table.append(group, entries, at, place);
      Group.segmentAt(group, place)[statePosition(group, place)] = delta.stepStart;
      if (!delta.fresh) {
        born.add(entries, at);
      }
      relation.size++;
    } else if (!RowState.holds(relation.stateAt(group, place))) {
      Table.segmentToWrite(group, place)[statePosition(group, place)] &= ~RowState.DEAD;
      relation.size++;
    }
  }

  /** Withdraws the stated rows in a range of words, and returns whether any held. */
  public boolean removeAll(int[] entries, int from, int to) {
    boolean held = false;
    for (int at = from; at < to; at += born.width) {
      held |= remove(entries, at);
    }
    return held;
  }

  /** Withdraws a stated row, and returns whether it held. Without room to log it, it stays. */
  public boolean remove(int[] entries, int at) {
    Table table = relation.table;
    Object group = table.groupToWrite(entries[at]);
    int place = table.findEntry(group, entries, at);
    if (!RowState.holds(relation.stateAt(group, place))) {
      return false;
    }
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    if (segment[state] >= delta.stepStart) {
      table.remove(entries, at);
      delta.bornIsStale = true;
    } else {
      if (segment[state] >= 0) {
        // First, since a row that is flagged counts as listed.
        delta.lost.reserve(born.width);
        delta.lostAt.reserve(1);
        log(entries[at], place, segment, state);
        listAsLost(entries[at], place, segment, state);
      }
      segment[state] |= RowState.DEAD;
    }
    relation.size--;
    return true;
  }

  /**
   * Adds derivations.
   *
   * @param rank what a row that did not hold gets
   * @param floor the least that any of these derivations' highest recursive premises can rank
   * @param cold whether the rows concerned may be out of the cache
   */
  public void gain(int[] conclusions, int from, int to, int rank, int floor, boolean cold) {
    for (int at = from, end; at < to; at = end) {
      end = cold ? nextBlock(conclusions, at, to, step) : blockEnd(at, to, step);
      int before = growth;
      gainBlock(conclusions, at, end, to, rank, floor);
      news += growth - before;
      counted += (end - at) / step;
    }
  }

  /** Prefetches the rows of a block of entries if that pays, and returns where the block ends. */
  public int nextBlock(int[] entries, int from, int to, int width) {
    int end = blockEnd(from, to, width);
    if (delta.store.tuning.prefetches((end - from) / width, relation.size)) {
      if (prefetcher == null) {
        prefetcher = new Prefetcher();
      }
      prefetcher.rows(relation.table, entries, from, end, width);
    }
    return end;
  }

  private static int blockEnd(int from, int to, int width) {
    return (int) Math.min(to, from + (long) Table.BLOCK * width);
  }

  private void gainBlock(int[] conclusions, int from, int to, int limit, int rank, int floor) {
    Table table = relation.table;
    // A number, as a branch that one relation never takes would be compiled again for the next.
    int supports = step - born.width;
    boolean listsBorn = ranked || !delta.fresh;
    Object group = conclusions;
    for (int at = from, key = 0; at < to; at += step) {
      if (at == from || conclusions[at] != key) {
        key = conclusions[at];
        group = table.groupToWrite(key);
      }
      int place = table.findEntry(group, conclusions, at);
      if (place < 0) {
        if (listsBorn) {
          born.add(conclusions, at);
        }
        if (table.isFull(group)) {
          group = table.grow(key, group, expected(conclusions, at, limit));
          place = -1;
        }
        place = table.append(group, conclusions, at, place);
        int[] segment = Group.segmentAt(group, place);
        int state = statePosition(group, place);
        segment[state] = rank;
        segment[state + RowState.TOTAL] = 1;
        segment[state + RowState.TOTAL + supports] = 1;
        growth++;
      } else {
        int[] segment = Table.segmentToWrite(group, place);
        int state = statePosition(group, place);
        if (segment[state] < delta.stepStart) {
          gainOlder(key, place, segment, state, rank);
        }
        if (++segment[state + RowState.TOTAL] == 0) {
          throw Exhausted.tooManyDerivations();
        }
        int premise = Math.max(floor, conclusions[at + step - 1]);
        segment[state + RowState.TOTAL + supports] +=
            supports & ((premise - RowState.rank(segment[state])) >>> 31);
      }
    }
  }

  private void gainOlder(int key, int place, int[] segment, int state, int rank) {
    log(key, place, segment, state);
    if (!RowState.holds(segment[state])) {
      revive(key, segment, state, rank);
    }
  }

  /** How many new rows for this key seem to be coming, going by how many have been new so far. */
  private int expected(int[] conclusions, int at, int to) {
    if (!delta.store.tuning.uses(Mechanism.PRESIZING, true)) {
      return 1;
    }
    int count = Rows.run(conclusions, at, (int) Math.min(to, at + (long) LONGEST_RUN * step), step);
    return counted < FEWEST_TO_JUDGE
        ? Math.min(count, relation.table.rowWidth == 0 ? 1 : 8)
        : (int) ((count * news + counted - 1) / counted);
  }

  /** Takes derivations away. */
  public void lose(int[] conclusions, int to) {
    for (int at = 0, fetched = 0; at < to; at += step) {
      fetched = at < fetched ? fetched : nextBlock(conclusions, at, to, step);
      loseOne(conclusions, at, conclusions[at + step - 1]);
    }
  }

  /**
   * Takes one derivation away, and returns the place of its row. A row left without support joins
   * the delta's lost rows.
   *
   * @param premise in a ranked relation, the highest rank among the recursive premises
   */
  public int loseOne(int[] conclusions, int at, int premise) {
    int key = conclusions[at];
    Object group = relation.table.groupToWrite(key);
    int place = relation.table.findEntry(group, conclusions, at);
    int[] segment = place < 0 ? null : Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    if (segment == null || segment[state + RowState.TOTAL] == 0) {
      throw new IllegalStateException(
          "it gave another result for the same arguments; a rule's Java code must be a pure function");
    }
    if (segment[state] < delta.stepStart) {
      log(key, place, segment, state);
    }
    if (--segment[state + RowState.TOTAL] == 0 && !ranked) {
      listAsLost(key, place, segment, state);
      segment[state] |= RowState.DEAD;
      growth--;
    } else if (ranked
        && premise < RowState.rank(segment[state])
        && RowState.holds(segment[state])
        && segment[state + RowState.SUPPORT] != 0
        && --segment[state + RowState.SUPPORT] == 0) {
      listAsLost(key, place, segment, state);
    }
    return place;
  }

  /** Flags as dying, or as dead, the lost rows in a range of that list's words. */
  public void mark(int from, int to, int flag) {
    Rows lost = delta.lost;
    for (int at = from, i = from / lost.width; at < to; at += lost.width, i++) {
      Object group = relation.table.groupToWrite(lost.words[at]);
      int place = delta.lostAt.words[i];
      Table.segmentToWrite(group, place)[statePosition(group, place)] |= flag;
    }
    relation.size -= flag == RowState.DEAD ? (to - from) / lost.width : 0;
  }

  /** Brings back the dead rows that still have derivations, all of them from surviving rows. */
  public void reviveDerivable(int rank) {
    Rows lost = delta.lost;
    for (int at = 0, i = 0; at < lost.end; at += lost.width, i++) {
      Object group = relation.table.groupToWrite(lost.words[at]);
      int place = delta.lostAt.words[i];
      int[] segment = Table.segmentToWrite(group, place);
      int state = statePosition(group, place);
      if (segment[state + RowState.TOTAL] != 0 && !RowState.holds(segment[state])) {
        revive(lost.words[at], segment, state, rank);
      }
    }
    updateSize();
  }

  private void revive(int key, int[] segment, int state, int rank) {
    if (ranked) {
      addRow(revived, key, segment, state);
      rerank(segment, state, RowState.TOUCHED | rank);
    } else {
      segment[state] = RowState.TOUCHED | rank;
    }
    growth++;
  }

  /**
   * Adds so many like derivations. A row that did not hold gets a rank among the older rows, with
   * just these as support, and then this returns true.
   */
  public boolean gainInPlace(int[] conclusions, int at, int count, int rank) {
    Table table = relation.table;
    int key = conclusions[at];
    Object group = table.groupToWrite(key);
    int place = table.findEntry(group, conclusions, at);
    boolean isNew = place < 0;
    if (isNew) {
      born.add(conclusions, at);
      group = table.add(conclusions, at);
      place = Group.end(group) - table.stride;
      backdated.add(key, place);
      backdated.add(rank);
    }
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    if (isNew) {
      segment[state] = RowState.DEAD;
      segment[state + RowState.TOTAL] = 0;
      flag(key, place, segment, state); // So that it is not logged as an older row.
    }
    log(key, place, segment, state);
    boolean held = RowState.holds(segment[state]);
    if (!held) {
      segment[state] = RowState.TOUCHED | rank;
      segment[state + RowState.SUPPORT] = 0;
      growth++;
    }
    segment[state + RowState.TOTAL] += count;
    if (Integer.compareUnsigned(segment[state + RowState.TOTAL], count) < 0) {
      throw Exhausted.tooManyDerivations();
    }
    if (conclusions[at + born.width] < RowState.rank(segment[state])) {
      segment[state + RowState.SUPPORT] += count;
    }
    return !held;
  }

  /**
   * Later strata know a new row by its rank, so each that {@link #gainInPlace} added shows them the
   * step's first. It gets its own back when the step ends.
   */
  void disguiseBackdated() {
    for (int at = 0; at < backdated.end; at += backdated.width) {
      backdated.words[at + 2] = RowState.rank(replaceState(backdated.words, at, delta.stepStart));
    }
  }

  private int replaceState(int[] keysAndPlaces, int at, int value) {
    Object group = relation.table.groupToWrite(keysAndPlaces[at]);
    int[] segment = Table.segmentToWrite(group, keysAndPlaces[at + 1]);
    int state = statePosition(group, keysAndPlaces[at + 1]);
    int former = segment[state];
    segment[state] = RowState.holds(former) ? value : former;
    return former;
  }

  /** Whether a ranked row has lost its support, and is not yet on its way out. */
  public boolean isUnsupported(int key, int place) {
    Object group = relation.table.group(key);
    return View.CURRENT.sees(relation.stateAt(group, place))
        && Group.word(group, place, relation.table.rowWidth + RowState.SUPPORT) == 0;
  }

  /** Flags as dying a row that was taken off the list of lost rows, and lists it again. */
  public void condemn(int key, int place) {
    Object group = relation.table.groupToWrite(key);
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    listAsLost(key, place, segment, state);
    segment[state] |= RowState.DYING;
  }

  /** Sets or clears the flag that marks a round's rows. It must be cleared within the round. */
  public void flagAsDying(int[] entries, int at, boolean dying) {
    Object group = relation.table.groupToWrite(entries[at]);
    int place = relation.table.findEntry(group, entries, at);
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    if (segment[state] < delta.stepStart) {
      log(entries[at], place, segment, state);
      flag(entries[at], place, segment, state);
    }
    segment[state] = dying ? segment[state] | RowState.DYING : segment[state] & ~RowState.DYING;
  }

  /**
   * Ranks a row that nothing is derived from above its premises, so all its derivations support it.
   */
  public void promote(int[] entries, int at, int rank) {
    Object group = relation.table.groupToWrite(entries[at]);
    int place = relation.table.findEntry(group, entries, at);
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    if (segment[state] < delta.stepStart) {
      log(entries[at], place, segment, state);
      flag(entries[at], place, segment, state);
    }
    rerank(segment, state, (segment[state] & RowState.TOUCHED) | rank);
  }

  /**
   * Fills the lists of a relation that was derived anew, and gives its rows the states that they
   * would have if it had been changed in place.
   *
   * @param logs whether to log the rows whose totals differ
   */
  void reconcile(Table former, boolean logs) {
    for (Scan scan = former.scan(); scan.nextSegment(); ) {
      reconcile(scan.key, scan.segment, logs);
    }
    for (Scan scan = relation.table.scan(); scan.nextSegment(); ) {
      int[] segment = scan.segment;
      int end = Segment.end(segment);
      for (int state = Segment.FIRST + born.width - 1; state < end; state += former.stride) {
        if (segment[state] >= delta.stepStart) {
          addRow(born, scan.key, segment, state);
        }
      }
    }
    flaggedAll = ranked;
  }

  private void reconcile(int key, int[] former, boolean logs) {
    Table table = relation.table;
    Object group = table.groupToWrite(key);
    int end = Segment.end(former);
    for (int row = Segment.FIRST; row < end; row += table.stride) {
      int place = table.findEntry(group, former, row - 1);
      boolean gone = place < 0;
      if (gone && table.isFull(group)) {
        group = table.grow(key, group, (end - row) / table.stride);
        place = -1;
      }
      place = gone ? table.append(group, former, row - 1, place) : place;
      int[] segment = Table.segmentToWrite(group, place);
      int state = statePosition(group, place);
      if (gone) {
        segment[state] = RowState.TOUCHED | RowState.DEAD;
        segment[state + RowState.TOTAL] = 0;
        delta.lost.add(key, former, row);
      } else {
        segment[state] = ranked ? segment[state] | RowState.TOUCHED : 0;
      }
      if (logs
          && segment[state + RowState.TOTAL] != former[row + table.rowWidth + RowState.TOTAL]) {
        log.add(key, former, row);
      }
    }
  }

  /** Makes a new row wait. */
  public void postpone(int[] entries, int at) {
    Object group = relation.table.groupToWrite(entries[at]);
    int place = relation.table.findEntry(group, entries, at);
    Table.segmentToWrite(group, place)[statePosition(group, place)] = RowState.WAITING;
  }

  /** Gives a rank to a key's waiting rows, which are the last of its group, and lists them. */
  public void release(int key, int rank, Rows released) {
    int stride = relation.table.stride;
    Object group = relation.table.groupToWrite(key);
    int place = Group.end(group);
    while (place > Segment.FIRST && relation.stateAt(group, place - stride) == RowState.WAITING) {
      place -= stride;
    }
    released.reserve((long) (Group.end(group) - place) / stride * released.width);
    for (int end = Group.end(group); place < end; place += stride) {
      int[] segment = Table.segmentToWrite(group, place);
      int state = statePosition(group, place);
      addRow(released, key, segment, state);
      rerank(segment, state, rank);
    }
  }

  /**
   * Kills a lost row and returns its rank. A dead row has no support to lose, so that word keeps a
   * number for the caller until the row returns.
   */
  public int kill(int key, int place, int number) {
    Object group = relation.table.groupToWrite(key);
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    segment[state] |= RowState.DEAD;
    segment[state + RowState.SUPPORT] = number;
    growth--;
    return RowState.rank(segment[state]);
  }

  /**
   * Gives back so many derivations from a premise of some rank. If that brings back a {@link #kill
   * killed} row, which gets a higher rank, returns its number; otherwise -1.
   */
  public int regain(int key, int place, int derivations, int premise, int rank) {
    Object group = relation.table.groupToWrite(key);
    int[] segment = Table.segmentToWrite(group, place);
    int state = statePosition(group, place);
    int total = segment[state + RowState.TOTAL] += derivations;
    int support = segment[state + RowState.SUPPORT];
    if (RowState.holds(segment[state])) {
      segment[state + RowState.SUPPORT] +=
          premise < RowState.rank(segment[state]) ? derivations : 0;
    } else if (total != 0) {
      rerank(segment, state, RowState.TOUCHED | rank);
      growth++;
      return support;
    }
    return -1;
  }

  /** Copies a staged row into a group that is in no table yet, which any thread may do. */
  static void fill(Table table, Object group, StagingBuffer staged, int row) {
    int place = table.fill(group, staged.entries, row * (table.rowWidth + 1) + 1);
    int[] segment = Group.segmentAt(group, place);
    int state = Group.position(group, place) + table.rowWidth;
    int[] counts = staged.counts;
    // The last word is the support, unless the total overwrites it because there is none.
    segment[state + table.stride - table.rowWidth - 1] =
        counts[Shape.RANKED * row + RowState.SUPPORT];
    segment[state] = counts[Shape.RANKED * row];
    segment[state + RowState.TOTAL] = counts[Shape.RANKED * row + RowState.TOTAL];
  }

  /**
   * Replaces each rank by its position among those in use, times a gap. The table shares no memory.
   */
  static void renumber(Table table, int[] ranks, int gap) {
    for (Scan scan = table.scan(); scan.nextSegment(); ) {
      int[] segment = scan.segment;
      for (int at = Segment.FIRST + table.rowWidth; at < Segment.end(segment); at += table.stride) {
        segment[at] = gap == 0 ? 0 : gap * Arrays.binarySearch(ranks, segment[at]);
      }
    }
  }

  /** Gives each logged row what it had, and returns the entries of those that had gone. */
  static Rows restore(Table table, Rows log) {
    Rows returned = new Rows(table.rowWidth + 1);
    for (int at = log.end - log.width; at >= 0; at -= log.width) {
      Object group = table.groupToWrite(log.words[at]);
      int place = table.findEntry(group, log.words, at);
      if (place < 0) {
        group = table.add(log.words, at);
        place = Group.end(group) - table.stride;
        returned.add(log.words, at);
      }
      int row = Group.position(group, place);
      System.arraycopy(log.words, at + 1, Table.segmentToWrite(group, place), row, table.stride);
    }
    return returned;
  }

  /** Ends the step. No row has moved yet. */
  void clearFlags() {
    for (int at = 0; at < backdated.end; at += backdated.width) {
      replaceState(backdated.words, at, backdated.words[at + 2]);
    }
    if (flaggedAll) {
      clearAllFlags(relation.table);
    }
    for (int at = 0; at < flagged.end; at += 2) {
      Object group = relation.table.groupToWrite(flagged.words[at]);
      int place = flagged.words[at + 1];
      Table.segmentToWrite(group, place)[statePosition(group, place)] &= ~RowState.TOUCHED;
    }
    flagged.discard();
    workers = NO_WORKERS;
  }

  private void clearAllFlags(Table table) {
    for (Scan scan = table.scan(); scan.nextGroup(); ) {
      Object group = table.groupToWrite(scan.key);
      for (int place = Segment.FIRST; place < Group.end(group); place += table.stride) {
        Table.segmentToWrite(group, place)[statePosition(group, place)] &= ~RowState.TOUCHED;
      }
    }
  }

  /**
   * Precedes a change to an older row's counts. A flag must be taken off when the row has left the
   * cache, so a ranked row goes without one until the log has a word for each row of the relation.
   */
  private void log(int key, int place, int[] segment, int state) {
    if (segment[state] >= 0) {
      addRow(log, key, segment, state);
      if (!ranked || Math.max(log.end, delta.log.end) > relation.size) {
        flag(key, place, segment, state);
      }
    }
  }

  /** Precedes a change to the state of a row that has been logged. */
  private void flag(int key, int place, int[] segment, int state) {
    if (segment[state] >= 0) {
      flagged.add(key, place);
      segment[state] |= RowState.TOUCHED;
    }
  }

  private void listAsLost(int key, int place, int[] segment, int state) {
    flag(key, place, segment, state);
    delta.lostAt.add(place);
    addRow(delta.lost, key, segment, state);
  }

  /** Gives a ranked row a state whose rank is above all its premises. */
  private static void rerank(int[] segment, int state, int value) {
    segment[state] = value;
    segment[state + RowState.SUPPORT] = segment[state + RowState.TOTAL];
  }

  /** Lists the row whose state is at a position. */
  private void addRow(Rows list, int key, int[] segment, int state) {
    list.add(key, segment, state - born.width + 1);
  }

  private int statePosition(Object group, int place) {
    return Group.position(group, place) + born.width - 1;
  }
}
