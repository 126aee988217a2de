package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.forward.recursion.BeatenRows;
import dev.hornbeam.runtime.internal.forward.recursion.Recursion;
import dev.hornbeam.runtime.internal.forward.rules.Aggregation;
import dev.hornbeam.runtime.internal.forward.rules.Correlation;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.Worker;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Versions;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Exhausted;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries a step's changes up through the strata that they concern, lowest first. */
public final class Propagator {
  private final Forward program;
  private final Store store;
  private final Budget budget;
  private final Journal journal;
  private final Runner runner;
  private final Insertions insertions;
  private @Nullable Retractions retractions;

  /** The strata that have something to do. */
  private final BitSet pending = new BitSet();

  /** Those that read a changed relation where no variant can start from it. */
  private final BitSet stale = new BitSet();

  /** Those that are derived anew because so much has changed. */
  private final BitSet swamped = new BitSet();

  private final @Nullable Task[] waiting;

  private final List<Task> routed = new ArrayList<>();

  private int highestRank;

  public Propagator(Forward program, Backward backward, Versions versions, Budget budget) {
    this.program = program;
    this.journal = versions.journal;
    this.store = journal.store;
    this.budget = budget;
    this.runner = new Runner(program, backward, versions, budget);
    this.waiting = new Task[program.strata.size()];
    this.insertions = new Insertions(program, runner);
  }

  /** Whether this thread is a worker in a step of the engine that has a budget. */
  public static boolean isHelping(Budget budget) {
    return Thread.currentThread().isDaemon() && Worker.isServing(budget);
  }

  /** What counts the writer's work against the limits. */
  public Reader meter() {
    return runner.matcher;
  }

  /**
   * Derives the consequences of the open step, in which so far only stated rows have changed, and
   * ends it. If this throws, the caller must undo the step.
   *
   * @param blamed what to name if a limit is passed before any rule has run
   */
  public void settle(Activity blamed) {
    boolean failed = true;
    journal.owner.latch.acquire();
    try {
      highestRank = store.stepStart;
      runner.matcher.checkCall();
      announce(journal.stepBegin);
      for (int id = pending.nextSetBit(0); id >= 0; id = pending.nextSetBit(id + 1)) {
        int begin = journal.deltas.size();
        run(program.strata.get(id));
        announce(begin);
      }
      runner.matcher.checkCall();
      budget.checkSize(journal);
      journal.finishStep(highestRank);
      failed = false;
    } catch (Exhausted | OutOfMemoryError limit) {
      StoredRule last = runner.lastRule();
      throw (last == null ? blamed : last.activity).failure(limit);
    } finally {
      rest(failed);
      journal.owner.latch.release();
    }
  }

  private void rest(boolean failed) {
    runner.rest(failed);
    pending.clear();
    stale.clear();
    swamped.clear();
    if (failed) {
      Arrays.fill(waiting, null);
      insertions.abandon();
      routed.clear();
    }
  }

  /** Seals the deltas from a position in the journal on, and hands their rows to later strata. */
  private void announce(int begin) {
    for (int i = begin; i < journal.deltas.size(); i++) {
      Delta delta = journal.deltas.get(i);
      Forward.Node node = program.nodes.get(delta.relation.shape.id);
      runner.close(delta.relation.shape.id);
      if (delta.former != null && !passOn(node, delta)) {
        continue;
      }
      delta.seal();
      boolean changed = delta.hasChanged();
      for (int w = 0; w < node.watchers.size(); w++) {
        Stratum watcher = node.watchers.get(w);
        if (changed || watcher.aggregation != null) {
          pending.set(watcher.id);
          stale.set(watcher.id);
        }
      }
      for (int c = 0; changed && c < node.correlated.size(); c++) {
        pending.set(node.correlated.get(c).id);
      }
      Aggregation source = node.stratum < 0 ? null : program.strata.get(node.stratum).aggregation;
      if (changed && (source == null || !source.defaulted)) {
        send(node.later, delta.lost, true);
        if (delta.fresh) {
          sendAll(node.later, delta);
        } else {
          send(node.later, delta.born, false);
        }
      }
    }
  }

  /**
   * Prepares the readers of a relation that was derived anew. Returns true if they are to start
   * from how it differs, and false if they are to be derived anew as well.
   */
  private boolean passOn(Forward.Node node, Delta delta) {
    if (!node.readers.isEmpty()
        && !(swamped.get(node.stratum) && Rebuilding.spreads(node, delta, store))) {
      delta.reconcile(!node.watchers.isEmpty());
      return true;
    }
    delta.seal();
    for (Stratum reader : node.readers) {
      swamped.set(reader.id);
      pending.set(reader.id);
    }
    return false;
  }

