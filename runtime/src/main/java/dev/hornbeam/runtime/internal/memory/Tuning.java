package dev.hornbeam.runtime.internal.memory;

/** The sizes at which one engine changes method. Tests choose others, to reach every method. */
public final class Tuning {
  /** What users get. */
  public static final Tuning STANDARD = new Tuning(false, 0);

  /** Every mechanism at the smallest sizes, in segments of two rows. */
  public static final Tuning EAGER = new Tuning(true, 0);

  /** So many rows, or groups, are taken to stay in the cache. */
  public static final int MOST_CACHED = 1 << 14;

  private final boolean eager;

  /** A bit for each mechanism that is off. */
  private final int off;

  private Tuning(boolean eager, int off) {
    this.eager = eager;
    this.off = off;
  }

  public Tuning without(Mechanism mechanism) {
    return new Tuning(eager, off | 1 << mechanism.ordinal());
  }

  /** Whether to use a mechanism, given whether it is expected to pay here. */
  public boolean uses(Mechanism mechanism, boolean pays) {
    return (pays || eager) && (off == 0 || (off & 1 << mechanism.ordinal()) == 0);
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
    StringBuilder text = new StringBuilder(eager ? "EAGER" : "STANDARD");
    for (Mechanism mechanism : Mechanism.values()) {
      text.append(uses(mechanism, true) ? "" : " without " + mechanism);
    }
    return text.toString();
  }
}
