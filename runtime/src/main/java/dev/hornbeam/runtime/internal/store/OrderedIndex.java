package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.persistent.PersistentMap;
import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A relation's rows in sorted trees, for comparisons and computed keys. Only a key that has been
 * searched has a {@link Forest}, so the many keys with few rows cost nothing. Like any index, it
 * has the rows that a step removes until the step ends.
 */
public final class OrderedIndex {
  private static final int MOST_HINTS = 1024;

  private final Order order;

  /** By key, its {@link Backlog}. The map is immutable, so a reader may add to it beside others. */
  private volatile PersistentMap forests;

  private long rows;

  /** The entries that a step is taking out. */
  private @Nullable Rows leaving;

  private volatile @Nullable StepForests step;

  /** The forests as they were before the step added rows, if it has. */
  private @Nullable PersistentMap beforeStep;

  /** The keys that copies of this index have had to sort, so that later copies need not. */
  private final List<Layout.Key> hints;

  private final boolean isCopy;

  public OrderedIndex(Order order) {
    this.order = order;
    this.forests = new PersistentMap();
    this.hints = new ArrayList<>();
    this.isCopy = false;
  }

  /** An index of the same rows, which shares their memory. */
  OrderedIndex(OrderedIndex original) {
    this.order = original.order;
    this.forests = original.forests;
    this.rows = original.rows;
    this.hints = original.hints;
    this.isCopy = true;
  }

  /** A key's forest, which has at least the rows in a view. */
  public Forest forest(Relation relation, Layout.Key key, View view, Store store) {
    Delta delta = relation.delta;
    if (delta == null || !order.is(Order.EXACT) || !relation.isSealed()) {
      return forest(relation, key, store);
    } else if (view.isOld()) {
      return step(relation, store).before(key);
    }
    return delta.lost.isEmpty() ? forest(relation, key, store) : step(relation, store).after(key);
  }

  /** The rows that hold, given in any order, with those of each large key in the index's. */
  public Rows sorted(Relation relation, Rows all, Store store) {
    Rows sorted = new Rows(all.width);
    sorted.reserve(all.end);
    for (Map.Entry<Layout.Key, Rows> part : order.byKey(all.words, 0, all.end).entrySet()) {
      Layout.Key key = part.getKey();
      Forest forest =
          order.isLarge(relation, key, store)
              ? forest(relation, key, View.CURRENT, store)
              : Forest.EMPTY;
      if (forest.size() == part.getValue().count()) {
        forest.addEntriesTo(sorted);
      } else {
        sorted.addAll(part.getValue(), 0);
      }
    }
    return sorted;
  }

  /** What the current step has done to the relation. */
  public StepForests step(Relation relation, Store store) {
    StepForests known = step;
    if (known == null) {
      known = new StepForests(this, order, relation, store);
      step = known;
    }
    return known;
  }

  Forest forest(Relation relation, Layout.Key key, Store store) {
    Forest forest = caughtUp(forests, key, store);
    return forest != null ? forest : build(relation, key, store);
  }

  private @Nullable Forest caughtUp(PersistentMap all, Layout.Key key, Store store) {
    try {
      return all.get(key) instanceof Backlog backlog ? backlog.forest(order, store) : null;
    } catch (RuntimeException failure) {
      // A row that cannot be compared may have gone since. If not, sorting anew fails too.
      return null;
    }
  }

  private Forest build(Relation relation, Layout.Key key, Store store) {
    Rows all = order.rows(relation, key, store);
    Forest forest = order.with(Forest.EMPTY, all, store);
    put(key, new Backlog(forest, all.count()));
    synchronized (hints) {
      if (isCopy && hints.size() < MOST_HINTS) {
        hints.add(key);
      }
    }
    return forest;
  }

  private synchronized void put(Layout.Key key, @Nullable Backlog backlog) {
    rows +=
        (backlog == null ? 0 : backlog.rows)
            - (forests.get(key) instanceof Backlog old ? old.rows : 0);
    forests = backlog == null ? forests.without(key) : forests.with(key, backlog);
  }

  /**
   * Takes on the keys that its copies have had to sort, so that the next copies share that work.
   */
  void addHinted(Relation relation, Store store) {
    List<Layout.Key> keys;
    synchronized (hints) {
      keys = List.copyOf(hints);
      hints.clear();
    }
    for (Layout.Key key : keys) {
      if (forests.get(key) == null && order.isLarge(relation, key, store)) {
        put(key, new Backlog(order.rows(relation, key, store)));
      }
    }
  }

  /** A key's forest without the rows that the step has added, if it had one. */
  @Nullable Forest beforeAdding(Layout.Key key, Store store) {
    return beforeStep == null ? null : caughtUp(beforeStep, key, store);
  }

  void addAll(int[] entries, int from, int to) {
    PersistentMap before = beforeStep;
    settle();
    beforeStep = before != null ? before : forests;
    note(entries, from, to, true);
  }

  /** Takes an entry out, by the next {@link #settle}. */
  void remove(int[] entries, int at, int width) {
    if (!forests.isEmpty()) {
      leaving = leaving == null ? new Rows(width) : leaving;
      leaving.add(entries, at);
    }
  }

  /** Finishes the removals, and forgets the step. */
  void settle() {
    Rows gone = leaving;
    leaving = null;
    beforeStep = null;
    if (gone != null) {
      note(gone.words, 0, gone.end, false);
    }
    step = null;
  }

  private void note(int[] entries, int from, int to, boolean adds) {
    if (from == to || forests.isEmpty()) {
      return;
    }
    for (Map.Entry<Layout.Key, Rows> part : order.byKey(entries, from, to).entrySet()) {
      if (forests.get(part.getKey()) instanceof Backlog earlier) {
        StepForests known = adds ? null : step;
        Forest after = known == null ? null : known.knownWithout(part.getKey(), part.getValue());
        Backlog backlog =
            after == null
                ? new Backlog(earlier, part.getValue(), adds)
                : new Backlog(after, earlier.rows - part.getValue().count());
        // Beyond this, sorting anew costs about as much as catching up.
        put(
            part.getKey(),
            backlog.rows <= 0 || backlog.waiting() > Order.FEW_ROWS + backlog.rows / 4
                ? null
                : backlog);
      }
    }
  }

  /** Drops the forests that are behind, whose backlogs may have symbols that are being freed. */
  void dropBacklogs() {
    for (Object key : forests.keys()) {
      if (forests.get(key) instanceof Backlog backlog && backlog.waiting() > 0) {
        put((Layout.Key) key, null);
      }
    }
  }

  /** An estimate of the memory that its trees take. */
  long bytes() {
    return Math.max(0, rows) * order.axes.bytesPerRow();
  }
}
