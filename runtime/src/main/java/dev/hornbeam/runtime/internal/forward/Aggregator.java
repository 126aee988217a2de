package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.rules.Aggregation;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Accumulator;
import dev.hornbeam.runtime.internal.value.Reduction;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings one aggregate up to date with its bag, key by key. A small group is reduced afresh. A
 * large one keeps an accumulator among the store's notes, so a change to it costs its own size.
 */
final class Aggregator {
  private static final int SMALL_GROUP = 32;

  /** The entries that an aggregate with a default now has, defaults included, and those it had. */
  final Rows gained;

  final Rows lost;

  private final Aggregation aggregation;
  private final Journal journal;
  private final Store store;
  private final Relation bag;

  /** One key that the step has changed. */
  private static final class Change {
    final int[] entry;

    /** A copy of the key's accumulator, or null if it must be reduced afresh. */
    @Nullable Accumulator accumulator;

    Change(int[] entry) {
      this.entry = entry;
    }
  }

  Aggregator(Aggregation aggregation, Journal journal) {
    this.aggregation = aggregation;
    this.journal = journal;
    this.store = journal.store;
    this.bag = store.relation(aggregation.bag.id);
    this.gained = new Rows(aggregation.result.layout.width);
    this.lost = new Rows(gained.width);
  }

  void update() {
    Delta delta = Objects.requireNonNull(bag.delta);
    if (delta.fresh) {
      if (delta.former != null) {
        forget(delta.former);
      }
      reduceAll();
      return;
    }
    Map<Layout.Key, Change> changes = new LinkedHashMap<>();
    for (int at = 0; at < delta.born.end; at += delta.born.width) {
      note(changes, delta.born.words, at, 0);
    }
    Rows log = delta.log;
    for (int at = 0; at < log.end; at += log.width) {
      note(changes, log.words, at, log.words[at + delta.born.width + RowState.TOTAL]);
    }
    for (Map.Entry<Layout.Key, Change> each : changes.entrySet()) {
      Change change = each.getValue();
      Accumulator accumulator =
          change.accumulator != null ? change.accumulator : reduce(change.entry, true);
      store.setNote(
          each.getKey(), isKept(change.entry) && accumulator.matches() > 0 ? accumulator : null);
      replace(change.entry, accumulator);
    }
  }

  /** For a bag that was derived anew, drops the accumulators, and the results of keys that went. */
  private void forget(Table former) {
    int[] entry = new int[bag.shape.layout.width];
    for (Scan scan = former.scan(); scan.nextSegment(); ) {

      for (int row = Segment.FIRST; row < Segment.end(scan.segment); row += former.stride) {
        if (row == Segment.FIRST || !bag.shape.layout.sameKey(entry, 0, scan.segment, row)) {
          Rows.copy(scan.segment, row - 1, entry, 0, entry.length);
          entry[0] = scan.key;
          store.setNote(keyOf(entry, 0), null);
          if (bag.nextWithKey(entry, 0, bag.table.group(scan.key), Segment.FIRST) < 0) {
            replace(entry, reduce(entry, false));
          }
        }
      }
    }
  }

  /** Reduces each key of a bag that was empty, or was derived anew. */
  private void reduceAll() {
    // Keys of several words may share a group. This has the place of the first row of each.
    Rows firsts = new Rows(1);
    int[] entry = new int[bag.shape.layout.width];
    for (Scan scan = bag.table.scan(); scan.nextGroup(); firsts.end = 0) {
      for (int place = Segment.FIRST; place < Group.end(scan.group); place += bag.table.stride) {
        int row = Group.position(scan.group, place);
        Rows.copy(Group.segmentAt(scan.group, place), row - 1, entry, 0, entry.length);
        entry[0] = scan.key;
        int seen = 0;
        while (seen < firsts.end && !bag.sameKey(entry, 0, scan.group, firsts.words[seen])) {
          seen++;
        }
        if (seen == firsts.end) {
          firsts.add(place);
          Accumulator accumulator = reduce(entry, false);
          if (isKept(entry)) {
            store.setNote(keyOf(entry, 0), accumulator);
          }
          replace(entry, accumulator);
        }
      }
    }
  }

