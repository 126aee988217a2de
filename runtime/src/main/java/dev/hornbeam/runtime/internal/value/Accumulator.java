package dev.hornbeam.runtime.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate of a bag of values. Its result depends on the bag alone, not on how it came about.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public abstract class Accumulator implements Cloneable {
  private long matches;

  Accumulator() {}

  /** Adds a value so many times, or takes it away. Only {@code count} counts null. */
  public final void add(@Nullable Object value, long times) {
    matches += times;
    if (value != null) {
      include(value, times);
    }
  }

  /** The same for all the values of another. Both are from {@link Reduction#startAdditive}. */
  public final void addAll(Accumulator other, long times) {
    matches += other.matches * times;
    includeAll(other, times);
  }

  void includeAll(Accumulator other, long times) {
    Object result = other.result();
    if (result != null) {
      include(result, times);
    }
  }

  /** Whether putting another's values in the place of these leaves any bag's result as it is. */
  public boolean isAsGoodAs(Accumulator other) {
    return Values.areSame(result(), other.result());
  }

  /** Like {@link #add}, unless it has forgotten what that needs; then it returns false. */
  public boolean tryAdd(@Nullable Object value, long times) {
    add(value, times);
    return true;
  }

  /** One that goes on from here and leaves this as it is, in a time that is not the bag's size. */
  public Accumulator copy() {
    try {
      return (Accumulator) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** How many values there are, nulls included. */
  public final long matches() {
    return matches;
  }

  abstract void include(Object value, long times);

  /** The result, or null if there is none. */
  public abstract @Nullable Object result();

  /** A count that needs only to tell whether there is any value. */
  public static Accumulator any() {
    return new Any();
  }

  /** Whether it needs no more than one value. */
  public boolean needsOnlyOne() {
    return false;
  }

  private static final class Any extends Count {
    @Override
    public boolean needsOnlyOne() {
      return true;
    }
  }

  static class Count extends Accumulator {
    @Override
    void include(Object value, long times) {}

    @Override
    public Object result() {
      return matches();
    }
  }

  /** The number of values but for null. */
  static final class NonNull extends Accumulator {
    private long count;

    @Override
    void include(Object value, long times) {
      count += times;
    }

    @Override
    public Object result() {
      return count;
    }
  }

  /** The least or greatest of values that are only ever added. */
  static final class Best extends Accumulator {
    private final int direction;
    private @Nullable Object best;

    Best(int direction) {
      this.direction = direction;
    }

    @Override
    void include(Object value, long times) {
      if (Values.isBetter(direction, value, best)) {
        best = value;
      }
    }

    @Override
    public @Nullable Object result() {
      return best;
    }
  }

  /** The distinct values, or their number. None is taken away, and it is never copied. */
  static final class Distinct extends Accumulator {
    private final boolean counts;
    private final Terms.Access records;
    private final Map<@Nullable Object, Object> values = new LinkedHashMap<>();

    Distinct(boolean counts, Terms.Access records) {
      this.records = records;
      this.counts = counts;
    }

    @Override
    void include(Object value, long times) {
      values.putIfAbsent(Equality.exactKey(value, records), value);
    }

    @Override
    public Object result() {
      if (counts) {
        return (long) values.size();
      }
      List<Object> items = new ArrayList<>(values.values());
      if (items.stream().allMatch(Date.class::isInstance)) {
        // Dates of two classes may be equal, and a set then keeps the first.
        items.sort(Values::order);
      }
      return Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }
  }
}
