package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.range.Filter;
import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.range.Walk;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.value.Accumulator;
import org.jspecify.annotations.Nullable;

/**
 * Gives out the rows that a search finds, a few at a time and in the form of its index's base. So
 * one generated loop reads both a small group and a search of a large one.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Cursor extends Walk {
  /** The first segment is short, since a negation needs only one row. */
  private static final int FIRST_ROWS = 2;

  private static final int MOST_ROWS = 128;

  private final Relation relation;
  private final int[] sources;
  private final int stride;

  /** Whether the rows need their states, which a tree does not keep. */
  private final boolean looksUp;

  private int[] segment = Rows.NOTHING;
  private int room;
  private int end;

  public Cursor(
      Forest forest,
      Relation relation,
      Order order,
      View view,
      Filter filter,
      @Nullable Accumulator total) {
    super(forest, order.axes, filter, total);
    boolean hasStates = order.base == Order.TABLE;
    this.relation = relation;
    this.sources = order.sources;
    this.stride = sources.length - 1 + (hasStates ? relation.shape.upkeep : 0);
    this.looksUp = hasStates && view.checks(relation);
  }

  /** A segment with all the rows of an index that has no key. */
  public static int[] everyRow(Relation relation, Order order, Layout.Key key, Store store) {
    Rows rows = order.rows(relation, key, store);
    int stride = order.sources.length - 1;
    int[] all = new int[Heap.checked(Segment.FIRST + (long) rows.count() * stride, Integer.BYTES)];
    for (int row = 0; row < rows.count(); row++) {
      convert(rows.words, row * rows.width, order.sources, all, Segment.FIRST + row * stride);
    }
    return Segment.endedAt(all, all.length);
  }

  /** The next segment, which is good until the one after it is asked for; null after the last. */
  public int @Nullable [] next() {
    visited = 0;
    room = room == 0 ? FIRST_ROWS : Math.min(MOST_ROWS, 8 * room);
    end = Segment.FIRST;
    advance();
    return end == Segment.FIRST ? null : Segment.endedAt(segment, end);
  }

  @Override
  protected boolean take(int[] entries, int at) {
    int limit = Segment.FIRST + room * stride;
    if (segment.length < limit) {
      segment = new int[limit];
    }
    convert(entries, at, sources, segment, end);
    if (looksUp) {
      segment[end + sources.length - 1] = relation.state(entries, at);
    }
    end += stride;
    return end < limit;
  }

  private static void convert(int[] entries, int at, int[] sources, int[] segment, int row) {
    for (int word = 1; word < sources.length; word++) {
      segment[row + word - 1] = entries[at + sources[word]];
    }
  }
}
