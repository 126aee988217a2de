package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A copy of a relation's columns, grouped by another key. */
public final class Index {
  public final Table table;
  private final Shape.IndexShape shape;

  /** The entry being added or removed, in this index's layout. */
  private final int[] entry;

  private @Nullable Prefetcher prefetcher;
  private int[] keys = Rows.NOTHING;

  Index(Shape.IndexShape shape, Table table) {
    this.shape = shape;
    this.table = table;
    this.entry = new int[shape.layout.width];
  }

  /** An index of the same rows, which shares their memory. */
  Index copy(Ownership owner) {
    return new Index(shape, new Table(table, owner));
  }

  /** Adds the relation's entries in a range of words. */
  void addAll(int[] entries, int from, int to, int width, Store store) {

    for (int at = from, end; at < to; at = end) {
      end = (int) Math.min(to, at + (long) Table.BLOCK * width);
      if (store.tuning.prefetches((to - at) / width / 3, table.groupCount())) {
        if (prefetcher == null) {
          prefetcher = new Prefetcher();
          keys = new int[Table.BLOCK];
        }
        prefetcher.ends(table, keys, findKeys(entries, at, end, width));
      }
      addBlock(entries, at, end, width);
    }
  }

  private int findKeys(int[] entries, int from, int to, int width) {
    int count = 0;
    for (int at = from; at < to; at += width) {
      convert(entries, at);
      keys[count++] = entry[0];
    }
    return count;
  }

  private void addBlock(int[] entries, int from, int to, int width) {
    for (int at = from; at < to; at += width) {
      convert(entries, at);
      table.add(entry, 0);
    }
  }

  void remove(int[] entries, int at) {
    convert(entries, at);
    table.remove(entry, 0);
  }

  private void convert(int[] entries, int at) {
    int[] sources = shape.sources;
    for (int i = 0; i < entry.length; i++) {
      entry[i] = entries[at + sources[i]];
    }
    shape.layout.setKey(entry, 0);
  }
}