  private void note(Map<Layout.Key, Change> changes, int[] entries, int at, int totalBefore) {
    Object group = bag.table.group(entries[at]);
    int place = bag.table.findEntry(group, entries, at);
    long times = weight(total(group, place)) - weight(totalBefore);
    if (times == 0) {
      return;
    }
    Layout.Key key = keyOf(entries, at);
    Change change = changes.get(key);
    if (change == null) {
      change = new Change(Arrays.copyOfRange(entries, at, at + bag.shape.layout.width));
      change.accumulator = store.note(key) instanceof Accumulator kept ? kept.copy() : null;
      changes.put(key, change);
    }
    if (change.accumulator != null && !change.accumulator.tryAdd(valueOf(group, place), times)) {
      change.accumulator = null;
    }
  }

  /** The key columns of an entry, and which bag it is of. */
  private Layout.Key keyOf(int[] entries, int at) {
    return bag.shape.layout.key(entries, at).within(bag.shape.id);
  }

  /** A set takes as long to copy as to gather, so it is never kept. */
  private boolean isKept(int[] entry) {
    return aggregation.function != Reduction.TO_SET
        && Group.count(bag.table.group(entry[0]), bag.table.stride)
            > store.tuning.size(SMALL_GROUP, 1);
  }

  private Accumulator reduce(int[] entry, boolean hasChanged) {
    Object group = bag.table.group(entry[0]);
    Reduction function = aggregation.function;
    Accumulator accumulator =
        isKept(entry)
            ? function.startOverRows(hasChanged, store.symbols.access)
            : function.start(store.symbols.access);
    for (int place = Segment.FIRST;
        (place = bag.nextWithKey(entry, 0, group, place)) >= 0;
        place += bag.table.stride) {
      accumulator.add(valueOf(group, place), weight(total(group, place)));
    }
    return accumulator;
  }

  private int total(Object group, int place) {
    return Group.word(group, place, bag.table.rowWidth + RowState.TOTAL);
  }

  /** How often a row with so many derivations counts. */
  private long weight(int total) {
    return aggregation.function.countsRepeats() || total == 0 ? Integer.toUnsignedLong(total) : 1;
  }

  private @Nullable Object valueOf(Object group, int place) {
    Layout layout = bag.shape.layout;
    int column = aggregation.column;
    return column == layout.columns()
        ? null
        : Words.read(
            layout.coding(column),
            Group.segmentAt(group, place),
            Group.position(group, place) - 1 + layout.offset(column),
            store.symbols);
  }

  private void replace(int[] bagEntry, Accumulator accumulator) {
    // The key columns lie alike in both layouts, so the bag's entry is most of the result's.
    int[] none = entry(bagEntry, aggregation.overNothing);
    int[] now = accumulator.matches() == 0 ? none : entry(bagEntry, accumulator.result());
    int[] stored = store.relation(aggregation.result.id).withKeyOf(bagEntry, 0);
    int[] old = stored == null ? none : stored;
    if (Arrays.equals(old, now)) {
      return;
    }
    RowWriter writer = journal.change(aggregation.result.id).writer;
    if (stored != null) {
      writer.remove(stored, 0);
    }
    if (now != null && !Arrays.equals(now, none)) {
      writer.add(now, 0, now.length);
    }
    if (aggregation.defaulted && old != null && now != null) {
      lost.add(old, 0);
      gained.add(now, 0);
    }
  }

  private int @Nullable [] entry(int[] bagEntry, @Nullable Object result) {
    if (result == null) {
      return null;
    }
    Layout layout = aggregation.result.layout;
    int[] entry = Arrays.copyOf(bagEntry, layout.width);
    int column = aggregation.column;
    Words.write(
        layout.coding(column), result, entry, layout.offset(column), store.symbols.interning);
    return entry;
  }
}
