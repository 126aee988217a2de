package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.store.RowState;
import java.util.ArrayList;
import java.util.List;

/**
 * The one loop of all recursion, whether it adds rows or removes them: take some rows from a {@link
 * Worklist}, run the variants that start from them, and go on until none are left.
 */
final class Fixpoint {
  private final List<Task> tasks = new ArrayList<>();

  /** Returns the rank of the first round that was not run. */
  int run(Worklist worklist, int firstRank) {
    for (int rank = firstRank; ; rank = RowState.nextRank(rank)) {
      Phase.checkRound(rank);
      tasks.clear();
      if (!worklist.take(rank, tasks)) {
        return rank;
      }
      for (int i = 0; i < tasks.size(); i++) {
        if (tasks.get(i).variant.is(Variant.EARLY)) {
          worklist.run(tasks.get(i));
        }
      }
      worklist.index(rank);
      for (int i = 0; i < tasks.size(); i++) {
        if (!tasks.get(i).variant.is(Variant.EARLY)) {
          worklist.run(tasks.get(i));
        }
      }
      worklist.endRound();
    }
  }
}
