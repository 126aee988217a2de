package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.rules.Aggregation;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Accumulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Brings aggregates up to date with their bags, one changed key at a time. A small group is reduced
 * afresh. A large one keeps an accumulator from its first change on, so later ones cost their own
 * size; as that is only a cache, it may be dropped whenever its state is in doubt.
 */
final class Aggregator {
  private static final int SMALL_GROUP = 16;

  private final Store store;
  private final int smallGroup;
  private final Map<Aggregation, Map<Layout.Key, Accumulator>> caches = new HashMap<>();

  /** What the open transaction did to the caches. */
  private final List<Edit> edits = new ArrayList<>();

  private int stepBegin;

  /** So many of a value were added to an accumulator; none when it was made. */
  private record Edit(
      Map<Layout.Key, Accumulator> cache,
      Layout.Key key,
      Accumulator accumulator,
      @Nullable Object value,
      long times) {}

  Aggregator(Store store, Tuning tuning) {
    this.store = store;
    this.smallGroup = tuning.eager ? 1 : SMALL_GROUP;
  }

  /**
   * Updates the result relation.
   *
   * @param gained receives the entries that an aggregate with a default now has, defaults included
   * @param lost receives those that it had
   */
  void update(Aggregation aggregation, Delta bag, Rows gained, Rows lost) {
    if (bag.fresh) {
      reduceAll(aggregation, bag.relation, gained, lost);
      return;
    }
    Map<Layout.Key, Accumulator> cache = caches.get(aggregation);
    if (cache == null) {
      cache = new HashMap<>();
      caches.put(aggregation, cache);
    }
    Map<Layout.Key, int[]> changed = new LinkedHashMap<>();
    Rows born = bag.born;
    for (int at = 0; at < born.end; at += born.width) {
      note(aggregation, cache, changed, born.words, at, 0);
    }
    Rows touched = bag.log.rows;
    for (int at = 0; at < touched.end; at += touched.width) {
      note(
          aggregation,
          cache,
          changed,
          touched.words,
          at,
          touched.words[at + born.width + RowState.TOTAL]);
    }
    for (Map.Entry<Layout.Key, int[]> group : changed.entrySet()) {
      Accumulator accumulator = cache.isEmpty() ? null : cache.get(group.getKey());
      if (accumulator == null) {
        accumulator = reduce(aggregation, bag.relation, cache, group.getKey(), group.getValue());
      } else if (accumulator.matches() == 0) {
        cache.remove(group.getKey());
      }
      replace(aggregation, group.getValue(), accumulator, gained, lost);
    }
  }

