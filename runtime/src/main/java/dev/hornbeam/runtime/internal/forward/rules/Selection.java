package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recursion through {@code @Min} or {@code @Max}. Rules conclude candidates and read kept rows; a
 * candidate is kept if it beats what its key has. A beaten row stays, since it may be what the
 * better one was derived from, and a later stratum shows users only the best.
 */
public final class Selection implements Matching {
  final Shape candidates;
  public final StoredRule rule;
  private final int column;
  private final int direction;

  Selection(Shape candidates, StoredRule rule, int column, int direction) {
    this.candidates = candidates;
    this.rule = rule;
    this.column = column;
    this.direction = direction;
  }

  @Override
  public void match(int variant, Matcher matcher, int[] entries, int from, int to) {
    int width = candidates.layout.width;
    if (matcher.phase.losing) {
      for (int at = from; at < to; at += width) {
        if (RowState.holds(matcher.relation(rule.head.id).state(entries, at))) {
          emit(matcher, entries, at);
        }
      }
      return;
    }
    Map<Layout.Key, Integer> winners = new LinkedHashMap<>();
    Map<Layout.Key, Object> bests = bests(matcher);
    for (int at = from; at < to; at += width) {
      Layout.Key key = candidates.layout.key(entries, at);
      Object best =
          bests.containsKey(key)
              ? bests.get(key)
              : valueOf(matcher, best(matcher, rule.head, entries, at), 0);
      Object value = valueOf(matcher, entries, at);
      if (Values.isBetter(direction, value, best)) {
        winners.put(key, at);
        best = value;
      }
      if (best != null) {
        bests.put(key, best);
      }
    }
    for (int at : winners.values()) {
      emit(matcher, entries, at);
    }
  }

  /** The best surviving candidate of each key that has lost a kept row. */
  public Rows successors(Matcher matcher, Rows lost) {
    Rows successors = new Rows(lost.width);
    Set<Layout.Key> seen = new HashSet<>();
    for (int at = 0; at < lost.end; at += lost.width) {
      int[] best =
          seen.add(candidates.layout.key(lost.words, at))
              ? best(matcher, candidates, lost.words, at)
              : null;
      if (best != null) {
        successors.add(best, 0);
      }
    }
    return successors;
  }

  private Map<Layout.Key, Object> bests(Matcher matcher) {
    if (matcher.bests == null) {
      matcher.bests = new HashMap<>();
    }
    return matcher.bests.computeIfAbsent(this, selection -> new HashMap<>());
  }

  /** The entry of the best row that holds with an entry's key, if any. */
  private int @Nullable [] best(Matcher matcher, Shape shape, int[] entries, int at) {
    Relation relation = matcher.relation(shape.id);
    Object group = relation.table.group(entries[at]);
    int[] best = null;
    for (int place = Segment.FIRST;
        (place = relation.nextWithKey(entries, at, group, place)) >= 0;
        place += relation.table.stride) {
      Object value =
          valueOf(matcher, Group.segmentAt(group, place), Group.position(group, place) - 1);
      if (Values.isBetter(direction, value, valueOf(matcher, best, 0))) {
        best = relation.entry(entries[at], group, place);
      }
    }
    return best;
  }

  private @Nullable Object valueOf(Matcher matcher, int @Nullable [] entries, int at) {
    Layout layout = candidates.layout;
    return entries == null
        ? null
        : Words.read(layout.coding(column), entries, at + layout.offset(column), matcher.symbols);
  }

  private void emit(Matcher matcher, int[] entries, int at) {
    int width = candidates.layout.width;
    int to = matcher.reserve(width + 1);
    System.arraycopy(entries, at, matcher.out, to, width);
    matcher.out[to + width] = -1;
  }
}
