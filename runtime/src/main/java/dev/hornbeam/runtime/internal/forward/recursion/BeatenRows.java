package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.ValueOrder;
import dev.hornbeam.runtime.internal.store.ValueQueue;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Removes the kept rows that a step has beaten, so that later changes do not derive from them.
 *
 * <p>It goes from the highest rank down, so what was derived from a row goes before it. A row stays
 * if it still supports a kept one, as when a better value was reached through it. So no kept row
 * ever loses support here, and nothing cascades. The rows that stay are cleared out by deriving the
 * stratum anew, once they pile up.
 */
public final class BeatenRows implements Matcher.Drain {
  private final Stratum stratum;
  private final Runner runner;
  private final Store store;

  /** The beaten rows: the number of a selection, and an entry. */
  private final Rows beaten = new Rows(1);

  /** Their positions in that list, by negated rank. */
  private final ValueQueue queue = new ValueQueue(ValueOrder.RISING);

  /** What the row in hand derives: the id of a relation, and a conclusion. */
  private final Rows derived = new Rows(1);

  private boolean isNeeded;

  private BeatenRows(Stratum stratum, Runner runner) {
    this.stratum = stratum;
    this.runner = runner;
    this.store = runner.store;
  }

  /** Whether so many more have stayed than when the stratum was last derived from nothing. */
  public static boolean havePiledUp(Stratum stratum, Store store) {
    long baseline = store.note(stratum) instanceof Long rows ? rows : 0;
    long keys = 0;
    for (Selection selection : stratum.selections) {
      keys += store.relation(selection.rule.head.id).table.groupCount();
    }
    return store.tuning.uses(Mechanism.REBUILDING, true)
        && count(stratum, store) - 2 * baseline > keys + store.tuning.size(1024, 0);
  }

  /** About how many there are. */
  private static long count(Stratum stratum, Store store) {
    long rows = 0;
    for (Selection selection : stratum.selections) {
      Relation kept = store.relation(selection.rule.head.id);
      rows += kept.size - kept.table.groupCount();
    }
    return Math.max(0, rows);
  }

  /** Follows a recursion that has reached its fixpoint, below a rank. */
  static void clearOut(Stratum stratum, Runner runner, int rank) {
    if (runner.store.note(stratum) == null) {
      runner.store.setNote(stratum, count(stratum, runner.store));
    } else {
      new BeatenRows(stratum, runner).run(rank);
    }
  }

  private void run(int rank) {
    for (int number = 0; number < stratum.selections.size(); number++) {
      Delta delta = store.deltaOf(stratum.selections.get(number).rule.head.id);
      if (delta != null && !delta.fresh) {
        delta.keepDead(0);
        Set<Layout.Key> seen = new HashSet<>();
        findBeaten(number, delta.relation, delta.born, seen);
        findBeaten(number, delta.relation, delta.writer.revived, seen);
      }
    }
    runner.phase.changedWithin(store.stepStart, true);
    runner.matcher.drain = this;
    try {
      while (!queue.isEmpty()) {
        int at = queue.removeBest(store.symbols);
        remove(stratum.selections.get(beaten.words[at]).rule.head, at + 1, rank);
      }
    } finally {
      runner.matcher.drain = runner;
    }
  }

  private void findBeaten(int number, Relation kept, Rows gained, Set<Layout.Key> seen) {
    Selection selection = stratum.selections.get(number);
    int stride = kept.table.stride;
    for (int at = 0; at < gained.end; at += gained.width) {
      Object group = kept.table.group(gained.words[at]);
      int size = Group.count(group, stride);
      if (size == 1 || (size > Table.BLOCK && !seen.add(kept.shape.layout.key(gained.words, at)))) {
        continue;
      }
      int best = selection.best(kept, group, gained.words, at, store.symbols);
      for (int place = Segment.FIRST;
          (place = kept.nextWithKey(gained.words, at, group, place)) >= 0;
          place += stride) {
        if (place != best) {
          queue.add(-RowState.rank(kept.stateAt(group, place)), beaten.end, store.symbols);
          beaten.add(number);
          append(beaten, kept.entry(gained.words[at], group, place), 0, gained.width);
        }
      }
    }
  }

  private void remove(Shape kept, int at, int rank) {
    RowWriter writer = runner.journal.change(kept.id).writer;
    int[] entries = beaten.words;
    int width = kept.layout.width;
    if (!RowState.holds(writer.delta.relation.state(entries, at))) {
      return;
    }
    isNeeded = false;
    derived.end = 0;
    runner.versions.beforeWriting(width);
    writer.flagAsDying(entries, at, true);
    List<Task> tasks = new ArrayList<>();
    runner.routeOf(kept).route(entries, at, at + width, width, store.tuning, tasks);
    for (int i = 0; i < tasks.size() && !isNeeded; i++) {
      runner.runIfInputs(tasks.get(i));
    }
    writer.flagAsDying(entries, at, false);
    for (int next = 0; next < derived.end && !isNeeded; ) {
      RowWriter candidates = runner.journal.change(derived.words[next]).writer;
      int premise = next + 1 + candidates.born.width;
      takeAway(candidates, derived.words, next + 1, derived.words[premise], rank);
      next = premise + 1;
    }
    if (!isNeeded) {
      takeAway(writer, entries, at, -1, rank);
    }
  }

  /** Takes a derivation from a row that nothing is derived from. */
  private static void takeAway(RowWriter writer, int[] entries, int at, int premise, int rank) {
    Delta delta = writer.delta;
    int listed = delta.lost.end;
    int place = writer.loseOne(entries, at, premise);
    Table table = delta.relation.table;
    if (delta.lost.end == listed) {
      return;
    } else if (Group.word(table.group(entries[at]), place, table.rowWidth + RowState.TOTAL) == 0) {
      writer.mark(listed, delta.lost.end, RowState.DEAD);
    } else {
      writer.promote(entries, at, rank);
      delta.unlist(listed);
    }
  }

  @Override
  public void drain(Matcher full) {
    StoredRule rule = Objects.requireNonNull(runner.lastRule());
    Selection selection = stratum.selectionAmong(rule.head);
    for (int at = 0; at < full.size && !isNeeded; at += rule.conclusionWidth) {
      int premise = full.out[at + rule.conclusionWidth - 1];
      isNeeded =
          selection == null
              || (RowState.holds(store.relation(selection.rule.head.id).state(full.out, at))
                  && premise < RowState.rank(store.relation(rule.head.id).state(full.out, at)));
      derived.add(rule.head.id);
      append(derived, full.out, at, rule.conclusionWidth);
    }
    full.emptied();
  }

  @Override
  public boolean isAwaited() {
    return false;
  }

  private static void append(Rows list, int[] words, int from, int count) {
    for (int i = 0; i < count; i++) {
      list.add(words[from + i]);
    }
  }
}
