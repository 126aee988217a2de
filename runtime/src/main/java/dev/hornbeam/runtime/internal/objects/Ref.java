package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.store.Housekeeping;
import dev.hornbeam.runtime.internal.value.Equality;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What stands for an object in rows. It never calls the object, so any thread may compare it. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Ref implements Housekeeping.SweptKey {
  enum Form {
    /** The parts are the key's values. */
    KEY,
    /** The parts are all the properties. */
    VALUE,
    /**
     * The one part is the instance. It is held weakly, so that an unswept symbol keeps no object
     * alive.
     */
    INSTANCE,
    /** A stated record, whose parts are its components with the ids of the objects in them. */
    RECORD
  }

  final Form form;

  /** The object's class as it was first seen. That of an object with a key may change. */
  final Kind kind;

  final @Nullable Object[] parts;
  private final int hash;

  /** Where to turn if the engine has no reading: the object came from Java code or from a query. */
  volatile @Nullable Reading fallback;

  private Ref(Form form, Kind kind, @Nullable Object[] parts, int hash) {
    this.form = form;
    this.kind = kind;
    this.parts = parts;
    this.hash = hash;
  }

  static Ref of(Form form, Kind kind, @Nullable Object[] parts) {
    return new Ref(form, kind, parts, 31 * Arrays.hashCode(parts) + space(form, kind));
  }

  static Ref ofInstance(Kind kind, Object instance) {
    return new Ref(
        Form.INSTANCE,
        kind,
        new Object[] {Domain.isInstance(instance) ? new WeakReference<>(instance) : instance},
        System.identityHashCode(instance));
  }

  private static int space(Form form, Kind kind) {
    return form == Form.KEY ? kind.keySpace : kind.id;
  }

  private @Nullable Object instance() {
    return parts[0] instanceof WeakReference<?> weak ? weak.get() : parts[0];
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The instance is the identity.
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Ref that) || hash != that.hash || form != that.form) {
      return false;
    }
    if (form == Form.INSTANCE) {
      Object instance = instance();
      return instance != null && instance == that.instance();
    }
    if (space(form, kind) != space(form, that.kind) || parts.length != that.parts.length) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] != that.parts[i]
          && !Equality.sameStored(parts[i], that.parts[i], kind.domain.records())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    if (form == Form.INSTANCE) {
      return kind.type().getSimpleName();
    }
    @Nullable Object[] values = parts;
    if (form == Form.KEY) {
      values = new Object[kind.properties().size()];
      for (int i = 0, next = 0; i < values.length; i++) {
        values[i] =
            kind.properties().get(i).is(Property.KEY) ? parts[next++] : Property.Unread.VALUE;
      }
    }
    return FactText.of(kind.describe(values, 0));
  }
}
