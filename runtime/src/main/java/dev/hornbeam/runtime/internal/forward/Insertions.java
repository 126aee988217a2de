package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.recursion.KeyBatches;
import dev.hornbeam.runtime.internal.forward.rules.Correlation;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds the derivations that lower strata's changes bring about. A rule with an input that was empty
 * had no matches, so the cheapest of its tasks is chosen to drive it, and finds them all.
 */
final class Insertions {
  /** A rule is run key by key from a relation of at least so many rows. */
  private static final int FEWEST_TO_BATCH = 512;

  private final Forward program;
  private final Store store;
  private final Runner runner;

  /** By rule. */
  private final @Nullable Task[] drivers;

  /** The drivers that are left to {@link KeyBatches}. */
  private final List<Variant> byKey = new ArrayList<>();

  Insertions(Forward program, Runner runner) {
    this.program = program;
    this.store = runner.store;
    this.runner = runner;

    this.drivers = new Task[program.ruleCount];
  }

  /** Runs those of a stratum's tasks that gain, and returns the highest rank given. */
  int run(Stratum stratum, @Nullable Task tasks) {
    boolean hasDrivers = false;
    for (Task task = tasks; task != null; task = task.next) {
      Task rival = task.whole ? drivers[task.variant.rule.id] : null;
      if (task.whole && (rival == null || task.variant.cost(store) < rival.variant.cost(store))) {
        drivers[task.variant.rule.id] = task;
        hasDrivers = true;
      }
    }
    runner.journal.owner.latch.release(); // Once, and not for each of many short tasks.
    for (Task task = tasks; task != null; task = task.next) {
      StoredRule rule = task.variant.rule;
      Task driver = drivers[rule.id];
      if (!task.loses
          && (driver == null || driver.equals(task))
          && rule.hasInputs(store)
          && store.hadRows(rule.ownInputs)) {
        start(task, driver != null);
      }
    }
    runner.journal.owner.latch.acquire();
    for (Task task = tasks; task != null && hasDrivers; task = task.next) {
      drivers[task.variant.rule.id] = null;
    }
    if (byKey.isEmpty()) {
      return store.stepStart;
    }
    runner.phase.gainedByKey(store.stepStart);
    int highestRank =
        KeyBatches.derive(runner, byKey, program.nodes.get(stratum.relations.get(0).id).own);
    byKey.clear();
    return highestRank;
  }

  /**
   * Sets aside a stratum's rows, runs the rules that read none of them, and returns the highest
   * rank.
   */
  int startOver(Stratum stratum) {
    for (Shape shape : stratum.relations) {
      runner.close(shape.id);
      runner.journal.startOver(shape.id);
    }
    Task tasks = null;
    for (StoredRule rule : stratum.rules) {
      if (rule.ownInputs.length == 0) {
        Variant driver = rule.cheapest(store);
        Task task = new Task(driver, new Rows(program.shapes.get(driver.relation).layout.width));
        task.whole = true;
        task.readsTable = true;
        task.next = tasks;
        tasks = task;
      }
    }
    return run(stratum, tasks);
  }

  private void start(Task task, boolean drives) {
    if (drives && task.readsTable) {
      sortIfCorrelated(task);
    }
    if (drives && isWorthBatching(task)) {
      byKey.add(task.variant);
    } else {
      runner.phase.gainedBelow(store.stepStart, drives);
      runner.run(task);
    }
  }

  /**
   * In the order of the compared column, each search of a block goes where the last one did. That
   * pays if the sorting is needed anyway, and few rows conclude anything, since they then do so in
   * no useful order.
   */
  private void sortIfCorrelated(Task driver) {
    Variant variant = driver.variant;
    Relation relation = store.relation(variant.relation);
    for (int i = 0; i < variant.rule.stratum.correlations.size(); i++) {
      Correlation correlation = variant.rule.stratum.correlations.get(i);
      if (correlation.variant.equals(variant)
          && correlation.filters()
          && store.tuning.uses(Mechanism.SORTED_LOADS, relation.size > Tuning.MOST_CACHED)
          && correlation.outer.hasLargeKeys(relation, store)) {
        try {
          driver.read(relation.ordered(correlation.outer).sorted(relation, relation.rows(), store));
        } catch (RuntimeException thrown) {
          throw variant.rule.activity.failure(thrown);
        }
        driver.readsTable = false;
      }
    }
  }

  private boolean isWorthBatching(Task driver) {
    Variant variant = driver.variant;
    Delta head = store.deltaOf(variant.rule.head.id);
    return store.tuning.uses(Mechanism.KEY_BATCHES, store.size(variant.relation) >= FEWEST_TO_BATCH)
        && store.size(variant.relation) > 1
        && driver.readsTable
        && variant.is(Variant.LOCAL)
        && !variant.rule.interns
        && variant.rule.stratum.separable
        && (head == null ? store.size(variant.rule.head.id) == 0 : head.fresh)
        && byKey.size() < KeyBatches.MOST_DRIVERS;
  }

  /** Forgets a run that failed. */
  void abandon() {
    Arrays.fill(drivers, null);
    byKey.clear();
  }
}
