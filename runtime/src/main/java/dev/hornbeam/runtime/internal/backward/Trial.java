package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.HashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a goal is small, which no index can tell: solves it, and gives up after so many
 * rows. A goal that comes to an end keeps its answers. One that is endless, large or throws leaves
 * nothing behind, and its clause goes on in the usual order.
 *
 * <p>A trial shares no tables with the rest of the query. So it gets no more rows than the usual
 * order would take anyway, except for the first few trials of each pattern.
 */
final class Trial {
  /** About what the usual order spends on a stored row, in asking the goal about it. */
  private static final int ROWS_PER_GOAL = 4;

  private static final int GENEROUS_TRIALS = 4;

  /** What a generous trial may reach through its walks, however few the stored rows. */
  private static final int GENEROUS_ROWS = 1 << 20;

  /** The rows with which a race between two goals starts, and the factor by which they grow. */
  private static final int FIRST_LAP = 64;

  private static final int GROWTH = 4;

  /** Where the first proof may end the query, a race is given up after this lap. */
  private static final int LAST_SHORT_LAP = 1024;

  /** How one pattern's trials have gone in a query. */
  static final class Tally {
    private int contests;
    private boolean hasWon;
  }

  private enum Outcome {
    SOLVED,
    TOO_LARGE,
    THREW
  }

  /** Unwinds a trial. It is no exception, so that no guard in generated code takes it for one. */
  private static final class GivenUp extends Error {
    private static final long serialVersionUID = 1L;

    GivenUp() {
      super(null, null, false, false);
    }
  }

  private final long start;

  /** The rows that it may visit at first, and again for each walk. */
  private final long rows;

  /** The count of visited rows that it may never pass. */
  private long end;

  private @Nullable Arena arena;

  private Trial(long start, long rows, long mostRows) {
    this.start = start;
    this.rows = rows;
    this.end = start + mostRows;
  }

  /**
   * Whether a goal costs less than asking it about each of so many stored rows. Each of those
   * questions would repeat the goal's walks, so walks earn a generous trial more rows.
   */
  static boolean beatsRows(Solver solver, int goal, int count) {
    long rows = (long) count * solver.store.tuning.size(ROWS_PER_GOAL, 2 * ROWS_PER_GOAL);
    boolean generous = tally(solver, goal).contests++ < GENEROUS_TRIALS;
    long mostRows = generous ? Math.max(GENEROUS_ROWS, (long) Costs.word(rows) * count) : rows;
    if (solver.isSettled(goal)) {
      return solver.word(solver.costsOf(goal) + Costs.TRIED) <= mostRows;
    }
    return attempt(solver, goal, rows, mostRows) == Outcome.SOLVED;
  }

  /** Whether a goal costs much less than the usual one. They race, over longer and longer laps. */
  static boolean beatsGoal(Solver solver, int goal, int usual, boolean stopsEarly) {
    Tally tally = tally(solver, goal);
    if (tally.contests++ >= GENEROUS_TRIALS) {
      return tally.hasWon && attempt(solver, goal, FIRST_LAP, FIRST_LAP) == Outcome.SOLVED;
    }
    int handicap = solver.store.tuning.size(GROWTH, 1);
    long lastLap = stopsEarly ? LAST_SHORT_LAP : Integer.MAX_VALUE;
    for (long lap = solver.store.tuning.size(FIRST_LAP, 1); lap <= lastLap; lap *= GROWTH) {
      if (attempt(solver, usual, lap, lap) != Outcome.TOO_LARGE) {
        return false;
      }
      if (attempt(solver, goal, lap / handicap, lap / handicap) == Outcome.SOLVED) {
        tally.hasWon = true;
        return true;
      }
    }
    return false;
  }

  /** Whether a goal can be solved within so many rows. */
  static boolean solves(Solver solver, int goal, int rows) {
    return attempt(solver, goal, rows, rows) == Outcome.SOLVED;
  }

  private static Tally tally(Solver solver, int goal) {
    Arena arena = solver.arena();
    if (arena.tallies == null) {
      arena.tallies = new HashMap<>();
    }
    arena.tallies.putIfAbsent(solver.patternOf(goal), new Tally());
    return Objects.requireNonNull(arena.tallies.get(solver.patternOf(goal)));
  }

  private static Outcome attempt(Solver solver, int goal, long rows, long mostRows) {
    int costs = solver.costsOf(goal);
    int tried = solver.word(costs + Costs.TRIED);
    if (solver.word(costs + Costs.THREW) != 0) {
      return Outcome.THREW;
    } else if (solver.isSettled(goal)) {
      return tried <= mostRows ? Outcome.SOLVED : Outcome.TOO_LARGE;
    } else if (tried > rows) {
      return Outcome.TOO_LARGE;
    }
    Trial trial = new Trial(solver.visited, rows, mostRows);
    Outcome outcome = Outcome.SOLVED;
    try {
      solver.solveApart(goal, trial);
    } catch (GivenUp tooLarge) {
      outcome = Outcome.TOO_LARGE;
    } catch (HornbeamException | Exhausted failure) {
      // The usual order may never come to the values that failed, or to that many.
      solver.arena().words[costs + Costs.THREW] = 1;
      outcome = Outcome.THREW;
    }
    solver.arena().words[costs + Costs.TRIED] = Costs.word(solver.visited - trial.start);
    // A limit on time, an interrupt and the end of a trial around this one still count.
    solver.poll();
    return outcome;
  }

  /** Starts it in an arena of its own, and inside another trial if there is one. */
  Trial within(@Nullable Trial outer, Arena own) {
    end = outer == null ? end : Math.min(end, outer.limit());
    arena = own;
    return this;
  }

  /** The count of visited rows that it may not pass for now. */
  long limit() {
    int walks = Objects.requireNonNull(arena).walks;
    return Math.min(end, start + rows + (long) Costs.word(rows) * walks);
  }

  /** Gives up if the limit is passed. */
  void check(Solver solver) {
    if (solver.visited > limit()) {
      // Rows are counted a segment ahead, and these will not be read.
      solver.visited = limit() + 1;
      throw new GivenUp();
    }
  }
}
