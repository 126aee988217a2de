package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;

/** How much of a change a stratum may take in place, before it is cheaper to derive it anew. */
public final class Allowance {
  /** Unwinds the work on a stratum. An Error, so that no rule's code catches it. */
  public static final class Overspent extends Error {
    private static final long serialVersionUID = 1L;

    public Overspent() {
      super(null, null, false, false);
    }
  }

  /** Taking a derivation away, and undoing that, costs as much as making several from nothing. */
  private static final int SHARE = 10;

  /** A recursion gets less, since its rows may have to be brought back too. */
  private static final int RECURSIVE_SHARE = 32;

  /** A small stratum may spend a quarter, up to so many derivations, which takes little time. */
  private static final int MODEST = 1 << 14;

  /** A forecast is believed once one part in so many of the allowance is spent. */
  private static final int SAMPLE = 8;

  private final Stratum stratum;
  private final Store store;
  private final int share;
  private long spent;

  /** It is raised in stages, each worked out only when enough is spent to pay for that. */
  private long limit;

  private boolean countedDerivations;

  public Allowance(Stratum stratum, Store store) {
    this.stratum = stratum;
    this.store = store;
    this.share = stratum.relations.get(0).upkeep == Shape.RANKED ? RECURSIVE_SHARE : SHARE;
    this.limit =
        store.tuning.uses(Mechanism.REBUILDING, true) ? store.tuning.size(1024, 4) : Long.MAX_VALUE;
  }

  /** Counts so many more derivations, and throws {@link Overspent} if they are too many. */
  public void spend(long derivations) {
    spent += derivations;
    if (isExceededBy(spent)) {
      throw new Overspent();
    }
  }

  /** Throws {@link Overspent} if the rest of some changed rows, at this rate, will be too much. */
  public void foresee(long done, long all) {
    // In a recursion these rows are only the start, and at least as much tends to follow from them.
    double growth = (share == RECURSIVE_SHARE ? 2.0 : 1.0) * all / done;
    if (isExceededBy((long) (spent * Math.min(SAMPLE, growth)))) {
      throw new Overspent();
    }
  }

  private boolean isExceededBy(long amount) {
    if (amount > limit && !countedDerivations) {
      limit = (stratum.inputRows(store) + stratum.rows(store)) / share;
    }
    if (amount > limit && !countedDerivations) {
      countedDerivations = true;
      limit =
          stratum.fitsTwice(store)
              ? partOf(stratum.inputRows(store) + derivations() + spent)
              : Long.MAX_VALUE;
    }
    return amount > limit;
  }

  private long partOf(long work) {
    return Math.max(work / share, Math.min(work / 4, store.tuning.size(MODEST, 0)));
  }

  private long derivations() {
    long sum = 0;
    for (Shape shape : stratum.relations) {
      Table table = store.relation(shape.id).table;
      for (Scan scan = table.scan(); scan.nextSegment(); ) {
        for (int row = Segment.FIRST; row < Segment.end(scan.segment); row += table.stride) {
          sum += Integer.toUnsignedLong(scan.segment[row + table.rowWidth + RowState.TOTAL]);
        }
      }
    }
    return sum;
  }
}
