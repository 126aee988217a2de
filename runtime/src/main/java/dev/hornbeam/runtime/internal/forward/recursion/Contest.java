package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.ValueQueue;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.HashSet;
import java.util.Set;

/** The candidates of one {@link Selection} that wait to be kept, the best first. */
final class Contest {
  final Selection selection;

  /** How many rows it has kept. */
  long kept;

  /** How many of them beat a row from before the step, and how many one from this step. */
  long improvements;

  long repeats;

  private final Runner runner;
  private final Store store;
  private final ValueQueue queue;

  /** The entries that the queue refers to by position, each followed by a premise's rank of -1. */
  private final Rows waiting;

  /** The worst value whose turn has come, once there is one. */
  private long frontier;

  private boolean hasFrontier;

  Contest(Selection selection, Runner runner) {
    this.selection = selection;
    this.runner = runner;
    this.store = runner.store;
    this.queue = new ValueQueue(selection.order);
    this.waiting = new Rows(selection.candidates.layout.width);
  }

  /** Enters the best surviving candidate of each key that has lost a kept row. */
  void admitSuccessors() {
    Delta delta = store.deltaOf(selection.rule.head.id);
    Relation candidates = store.relation(selection.candidates.id);
    Set<Layout.Key> seen = new HashSet<>();
    for (int at = 0; delta != null && at < delta.lost.end; at += delta.lost.width) {
      int[] lost = delta.lost.words;
      Object group = candidates.table.group(lost[at]);
      int size = Group.count(group, candidates.table.stride);
      if (size < Table.BLOCK || seen.add(candidates.shape.layout.key(lost, at))) {
        runner.matcher.visit(size);
        int best = selection.best(candidates, group, lost, at, store.symbols);
        if (best >= 0) {
          admit(candidates.entry(lost[at], group, best), 0);
        }
      }
    }
  }

  /** Enters the candidates that are new or have returned. */
  void admit(RoundProgress candidates) {
    admit(candidates.delta.born, candidates.bornSeen);
    admit(candidates.delta.writer.revived, candidates.revivedSeen);
    candidates.markSeen();
  }

  private void admit(Rows rows, int from) {
    for (int at = from; at < rows.end; at += rows.width) {
      admit(rows.words, at);
    }
    runner.matcher.visit((rows.end - from) / rows.width);
  }

  private void admit(int[] entries, int at) {
    if (selection.improves(store, entries, at)) {
      waiting.end = queue.isEmpty() ? 0 : waiting.end;
      queue.add(selection.score(entries, at), waiting.end, store.symbols);
      waiting.add(entries, at);
      waiting.add(-1);
    }
  }

  boolean isEmpty() {
    return queue.isEmpty();
  }

  /** Whether the turn of a waiting candidate has come. */
  boolean isDue() {
    return hasFrontier
        && !queue.isEmpty()
        && !selection.order.isBetter(frontier, queue.bestScore(), store.symbols);
  }

  /** Whether a better candidate waits here than in another, which is not empty. */
  boolean isAheadOf(Contest other) {
    return !queue.isEmpty()
        && selection.order.isAhead(
            queue.bestScore(), other.selection.order, other.queue.bestScore(), store.symbols);
  }

  /** Gives the best waiting value its turn. */
  void advance() {
    frontier = queue.bestScore();
    hasFrontier = true;
  }

  /**
   * Keeps, for the round after this one, the candidates that improve on what their keys have.
   *
   * @param all whether to take those too whose turn has not come
   */
  void keep(int round, boolean all) {
    while (all ? !queue.isEmpty() : isDue()) {
      int at = queue.removeBest(store.symbols);
      int[] entries = waiting.words;
      if (selection.improves(store, entries, at)) {
        runner.versions.beforeWriting(waiting.width);
        RowWriter writer = runner.writer(selection.rule.head);
        count(writer.delta.relation, entries, at);
        // Derivations that tie came at any time since the first, and all should count as support.
        runner.journal.change(selection.candidates.id).writer.promote(entries, at, round);
        writer.gain(entries, at, at + waiting.width + 1, RowState.nextRank(round), -1, false);
        writer.updateSize();
      }
    }
  }

  private void count(Relation relation, int[] entries, int at) {
    kept++;
    Object group = relation.table.group(entries[at]);
    int stride = relation.table.stride;
    for (int place = Group.end(group) - stride; place >= Segment.FIRST; place -= stride) {
      int state = relation.stateAt(group, place);
      if (RowState.holds(state) && relation.sameKey(entries, at, group, place)) {
        if (RowState.rank(state) < store.stepStart) {
          improvements++;
        } else {
          repeats++;
        }
        return;
      }
    }
  }
}
