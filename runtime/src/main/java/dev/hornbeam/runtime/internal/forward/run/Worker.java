package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.work.Budget;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/** A thread of the {@link WorkerPool}. Between jobs it holds on to nothing of the application. */
public final class Worker extends Thread {
  private @Nullable Budget engine;

  private Worker(Runnable work) {
    super(null, work, "hornbeam-worker", 0, false);
    setDaemon(true);
  }

  /** Whether this thread is working for the engine that has a budget. */
  public static boolean isServing(Budget budget) {
    return Thread.currentThread() instanceof Worker worker && budget.equals(worker.engine);
  }

  void serve(@Nullable Budget budget, @Nullable ClassLoader loader) {
    engine = budget;
    setContextClassLoader(loader);
  }

  static final class Factory implements ThreadFactory {
    @Override
    public Thread newThread(Runnable work) {
      return new Worker(work);
    }
  }
}
