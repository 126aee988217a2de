package dev.hornbeam.runtime.internal.backward;

/** The words of an arena's record of what one goal has cost and given so far. */
final class Costs {
  /** How often tail calls have run its clauses for the table of another goal. */
  static final int WALKS = 1;

  /** The rows that those runs have visited. */
  static final int SPENT = 2;

  /** The goal that the latest of them was for. */
  static final int LAST_TABLE = 3;

  /** How many of the answers in its own table came from tail calls or from extending others. */
  static final int YIELD = 4;

  /** 1 if it got its table because too many tail calls came to it. */
  static final int JUNCTION = 5;

  /** The rows that its latest trial visited, whether that came to an end or not. */
  static final int TRIED = 6;

  /** 1 if a trial of it threw. */
  static final int THREW = 7;

  /** 1 if it has been walked for a union of goals. */
  static final int UNITED = 8;

  /** The rows that have gone into goals which its answers would have settled. */
  static final int SUBSUMED = 9;

  static final int SIZE = 10;

  private Costs() {}

  /** A number of rows as one word. */
  static int word(long rows) {
    return (int) Math.min(rows, Integer.MAX_VALUE);
  }
}
