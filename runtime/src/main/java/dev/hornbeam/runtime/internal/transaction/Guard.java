package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.internal.forward.Propagator;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.value.Refusals;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Lets in many readers or one writer, and keeps a rule's own code from calling its engine. */
public final class Guard {
  /**
   * Held from a transaction's start until its listeners have heard of it, which keeps them in
   * order.
   */
  private final ReentrantLock writers = new ReentrantLock();

  private final ReentrantReadWriteLock state = new ReentrantReadWriteLock();
  private final Store store;

  /** Odd while a writer is in. */
  private volatile long version;

  /** Whether the writer's thread is running rules. */
  public boolean evaluating;

  public Guard(Store store) {
    this.store = store;
  }

  /** Whether this thread is in a transaction. Throws if it is in a rule of this engine. */
  public boolean isWriting() {
    boolean writing = state.isWriteLockedByCurrentThread();
    if (writing ? evaluating : state.getReadHoldCount() > 0 || Propagator.isHelping(store)) {
      throw Refusals.misuse(
          "A rule's Java code called its own engine; it must be a pure function of its arguments, so match what it needs in the premises");
    }
    return writing;
  }

  public void beginReading() {
    state.readLock().lock();
  }

  public void endReading() {
    state.readLock().unlock();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the write lock.
  void beginWriting() {
    writers.lock();
    state.writeLock().lock();
    version++;
    VarHandle.storeStoreFence();
  }

  /** Lets readers in again, but no other writer until {@link #leave}. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the write lock.
  void endWriting() {
    version++;
    state.writeLock().unlock();
  }

  void leave() {
    writers.unlock();
  }

  /**
   * Starts a read without a lock, or returns -1 if a lock is needed. Such a read may see anything
   * and even throw, and counts only if {@link #confirms} says that no writer came in.
   *
   * @param mayBeInRule whether the program has rules that run on readers' threads
   */
  public long glance(boolean mayBeInRule) {
    long seen = version;
    return (seen & 1) != 0 || (mayBeInRule && state.getReadHoldCount() > 0) ? -1 : seen;
  }

  public boolean confirms(long glance) {
    VarHandle.acquireFence();
    return version == glance;
  }
}
