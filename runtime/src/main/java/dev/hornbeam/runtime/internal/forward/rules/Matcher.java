package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.View;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Profiler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a generated variant runs with on one thread: the views of its premises, and a buffer for its
 * conclusions. Storing them apart from finding them keeps both loops small, and lets threads search
 * together while nothing is written.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Matcher extends Solver {
  /** How many words are gathered between looks at whether another thread is waiting. */
  private static final int STRIDE = 4096;

  /** The words of conclusions that are gathered before they are stored. */
  public static final int CAPACITY = 3 << 16;

  public final View before;
  public final View after;
  public final View earlier;
  public final View later;

  /** The conclusions gathered; {@link #reserve} may replace the array. */
  public int[] out = new int[32];

  public int size;

  /** How many words of conclusions have been handed on. */
  private long emitted;

  public final Phase phase;

  /** Who stores the conclusions when the buffer is full. */
  public Drain drain;

  private final Journal journal;
  private final int capacity;
  private int limit;
  private long bytesAtFirstPoll = -1;

  /** Empties a matcher's buffer. */
  public interface Drain {
    void drain(Matcher matcher);

    /** Whether to do so before it is full. */
    boolean isAwaited();
  }

  public Matcher(Backward backward, Journal journal, Budget budget, Phase phase, Drain drain) {
    super(backward, journal.store, budget, true);
    this.journal = journal;
    this.phase = phase;
    this.before = phase.before;
    this.after = phase.after;
    this.earlier = phase.earlier;
    this.later = phase.later;
    this.capacity = store.tuning.size(CAPACITY, 8);
    this.drain = drain;
  }

  /**
   * The rank of a changed row of the rule's own stratum, where the phase leaves it open; or its
   * position, if the phase asks for that.
   */
  public int rank(Relation relation, int[] entries, int at) {
    return phase.numbersPremises
        ? at
        : phase.floor < 0 ? RowState.rank(relation.state(entries, at)) : -1;
  }

  /** Runs a variant without the latch, if this thread has it, and has its conclusions stored. */
  public void run(Variant variant, int[] entries, int from, int to, int width) {
    Measurement measurement = measure();
    boolean released = journal.owner.latch.release();
    try {
      try {
        variant.match(this, entries, from, to, width);
      } finally {
        if (released) {
          journal.owner.latch.acquire();
        }
      }
      if (size > 0) {
        drain.drain(this);
      }
    } catch (Throwable thrown) {
      throw variant.rule.activity.failure(thrown);
    }
    if (measurement != null) {
      measurement.record(variant.rule);
    }
  }

  /** Starts to measure a run, if the engine is profiled. */
  public @Nullable Measurement measure() {
    return budget.profiler == null ? null : new Measurement(budget.profiler);
  }

  /** The counters at the start of a run. */
  public final class Measurement {
    private final Profiler profiler;
    private final long started = System.nanoTime();
    private final long emittedBefore = emitted;
    private final long visitedBefore = visited;

    private Measurement(Profiler profiler) {
      this.profiler = profiler;
    }

    public void record(StoredRule rule) {
      profiler.record(
          rule.activity,
          (emitted - emittedBefore) / rule.conclusionWidth,
          visited - visitedBefore,
          System.nanoTime() - started);
    }
  }

  /** Makes room for a conclusion of so many words, and returns its position in {@link #out}. */
  public int reserve(int words) {
    if (size + words > limit) {
      makeRoom(words, 2);
    }
    int at = size;
    size = at + words;
    return at;
  }

  public void emit(int first) {
    int at = reserve(1);
    out[at] = first;
  }

  public void emit(int first, int second) {
    int at = reserve(2);
    int[] out = this.out;
    out[at] = first;
    out[at + 1] = second;
  }

  public void emit(int first, int second, int third) {
    int at = reserve(3);
    int[] out = this.out;
    out[at] = first;
    out[at + 1] = second;
    out[at + 2] = third;
  }

  public void emit(int first, int second, int third, int fourth) {
    int at = reserve(4);
    int[] out = this.out;
    out[at] = first;
    out[at + 1] = second;
    out[at + 2] = third;
    out[at + 3] = fourth;
  }

  /**
   * Calls itself so many times first, because the JIT compiler inlines only one level of recursion.
   * It would otherwise copy all the code that stores rows into every rule, which takes it up to a
   * second.
   */
  private void makeRoom(int words, int detours) {
    if (detours > 0) {
      makeRoom(words, detours - 1);
      return;
    }
    if (size > 0 && (size + words > capacity || drain.isAwaited())) {
      drain.drain(this);
    }
    if (size + words > out.length) {
      out = Arrays.copyOf(out, Math.max(size + words, Math.min(capacity, 4 * out.length)));
    }
    limit = Math.max(size + words, Math.min(Math.min(out.length, capacity), size + stride()));
  }

  /** Notes that the buffer has been handed on. */
  public void emptied() {
    emitted += size;
    size = 0;
    limit = Math.min(limit, stride());
  }

  private int stride() {
    return phase.losing ? STRIDE / 16 : STRIDE;
  }

  /** Lets go of what a step needed. */
  public void rest() {
    size = 0;
    bytesAtFirstPoll = -1;
    if (out.length > STRIDE) {
      out = new int[32];
      limit = 0;
    }
    forget();
  }

  @Override
  protected void checkSize() {
    super.checkSize();
    budget.checkGrowth(journal);
    long bytes = store.bytes();
    if (bytesAtFirstPoll < 0) {
      bytesAtFirstPoll = bytes;
    } else if (bytes - bytesAtFirstPoll > Runtime.getRuntime().maxMemory() / 32) {
      Heap.require(0);
    }
  }
}
