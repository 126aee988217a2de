package dev.hornbeam.runtime.internal.persistent;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map that is copied in constant time. Copies share their nodes, and each copies those on
 * the path to its first change. It is an AVL tree.
 *
 * @param <V> the type of the values
 */
public final class SortedTree<V> {
  private final Comparator<Object> order;
  private @Nullable Node<V> root;

  /** Marks the nodes that no copy has, which may be changed in place. */
  private Object mark = new Object();

  private static final class Node<V> {
    final Object mark;
    final Object key;
    V value;
    @Nullable Node<V> left;
    @Nullable Node<V> right;
    int height = 1;

    Node(Object mark, Object key, V value) {
      this.mark = mark;
      this.key = key;
      this.value = value;
    }
  }

  public SortedTree(Comparator<Object> order) {
    this.order = order;
  }

  public SortedTree<V> copy() {
    SortedTree<V> copy = new SortedTree<>(order);
    copy.root = root;
    mark = new Object();
    return copy;
  }

  public @Nullable V get(Object key) {
    Node<V> node = root;
    for (int side; node != null && (side = order.compare(key, node.key)) != 0; ) {
      node = side < 0 ? node.left : node.right;
    }
    return node == null ? null : node.value;
  }

  public void put(Object key, V value) {
    root = put(root, key, value);
  }

  public void remove(Object key) {
    root = remove(root, key);
  }

  /** The value of the first key, or null if there is none. */
  public @Nullable V first() {
    Node<V> node = root;
    while (node != null && node.left != null) {
      node = node.left;
    }
    return node == null ? null : node.value;
  }

  private Node<V> put(@Nullable Node<V> node, Object key, V value) {
    if (node == null) {
      return new Node<>(mark, key, value);
    }
    int side = order.compare(key, node.key);
    Node<V> own = own(node);
    if (side < 0) {
      own.left = put(own.left, key, value);
    } else if (side > 0) {
      own.right = put(own.right, key, value);
    } else {
      own.value = value;
    }
    return balanced(own);
  }

  private @Nullable Node<V> remove(@Nullable Node<V> node, Object key) {
    if (node == null) {
      return null;
    }
    int side = order.compare(key, node.key);
    if (side == 0) {
      return node.right == null ? node.left : joined(node.left, node.right);
    }
    Node<V> own = own(node);
    if (side < 0) {
      own.left = remove(own.left, key);
    } else {
      own.right = remove(own.right, key);
    }
    return balanced(own);
  }

  /** Joins two siblings under the least node of the right one. */
  private Node<V> joined(@Nullable Node<V> left, Node<V> right) {
    Node<V> least = right;
    while (least.left != null) {
      least = least.left;
    }
    Node<V> top = new Node<>(mark, least.key, least.value);
    top.left = left;
    top.right = withoutLeast(right);
    return balanced(top);
  }

  private @Nullable Node<V> withoutLeast(Node<V> node) {
    if (node.left == null) {
      return node.right;
    }
    Node<V> own = own(node);
    own.left = withoutLeast(node.left);
    return balanced(own);
  }

  private Node<V> own(Node<V> node) {
    if (mark.equals(node.mark)) {
      return node;
    }
    Node<V> copy = new Node<>(mark, node.key, node.value);
    copy.left = node.left;
    copy.right = node.right;
    copy.height = node.height;
    return copy;
  }

  private Node<V> balanced(Node<V> own) {
    if (own.left != null && lean(own) < -1) {
      own.left = lean(own.left) > 0 ? raiseRight(own(own.left)) : own.left;
      return raiseLeft(own);
    } else if (own.right != null && lean(own) > 1) {
      own.right = lean(own.right) < 0 ? raiseLeft(own(own.right)) : own.right;
      return raiseRight(own);
    }
    return measured(own);
  }

  private Node<V> raiseLeft(Node<V> own) {
    Node<V> top = own(Objects.requireNonNull(own.left));
    own.left = top.right;
    top.right = measured(own);
    return measured(top);
  }

  private Node<V> raiseRight(Node<V> own) {
    Node<V> top = own(Objects.requireNonNull(own.right));
    own.right = top.left;
    top.left = measured(own);
    return measured(top);
  }

  private Node<V> measured(Node<V> own) {
    own.height = 1 + Math.max(height(own.left), height(own.right));
    return own;
  }

  private static int lean(Node<?> node) {
    return height(node.right) - height(node.left);
  }

  private static int height(@Nullable Node<?> node) {
    return node == null ? 0 : node.height;
  }
}
