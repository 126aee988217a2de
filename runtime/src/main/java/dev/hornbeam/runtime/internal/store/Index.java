package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** A copy of a relation's columns, grouped by another key. */
public class Index {
  public final Table table;

  final Layout layout;

  /** The entry being added or removed, in this index's layout. */
  final int[] entry;

  private final int[] sources;
  private @Nullable Prefetcher fetcher;
  private int[] keys = Rows.NOTHING;

  Index(Shape.IndexShape shape) {
    this.layout = shape.layout;
    this.sources = shape.sources;
    this.entry = new int[layout.width];
    this.table = new Table(layout.width - 1, 0, false);
  }

  /** Adds entries of the relation. */
  final void addAll(Rows rows) {
    addAll(rows.words, 0, rows.end, rows.width);
  }

  /** Adds the entries in a range of words. */
  public final void addAll(int[] entries, int from, int to, int width) {

    for (int at = from, end; at < to; at = end) {
      end = (int) Math.min(to, at + (long) Table.BLOCK * width);
      if (table.isWorthFetching(end - at > 8 * width)) {
        fetch(entries, at, end, width);
      }
      addBlock(entries, at, end, width);
    }
  }

  private void addBlock(int[] entries, int from, int to, int width) {
    for (int at = from; at < to; at += width) {
      convert(entries, at);
      addEntry();
    }
  }

  private void fetch(int[] entries, int from, int to, int width) {
    if (fetcher == null) {
      fetcher = new Prefetcher();
      keys = new int[Table.BLOCK];
    }
    int count = 0;
    for (int at = from; at < to; at += width) {
      convert(entries, at);
      keys[count++] = entry[0];
    }
    fetcher.ends(table, keys, count);
  }

  /** Writes the relation's own entries for a block of a group's rows; returns where they end. */
  public final int originals(int key, int[] group, int from, Layout original, int[] entries) {
    int at = 0;
    int end = Math.min(Table.end(group), from + Table.BLOCK * table.stride);
    for (int row = from; row < end; row += table.stride, at += original.width) {
      for (int i = 0; i < sources.length; i++) {
        entries[at + sources[i]] = i == 0 ? key : group[row + i - 1];
      }
      original.setKey(entries, at);
    }
    return at;
  }

  final void remove(int[] entries, int at) {
    convert(entries, at);
    removeEntry();
  }

  void addEntry() {
    table.add(entry, 0);
  }

  void removeEntry() {
    table.remove(entry, 0);
  }

  private void convert(int[] entries, int at) {
    for (int i = 0; i < entry.length; i++) {
      entry[i] = entries[at + sources[i]];
    }
    layout.setKey(entry, 0);
  }
}
