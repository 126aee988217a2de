package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.range.Batch;

/** Generated code that computes the coordinates of rows for ordered indexes. */
public interface Measuring {
  /**
   * Writes an entry's coordinates behind a batch's rows, or returns false if it does not belong.
   */
  boolean measure(int order, Decoder decoder, int[] entries, int at, Batch batch) throws Exception;
}
