package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.Change;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Subscription;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Version;
import dev.hornbeam.runtime.internal.transaction.OpenCalls;
import dev.hornbeam.runtime.internal.transaction.StatedFacts;
import dev.hornbeam.runtime.internal.transaction.Transactions;
import dev.hornbeam.runtime.internal.value.Terms;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Profiler;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One engine, as its generated methods reach it. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Core {
  public final CompiledProgram program;
  public final Budget budget;

  /** The engine's own, as opposed to those of a {@code whatIf}. */
  private volatile Transactions own;

  /** Starts an empty engine. */
  public Core(CompiledProgram program, EngineOptions options) {
    this.program = program;
    this.budget = budget(program, options);
    this.own = Transactions.ofEmpty(program, budget, Tuning.STANDARD);
  }

  /** Starts a fork. */
  public Core(Core parent) {
    this.program = parent.program;
    this.budget = budget(program, parent.budget.options);
    this.own = parent.transactions().fork(budget);
  }

  private static Budget budget(CompiledProgram program, EngineOptions options) {
    return new Budget(options, options.profiling() ? new Profiler(program.activities) : null);
  }

  /** For tests and benchmarks: starts an engine that has not been used again, tuned otherwise. */
  public void tune(Tuning tuning) {
    own = Transactions.ofEmpty(program, budget, tuning);
  }

  /** Where this thread's changes go. */
  public Transactions transactions() {
    Transactions open = OpenCalls.transaction(budget);
    return open != null ? open : own;
  }

  public StatedFacts stated() {
    return transactions().stated;
  }

  /** Adds a listener to the engine itself, even from inside a {@code whatIf}. */
  public <F> Subscription subscribe(PredicateInfo predicate, Consumer<Change<F>> listener) {
    OpenCalls.transaction(budget); // Refuses a rule's own code.
    return own.subscribe(predicate, listener);
  }

  /** How the engine takes values apart. */
  public Terms.Access records() {
    return program.constants.access;
  }

  /** Starts a query, which the caller must close. */
  public Inquiry open(int query) {
    return open(program.activity(query));
  }

  /**
   * A query reads this thread's open transaction, once that is settled, or else the last commit.
   */
  Inquiry open(Activity activity) {
    Transactions open = OpenCalls.transaction(budget);
    if (open != null) {
      open.settleForReading();
      return new Inquiry(activity, this, open.store, null);
    }
    Version version = own.versions.pin();
    return new Inquiry(activity, this, version.store, version);
  }

  /** The last commit, to be read without a pin; null if this call must open a query. */
  public @Nullable Version optimisticRead() {
    return budget.profiler == null && OpenCalls.transaction(budget) == null
        ? own.versions.optimistic()
        : null;
  }
}
