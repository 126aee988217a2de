package dev.hornbeam.runtime.internal.memory;

import java.util.ArrayList;
import java.util.List;

/** The sizes at which one engine changes method. Tests choose others, to reach every method. */
public final class Tuning {
  /** What users get. */
  public static final Tuning STANDARD = new Tuning(false, List.of());

  /** Every mechanism at the smallest sizes, in segments of two rows. */
  public static final Tuning EAGER = new Tuning(true, List.of());

  /** So many rows, or groups, are taken to stay in the cache. */
  public static final int MOST_CACHED = 1 << 14;

  private final boolean eager;

  private final List<Mechanism> off;

  private Tuning(boolean eager, List<Mechanism> off) {
    this.eager = eager;
    this.off = off;
  }

  public Tuning without(Mechanism mechanism) {
    List<Mechanism> more = new ArrayList<>(off);
    more.add(mechanism);
    return new Tuning(eager, List.copyOf(more));
  }

  /** Whether to use a mechanism, given whether it is expected to pay here. */
  public boolean uses(Mechanism mechanism, boolean pays) {
    return (pays || eager) && (off.isEmpty() || !off.contains(mechanism));
  }

  /** Whether to prefetch for a block of so many look-ups among so many rows or groups. */
  public boolean prefetches(int lookUps, int size) {
    return uses(Mechanism.PREFETCHING, lookUps >= 3 && size > MOST_CACHED);
  }

  /** A size or threshold: the one that users get, or the one that small tests can reach. */
  public int size(int standard, int small) {
    return eager ? small : standard;
  }

  @Override
  public String toString() {
    return (eager ? "EAGER" : "STANDARD") + (off.isEmpty() ? "" : " without " + off);
  }
}
