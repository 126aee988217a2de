package dev.hornbeam.runtime.internal.work;

import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.value.Exhausted;
import org.jspecify.annotations.Nullable;

/** Holds one engine to the limits in its options. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Budget {
  /** Rewritten rules keep rows of their own, which may outnumber the facts but not without end. */
  private static final int HIDDEN_ROWS_PER_FACT = 64;

  public final EngineOptions options;
  public final @Nullable Profiler profiler;

  /** The time allowed in nanoseconds, or 0 for any. */
  final long timeout;

  public Budget(EngineOptions options, @Nullable Profiler profiler) {
    this.options = options;
    this.profiler = profiler;
    long nanos = options.timeout().toNanos();
    this.timeout = nanos == Long.MAX_VALUE ? 0 : nanos;
  }

  /** Whether facts or memory have a limit other than the heap. */
  public boolean limitsSize() {
    return options.maxFacts() != Long.MAX_VALUE || options.maxMemory() != Long.MAX_VALUE;
  }

  /** At the end of a step: throws if the stored rows and their values pass a limit. */
  public void checkSize(Journal journal) {
    checkGrowth(journal);
    journal.housekeeping.checkHeap();
    if (options.maxMemory() != Long.MAX_VALUE
        && journal.housekeeping.needsMoreThan(options.maxMemory())) {
      throw tooLarge();
    }
  }

  /**
   * During a step, on any thread: throws if the stored rows and the values that this transaction
   * has made pass a limit. Which older values are still in use can be told only at the step's end.
   */
  public void checkGrowth(Journal journal) {
    Store store = journal.store;
    if (limitsSize()) {
      checkSize(
          Math.max(store.rowCount(true), store.rowCount(false) / HIDDEN_ROWS_PER_FACT - 1024),
          journal.housekeeping.bytesWithoutOlderSymbols());
    }
  }

  /** Throws if so many facts in so many bytes pass a limit. */
  public void checkSize(long facts, long bytes) {
    if (facts > options.maxFacts()) {
      throw new Exhausted(
          LimitExceededException.Limit.FACTS,
          "there would be more than "
              + options.maxFacts()
              + " facts, the limit set by EngineOptions.withMaxFacts");
    }
    if (bytes > options.maxMemory()) {
      throw tooLarge();
    }
  }

  private Exhausted tooLarge() {
    return new Exhausted(
        LimitExceededException.Limit.MEMORY,
        "the engine would take more than "
            + options.maxMemory()
            + " bytes, the limit set by EngineOptions.withMaxMemory");
  }
}
