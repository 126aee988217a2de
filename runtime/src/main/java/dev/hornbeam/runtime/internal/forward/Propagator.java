package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.forward.recursion.Recursion;
import dev.hornbeam.runtime.internal.forward.rules.Aggregation;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.Worker;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Versions;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Exhausted;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a step's changes up through the strata that they concern, lowest first. */
public final class Propagator {
  private final Forward program;
  private final Store store;
  private final Budget budget;
  private final Journal journal;
  private final Runner runner;
  private final Insertions insertions;

  /** The strata that have something to do. */
  private final BitSet pending = new BitSet();

  /** Those that read a changed relation where no variant can start from it. */
  private final BitSet stale = new BitSet();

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
      delta.seal();
      boolean changed = delta.hasGained() || !delta.lost.isEmpty();
      for (int w = 0; w < node.watchers.size(); w++) {
        Stratum watcher = node.watchers.get(w);
        if (changed || watcher.aggregation != null) {
          pending.set(watcher.id);
          stale.set(watcher.id);
        }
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
    }
    runner.matcher.forget();
    if (stale.get(stratum.id) || isDueForRebuilding(stratum) || !lose(stratum, tasks)) {
      rebuild(stratum);
    } else {
      highestRank = Math.max(highestRank, insertions.run(stratum, tasks));
    }
    if (!runner.listed.isEmpty()) {
      highestRank = Math.max(highestRank, Recursion.grow(stratum, runner));
    }
    if (!stratum.selections.isEmpty()) {
      runner.matcher.bests = null;
      if (store.note(stratum) == null) {
        store.setNote(stratum, keptRows(stratum));
      }
    }
  }

  /** Takes away what the lower strata's changes end; false if deriving anew would be cheaper. */
  private boolean lose(Stratum stratum, @Nullable Task tasks) {
    runner.phase.lostBelow(store.stepStart);
    boolean gains = false;
    journal.owner.latch.release(); // Once, and not for each of many short tasks.
    for (Task task = tasks; task != null; task = task.next) {
      gains |= !task.loses;
      if (task.loses && store.hadRows(task.variant.rule.inputs)) {
        runner.run(task);
      }
    }
    journal.owner.latch.acquire();
    if (runner.listed.isEmpty()) {
      return true;
    }
    int rank = Recursion.shrink(stratum, runner, gains);
    highestRank = Math.max(highestRank, rank);
    return rank >= 0;
  }

  private void rebuild(Stratum stratum) {
    for (Shape shape : stratum.relations) {
      if (store.size(shape.id) > 0 || store.deltaOf(shape.id) != null) {
        runner.writer(shape).wipe();
      }
    }
    runner.phase.gainedBelow(store.stepStart, true);
    for (StoredRule rule : stratum.rules) {
      if (rule.ownInputs.length == 0 && rule.hasInputs(store)) {
        Variant driver = rule.cheapest(store);
        runner.run(new Task(driver, store.relation(driver.relation).rows()));
      }
    }
    store.setNote(stratum, null);
  }

  /**
   * Beaten rows stay as long as they can be derived, so they are cleared out as they pile up. The
   * stratum's note has how many rows it had when it was last derived from nothing.
   */
  private boolean isDueForRebuilding(Stratum stratum) {
    if (stratum.selections.isEmpty() || stratum.alwaysRebuilt) {
      return stratum.alwaysRebuilt;
    }
    long baseline = store.note(stratum) instanceof Long rows ? rows : 0;
    return store.tuning.uses(Mechanism.REBUILDING, true)
        && keptRows(stratum) - 2 * baseline > store.tuning.size(1024, 4);
  }

  private long keptRows(Stratum stratum) {
    long rows = 0;
    for (Selection selection : stratum.selections) {
      rows += store.size(selection.rule.head.id);
    }
    return rows;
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
