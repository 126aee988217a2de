package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Store;
import java.util.ArrayList;
import java.util.List;

/**
 * Recursion through {@code @Min} or {@code @Max}, in the order of Dijkstra's algorithm. Candidates
 * wait, and the best are kept and derived from before any worse one is. If no rule concludes a
 * better value than it reads, each key is kept once.
 *
 * <p>Otherwise, as with negative weights, a strict order could take exponential time. So a round
 * takes all candidates that are as good as any that has had its turn, which is Bellman and Ford's
 * algorithm among those. If keys are still improved more often than not, the order is given up.
 */
final class BestFirst extends Rounds {
  /** A change that beats one in so many of the kept rows is cheaper to derive anew. */
  private static final int MOST_BEATEN = 8;

  private final List<Contest> contests = new ArrayList<>();

  /** How many improvements are allowed before the stratum is derived anew. */
  private final long mostImprovements;

  private boolean takesAll;
  private boolean overspent;

  /**
   * The selection to blame for a failure, since comparing values may run the application's code.
   */
  private Selection current;

  private BestFirst(Runner runner, Stratum stratum) {
    super(runner, stratum);

    this.current = stratum.selections.get(0);
    Store store = runner.store;
    long older = 0;
    for (Selection selection : stratum.selections) {
      contests.add(new Contest(selection, runner));
      older += store.size(selection.rule.head.id);
    }
    // Without monotonicity the result depends on the order, and that of plain rounds is the one
    // defined.
    this.takesAll = stratum.alwaysRebuilt || !store.tuning.uses(Mechanism.BEST_FIRST, true);
    this.mostImprovements =
        older > 0 && store.tuning.uses(Mechanism.REBUILDING, true)
            ? Math.max(store.tuning.size(1024, 4), older / MOST_BEATEN)
            : Long.MAX_VALUE;
  }

  /** Returns the highest rank given, or -1 if it stopped because deriving anew is cheaper. */
  static int grow(Stratum stratum, Runner runner) {
    BestFirst order = new BestFirst(runner, stratum);
    int rank = new Fixpoint().run(order, runner.store.stepStart);
    if (order.overspent) {
      return -1;
    }
    BeatenRows.clearOut(stratum, runner, rank);
    return rank;
  }

  @Override
  public boolean take(int rank, List<Task> tasks) {
    Matcher.Measurement measurement = runner.matcher.measure();
    try {
      boolean busy = admit(rank == runner.store.stepStart);
      super.take(rank, tasks);
      return (keep(rank, busy) || busy) && !overspent;
    } catch (RuntimeException | StackOverflowError thrown) {
      throw current.rule.activity.failure(thrown);
    } finally {
      if (measurement != null) {
        measurement.record(current.rule);
      }
    }
  }

  /** Enters the new candidates, and returns whether there are other rows to derive from. */
  private boolean admit(boolean isFirstRound) {
    int candidates = 0;
    for (int i = 0; i < contests.size(); i++) {
      Contest contest = contests.get(i);
      current = contest.selection;
      if (isFirstRound) {
        contest.admitSuccessors();
      }
      RoundProgress progress = runner.listed(current.candidates);
      if (progress != null) {
        contest.admit(progress);
        candidates++;
      }
    }
    return runner.listed.size() > candidates;
  }

  /**
   * Keeps the candidates whose turn has come, and returns whether any were waiting.
   *
   * @param busy whether this round may conclude better ones, so that no worse value gets its turn
   */
  private boolean keep(int rank, boolean busy) {
    boolean waiting = false;
    boolean advances = !busy && !takesAll;
    for (int i = 0; i < contests.size(); i++) {
      waiting |= !contests.get(i).isEmpty();
      advances &= !contests.get(i).isDue();
    }
    for (int i = 0; advances && i < contests.size(); i++) {
      if (isInTheLead(contests.get(i))) {
        contests.get(i).advance();
      }
    }
    long kept = 0;
    long repeats = 0;
    long improvements = 0;
    for (int i = 0; i < contests.size(); i++) {
      Contest contest = contests.get(i);
      current = contest.selection;
      contest.keep(rank, takesAll);
      kept += contest.kept;
      repeats += contest.repeats;
      improvements += contest.improvements;
    }
    overspent = improvements > mostImprovements;
    takesAll |= 2 * repeats > kept + runner.store.tuning.size(64, 1);
    return waiting;
  }

  private boolean isInTheLead(Contest contest) {
    boolean leads = !contest.isEmpty();
    for (int i = 0; leads && i < contests.size(); i++) {
      leads = !contests.get(i).isAheadOf(contest);
    }
    return leads;
  }
}
