package dev.hornbeam.runtime.internal.store;

/**
 * The word that follows a row's columns: its rank, and what the current step has done to it.
 *
 * <p>A <em>step</em> is one propagation of changes through all the strata. Rows that it adds get
 * ranks from the step's start upward, and rows that it removes stay in place until it ends, so the
 * state before the step and the state after it can both be read.
 */
public final class RowState {
  /** The row held before this step, which has since logged it for undoing. The sign bit. */
  static final int TOUCHED = 1 << 31;

  /** The row does not hold. */
  public static final int DEAD = 1 << 30;

  /** The row is among those whose derivations the current round takes away. */
  public static final int DYING = 1 << 29;

  /** Selects the rank. */
  public static final int RANK = DYING - 1;

  /** The highest rank there is. It hides a new row until its turn comes to be derived from. */
  public static final int WAITING = RANK;

  /** The state of a row that is not there. */
  public static final int ABSENT = DEAD;

  /** How far behind its state a derived row has its total of derivations. */
  public static final int TOTAL = 1;

  /** The same for a ranked row's support. */
  static final int SUPPORT = 2;

  /** How far apart rounds rank, so that a later change can fit rows in between. */
  public static final int GAP = 16;

  private RowState() {}

  /** The rank of the round after one. The upper half has no gaps, to last a very long step. */
  public static int nextRank(int rank) {
    return rank + (rank < RANK / 2 ? GAP : 1);
  }

  public static boolean holds(int state) {
    return (state & DEAD) == 0;
  }

  public static int rank(int state) {
    return state & RANK;
  }

  /** The higher of a rank and the rank in a state. */
  public static int higher(int rank, int state) {
    return Math.max(rank, state & RANK);
  }
}
