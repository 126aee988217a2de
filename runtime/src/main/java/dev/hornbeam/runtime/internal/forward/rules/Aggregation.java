package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.work.Activity;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a bag to one row per key. The bag is a relation with the same key columns, in which a
 * row's total of derivations is how often its value occurs.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Aggregation {
  public final Activity activity;
  public final Reduction function;
  public final Shape bag;
  public final Shape result;

  /** The position of the value among the columns of both; a count's bag has no such column. */
  public final int column;

  /** Whether a key without a row has the function's value over nothing, which is never stored. */
  public final boolean defaulted;

  /** That value, or null. */
  public final @Nullable Object overNothing;

  Aggregation(
      Activity activity,
      Reduction function,
      Shape bag,
      Shape result,
      int column,
      boolean defaulted) {
    this.activity = activity;
    this.function = function;
    this.bag = bag;
    this.result = result;
    this.column = column;
    this.defaulted = defaulted;
    this.overNothing = defaulted ? function.overNothing() : null;
  }
}
