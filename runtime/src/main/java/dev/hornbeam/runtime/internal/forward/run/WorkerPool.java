package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.work.Budget;
import java.util.concurrent.Executor;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job on the caller's thread and on some workers. All engines share the workers, which end
 * when they have been idle for a while.
 */
public final class WorkerPool {
  private static final long IDLE_SECONDS = 10;

  /** How often a thread spins before it parks. A wait is often over before parking would be. */
  private static final int SPINS = 4000;

  /** Without a queue or a bound, since the members of a job wait for each other. */
  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          new Worker.Factory());

  private final Budget engine;
  private final Job job;
  private final Phaser meetings;
  private final ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final Semaphore finished = new Semaphore(0);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Work that every member does a share of. */
  public interface Job {
    /** Does one share; the caller's thread is member 0. */
    void work(int member) throws Exception;

    /** Runs on one thread while all are at a {@link WorkerPool#meet meeting}. */
    default void whileAllWait() {}
  }

  /** Unwinds a member once another has failed. An Error, so that no rule's code catches it. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  /** Prepares a job for an engine, on as many threads as its options allow. */
  WorkerPool(Budget engine, Job job) {
    this.meetings =
        new Phaser(engine.options.parallelism()) {
          @Override
          protected boolean onAdvance(int phase, int members) {
            job.whileAllWait();
            return false;
          }
        };
    this.engine = engine;
    this.job = job;
  }

  /** Runs the job, and once all members have stopped, throws what the first to fail threw. */
  void run() throws Throwable {
    int workers = 0;
    try {
      for (; workers + 1 < engine.options.parallelism(); workers++) {
        THREADS.execute(new Share(workers + 1));
      }
      job.work(0);
    } catch (Throwable thrown) {
      fail(thrown);
    }
    for (int spins = 0; spins < SPINS && finished.availablePermits() < workers; spins++) {
      Thread.onSpinWait();
    }
    finished.acquireUninterruptibly(workers);
    Throwable first = failure.get();
    if (first != null) {
      throw first;
    }
  }

  /** Waits for all members. */
  void meet() {
    int meeting = meetings.arrive();
    for (int spins = 0; spins < SPINS && meetings.getPhase() == meeting; spins++) {
      Thread.onSpinWait();
    }
    meetings.awaitAdvance(meeting);
    if (hasFailed()) {
      throw new Abandoned();
    }
  }

  boolean hasFailed() {
    return failure.get() != null;
  }

  private void fail(Throwable thrown) {
    failure.compareAndSet(null, thrown);
    meetings.forceTermination();
  }

  private final class Share implements Runnable {
    private final int member;

    Share(int member) {
      this.member = member;
    }

    @Override
    public void run() {
      Worker worker = (Worker) Thread.currentThread();
      try {
        worker.serve(engine, loader);
        job.work(member);
      } catch (Throwable thrown) {
        fail(thrown);
      } finally {
        worker.serve(null, null);
        finished.release();
      }
    }
  }
}
