package dev.hornbeam.runtime.internal.store;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A state that readers can hold. While any does it is <em>pinned</em>, and the writer copies what
 * it would otherwise change. Once the writer has <em>retired</em> it, nobody can pin it again.
 */
public final class Version {
  private static final int RETIRED = -1;

  public final Store store;

  /** No memory of it has a higher stamp. */
  final long stamp;

  /** Whether a fork has it, which is for ever: nothing tells when a fork is dropped. */
  volatile boolean forked;

  private final AtomicInteger readers = new AtomicInteger();

  Version(Store store, long stamp) {
    this.store = store;
    this.stamp = stamp;
  }

  /** Pins it, unless it is retired. */
  boolean pin() {
    int count;
    do {
      count = readers.get();
    } while (count != RETIRED && !readers.compareAndSet(count, count + 1));
    return count != RETIRED;
  }

  /** Adds a pin for forks, to a version that is pinned. */
  synchronized void pinForEver() {
    if (!forked) {
      forked = pin();
    }
  }

  public void unpin() {
    readers.decrementAndGet();
  }

  /** Retires it, unless it is pinned. */
  boolean retire() {
    return readers.compareAndSet(0, RETIRED);
  }

  /**
   * Whether what was just read of it without a pin can be trusted. Such an <em>optimistic read</em>
   * may otherwise see anything, and even throw.
   */
  public boolean isIntact() {
    VarHandle.acquireFence();
    return readers.get() != RETIRED;
  }
}
