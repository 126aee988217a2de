package dev.hornbeam.runtime.internal.value;

import dev.hornbeam.runtime.LimitExceededException;

/** A limit was reached. Whoever knows the running rule turns it into the public exception. */
public final class Exhausted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final LimitExceededException.Limit limit;

  /** For a count of derivations that has wrapped around. */
  public static Exhausted tooManyDerivations() {
    return new Exhausted(
        LimitExceededException.Limit.FACTS,
        "one fact has more than 4,294,967,295 derivations; give the premises that multiply them a rule of their own");
  }

  public Exhausted(LimitExceededException.Limit limit, String message) {
    super(message, null, false, false);
    this.limit = limit;
  }

  /** The exception for users, given what was running, such as {@code Rule next}. */
  public LimitExceededException in(String activity) {
    return new LimitExceededException(limit, activity + " was stopped: " + getMessage());
  }
}
