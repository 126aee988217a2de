package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Store;

/** Chooses the order in which a recursive stratum takes its changed rows, and runs it. */
public final class Recursion {
  /** A separable stratum that loses so many rows is repaired a few keys at a time. */
  private static final int FEWEST_BY_KEY = 32;

  private Recursion() {}

  /**
   * Derives from the new and the returned rows until nothing is new.
   *
   * @return the highest rank given, or -1 if it stopped because deriving anew is cheaper
   */
  public static int grow(Stratum stratum, Runner runner) {
    if (!stratum.selections.isEmpty()) {
      return BestFirst.grow(stratum, runner);
    }
    Fixpoint fixpoint = new Fixpoint();
    Rounds rounds = new Rounds(runner, stratum);
    int rank = runner.store.stepStart;
    while (!runner.listed.isEmpty()) {
      rank = fixpoint.run(rounds.isTooWide() ? LowestKeysFirst.of(runner, stratum) : rounds, rank);
    }
    return rank;
  }

  /**
   * Removes the rows that have lost their support, and then brings back those that still have
   * derivations, above all others.
   *
   * @param gains whether lower strata's changes will go on to add derivations
   * @return the highest rank given
   */
  public static int shrink(Stratum stratum, Runner runner, boolean gains) {
    Store store = runner.store;

    RoundProgress first = runner.listed.get(0);
    runner.phase.lostWithin(store.stepStart);
    if (stratum.separable
        && !gains
        && store.tuning.uses(Mechanism.KEY_REPAIR, first.delta.lost.count() >= FEWEST_BY_KEY)) {
      return new KeyRepair(runner, first).run();
    }
    Removal removal = new Removal(runner);
    new Fixpoint().run(removal, 0);
    for (RoundProgress each : removal.affected) {
      runner.writer(each.delta.relation.shape).reviveDerivable(store.stepStart);
    }
    return store.stepStart;
  }
}
