package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.store.ValueOrder;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Segment;

/**
 * Recursion through {@code @Min} or {@code @Max}. Rules conclude candidates and read kept rows; a
 * candidate is kept if it beats what its key has, and is then the kept row's one derivation. A
 * beaten row may have to stay, since it may be what the better one was derived from, so a later
 * stratum shows users only the best.
 */
public final class Selection implements Matching {
  public final Shape candidates;
  public final StoredRule rule;
  public final ValueOrder order;

  /** Where the value lies in an entry. Candidates and kept rows have one layout. */
  private final int offset;

  Selection(Shape candidates, StoredRule rule, int column, int direction) {
    this.candidates = candidates;
    this.rule = rule;
    this.order = new ValueOrder(candidates.layout.coding(column), direction);
    this.offset = candidates.layout.offset(column);
  }

  /**
   * Takes away the kept rows of lost candidates. The worklist chooses among new candidates, so
   * those come here only while a change is repaired in the order of ranks.
   */
  @Override
  public void match(int variant, Matcher matcher, int[] entries, int from, int to) {
    Relation kept = matcher.relation(rule.head.id);
    int width = candidates.layout.width;
    for (int at = from; at < to; at += width) {
      int state = kept.state(entries, at);
      boolean losing = matcher.phase.losing;
      if (losing
          ? RowState.holds(state)
          : state != RowState.ABSENT || beatsAll(kept, entries, at, matcher.symbols)) {
        int out = matcher.reserve(width + 1);
        System.arraycopy(entries, at, matcher.out, out, width);
        matcher.out[out + width] =
            losing ? -1 : matcher.rank(matcher.relation(candidates.id), entries, at);
      }
    }
  }

  /** Whether an entry beats all the rows of its key, those that the step has removed too. */
  private boolean beatsAll(Relation kept, int[] entries, int at, Symbols symbols) {
    Object group = kept.table.group(entries[at]);
    boolean beats = !order.isNull(entries, at + offset);
    for (int place = Segment.FIRST; beats && place < Group.end(group); place += kept.table.stride) {
      beats =
          !kept.sameKey(entries, at, group, place)
              || order.isBetter(score(entries, at), scoreAt(group, place), symbols);
    }
    return beats;
  }

  /** Whether a candidate is to be kept. */
  public boolean improves(Store store, int[] entries, int at) {
    if (order.isNull(entries, at + offset)) {
      return false;
    }
    Relation kept = store.relation(rule.head.id);
    Object group = kept.table.group(entries[at]);
    long score = score(entries, at);
    int stride = kept.table.stride;
    for (int place = Group.end(group) - stride; place >= Segment.FIRST; place -= stride) {
      int state = kept.stateAt(group, place);
      if (RowState.holds(state) && kept.sameKey(entries, at, group, place)) {
        if (!order.isBetter(score, scoreAt(group, place), store.symbols)) {
          return false;
        } else if (state >= store.stepStart) {
          // This row beat the earlier ones when it came, so a key that often improves is not read
          // whole.
          return !RowState.holds(kept.state(entries, at));
        }
      }
    }
    return true;
  }

  /** The place of the best row of a group that holds and has an entry's key columns, or -1. */
  public int best(Relation relation, Object group, int[] entries, int at, Symbols symbols) {
    int best = -1;
    for (int place = Segment.FIRST;
        (place = relation.nextWithKey(entries, at, group, place)) >= 0;
        place += relation.table.stride) {
      if (!order.isNull(Group.segmentAt(group, place), Group.position(group, place) - 1 + offset)
          && (best < 0 || order.isBetter(scoreAt(group, place), scoreAt(group, best), symbols))) {
        best = place;
      }
    }
    return best;
  }

  public long score(int[] entries, int at) {
    return order.score(entries, at + offset);
  }

  private long scoreAt(Object group, int place) {
    return score(Group.segmentAt(group, place), Group.position(group, place) - 1);
  }
}
