package dev.hornbeam.runtime.internal.backward;

/** Generated code that runs the continuations of on-demand clauses. */
public interface Resumable {
  /**
   * Runs a continuation for one goal.
   *
   * @param goal the goal, or the tail call that stands in for it
   * @param frame where the goal's arguments are, or the variables that the previous continuation
   *     saved
   * @param answer where the words of the awaited answer are; 0 in a clause's first continuation
   */
  void resume(int continuation, Solver solver, int goal, int frame, int answer) throws Exception;
}
