package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hidden relation of two references, by the first. */
final class Pairs<K, V> {
  private final Store store;
  final int relation;

  Pairs(Store store, int relation) {
    this.store = store;
    this.relation = relation;
  }

  @Nullable V first(K key) {
    Iterator<V> values = values(key);
    return values.hasNext() ? values.next() : null;
  }

  List<V> all(K key) {
    List<V> all = new ArrayList<>();
    values(key).forEachRemaining(all::add);
    return all;
  }

  /** The values of a key, for as long as the relation does not change. */
  Iterator<V> values(K key) {
    Table table = store.relation(relation).table;
    int[] group = table.group(store.symbols.find(key));
    return new Iterator<>() {
      private int row = Table.FIRST;

      @Override
      public boolean hasNext() {
        while (row < Table.end(group) && !RowState.holds(group[row + table.rowWidth])) {
          row += table.stride;
        }
        return row < Table.end(group);
      }

      @Override
      @SuppressWarnings("unchecked") // Only values of that type are written.
      public V next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        row += table.stride;
        return (V) Objects.requireNonNull(store.symbols.value(group[row - table.stride]));
      }
    };
  }
}
