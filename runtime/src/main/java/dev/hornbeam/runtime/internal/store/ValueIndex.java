package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Equality;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An index that finds the rows whose column is the same by value, as 1.0 and 1.00 are. It groups
 * them by a hash of that value, so a group may also have rows with other values.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class ValueIndex extends Index {
  /** Returns a plain index, so that the verifier does not load this class for its caller. */
  static Index of(Shape.IndexShape shape, Table table) {
    return new ValueIndex(shape, table);
  }

  private ValueIndex(Shape.IndexShape shape, Table table) {
    super(shape, table);
  }

  /** The key of the group for a key and a value. With one value, different keys stay apart. */
  public static int key(int key, @Nullable Object value, Symbols symbols) {
    return Words.mix(key, Objects.hashCode(Equality.valueKey(value, symbols.access)));
  }

  @Override
  Index copy(Ownership owner) {
    return new ValueIndex(shape, new Table(table, owner));
  }

  @Override
  void addEntry(Symbols symbols) {
    entry[0] = key(entry[0], refinement(symbols), symbols);
    super.addEntry(symbols);
  }

  @Override
  void removeEntry(Symbols symbols) {
    entry[0] = key(entry[0], refinement(symbols), symbols);
    super.removeEntry(symbols);
  }
}
