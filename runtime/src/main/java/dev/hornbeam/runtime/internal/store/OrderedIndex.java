package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.value.Values;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An index that also sorts by one column, for range tests. Rows that tie in that column are one
 * group of the table, under a number that a search tree gives. Nulls and NaNs are in no range.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class OrderedIndex extends Index {
  private final int column;
  private final Symbols symbols;
  private final Map<Integer, NavigableMap<Object, Integer>> trees = new HashMap<>();
  private final Deque<Integer> unused = new ArrayDeque<>();
  private int numbers;

  /** Returns a plain index, so that the verifier does not load this class for its caller. */
  static Index of(Shape.IndexShape shape, Symbols symbols) {
    return new OrderedIndex(shape, symbols);
  }

  private OrderedIndex(Shape.IndexShape shape, Symbols symbols) {
    super(shape);
    this.column = shape.orderedColumn;
    this.symbols = symbols;
  }

  /** The numbers of the table's groups that have this key and a whole number in this range. */
  public Collection<Integer> between(int key, long low, long high) {
    return between(key, Long.valueOf(low), Long.valueOf(high));
  }

  /** The same for any other type. Both ends are included, and null is no end. */
  public Collection<Integer> between(int key, @Nullable Object low, @Nullable Object high) {
    NavigableMap<Object, Integer> tree = trees.get(key);
    Object from = sortable(low);
    Object to = sortable(high);
    if (tree == null || (from != null && to != null && Values.compare(from, to) > 0)) {
      return List.of();
    }
    tree = from == null ? tree : tree.tailMap(from, true);
    return (to == null ? tree : tree.headMap(to, true)).values();
  }

  @Override
  void addEntry() {
    Object value = value();
    if (value != null) {
      entry[0] =
          trees
              .computeIfAbsent(entry[0], key -> new TreeMap<>())
              .computeIfAbsent(value, absent -> unused.isEmpty() ? numbers++ : unused.pop());
      super.addEntry();
    }
  }

  @Override
  void removeEntry() {
    int key = entry[0];
    Object value = value();
    NavigableMap<Object, Integer> tree = trees.get(key);
    Integer number = value == null || tree == null ? null : tree.get(value);
    if (tree == null || number == null) {
      return;
    }
    entry[0] = number;
    super.removeEntry();
    if (table.idOf(number) < 0) {
      unused.push(number);
      tree.remove(value);
      if (tree.isEmpty()) {
        trees.remove(key);
      }
    }
  }

  private @Nullable Object value() {
    char coding = layout.coding(column);
    Object value = Words.read(coding, entry, layout.offset(column), symbols);
    return "BSI".indexOf(coding) >= 0 && value instanceof Number number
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
