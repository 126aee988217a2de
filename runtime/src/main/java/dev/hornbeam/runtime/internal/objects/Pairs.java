package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Segment;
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
    Relation rows = store.relation(relation);
    Object group = rows.table.group(store.symbols.find(key));
    return new Iterator<>() {
      private int place = Segment.FIRST;

      @Override
      public boolean hasNext() {
        while (place < Group.end(group) && !RowState.holds(rows.stateAt(group, place))) {
          place += rows.table.stride;
        }
        return place < Group.end(group);
      }

      @Override
      @SuppressWarnings("unchecked") // Only values of that type are written.
      public V next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int symbol = Group.word(group, place, 0);
        place += rows.table.stride;
        return (V) Objects.requireNonNull(store.symbols.value(symbol));
      }
    };
  }
}
