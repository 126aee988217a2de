package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells from sizes alone when a stratum is better derived anew than changed in place. Where they do
 * not tell, an {@link Allowance} does.
 */
final class Rebuilding {
  /** A change to one in so many input rows is too large. */
  private static final int SHARE = 5;

  /**
   * But not if the stratum has over so many rows for each, since they may have little part in it.
   */
  private static final int MOST_PER_ROW = 1024;

  /** With an index to build first, a change to one in so many input rows is too large. */
  private static final int UNINDEXED_SHARE = 64;

  /** A stratum may follow another in being derived anew if it is at most so many times as large. */
  private static final int LARGEST_FOLLOWER = 4;

  /**
   * A row that is derived from again costs several that are derived from once: one in so many may
   * be.
   */
  static final int REVISITED_SHARE = 10;

  private Rebuilding() {}

  /** How many of a relation's rows a stratum had better derive from again than start over. */
  static long mostToRevisit(Stratum stratum, Store store, int rows) {
    return store.tuning.uses(Mechanism.REBUILDING, true) && stratum.fitsTwice(store)
        ? Math.max(
            store.tuning.size(Table.BLOCK, 8),
            Math.max(rows, stratum.rows(store)) / REVISITED_SHARE)
        : Long.MAX_VALUE;
  }

  /** Whether a stratum of some size is left without any rule that could start it off. */
  static boolean isEmptied(Stratum stratum, Store store) {
    for (int i = 0; i < stratum.rules.size(); i++) {
      StoredRule rule = stratum.rules.get(i);
      if (rule.ownInputs.length == 0 && rule.hasInputs(store)) {
        return false;
      }
    }
    long rows = stratum.rows(store);
    return rows > 1 && store.tuning.uses(Mechanism.REBUILDING, rows > Table.BLOCK);
  }

  /** Whether so much of what a stratum reads has changed that it is not worth a try. */
  static boolean isSwamped(Stratum stratum, @Nullable Task tasks, Store store) {
    long changed = 0;
    long lostUnindexed = 0;
    long rows = stratum.rows(store);
    for (Task task = tasks; task != null; task = task.next) {
      int count = (task.to - task.from) / task.width;
      changed += task.variant.isPositive() ? count : 0;
      lostUnindexed += task.loses && task.variant.unindexedRows(store) > rows / 4 ? count : 0;
    }
    long inputs = stratum.inputRows(store);
    return store.tuning.uses(Mechanism.REBUILDING, true)
        && stratum.fitsTwice(store)
        && ((SHARE * changed > inputs && changed > rows / MOST_PER_ROW)
            || (UNINDEXED_SHARE * lostUnindexed > inputs + rows / MOST_PER_ROW));
  }

  /**
   * Whether all that read a relation which was derived anew had better be derived anew too. That
   * spares working out how the relation differs, and costs not much more than it did itself.
   */
  static boolean spreads(Forward.Node node, Delta delta, Store store) {
    long most = LARGEST_FOLLOWER * ((long) delta.lostCount() + delta.relation.size);
    for (Stratum reader : node.readers) {
      if (reader.rows(store) + reader.inputRows(store) > most || !reader.fitsTwice(store)) {
        return false;
      }
    }
    return true;
  }

  /** Takes out the dead rows that a stratum would have to skip, if no later one needs them. */
  static void purgeInputs(Stratum stratum, Forward program, Store store) {
    for (StoredRule rule : stratum.rules) {
      for (int input : rule.inputs) {
        Delta delta = store.deltaOf(input);
        List<Stratum> readers = program.nodes.get(input).readers;
        if (delta != null
            && !delta.lost.isEmpty()
            && !readers.isEmpty()
            && readers.get(readers.size() - 1).equals(stratum)) {
          delta.finish();
        }
      }
    }
  }
}
