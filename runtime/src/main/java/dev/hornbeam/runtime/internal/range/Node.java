package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.value.Accumulator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree of sorted rows: a leaf that has a few, or two subtrees. Two further points are
 * its <em>box</em>: the least and the greatest coordinate of its rows on each axis.
 */
public final class Node extends Points {
  /** Both null in a leaf. */
  final @Nullable Node left;

  final @Nullable Node right;

  /** How many rows it has, at any depth. */
  public final int size;

  /** The position of the box's first point, behind the rows of a leaf. */
  public final int low;

  final int height;

  /** The leaf that starts with its first row. */
  final Node first;

  /** The aggregate of its rows, once it has been asked for. */
  private volatile @Nullable Accumulator total;

  /** A leaf with a range of sorted rows. */
  Node(Axes axes, Points rows, int from, int to) {
    super(axes, to - from + 2, to - from);
    left = null;
    right = null;
    size = to - from;
    low = size;
    height = 0;
    first = this;
    set(axes, 0, rows, from, size);
    axes.enclose(this, this, 0, size, true);
  }

  Node(Axes axes, Node left, Node right) {
    super(axes, 2, 0);
    this.left = left;
    this.right = right;
    size = left.size + right.size;
    low = 0;
    height = 1 + Math.max(left.height, right.height);
    first = left.first;
    axes.enclose(this, left, left.low, left.low + 2, true);
    axes.enclose(this, right, right.low, right.low + 2, false);
  }

  /** The position of the box's second point. */
  public int high() {
    return low + 1;
  }

  public boolean isLeaf() {
    return left == null;
  }

  public Node left() {
    return Objects.requireNonNull(left);
  }

  public Node right() {
    return Objects.requireNonNull(right);
  }

  /** Adds all its rows to an aggregate. */
  void addTo(Accumulator accumulator, Axes axes) {
    if (axes.function == null) {
      accumulator.add(null, size);
      return;
    }
    Accumulator known = total;
    if (known == null) {
      known = axes.function.startAdditive();
      for (int row = 0; row < low; row++) {
        known.add(value(axes, row), 1);
      }
      if (!isLeaf()) {
        left().addTo(known, axes);
        right().addTo(known, axes);
      }
      total = known;
    }
    accumulator.addAll(known, 1);
  }
}
