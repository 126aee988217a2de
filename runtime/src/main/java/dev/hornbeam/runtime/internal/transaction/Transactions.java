package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.Change;
import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.Subscription;
import dev.hornbeam.runtime.internal.explain.ProofSearch;
import dev.hornbeam.runtime.internal.forward.Propagator;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Readings;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Version;
import dev.hornbeam.runtime.internal.store.Versions;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Begins, commits and undoes the transactions of one engine, one thread at a time.
 *
 * <p>Stated changes gather in an open step, which is settled when something reads or the
 * transaction commits. The outermost transaction is undone from the journal, which runs no rule and
 * so cannot fail. A nested one is undone by stating the opposite of what it stated.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Transactions implements Readings.Writer {
  private final CompiledProgram program;
  public final Store store;
  public final Versions versions;
  public final StatedFacts stated;
  final Journal journal;
  final Budget budget;
  private final Propagator propagator;

  /** Whether it serves one {@code whatIf}, and is then dropped. */
  private final boolean isExperiment;

  /**
   * Held from a transaction's start until its listeners have heard of it, which keeps them in
   * order.
   */
  private final ReentrantLock writers = new ReentrantLock();

  /** The thread that is in a transaction, and its list of {@link OpenCalls}. */
  private @Nullable Thread thread;

  private List<Object> calls = List.of();

  /** Whether that thread is running rules. */
  boolean evaluating;

  /** None unless facts are or hold objects. */
  final @Nullable Readings readings;

  private @Nullable Listeners listeners;

  private final NestedChanges nestedChanges = new NestedChanges();

  private int depth;

  /** The innermost transaction that its user must end, if there is one. */
  @Nullable OpenTransaction open;

  /** The depth of the outermost transaction that is prepared, or 0. */
  private int prepared;

  /** The listeners' calls for a prepared transaction, to be made if it commits. */
  private List<Runnable> due = List.of();

  /** The nanoseconds that rules have run for in this transaction. */
  private long spent;

  private Transactions(
      CompiledProgram program, Budget budget, Versions versions, boolean isExperiment) {
    this.program = program;
    this.budget = budget;
    this.versions = versions;
    this.isExperiment = isExperiment;
    this.journal = versions.journal;
    this.store = journal.store;
    this.propagator = new Propagator(program.forward, program.backward, versions, budget);
    Domain domain = program.catalogue.domain;
    this.readings = domain == null ? null : new Readings(domain, journal, this);
    this.stated = new StatedFacts(program, store, this);
  }

  /** Those of a new engine, which has concluded what follows from no facts. */
  public static Transactions ofEmpty(CompiledProgram program, Budget budget, Tuning tuning) {
    Journal journal =
        new Journal(
            program.forward.shapes, program.constants, budget.options.maxTermDepth(), tuning);
    Transactions transactions =
        new Transactions(program, budget, new Versions(journal, null), false);
    if (program.start >= 0 || transactions.readings != null) {
      transactions.start();
    }
    return transactions;
  }

  private void start() {
    begin();
    if (program.start >= 0) {
      write(program.start, new int[1], 0, true);
    }
    if (readings != null) {
      readings.start();
    }
    try {
      // A constraint that the empty engine breaks is for the first transaction to meet.
      commit(false);
    } catch (RuntimeException failure) {
      throw Refusals.onEmptyEngine(failure);
    }
  }

  /** Those of a fork of the last commit, or of the open transaction if this thread is in it. */
  public Transactions fork(Budget forkBudget) {
    Version version;
    if (isWriting()) {
      settleForReading();
      version = versions.forkTransaction();
      Constraints.passOn(program, journal, version.store);
    } else {
      version = versions.fork();
    }
    return new Transactions(program, forkBudget, new Versions(new Journal(version), null), false);
  }

  /** Runs an experiment in a transaction that is rolled back. Outside any other, it has a fork. */
  public <T extends @Nullable Object> T whatIf(Supplier<T> experiment) {
    if (isWriting()) {
      return runAndRollBack(experiment);
    }
    Version base = versions.pin();
    try {
      return new Transactions(program, budget, new Versions(new Journal(base), base), true)
          .runAndRollBack(experiment);
    } finally {
      base.unpin();
    }
  }

  private <T extends @Nullable Object> T runAndRollBack(Supplier<T> experiment) {
    int mark = begin();
    Throwable cause = null;
    try {
      return experiment.get();
    } catch (Throwable thrown) {
      cause = thrown;
      throw thrown;
    } finally {
      rollBack(mark, cause);
    }
  }

  /** Commits the changes that some code makes, or none if it throws. */
  public void run(Runnable changes) {
    int mark = begin();
    try {
      changes.run();
      requireNoneLeftOpen();
    } catch (Throwable thrown) {
      rollBack(mark, thrown);
      throw thrown;
    }
    commit(true);
  }

  /** Whether this thread is in a transaction. */
  boolean isWriting() {
    return Thread.currentThread().equals(thread);
  }

  /** Starts a transaction, and returns what {@link #rollBack} needs to know of it. */
  int begin() {
    if (!isWriting()) {
      writers.lock();
      calls = OpenCalls.enter(this);
      thread = Thread.currentThread();
      spent = 0;
      versions.begin();
    }
    depth++;
    return nestedChanges.mark();
  }

  /** Ends the innermost transaction, keeping its changes. If that fails, it has been undone. */
  void commit(boolean constrained) {
    if (depth > 1) {
      leaveNested();
      if (depth == 1) {
        nestedChanges.clear();
      }
      return;
    }
    try {
      if (prepared == 0) {
        finish(constrained);
      }
      if (listeners != null) {
        listeners.enqueue(due);
      }
    } catch (Throwable thrown) {
      rollBack(0, thrown);
      throw thrown;
    }
    end();
  }

  /** Does all of a commit that may fail. If it does, the caller must roll back. */
  void prepare() {
    if (prepared != 0) {
      return;
    }
    if (depth > 1) {
      settleForReading();
      checkConstraints();
    } else {
      finish(true);
    }
    prepared = depth;
  }

  private void finish(boolean constrained) {
    collect();
    boolean changed = !journal.deltas.isEmpty();
    settle();
    if (changed && constrained) {
      checkConstraints();
    }
    if (listeners != null) {
      due = listeners.calls(journal, readings);
    }
  }

  private void checkConstraints() {
    if (!program.constraints.isEmpty() || !program.derivedKeys.isEmpty()) {
      evaluating = true;
      try {
        Constraints.check(program, journal, budget);
      } finally {
        evaluating = false;
      }
    }
  }

  private void leaveNested() {
    prepared = prepared == depth ? 0 : prepared;
    depth--;
  }

  /** Starts a transaction that is to change facts. */
  int beginChange() {
    if (isWriting() && prepared != 0) {
      throw Refusals.misuse(
          "The transaction is prepared, so it takes no more changes; make them before prepare()");
    }
    return begin();
  }

  int depth() {
    return depth;
  }

  /** Refuses to commit code that has begun a transaction and not ended it. */
  private void requireNoneLeftOpen() {
    if (open != null && open.depth == depth) {
      throw Refusals.misuse(
          "An EngineTransaction was begun inside this transaction and left open; close it with try-with-resources");
    }
  }

  /**
   * Ends the innermost transaction, undoing its changes because of something thrown, or of nothing.
   */
  void rollBack(int mark, @Nullable Throwable cause) {
    while (open != null && open.depth == depth) {
      open.undo(cause);
    }
    if (depth > 1) {
      leaveNested();
      nestedChanges.takeBack(mark, journal);
      if (readings != null) {
        readings.rolledBack();
      }
      return;
    }
    try {
      if (!isExperiment) {
        versions.rollBack(isLackOfMemory(cause));
      }
    } finally {
      end();
    }
  }

  /** Ends the outermost transaction, once it is settled or undone. */
  private void end() {
    try {
      if (!isExperiment) {
        publish();
      }
    } finally {
      depth = 0;
      prepared = 0;
      due = List.of();
      nestedChanges.clear();
      evaluating = false;
      thread = null;
      calls.remove(this);
      try {
        if (listeners != null) {
          listeners.deliver();
        }
      } finally {
        writers.unlock();
      }
    }
  }

  private void publish() {

    try {
      if (readings != null) {
        readings.end();
      }
    } finally {
      versions.publish();
    }
    if (readings != null) {
      readings.releaseInstances();
    }
    versions.tidy(budget.options.maxMemory());
  }

  static boolean isLackOfMemory(@Nullable Throwable cause) {
    return cause instanceof VirtualMachineError
        || (cause instanceof RuleException && cause.getCause() instanceof VirtualMachineError)
        || (cause instanceof LimitExceededException limit
            && limit.limit() == LimitExceededException.Limit.MEMORY);
  }

  /** States or withdraws an entry, and returns whether that is a change. */
  @Override
  public boolean write(int relation, int[] entries, int at, boolean adds) {
    int width = program.forward.shapes.get(relation).layout.width;
    if (isNested()) {
      nestedChanges.reserve(width);
    }
    boolean changed = writeAll(relation, entries, at, at + width, adds);
    if (changed && isNested()) {
      nestedChanges.add(relation, entries, at, width, adds);
    }
    return changed;
  }

  /** States or withdraws the entries in a range of words, with no note for a nested rollback. */
  boolean writeAll(int relation, int[] entries, int from, int to, boolean adds) {
    journal.owner.latch.acquire();
    try {
      versions.beforeWriting(to - from);
      RowWriter writer = journal.change(relation).writer;
      return adds ? writer.add(entries, from, to) : writer.removeAll(entries, from, to);
    } finally {
      journal.owner.latch.release();
    }
  }

  @Override
  public RuntimeException keyTaken(
      Object holder, String holderText, Object newcomer, String newcomerText) {
    return Constraints.keyTaken(
        ProofSearch.stated(holder, holderText), ProofSearch.stated(newcomer, newcomerText));
  }

  /** Whether changes must be {@link #write written} one by one, to be taken back that way. */
  boolean isNested() {
    return depth > 1;
  }

  /** Starts to count the writer's own work, such as reading a long list of facts. */
  Reader meter() {
    propagator.meter().begin(spent);
    return propagator.meter();
  }

  /** Settles the open step before a read. If that fails, its stated changes are left pending. */
  public void settleForReading() {
    collect();
    int begin = journal.stepBegin;
    int stated = journal.deltas.size();
    try {
      settle();
    } catch (Throwable thrown) {
      journal.reopenStep(begin, stated, isLackOfMemory(thrown));
      throw thrown;
    }
    for (Delta delta : journal.deltas.subList(begin, journal.deltas.size())) {
      if (delta.relation.shape.visible) {
        delta.gained(); // Listeners and keys will need it, and later steps would blur it.
      }
    }
  }

  private void collect() {
    if (readings != null) {
      readings.collect();
    }
  }

  private void settle() {
    if (journal.hasOpenStep()) {
      evaluating = true;
      Reader meter = meter();
      try {
        propagator.settle(program.change);
      } finally {
        spent = meter.end();
        evaluating = false;
      }
    }
  }

  /** Adds a listener between two commits. */
  public <F> Subscription subscribe(PredicateInfo predicate, Consumer<Change<F>> listener) {
    begin();
    try {
      listeners = listeners == null ? new Listeners() : listeners;
      return listeners.add(predicate, listener);
    } finally {
      commit(true);
    }
  }
}
