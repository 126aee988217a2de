package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.View;
import dev.hornbeam.runtime.internal.value.Exhausted;

/**
 * What the variants now running see and do. Each derivation must be met exactly once, so where
 * several of its premises change together, only the variant of the first sees it.
 */
public final class Phase {
  /** For a lower stratum's premise that precedes the changed one. */
  final View before = new View();

  /** For any other premise of a lower stratum. */
  final View after = new View();

  /** For a recursive premise that precedes the changed one, when that is recursive too. */
  final View earlier = new View();

  /** For any other recursive premise. */
  final View later = new View();

  /** Whether derivations are taken away, rather than added. */
  public boolean losing;

  /**
   * Whether the rows concerned are likely to be in the cache, so that fetching ahead is a waste.
   */
  public boolean warm;

  /** Whether a conclusion ends in the position of its one recursive premise, and not in a rank. */
  public boolean numbersPremises;

  /** The rank that new rows get. */
  public int rank;

  /** The least rank that a derivation's highest recursive premise has; -1 to have it looked up. */
  public int floor;

  public Phase() {}

  /** The derivations that held and that a lower stratum's change ends. */
  public void lostBelow(int stepStart) {
    before.kept(stepStart);
    after.old(stepStart);
    later.below(RowState.DYING, true);
    set(true, stepStart, -1);
  }

  /** The derivations that are left and that use a dying row. */
  public void lostWithin(int stepStart) {
    after.kept(stepStart);
    earlier.below(RowState.DYING, true);
    later.below(RowState.DEAD, true);
    set(true, stepStart, -1);
  }

  /** The derivations from surviving rows that a lower stratum's change brings about. */
  public void gainedBelow(int stepStart, boolean whole) {
    if (whole) {
      before.now();
    } else {
      before.kept(stepStart);
    }
    after.now();
    later.below(stepStart, true);
    set(false, stepStart, -1);
  }

  /** Derivations whose rows are ranked as they are stored, so that no premise's rank is read. */
  public void gainedByKey(int stepStart) {
    gainedBelow(stepStart, true);
    floor = 0;
  }

  /** The derivations that use a row of this rank, the highest so far. */
  public void gainedWithin(int round) {

    after.now();
    earlier.below(round, false);
    later.below(round + 1, false);
    set(false, RowState.nextRank(round), round);
  }

  /**
   * The derivations that use a row flagged as dying, once all changes to lower strata are accounted
   * for. The flag only marks the round's rows, which may be coming as well as going.
   */
  public void changedWithin(int stepStart, boolean lost) {
    lostWithin(stepStart);
    after.now();
    losing = lost;
  }

  public static void checkRound(int round) {
    if (round >= RowState.RANK - 1) {
      throw new Exhausted(
          LimitExceededException.Limit.FACTS,
          "one transaction went through more than "
              + (RowState.RANK >> 1)
              + " rounds; if the rule concludes without end, bound it with a test");
    }
  }

  private void set(boolean losing, int rank, int floor) {
    this.losing = losing;
    this.warm = false;
    this.numbersPremises = false;
    this.rank = rank;
    this.floor = floor;
  }
}
