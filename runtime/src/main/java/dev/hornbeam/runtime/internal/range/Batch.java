package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.Arrays;

/** Rows on their way into or out of a {@link Forest}, in no order. */
public final class Batch extends Points {
  /** The {@link #blanks} of a row whose coordinates could not be computed. */
  static final int FAILED = -1;

  public final Axes axes;

  /** How many rows it has. The coordinates of the next are written behind theirs. */
  public int size;

  /** By row, what {@link Axes#blanks} says of it. */
  final int[] blanks;

  /** An empty batch with room for so many rows. */
  public Batch(Axes axes, int room) {
    super(axes, checked(axes, room), room);
    this.axes = axes;
    this.blanks = new int[room];
  }

  private static int checked(Axes axes, int room) {
    Heap.checked((long) room * (axes.width + axes.numbers + axes.objects), Long.BYTES);
    return room;
  }

  /**
   * Adds the row of an entry.
   *
   * @param measured whether its coordinates have been written
   */
  public void add(int[] from, int at, boolean measured) {
    Rows.copy(from, at, entries, size * axes.width, axes.width);
    if (!measured) {
      Arrays.fill(numbers, size * axes.numbers, (size + 1) * axes.numbers, 0);
      Arrays.fill(objects, size * axes.objects, (size + 1) * axes.objects, null);
    }
    blanks[size] = measured ? axes.blanks(this, size) : FAILED;
    size++;
  }

  /** Whether a row has coordinates. */
  public boolean isMeasured(int row) {
    return blanks[row] != FAILED;
  }

  void append(Points other, int from, int count) {
    set(axes, size, other, from, count);
    size += count;
  }
}
