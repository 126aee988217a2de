package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Version;
import dev.hornbeam.runtime.internal.transaction.OpenCalls;
import dev.hornbeam.runtime.internal.work.Activity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One query under way. What it reads stays as it is until it is closed. */
public final class Inquiry extends Solver {
  private final Activity activity;
  private final @Nullable Version pinned;
  private final List<Object> calls;
  private final long started;

  Inquiry(Activity activity, Core core, Store store, @Nullable Version pinned) {
    super(core.program.backward, store, core.budget, false);
    this.activity = activity;
    this.pinned = pinned;
    this.calls = OpenCalls.enter(this);
    this.started = budget.profiler == null ? 0 : System.nanoTime();
    begin(0);
  }

  /** What the user is to see of something that was thrown. */
  public RuntimeException failure(Throwable thrown) {
    return thrown instanceof QueryException || thrown instanceof InvalidFactException
        ? (RuntimeException) thrown
        : activity.failure(thrown);
  }

  /** Ends the query, which has found so many answers. */
  public void close(long answers) {
    calls.remove(this);
    if (pinned != null) {
      pinned.unpin();
    }
    forget();
    if (budget.profiler != null) {
      budget.profiler.record(activity, answers, visited, System.nanoTime() - started);
    }
  }
}
