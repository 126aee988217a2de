package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.forward.recursion.RankOrder;
import dev.hornbeam.runtime.internal.forward.recursion.Recursion;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.Allowance;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Store;

/** Changes a stratum in place where lower strata's changes end some of its derivations. */
final class Retractions {
  /** A long task is run in so many slices, to see early whether it is too much. */
  private static final int SLICES = 64;

  private final Runner runner;
  private final Store store;
  private final Insertions insertions;

  Retractions(Runner runner, Insertions insertions) {
    this.runner = runner;
    this.store = runner.store;
    this.insertions = insertions;
  }

  /**
   * Runs all of a stratum's tasks, and removes the rows that no longer hold.
   *
   * @return the highest rank given, or -1 if it stopped because deriving anew is cheaper
   */
  int run(Stratum stratum, Task tasks) {
    if (Rebuilding.isEmptied(stratum, store)) {
      return -1;
    }
    Allowance allowance = new Allowance(stratum, store);
    runner.allowance = allowance;
    try {
      lose(tasks, allowance);
      return finish(stratum, tasks);
    } catch (Allowance.Overspent overspent) {
      runner.journal.owner.latch.acquire();
      runner.matcher.emptied();
      runner.matcher.forget();
      insertions.abandon();
      return -1;
    } finally {
      runner.allowance = null;
    }
  }

  /** Takes away the derivations that used what lower strata have lost. */
  private void lose(Task tasks, Allowance allowance) {
    runner.phase.lostBelow(store.stepStart);
    long all = 0;
    for (Task task = tasks; task != null; task = task.next) {
      if (hasLosses(task)) {
        task.read(store);
        all += (task.to - task.from) / task.width;
      }
    }
    long done = 0;
    runner.journal.owner.latch.release(); // Once, and not for each of many short tasks.
    for (Task task = tasks; task != null; task = task.next) {
      if (hasLosses(task)) {
        int to = task.to;
        int rows = (to - task.from) / task.width;
        long slice = (long) Math.max(store.tuning.size(8, 1), rows / SLICES) * task.width;
        for (; task.from < to; task.from = task.to) {
          task.to = (int) Math.min(to, task.from + slice);
          runner.run(task);
          done += (task.to - task.from) / task.width;
          allowance.foresee(done, all);
        }
      }
    }
    runner.journal.owner.latch.acquire();
  }

  private boolean hasLosses(Task task) {
    return task.loses && store.hadRows(task.variant.rule.inputs);
  }

  /** Removes the rows that have lost their support, and adds the new derivations. */
  private int finish(Stratum stratum, Task tasks) {
    boolean gains = false;
    for (Task task = tasks; task != null; task = task.next) {
      gains |= !task.loses;
    }
    int rank = store.stepStart;
    if (gains && hasUnsupportedRows() && store.tuning.uses(Mechanism.RANK_ORDER, true)) {
      repair(stratum, tasks);
      return rank;
    } else if (!runner.listed.isEmpty()) {
      rank = Recursion.shrink(stratum, runner, gains);
    }
    return gains ? Math.max(rank, insertions.run(stratum, tasks)) : rank;
  }

  private boolean hasUnsupportedRows() {
    for (RoundProgress each : runner.listed) {
      if (!each.delta.lost.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void repair(Stratum stratum, Task tasks) {
    RankOrder order = RankOrder.draining(stratum, runner);
    try {
      insertions.run(stratum, tasks);
      order.run();
    } catch (RuleException perhapsInVain) {
      // It may have come from rows that never hold together. If not, deriving anew meets it again.
      throw new Allowance.Overspent();
    } finally {
      runner.matcher.drain = runner;
    }
  }
}
