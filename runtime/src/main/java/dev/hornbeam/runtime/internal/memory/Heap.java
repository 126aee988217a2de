package dev.hornbeam.runtime.internal.memory;

import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.Arrays;

/** Stops work before the heap runs out, since an OutOfMemoryError may strike any thread. */
public final class Heap {
  private static final int WORTH_ASKING = 1 << 20;
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Whether this thread may use the part of the heap that is otherwise kept free. */
  private static final ThreadLocal<Boolean> USES_RESERVE = new ThreadLocal<>();

  private Heap() {}

  /** A new array, if there is room. */
  public static int[] ints(long length) {
    return new int[checked(length, Integer.BYTES)];
  }

  /** A longer copy, if there is room. */
  public static int[] grown(int[] array, long length) {
    return Arrays.copyOf(array, checked(length, Integer.BYTES));
  }

  /** The length, if there is room for an array that long. */
  public static int checked(long length, int bytesEach) {
    if (length > WORTH_ASKING) {
      checkLength(length);
      require(length * bytesEach);
    }
    return (int) length;
  }

  /** Whether there is evidently room for an array that work could also do without. */
  public static boolean spares(long length, int bytesEach) {
    return length <= WORTH_ASKING || leaves(length * bytesEach, 8);
  }

  /**
   * Sets whether this thread is never refused, as it must not be while it undoes work.
   *
   * @return the former setting
   */
  public static boolean useReserve(boolean uses) {
    boolean former = Boolean.TRUE.equals(USES_RESERVE.get());
    USES_RESERVE.set(uses);
    return former;
  }

  /** Throws unless an eighth of the heap would stay free after allocating so many bytes. */
  public static void require(long bytes) {
    if (!leaves(bytes, 8)
        && !Boolean.TRUE.equals(USES_RESERVE.get())
        && !Collector.makesRoom(bytes)) {
      throw full();
    }
  }

  /** Whether one part in so many of the heap would stay free, with garbage counted as in use. */
  static boolean leaves(long bytes, int share) {
    Runtime runtime = Runtime.getRuntime();
    long max = runtime.maxMemory();
    return runtime.totalMemory() - runtime.freeMemory() + bytes <= max - max / share;
  }

  public static Exhausted full() {
    return new Exhausted(
        LimitExceededException.Limit.MEMORY,
        "the heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB is nearly full; if the rule concludes without end, bound it with a test, or else raise -Xmx");
  }

  /** Throws if no array can be that long. */
  public static void checkLength(long length) {
    if (length > LONGEST_ARRAY) {
      throw new Exhausted(
          LimitExceededException.Limit.MEMORY, "one table has outgrown the largest Java array");
    }
  }
}
