package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the new rows of a relation that was empty by their groups' ids, where whole rounds would
 * each sweep all of it. Data that falls into clusters, as modules or tenants do, is then derived
 * cluster by cluster within the cache. Where later keys depend on earlier ones, a group gets most
 * of its rows at once, and is not copied to grow in every round.
 *
 * <p>The rows that wait are the last of their groups, and {@link RowState#WAITING} hides them. When
 * a row is taken it ranks above every row that its derivations so far have used.
 */
final class LowestKeysFirst extends Rounds {
  /** A round within a cluster starts from about so many rows. */
  private static final int WARM_ROWS = 1 << 9;

  /** Any other round is large enough to be shared. */
  private static final int COLD_ROWS = 1 << 16;

  /** Clusters are believed in while at most one row in so many lands outside its own. */
  private static final int MOST_STRAYS = 8;

  private final RoundProgress progress;
  private final Relation relation;
  private final Table table;

  /** The entries that were taken last. */
  private final Rows taken;

  /** The ids of the groups that have waiting rows, and the numbering that they belong to. */
  private final BitSet waiting = new BitSet();

  private @Nullable Object numbering;

  /** No lower id is waiting. */
  private int lowest;

  /** The ids around those that were taken last. */
  private long low;

  private long high = Long.MAX_VALUE;
  private long derived;
  private long strays;

  /** Whether so little was left that plain rounds take over. */
  private boolean spent;

  /** Returns a plain worklist, so that the verifier does not load this class for its caller. */
  static Rounds of(Runner runner, Stratum stratum) {
    return new LowestKeysFirst(runner, stratum);
  }

  /** Makes the rows wait that a stratum's one relation has for the next round. */
  private LowestKeysFirst(Runner runner, Stratum stratum) {
    super(runner, stratum);
    this.progress = runner.listed.get(0);
    this.relation = progress.delta.relation;
    this.table = relation.table;
    this.numbering = table.numbering();
    Rows born = progress.delta.born;
    this.taken = new Rows(born.width);
    for (int at = 0; at < born.end; at += born.width) {
      progress.delta.writer.postpone(born.words, at);
    }
    admit(born);
    born.discard();
    derived = 0;
  }

  @Override
  public boolean take(int rank, List<Task> tasks) {
    if (spent) {
      return false;
    }
    runner.takeListed(round);
    admit(progress.delta.born);
    boolean warm = strays * MOST_STRAYS <= derived;
    Tuning tuning = runner.store.tuning;
    release(tuning.size(warm ? WARM_ROWS : COLD_ROWS, 2), rank);
    spent = waiting.isEmpty() && taken.count() < tuning.size(WARM_ROWS, 2);
    runner.phase.gainedWithin(rank);
    if (!spent) {
      runner.phase.rank = RowState.WAITING;
      runner.phase.warm = warm;
    }
    add(progress, taken, 0, true, rank, tasks);
    return !taken.isEmpty();
  }

  private void release(int rows, int rank) {
    taken.end = 0;
    long words = (long) rows * taken.width;
    int first = waiting.nextSetBit(lowest);
    for (int id = first; id >= 0 && taken.end < words; id = waiting.nextSetBit(id)) {
      progress.delta.writer.release(table.keyOf(id), rank, taken);
      waiting.clear(id);
      lowest = id + 1;
    }
    low = 2L * first - lowest;
    high = 2L * lowest - first;
  }

  /** Notes where the last round's rows have landed. */
  private void admit(Rows born) {
    table.flatten();
    if (!Objects.equals(table.numbering(), numbering)) {
      renumber();
    }
    for (int at = 0, run; at < born.end; at += run * born.width) {
      run = Rows.run(born.words, at, born.end, born.width);
      int id = table.idOf(born.words[at]);
      waiting.set(id);
      lowest = Math.min(lowest, id);
      strays += id < low || id > high ? run : 0;
    }
    derived += born.count();
    born.end = 0;
  }

  private void renumber() {
    numbering = table.numbering();
    lowest = 0;
    waiting.clear();
    for (Scan scan = table.scan(); scan.nextGroup(); ) {
      int last = Group.end(scan.group) - table.stride;
      if (last >= Segment.FIRST && relation.stateAt(scan.group, last) == RowState.WAITING) {
        waiting.set(table.idOf(scan.key));
      }
    }
  }
}
