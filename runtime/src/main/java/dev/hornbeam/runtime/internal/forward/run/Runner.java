package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Phase;
import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Versions;
import dev.hornbeam.runtime.internal.work.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks and stores their conclusions: on the caller's thread, or on all if that would pay. It
 * holds the latch while it stores them, and never while a rule's code runs.
 */
public final class Runner implements Matcher.Drain {
  /** Workers are called in for what promises to take this long. */
  public static final long NANOS_TO_SHARE = 1_000_000;

  /** A task with fewer changed rows is not even timed. */
  private static final int FEWEST_TO_SHARE = 32;

  /** So many rows in one thread's cache are best left there. */
  private static final int WARM_ROWS = 1 << 13;

  public final Phase phase = new Phase();
  public final Matcher matcher;
  public final Journal journal;
  public final Store store;

  /** The recursive relations that have rows for the next round. */
  public final List<RoundProgress> listed = new ArrayList<>();

  public final Versions versions;

  /** What limits the derivations that are being taken away, if anything does. */
  public @Nullable Allowance allowance;

  private final Forward program;
  private final Backward backward;
  private final Budget budget;
  private @Nullable RoundProgress @Nullable [] progress;
  private @Nullable StoredRule running;

  /** By member of a job, once the step has needed them. */
  private final List<Matcher> matchers = new ArrayList<>();

  private final List<Sorter> sorters = new ArrayList<>();

  public Runner(Forward program, Backward backward, Versions versions, Budget budget) {
    this.program = program;
    this.backward = backward;
    this.versions = versions;
    this.journal = versions.journal;
    this.store = journal.store;
    this.budget = budget;
    this.matcher = new Matcher(backward, journal, budget, phase, this);
  }

  /** The rule that ran last, which is the one to name if a limit is found to be passed. */
  public @Nullable StoredRule lastRule() {
    return running;
  }

  /** What writes a relation's rows. A recursive one is listed for the next round. */
  public RowWriter writer(Shape relation) {
    Delta delta = journal.change(relation.id);
    if (relation.upkeep == Shape.RANKED) {
      progress = progress == null ? new RoundProgress[program.shapes.size()] : progress;
      RoundProgress known = progress[relation.id];
      if (known == null) {
        known = new RoundProgress(delta, routeOf(relation));
        progress[relation.id] = known;
      }
      if (!known.listed) {
        known.listed = true;
        listed.add(known);
      }
    }
    return delta.writer;
  }

  /** The variants of its own stratum that start from a relation. */
  public Route routeOf(Shape relation) {
    return program.nodes.get(relation.id).own;
  }

  /** A relation's progress, if it is listed. */
  public @Nullable RoundProgress listed(Shape relation) {
    RoundProgress known = progress == null ? null : progress[relation.id];
    return known != null && known.listed ? known : null;
  }

  /** Moves the listed relations to the list of a round that begins. */
  public void takeListed(List<RoundProgress> round) {
    round.clear();
    for (int i = 0; i < listed.size(); i++) {
      listed.get(i).listed = false;
      round.add(listed.get(i));
    }
    listed.clear();
  }

  /** Forgets how far a relation's recursion has come. */
  public void close(int relation) {
    if (progress != null && progress[relation] != null) {
      listed.remove(progress[relation]);
      progress[relation] = null;
    }
  }

  /** Runs a task unless one of its rule's relations is empty, which spares building indexes. */
  public void runIfInputs(Task task) {
    if (task.variant.rule.hasInputs(store)) {
      run(task);
    }
  }

  public void run(Task task) {
    Variant variant = task.variant;
    running = variant.rule;
    task.read(store);
    int rows = (task.to - task.from) / task.width;
    if (rows > 1
        && mayShare()
        && !phase.losing
        && equals(matcher.drain)
        && !variant.rule.interns
        && store.tuning.uses(
            Mechanism.SHARED_TASKS, rows >= (phase.warm ? WARM_ROWS : FEWEST_TO_SHARE))) {
      runLarge(task);
    } else {
      matcher.run(variant, task.entries, task.from, task.to, task.width);
    }
  }

  /** Starts alone, in growing slices, and shares what is left once that looks long. */
  private void runLarge(Task task) {
    long started = System.nanoTime();
    int from = task.from;
    for (long slice = store.tuning.size(8, 0) * (long) task.width; from < task.to && slice > 0; ) {
      int to = (int) Math.min(task.to, from + slice);
      matcher.run(task.variant, task.entries, from, to, task.width);
      from = to;
      double spent = (double) (System.nanoTime() - started);
      boolean isLong =
          8 * spent > NANOS_TO_SHARE
              && spent * (task.to - from) / (from - task.from) > NANOS_TO_SHARE;
      slice = isLong ? 0 : 2 * slice;
    }
    if (from < task.to) {
      boolean acquired = journal.owner.latch.acquire();
      new SharedTask(task, from, this).run();
      journal.owner.latch.release(acquired);
    }
  }

  public boolean mayShare() {
    return budget.options.parallelism() > 1;
  }

  /** Runs a job that stores its own conclusions, without the latch, alone or on all threads. */
  public void run(WorkerPool.Job job, boolean shared, StoredRule rule) {
    run(job, shared ? pool(job) : null, rule);
  }

  void run(WorkerPool.Job job, @Nullable WorkerPool pool, StoredRule rule) {
    running = rule;
    journal.owner.latch.release();
    try {
      if (pool == null) {
        job.work(0);
      } else {
        pool.run();
      }
    } catch (Throwable thrown) {
      throw rule.activity.failure(thrown);
    } finally {
      journal.owner.latch.acquire();
      matcher.drain = this;
    }
  }

  WorkerPool pool(WorkerPool.Job job) {
    while (matchers.size() + 1 < budget.options.parallelism()) {
      matchers.add(new Matcher(backward, journal, budget, phase, this));
      matchers.get(matchers.size() - 1).join(matcher);
    }
    return new WorkerPool(budget, job);
  }

  public Matcher matcher(int member) {
    return member == 0 ? matcher : matchers.get(member - 1);
  }

  Sorter sorter(int member) {
    while (sorters.size() <= member) {
      sorters.add(new Sorter());
    }
    return sorters.get(member);
  }

  @Override
  public void drain(Matcher full) {
    boolean acquired = journal.owner.latch.acquire();
    try {
      versions.beforeWriting(full.size);
      store(full, Objects.requireNonNull(running));
    } finally {
      journal.owner.latch.release(acquired);
    }
  }

  private void store(Matcher full, StoredRule rule) {
    RowWriter writer = writer(rule.head);

    int[] conclusions = full.out;
    int end = full.size;

    full.emptied();
    if (phase.losing) {
      spend(end / rule.conclusionWidth);
      writer.lose(conclusions, end);
    } else {
      writer.gain(conclusions, 0, end, phase.rank, phase.floor, !phase.warm);
    }
    writer.updateSize();
  }

  /** Counts derivations against the allowance. */
  public void spend(int derivations) {
    if (allowance != null) {
      allowance.spend(derivations);
    }
  }

  @Override
  public boolean isAwaited() {
    // What a key loses lies close to the rows that were read to find it.
    return phase.losing && Objects.requireNonNull(running).stratum.separable;
  }

  /** Lets go of the step's buffers. */
  public void rest(boolean failed) {
    matchers.clear();
    sorters.clear();
    running = null;
    matcher.rest();
    if (failed) {
      progress = null;
      listed.clear();
    }
  }
}
