package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;

/** Which rows a premise sees while a step is under way, decided by their {@link RowState}. */
public final class View {
  /** The rows that hold now. */
  public static final View CURRENT = new View().now();

  /** Rows whose state, {@code TOUCHED} aside, is not below this are hidden. */
  private int limit;

  /** Rows whose state is not below this are hidden. Touched rows are negative, so never. */
  private int oldLimit;

  /** Whether even rows that pass must have their state read, for their rank. */
  private boolean ranked;

  /** A view of nothing, until it is set. */
  public View() {}

  /** The rows that hold now. */
  public View now() {
    return set(RowState.DYING, Integer.MAX_VALUE, false);
  }

  /** The rows that held before the step. */
  public View old(int stepStart) {
    return set(Integer.MAX_VALUE, stepStart, false);
  }

  /** The rows that held before the step and still do. */
  public View kept(int stepStart) {
    return set(RowState.DYING, stepStart, false);
  }

  /** The rows below a rank, or below {@code DYING} or {@code DEAD} for all but such rows. */
  public View below(int limit, boolean ranked) {
    return set(limit, Integer.MAX_VALUE, ranked);
  }

  private View set(int limit, int oldLimit, boolean ranked) {
    this.limit = limit;
    this.oldLimit = oldLimit;
    this.ranked = ranked;
    return this;
  }

  /** Whether it has just the rows that held before the step. */
  boolean isOld() {
    return limit == Integer.MAX_VALUE && oldLimit != Integer.MAX_VALUE;
  }

  public boolean sees(int state) {
    return (state & ~RowState.TOUCHED) < limit && state < oldLimit;
  }

  /** Whether a row's negation is in this view: to be kept, it must be absent before and after. */
  public boolean misses(int state) {
    return (limit == Integer.MAX_VALUE || (state & ~RowState.TOUCHED) >= limit)
        && (oldLimit == Integer.MAX_VALUE || state >= oldLimit);
  }

  /**
   * Looks up an aggregate that has a value for every key. The entry comes with its key and the
   * value over nothing, which is replaced if the key has a row.
   *
   * @return false if the value is not in this view, because the step has changed it
   */
  public boolean lookUp(Relation aggregate, int[] entry) {
    Table table = aggregate.table;
    Object group = table.group(entry[0]);
    boolean unchanged = true;
    for (int place = Segment.FIRST; place < Group.end(group); place += table.stride) {
      if (aggregate.sameKey(entry, 0, group, place)) {
        int state = aggregate.stateAt(group, place);
        if (sees(state)) {
          System.arraycopy(
              Group.segmentAt(group, place),
              Group.position(group, place),
              entry,
              1,
              table.rowWidth);
          return true;
        }
        unchanged &= misses(state);
      }
    }
    return unchanged;
  }

  /** Whether rows that come from an index, which has no states, must be looked up for theirs. */
  public boolean checks(Relation relation) {
    return ranked
        || relation.newestIndexed >= Math.min(limit, oldLimit)
        || (relation.indexesHoldDead && limit != Integer.MAX_VALUE);
  }
}
