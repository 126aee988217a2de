package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.internal.value.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that its user ends, with the checks that it is ended on its thread and in its turn.
 */
public final class OpenTransaction implements EngineTransaction {
  private enum State {
    OPEN,
    COMMITTED,
    ROLLED_BACK
  }

  /** The next such transaction around this one. */
  final @Nullable OpenTransaction outer;

  final int depth;

  private final Transactions transactions;
  private final Thread thread = Thread.currentThread();
  private final int mark;
  private volatile State state = State.OPEN;

  private OpenTransaction(Transactions transactions) {
    this.transactions = transactions;
    this.mark = transactions.begin();
    this.depth = transactions.depth();
    this.outer = transactions.open;
  }

  public static EngineTransaction begin(Transactions transactions) {
    OpenTransaction transaction = new OpenTransaction(transactions);
    transactions.open = transaction;
    return transaction;
  }

  @Override
  public void prepare() {
    requireInnermost();
    try {
      transactions.prepare();
    } catch (Throwable thrown) {
      undo(thrown);
      throw thrown;
    }
  }

  @Override
  public void commit() {
    requireInnermost();
    transactions.open = outer;
    state = State.COMMITTED;
    try {
      transactions.commit(true);
    } catch (Throwable thrown) {
      state = State.ROLLED_BACK;
      throw thrown;
    }
  }

  @Override
  public void rollback() {
    if (state == State.ROLLED_BACK) {
      return;
    }
    requireOpen();
    int inside = 0;
    for (OpenTransaction each = transactions.open;
        each != null && each.depth > depth;
        each = each.outer) {
      inside++;
    }
    if (transactions.depth() != depth + inside) {
      throw endedTooEarly();
    }
    // Once this one is undone, the engine's open transaction may be another thread's.
    while (state == State.OPEN && transactions.open != null) {
      transactions.open.undo(null);
    }
  }

  @Override
  public void close() {
    if (state == State.OPEN) {
      rollback();
    }
  }

  /** Rolls back this transaction, which is the innermost. */
  void undo(@Nullable Throwable cause) {
    transactions.open = outer;
    state = State.ROLLED_BACK;
    transactions.rollBack(mark, cause);
  }

  private void requireOpen() {
    if (state != State.OPEN) {
      throw Refusals.misuse(
          "This transaction was "
              + (state == State.COMMITTED ? "committed" : "rolled back")
              + " already; begin another");
    } else if (!thread.equals(Thread.currentThread())
        || Calls.transaction(transactions.budget) == null) {
      throw Refusals.misuse(
          "This transaction belongs to the thread " + thread.getName() + "; end it there");
    }
  }

  private void requireInnermost() {
    requireOpen();
    if (transactions.depth() != depth) {
      throw endedTooEarly();
    }
  }

  private static RuntimeException endedTooEarly() {
    return Refusals.misuse("A transaction inside this one is still open; end that first");
  }
}
