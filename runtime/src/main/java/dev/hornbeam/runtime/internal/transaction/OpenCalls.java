package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.internal.forward.Propagator;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The transactions and queries that one thread is in. They tell which state the thread's next call
 * is to see, and keep a rule's own code from calling its engine.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class OpenCalls {
  /** Of a class of the JDK, so that an idle thread keeps no class loader alive. */
  private static final ThreadLocal<List<Object>> OPEN = new ThreadLocal<>();

  private OpenCalls() {}

  /** The innermost transaction that this thread has open on the engine of a budget, if any. */
  public static @Nullable Transactions transaction(Budget engine) {
    List<Object> open = OPEN.get();
    for (int i = open == null ? 0 : open.size(); open != null && --i >= 0; ) {
      if (open.get(i) instanceof Transactions transaction && transaction.budget.equals(engine)) {
        if (transaction.evaluating) {
          throw calledByRule();
        }
        return transaction;
      } else if (open.get(i) instanceof Reader query && query.budget.equals(engine)) {
        throw calledByRule();
      }
    }
    if (Propagator.isHelping(engine)) {
      throw calledByRule();
    }
    return null;
  }

  private static RuntimeException calledByRule() {
    return Refusals.misuse(
        "A rule's Java code called its own engine; it must be a pure function of its arguments, so match what it needs in the premises");
  }

  /** Notes a transaction or a query, and returns the list to remove it from when it ends. */
  public static List<Object> enter(Object call) {
    List<Object> open = OPEN.get();
    if (open == null) {
      open = new ArrayList<>();
      OPEN.set(open);
    }
    open.add(call);
    return open;
  }
}
