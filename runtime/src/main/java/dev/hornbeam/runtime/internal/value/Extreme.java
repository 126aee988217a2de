package dev.hornbeam.runtime.internal.value;

import dev.hornbeam.runtime.internal.persistent.SortedTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The least or greatest of distinct values that come and go. Sorting them all would make a load
 * slow, so it may keep just the first few, which is enough until those have all gone.
 */
abstract class Extreme extends Accumulator {
  /** Puts the better value first. */
  final Comparator<Object> order;

  private Extreme(int direction) {
    Comparator<Object> rising = Values::order;
    order = direction < 0 ? rising : rising.reversed();
  }

  static Accumulator of(int direction, boolean keepsAll) {
    return keepsAll ? new All(direction) : new FirstFew(direction);
  }

  /**
   * A stored reference is always the same object, and may equal another, as a date does a
   * timestamp. Only a primitive comes in a new box.
   */
  @SuppressWarnings("ReferenceEquality")
  private static void remove(List<Object> values, Object value) {
    if (!values.removeIf(each -> each == value)) {
      values.remove(value);
    }
  }

  private static final class FirstFew extends Extreme {
    private static final int FEW = 32;

    /** Every value that comes before the cutoff, in no order. */
    private List<Object> values = new ArrayList<>();

    private @Nullable Object cutoff;

    FirstFew(int direction) {
      super(direction);
    }

    @Override
    public Accumulator copy() {
      FirstFew copy = (FirstFew) super.copy();
      copy.values = new ArrayList<>(values);
      return copy;
    }

    @Override
    public boolean tryAdd(@Nullable Object value, long times) {
      add(value, times);
      return cutoff == null || !values.isEmpty();
    }

    @Override
    void include(Object value, long times) {
      if (cutoff != null && order.compare(value, cutoff) >= 0) {
        return;
      } else if (times < 0) {
        remove(values, value);
        return;
      }
      values.add(value);
      if (values.size() % (2 * FEW) == 0) {
        values.sort(order);
        // Values that tie stay or go together, and the first always stays.
        int kept = FEW;
        while (kept < values.size() && order.compare(values.get(kept - 1), values.get(kept)) == 0) {
          kept++;
        }
        cutoff = kept < values.size() ? values.get(kept) : cutoff;
        values.subList(kept, values.size()).clear();
      }
    }

    @Override
    public @Nullable Object result() {
      return values.isEmpty() ? null : Collections.min(values, order);
    }
  }

  private static final class All extends Extreme {
    /** The values that no order tells apart share a list. */
    private SortedTree<List<Object>> values = new SortedTree<>(order);

    All(int direction) {
      super(direction);
    }

    @Override
    public Accumulator copy() {
      All copy = (All) super.copy();
      copy.values = values.copy();
      return copy;
    }

    @Override
    void include(Object value, long times) {
      List<Object> tied = new ArrayList<>(Objects.requireNonNullElse(values.get(value), List.of()));
      if (times > 0) {
        tied.add(value);
      } else {
        remove(tied, value);
      }
      if (tied.isEmpty()) {
        values.remove(value);
      } else {
        values.put(value, List.copyOf(tied));
      }
    }

    @Override
    public @Nullable Object result() {
      List<Object> first = values.first();
      return first == null ? null : first.get(0);
    }
  }
}
