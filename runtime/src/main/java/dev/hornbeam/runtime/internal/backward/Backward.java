package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.internal.work.Activity;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The on-demand part of a program, by the numbers that generated code uses. */
public final class Backward {
  private static final int SHELVES = 16;

  /** Keeps each shelf on a cache line of its own. */
  private static final int APART = 16;

  Pattern[] patterns = {};
  Segment[] segments = {};
  private int patternCount;
  private int segmentCount;

  /** Arenas that queries are done with. A warm one costs far less than new memory. */
  private volatile @Nullable AtomicReferenceArray<@Nullable Arena> spares;

  public Backward() {}

  public Pattern addPattern(int level, boolean ground) {
    Pattern pattern = new Pattern(level, ground);
    patterns = with(patterns, patternCount++, pattern);
    return pattern;
  }

  /** Adds a segment, with which a pattern's next clause starts unless the pattern is -1. */
  public void addSegment(Resumable code, Activity activity, int pattern) {
    Segment segment = new Segment(code, segmentCount, activity);
    segments = with(segments, segmentCount++, segment);
    if (pattern >= 0) {
      Segment[] clauses =
          Arrays.copyOf(patterns[pattern].clauses, patterns[pattern].clauses.length + 1);
      clauses[clauses.length - 1] = segment;
      patterns[pattern].clauses = clauses;
    }
  }

  private static <T> T[] with(T[] array, int position, T element) {
    T[] roomy = position < array.length ? array : Arrays.copyOf(array, 2 * position + 1);
    roomy[position] = element;
    return roomy;
  }

  public int patternCount() {
    return patternCount;
  }

  public int segmentCount() {
    return segmentCount;
  }

  public boolean isEmpty() {
    return patternCount == 0;
  }

  Arena takeArena() {
    AtomicReferenceArray<@Nullable Arena> kept = spares;
    Arena arena = kept == null ? null : kept.getAndSet(shelf(), null);
    return arena != null ? arena : new Arena();
  }

  void giveBack(Arena arena) {
    AtomicReferenceArray<@Nullable Arena> kept = spares;
    if (kept == null) {
      kept = new AtomicReferenceArray<>(SHELVES * APART);
      spares = kept;
    }
    if (arena.recycle()) {
      kept.lazySet(shelf(), arena);
    }
  }

  private static int shelf() {
    return (Thread.currentThread().hashCode() & (SHELVES - 1)) * APART;
  }
}
