package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.persistent.SortedTree;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * An index that also sorts by one column, for range tests. Rows that agree in the key and tie in
 * that column are one group, under a number that a tree gives. Nulls and NaNs are in no range.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class OrderedIndex extends Index {
  private final SortedTree<Integer> numbers;
  private int nextNumber;

  /** Returns a plain index, so that the verifier does not load this class for its caller. */
  static Index of(Shape.IndexShape shape, Table table) {
    return new OrderedIndex(shape, table, new SortedTree<>(Values::compare), 0);
  }

  private OrderedIndex(
      Shape.IndexShape shape, Table table, SortedTree<Integer> numbers, int nextNumber) {
    super(shape, table);
    this.numbers = numbers;
    this.nextNumber = nextNumber;
  }

  @Override
  Index copy(Ownership owner) {
    return new OrderedIndex(shape, new Table(table, owner), numbers.copy(), nextNumber);
  }

  /** The numbers of the table's groups that have this key and a whole number in this range. */
  public Iterable<Integer> between(int key, long low, long high) {
    return between(key, Long.valueOf(low), Long.valueOf(high));
  }

  /** The same for any other type. Both ends are included, and null is no end. */
  public Iterable<Integer> between(int key, @Nullable Object low, @Nullable Object high) {
    return () -> numbers.between(key, sortable(low), sortable(high));
  }

  @Override
  void addEntry(Symbols symbols) {
    Object value = sortKey(symbols);
    if (value == null) {
      return;
    }
    Integer number = numbers.get(entry[0], value);
    if (number == null) {
      // A number may still be in use once the counter has wrapped round.
      do {
        number = nextNumber++;
      } while (table.has(number));
      numbers.put(entry[0], value, number);
    }
    entry[0] = number;
    super.addEntry(symbols);
  }

  @Override
  void removeEntry(Symbols symbols) {
    int key = entry[0];
    Object value = sortKey(symbols);
    Integer number = value == null ? null : numbers.get(key, value);
    if (value != null && number != null) {
      entry[0] = number;
      super.removeEntry(symbols);
      if (!table.has(number)) {
        numbers.remove(key, value);
      }
    }
  }

  private @Nullable Object sortKey(Symbols symbols) {
    Object value = refinement(symbols);
    return "BSI".indexOf(shape.layout.coding(shape.column)) >= 0 && value instanceof Number number
        ? Long.valueOf(number.longValue())
        : sortable(value);
  }

  /** Java's {@code <} ties 0.0 with -0.0, which adding 0.0 makes the tree do too. */
  private static @Nullable Object sortable(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isNaN(number) ? null : Double.valueOf(number + 0.0);
    }
    return value;
  }
}
