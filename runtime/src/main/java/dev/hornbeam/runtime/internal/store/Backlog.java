package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * A forest with the changes that it has yet to take in. The writer only notes them, since sorting
 * may run the application's code, which it must not wait for while it writes. Versions share a
 * backlog, and so share the work of whichever reads it first.
 */
final class Backlog {
  /** How many rows the forest will have, if they all belong in it. */
  final long rows;

  /** The last change, until the forest has it. */
  private volatile @Nullable Change last;

  private volatile @Nullable Forest forest;

  /** Rows that come or go after those of an earlier backlog, and how many wait in all. */
  private static final class Change {
    final Backlog earlier;
    final Rows rows;
    final boolean adds;
    final long waiting;

    Change(Backlog earlier, Rows rows, boolean adds, long waiting) {
      this.earlier = earlier;
      this.rows = rows;
      this.adds = adds;
      this.waiting = waiting;
    }
  }

  /** A forest that is up to date with so many rows. */
  Backlog(Forest forest, long rows) {
    this.forest = forest;
    this.rows = rows;
  }

  /**
   * A forest whose rows have yet to be sorted. They do not count as waiting, since they all hold.
   */
  Backlog(Rows all) {
    this.last = new Change(new Backlog(Forest.EMPTY, 0), all, true, 0);
    this.rows = all.count();
  }

  Backlog(Backlog earlier, Rows changed, boolean adds) {
    this.last = new Change(earlier, changed, adds, earlier.waiting() + changed.count());
    this.rows = earlier.rows + (adds ? changed.count() : -changed.count());
  }

  /** How many rows have yet to come or go. */
  long waiting() {
    Change change = last;
    return change == null ? 0 : change.waiting;
  }

  /** The forest with all the changes, or null if its rows must be sorted anew. */
  @Nullable Forest forest(Order order, Store store) {
    Forest known = forest;
    return known != null ? known : catchUp(order, store);
  }

  private @Nullable Forest catchUp(Order order, Store store) {
    Deque<Backlog> behind = new ArrayDeque<>();
    Backlog next = this;
    for (Change change; (change = next.last) != null; next = change.earlier) {
      behind.push(next);
    }
    Forest known = next.forest;
    while (known != null && (next = behind.poll()) != null) {
      Change change = next.last;
      // Another thread may have been here meanwhile.
      known =
          change == null
              ? next.forest
              : change.adds
                  ? order.with(known, change.rows, store)
                  : order.without(known, change.rows, store);
      if (known != null) {
        next.forest = known;
        next.last = null;
      }
    }
    return known;
  }
}
