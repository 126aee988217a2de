package dev.hornbeam.runtime.internal.work;

import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.internal.range.Filter;
import dev.hornbeam.runtime.internal.store.Cursor;
import dev.hornbeam.runtime.internal.store.Decoder;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Order;
import dev.hornbeam.runtime.internal.store.OrderedIndex;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.store.View;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Accumulator;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One thread's access to the store, for generated code. It counts rows and minds the limits. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public class Reader extends Decoder {
  /** How many rows may be visited between looks at the clock, the interrupt flag and the heap. */
  private static final int QUANTUM = 1 << 14;

  /** A rule's Java code counts as so many rows. */
  private static final int CALL = 1 << 8;

  /** A new value counts as rows by its size, since a few large ones can fill the heap. */
  private static final int BYTES_PER_ROW = 64;

  private static final int[] NO_WORDS = {};

  public final Store store;
  public final Budget budget;

  /** The rows looked at so far. */
  public long visited;

  /** What this call has read of objects that the engine does not know; null if nothing. */
  public @Nullable Map<Object, Object> unknownObjects;

  private final boolean writing;
  private long nextPoll;
  private long deadline;
  private @Nullable Thread caller;
  private int[] scratch = NO_WORDS;
  private @Nullable Prefetcher prefetcher;

  /** The ordered indexes that last only for this call. */
  private @Nullable Map<Order, OrderedIndex> ownIndexes;

  /**
   * Starts reading.
   *
   * @param writing whether new values may go into the engine's own symbols
   */
  protected Reader(Store store, Budget budget, boolean writing) {
    super(store.symbols);
    this.store = store;
    this.budget = budget;

    this.writing = writing;
  }

  /** Starts the clock, of which so many nanoseconds are spent, for a call on this thread. */
  public final void begin(long spent) {
    unknownObjects = null;
    ownIndexes = null;
    caller = Thread.currentThread();
    deadline = budget.timeout == 0 ? 0 : System.nanoTime() + (budget.timeout - spent);
    schedulePoll();
  }

  /** Works for the same call as another reader. */
  public final void join(Reader other) {
    caller = other.caller;
    deadline = other.deadline;
    schedulePoll();
  }

  /** The nanoseconds spent since the clock started, if there is a limit on them. */
  public final long end() {
    caller = null;
    return budget.timeout == 0 ? 0 : budget.timeout - (deadline - System.nanoTime());
  }

  private void schedulePoll() {
    nextPoll = visited + (budget.timeout == 0 && !budget.limitsSize() ? QUANTUM : CALL);
  }

  /** Makes sure of a {@link #poll} as soon as more than so many rows have been visited in all. */
  protected final void pollAfter(long rows) {
    nextPoll = Math.min(nextPoll, rows);
  }

  /** Whether it works for a change, and so has the engine to itself. */
  public final boolean isWriting() {
    return writing;
  }

  public final Relation relation(int id) {
    return store.relation(id);
  }

  /** An index's table, built now if this is its first use. */
  public final Table index(Relation relation, int number) {
    return relation.index(number, store).table;
  }

  /**
   * Whether a group has so many rows that searching a tree is quicker than reading them.
   *
   * @param narrow whether few of them are likely to pass
   */
  public final boolean isLarge(Object group, int stride, boolean narrow) {
    return Group.count(group, stride)
        > store.tuning.size(narrow ? Order.FEW_ROWS : 4 * Order.FEW_ROWS, 1);
  }

  /**
   * Finds the rows with a key that may pass a filter, for {@link #segment} to give out.
   *
   * @param group the group that has the key's rows, if there is a key
   * @param total if given, gets the rows that certainly pass, which are then left out
   */
  public final Object search(
      Relation relation,
      int number,
      @Nullable Object group,
      View view,
      Filter filter,
      @Nullable Accumulator total,
      int... key) {
    Order order = relation.shape.order(number);
    OrderedIndex index =
        order.is(Order.PER_CALL) && !writing ? ownIndex(order) : relation.ordered(order);
    Layout.Key words = new Layout.Key(key);
    try {
      if (index != null && !filter.prepare()) {
        return Segment.endedAt(new int[Segment.FIRST], Segment.FIRST);
      }
    } catch (Exception failure) {
      // The rule meets the exception itself, with its guards.
      index = null;
    }
    if (index == null) {
      return group != null ? group : Cursor.everyRow(relation, order, words, store);
    }
    return new Cursor(
        index.forest(relation, words, view, store), relation, order, view, filter, total);
  }

  /** Null the first time, since one scan is cheaper than an index that is then dropped. */
  private @Nullable OrderedIndex ownIndex(Order order) {
    if (ownIndexes == null) {
      ownIndexes = new HashMap<>();
    }
    return ownIndexes.putIfAbsent(order, new OrderedIndex(order));
  }

  /** The next segment of a group or of a search, given its number; null after the last. */
  public final int @Nullable [] segment(Object rows, int number) {
    if (rows instanceof int[] only) {
      return number == 0 ? only : null;
    } else if (rows instanceof Cursor cursor) {
      int[] segment = cursor.next();
      visit(cursor.visited);
      return segment;
    }
    return number < Group.segments(rows) ? Group.segment(rows, number) : null;
  }

  /** Counts a segment's rows as visited, and returns the position after the last. */
  public final int scan(int[] segment, int stride) {
    visit((Segment.end(segment) - Segment.FIRST) / stride);
    return Segment.end(segment);
  }

  /** Counts the look-up of one row in a relation. */
  public final Relation probe(Relation relation) {
    visit(1);
    return relation;
  }

  public final void visit(int rows) {
    visited += rows;
    if (visited > nextPoll) {
      poll();
    }
  }

  /** Precedes a call of a rule's body, which may be slow. */
  public final void beforeBody() {
    nextPoll -= CALL;
    visit(0);
  }

  /** Throws if the call has been interrupted or has passed a limit. */
  public final void poll() {
    schedulePoll();
    checkCall();
    checkSize();
  }

  /** Throws if the call has been interrupted or has run out of time. */
  public final void checkCall() {
    if (caller != null && caller.isInterrupted()) {
      throw new Exhausted(LimitExceededException.Limit.INTERRUPT, "the thread was interrupted");
    }
    if (budget.timeout != 0 && System.nanoTime() - deadline > 0) {
      throw new Exhausted(
          LimitExceededException.Limit.TIME,
          "it ran for more than "
              + budget.options.timeout().toMillis()
              + " ms, the limit set by EngineOptions.withTimeout");
    }
  }

  /** Throws if what this reader has built passes a limit. */
  protected void checkSize() {}

  @SuppressWarnings("ReferenceEquality") // Asks whether the overlay is made yet.
  public final int intern(@Nullable Object value) {
    if (!writing && symbols == store.symbols) {
      int symbol = symbols.find(value);
      if (symbol != Symbols.MISSING) {
        return symbol;
      }
      symbols = symbols.overlay();
    }
    long before = symbols.bytes();
    int symbol = symbols.intern(value);
    nextPoll -= (symbols.bytes() - before) / BYTES_PER_ROW;
    return symbol;
  }

  /** An array to put together an entry of so many words in, good until the next is asked for. */
  public final int[] scratch(int width) {
    if (scratch.length < width) {
      scratch = new int[width];
    }
    return scratch;
  }

  public final Prefetcher prefetcher() {
    if (prefetcher == null) {
      prefetcher = new Prefetcher();
    }
    return prefetcher;
  }

  /** Throws what an expression threw, now that the other premises are known to hold. */
  @SuppressWarnings(
      "DoNotCallSuggester") // A throw statement would make what follows it unreachable.
  public final void raise(Exception thrown) throws Exception {
    throw thrown;
  }
}
