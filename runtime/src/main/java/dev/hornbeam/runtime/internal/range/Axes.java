package dev.hornbeam.runtime.internal.range;

import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.value.Values;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What an ordered index knows of each row: a few values, its <em>coordinates</em>, which are
 * columns or are computed from them. Rows are sorted by the first, then by the next.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Axes {
  /** The words in a row's entry. */
  final int width;

  /** How many of a row's coordinates are primitives, and how many objects it has. */
  final int numbers;

  final int objects;

  /** What subtrees keep of their rows' last object, which is no coordinate; or null. */
  public final @Nullable Reduction function;

  private final char[] codings;

  /** By axis, the position among a row's numbers or among its objects. */
  private final int[] slots;

  /**
   * Describes an index's coordinates.
   *
   * @param codings a letter per axis: J for a whole number, D for a double and L for a Comparable
   */
  public Axes(int width, String codings, @Nullable Reduction function) {
    this.width = width;
    this.function = function;
    this.codings = codings.toCharArray();
    this.slots = new int[this.codings.length];
    int references = 0;
    for (int axis = 0; axis < slots.length; axis++) {
      slots[axis] = this.codings[axis] == 'L' ? references++ : axis - references;
    }
    this.numbers = slots.length - references;
    this.objects = references + (function == null ? 0 : 1);
  }

  /** About how much memory a row takes in a tree. */
  public long bytesPerRow() {
    return 4L * width + 8L * numbers + 16L * objects + 12;
  }

  /** Which of a row's coordinates are null or NaN, and so have no place in an order. */
  int blanks(Points points, int row) {
    int blanks = 0;
    for (int axis = 0; axis < slots.length; axis++) {
      blanks <<= 2;
      if (codings[axis] == 'L') {
        Object value = points.objects[row * objects + slots[axis]];
        boolean isNaN =
            (value instanceof Double wide && wide.isNaN())
                || (value instanceof Float narrow && narrow.isNaN());
        blanks |= value == null ? 1 : isNaN ? 2 : 0;
      } else if (codings[axis] == 'D') {
        blanks |=
            Double.isNaN(Points.toDouble(points.numbers[row * numbers + slots[axis]])) ? 2 : 0;
      }
    }
    return blanks;
  }

  /** Orders two rows with the same blanks. Only equal rows tie. */
  int compare(Points left, int i, Points right, int j) {
    for (int axis = 0; axis < slots.length; axis++) {
      int order = compare(axis, left, i, right, j);
      if (order != 0) {
        return order;
      }
    }
    for (int word = 0; word < width; word++) {
      int order = Integer.compare(left.entries[i * width + word], right.entries[j * width + word]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private int compare(int axis, Points left, int i, Points right, int j) {
    int slot = slots[axis];
    if (codings[axis] != 'L') {
      return Long.compare(left.numbers[i * numbers + slot], right.numbers[j * numbers + slot]);
    }
    Object first = left.objects[i * objects + slot];
    Object second = right.objects[j * objects + slot];
    return first == null || second == null ? 0 : Values.compareFinely(first, second);
  }

  /** A number that never falls as the first coordinate rises, and is quicker to sort by. */
  long abbreviation(Points points, int row) {
    if (slots.length > 0 && codings[0] != 'L') {
      return points.numbers[row * numbers];
    }
    Object value = slots.length == 0 ? null : points.objects[row * objects];
    return value instanceof Instant instant
        ? instant.getEpochSecond()
        : value instanceof LocalDate date
            ? date.toEpochDay()
            : value instanceof LocalDateTime time ? time.toEpochSecond(ZoneOffset.UTC) : 0;
  }

  /**
   * Widens a node's box to hold some sorted points, which follow those that it holds so far.
   *
   * @param isFirst whether it holds none yet
   */
  void enclose(Node node, Points points, int from, int to, boolean isFirst) {
    for (int axis = 0; axis < slots.length; axis++) {
      int least = from;
      int greatest = to - 1;
      // The first axis is in order already.
      for (int row = from; axis > 0 && row < to; row++) {
        least = compare(axis, points, row, points, least) < 0 ? row : least;
        greatest = compare(axis, points, row, points, greatest) > 0 ? row : greatest;
      }
      if (isFirst || (axis > 0 && compare(axis, points, least, node, node.low) < 0)) {
        copy(axis, points, least, node, node.low);
      }
      if (isFirst || axis == 0 || compare(axis, points, greatest, node, node.high()) > 0) {
        copy(axis, points, greatest, node, node.high());
      }
    }
  }

  private void copy(int axis, Points from, int i, Points to, int j) {
    int slot = slots[axis];
    if (codings[axis] == 'L') {
      to.objects[j * objects + slot] = from.objects[i * objects + slot];
    } else {
      to.numbers[j * numbers + slot] = from.numbers[i * numbers + slot];
    }
  }
}
