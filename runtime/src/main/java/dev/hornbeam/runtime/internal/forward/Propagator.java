package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.forward.recursion.Growth;
import dev.hornbeam.runtime.internal.forward.recursion.Round;
import dev.hornbeam.runtime.internal.forward.recursion.Withdrawal;
import dev.hornbeam.runtime.internal.forward.rules.Aggregation;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Exhausted;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries a step's changes up through the strata that they concern, lowest first. */
public final class Propagator {
  private final Forward program;
  private final Store store;
  private final Budget budget;
  private final Tuning tuning;
  private final Runner runner;
  private final Insertions gains;

  /** The strata that have something to do. */
  private final BitSet pending = new BitSet();

  /** Those that read a changed relation where no variant can start from it. */
  private final BitSet stale = new BitSet();

  private final @Nullable Task[] waiting;

  private final List<Task> routed = new ArrayList<>();
  private @Nullable Round round;
  private @Nullable Growth growth;
  private @Nullable Aggregator aggregator;

  /** For a stratum that keeps beaten rows, how many rows it had when last derived from nothing. */
  private @Nullable Map<Stratum, Long> baselines;

  private int highestRank;

  public Propagator(Forward program, Backward backward, Store store, Budget budget, Tuning tuning) {
    this.program = program;
    this.store = store;
    this.budget = budget;
    this.tuning = tuning;
    this.runner = new Runner(program, backward, store, budget, tuning);
    this.waiting = new Task[program.strata.size()];
    this.gains = new Insertions(program, store, runner, tuning);
  }

  /** Whether this thread is one that a store's propagator started. */
  public static boolean isHelping(Store store) {
    return Thread.currentThread().isDaemon() && WorkerPool.isHelping(store);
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
    try {
      highestRank = store.stepStart;
      runner.matcher.checkCall();
      announce(store.stepBegin);
      for (int id = pending.nextSetBit(0); id >= 0; id = pending.nextSetBit(id + 1)) {
        int begin = store.journal.size();
        run(program.strata.get(id));
        announce(begin);
      }
      runner.matcher.checkCall();
      budget.checkSize(store);
      store.finishStep(highestRank);
      failed = false;
    } catch (Exhausted | OutOfMemoryError limit) {
      StoredRule last = runner.lastRule();
      throw (last == null ? blamed : last.activity).failure(limit);
    } finally {
      rest(failed);
    }
  }

  private void rest(boolean failed) {
    runner.rest(failed);
    pending.clear();
    stale.clear();
    if (failed) {
      Arrays.fill(waiting, null);
      gains.abandon();
      routed.clear();
    }
    if (round != null) {
      round.clear();
    }
    if (aggregator != null && failed) {
      aggregator.abandonStep();
    } else if (aggregator != null) {
      aggregator.finishStep();
    }
  }

  /** Ends the transaction. */
  public void end(boolean commits) {
    if (aggregator != null) {
      aggregator.end(commits);
    }
  }

  /** Seals the deltas from a position in the journal on, and hands their rows to later strata. */
  private void announce(int begin) {
    for (int i = begin; i < store.journal.size(); i++) {
      Delta delta = store.journal.get(i);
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
    route.route(rows.words, 0, rows.end, rows.width, routed);
    enqueue(lost, false);
  }

  private void sendAll(Route route, Delta fresh) {
    for (int i = 0; i < route.plain.size(); i++) {
      Task task = new Task(route.plain.get(i), fresh.born);
      task.readsTable = true;
      routed.add(task);
    }
    if (route.dispatches()) {
      Rows all = fresh.gained();
      route.dispatch(all.words, 0, all.end, all.width, routed);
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
      highestRank = Math.max(highestRank, gains.run(stratum, tasks));
    }
    if (!runner.listed.isEmpty()) {
      highestRank = Math.max(highestRank, growth().run(stratum));
    }
    if (!stratum.selections.isEmpty()) {
      runner.matcher.bests = null;
      baselines().putIfAbsent(stratum, keptRows(stratum));
    }
  }

  /** Takes away what the lower strata's changes end; false if deriving anew would be cheaper. */
  private boolean lose(Stratum stratum, @Nullable Task tasks) {
    runner.phase.lostBelow(store.stepStart);
    boolean alsoGains = false;
    for (Task task = tasks; task != null; task = task.next) {
      alsoGains |= !task.loses;
      if (task.loses && store.hadRows(task.variant.rule.inputs)) {
        runner.run(task);
      }
    }
    if (runner.listed.isEmpty()) {
      return true;
    }
    Withdrawal withdrawal = new Withdrawal(round(), store, runner, tuning, stratum);
    boolean done = withdrawal.run(alsoGains);
    highestRank = Math.max(highestRank, withdrawal.highestRank);
    return done;
  }

  private void rebuild(Stratum stratum) {
    for (Shape shape : stratum.relations) {
      if (store.size(shape.id) > 0 || store.deltaOf(shape.id) != null) {
        runner.ledger(shape.id).delta.wipe();
      }
    }
    runner.phase.gainedBelow(store.stepStart, true);
    for (StoredRule rule : stratum.rules) {
      if (rule.ownInputs.length == 0 && rule.hasInputs(store)) {
        Variant driver = rule.cheapest(store);
        runner.run(new Task(driver, store.relation(driver.relation).rows()));
      }
    }
    if (baselines != null) {
      baselines.remove(stratum);
    }
  }

  /** Beaten rows stay as long as they can be derived, so they are cleared out as they pile up. */
  private boolean isDueForRebuilding(Stratum stratum) {
    return !stratum.selections.isEmpty()
        && (stratum.alwaysRebuilt
            || keptRows(stratum) - 2 * baselines().getOrDefault(stratum, 0L)
                > tuning.fewestToRebuild);
  }

  private long keptRows(Stratum stratum) {
    long rows = 0;
    for (Selection selection : stratum.selections) {
      rows += store.size(selection.rule.head.id);
    }
    return rows;
  }

  private void aggregate(Aggregation aggregation) {
    if (aggregator == null) {
      aggregator = new Aggregator(store, tuning);
    }
    Rows gained = new Rows(aggregation.result.layout.width);
    Rows lost = new Rows(gained.width);
    try {
      aggregator.update(
          aggregation, Objects.requireNonNull(store.deltaOf(aggregation.bag.id)), gained, lost);
    } catch (RuntimeException | OutOfMemoryError thrown) {
      throw aggregation.activity.failure(thrown);
    }
    Route route = program.nodes.get(aggregation.result.id).later;
    send(route, lost, true);
    send(route, gained, false);
  }

  private Round round() {
    if (round == null) {
      round = new Round(program, store, runner);
    }
    return round;
  }

  private Growth growth() {
    if (growth == null) {
      growth = new Growth(round(), store, runner, tuning);
    }
    return growth;
  }

  private Map<Stratum, Long> baselines() {
    if (baselines == null) {
      baselines = new HashMap<>();
    }
    return baselines;
  }
}
