package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tree that has more or fewer rows than another, and shares the rest with it. It keeps
 * trees balanced by joining them, as AVL trees are, so m rows cost m log(n / m) and a load is
 * linear.
 */
final class Trees {
  private final Axes axes;
  private final int leafRows;
  private final Batch sorted;

  /** Prepares to add or remove some sorted rows, in leaves of at most so many. */
  Trees(Batch sorted, int leafRows) {
    this.axes = sorted.axes;
    this.leafRows = leafRows;
    this.sorted = sorted;
  }

  /** A tree with all the rows, or without them. Null is the empty tree. */
  @Nullable Node changed(@Nullable Node tree, boolean adds) {
    return tree != null
        ? changed(tree, 0, sorted.size, adds)
        : adds ? built(sorted, 0, sorted.size) : null;
  }

  private @Nullable Node changed(Node node, int from, int to, boolean adds) {
    if (from == to) {
      return node;
    } else if (node.isLeaf()) {
      Batch rows = merged(node, from, to, adds);
      return rows.size == 0 ? null : built(rows, 0, rows.size);
    }
    int split = firstNotBefore(node.right().first, 0, from, to);
    Node left = changed(node.left(), from, split, adds);
    Node right = changed(node.right(), split, to, adds);
    return left == null ? right : right == null ? left : joined(left, right);
  }

  /** The first of a range of the sorted rows that does not precede a row of a leaf. */
  private int firstNotBefore(Node leaf, int row, int from, int to) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (axes.compare(sorted, middle, leaf, row) < 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private Batch merged(Node leaf, int from, int to, boolean adds) {
    Batch rows = new Batch(axes, leaf.size + (adds ? to - from : 0));
    for (int row = 0; row < leaf.size; row++) {
      int next = firstNotBefore(leaf, row, from, to);
      rows.append(sorted, from, adds ? next - from : 0);
      boolean isAmongThem =
          next < to
              && Rows.same(
                  sorted.entries, next * axes.width, leaf.entries, row * axes.width, axes.width);
      rows.append(leaf, row, isAmongThem ? 0 : 1);
      from = next;
    }
    rows.append(sorted, from, adds ? to - from : 0);
    return rows;
  }

  private Node built(Points rows, int from, int to) {
    if (to - from <= leafRows) {
      return new Node(axes, rows, from, to);
    }
    int middle = (from + to) >>> 1;
    return new Node(axes, built(rows, from, middle), built(rows, middle, to));
  }

  /** Joins two trees of any heights, of which the first has the earlier rows. */
  private Node joined(Node left, Node right) {
    if (left.height > right.height + 1) {
      return rotated(left.left(), joined(left.right(), right));
    } else if (right.height > left.height + 1) {
      return rotated(joined(left, right.left()), right.right());
    }
    return paired(left, right);
  }

  /** The same for heights that differ by two at most. */
  private Node rotated(Node left, Node right) {
    if (left.height > right.height + 1) {
      Node inner = left.right();
      return inner.height <= left.left().height
          ? paired(left.left(), paired(inner, right))
          : paired(paired(left.left(), inner.left()), paired(inner.right(), right));
    } else if (right.height > left.height + 1) {
      Node inner = right.left();
      return inner.height <= right.right().height
          ? paired(paired(left, inner), right.right())
          : paired(paired(left, inner.left()), paired(inner.right(), right.right()));
    }
    return paired(left, right);
  }

  private Node paired(Node left, Node right) {
    if (left.size + right.size > leafRows) {
      return new Node(axes, left, right);
    }
    // So few rows are in leaves, and now share one.
    Batch rows = new Batch(axes, left.size + right.size);
    rows.append(left, 0, left.size);
    rows.append(right, 0, right.size);
    return new Node(axes, rows, 0, rows.size);
  }
}
