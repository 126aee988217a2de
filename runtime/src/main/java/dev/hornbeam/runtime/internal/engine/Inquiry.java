package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.transaction.Guard;
import dev.hornbeam.runtime.internal.work.Activity;

/** One query under way. It holds the engine still until it is closed. */
public final class Inquiry extends Solver {
  private final Activity activity;
  private final Guard guard;
  private final boolean inTransaction;
  private final long started;

  /** Waits until no other thread is writing; this thread's own changes are settled first. */
  Inquiry(Activity activity, Core core) {
    super(core.program.backward, core.store, core.budget, false);
    this.activity = activity;
    this.guard = core.guard;
    this.inTransaction = guard.isWriting();
    if (inTransaction) {
      core.transactions.settleForReading();
      guard.evaluating = true;
    } else {
      guard.beginReading();
    }
    this.started = budget.profiler == null ? 0 : System.nanoTime();
    begin(0);
  }

  /** What the user is to see of something that was thrown. */
  public RuntimeException failure(Throwable thrown) {
    return thrown instanceof QueryException || thrown instanceof InvalidFactException
        ? (RuntimeException) thrown
        : activity.failure(thrown);
  }

  /** Lets writers in again, having found so many answers. */
  public void close(long answers) {
    if (inTransaction) {
      guard.evaluating = false;
    } else {
      guard.endReading();
    }
    forget();
    if (budget.profiler != null) {
      budget.profiler.record(activity, answers, visited, System.nanoTime() - started);
    }
  }
}
