package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.table.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rows that share a key in an ordered index. It is immutable. Rows whose coordinates are null
 * or NaN on different axes are in different trees, so that within a tree each axis is either in
 * order or constant. Rows whose coordinates could not be computed have a tree too.
 */
public final class Forest {
  public static final Forest EMPTY = new Forest(new int[0], new Node[0]);

  private final int[] blanks;
  private final Node[] trees;

  private Forest(int[] blanks, Node[] trees) {
    this.blanks = blanks;
    this.trees = trees;
  }

  public int trees() {
    return trees.length;
  }

  public Node tree(int number) {
    return trees[number];
  }

  /** Whether a tree's rows have coordinates. */
  public boolean isMeasured(int number) {
    return blanks[number] != Batch.FAILED;
  }

  /** How many rows it has. */
  public int size() {
    int size = 0;
    for (Node tree : trees) {
      size += tree.size;
    }
    return size;
  }

  /** Adds the entries of its rows to a list that has room for them, in order. */
  public void addEntriesTo(Rows rows) {
    for (Node tree : trees) {
      addEntries(tree, rows);
    }
  }

  private static void addEntries(Node node, Rows rows) {
    if (node.isLeaf()) {
      System.arraycopy(node.entries, 0, rows.words, rows.end, node.entries.length);
      rows.end += node.entries.length;
    } else {
      addEntries(node.left(), rows);
      addEntries(node.right(), rows);
    }
  }

  /** A forest with a batch's rows, or without them, in leaves of at most so many. */
  public Forest changed(Batch batch, boolean adds, int leafRows) {
    Forest forest = this;
    int[] done = Rows.NOTHING;
    for (int row = 0; row < batch.size; row++) {
      int kind = batch.blanks[row];
      if (position(done, kind) == done.length) {
        done = Arrays.copyOf(done, done.length + 1);
        done[done.length - 1] = kind;
        int at = position(forest.blanks, kind);
        Node old = at < forest.trees.length ? forest.trees[at] : null;
        forest =
            forest.with(
                at, kind, new Trees(Sorting.sorted(batch, kind), leafRows).changed(old, adds));
      }
    }
    return forest;
  }

  private static int position(int[] kinds, int kind) {
    int at = 0;
    while (at < kinds.length && kinds[at] != kind) {
      at++;
    }
    return at;
  }

  /** Replaces, adds or drops one tree. */
  private Forest with(int at, int kind, @Nullable Node tree) {
    if (tree == null && at == trees.length) {
      return this;
    }
    int count = tree == null ? trees.length - 1 : Math.max(trees.length, at + 1);
    Forest forest = new Forest(Arrays.copyOf(blanks, count), Arrays.copyOf(trees, count));
    if (at < count) {
      forest.blanks[at] = tree == null ? blanks[count] : kind;
      forest.trees[at] = tree == null ? trees[count] : tree;
    }
    return forest;
  }
}
