package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.value.Accumulator;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the rows of a forest that may pass a filter. The tests of the first axis narrow each
 * tree to a range of positions, by binary search. The others rule out subtrees by their boxes.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public abstract class Walk {
  /** How many rows it has tested, and how many leaves and subtrees it has dealt with as a whole. */
  public int visited;

  private final Forest forest;
  private final Axes axes;
  private final Filter filter;
  private final @Nullable Accumulator total;

  /**
   * The current tree, its positions that are still to come, and the tests that are left for them.
   */
  private int tree = -1;

  private int from;
  private int to;
  private int open;

  /**
   * Prepares a walk.
   *
   * @param total if given, gets the rows that certainly pass, whole subtrees at a time
   */
  protected Walk(Forest forest, Axes axes, Filter filter, @Nullable Accumulator total) {
    this.forest = forest;
    this.axes = axes;
    this.filter = filter;
    this.total = total;
  }

  /** Receives the entry of a row that may pass and is not in the total. Returns false to pause. */
  protected abstract boolean take(int[] entries, int at);

  /** Goes on until the next pause, or the end. */
  protected final void advance() {
    while (!hasEnough()
        && (from >= to || visit(forest.tree(tree), 0, open))
        && tree + 1 < forest.trees()) {
      narrow(forest.tree(++tree));
      if (open == 0 && total != null && axes.function == null && forest.isMeasured(tree)) {
        visited++;
        total.add(null, Math.max(0, to - from));
        from = to;
      }
    }
  }

  private boolean hasEnough() {
    return total != null && total.needsOnlyOne() && total.matches() > 0;
  }

  private void narrow(Node root) {
    filter.thrown = 0;
    open = forest.isMeasured(tree) ? filter.judge(filter.all, root, root.low, root.high()) : 0;
    from = 0;
    to = open == Filter.NONE ? 0 : root.size;
    int sloped = open & (filter.rising | filter.falling) & ~filter.thrown;
    if (total != null && total.needsOnlyOne() && open == sloped && Integer.bitCount(open) == 1) {
      // The test has passed at one end of the axis, where there is a row.
      total.add(null, 1);
      to = 0;
    }
    for (int rest = sloped; rest != 0 && from < to; rest &= rest - 1) {
      int test = Integer.numberOfTrailingZeros(rest);
      boolean rises = (filter.rising & (1 << test)) != 0;
      try {
        int turn = firstWith(rises, test, root);
        from = rises ? Math.max(from, turn) : from;
        to = rises ? to : Math.min(to, turn);
        open &= ~(1 << test);
      } catch (Exception failure) {
        // The test stays open, and the rule meets the exception at its row.
      }
    }
  }

  /** The first position at which a test has an outcome, as it has at the last. */
  private int firstWith(boolean outcome, int test, Node root) throws Exception {
    int start = 0;
    Node node = root;
    for (Node left; (left = node.left) != null; ) {
      if (filter.passes(test, left, left.high(), left.high()) == outcome) {
        node = left;
      } else {
        start += left.size;
        node = node.right();
      }
    }
    int low = 0;
    for (int high = node.size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (filter.passes(test, node, middle, middle) == outcome) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return start + low;
  }

  /** Visits a subtree that starts at a position, and returns false if the walk has paused. */
  private boolean visit(Node node, int start, int tests) {
    int end = start + node.size;
    if (end <= from || start >= to) {
      return true;
    }
    int left = tests == 0 ? 0 : filter.judge(tests, node, node.low, node.high());
    boolean totals = total != null && forest.isMeasured(tree);
    if (left == Filter.NONE) {
      visited += node.left == null ? 1 : 0;
      from = end;
      return true;
    } else if (totals && total != null && left == 0 && from <= start && end <= to) {
      visited++;
      node.addTo(total, axes);
      from = end;
      return !hasEnough();
    } else if (node.left != null) {
      return visit(node.left, start, left) && visit(node.right(), start + node.left.size, left);
    }
    return rows(node, start, left, totals ? total : null);
  }

  private boolean rows(Node leaf, int start, int tests, @Nullable Accumulator sum) {
    int end = Math.min(to, start + leaf.size);
    if (sum != null && tests == 0 && axes.function == null) {
      sum.add(null, end - from);
      from = end;
    }
    while (from < end) {
      int row = from++ - start;
      int doubts = tests == 0 ? 0 : filter.judge(tests, leaf, row, row);
      // A row that is taken is counted where it is read.
      visited += doubts == Filter.NONE || (doubts == 0 && sum != null) ? 1 : 0;
      if (doubts == 0 && sum != null) {
        sum.add(leaf.value(axes, row), 1);
      } else if (doubts != Filter.NONE && !take(leaf.entries, row * axes.width)) {
        return false;
      }
    }
    return !hasEnough();
  }
}
