package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.forward.recursion.KeyBatches;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Profiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs tasks and stores their conclusions: on the caller's thread, or on all if that would pay. */
public final class Runner implements Matcher.Drain {
  /** A task with fewer changed rows is not even timed. */
  private static final int FEWEST_TO_SHARE = 32;

  /** Threads are called in for what promises to take this long. */
  private static final long NANOS_TO_SHARE = 2_000_000;

  /** So many rows in one thread's cache are best left there. */
  private static final int WARM_ROWS = 1 << 13;

  private static final int FEWEST_TO_SORT = 1 << 15;

  public final Phase phase = new Phase();
  public final Matcher matcher;

  /** The ledgers that have rows for the next round. */
  public final List<DerivationCounter> listed = new ArrayList<>();

  private final Backward backward;
  private final Store store;
  private final Budget budget;
  private final Tuning tuning;
  private final @Nullable DerivationCounter[] ledgers;
  private @Nullable StoredRule running;
  private @Nullable Sorter sorter;
  private @Nullable Team team;

  public Runner(Forward forward, Backward backward, Store store, Budget budget, Tuning tuning) {
    this.backward = backward;
    this.store = store;
    this.budget = budget;
    this.tuning = tuning;
    this.ledgers = new DerivationCounter[forward.shapes.size()];
    this.matcher = new Matcher(backward, store, budget, phase, tuning.bufferWords, this);
  }

  public static int conclusionWidth(Shape head) {
    return head.layout.width + (head.upkeep == Shape.RANKED ? 1 : 0);
  }

  /** The rule that ran last, which is the one to name if a limit is found to be passed. */
  public @Nullable StoredRule lastRule() {
    return running;
  }

  /** The ledger of a relation that is about to be written to. */
  public DerivationCounter ledger(int relation) {
    DerivationCounter ledger = ledgers[relation];
    if (ledger == null) {
      ledger = new DerivationCounter(store.change(relation), false);
      ledgers[relation] = ledger;
    }
    if (!ledger.listed && ledger.delta.relation.shape.upkeep == Shape.RANKED) {
      ledger.listed = true;
      listed.add(ledger);
    }
    return ledger;
  }

  public void close(int relation) {
    ledgers[relation] = null;
  }

  public void run(Task task) {
    Variant variant = task.variant;
    running = variant.rule;
    if (task.readsTable) {
      task.read(Objects.requireNonNull(store.deltaOf(variant.relation)).gained());
    }
    int rows = (task.to - task.from) / task.width;
    if (mayShare()
        && rows >= (tuning.eager ? 2 : FEWEST_TO_SHARE)
        && !phase.losing
        && (tuning.eager || !phase.warm || rows > WARM_ROWS)
        && !variant.rule.interns) {
      runLarge(task);
    } else {
      runAlone(variant, matcher, task.entries, task.from, task.to, task.width);
    }
  }

  /** Runs a variant on this thread and has its conclusions stored. */
  public static void runAlone(
      Variant variant, Matcher matcher, int[] entries, int from, int to, int width) {
    Profiler profiler = matcher.budget.profiler;
    long started = profiler == null ? 0 : System.nanoTime();
    long emitted = matcher.emitted;
    long visited = matcher.visited;
    try {
      variant.match(matcher, entries, from, to, width);
      if (matcher.size > 0) {
        matcher.drain.drain(matcher);
      }
    } catch (Throwable thrown) {
      throw variant.rule.activity.failure(thrown);
    }
    if (profiler != null) {
      profiler.record(
          variant.rule.activity,
          (matcher.emitted - emitted) / conclusionWidth(variant.rule.head),
          matcher.visited - visited,
          System.nanoTime() - started);
    }
  }

  /** Starts alone, in growing slices, and shares what is left once that looks long. */
  private void runLarge(Task task) {
    long started = System.nanoTime();
    int from = task.from;
    for (long slice = 8L * task.width; from < task.to && !tuning.eager; slice *= 2) {
      int to = (int) Math.min(task.to, from + slice);
      runAlone(task.variant, matcher, task.entries, from, to, task.width);
      from = to;
      long spent = System.nanoTime() - started;
      long worth = team == null ? NANOS_TO_SHARE : NANOS_TO_SHARE / 4;
      if (spent > worth / 8
          && (double) spent * (task.to - from) > (double) worth * (from - task.from)) {
        break;
      }
    }
    if (from < task.to) {
      share(task, from);
    }
  }

