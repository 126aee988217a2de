package dev.hornbeam.runtime.internal.value;

import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.QueryException;

/**
 * Makes the exceptions of the classes that a first answer needs. The JVM's verifier loads each
 * class that a method throws by name, and each costs a new JVM half a millisecond.
 */
public final class Refusals {
  private Refusals() {}

  public static RuntimeException misuse(String message) {
    return new HornbeamException(message);
  }

  public static RuntimeException query(String message) {
    return new QueryException(message);
  }

  public static RuntimeException invalidFact(String message) {
    return new InvalidFactException(message);
  }
}
