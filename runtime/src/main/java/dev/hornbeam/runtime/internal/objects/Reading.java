package dev.hornbeam.runtime.internal.objects;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties of one object at one moment. */
final class Reading {
  final Kind kind;

  /**
   * By property. An object in one is there as its id, which stays the same when that object
   * changes.
   */
  final @Nullable Object[] values;

  /** The ids of the objects in the values. */
  final Set<Ref> children;

  /** Later readings have higher numbers, in whichever fork they are made. */
  final long number;

  /** The object; none if it was restored, or once nothing can ask for it any more. */
  @Nullable Object instance;

  /** The last call of any engine that read the object and found it so. Only a hint. */
  @Nullable Object call;

  /** The stamp of the writer that first stored it, or 0. */
  long stamp;

  Reading(
      Kind kind,
      @Nullable Object instance,
      @Nullable Object[] values,
      Set<Ref> children,
      long number) {
    this.kind = kind;
    this.instance = instance;
    this.values = values;
    this.children = children;
    this.number = number;
  }

  /**
   * The reading of an object that the engine does not follow. Each property is read when first
   * needed.
   */
  static Reading postponed(Kind kind, Object instance) {
    @Nullable Object[] values = new Object[kind.properties().size()];
    Arrays.fill(values, Property.Unread.VALUE);
    return new Reading(kind, instance, values, Set.of(), 0);
  }
}
