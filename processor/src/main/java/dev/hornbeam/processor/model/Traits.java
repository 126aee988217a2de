package dev.hornbeam.processor.model;

import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.Set;

/**
 * What an index can do with the values of a program's expressions, by their type.
 *
 * @param ordered the reference types whose values are Comparable with each other
 * @param hashed those whose equal values have equal hash codes
 */
public record Traits(Set<Type> ordered, Set<Type> hashed) {
  public boolean isOrdered(Type type) {
    return type.unboxed() instanceof Primitive
        || type.equals(Declared.STRING)
        || ordered.contains(type);
  }

  public boolean isHashed(Type type) {
    return type.unboxed() instanceof Primitive || hashed.contains(type);
  }
}
