package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.run.RoundProgress;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.StagingBuffer;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.ValueOrder;
import dev.hornbeam.runtime.internal.store.ValueQueue;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Takes a change that both ends and adds derivations through a recursion, from the lowest rank up.
 * A row that has lost its support is only a <em>suspect</em> until its rank comes. By then a new
 * derivation may support it, and what was derived from it is never touched.
 *
 * <p>When a rank comes, every row below it is final. A new derivation is an <em>offer</em> until
 * the rank of its premises has come, and is cancelled if one of them goes. Otherwise its row, if
 * that does not hold, gets a rank just above them, in the gap that rounds leave. If there is no
 * room, the next row loses its support and moves up in turn, until a gap takes up the difference.
 *
 * <p>So a rule may be run on a new row together with one that is about to go. Nothing is derived
 * from what it concludes then, but the caller must not take an exception from it for a failure.
 */
public final class RankOrder implements Worklist, Matcher.Drain {
  /** Rows that follow from one another in this pass rank one further apart after each so many. */
  private static final int DEPTH_PER_SPACE = 4;

  /** From this depth on they are half a gap apart, so that they still catch up with older rows. */
  private static final int DEEPEST = DEPTH_PER_SPACE * (RowState.GAP / 2 - 1);

  private final Stratum stratum;
  private final Runner runner;
  private final Store store;
  private final List<Lane> lanes = new ArrayList<>();
  private final Map<Shape, Lane> lanesByShape = new HashMap<>();

  /**
   * What the queues refer to by position: a lane, and a key and a place or an offer and its depth.
   */
  private final Rows items = new Rows(3);

  /** By rank. */
  private final ValueQueue suspects = new ValueQueue(ValueOrder.RISING);

  /** By one less than the rank that they would give. */
  private final ValueQueue offers = new ValueQueue(ValueOrder.RISING);

  /** The lanes that the round has changed. */
  private final List<Lane> round = new ArrayList<>();

  /** The rows below this rank are final. */
  private long settled;

  /** How many rows, each derived from the last, this pass has gained on the way to the round's. */
  private int depth;

  /** One relation's part. */
  private static final class Lane {
    final int number;
    final RowWriter writer;
    final Delta delta;

    /** The offers, as conclusions. */
    final StagingBuffer offered;

    /** The rows that the round has gained. */
    final Rows gained;

    /** In the delta's list of lost rows: where the round's begin, and where the new suspects do. */
    int dead;

    int dying;
    boolean inRound;

    Lane(int number, RowWriter writer) {
      this.number = number;
      this.writer = writer;
      this.delta = writer.delta;
      this.offered = new StagingBuffer(delta.born.width + 1, 4);
      this.gained = new Rows(delta.born.width);
    }
  }

  /** Starts from the rows that have lost their support, and takes over the runner's conclusions. */
  public static RankOrder draining(Stratum stratum, Runner runner) {
    RankOrder order = new RankOrder(stratum, runner);
    runner.matcher.drain = order;
    return order;
  }

  private RankOrder(Stratum stratum, Runner runner) {
    this.stratum = stratum;
    this.runner = runner;
    this.store = runner.store;
    for (RoundProgress each : runner.listed) {
      suspect(laneOf(each.delta.relation.shape));
    }
    settled = suspects.isEmpty() ? Long.MAX_VALUE : suspects.bestScore();
  }

  /** Runs until no suspect is left. The rows that are then still to come go above all others. */
  public void run() {
    new Fixpoint().run(this, 0);
    for (Lane lane : lanes) {
      Shape shape = lane.delta.relation.shape;
      RowWriter writer = runner.writer(shape);
      if (stratum.selectionAmong(shape) == null) {
        Objects.requireNonNull(runner.listed(shape)).markSeen();
      }
      writer.reviveDerivable(store.stepStart);
      int step = lane.gained.width + 1;
      for (int row = 1; row < lane.offered.next; row++) {
        for (int count = lane.offered.total(row); count != 0; count--) {
          writer.gain(
              lane.offered.entries, row * step, (row + 1) * step, store.stepStart, -1, false);
        }
      }
      writer.updateSize();
    }
  }

  private Lane laneOf(Shape shape) {
    Lane lane = lanesByShape.get(shape);
    if (lane == null) {
      lane = new Lane(lanes.size(), runner.journal.change(shape.id).writer);
      lanes.add(lane);
      lanesByShape.put(shape, lane);
    }
    return lane;
  }

  /** Moves the rows that have just lost their support from the delta's list to the queue. */
  private void suspect(Lane lane) {
    Delta delta = lane.delta;
    for (int at = lane.dying; at < delta.lost.end; at += delta.lost.width) {
      int key = delta.lost.words[at];
      int place = delta.lostAt.words[at / delta.lost.width];
      int rank = RowState.rank(delta.relation.stateAt(delta.relation.table.group(key), place));
      enqueue(suspects, rank, lane, key, place);
    }
    delta.unlist(lane.dying);
  }

  private void enqueue(ValueQueue queue, long rank, Lane lane, int first, int second) {
    queue.add(rank, items.end, store.symbols);
    items.add(lane.number);
    items.add(first, second);
  }

