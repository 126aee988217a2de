package dev.hornbeam.runtime;

import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.transaction.OpenTransaction;
import java.util.Objects;

/**
 * A transaction that stays open between calls, so that it can commit together with another
 * system's. It holds the changes that its thread makes to the engine until it ends, and only that
 * thread may use it. Begun inside another transaction, it is a nested one.
 */
public interface EngineTransaction extends AutoCloseable {
  /**
   * Begins a transaction on this thread, once no other thread has one.
   *
   * @param engine a generated engine, or a wrapper of one
   * @return the transaction, which must be closed
   */
  static EngineTransaction begin(Engine engine) {
    return OpenTransaction.begin(
        CoreRequest.of(Objects.requireNonNull(engine, "engine")).transactions());
  }

  /**
   * Derives everything and checks keys and constraints, so that {@link #commit} cannot fail. From
   * then on the engine can be read but not changed. If it throws, the transaction is rolled back.
   *
   * @throws ViolationException if a key or a constraint refuses the changes
   */
  void prepare();

  /**
   * Keeps the changes, and calls the listeners. Unless the transaction is prepared, this may fail
   * as {@link #prepare} does.
   */
  void commit();

  /**
   * Undoes the changes. It does nothing if the transaction was rolled back already, and throws if
   * it was committed.
   */
  void rollback();

  /** Rolls back, unless the transaction has ended. */
  @Override
  void close();
}
