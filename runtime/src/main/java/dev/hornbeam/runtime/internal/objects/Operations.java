package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.value.Answers;
import dev.hornbeam.runtime.internal.value.NullOperand;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What rules and queries do with objects, beyond joining the hidden relations. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public abstract class Operations extends Domain {
  protected Operations() {}

  private ObjectGraph graph(Reader reader) {
    return new ObjectGraph(this, reader);
  }

  /** A query's argument as the rules know it. */
  public final @Nullable Object parameter(Reader reader, @Nullable Object value) {
    return new Identities(graph(reader), Identities.Origin.PARAMETER, reader).toRules(value);
  }

  /** The value of a static field as the rules know it. */
  public final @Nullable Object constant(Reader reader, @Nullable Object value) {
    return new Identities(graph(reader), Identities.Origin.CONSTANT, reader).toRules(value);
  }

  /** The result of Java code that was given no object, as the rules know it. */
  public final @Nullable Object result(Reader reader, @Nullable Object value) {
    return new Identities(graph(reader), Identities.Origin.REPEATED_RESULT, reader).toRules(value);
  }

  /** Puts the application's objects into a query's answers. */
  public final void answer(Reader reader, Answers<?> answers) {
    answers.convert(graph(reader)::toJava);
  }

  /** The objects in a value, at any depth of records and collections. */
  public final Set<Ref> objects(Reader reader, @Nullable Object value) {
    return Conversion.refsIn(this, value);
  }

  /**
   * Starts a call of Java code.
   *
   * @param nodes those of the objects in the arguments: each is a node, a set of them or null
   */
  public final Memo memo(
      Reader reader, int call, @Nullable Object[] nodes, @Nullable Object[] arguments) {
    List<Node> all = new ArrayList<>();
    for (Object each : nodes) {
      for (Object node : each instanceof Set<?> several ? several : Collections.singleton(each)) {
        if (node != null) {
          all.add((Node) node);
        }
      }
    }
    return new Memo(graph(reader), reader, call, all, arguments);
  }

  /**
   * Whether a value is null or of a type.
   *
   * @param nodes those of the objects in the value
   */
  public final boolean isA(Reader reader, Set<?> nodes, @Nullable Object value, Class<?> type) {
    Kind kind = kindOf(nodes, value);
    return kind != null ? kind.isSubtypeOf(type) : value == null || type.isInstance(value);
  }

  /** Whether {@link #property} can read a value. */
  public final boolean has(Reader reader, Set<?> nodes, @Nullable Object value, String accessor) {
    Kind kind = kindOf(nodes, value);
    return kind != null && kind.position(accessor) >= 0;
  }

  private @Nullable Kind kindOf(Set<?> nodes, @Nullable Object value) {
    if (value instanceof Ref ref) {
      return nodes.isEmpty() ? ref.kind : ((Node) nodes.iterator().next()).kind();
    }
    return value == null ? null : kindOf(value);
  }

  /** A component of a shadow, or a property of an object that the engine may or may not follow. */
  public final @Nullable Object property(
      Reader reader, Set<?> nodes, @Nullable Object object, String name) throws Exception {
    Object target = NullOperand.unless(object);
    if (!(target instanceof Ref ref)) {
      Kind record = Objects.requireNonNull(kindOf(target));
      return read(record.id, record.position(name), target);
    }
    if (!nodes.isEmpty()) {
      Node node = (Node) nodes.iterator().next();
      return node.values[node.kind().position(name)];
    } else if (ref.form == Ref.Form.VALUE) {
      return ref.parts[ref.kind.position(name)];
    }
    ObjectGraph graph = graph(reader);
    // An object that comes or goes is also tried without its node, and is then in no match.
    Reading fallback = NullOperand.unless(graph.fallback(ref));
    Object instance = graph.instance(ref);
    Reading reading = reader.isWriting() ? fallback : forQuery(reader, fallback, name, instance);
    int position = reading.kind.position(name);
    synchronized (reading) {
      if (reading.values[position] == Property.Unread.VALUE) {
        try {
          reading.values[position] =
              property(
                  reading.kind,
                  position,
                  loaded(instance),
                  new Identities(
                          graph,
                          reader.isWriting()
                              ? Identities.Origin.RESULT
                              : Identities.Origin.PARAMETER,
                          reader)
                      .conversion());
        } catch (Unreadable failure) {
          throw failure.in(graph.spell(ref));
        }
      }
      return reading.values[position];
    }
  }

  /**
   * The reading in which a query finds or keeps a property. The objects that a query comes upon are
   * forgotten when it ends, so it keeps them in a copy: a later call could not follow their refs.
   */
  private static Reading forQuery(Reader reader, Reading fallback, String name, Object instance) {
    int position = fallback.kind.position(name);
    synchronized (fallback) {
      if (!fallback.kind.properties().get(position).is(Property.OBJECTS)
          || fallback.values[position] != Property.Unread.VALUE) {
        return fallback;
      }
    }
    return (Reading)
        Identities.ownReadings(reader)
            .computeIfAbsent(
                Ref.ofInstance(fallback.kind, instance),
                absent -> Reading.postponed(fallback.kind, instance));
  }
}
