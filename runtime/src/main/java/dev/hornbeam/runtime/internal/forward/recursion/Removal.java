package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the rows that have lost their support, round by round. Each is removed and takes its own
 * derivations with it, so rows that only derive each other go.
 */
final class Removal implements Worklist {
  /** The relations that have lost a row. */
  final List<RoundProgress> affected = new ArrayList<>();

  private final Runner runner;

  private final List<RoundProgress> round = new ArrayList<>();

  /** Where the round's rows end in each of its relations' lists. */
  private final Rows ends = new Rows(1);

  Removal(Runner runner) {
    this.runner = runner;
  }

  @Override
  public boolean take(int rank, List<Task> tasks) {
    runner.takeListed(round);
    ends.end = 0;
    for (RoundProgress each : round) {
      Rows lost = each.delta.lost;

      if (each.lostSeen == 0 && lost.end > 0) {
        affected.add(each);
        each.delta.relation.indexesHoldDead = true;
      }
      ends.add(lost.end);
      each.delta.writer.mark(each.lostSeen, lost.end, RowState.DYING);
      each.route.route(lost.words, each.lostSeen, lost.end, lost.width, runner.store.tuning, tasks);
    }
    return !round.isEmpty();
  }

  @Override
  public void run(Task task) {
    runner.runIfInputs(task);
  }

  @Override
  public void endRound() {
    for (int i = 0; i < round.size(); i++) {
      RoundProgress each = round.get(i);
      each.delta.writer.mark(each.lostSeen, ends.words[i], RowState.DEAD);
      each.lostSeen = ends.words[i];
    }
  }
}
