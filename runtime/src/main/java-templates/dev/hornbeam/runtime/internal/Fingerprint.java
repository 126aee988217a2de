package dev.hornbeam.runtime.internal;

/** Tells this runtime from every other. The processor looks the constant up by name. */
public final class Fingerprint {
  /** A hash of the runtime's sources, which the build fills in. */
  static final String VALUE = "${runtime.fingerprint}";

  private Fingerprint() {}

  /** Whether this is the runtime that an engine was generated for. It asks before all else. */
  public static boolean matches(String fingerprint) {
    return VALUE.equals(fingerprint);
  }
}
