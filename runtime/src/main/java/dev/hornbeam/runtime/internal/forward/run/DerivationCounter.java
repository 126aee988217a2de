package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.UndoLog;
import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Exhausted;
import org.jspecify.annotations.Nullable;

/**
 * Books derivations against the rows that they conclude. A conclusion is an entry, followed in a
 * ranked relation by the highest rank among its recursive premises.
 */
public final class DerivationCounter {
  /** The longest run of conclusions for one group that room is made for at once. */
  private static final int LOOKAHEAD = 4096;

  private static final int FEWEST_TO_JUDGE = 256;
  private static final int FEWEST_TO_RECYCLE = 1024;

  public final Delta delta;

  /** The new rows; not kept if nothing will ask for them. */
  public final Rows born;

  /** The rows that died in this step and hold again; only of a ranked relation. */
  public final Rows revived;

  private final UndoLog log;

  /** How many more rows hold, since it was last added to the relation's size. */
  public int growth;

  private final Table table;
  private final boolean ranked;
  private final boolean logsBorn;
  private final int step;

  /** How many derivations have been added, and how many of them made a row hold. */
  private long booked;

  private long news;

  private @Nullable Prefetcher fetcher;

  /** An array that {@link #born} had, for it to use again. */
  private int[] spare = Rows.NOTHING;

  /** The rows before these positions have been through a round. */
  public int bornSeen;

  public int revivedSeen;
  public int lostSeen;

  /** Whether it is on the list of relations that have rows for the next round. */
  public boolean listed;

  /** A ledger that writes to the delta, or to lists of its own if it is one thread's of several. */
  public DerivationCounter(Delta delta, boolean shared) {
    this.delta = delta;
    this.table = delta.relation.table;
    this.ranked = delta.relation.shape.upkeep == Shape.RANKED;
    this.logsBorn = ranked || !delta.fresh;
    this.born = shared ? new Rows(delta.born.width) : delta.born;
    this.log = shared ? new UndoLog(delta.log) : delta.log;
    this.revived = new Rows(born.width);
    this.step = born.width + (ranked ? 1 : 0);
  }

  /** Takes over what another thread has booked. */
  public void absorb(DerivationCounter other) {
    log.absorb(other.log);
    born.take(other.born);
    revived.take(other.revived);
    growth += other.growth;
    other.growth = 0;
    updateSize();
  }

  /** How many new and returned rows have not been through a round. */
  public int unseen() {
    return (born.end - bornSeen + revived.end - revivedSeen) / born.width;
  }

  public void markSeen() {
    if (delta.fresh && (born.end > FEWEST_TO_RECYCLE || Tuning.current().eager)) {
      // The coming round reads this array, and has no more use for the last one's.
      int[] read = born.words;
      born.words = spare;
      born.end = 0;
      spare = read;
    }
    bornSeen = born.end;
    revivedSeen = revived.end;
  }

  /** The entries of those rows, in the order of their groups' ids. They count as seen. */
  public int[] takeInGroupOrder() {
    Rows rows = born;
    if (bornSeen > 0 || revivedSeen < revived.end) {
      rows = new Rows(born.width);
      rows.addAll(born, bornSeen);
      rows.addAll(revived, revivedSeen);
    }
    int[] sorted = Sorter.byGroup(rows, table);
    markSeen();
    return sorted;
  }

  public void updateSize() {
    delta.relation.size += growth;
    growth = 0;
  }

  /**
   * Adds derivations.
   *
   * @param rank what a row that did not hold gets
   * @param floor the least that any of these derivations' highest recursive premises can rank
   * @param cold whether the rows concerned may be out of the cache
   */
  public void gain(int[] conclusions, int from, int to, int rank, int floor, boolean cold) {
    for (int at = from; at < to; ) {
      int end = nextBlock(conclusions, at, to, cold);
      int before = growth;
      gainBlock(conclusions, at, end, to, rank, floor);
      news += growth - before;
      booked += (end - at) / step;
      at = end;
    }
  }

  /** Where a block of conclusions ends. Its rows are fetched if they may be out of the cache. */
  public int nextBlock(int[] conclusions, int from, int to, boolean cold) {
    if (!cold || !Prefetcher.pays(delta.relation.size, to - from >= 3 * step)) {
      return (int) Math.min(to, from + (long) Table.BLOCK * step);
    }
    if (fetcher == null) {
      fetcher = new Prefetcher();
    }
    return fetcher.rows(table, conclusions, from, to, step);
  }

