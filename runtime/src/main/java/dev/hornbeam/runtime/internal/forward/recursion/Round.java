package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.store.Store;
import java.util.ArrayList;
import java.util.List;

/** One round of a recursion: the relations that the last one changed, and the tasks that follow. */
public final class Round {
  final List<DerivationCounter> ledgers = new ArrayList<>();

  private final Forward program;
  private final Store store;
  private final Runner runner;
  private final List<Task> tasks = new ArrayList<>();

  public Round(Forward program, Store store, Runner runner) {
    this.program = program;
    this.store = store;
    this.runner = runner;
  }

  /** Begins the next round, and returns whether any relation has rows for it. */
  boolean next() {
    clear();
    for (int i = 0; i < runner.listed.size(); i++) {
      DerivationCounter ledger = runner.listed.get(i);
      ledger.listed = false;
      ledgers.add(ledger);
    }
    runner.listed.clear();
    return !ledgers.isEmpty();
  }

  Route routeOf(DerivationCounter ledger) {
    return program.nodes.get(ledger.delta.relation.shape.id).own;
  }

  /** Adds the tasks for some of a relation's entries. */
  void add(DerivationCounter ledger, int[] entries, int from, int to) {
    routeOf(ledger).route(entries, from, to, ledger.born.width, tasks);
  }

  /** Runs the tasks that must not find the round's rows in the indexes, or else the others. */
  void run(boolean early) {
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      if (task.variant.is(Variant.EARLY) == early && task.variant.rule.hasInputs(store)) {
        runner.run(task);
      }
    }
  }

  public void clear() {
    ledgers.clear();
    tasks.clear();
  }
}
