package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells which object an instance is, without stating it. */
final class Identities {
  /** Where the instance comes from. */
  enum Origin {
    /** The application asks about it, or withdraws it. */
    QUESTION,
    /** It is a query's argument, whose properties may be read if the engine does not know it. */
    PARAMETER,
    /** Java code returned it, and that result is remembered. */
    RESULT,
    /** Java code returned it and will be called again, so the engine's state must not matter. */
    REPEATED_RESULT,
    /** It is in a static field, which gives the same instance each time. */
    CONSTANT,
    /** It is part of a key. */
    KEY
  }

  /** Leaves the reading of a cycle of objects that are known by their readings. */
  static final class TooHigh extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooHigh() {
      super(null, null, false, false);
    }
  }

  private final ObjectGraph graph;
  private final Domain domain;
  private final Origin origin;

  /** Whoever runs the rule or query; none if no rule will see the refs. */
  private final @Nullable Reader reader;

  private int height;

  Identities(ObjectGraph graph, Origin origin, @Nullable Reader reader) {
    this.graph = graph;
    this.domain = graph.domain;
    this.origin = origin;
    this.reader = reader;
  }

  Conversion conversion() {
    return Conversion.toRules(domain, this::ref);
  }

  /** A value as the rules know it. */
  @Nullable Object toRules(@Nullable Object value) {
    try {
      return conversion().of(value);
    } catch (Unreadable failure) {
      throw failure.in(nameOf(value));
    }
  }

  String nameOf(@Nullable Object value) {
    Kind kind = value == null ? null : domain.kindOf(value);
    return value == null ? "null" : (kind == null ? value.getClass() : kind.type()).getSimpleName();
  }

  /** The key of an object that has one. It loads no proxy. Null if the object has no id yet. */
  @Nullable Ref key(Kind kind, Object source) {
    Conversion parts =
        (origin == Origin.KEY ? this : new Identities(graph, Origin.KEY, null)).conversion();
    List<@Nullable Object> key = new ArrayList<>(1);
    for (int i = 0; i < kind.properties().size(); i++) {
      Property property = kind.properties().get(i);
      if (property.is(Property.KEY)) {
        Object value = domain.property(kind, i, source, parts);
        if (property.is(Property.ID)
            && (value == null
                || (property.is(Property.GENERATED)
                    && value instanceof Number number
                    && number.longValue() == 0))) {
          return null;
        }
        key.add(value);
      }
    }
    return Ref.of(Ref.Form.KEY, kind, key.toArray());
  }

  /** The node of an object, also after its key or its properties have changed. */
  @Nullable Node find(Kind kind, Object instance) {
    Object target = domain.unproxy(instance, false);
    Ref self = Ref.ofInstance(kind, target);
    if (kind.identity != Kind.Identity.KEY) {
      return graph.node(self);
    }
    Ref key = key(kind, target);
    Node node = key == null ? null : graph.node(key);
    Ref former = node == null ? graph.keys.first(self) : null;
    return former == null ? node : graph.node(former);
  }

  Ref ref(Object instance) {
    if (instance instanceof Ref ref) {
      return ref;
    }
    Object target = domain.unproxy(instance, false);
    Kind kind = Objects.requireNonNull(domain.kindOf(target));
    Node node =
        origin == Origin.REPEATED_RESULT || origin == Origin.CONSTANT || origin == Origin.KEY
            ? null
            : find(kind, target);
    if (node != null) {
      return origin == Origin.RESULT ? withFallback(node.ref, target) : node.ref;
    }
    Ref ref;
    if (kind.identity == Kind.Identity.KEY) {
      ref = key(kind, target);
    } else {
      ref =
          kind.identity == Kind.Identity.READING || origin == Origin.REPEATED_RESULT
              ? value(kind, target)
              : null;
    }
    return withFallback(ref != null ? ref : Ref.ofInstance(kind, target), target);
  }

  /** The ref that is an object's present reading, unless that has no end. */
  private @Nullable Ref value(Kind kind, Object source) {
    if (height == Node.TOO_HIGH) {
      throw new TooHigh();
    }
    height++;
    try {
      @Nullable Object[] values = new Object[kind.properties().size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = domain.property(kind, i, source, conversion());
      }
      return Ref.of(Ref.Form.VALUE, kind, values);
    } catch (TooHigh endless) {
      if (height > 1) {
        throw endless;
      }
      return null;
    } finally {
      height--;
    }
  }

  /** The symbols keep the first of equal refs, so that one is given the fallback too. */
  private Ref withFallback(Ref ref, Object instance) {
    if (reader != null
        && (origin == Origin.PARAMETER || (origin == Origin.RESULT && !reader.isWriting()))
        && Domain.isInstance(instance)) {
      // A query must not leave an object's properties behind for the next one.
      ownReadings(reader)
          .putIfAbsent(
              ref, Reading.postponed(Objects.requireNonNull(domain.kindOf(instance)), instance));
    } else if ((reader != null || origin == Origin.QUESTION) && Domain.isInstance(instance)) {
      Reading fallback =
          Objects.requireNonNullElseGet(
              graph.sharedFallback(ref),
              () -> Reading.postponed(Objects.requireNonNull(domain.kindOf(instance)), instance));
      ref.fallback = fallback;
      if (reader != null) {
        int symbol = reader.isWriting() ? reader.intern(ref) : reader.find(ref);
        if (symbol != Symbols.MISSING && reader.value(symbol) instanceof Ref stored) {
          stored.fallback = fallback;
        }
      }
    }
    return ref;
  }

  /** The readings that last as long as one query. */
  static Map<Object, Object> ownReadings(Reader reader) {
    if (reader.unknownObjects == null) {
      reader.unknownObjects = new HashMap<>();
    }
    return reader.unknownObjects;
  }
}
