package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.store.Store;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The caller's thread and some helpers, which last no longer than one step. */
public final class WorkerPool {
  /** The caller's thread comes first. */
  private final Thread[] threads;

  private final Store store;
  private final int spinsBeforeParking;
  private final AtomicInteger arrived = new AtomicInteger();
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile int meetings;
  private volatile int jobs;
  private volatile @Nullable Job job;

  /** Work that every member does a share of. */
  public interface Job {
    void work(int member) throws Exception;
  }

  /** Unwinds a member once another has failed. An Error, so that no rule's code catches it. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  WorkerPool(Store store, int size, int spinsBeforeParking) {
    this.store = store;
    this.spinsBeforeParking = spinsBeforeParking;
    this.threads = new Thread[size];
    threads[0] = Thread.currentThread();
    for (int member = 1; member < size; member++) {
      threads[member] = new Member(member);
    }
  }

  /** Starts the helpers. If that fails, {@link #dismiss} still ends those started. */
  void start() {
    for (int member = 1; member < threads.length; member++) {
      threads[member].start();
    }
  }

  /** Whether this thread is a helper in a store's step. */
  public static boolean isHelping(Store store) {
    return Thread.currentThread() instanceof Member member && member.serves(store);
  }

  int size() {
    return threads.length;
  }

  boolean hasFailed() {
    return failure.get() != null;
  }

  /** Runs a job on every member, and once all have stopped, throws what the first to fail threw. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the caller's thread writes it.
  void run(Job next) throws Throwable {
    busy.set(threads.length);
    job = next;
    jobs++;
    wakeAll();
    perform(next, 0);
    for (int spins = 0; busy.get() > 0; spins++) {
      pause(spins);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw thrown;
    }
  }

  private void perform(Job share, int member) {
    try {
      share.work(member);
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    } finally {
      busy.decrementAndGet();
      wakeAll();
    }
  }

  /** Waits for all members. The last to arrive gets true at once, and must {@link #release}. */
  boolean meet() {
    int meeting = meetings;
    if (arrived.incrementAndGet() == threads.length) {
      return true;
    }
    for (int spins = 0; meetings == meeting; spins++) {
      if (hasFailed()) {
        throw new Abandoned();
      }
      pause(spins);
    }
    return false;
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // The other members are waiting.
  void release() {
    arrived.set(0);
    meetings++;
    wakeAll();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the caller's thread writes it.
  void dismiss() {
    job = null;
    jobs++;
    wakeAll();
    boolean interrupted = false;
    for (int member = 1; member < threads.length; member++) {
      while (threads[member].isAlive()) {
        try {
          threads[member].join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void pause(int spins) {
    if (spins < spinsBeforeParking) {
      Thread.onSpinWait();
    } else {
      LockSupport.park();
    }
  }

  private void wakeAll() {
    for (Thread thread : threads) {
      if (!thread.equals(Thread.currentThread())) {
        LockSupport.unpark(thread);
      }
    }
  }

  private final class Member extends Thread {
    private final int number;

    Member(int number) {
      super("hornbeam-" + number);
      this.number = number;
      setDaemon(true);
    }

    boolean serves(Store other) {
      return store.equals(other);
    }

    @Override
    public void run() {
      for (int done = 0; ; done++) {
        for (int spins = 0; jobs == done; spins++) {
          pause(spins);
        }
        Job next = job;
        if (next == null) {
          return;
        }
        perform(next, number);
      }
    }
  }
}
