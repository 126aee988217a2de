package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.store.ValueOrder;
import dev.hornbeam.runtime.internal.store.ValueQueue;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds back the answers of a recursion through {@code @Min} or {@code @Max} from the clauses that
 * wait for them, until there is nothing else to do, and then hands over the best first. Most
 * answers that will be beaten are so never derived from.
 *
 * <p>An answer as good as one already handed over is not held. Once most are better than that, as
 * with negative weights, none is, since a strict order could take exponential time.
 */
final class BestAnswers {
  private final List<Lane> lanes = new ArrayList<>();

  /**
   * Pairs of a waiter and the address of an answer's words, which the queues refer to by position.
   */
  private final Rows held = new Rows(2);

  private int last;

  /** The answers of one pattern. */
  private static final class Lane {
    final Pattern pattern;
    final int offset;
    final ValueOrder order;
    final ValueQueue queue;

    /** The value that was handed over last, if {@link #handed} is above zero. */
    long frontier;

    long handed;

    /** How many answers came when worse ones had been handed over. */
    long late;

    Lane(Pattern pattern, int offset) {
      this.pattern = pattern;
      this.offset = offset;
      this.order = new ValueOrder(pattern.bestCoding, pattern.direction);
      this.queue = new ValueQueue(order);
    }
  }

  /** Notes where the value lies among the words of a pattern's answers. */
  void expect(Pattern pattern, int offset) {
    if (laneOf(pattern) == null) {
      lanes.add(new Lane(pattern, offset));
    }
  }

  private @Nullable Lane laneOf(Pattern pattern) {
    for (int i = 0; i < lanes.size(); i++) {
      if (lanes.get(i).pattern.equals(pattern)) {
        return lanes.get(i);
      }
    }
    return null;
  }

  /** Holds back the answer whose words are at an address, unless it is due now. */
  boolean holds(Pattern pattern, int waiter, int[] words, int answer, Symbols symbols) {
    Lane lane = laneOf(pattern);
    if (lane == null || lane.late > lane.handed + Table.BLOCK) {
      return false;
    }
    long score = lane.order.score(words, answer + lane.offset);
    if (lane.handed > 0 && !lane.order.isBetter(lane.frontier, score, symbols)) {
      lane.late += score == lane.frontier ? 0 : 1;
      return false;
    }
    lane.queue.add(score, held.end, symbols);
    held.add(waiter, answer);
    return true;
  }

  /**
   * Moves to the best answer of the lowest level that has any, unless that is above the one given.
   */
  boolean next(int level, Symbols symbols) {
    Lane best = null;
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      if (lane.pattern.level <= level
          && !lane.queue.isEmpty()
          && (best == null || precedes(lane, best, symbols))) {
        best = lane;
      }
    }
    if (best == null) {
      restart(level);
      return false;
    }
    best.frontier = best.queue.bestScore();
    best.handed++;
    last = best.queue.removeBest(symbols);
    return true;
  }

  private static boolean precedes(Lane lane, Lane other, Symbols symbols) {
    return lane.pattern.level != other.pattern.level
        ? lane.pattern.level < other.pattern.level
        : lane.order.isAhead(lane.queue.bestScore(), other.order, other.queue.bestScore(), symbols);
  }

  /** The goals so far are complete up to a level, so later ones start an order of their own. */
  private void restart(int level) {
    for (int i = 0; i < lanes.size(); i++) {
      if (lanes.get(i).pattern.level <= level) {
        lanes.get(i).handed = 0;
        lanes.get(i).late = 0;
      }
    }
  }

  int waiter() {
    return held.words[last];
  }

  int answer() {
    return held.words[last + 1];
  }
}
