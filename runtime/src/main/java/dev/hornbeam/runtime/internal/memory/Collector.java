package dev.hornbeam.runtime.internal.memory;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the JVM collect its garbage, to learn whether a heap that looks full really is. */
final class Collector {
  /** Small enough to fit into the gaps of any collector's heap. */
  private static final int PIECE = 1 << 15;

  /** How many bytes of ballast lie in the heap as garbage. The next collection clears both. */
  private static WeakReference<long @Nullable []> spentBallast = new WeakReference<>(null);

  private Collector() {}

  /**
   * Whether there is room for so many bytes. A collection must leave a sixth of the heap free,
   * which is more than the eighth that sets one off, so that collections stay far apart.
   */
  static synchronized boolean makesRoom(long bytes) {
    long[] spent = spentBallast.get();
    if (Heap.leaves(bytes - (spent == null ? 0 : spent[0]), 8)) {
      return true;
    }
    WeakReference<Object> witness = new WeakReference<>(new Object());
    System.gc();
    boolean collected = witness.refersTo(null);
    return Heap.leaves(bytes, 6) || (!collected && makesRoomUnderPressure(bytes));
  }

  /**
   * For a JVM that ignores {@code System.gc()}: allocates ballast until the JVM has collected
   * enough of its own accord. The ballast is held softly, so if the heap is really full the JVM
   * drops it before any thread runs out of memory.
   */
  private static boolean makesRoomUnderPressure(long bytes) {
    List<SoftReference<byte[]>> ballast = new ArrayList<>();
    try {
      while (true) {
        ballast.add(new SoftReference<>(new byte[PIECE]));
        long held = (long) ballast.size() * PIECE;
        boolean leavesRoom = Heap.leaves(bytes - held, 6);
        if (ballast.get(0).refersTo(null)) {
          return Heap.leaves(bytes, 6);
        } else if (leavesRoom) {
          spentBallast = new WeakReference<>(new long[] {held});
          return true;
        }
      }
    } finally {
      for (SoftReference<byte[]> piece : ballast) {
        piece.clear();
      }
    }
  }
}
