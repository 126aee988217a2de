package dev.hornbeam.runtime.internal.backward;

/**
 * Answers many yes-or-no goals from one table. In {@code Node(b), !After(0, b)}, each {@code b}
 * takes its own search from 0. Once those have cost about what {@code After(0, ?)} does, that is
 * solved, and the rest are looked up among its answers.
 */
final class Subsumption {
  private Subsumption() {}

  /** Completes a ground goal whose pattern has a wider one. */
  static void complete(Solver solver, int goal) {
    Pattern pattern = solver.patternOf(goal);
    int wider = put(solver, goal, pattern.keptWords).mention(pattern.wider);
    int costs = solver.costsOf(wider);
    int spent = solver.word(costs + Costs.SUBSUMED);
    // Each trial gets twice the rows of the last, so together they cost no more than the searches.
    boolean isDue =
        spent > solver.store.tuning.size(64, 0) && spent / 2 > solver.word(costs + Costs.TRIED);
    if (solver.isSettled(wider) || (isDue && Trial.solves(solver, wider, spent))) {
      if (put(solver, goal, pattern.droppedWords).hasAnswer(wider)) {
        solver.conclude(goal);
      }
      solver.settle(goal);
      return;
    }
    long before = solver.visited;
    solver.runAgenda(goal);
    solver.arena().words[costs + Costs.SUBSUMED] = Costs.word(spent + solver.visited - before);
  }

  private static Solver put(Solver solver, int goal, int[] positions) {
    for (int position : positions) {
      solver.put(solver.word(goal + Solver.GOAL + position));
    }
    return solver;
  }
}