  @Override
  public boolean take(int unused, List<Task> tasks) {
    while (round.isEmpty()) {
      while (!suspects.isEmpty() && !isUnsupported(suspects.best())) {
        suspects.removeBest(store.symbols);
      }
      if (suspects.isEmpty()) {
        return false;
      }
      settled = suspects.bestScore();
      boolean losing = offers.isEmpty() || settled <= offers.bestScore();
      runner.phase.changedWithin(store.stepStart, losing);
      if (losing) {
        condemn();
      } else {
        accept((int) offers.bestScore());
      }
    }
    for (int i = 0; i < round.size(); i++) {
      Lane lane = round.get(i);
      Route route = runner.routeOf(lane.delta.relation.shape);
      Rows gained = lane.gained;
      route.route(lane.delta.lost.words, lane.dead, lane.dying, gained.width, store.tuning, tasks);
      route.route(gained.words, 0, gained.end, gained.width, store.tuning, tasks);
    }
    return true;
  }

  private boolean isUnsupported(int item) {
    int[] words = items.words;
    return lanes.get(words[item]).writer.isUnsupported(words[item + 1], words[item + 2]);
  }

  /** Makes a round of the lowest suspects that nothing has come to support. */
  private void condemn() {
    while (!suspects.isEmpty() && suspects.bestScore() == settled) {
      int item = suspects.removeBest(store.symbols);
      if (isUnsupported(item)) {
        Lane lane = join(lanes.get(items.words[item]));
        lane.writer.condemn(items.words[item + 1], items.words[item + 2]);
        lane.dying = lane.delta.lost.end;
        lane.delta.relation.indexesHoldDead = true;
      }
    }
  }

  /** Counts the offers of one rank, and makes a round of the rows that they bring. */
  private void accept(int rank) {
    depth = 0;
    while (!offers.isEmpty() && offers.bestScore() == rank) {
      int item = offers.removeBest(store.symbols);
      Lane lane = lanes.get(items.words[item]);
      int count = lane.offered.takeTotal(items.words[item + 1]);
      int[] entries = lane.offered.entries;
      int at = items.words[item + 1] * (lane.gained.width + 1);
      int bornBefore = lane.delta.born.end;
      if (count != 0 && lane.writer.gainInPlace(entries, at, count, rank + 1)) {
        depth = Math.max(depth, Math.min(DEEPEST, items.words[item + 2] + 1));
        join(lane).gained.add(entries, at);
        lane.writer.flagAsDying(entries, at, true);
        lane.writer.updateSize();
        Rows born = lane.delta.born;
        lane.delta.relation.addToIndexes(born.words, bornBefore, born.end, store);
      }
    }
  }

  private Lane join(Lane lane) {
    if (!lane.inRound) {
      lane.inRound = true;
      round.add(lane);
    }
    return lane;
  }

  @Override
  public void run(Task task) {
    runner.runIfInputs(task);
  }

  @Override
  public void endRound() {
    for (int i = 0; i < round.size(); i++) {
      Lane lane = round.get(i);
      lane.writer.mark(lane.dead, lane.dying, RowState.DEAD);
      lane.dead = lane.dying;
      for (int at = 0; at < lane.gained.end; at += lane.gained.width) {
        lane.writer.flagAsDying(lane.gained.words, at, false);
      }
      lane.gained.end = 0;
      lane.inRound = false;
    }
    round.clear();
  }

  @Override
  public void drain(Matcher full) {
    StoredRule rule = Objects.requireNonNull(runner.lastRule());
    int step = rule.conclusionWidth;
    runner.spend(full.size / step);
    boolean acquired = runner.journal.owner.latch.acquire();
    try {
      runner.versions.beforeWriting(full.size);
      Lane lane = laneOf(rule.head);
      for (int at = 0; at < full.size; at += step) {
        if (!runner.phase.losing) {
          offer(lane, rule, full.out, at);
        } else if (!lane.offered.loseOne(full.out, at)) {
          lane.writer.loseOne(full.out, at, full.out[at + step - 1]);
        }
      }
      suspect(lane);
    } finally {
      runner.journal.owner.latch.release(acquired);
    }
    full.emptied();
  }

  private void offer(Lane lane, StoredRule rule, int[] conclusions, int at) {
    int premise = conclusions[at + rule.conclusionWidth - 1];
    int state = lane.delta.relation.state(conclusions, at);
    int rank = RowState.rank(state);
    if (RowState.holds(state) && (premise < rank || rank < settled)) {
      // The row cannot go while it has this derivation, so there is nothing to wait for.
      lane.writer.gainInPlace(conclusions, at, 1, rank);
    } else if (state != RowState.ABSENT || depth < DEEPEST || !isSelection(rule)) {
      int row = lane.offered.gainOne(conclusions, at);
      if (lane.offered.total(row) == 1) {
        enqueue(offers, (long) premise + depth / DEPTH_PER_SPACE, lane, row, depth);
      }
    }
  }

  /** Better values go only a short way here, and are then left to {@link BestFirst}. */
  private boolean isSelection(StoredRule rule) {
    for (Selection selection : stratum.selections) {
      if (selection.rule.equals(rule)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isAwaited() {
    return false;
  }
}
