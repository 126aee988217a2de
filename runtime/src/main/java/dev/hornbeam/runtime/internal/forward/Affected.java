package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.rules.Correlation;
import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.range.Axes;
import dev.hornbeam.runtime.internal.range.Batch;
import dev.hornbeam.runtime.internal.range.Filter;
import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.range.Node;
import dev.hornbeam.runtime.internal.range.Points;
import dev.hornbeam.runtime.internal.range.Tally;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Order;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.StepForests;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.View;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Accumulator;
import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outer rows of a {@link Correlation} whose outcome a step may have changed. It goes down
 * their tree, and leaves out each box in which that cannot be so.
 *
 * <p>A box's <em>hull</em> is the inner rows that some row in it may match, and its <em>core</em>
 * those that all of them match. So a box is quiet if no changed row is in its hull, or if its core
 * settles the outcome both before the step and after it.
 */
final class Affected {
  private static final Axes COUNTS = new Axes(0, "J", null);
  private static final Rows NONE = new Rows(1);

  private final Correlation correlation;
  private final Matcher matcher;
  private final Store store;
  private final Relation outer;
  private final StepForests inner;
  private final Corner hull;
  private final Corner core;
  private final Rows found;
  private final long most;

  /** The key at hand, and its inner rows that went and came. */
  private Layout.Key key = new Layout.Key(Rows.NOTHING);

  private Forest lost = Forest.EMPTY;
  private Forest gained = Forest.EMPTY;

  /** The tests of inner rows, for one corner of a box of outer rows. */
  private final class Corner extends Filter {
    private Points box = new Batch(COUNTS, 0);
    private int boxLow;
    private int boxHigh;

    Corner() {
      super(correlation.tests, correlation.rising, correlation.falling);
    }

    void set(Points points, int low, int high) {
      box = points;
      boxLow = low;
      boxHigh = high;
    }

    @Override
    protected boolean passes(int test, Points points, int low, int high) throws Exception {
      return correlation.code.compare(
          correlation.number, matcher, test, box, boxLow, boxHigh, points, low, high);
    }

    Tally of(Forest forest) {
      Reduction function = correlation.inner.axes.function;
      return of(forest, (function == null ? Reduction.COUNT : function).startAdditive());
    }

    boolean hasAny(Forest forest) {
      return of(forest, Accumulator.any()).total.matches() > 0;
    }

    private Tally of(Forest forest, Accumulator total) {
      Tally tally = new Tally(forest, correlation.inner.axes, this, total);
      matcher.visit(Math.max(forest.trees(), tally.visited + tally.doubts));
      return tally;
    }
  }

  private Affected(Correlation correlation, Matcher matcher, long most) {
    this.most = most;
    Relation changed = matcher.relation(correlation.innerRelation);
    this.correlation = correlation;
    this.matcher = matcher;
    this.store = matcher.store;
    this.outer = store.relation(correlation.variant.relation);
    this.inner = changed.ordered(correlation.inner).step(changed, store);
    this.hull = new Corner();
    this.core = new Corner();
    this.found = new Rows(outer.shape.layout.width);
  }

  /**
   * The rows to derive from again. Those that the step has added or removed have tasks already.
   *
   * @return null if they are so many that deriving the stratum anew is cheaper
   */
  static @Nullable Rows rows(Correlation correlation, Runner runner) {
    StoredRule rule = correlation.variant.rule;
    Delta changed = runner.store.deltaOf(correlation.innerRelation);
    if (changed == null || !runner.store.hadRows(rule.inputs)) {
      return NONE;
    }
    long most =
        Rebuilding.mostToRevisit(
            rule.stratum, runner.store, runner.store.size(correlation.variant.relation));
    if (changed.lostCount() + (long) changed.gained().count()
        > Math.max(most, changed.relation.size / Rebuilding.REVISITED_SHARE)) {
      return null;
    }
    Matcher.Measurement measurement = runner.matcher.measure();
    runner.journal.owner.latch.release(); // The comparisons may be the application's code.
    try {
      return new Affected(correlation, runner.matcher, most).rows();
    } catch (RuntimeException | StackOverflowError thrown) {
      throw rule.activity.failure(thrown);
    } finally {
      runner.journal.owner.latch.acquire();
      if (measurement != null) {
        measurement.record(rule);
      }
    }
  }

