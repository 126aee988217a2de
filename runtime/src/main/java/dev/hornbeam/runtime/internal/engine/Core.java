package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.transaction.Guard;
import dev.hornbeam.runtime.internal.transaction.StatedFacts;
import dev.hornbeam.runtime.internal.transaction.Transactions;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Profiler;

/** The parts of one engine, as its generated methods reach them. */
public final class Core {
  public final Store store;
  public final StatedFacts stated;

  public final CompiledProgram program;
  public final Budget budget;
  final Guard guard;
  public final Transactions transactions;

  private final boolean provesOnDemand;

  public Core(CompiledProgram program, EngineOptions options) {
    this.program = program;
    this.budget =
        new Budget(options, options.profiling() ? new Profiler(program.activities) : null);
    this.store =
        new Store(program.forward.shapes, new Symbols(program.constants, options.maxTermDepth()));
    this.guard = new Guard(store);
    this.transactions = new Transactions(program, store, budget, guard);
    this.stated = new StatedFacts(program, store, transactions);
    this.provesOnDemand = !program.backward.isEmpty();
    if (program.start >= 0 || transactions.readings != null) {
      // A constraint that the empty engine breaks is for the first transaction to meet.
      transactions.begin();
      if (program.start >= 0) {
        transactions.write(program.start, new int[1], 0, true);
      }
      if (transactions.readings != null) {
        transactions.readings.start();
      }
      try {
        transactions.commit(false);
      } catch (RuntimeException failure) {
        throw Refusals.onEmptyEngine(failure);
      }
    }
  }

  /** Starts a query, which the caller must close. */
  public Inquiry open(int query) {
    return new Inquiry(program.activity(query), this);
  }

  /** Starts a look-up without a lock, or returns -1; see {@link Guard#glance}. */
  public long glance() {
    return budget.profiler != null ? -1 : guard.glance(provesOnDemand);
  }

  /** Whether what was seen since a glance began is a committed state. */
  public boolean confirms(long glance) {
    return guard.confirms(glance);
  }
}
