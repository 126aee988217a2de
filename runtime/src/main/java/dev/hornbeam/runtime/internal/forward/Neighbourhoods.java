package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Table;

/**
 * Feeds a large round to its recursion a few neighbouring keys at a time. Data that falls into
 * clusters, as modules or tenants do, is then derived cluster by cluster within the cache, where
 * whole rounds would each sweep all of it. If conclusions turn out to land far from their premises,
 * the rest is released at once.
 *
 * <p>A row that waits has the highest rank there is, which hides it. On release it ranks above
 * every row that its derivations so far have used, so they all support it.
 */
final class Neighbourhoods {
  /** A neighbourhood should derive about so many rows. */
  private static final int ROWS = 1 << 13;

  /** Clusters are believed in while at most one row in so many lands outside its own. */
  private static final int MOST_STRAYS = 8;

  final Ledger ledger;

  /** The waiting entries in the order of their keys. */
  final int[] entries;

  /** The range of them that was released last. */
  int from;

  int to;

  private final int width;
  private int size;
  private long low;
  private long high;
  private long derived;
  private long near;
  private long far;

  /** Makes the rows wait that a ledger has for the next round. */
  Neighbourhoods(Ledger ledger, int firstSize) {
    this.ledger = ledger;
    this.width = ledger.born.width;
    this.size = firstSize;
    this.entries = ledger.takeInGroupOrder();
    setRanks(0, entries.length, RowState.RANK);
  }

  /** Notes where some new entries have landed. */
  void observe(int[] born, int start, int end) {
    for (int at = start; at < end; at += width) {
      far += born[at] < low || born[at] > high ? 1 : 0;
    }
    derived += (end - start) / width;
  }

  /** Whether what is being derived now is likely to be in the cache. */
  boolean isWarm() {
    return high != Long.MAX_VALUE;
  }

  /** Releases the next rows with a rank, unless none are left. */
  boolean release(int rank) {
    near += derived;
    size = derived < ROWS ? Math.min(2 * size, ROWS) : Math.max(1, size * 3 / 4);
    derived = 0;
    from = to;
    if (from == entries.length) {
      return false;
    }
    boolean clustered = far * MOST_STRAYS <= near;
    to = clustered ? (int) Math.min(entries.length, from + (long) size * width) : entries.length;
    long span = (long) entries[to - width] - entries[from] + 1;
    low = entries[from] - span;
    high = clustered ? entries[to - width] + span : Long.MAX_VALUE;
    setRanks(from, to, rank);
    return true;
  }

  private void setRanks(int start, int end, int rank) {
    Table table = ledger.delta.relation.table;
    for (int at = start; at < end; at += width) {
      int[] group = table.group(entries[at]);
      int state = table.findEntry(group, entries, at) + table.rowWidth;
      group[state] = rank;
      group[state + RowState.SUPPORT] = group[state + RowState.TOTAL];
    }
  }
}