  /** Reduces each key of a bag that was empty, and so has no accumulators. */
  private void reduceAll(Aggregation aggregation, Relation bag, Rows gained, Rows lost) {
    Table table = bag.table;
    int[] @Nullable [] groups = table.groups();
    int[] entry = new int[table.rowWidth + 1];
    // Keys of several words may share a group. This has the first row of each.
    Rows firsts = new Rows(1);
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      firsts.end = 0;
      for (int row = Table.FIRST; group != null && row < Table.end(group); row += table.stride) {
        Rows.copy(group, row - 1, entry, 0, entry.length);
        entry[0] = Table.keyOf(table.keys(), id);
        int seen = 0;
        while (seen < firsts.end
            && !bag.shape.layout.sameKey(entry, 0, group, firsts.words[seen])) {
          seen++;
        }
        if (seen == firsts.end) {
          firsts.add(row);
          replace(aggregation, entry, accumulate(aggregation, bag, entry, false), gained, lost);
        }
      }
    }
  }

  private void note(
      Aggregation aggregation,
      Map<Layout.Key, Accumulator> cache,
      Map<Layout.Key, int[]> changed,
      int[] entries,
      int at,
      int totalBefore) {
    Table table = store.relation(aggregation.bag.id).table;
    int[] group = table.group(entries[at]);
    int row = table.findEntry(group, entries, at);
    long times = total(table, group, row) - Integer.toUnsignedLong(totalBefore);
    if (times == 0) {
      return;
    }
    Layout.Key key = aggregation.bag.layout.key(entries, at);
    if (!changed.containsKey(key)) {
      changed.put(key, Arrays.copyOfRange(entries, at, at + aggregation.bag.layout.width));
    }
    Accumulator accumulator = cache.isEmpty() ? null : cache.get(key);
    if (accumulator != null) {
      Object value = valueOf(aggregation, group, row);
      edits.add(new Edit(cache, key, accumulator, value, times));
      accumulator.add(value, times);
    }
  }

  private Accumulator reduce(
      Aggregation aggregation,
      Relation bag,
      Map<Layout.Key, Accumulator> cache,
      Layout.Key key,
      int[] entry) {
    boolean kept = Table.count(bag.table.group(entry[0]), bag.table.stride) > smallGroup;
    Accumulator accumulator = accumulate(aggregation, bag, entry, kept);
    if (kept && accumulator.matches() > 0) {
      edits.add(new Edit(cache, key, accumulator, null, 0));
      cache.put(key, accumulator);
    }
    return accumulator;
  }

  private Accumulator accumulate(
      Aggregation aggregation, Relation bag, int[] entry, boolean retractable) {
    Table table = bag.table;
    int[] group = table.group(entry[0]);
    Accumulator accumulator = aggregation.function.start(retractable, store.symbols.access);
    for (int row = Table.FIRST;
        (row = bag.nextWithKey(entry, 0, group, row)) >= 0;
        row += table.stride) {
      accumulator.add(valueOf(aggregation, group, row), total(table, group, row));
    }
    return accumulator;
  }

  private static long total(Table table, int[] group, int row) {
    return Integer.toUnsignedLong(group[row + table.rowWidth + RowState.TOTAL]);
  }

  private @Nullable Object valueOf(Aggregation aggregation, int[] group, int row) {
    Layout layout = aggregation.bag.layout;
    int column = aggregation.column;
    return column == layout.columns()
        ? null
        : Words.read(layout.coding(column), group, row - 1 + layout.offset(column), store.symbols);
  }

  private void replace(
      Aggregation aggregation, int[] bagEntry, Accumulator accumulator, Rows gained, Rows lost) {
    // The key columns lie alike in both layouts, so the bag's entry is most of the result's.
    int[] none =
        aggregation.defaulted
            ? entry(
                aggregation,
                bagEntry,
                aggregation.function.start(false, store.symbols.access).result())
            : null;
    int[] now =
        accumulator.matches() == 0 ? none : entry(aggregation, bagEntry, accumulator.result());
    Relation relation = store.relation(aggregation.result.id);
    int[] group = relation.table.group(bagEntry[0]);
    int row = relation.nextWithKey(bagEntry, 0, group, Table.FIRST);
    int[] old = row < 0 ? none : relation.entry(bagEntry[0], group, row);
    if (Arrays.equals(old, now)) {
      return;
    }
    Delta delta = store.change(aggregation.result.id);
    if (old != null && row >= 0) {
      delta.remove(old, 0);
    }
    if (now != null && !Arrays.equals(now, none)) {
      delta.add(now, 0);
    }
    if (aggregation.defaulted && old != null && now != null) {
      lost.add(old, 0);
      gained.add(now, 0);
    }
  }

  private int @Nullable [] entry(Aggregation aggregation, int[] bagEntry, @Nullable Object result) {
    if (result == null) {
      return null;
    }
    Layout layout = aggregation.result.layout;
    int[] entry = Arrays.copyOf(bagEntry, layout.width);
    Words.write(
        layout.coding(aggregation.column),
        result,
        entry,
        layout.offset(aggregation.column),
        store.symbols.interning);
    return entry;
  }

  void finishStep() {
    stepBegin = edits.size();
  }

  /** Drops the accumulators that a failed step had begun to change. */
  void abandonStep() {
    while (edits.size() > stepBegin) {
      Edit edit = edits.remove(edits.size() - 1);
      edit.cache.remove(edit.key);
    }
  }

  /** Ends the transaction, taking back what its steps did unless it commits. */
  void end(boolean commits) {
    for (int i = edits.size() - 1; i >= 0 && !commits; i--) {
      Edit edit = edits.get(i);
      if (edit.times == 0) {
        edit.cache.remove(edit.key);
      } else {
        edit.accumulator.add(edit.value, -edit.times);
      }
    }
    edits.clear();
    stepBegin = 0;
  }
}
