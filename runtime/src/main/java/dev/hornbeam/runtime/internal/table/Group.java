package dev.hornbeam.runtime.internal.table;

/**
 * Reads the rows that share a key. A group is one {@link Segment} or else a {@link LargeGroup}, and
 * has no class of its own because most are a few words long.
 *
 * <p>A row's <em>place</em> is the position that it would have if its group were one segment. Only
 * a removal changes places.
 */
public final class Group {
  private Group() {}

  /** How many segments it has. */
  public static int segments(Object group) {
    return group instanceof int[] ? 1 : ((LargeGroup) group).segments();
  }

  public static int[] segment(Object group, int number) {
    return group instanceof int[] only ? only : ((LargeGroup) group).segment(number);
  }

  /** The place after the last row. */
  public static int end(Object group) {
    return group instanceof int[] only ? only[Segment.END] : ((LargeGroup) group).end;
  }

  /** How many rows it has, in a table of this stride. */
  public static int count(Object group, int stride) {
    return (end(group) - Segment.FIRST) / stride;
  }

  /** The segment that has the row at a place. */
  public static int[] segmentAt(Object group, int place) {
    return group instanceof int[] only ? only : ((LargeGroup) group).segmentAt(place);
  }

  /** That row's position in its segment. */
  public static int position(Object group, int place) {
    return group instanceof int[] ? place : ((LargeGroup) group).position(place);
  }

  /** One word of the row at a place. */
  public static int word(Object group, int place, int offset) {
    return group instanceof int[] only
        ? only[place + offset]
        : ((LargeGroup) group).word(place, offset);
  }
}
