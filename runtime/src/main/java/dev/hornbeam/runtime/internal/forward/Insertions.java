package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.recursion.KeyBatches;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Relation;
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
  private final Tuning tuning;

  /** By rule. */
  private final @Nullable Task[] drivers;

  /** The drivers that are left to {@link KeyBatches}. */
  private final List<Variant> byKey = new ArrayList<>();

  Insertions(Forward program, Store store, Runner runner, Tuning tuning) {
    this.program = program;
    this.store = store;
    this.runner = runner;
    this.tuning = tuning;
    this.drivers = new Task[program.ruleCount];
  }

  /** Runs those of a stratum's tasks that gain, and returns the highest rank given. */
  int run(Stratum stratum, @Nullable Task tasks) {
    for (Task task = tasks; task != null; task = task.next) {
      Task rival = task.whole ? drivers[task.variant.rule.id] : null;
      if (task.whole && (rival == null || task.variant.cost(store) < rival.variant.cost(store))) {
        drivers[task.variant.rule.id] = task;
      }
    }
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
    for (Task task = tasks; task != null; task = task.next) {
      drivers[task.variant.rule.id] = null;
    }
    return byKey.isEmpty() ? store.stepStart : deriveByKey(stratum.relations.get(0).id);
  }

  private void start(Task task, boolean drives) {
    if (drives && isWorthBatching(task)) {
      byKey.add(task.variant);
    } else {
      runner.phase.gainedBelow(store.stepStart, drives);
      runner.run(task);
    }
  }

  private boolean isWorthBatching(Task driver) {
    Variant variant = driver.variant;
    Delta head = store.deltaOf(variant.rule.head.id);
    return store.size(variant.relation) >= (tuning.eager ? 2 : FEWEST_TO_BATCH)
        && driver.readsTable
        && variant.is(Variant.LOCAL)
        && !variant.rule.interns
        && variant.rule.stratum.separable
        && (head == null ? store.size(variant.rule.head.id) == 0 : head.fresh)
        && byKey.size() < KeyBatches.MOST_DRIVERS;
  }

  /** The keys that are left over take the usual way, which lets threads share one. */
  private int deriveByKey(int relation) {
    runner.discard(relation);
    Delta delta = store.change(relation);
    Relation head = delta.relation;
    runner.phase.gainedBelow(store.stepStart, true);
    List<Variant> recursion = program.nodes.get(relation).own.variants;
    KeyBatches job = new KeyBatches(runner, store, head, byKey, recursion, tuning);
    runner.run(job, byKey.get(0).rule);
    head.table.trim();
    Rows concluded = job.leftOverRows(-1);
    delta.born.end = 0;
    if (!concluded.isEmpty()) {
      runner.ledger(relation).born.take(concluded);
    }
    for (int i = 0; i < byKey.size(); i++) {
      runner.run(new Task(byKey.get(i), job.leftOverRows(i)));
    }
    byKey.clear();
    return job.highestRank;
  }

  /** Forgets a run that failed. */
  void abandon() {
    Arrays.fill(drivers, null);
    byKey.clear();
  }
}
