package dev.hornbeam.conformance.harness;

import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.ref.WeakReference;

/** Tells whether anything still holds an object. */
public final class Garbage {
  private static final int COLLECTIONS = 5;

  private Garbage() {}

  /** Fails unless the collector clears the reference. */
  public static void awaitCollection(WeakReference<?> reference) {
    for (int i = 0; i < COLLECTIONS && reference.get() != null; i++) {
      System.gc();
    }
    assertWithMessage("after %s collections", COLLECTIONS).that(reference.get()).isNull();
  }
}