  private void gainBlock(int[] conclusions, int from, int to, int limit, int rank, int floor) {
    Table table = this.table;
    // A number, as a branch that one relation never takes would be compiled again for the next.
    int supports = step - born.width;
    int key = 0;
    int id = -1;
    int[] group = conclusions;
    for (int at = from; at < to; at += step) {
      if (id < 0 || conclusions[at] != key) {
        key = conclusions[at];
        id = table.claim(key);
        group = table.groupAt(id);
      }
      int row = table.findEntry(group, conclusions, at);
      if (row < 0) {
        if (logsBorn) {
          born.add(conclusions, at);
        }
        if (table.isFull(group)) {
          group = table.grow(id, group, expected(conclusions, at, limit));
          row = -1;
        }
        int state = table.append(group, conclusions, at, row) + table.rowWidth;
        group[state] = rank;
        group[state + RowState.TOTAL] = 1;
        group[state + RowState.TOTAL + supports] = 1;
        growth++;
      } else {
        int state = row + table.rowWidth;
        if (group[state] < delta.stepStart) {
          gainOlder(key, group, row, rank);
        }
        if (++group[state + RowState.TOTAL] == 0) {
          throw Exhausted.tooManyDerivations();
        }
        group[state + RowState.TOTAL + supports] +=
            supports
                & ((Math.max(floor, conclusions[at + step - 1]) - RowState.rank(group[state]))
                    >>> 31);
      }
    }
  }

  private void gainOlder(int key, int[] group, int row, int rank) {
    log.note(key, group, row);
    if (!RowState.holds(group[row + table.rowWidth])) {
      revive(key, group, row, rank);
    }
  }

  /** Makes a dead row hold again, above every row that its derivations use. */
  private void revive(int key, int[] group, int row, int rank) {
    int state = row + table.rowWidth;
    if (ranked) {
      revived.add(key, group, row);
      group[state + RowState.SUPPORT] = group[state + RowState.TOTAL];
    }
    group[state] = RowState.TOUCHED | rank;
    growth++;
  }

  /** How many new rows for this key seem to be coming, going by how many have been new so far. */
  private int expected(int[] conclusions, int at, int to) {
    int count = Rows.run(conclusions, at, (int) Math.min(to, at + (long) LOOKAHEAD * step), step);
    return booked < FEWEST_TO_JUDGE
        ? Math.min(count, table.rowWidth == 0 ? 1 : 8)
        : (int) ((count * news + booked - 1) / booked);
  }

  /** Takes derivations away. */
  void lose(int[] conclusions, int from, int to) {
    for (int at = from, fetched = from; at < to; at += step) {
      fetched = at < fetched ? fetched : nextBlock(conclusions, at, to, true);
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
    int[] group = table.group(conclusions[at]);
    int row = table.findEntry(group, conclusions, at);
    int state = row + table.rowWidth;
    if (row < 0 || group[state + RowState.TOTAL] == 0) {
      throw new IllegalStateException(
          "it gave another result for the same arguments; a rule's Java code must be a pure function");
    }
    log.note(conclusions[at], group, row);
    group[state + RowState.TOTAL]--;
    if (!ranked) {
      if (group[state + RowState.TOTAL] == 0) {
        delta.lose(conclusions[at], group, row);
        group[state] |= RowState.DEAD;
        growth--;
      }
    } else if (premise < RowState.rank(group[state]) && --group[state + RowState.SUPPORT] == 0) {
      delta.lose(conclusions[at], group, row);
    }
    return row;
  }

  /** Sets a flag in the states of some of the lost rows. */
  public void mark(int from, int to, int flag) {
    Rows lost = delta.lost;
    for (int at = from, i = from / lost.width; at < to; at += lost.width, i++) {
      table.group(lost.words[at])[delta.lostAt.words[i] + table.rowWidth] |= flag;
    }
  }

  /** Brings back the dead rows that still have derivations, all of them from surviving rows. */
  public void reviveDerivable(int rank) {
    Rows lost = delta.lost;
    for (int at = 0, i = 0; at < lost.end; at += lost.width, i++) {
      int[] group = table.group(lost.words[at]);
      int row = delta.lostAt.words[i];
      if (group[row + table.rowWidth + RowState.TOTAL] != 0
          && !RowState.holds(group[row + table.rowWidth])) {
        revive(lost.words[at], group, row, rank);
      }
    }
  }
}
