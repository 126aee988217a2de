package dev.hornbeam.runtime.internal.memory;

/**
 * Tells one writer which memory it may change in place. Everything that it allocates carries its
 * current <em>stamp</em>. Pinning a version makes all stamps so far read-only, so the first write
 * to such memory goes to a copy. Once nobody reads that version, the memory is the writer's again.
 */
public final class Ownership {
  /** Held while rows or symbols are being written. */
  public final Latch latch = new Latch();

  private long stamp;

  /** The highest stamp that another version can see. */
  private long pinned;

  /** Starts a writer that shares all memory up to a stamp; none for 0. */
  public Ownership(long shared) {
    pinned = shared;
    stamp = shared + 1;
  }

  /** The stamp for memory that is allocated now. */
  public long stamp() {
    return stamp;
  }

  public boolean owns(long other) {
    return other > pinned;
  }

  /** The same for a stamp's low half, which is enough while it is less than 2^31 stamps old. */
  public boolean ownsLow(int other) {
    return (int) stamp - other < stamp - pinned;
  }

  /** Makes all memory up to a stamp read-only, and all above it writable. */
  public void pin(long shared) {
    pinned = shared;
    stamp = Math.max(stamp, shared + 1);
  }
}
