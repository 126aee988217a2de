package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.range.Points;
import dev.hornbeam.runtime.internal.store.Decoder;

/** Generated code that runs the tests of a {@link Correlation}. */
public interface Comparing {
  /**
   * Whether a test passes at the corners of two boxes that suit it best. Swapping a box's points
   * gives the corner that suits it least.
   *
   * @param inner the rows that the block reads or, for a test of its result, that result
   */
  boolean compare(
      int correlation,
      Decoder decoder,
      int test,
      Points outer,
      int outerLow,
      int outerHigh,
      Points inner,
      int low,
      int high)
      throws Exception;
}