  private void send(Route route, Rows rows, boolean lost) {
    route.route(rows.words, 0, rows.end, rows.width, store.tuning, routed);
    enqueue(lost, false);
  }

  private void sendAll(Route route, Delta fresh) {
    if (route.dispatches(store.tuning)) {
      Rows all = fresh.gained();
      route.route(all.words, 0, all.end, all.width, store.tuning, routed);
    }
    for (int i = 0; !route.dispatches(store.tuning) && i < route.variants.size(); i++) {
      Task task = new Task(route.variants.get(i), fresh.born);
      task.readsTable = true;
      routed.add(task);
    }
    enqueue(false, true);
  }

  private void enqueue(boolean lost, boolean fresh) {
    for (int i = 0; i < routed.size(); i++) {
      Task task = routed.get(i);
      int stratum = task.variant.rule.stratum.id;
      task.loses = lost != task.variant.is(Variant.NEGATED);
      task.whole = fresh && task.variant.isPositive();
      task.next = waiting[stratum];
      waiting[stratum] = task;
      pending.set(stratum);
    }
    routed.clear();
  }

  private void run(Stratum stratum) {
    Task tasks = waiting[stratum.id];
    waiting[stratum.id] = null;
    if (stratum.aggregation != null) {
      aggregate(stratum.aggregation);
      return;
    } else if (stratum.numbers >= 0) {
      Slots.update(
          Objects.requireNonNull(store.deltaOf(stratum.numbers)),
          stratum.relations.get(0),
          journal);
      return;
    }
    runner.matcher.forget();
    if (!stale.get(stratum.id) && !stratum.alwaysRebuilt && !swamped.get(stratum.id)) {
      if (grow(stratum, change(stratum, tasks))) {
        return;
      }
      swamped.set(stratum.id);
    }
    store.setNote(stratum, null);
    Rebuilding.purgeInputs(stratum, program, store);
    grow(stratum, insertions.startOver(stratum));
  }

  /** Runs a stratum's tasks. Returns the highest rank given, or -1 if deriving anew is cheaper. */
  private int change(Stratum stratum, @Nullable Task tasks) {
    for (int i = 0; i < stratum.crossings.size(); i++) {
      tasks = Partners.addTasks(stratum.crossings.get(i), store, tasks);
    }
    for (int i = 0; i < stratum.correlations.size(); i++) {
      Correlation correlation = stratum.correlations.get(i);
      Rows affected = Affected.rows(correlation, runner);
      if (affected == null) {
        return -1;
      } else if (!affected.isEmpty()) {
        tasks =
            Task.of(
                correlation.variant,
                affected,
                true,
                Task.of(correlation.variant, affected, false, tasks));
      }
    }
    boolean loses = false;
    long rows = 0;
    for (Task task = tasks; task != null; task = task.next) {
      loses |= task.loses;
      rows += (task.to - task.from) / task.width;
    }
    if (rows > store.tuning.size(Table.BLOCK, 3)
        && stratum.rows(store) > 0
        && Rebuilding.isSwamped(stratum, tasks, store)) {
      return -1;
    } else if (!stratum.selections.isEmpty() && BeatenRows.havePiledUp(stratum, store)) {
      return -1;
    } else if (!loses) {
      return insertions.run(stratum, tasks);
    }
    retractions = retractions == null ? new Retractions(runner, insertions) : retractions;
    return retractions.run(stratum, Objects.requireNonNull(tasks));
  }

  /** Goes on to the fixpoint from what gave a rank. Returns false if either has given up. */
  private boolean grow(Stratum stratum, int rank) {
    int last = rank < 0 || runner.listed.isEmpty() ? rank : Recursion.grow(stratum, runner);
    highestRank = Math.max(highestRank, Math.max(rank, last));
    return last >= 0;
  }

  private void aggregate(Aggregation aggregation) {
    Aggregator aggregator = new Aggregator(aggregation, journal);
    try {
      aggregator.update();
    } catch (RuntimeException | OutOfMemoryError thrown) {
      throw aggregation.activity.failure(thrown);
    }
    Route route = program.nodes.get(aggregation.result.id).later;
    send(route, aggregator.lost, true);
    send(route, aggregator.gained, false);
  }
}
