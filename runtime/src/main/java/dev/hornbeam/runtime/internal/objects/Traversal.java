package dev.hornbeam.runtime.internal.objects;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Reads one object or record, and every object that the rules reach from it, breadth first. */
final class Traversal {
  /** An object that is yet to be read, and the property through which it was first reached. */
  private record Visit(Ref id, Object instance, @Nullable Visit parent, String property) {}

  /**
   * By id, in the order in which they were reached. The first instance with an id is the one read.
   */
  final Map<Ref, Reading> readings = new LinkedHashMap<>();

  private final ObjectGraph graph;
  private final Domain domain;
  private final Identities identities;
  private final Object call;
  private final LongSupplier numbers;
  private final Set<Ref> reached = new HashSet<>();
  private final Deque<Visit> waiting = new ArrayDeque<>();

  /**
   * Prepares to read.
   *
   * @param call stands for the engine's call, within which an instance is read only once
   */
  Traversal(ObjectGraph graph, Object call, LongSupplier numbers) {
    this.graph = graph;
    this.domain = graph.domain;
    this.identities = new Identities(graph, Identities.Origin.KEY, null);
    this.call = call;
    this.numbers = numbers;
  }

  /** Reads all, and returns the id of the first. */
  Ref run(Object root) {
    Kind kind = Objects.requireNonNull(domain.kindOf(root));
    String name = kind.type().getSimpleName();
    Ref id = null;
    Visit visit = null;
    try {
      if (kind.isRecord()) {
        Reading reading = read(kind, root, false, null);
        id = Ref.of(Ref.Form.RECORD, kind, reading.values);
        readings.put(id, reading);
      } else {
        id = idOf(root);
        reached.add(id);
        waiting.add(new Visit(id, root, null, ""));
      }
      while ((visit = waiting.poll()) != null) {
        read(visit);
      }
      return id;
    } catch (Unreadable failure) {
      for (; visit != null; visit = visit.parent) {
        failure = visit.property.isEmpty() ? failure : failure.under(visit.property);
      }
      throw failure.in(id == null ? name : id);
    }
  }

  private Ref idOf(Object instance) {
    Object target = domain.unproxy(instance, false);
    Kind kind = Objects.requireNonNull(domain.kindOf(target));
    if (kind.identity != Kind.Identity.KEY) {
      return Ref.ofInstance(kind, target);
    }
    Ref key = identities.key(kind, target);
    if (key == null) {
      throw new Unreadable(
          "",
          "this "
              + kind.type().getSimpleName()
              + " has no @Id yet, so the engine cannot tell which it is; persist it first or assign the id, or put @Key on a property that identifies it",
          null);
    }
    return key;
  }

  private void read(Visit visit) {
    Kind declared = Objects.requireNonNull(domain.kindOf(visit.instance));
    boolean staysUnloaded =
        !visit.property.isEmpty() && domain.isUnloaded(visit.instance) && declared.needsOnlyKey();
    if (staysUnloaded && graph.node(visit.id) != null) {
      return;
    }
    Object target = staysUnloaded ? visit.instance : domain.loaded(visit.instance);
    Kind kind = Objects.requireNonNull(domain.kindOf(target));
    Reading reading = read(kind, target, staysUnloaded, visit);
    if (!staysUnloaded && domain.isUnloaded(target)) {
      try {
        domain.unproxy(target, true);
      } catch (RuntimeException detached) {
        throw Unreadable.thrown(detached);
      }
    }
    // A proxy is given back as it was given, unless it is not of its object's class.
    reading.instance =
        !Domain.isInstance(target)
            ? null
            : kind.type().isInstance(visit.instance) ? visit.instance : target;
    readings.put(visit.id, reading);
  }

  private Reading read(Kind kind, Object source, boolean onlyKey, @Nullable Visit visit) {
    Set<Ref> children = new HashSet<>();
    @Nullable Object[] values = new Object[kind.properties().size()];
    for (int i = 0; i < values.length; i++) {
      Property property = kind.properties().get(i);
      Conversion objects =
          Conversion.toRules(
              domain,
              child -> {
                Ref id = reach(child, visit, property.name());
                children.add(id);
                return id;
              });
      values[i] =
          onlyKey && !property.is(Property.KEY)
              ? Property.Unread.VALUE
              : domain.property(kind, i, source, objects);
    }
    Reading reading = new Reading(kind, null, values, Set.copyOf(children), numbers.getAsLong());
    reading.call = call;
    return reading;
  }

  @SuppressWarnings("ReferenceEquality") // Another instance may have other properties.
  private Ref reach(Object instance, @Nullable Visit parent, String property) {
    Ref id = idOf(instance);
    if (reached.add(id)) {
      Node known = graph.node(id);
      if (known == null
          || !call.equals(known.reading.call)
          || (known.reading.instance != instance && Domain.isInstance(instance))) {
        waiting.add(new Visit(id, instance, parent, property));
      }
    }
    return id;
  }
}
