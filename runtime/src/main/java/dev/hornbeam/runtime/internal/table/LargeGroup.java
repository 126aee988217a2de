package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Overlaid;
import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.persistent.IntMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A group that has outgrown one segment. It grows by adding segments of one size, so its rows are
 * never copied again, and a version that changes a row copies only that row's segment. One hash
 * table finds the rows of all of them.
 */
final class LargeGroup extends Overlaid {
  /** No segment is large enough to ask for room, so the group asks once in so many. */
  private static final int SEGMENTS_PER_CHECK = 1024;

  /** The stamp of this object, as opposed to its arrays. */
  final long stamp;

  /** The place after the last row. */
  int end = Segment.FIRST;

  private final int rowWidth;
  private final int stride;

  /** The words of the rows in a full segment. */
  private final int segmentWords;

  /** Dividing by that is multiplying by this and shifting by that, which is much faster. */
  private final long reciprocal;

  private final int shift;

  private int[][] segments;

  /** Each holds a row's place and spare bits of its hash. None until a row must be found. */
  private int[] slots = Rows.NOTHING;

  private int placeMask;
  private @Nullable IntMap<int[]> changedSegments;
  private @Nullable IntMap<Integer> changedSlots;

  /** An empty group. */
  LargeGroup(Ownership owner, int rowWidth, int stride, int segmentRows) {
    super(owner);
    this.stamp = owner.stamp();
    this.rowWidth = rowWidth;
    this.stride = stride;
    this.segmentWords = segmentRows * stride;
    this.shift = Long.SIZE - 1 - Integer.numberOfLeadingZeros(segmentWords - 1);
    this.reciprocal = (1L << shift) / segmentWords + 1;
    this.segments = new int[4][];
  }

  private LargeGroup(LargeGroup original, Ownership owner) {
    super(original, owner);
    stamp = owner.stamp();
    end = original.end;
    rowWidth = original.rowWidth;
    stride = original.stride;
    segmentWords = original.segmentWords;
    reciprocal = original.reciprocal;
    shift = original.shift;
    segments = original.segments;
    slots = original.slots;
    placeMask = original.placeMask;
    changedSegments = original.changedSegments;
    changedSlots = original.changedSlots;
  }

  /** This group if it is the owner's, or else a copy that is. */
  LargeGroup owned(Ownership writer) {
    if (writer.owns(stamp)) {
      owner = writer;
      return this;
    }
    synchronized (this) {
      requireSlots(0); // Once, rather than in every fork that removes a row.
      return new LargeGroup(this, writer);
    }
  }

  int segments() {
    return end == Segment.FIRST ? 0 : numberAt(end - 1) + 1;
  }

  private int numberAt(int place) {
    return (int) (((place - Segment.FIRST) * reciprocal) >>> shift);
  }

  int[] segment(int number) {
    int[] changed = changedSegments == null ? null : changedSegments.get(number);
    return changed != null ? changed : segments[number];
  }

  int[] segmentAt(int place) {
    return segment(numberAt(place));
  }

  int position(int place) {
    return place - numberAt(place) * segmentWords;
  }

  int word(int place, int offset) {
    return segmentAt(place)[position(place) + offset];
  }

  int[] writableAt(int place) {
    int[] segment = segmentAt(place);
    if (owner.ownsLow(segment[Segment.STAMP])) {
      return segment;
    }
    changesArrays();
    return setSegmentAt(place, Segment.owned(segment, owner));
  }

  /** The place of the row that has some words, or -1. */
  int find(int[] words, int from) {
    long hash = Segment.hash(words, from, rowWidth);
    for (int at = home(hash), slot; (slot = slot(at)) != 0; at = next(at)) {
      int place = slot & placeMask;
      if (((slot ^ (int) hash) & ~placeMask) == 0
          && Rows.same(segmentAt(place), position(place), words, from, rowWidth)) {
        return place;
      }
    }
    return -1;
  }

  /** The same for a row of one word, given twice, or of two. */
  int find(int first, int last) {
    long hash = rowWidth == 1 ? Segment.hash(first) : Segment.fold(Segment.hash(first), last);
    for (int at = home(hash), slot; (slot = slot(at)) != 0; at = next(at)) {
      int place = slot & placeMask;
      if (((slot ^ (int) hash) & ~placeMask) == 0
          && word(place, 0) == first
          && word(place, rowWidth - 1) == last) {
        return place;
      }
    }
    return -1;
  }

  /** The slot at which a search starts. */
  int firstProbe(int[] words, int from) {
    return home(Segment.hash(words, from, rowWidth));
  }

  /** The place that a slot names, or 0. */
  int placeIn(int slot) {
    return slots.length == 0 ? 0 : slot(slot) & placeMask;
  }

