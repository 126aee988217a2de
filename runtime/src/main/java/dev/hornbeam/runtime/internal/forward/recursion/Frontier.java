package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the new rows of a relation that was empty to its recursion, lowest group ids first, where
 * whole rounds would each sweep all of it. Data that falls into clusters, as modules or tenants do,
 * is then derived cluster by cluster within the cache. Where later keys depend on earlier ones, a
 * group gets most of its rows at once, and is not copied to grow in every round.
 *
 * <p>The rows that wait are the last of their groups. They have the rank {@link #WAITING}, which
 * hides them. On release a row ranks above every row that its derivations so far have used, so they
 * all support it.
 */
final class Frontier {
  /** The highest rank there is. */
  static final int WAITING = RowState.RANK;

  /** A round within a cluster starts from about so many rows. */
  private static final int WARM_ROWS = 1 << 9;

  /** Any other round is large enough to be sorted and shared. */
  private static final int COLD_ROWS = 1 << 16;

  /** Clusters are believed in while at most one row in so many lands outside its own. */
  private static final int MOST_STRAYS = 8;

  final DerivationCounter ledger;

  /** The entries that were released last. */
  final Rows released;

  private final Table table;
  private final boolean eager;

  /** The ids of the groups that have waiting rows. */
  private final BitSet waiting = new BitSet();

  /** The table's keys when those ids were noted. Ids change only with this array. */
  private int @Nullable [] keys;

  /** No lower id is waiting. */
  private int lowest;

  /** The ids around those that were released last. */
  private long low;

  private long high;
  private long derived;
  private long strays;

  /** Makes the rows wait that a ledger has for the next round. */
  Frontier(DerivationCounter ledger, Tuning tuning) {
    this.ledger = ledger;
    this.table = ledger.delta.relation.table;
    this.released = new Rows(ledger.born.width);
    this.eager = tuning.eager;
    this.keys = table.keys();
    Rows born = ledger.born;
    for (int at = ledger.bornSeen; at < born.end; at += born.width) {
      int id = table.idOf(born.words[at]);
      int[] group = table.groupAt(id);
      group[table.findEntry(group, born.words, at) + table.rowWidth] = WAITING;
      waiting.set(id);
    }
    born.discard();
    ledger.bornSeen = 0;
  }

  /** Whether what is being derived now is likely to be in the cache. */
  boolean isWarm() {
    return strays * MOST_STRAYS <= derived;
  }

  /** Whether so little is left that it is best derived in plain rounds. */
  boolean isSpent() {
    return waiting.isEmpty() && released.count() < (eager ? 2 : WARM_ROWS);
  }

  /** Releases the next rows with a rank, unless none are left. */
  boolean release(int rank) {
    admit(ledger.born);
    released.end = 0;
    long words = (long) released.width * (eager ? 2 : isWarm() ? WARM_ROWS : COLD_ROWS);
    int first = waiting.nextSetBit(lowest);
    for (int id = first; id >= 0 && released.end < words; id = waiting.nextSetBit(id)) {
      release(id, rank);
      waiting.clear(id);
      lowest = id + 1;
    }
    low = 2L * first - lowest;
    high = 2L * lowest - first;
    return !released.isEmpty();
  }

  private void release(int id, int rank) {
    int[] group = table.groupAt(id);
    int from = Table.end(group);
    while (waitsBefore(group, from)) {
      from -= table.stride;
    }
    released.addFrom(Table.keyOf(keys, id), group, from, table.stride);
    for (int state = from + table.rowWidth; state < Table.end(group); state += table.stride) {
      group[state] = rank;
      group[state + RowState.SUPPORT] = group[state + RowState.TOTAL];
    }
  }

  private boolean waitsBefore(int[] group, int position) {
    return position > Table.FIRST && group[position - table.stride + table.rowWidth] == WAITING;
  }

  /** Notes where the last round's rows have landed. */
  private void admit(Rows born) {
    if (table.keys() != keys) {
      renumber();
    }
    for (int at = 0, run; at < born.end; at += run * born.width) {
      run = Rows.run(born.words, at, born.end, born.width);
      int id = table.idOf(born.words[at]);
      waiting.set(id);
      lowest = Math.min(lowest, id);
      strays += id < low || id > high ? run : 0;
    }
    derived += born.count();
    born.end = 0;
  }

  private void renumber() {
    keys = table.keys();
    lowest = 0;
    waiting.clear();
    int[] @Nullable [] groups = table.groups();
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      if (group != null && waitsBefore(group, Table.end(group))) {
        waiting.set(id);
      }
    }
  }
}