  private void share(Task task, int from) {
    StoredRule rule = task.variant.rule;
    long started = System.nanoTime();
    try {
      Team team = team();
      long[] before = work(team);
      SharedTask shared = new SharedTask(task, from, team, ledger(rule.head.id));
      try {
        team.crew.run(shared);
      } finally {
        matcher.drain = this;
        shared.collect();
      }
      if (budget.profiler != null) {
        long[] after = work(team);
        budget.profiler.record(
            rule.activity,
            (after[0] - before[0]) / conclusionWidth(rule.head),
            after[1] - before[1],
            System.nanoTime() - started);
      }
    } catch (Throwable thrown) {
      throw rule.activity.failure(thrown);
    }
  }

  private static long[] work(Team team) {
    long[] totals = new long[2];
    for (Matcher member : team.matchers) {
      totals[0] += member.emitted;
      totals[1] += member.visited;
    }
    return totals;
  }

  /** Runs a job that makes its own arrangements, on all threads if it is said to be large. */
  public void run(WorkerPool.Job job, boolean large, StoredRule rule) {
    running = rule;
    try {
      if (large && mayShare()) {
        team().crew.run(job);
      } else {
        job.work(0);
      }
    } catch (Throwable thrown) {
      throw rule.activity.failure(thrown);
    } finally {
      matcher.drain = this;
    }
  }

  /** Starts a job alone, and shares what is left of it once it has proved to be long. */
  public void run(KeyBatches job, StoredRule rule) {
    long deadline = System.nanoTime() + (tuning.eager ? 0 : NANOS_TO_SHARE / 2);
    job.deadline = mayShare() ? deadline | 1 : 0;
    run(job, false, rule);
    job.deadline = 0;
    if (!job.isDone()) {
      run(job, true, rule);
    }
  }

  /** Drops a relation's ledger, as its rows are being derived by other means. */
  public void discard(int relation) {
    listed.clear();
    close(relation);
  }

  public Matcher matcher(int member) {
    return member == 0 ? matcher : Objects.requireNonNull(team).matchers[member];
  }

  private boolean mayShare() {
    return budget.options.parallelism() > 1;
  }

  private Team team() {
    if (team == null) {
      Matcher[] matchers = new Matcher[budget.options.parallelism()];
      matchers[0] = matcher;
      for (int member = 1; member < matchers.length; member++) {
        matchers[member] = new Matcher(backward, store, budget, phase, tuning.bufferWords, this);
        matchers[member].join(matcher);
      }
      team = new Team(new WorkerPool(store, matchers.length, tuning.spins), matchers);
      team.crew.start();
    }
    return team;
  }

  @Override
  public void drain(Matcher full) {
    StoredRule rule = Objects.requireNonNull(running);
    DerivationCounter ledger = ledger(rule.head.id);
    int[] conclusions = full.out;
    int end = full.size;
    int step = conclusionWidth(rule.head);
    if (tuning.eager
        || (end > 1024 * step
            && !phase.warm
            && ledger.delta.relation.size > FEWEST_TO_SORT
            && Sorter.isScattered(conclusions, end, step))) {
      if (sorter == null) {
        sorter = new Sorter();
      }
      sorter.measure(conclusions, end, step);
      sorter.sort(
          conclusions,
          end,
          step,
          sorter.least,
          sorter.greatest,
          ledger.delta.relation.table.isDense());
      conclusions = sorter.sorted;
    }
    full.emptied();
    if (phase.losing) {
      ledger.lose(conclusions, 0, end);
    } else {
      ledger.gain(conclusions, 0, end, phase.rank, phase.floor, !phase.warm);
    }
    ledger.updateSize();
  }

  @Override
  public boolean isAwaited() { // What a key loses lies close to the rows that were read to find it.
    return phase.losing && Objects.requireNonNull(running).stratum.separable;
  }

  /** Ends the step's threads and lets go of its buffers. */
  public void rest(boolean failed) {
    if (team != null) {
      team.crew.dismiss();
      team = null;
    }
    sorter = null;
    running = null;
    matcher.rest();
    if (failed) {
      Arrays.fill(ledgers, null);
      listed.clear();
      matcher.bests = null;
    }
  }
}
