package dev.hornbeam.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Called by all the Java code of random rule sets, so that a test can fail or act at any call. */
public final class Tripwire {
  /** The failure that a test asked for. */
  public static final class Injected extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A thread whose calls do not count. */
  public static final class Bystander extends Thread {
    public Bystander(Runnable code) {
      super(code);
      setDaemon(true);
    }
  }

  private static final AtomicInteger untilAction = new AtomicInteger(-1);
  private static volatile Runnable action;
  private static final AtomicInteger remaining = new AtomicInteger(-1);
  private static volatile Thread victim;

  private Tripwire() {}

  public static void arm(Step.Sabotage sabotage) {
    victim = sabotage.interrupts() ? Thread.currentThread() : null;
    remaining.set(sabotage.calls());
    if (sabotage.interrupts() && sabotage.calls() == 0) {
      cross();
    }
  }

  /** Runs an action once, inside the call that comes after so many others. */
  public static void after(int calls, Runnable once) {
    action = once;
    untilAction.set(calls);
  }

  public static void disarm() {
    untilAction.set(-1);
    action = null;
    remaining.set(-1);
    Thread.interrupted();
  }

  public static void cross() {
    if (Thread.currentThread() instanceof Bystander) {
      return;
    }
    if (isDue(untilAction)) {
      action.run();
    }
    if (isDue(remaining)) {
      if (victim == null) {
        throw new Injected();
      }
      victim.interrupt();
    }
  }

  private static boolean isDue(AtomicInteger calls) {
    return calls.get() >= 0 && calls.getAndDecrement() == 0;
  }

  /** Crosses the wire, and lists the conclusions that are not null. */
  @SafeVarargs
  public static <T> List<T> present(T... conclusions) {
    cross();
    List<T> present = new ArrayList<>();
    for (T conclusion : conclusions) {
      if (conclusion != null) {
        present.add(conclusion);
      }
    }
    return present;
  }
}
