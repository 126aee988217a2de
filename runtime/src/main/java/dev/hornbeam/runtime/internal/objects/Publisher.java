package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.store.Encoder;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rows that follow from nodes: those of the graph, of the paths and of the stated facts.
 */
final class Publisher {
  /** Whether a stated fact has come or gone since this was last cleared. */
  boolean changedFacts;

  /** The ids that have lost a parent or are no longer stated, and so may be reached no more. */
  List<Ref> orphans = new ArrayList<>();

  /** The shared refs that have lost a holder, which may have been the one that rules see. */
  List<Ref> deserted = new ArrayList<>();

  /** The nodes that the open transaction has made or replaced. */
  List<Node> touched = new ArrayList<>();

  private final ObjectGraph graph;
  private final Store store;
  private final Ownership owner;
  private final Readings.Writer writer;

  Publisher(ObjectGraph graph, Readings.Writer writer, Ownership owner) {
    this.owner = owner;
    this.graph = graph;
    this.store = graph.store;
    this.writer = writer;
  }

  /** Starts new lists, since a large transaction leaves large ones. */
  void forget() {
    orphans = new ArrayList<>();
    deserted = new ArrayList<>();
    touched = new ArrayList<>();
  }

  /** Takes a node's stated facts away, ahead of its replacement, so that their keys are free. */
  void withdraw(Node node) {
    if (node.isStated && node.isShared()) {
      write(graph.statedHolders.relation, false, node.ref, node.id);
    }
    if (node.isStated && (!node.isShared() || graph.statedHolders.first(node.ref) == null)) {
      for (Kind.Extent extent : node.kind().extents) {
        changedFacts |=
            write(
                extent.mapping().relation, false, extent.mapping().row(node, extent.properties()));
      }
    }
  }

  /**
   * Puts one node in the place of another, which has been {@link #withdraw withdrawn}. Either may
   * be absent.
   */
  @SuppressWarnings("ReferenceEquality") // A reading is kept as the same object.
  void replace(Ref id, @Nullable Node old, @Nullable Node node) {
    point(id, old, node);
    if (old != null) {
      touched.add(old);
      if (old.isStated && (node == null || !node.isStated)) {
        orphans.add(id);
      }
    }
    if (node != null) {
      touched.add(node);
      if (node.reading.stamp == 0) {
        node.reading.stamp = owner.stamp();
      }
    }
    if (old == null || node == null || old.reading != node.reading) {
      link(id, old, node);
    }
    publishPaths(
        old == null || old.isShared() ? null : old, node == null || node.isShared() ? null : node);
    if (old != null && old.isShared() && !old.kind().isRecord()) {
      write(graph.holders.relation, false, old.ref, id);
      deserted.add(old.ref);
    }
    if (node != null && node.isShared() && !node.kind().isRecord()) {
      write(graph.holders.relation, true, node.ref, id);
      Node seen = graph.node(node.ref);
      if (seen == null || node.reading.instance != null) {
        represent(node.ref, seen, node);
      }
    }
    if (node != null && node.isStated) {
      if (node.isShared()) {
        write(graph.statedHolders.relation, true, node.ref, id);
      }
      for (Kind.Extent extent : node.kind().extents) {
        changedFacts |=
            write(extent.mapping().relation, true, extent.mapping().row(node, extent.properties()));
      }
    }
  }

  void unstate(Node node) {
    withdraw(node);
    replace(node.id, node, node.stated(false));
  }

  /**
   * Lets rules see another holder of a shared ref, or none, if the one that they see has left it.
   */
  @SuppressWarnings("ReferenceEquality") // Nodes have no other equality.
  void mend(Ref shared) {
    Node seen = graph.node(shared);
    if (seen != null && graph.node(seen.id) != seen) {
      Ref holder = graph.holders.first(shared);
      represent(shared, seen, holder == null ? null : graph.require(holder));
    }
  }

  private void represent(Ref shared, @Nullable Node old, @Nullable Node node) {
    point(shared, old, node);
    publishPaths(old, node);
  }

  private void point(Ref name, @Nullable Node old, @Nullable Node node) {
    if (old != null) {
      write(graph.nodes.relation, false, name, old);
    }
    if (node != null) {
      write(graph.nodes.relation, true, name, node);
    }
  }

  private void link(Ref id, @Nullable Node old, @Nullable Node node) {
    Set<Ref> before = old == null ? Set.of() : old.reading.children;
    Set<Ref> after = node == null ? Set.of() : node.reading.children;
    for (Ref child : before) {
      if (!after.contains(child)) {
        write(graph.parents.relation, false, child, id);
        orphans.add(child);
      }
    }
    for (Ref child : after) {
      if (!before.contains(child)) {
        write(graph.parents.relation, true, child, id);
      }
    }
    if (id.form == Ref.Form.KEY) {
      noteKey(old, false);
      noteKey(node, true);
    }
  }

  private void noteKey(@Nullable Node node, boolean adds) {
    if (node != null && node.reading.instance != null) {
      write(
          graph.keys.relation,
          adds,
          Ref.ofInstance(node.kind(), graph.domain.unproxy(node.reading.instance, false)),
          node.id);
    }
  }

  /**
   * A row that both nodes have is left alone, so a change costs only the properties that differ.
   */
  private void publishPaths(@Nullable Node old, @Nullable Node node) {
    boolean isSameKind = old != null && node != null && old.kind().equals(node.kind());
    for (Node side : new Node[] {old, node}) {
      for (Kind.Path path : side == null ? List.<Kind.Path>of() : side.kind().paths) {
        if (!isSameKind || !graph.domain.areEqual(valueOf(old, path), valueOf(node, path))) {
          write(
              path.relation(),
              Objects.equals(side, node),
              Objects.requireNonNull(side).ref,
              valueOf(side, path));
        }
      }
    }
  }

  private static @Nullable Object valueOf(@Nullable Node node, Kind.Path path) {
    return path.property() < 0
        ? (Object) true
        : Objects.requireNonNull(node).values[path.property()];
  }

  /** The stated fact that has the key of a record's row and is another, or null. */
  @Nullable Ref rival(Node record) {
    Kind.Extent extent = record.kind().extents.get(0);
    if (!extent.mapping().hasKey) {
      return null;
    }
    Relation relation = store.relation(extent.mapping().relation);
    int[] entry = entry(relation, record.values, store.symbols.looking);
    int[] holder = relation.withKeyOf(entry, 0);
    return holder == null || Arrays.equals(holder, entry)
        ? null
        : extent.mapping().refOf(relation.shape.layout.read(holder, 0, store.symbols));
  }

  private boolean write(int relation, boolean adds, @Nullable Object... row) {
    return writer.write(
        relation,
        entry(
            store.relation(relation), row, adds ? store.symbols.interning : store.symbols.looking),
        0,
        adds);
  }

  private static int[] entry(Relation relation, @Nullable Object[] row, Encoder symbols) {
    int[] entry = new int[relation.shape.layout.width];
    relation.shape.layout.write(row, entry, symbols);
    return entry;
  }
}
