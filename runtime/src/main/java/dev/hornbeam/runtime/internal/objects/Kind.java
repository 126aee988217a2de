package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.EntityFact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class whose objects are read, or a record that holds such objects. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Kind {
  /** What tells two objects apart. */
  public enum Identity {
    KEY,
    /** The class overrides {@code equals}: two that read the same are the same. */
    READING,
    INSTANCE,
    /** It is a record, and so no object itself. Rules work on a shadow of it. */
    RECORD
  }

  /** A hidden relation of each object with one property, or with true if that is -1. */
  record Path(int relation, int property) {}

  /** A predicate that stated objects are facts of, with the property in each column. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Extent(Mapping mapping, int[] properties) {}

  final Domain domain;
  final int id;
  final Identity identity;
  final List<Path> paths = new ArrayList<>();
  final List<Extent> extents = new ArrayList<>();

  /** The kind among whose objects a key is unique. */
  final int keySpace;

  /** Whether Java code receives its objects, and so may read more than their properties. */
  boolean isSeenByJava;

  private final Class<?> type;
  private final List<Property> properties = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  Kind(Domain domain, int id, Class<?> type, Identity identity, int keySpace) {
    this.domain = domain;
    this.id = id;
    this.type = type;
    this.identity = identity;
    this.keySpace = keySpace;
  }

  /** Declares the next property, which has no flags. */
  public Kind property(String name, String accessor) {
    return property(name, accessor, 0);
  }

  /** Declares the next property. */
  public Kind property(String name, String accessor, int flags) {
    positions.put(name, properties.size());
    positions.put(accessor, properties.size());
    properties.add(new Property(name, accessor, flags));
    return this;
  }

  public Kind seenByJava() {
    isSeenByJava = true;
    return this;
  }

  public Class<?> type() {
    return type;
  }

  public List<Property> properties() {
    return Collections.unmodifiableList(properties);
  }

  public boolean isRecord() {
    return identity == Identity.RECORD;
  }

  /** Whether every property helps to tell which object it is. */
  public boolean isKnownByReading() {
    return identity == Identity.READING;
  }

  /** An object's properties as they are now, with null for one that is not read. */
  public @Nullable Object[] valuesOf(Object instance) {
    Conversion same = Conversion.toJava(domain, object -> object);
    @Nullable Object[] values = new Object[properties.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        Object value = domain.property(this, i, instance, same);
        values[i] = value == Property.Unread.VALUE ? null : value;
      }
    } catch (Unreadable failure) {
      throw failure.in(type.getSimpleName());
    }
    return values;
  }

  /** The position of the property with a name or an accessor, or -1. */
  int position(String name) {
    return positions.getOrDefault(name, -1);
  }

  /** How many properties its key has. */
  long keySize() {
    return properties.stream().filter(property -> property.is(Property.KEY)).count();
  }

  boolean isSubtypeOf(Class<?> other) {
    return other.isAssignableFrom(type);
  }

  /** Whether rules need nothing of its objects but which they are. */
  boolean needsOnlyKey() {
    return identity == Identity.KEY
        && !isSeenByJava
        && domain.kinds.stream().noneMatch(other -> other.id != id && other.isSubtypeOf(type))
        && properties.stream()
            .allMatch(property -> property.is(Property.KEY) || !property.is(Property.MENTIONED));
  }

  /**
   * The properties that have a value and one of some flags; all with a value if the flags are 0.
   */
  EntityFact describe(@Nullable Object[] values, int flags) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != Property.Unread.VALUE && (flags == 0 || properties.get(i).is(flags))) {
        named.put(properties.get(i).name(), values[i]);
      }
    }
    return new EntityFact(type, named);
  }
}
