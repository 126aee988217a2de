package dev.hornbeam.conformance.threads;

/** Makes threads change places often, also where there are fewer processors than threads. */
final class Turns {
  private Turns() {}

  @SuppressWarnings("ThreadPriorityCheck") // No result depends on whether the hint is taken.
  static void giveWay() {
    Thread.yield();
  }
}
