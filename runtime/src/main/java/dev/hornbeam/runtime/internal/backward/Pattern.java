package dev.hornbeam.runtime.internal.backward;

/** An on-demand predicate with certain of its arguments given. */
public final class Pattern {
  /**
   * Above the level of everything that its clauses must see complete: what they negate or
   * aggregate, and best values.
   */
  final int level;

  /** Whether every argument is given, so that one proof settles it. */
  final boolean ground;

  /** The first continuation of each clause. */
  Continuation[] clauses = {};

  /** -1 or 1 if only the least or greatest value in an answer's last column holds; otherwise 0. */
  int direction;

  char bestCoding;

  public Pattern(int level, boolean ground) {
    this.level = level;
    this.ground = ground;
  }

  public void keepBest(int direction, char coding) {
    this.direction = direction;
    this.bestCoding = coding;
  }
}
