package dev.hornbeam.runtime.internal.forward.rules;

/** Generated code that runs the variants of stored rules. */
public interface Matching {
  /** Emits a conclusion for each match of a variant with the entries in a range of words. */
  void match(int variant, Matcher matcher, int[] entries, int from, int to) throws Exception;
}
