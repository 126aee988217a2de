package dev.hornbeam.conformance.threads;

import java.util.function.Predicate;

/** What an engine said, and a test for the states in which that is right. */
record Answer(String question, Object value, Predicate<State> fits) {
  /** Throws unless it is right in this state. */
  void require(State state) {
    if (!fits.test(state)) {
      throw new AssertionError("%s gave %s from %s".formatted(question, value, state.stated));
    }
  }
}
