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

  /**
   * For each further clause that reads the goal's own answers and has no other use for its
   * arguments, the continuation that takes such an answer.
   */
  int[] extensions = {};

  /** How many words the given arguments and an answer have, if its goals may be tried. */
  int givenWords;

  int answerWords;

  /** For a ground pattern, one with fewer arguments for {@link Subsumption} to try; or -1. */
  int wider = -1;

  /** The positions of the words that the wider pattern is given, and of those in its answers. */
  int[] keptWords = {};

  int[] droppedWords = {};

  /** -1 or 1 if only the least or greatest value in an answer's last column holds; otherwise 0. */
  int direction;

  char bestCoding;

  public Pattern(int level, boolean ground) {
    this.level = level;
    this.ground = ground;
  }

  /** Lets its goals be the subject of a {@link Trial}. */
  public Pattern words(int given, int answer) {
    this.givenWords = given;
    this.answerWords = answer;
    return this;
  }

  public Pattern subsumedBy(int pattern, int[] kept, int[] dropped) {
    this.wider = pattern;
    this.keptWords = kept;
    this.droppedWords = dropped;
    return this;
  }

  public Pattern extendedBy(int... continuations) {
    this.extensions = continuations;
    return this;
  }

  public void keepBest(int direction, char coding) {
    this.direction = direction;
    this.bestCoding = coding;
  }
}
