package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.value.Equality;
import dev.hornbeam.runtime.internal.value.Values;
import java.util.Date;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** What generated code needs to compute with the values of a row, without reading other rows. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public class Decoder {
  /** The engine's symbols, or a reader's overlay once it has made a value. */
  public Symbols symbols;

  protected Decoder(Symbols symbols) {
    this.symbols = symbols;
  }

  public final @Nullable Object value(int symbol) {
    return symbols.value(symbol);
  }

  public final int find(@Nullable Object value) {
    return symbols.find(value);
  }

  /** Whether two references would have one symbol. */
  public boolean equal(@Nullable Object left, @Nullable Object right) {
    return Equality.exactly(left, right, symbols.access);
  }

  /** Like {@link #equal}, for values that may not equal their own stored copies. */
  public boolean sameCopy(@Nullable Object left, @Nullable Object right) {
    return Equality.sameCopy(left, right, symbols.access);
  }

  public final boolean sameValue(@Nullable Object left, @Nullable Object right) {
    return Equality.sameValue(left, right, symbols.access);
  }

  /** Whether an Iterable or an array has an {@link #equal} item. */
  public final boolean contains(@Nullable Object source, @Nullable Object element) {
    // Some sets throw on null, a sorted one goes by its comparator, and none tells dates apart.
    if (source instanceof Set<?> set
        && !(source instanceof SortedSet<?>)
        && element != null
        && !(element instanceof Date)) {
      return set.contains(element);
    }
    for (Object item : Values.items(source)) {
      if (equal(item, element)) {
        return true;
      }
    }
    return false;
  }

  /** A hash code that is the same for values that are {@link #equal} or the same by value. */
  public final int hash(@Nullable Object value) {
    return value instanceof String
        ? value.hashCode()
        : Objects.hashCode(Equality.valueKey(value, symbols.access));
  }
}