  private @Nullable Rows rows() {
    for (Layout.Key changed : inner.keys()) {
      key = changed;
      lost = inner.lost(key);
      gained = inner.gained(key);
      if (lost.trees() + gained.trees() > 0) {
        searchKey();
      }
      if (found.count() > most) {
        return null;
      }
    }
    return outer.delta == null ? found : outer.seen(found, new View().kept(store.stepStart));
  }

  private void searchKey() {
    Order order = correlation.outer;
    if (!order.isLarge(outer, key, store)) {
      Batch rows = order.measured(order.rows(outer, key, store), store);
      for (int row = 0; row < rows.size; row++) {
        consider(rows, row, rows.isMeasured(row));
      }
      return;
    }
    Forest forest = outer.ordered(order).forest(outer, key, View.CURRENT, store);
    for (int tree = 0; tree < forest.trees(); tree++) {
      search(forest.tree(tree), forest.isMeasured(tree));
    }
  }

  private void search(Node node, boolean isMeasured) {
    if (found.count() > most || (isMeasured && isQuiet(node, node.low, node.high()))) {
      return;
    } else if (!node.isLeaf()) {
      search(node.left(), isMeasured);
      search(node.right(), isMeasured);
      return;
    }
    for (int row = 0; row < node.size; row++) {
      consider(node, row, isMeasured);
    }
  }

  private void consider(Points rows, int row, boolean isMeasured) {
    if (!isMeasured || !isQuiet(rows, row, row)) {
      found.add(rows.entries, row * found.width);
    }
  }

  /** Whether no outer row in a box can have another outcome than it had. */
  private boolean isQuiet(Points box, int low, int high) {
    boolean isRow = low == high;
    hull.set(box, low, high);
    core.set(box, high, low);
    Tally went = hull.of(lost);
    Tally came = hull.of(gained);
    Tally wentForAll = isRow ? went : core.of(lost);
    Tally cameForAll = isRow ? came : core.of(gained);
    if (went.doubts + came.doubts + wentForAll.doubts + cameForAll.doubts > 0) {
      return false;
    } else if (went.atMost() + came.atMost() == 0) {
      return true;
    } else if (!correlation.is(Correlation.EXACT)) {
      return false;
    }
    boolean cancels =
        wentForAll.atMost() == went.atMost()
            && cameForAll.atMost() == came.atMost()
            && went.total.isAsGoodAs(came.total);
    // For one row, asking the other inner rows costs as much as deriving from it.
    return cancels || (!isRow && isSettled(went, came));
  }

  /** Whether the other inner rows decide the outcome, given the changed ones in the hull. */
  private boolean isSettled(Tally went, Tally came) {
    Reduction function = correlation.inner.axes.function;
    if (correlation.is(Correlation.EXISTS)) {
      return core.hasAny(inner.before(key)) && core.hasAny(inner.after(key));
    } else if (function == Reduction.MIN || function == Reduction.MAX) {
      return isBeaten(came.total.result(), inner.before(key), function)
          && isBeaten(went.total.result(), inner.after(key), function);
    }
    return correlation.countTests > 0 && isCountSettled(went.atMost(), came.atMost());
  }

  private boolean isBeaten(@Nullable Object value, Forest rows, Reduction function) {
    if (value == null) {
      return true;
    }
    Object best = core.of(rows).total.result();
    return Values.isBetter(function == Reduction.MIN ? -1 : 1, best, value)
        || Values.areSame(value, best);
  }

  /**
   * Whether the rule rejects every count that the box has had, or only tests them and accepts all.
   */
  private boolean isCountSettled(long went, long came) {
    Batch counts = new Batch(COUNTS, 2);
    counts.numbers[0] = Math.max(0, core.of(inner.after(key)).total.matches() - came);
    counts.numbers[1] = hull.of(inner.after(key)).atMost() + went;
    boolean passes = correlation.is(Correlation.ONLY_TESTED);
    try {
      for (int test = correlation.tests;
          test < correlation.tests + correlation.countTests;
          test++) {
        passes &= core.passes(test, counts, 1, 0);
        if (!hull.passes(test, counts, 0, 1)) {
          return true;
        }
      }
    } catch (Exception failure) {
      return false;
    }
    return passes;
  }
}
