package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.explain.ProofSearch;
import dev.hornbeam.runtime.internal.forward.Propagator;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Readings;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Begins, commits and undoes transactions.
 *
 * <p>Stated changes gather in an open step, which is settled when something reads or the
 * transaction commits. The outermost transaction is undone from the store's journal, which runs no
 * rule and so cannot fail. A nested one is undone by stating the opposite of what it stated.
 */
public final class Transactions implements Readings.Writer {
  private final CompiledProgram program;
  private final Store store;
  private final Budget budget;
  final Tuning tuning;
  final Guard guard;
  private final Propagator propagator;

  /** None unless facts are or hold objects. */
  public final @Nullable Readings readings;

  private @Nullable Listeners listeners;

  /** The changes of nested transactions: an entry, then its relation, complemented if removed. */
  private final Rows nestedChanges = new Rows(1);

  private int depth;

  /** The innermost transaction that its user must end, if there is one. */
  @Nullable OpenTransaction open;

  /** The depth of the outermost transaction that is prepared, or 0. */
  private int prepared;

  /** The listeners' calls for a prepared transaction, to be made if it commits. */
  private List<Runnable> due = List.of();

  /** The nanoseconds that rules have run for in this transaction. */
  private long spent;

  public Transactions(CompiledProgram program, Store store, Budget budget, Guard guard) {
    this.program = program;
    this.store = store;
    this.budget = budget;
    this.tuning = Tuning.current();
    this.guard = guard;
    this.propagator = new Propagator(program.forward, program.backward, store, budget, tuning);
    Domain domain = program.catalogue.domain;
    this.readings = domain == null ? null : new Readings(domain, store, this);
  }

  /** Starts a transaction, and returns what {@link #rollBack} needs to know of it. */
  public int begin() {
    if (!guard.isWriting()) {
      guard.beginWriting();
      spent = 0;
    }
    depth++;
    return nestedChanges.end;
  }

  /** Ends the innermost transaction, keeping its changes. If that fails, it has been undone. */
  public void commit(boolean constrained) {
    if (depth > 1) {
      leaveNested();
      if (depth == 1) {
        nestedChanges.end = 0;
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
    store.commit();
    end(true);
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
    boolean changed = !store.journal.isEmpty();
    settle();
    if (changed && constrained) {
      checkConstraints();
    }
    if (listeners != null) {
      due = listeners.calls(store, readings);
    }
  }

  private void checkConstraints() {
    if (!program.constraints.isEmpty() || !program.derivedKeys.isEmpty()) {
      guard.evaluating = true;
      try {
        Constraints.check(program, store, budget);
      } finally {
        guard.evaluating = false;
      }
    }
  }

  private void leaveNested() {
    prepared = prepared == depth ? 0 : prepared;
    depth--;
  }

  /** Starts a transaction that is to change facts. */
  int beginChange() {
    if (guard.isWriting() && prepared != 0) {
      throw Refusals.misuse(
          "The transaction is prepared, so it takes no more changes; make them before prepare()");
    }
    return begin();
  }

  int depth() {
    return depth;
  }

  /** Refuses to commit code that has begun a transaction and not ended it. */
  public void requireNoneLeftOpen() {
    if (open != null && open.depth == depth) {
      throw Refusals.misuse(
          "An EngineTransaction was begun inside this transaction and left open; close it with try-with-resources");
    }
  }

  /**
   * Ends the innermost transaction, undoing its changes because of something thrown, or of nothing.
   */
  public void rollBack(int mark, @Nullable Throwable cause) {
    while (open != null && open.depth == depth) {
      open.undo(cause);
    }
    if (depth > 1) {
      leaveNested();
      while (nestedChanges.end > mark) {
        int relation = nestedChanges.words[nestedChanges.end - 1];
        Delta delta = store.change(relation < 0 ? ~relation : relation);
        nestedChanges.end -= delta.born.width + 1;
        if (relation < 0) {
          delta.add(nestedChanges.words, nestedChanges.end);
        } else {
          delta.remove(nestedChanges.words, nestedChanges.end);
        }
      }
      if (readings != null) {
        readings.rolledBack();
      }
      return;
    }
    try {
      store.undo(0, isLackOfMemory(cause));
    } finally {
      end(false);
    }
  }

  private void end(boolean commits) {
    try {
      propagator.end(commits);
      if (readings != null) {
        readings.end(commits);
      }
      store.tidy(tuning.fewestToSweep, tuning.highestRank, budget.options.maxMemory());
    } finally {
      depth = 0;
      prepared = 0;
      due = List.of();
      nestedChanges.discard();
      guard.evaluating = false;
      guard.endWriting();
      try {
        if (listeners != null) {
          listeners.deliver();
        }
      } finally {
        guard.leave();
      }
    }
  }

  private static boolean isLackOfMemory(@Nullable Throwable cause) {
    return cause instanceof VirtualMachineError
        || (cause instanceof RuleException && cause.getCause() instanceof VirtualMachineError)
        || (cause instanceof LimitExceededException limit
            && limit.limit() == LimitExceededException.Limit.MEMORY);
  }

  /** States or withdraws an entry, and returns whether that is a change. */
  @Override
  public boolean write(int relation, int[] entries, int at, boolean adds) {
    Delta delta = store.change(relation);
    int width = delta.born.width;
    if (isNested()) {
      nestedChanges.reserve(width + 1); // First, so that no change goes unlogged for lack of room.
    }
    boolean changed = adds ? delta.add(entries, at) : delta.remove(entries, at);
    if (changed && isNested()) {
      Rows.copy(entries, at, nestedChanges.words, nestedChanges.end, width);
      nestedChanges.end += width;
      nestedChanges.add(adds ? relation : ~relation);
    }
    return changed;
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
    int begin = store.stepBegin;
    int stated = store.journal.size();
    try {
      settle();
    } catch (Throwable thrown) {
      store.reopenStep(begin, stated, isLackOfMemory(thrown));
      throw thrown;
    }
    for (Delta delta : store.journal.subList(begin, store.journal.size())) {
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
    if (store.hasOpenStep()) {
      guard.evaluating = true;
      Reader meter = meter();
      try {
        propagator.settle(program.change);
      } finally {
        spent = meter.end();
        guard.evaluating = false;
      }
    }
  }

  /** The listeners, to a thread that is in a transaction. */
  public Listeners listeners() {
    if (listeners == null) {
      listeners = new Listeners();
    }
    return listeners;
  }
}
