package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.table.Rows;
import org.jspecify.annotations.Nullable;

/** Rows with their coordinates. Each array has those of one row after those of the last. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public class Points {
  private static final long[] NO_NUMBERS = {};
  private static final Object[] NO_OBJECTS = {};

  /** The primitive coordinates. A double is kept as {@link #ofDouble} gives it. */
  public long[] numbers;

  public @Nullable Object[] objects;
  public int[] entries;

  /** Makes room for the coordinates of so many points, of which the first are rows. */
  Points(Axes axes, int points, int rows) {
    numbers = axes.numbers == 0 ? NO_NUMBERS : new long[points * axes.numbers];
    objects = axes.objects == 0 ? NO_OBJECTS : new Object[points * axes.objects];
    entries = rows == 0 ? Rows.NOTHING : new int[rows * axes.width];
  }

  /** A long that sorts as {@link Double#compare} does. */
  public static long ofDouble(double value) {
    return flipNegative(Double.doubleToLongBits(value));
  }

  public static double toDouble(long number) {
    return Double.longBitsToDouble(flipNegative(number));
  }

  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  /** Copies so many of another's rows to a position. */
  final void set(Axes axes, int row, Points other, int from, int count) {
    Rows.copy(other.entries, from * axes.width, entries, row * axes.width, count * axes.width);
    for (int i = 0; i < count * axes.numbers; i++) {
      numbers[row * axes.numbers + i] = other.numbers[from * axes.numbers + i];
    }
    for (int i = 0; i < count * axes.objects; i++) {
      objects[row * axes.objects + i] = other.objects[from * axes.objects + i];
    }
  }

  /** The value that a row gives to an aggregate. A count has none. */
  final @Nullable Object value(Axes axes, int row) {
    return axes.function == null ? null : objects[(row + 1) * axes.objects - 1];
  }
}
