package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The objects that an engine knows, and which of them reach which. This only reads. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class ObjectGraph {
  private static final String NO_INSTANCE = "The engine has the properties of ";

  final Domain domain;
  final Store store;

  /** By id, each node. By a ref that nodes share, the one of them that was read last. */
  final Pairs<Ref, Node> nodes;

  /** By id, the ids of the nodes whose readings hold it. */
  final Pairs<Ref, Ref> parents;

  /** By a shared ref, the ids of the nodes that have it. */
  final Pairs<Ref, Ref> holders;

  /** The same for the nodes that are stated. */
  final Pairs<Ref, Ref> statedHolders;

  /** By instance, the key under which it was read, to find it after that has changed. */
  final Pairs<Ref, Ref> keys;

  /**
   * The nodes that the open transaction has replaced, whose objects listeners are yet to be given.
   */
  private final Map<Ref, Node> departed;

  /** Whoever runs a rule or a query, if it is for them. */
  private @Nullable Reader reader;

  public ObjectGraph(Domain domain, Store store) {
    this(domain, store, Map.of());
  }

  ObjectGraph(Domain domain, Reader reader) {
    this(domain, reader.store);
    this.reader = reader;
  }

  ObjectGraph(Domain domain, Store store, Map<Ref, Node> departed) {
    this.domain = domain;
    this.store = store;
    this.departed = departed;
    nodes = new Pairs<>(store, domain.graph[0]);
    parents = new Pairs<>(store, domain.graph[1]);
    holders = new Pairs<>(store, domain.graph[2]);
    statedHolders = new Pairs<>(store, domain.graph[3]);
    keys = new Pairs<>(store, domain.graph[4]);
  }

  @Nullable Node node(Ref name) {
    return nodes.first(name);
  }

  Node require(Ref id) {
    return Objects.requireNonNull(node(id));
  }

  /** The stated nodes that rules know by a ref. */
  List<Node> stated(Ref ref) {
    if (ref.form == Ref.Form.VALUE) {
      return statedHolders.all(ref).stream().map(this::require).toList();
    }
    Node node = node(ref);
    return node != null && node.isStated ? List.of(node) : List.of();
  }

  /** The reading that some copy of a ref carries, of an object that the engine does not follow. */
  @Nullable Reading fallback(Ref ref) {
    if (reader != null
        && reader.unknownObjects != null
        && reader.unknownObjects.get(ref) instanceof Reading own) {
      return own;
    }
    return sharedFallback(ref);
  }

  /** The fallback that every call sees, whatever equal object the current query was given. */
  @Nullable Reading sharedFallback(Ref ref) {
    int symbol = store.symbols.find(ref);
    Reading stored =
        symbol != Symbols.MISSING && store.symbols.value(symbol) instanceof Ref copy
            ? copy.fallback
            : null;
    return stored != null ? stored : ref.fallback;
  }

  /** The instance that was last read, if there is one. */
  @Nullable Object findInstance(Ref ref) {
    Node former = departed.get(ref);
    Node node = former == null ? node(ref) : former.orLater(node(ref));
    if (node != null && node.reading.instance != null) {
      return node.reading.instance;
    }
    Reading fallback = fallback(ref);
    return fallback == null ? null : fallback.instance;
  }

  Object instance(Ref ref) {
    Object instance = findInstance(ref);
    if (instance == null) {
      throw Refusals.query(
          NO_INSTANCE
              + spell(ref)
              + " but not the object, since it was restored or stated as an EntityFact; upsert or refresh the object first, or ask for its key or properties");
    }
    return instance;
  }

  /** Whether something was thrown for want of an instance. */
  public static boolean isLackOfInstance(@Nullable Throwable thrown) {
    return thrown != null && String.valueOf(thrown.getMessage()).startsWith(NO_INSTANCE);
  }

  /** A value of the rules as the application knows it. */
  public @Nullable Object toJava(@Nullable Object value) {
    return Conversion.toJava(domain, ref -> instance((Ref) ref)).of(value);
  }

  /**
   * The same, with an {@link EntityFact} for each object that has no instance, and for a record
   * that holds one.
   */
  @Nullable Object describe(@Nullable Object value) {
    BiFunction<Kind, @Nullable Object[], Object> records =
        (kind, parts) ->
            lacksInstance(Arrays.asList(parts))
                ? kind.describe(parts, 0)
                : domain.record(kind.id, parts);
    return new Conversion(
            domain,
            records,
            ref -> Objects.requireNonNullElseGet(findInstance((Ref) ref), () -> label((Ref) ref)))
        .of(value);
  }

  private static boolean lacksInstance(@Nullable Object described) {
    return described instanceof EntityFact
        || (described instanceof Collection<?> items
            && items.stream().anyMatch(ObjectGraph::lacksInstance))
        || (described instanceof Map<?, ?> map
            && (lacksInstance(map.keySet()) || lacksInstance(map.values())))
        || (described instanceof Optional<?> optional && lacksInstance(optional.orElse(null)));
  }

  /**
   * A value of the rules as text. It calls no object, whose {@code toString} might load or loop.
   */
  public String spell(@Nullable Object value) {
    return FactText.of(value, this::label);
  }

  /** What is printed for a part of a value. */
  public @Nullable Object label(@Nullable Object part) {
    return part instanceof Ref ref ? label(ref) : part;
  }

  /** An object's key, or without one its properties that are no objects. */
  private EntityFact label(Ref ref) {
    Node node = node(ref);
    if (ref.form == Ref.Form.KEY) {
      Iterator<@Nullable Object> key = Arrays.asList(ref.parts).iterator();
      Kind kind = node == null ? ref.kind : node.kind();
      return kind.describe(
          kind.properties().stream()
              .map(property -> property.is(Property.KEY) ? key.next() : Property.Unread.VALUE)
              .toArray(),
          0);
    }
    @Nullable Object[] values =
        ref.form == Ref.Form.VALUE
            ? ref.parts.clone()
            : node == null ? new Object[0] : node.values.clone();
    for (int i = 0; i < values.length; i++) {
      if (ref.kind.properties().get(i).is(Property.OBJECTS)) {
        values[i] = Property.Unread.VALUE;
      }
    }
    return ref.kind.describe(values, 0);
  }
}