  /** Adds a row, of which so many words are given, and returns its place. */
  int append(int[] words, int from, int count) {
    int place = end;
    Heap.checkLength((long) place + stride);
    boolean isFlat = changesArrays();
    // Shared slots may get fuller, so that a fork does not pay for its parent's growth.
    if (slots.length > 0 && isFullerThan(2, 3) && (isFlat || isFullerThan(7, 8))) {
      rehash(2L * flatSize());
    }
    int row = position(place);
    if (row == Segment.FIRST && (segments() + 1) % SEGMENTS_PER_CHECK == 0) {
      Heap.require(0);
    }
    int[] segment =
        row == Segment.FIRST
            ? setSegmentAt(place, Segment.allocate(segmentWords, 0, owner))
            : writableAt(place);
    Rows.copy(words, from, segment, row, count);
    if (slots.length > 0) {
      link(Segment.hash(segment, row, rowWidth), place);
    }
    segment[Segment.END] = row + stride;
    end = place + stride;
    return place;
  }

  /** Removes the row at a place, which the last row takes. */
  void remove(int place) {
    int last = end - stride;
    int[] from = writableAt(last);
    int[] to = writableAt(place);
    changesArrays(); // Now, since running out of room half way would lose rows.
    int hole = slotOf(place);
    for (int at = next(hole), slot; (slot = slot(at)) != 0; at = next(at)) {
      if (Segment.mayMove(home(hashAt(slot & placeMask)), at, hole)) {
        setSlot(hole, slot);
        hole = at;
      }
    }
    setSlot(hole, 0);
    if (place != last) {
      int moved = slotOf(last);
      setSlot(moved, slot(moved) + place - last);
    }
    System.arraycopy(from, position(last), to, position(place), stride);
    from[Segment.END] = position(last);
    end = last;
    if (position(last) == Segment.FIRST) {
      setSegmentAt(last, Segment.EMPTY);
    }
    if (!isFullerThan(1, 8) && Heap.spares(slots.length, Integer.BYTES)) {
      rehash(2L * flatSize());
    }
  }

  /** Makes the hash table if there is none, with room for the rows and so many more. */
  void requireSlots(int more) {
    if (slots.length == 0) {
      fillSlots(flatSize() + Math.max(more, flatSize() / 16L));
    }
  }

  private boolean isFullerThan(int parts, int of) {
    return (long) (end - Segment.FIRST + stride) * of > (long) slots.length * stride * parts;
  }

  private void rehash(long rows) {
    flatten();
    fillSlots(rows);
  }

  private void fillSlots(long rows) {
    int[] vacant = Heap.ints(rows + rows / 2 + 8);
    placeMask =
        Segment.positionMask(
            (int) Math.min(Integer.MAX_VALUE, Segment.FIRST + (long) vacant.length * stride));
    slots = vacant;
    for (int number = 0; number < segments(); number++) {
      int[] segment = segment(number);
      for (int row = Segment.FIRST; row < Segment.end(segment); row += stride) {
        long hash = Segment.hash(segment, row, rowWidth);
        vacant[vacancy(hash)] = ((int) hash & ~placeMask) | (number * segmentWords + row);
      }
    }
  }

  private void link(long hash, int place) {
    setSlot(vacancy(hash), ((int) hash & ~placeMask) | place);
  }

  private int vacancy(long hash) {
    int at = home(hash);
    while (slot(at) != 0) {
      at = next(at);
    }
    return at;
  }

  private int slotOf(int place) {
    int at = home(hashAt(place));
    while ((slot(at) & placeMask) != place) {
      at = next(at);
    }
    return at;
  }

  private long hashAt(int place) {
    return Segment.hash(segmentAt(place), position(place), rowWidth);
  }

  private int home(long hash) {
    return Segment.home(hash, slots.length);
  }

  private int next(int at) {
    return at + 1 == slots.length ? 0 : at + 1;
  }

  private int slot(int at) {
    Integer changed = changedSlots == null ? null : changedSlots.get(at);
    return changed != null ? changed : slots[at];
  }

  private void setSlot(int at, int slot) {
    if (ownsArrays()) {
      slots[at] = slot;
    } else {
      changedSlots = (changedSlots == null ? new IntMap<Integer>() : changedSlots).with(at, slot);
    }
  }

  private int[] setSegmentAt(int place, int[] segment) {
    int number = numberAt(place);
    if (ownsArrays()) {
      store(number, segment);
    } else {
      changedSegments =
          (changedSegments == null ? new IntMap<int[]>() : changedSegments).with(number, segment);
    }
    return segment;
  }

  private void store(int number, int[] segment) {
    if (number >= segments.length) {
      segments = Arrays.copyOf(segments, 2 * number);
    }
    segments[number] = segment;
  }

  @Override
  protected int flatSize() {
    return (end - Segment.FIRST) / stride;
  }

  @Override
  protected void copyArrays() {
    int[] ownSlots = Heap.grown(slots, slots.length);
    segments = segments.clone();
    slots = ownSlots;
  }

  @Override
  protected void mergeOverlay() {
    if (changedSegments != null) {
      for (IntMap.Entry<int[]> changed : changedSegments.entries()) {
        store(changed.key(), changed.value());
      }
      changedSegments = null;
    }
    if (changedSlots != null) {
      for (IntMap.Entry<Integer> changed : changedSlots.entries()) {
        slots[changed.key()] = changed.value();
      }
      changedSlots = null;
    }
  }
}
