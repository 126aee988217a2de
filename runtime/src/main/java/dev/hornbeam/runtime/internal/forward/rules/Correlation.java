package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Order;

/**
 * A negation or an aggregate, the <em>block</em>, that compares the rows of an <em>inner</em>
 * relation with those of its rule's one atom, the <em>outer</em> relation. The rule searches the
 * block where it stands, so nothing is stored per pair of rows. When inner rows change, the outer
 * rows whose outcome may change with them are derived from again.
 */
public final class Correlation {
  /** Only whether the block has a match counts. */
  public static final int EXISTS = 1;

  /** The tests are all that the block asks of a row. */
  public static final int EXACT = 2;

  /** The block is a count that the rule only tests. */
  public static final int ONLY_TESTED = 4;

  public final int number;

  /** The rule's variant, which starts from outer rows. */
  public final Variant variant;

  public final Order outer;
  public final int innerRelation;
  public final Order inner;
  public final Comparing code;

  /**
   * How many tests compare rows, and which of them rise or fall with the first inner axis alone.
   */
  public int tests;

  public int rising;
  public int falling;

  /** How many further tests the rule makes of a count. */
  public int countTests;

  private final int flags;

  public Correlation(
      int number,
      Variant variant,
      Order outer,
      int innerRelation,
      Order inner,
      int flags,
      Comparing code) {
    this.number = number;
    this.variant = variant;
    this.outer = outer;
    this.innerRelation = innerRelation;
    this.inner = inner;
    this.flags = flags;
    this.code = code;
  }

  /** Declares the tests that the generated code has. */
  public void testing(int tests, int rising, int falling, int countTests) {
    this.tests = tests;
    this.rising = rising;
    this.falling = falling;
    this.countTests = countTests;
  }

  /** Whether the rule selects some of a relation's rows by comparing them with each other. */
  public boolean filters() {
    return outer.equals(inner) && (is(EXISTS) || countTests > 0);
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }
}
