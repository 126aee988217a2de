package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the facts of a predicate become rows, where they are or hold objects. A record's row has its
 * components. The row of a class or an interface has the properties that atoms use, and then the
 * object itself.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Mapping {
  final Domain domain;
  final Class<?> type;
  final String[] columns;

  /** None for a supertype of facts that is no fact type itself. */
  public final @Nullable Kind kind;

  /** The relation of the stated facts, or -1. */
  final int relation;

  final boolean hasKey;

  public Mapping(Domain domain, Class<?> type, int relation, boolean hasKey, String... columns) {
    this.domain = domain;
    this.type = type;
    this.relation = relation;
    this.hasKey = hasKey;
    this.columns = columns;
    this.kind = domain.kinds.stream().filter(each -> each.type() == type).findFirst().orElse(null);
    for (Kind each : domain.kinds) {
      if (relation >= 0 && each.isSubtypeOf(type) && each.isRecord() == type.isRecord()) {
        each.extents.add(new Kind.Extent(this, positions(each)));
      }
    }
  }

  private int[] positions(Kind of) {
    return Arrays.stream(columns).mapToInt(of::position).toArray();
  }

  @Nullable Object[] row(Node node, int[] positions) {
    @Nullable Object[] row = new Object[positions.length + (type.isRecord() ? 0 : 1)];
    Arrays.fill(row, node.ref);
    for (int i = 0; i < positions.length; i++) {
      row[i] = node.values[positions[i]];
    }
    return row;
  }

  /** The row that a fact has if it holds, or null if it is an object that is not stated. */
  public @Nullable Object @Nullable [] row(Object fact, Store store) {
    ObjectGraph graph = new ObjectGraph(domain, store);
    Kind own = Objects.requireNonNull(domain.kindOf(fact));
    if (own.isRecord()) {
      return ref(fact, graph).parts;
    }
    Node node = stated(fact, graph).stream().findFirst().orElse(null);
    if (node == null) {
      return null;
    }
    // As with a record, what agrees only in its @Key is another fact.
    if (own.properties().stream()
        .anyMatch(property -> property.is(Property.KEY) && !property.is(Property.ID))) {
      Conversion objects = new Identities(graph, Identities.Origin.QUESTION, null).conversion();
      try {
        if (!node.agreesWith(
            own,
            IntStream.range(0, own.properties().size())
                .mapToObj(i -> domain.property(own, i, fact, objects))
                .toArray())) {
          return null;
        }
      } catch (Unreadable failure) {
        throw failure.in(graph.spell(node.ref));
      }
    }
    return row(node, positions(node.kind()));
  }

  /** The ref of an object, or that which a record would have as a stated fact. */
  Ref ref(Object fact, ObjectGraph graph) {
    Object known =
        Objects.requireNonNull(
            new Identities(graph, Identities.Origin.QUESTION, null).toRules(fact));
    return known instanceof Ref ref
        ? ref
        : Ref.of(Ref.Form.VALUE, Objects.requireNonNull(kind), domain.components(kind, known));
  }

  /** The stated nodes that are a fact. */
  List<Node> stated(Object fact, ObjectGraph graph) {
    if (fact instanceof EntityFact && kind != null && kind.identity == Kind.Identity.INSTANCE) {
      // It does not say which instance it stands for, so any with its properties will do.
      return allStated(graph).stream()
          .filter(node -> describe(node, kind, graph).equals(fact))
          .limit(1)
          .toList();
    }
    return graph.stated(ref(fact, graph)).stream()
        .filter(node -> node.kind().isSubtypeOf(type))
        .toList();
  }

  List<Node> allStated(ObjectGraph graph) {
    List<Node> nodes = new ArrayList<>();
    Relation rows = graph.store.relation(relation);
    Rows entries = rows.rows();
    for (int at = 0; at < entries.end; at += entries.width) {
      nodes.addAll(
          graph.stated(refOf(rows.shape.layout.read(entries.words, at, graph.store.symbols))));
    }
    return nodes;
  }

  /** The ref of a stated row. */
  Ref refOf(@Nullable Object[] row) {
    return type.isRecord()
        ? Ref.of(Ref.Form.VALUE, Objects.requireNonNull(kind), row)
        : (Ref) self(row);
  }

  /** A row's fact as the rules know it: a ref, a shadow, or a record that holds no object. */
  private Object self(@Nullable Object[] row) {
    return type.isRecord()
        ? domain.shadow(Objects.requireNonNull(kind).id, row)
        : Objects.requireNonNull(row[row.length - 1]);
  }

  public ObjectGraph graph(Store store) {
    return new ObjectGraph(domain, store);
  }

  /** The fact of a row, with the application's objects. */
  public Object fact(@Nullable Object[] row, ObjectGraph graph) {
    return Objects.requireNonNull(graph.toJava(self(row)));
  }

  /** A stated fact: a record, or the properties that an object has as one of this class. */
  public Object statedFact(@Nullable Object[] row, ObjectGraph graph) {
    return type.isRecord()
        ? fact(row, graph)
        : describe(graph.require(refOf(row)), Objects.requireNonNull(kind), graph);
  }

  /** The fact of a row for a proof, which must do without instances if there are none. */
  public Object describe(@Nullable Object[] row, ObjectGraph graph) {
    Node node = self(row) instanceof Ref ref ? graph.node(ref) : null;
    return node != null
        ? describe(node, node.kind(), graph)
        : Objects.requireNonNull(graph.describe(self(row)));
  }

  static EntityFact describe(Node node, Kind as, ObjectGraph graph) {
    return as.describe(
        as.properties().stream()
            .map(
                property -> {
                  int position = node.kind().position(property.name());
                  return position < 0
                      ? Property.Unread.VALUE
                      : graph.describe(node.values[position]);
                })
            .toArray(),
        0);
  }

  public String spell(@Nullable Object[] row, ObjectGraph graph) {
    Node node = self(row) instanceof Ref ref ? graph.node(ref) : null;
    return node != null ? spell(node, graph) : graph.spell(self(row));
  }

  static String spell(Node node, ObjectGraph graph) {
    return graph.spell(
        node.kind().isRecord()
            ? graph.domain.shadow(node.kind().id, node.values)
            : node.kind().describe(node.values, 0));
  }

  /** A fact that the application gave, as text. */
  public String spellFact(Object fact, ObjectGraph graph) {
    return graph.spell(new Identities(graph, Identities.Origin.QUESTION, null).toRules(fact));
  }
}
