package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Semi-naive order: each round starts from all the rows that the last one added or brought back.
 */
class Rounds implements Worklist {
  final Runner runner;
  final List<RoundProgress> round = new ArrayList<>();

  private final Stratum stratum;

  /** The round's rows, relation by relation. */
  private final List<Slice> slices = new ArrayList<>();

  /** Some entries of a relation, or none if its indexes have them already. */
  private static final class Slice {
    final Relation relation;
    final int[] entries;
    final int from;
    final int to;

    Slice(Relation relation, int[] entries, int from, int to) {
      this.relation = relation;
      this.entries = entries;
      this.from = from;
      this.to = to;
    }
  }

  Rounds(Runner runner, Stratum stratum) {
    this.stratum = stratum;
    this.runner = runner;
  }

  /** Whether the rows that are left are better taken {@link LowestKeysFirst}. */
  final boolean isTooWide() {
    RoundProgress only = runner.listed.get(0);
    int rows = only.delta.born.count();
    return only.delta.fresh
        && stratum.relations.size() == 1
        && rows > 2
        && runner.store.tuning.uses(Mechanism.LOWEST_KEYS_FIRST, rows >= 1 << 13);
  }

  @Override
  public boolean take(int rank, List<Task> tasks) {
    if (runner.listed.isEmpty() || isTooWide()) {
      return false;
    }
    runner.takeListed(round);
    runner.phase.gainedWithin(rank);
    for (int i = 0; i < round.size(); i++) {
      RoundProgress each = round.get(i);
      add(each, each.delta.born, each.bornSeen, true, rank, tasks);
      // Rows that died are still in the indexes.
      add(each, each.delta.writer.revived, each.revivedSeen, false, rank, tasks);
      each.markSeen();
    }
    return true;
  }

  /** Makes a list's entries from a position on part of the round. */
  final void add(
      RoundProgress of, Rows rows, int from, boolean unindexed, int rank, List<Task> tasks) {
    if (from < rows.end) {
      of.delta.relation.unindexedFrom = rank;
      of.route.route(rows.words, from, rows.end, rows.width, runner.store.tuning, tasks);
      slices.add(new Slice(of.delta.relation, rows.words, from, unindexed ? rows.end : from));
    }
  }

  @Override
  public final void run(Task task) {
    runner.runIfInputs(task);
  }

  @Override
  public final void index(int rank) {
    for (int i = 0; i < slices.size(); i++) {
      Slice slice = slices.get(i);
      slice.relation.addToIndexes(slice.entries, slice.from, slice.to, runner.store);
      slice.relation.unindexedFrom = rank + 1;
      slice.relation.newestIndexed = rank;
    }
    slices.clear();
  }
}
