package dev.hornbeam.runtime.internal.forward.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * A premise with columns that its rule only compares, such as a threshold or today's date. When one
 * row replaces another that differs only there, the matches that pass under both are left alone.
 */
public final class Crossing {
  /** The variant that starts from the premise's rows as usual. */
  public final Variant variant;

  /** The words in which the two rows must agree. */
  public final int[] steadyWords;

  /**
   * The variants that start from a row followed by its partner. Between them they find each match
   * of the row that the partner lacks, once.
   */
  public final List<Variant> variants = new ArrayList<>();

  Crossing(Variant variant, int[] steadyWords) {
    this.variant = variant;
    this.steadyWords = steadyWords;
  }

  /** Adds a variant, by the number of its code. */
  public void add(int id, Matching code) {
    variants.add(new Variant(variant.rule, variant.relation, variant.flags, code, id));
  }
}
