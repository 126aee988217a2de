package dev.hornbeam.runtime.internal.work;

import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.value.Exhausted;

/** Turns what was thrown inside the engine into what users see. Loaded only once something is. */
final class Failures {
  private Failures() {}

  static RuntimeException in(Activity activity, Throwable thrown) {
    if (thrown instanceof Exhausted limit) {
      return limit.in(activity.toString());
    } else if (thrown instanceof OutOfMemoryError) {
      return Heap.full().in(activity.toString());
    } else if (thrown instanceof RuleException || thrown instanceof LimitExceededException) {
      return (RuntimeException) thrown;
    } else if (thrown instanceof Error error && !(thrown instanceof StackOverflowError)) {
      throw error;
    }
    return new RuleException(activity.name, activity + " failed: " + thrown, thrown);
  }
}
