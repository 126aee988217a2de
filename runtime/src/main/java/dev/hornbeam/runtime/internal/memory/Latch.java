package dev.hornbeam.runtime.internal.memory;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets a reader stop the writer between two of its writes. The writer takes it many times in each
 * transaction and never holds it while a rule's code runs, so it is made to be cheap when free.
 */
public final class Latch {
  private static final int SPINS = 200;
  private static final long PAUSE_NANOS = 20_000;

  private final AtomicInteger taken = new AtomicInteger();

  /** Whether a reader is waiting, who then goes first. */
  private volatile boolean wanted;

  /** Whether the writer has it. */
  private boolean held;

  Latch() {}

  /** Takes it for the writer, and returns false if the writer had it already. */
  public boolean acquire() {
    if (held) {
      return false;
    }
    for (int tries = 0; wanted || !taken.compareAndSet(0, 1); tries++) {
      pause(tries);
    }
    held = true;
    return true;
  }

  /** Gives it up for the writer, and returns false if the writer did not have it. */
  public boolean release() {
    if (!held) {
      return false;
    }
    held = false;
    taken.lazySet(0);
    return true;
  }

  /** Undoes a call of {@link #acquire}, given what that returned. */
  public void release(boolean acquired) {
    if (acquired) {
      release();
    }
  }

  /** Takes it for a reader. Only one at a time may ask. */
  public void stopWriter() {
    wanted = true;
    for (int tries = 0; !taken.compareAndSet(0, 1); tries++) {
      pause(tries);
    }
    wanted = false;
  }

  public void resumeWriter() {
    taken.set(0);
  }

  /** Waits a little, after so many tries. */
  public static void pause(int tries) {
    if (tries < SPINS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
