package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An ordered index during a step that has changed its relation: by key, the rows that went and
 * came, and the forests as they were before the step and are after it. Each is made when first
 * asked for.
 */
public final class StepForests {
  private final OrderedIndex index;
  private final Order order;
  private final Relation relation;
  private final Store store;
  private final boolean isDerivedAnew;
  private final Map<Layout.Key, Rows> lost;
  private final Map<Layout.Key, Rows> gained;
  private final Map<Layout.Key, Forest> before = new ConcurrentHashMap<>();
  private final Map<Layout.Key, Forest> after = new ConcurrentHashMap<>();

  StepForests(OrderedIndex index, Order order, Relation relation, Store store) {
    Delta delta = Objects.requireNonNull(relation.delta);
    this.index = index;
    this.order = order;
    this.relation = relation;
    this.store = store;
    this.isDerivedAnew = delta.fresh || delta.former != null;
    this.lost = order.byKey(delta.lost.words, 0, delta.lost.end);
    Rows born = delta.gained();
    this.gained = order.byKey(born.words, 0, born.end);
  }

  /** The keys whose rows have changed. */
  public Set<Layout.Key> keys() {
    Set<Layout.Key> keys = new LinkedHashSet<>(lost.keySet());
    keys.addAll(gained.keySet());
    return keys;
  }

  public Forest lost(Layout.Key key) {
    return forestOf(lost.get(key));
  }

  public Forest gained(Layout.Key key) {
    return forestOf(gained.get(key));
  }

  private Forest forestOf(@Nullable Rows rows) {
    return rows == null ? Forest.EMPTY : order.with(Forest.EMPTY, rows, store);
  }

  public Forest before(Layout.Key key) {
    // A relation that was derived anew has had other rows in its index meanwhile.
    Forest kept = isDerivedAnew ? null : index.beforeAdding(key, store);
    return kept != null ? kept : without(gained.get(key), key, before, true);
  }

  public Forest after(Layout.Key key) {
    return without(lost.get(key), key, after, false);
  }

  /** The forest after the step, if it has been made and these are just the rows that it lacks. */
  @Nullable Forest knownWithout(Layout.Key key, Rows rows) {
    Rows gone = lost.get(key);
    return gone != null && gone.end == rows.end && Rows.same(gone.words, 0, rows.words, 0, rows.end)
        ? after.get(key)
        : null;
  }

  private Forest without(
      @Nullable Rows rows, Layout.Key key, Map<Layout.Key, Forest> known, boolean old) {
    Forest forest = known.get(key);
    if (forest != null) {
      return forest;
    }
    View view = old ? new View().old(store.stepStart) : View.CURRENT;
    if (order.isLarge(relation, key, store)) {
      forest = index.forest(relation, key, store);
      forest = rows == null ? forest : order.without(forest, rows, store);
    }
    forest =
        forest != null ? forest : forestOf(relation.seen(order.rows(relation, key, store), view));
    known.put(key, forest);
    return forest;
  }
}
