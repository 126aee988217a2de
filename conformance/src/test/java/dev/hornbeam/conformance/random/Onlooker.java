package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.generator.Tripwire;
import dev.hornbeam.conformance.oracle.TooLargeException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Runs checks on another thread while the caller waits, so that a run stays repeatable. */
final class Onlooker {
  private static final int PATIENCE_SECONDS = 10;

  private boolean looked;
  private Throwable failure;

  /** Keeps a failure for later: the caller may be a rule, whose engine would catch it. */
  synchronized void look(Runnable checks) {
    looked = true;
    try {
      // Unlike Thread.join, this neither heeds nor clears the interrupt that a history may send.
      CompletableFuture.runAsync(checks, code -> new Tripwire.Bystander(code).start())
          .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
          .join();
    } catch (CompletionException e) {
      failure = failure == null ? e.getCause() : failure;
    }
  }

  /** Throws the first failure, or returns whether there has been a look since the last call. */
  synchronized boolean finish() {
    if (failure instanceof TooLargeException tooLarge) {
      throw tooLarge;
    } else if (failure != null) {
      throw new AssertionError("another thread did not get the last commit", failure);
    }
    boolean result = looked;
    looked = false;
    return result;
  }
}
