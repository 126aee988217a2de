package dev.hornbeam.runtime.internal.memory;

/** The sizes at which an engine changes method. Tests choose others, to reach every method. */
public final class Tuning {
  /** What users get. */
  public static final Tuning STANDARD = new Tuning(false, 1024, 32);

  /** Every large-scale mechanism, at the smallest sizes. */
  public static final Tuning EAGER = new Tuning(true, 4, 2);

  /** Never derives a stratum anew for the size of a change, and repairs by key whenever it can. */
  public static final Tuning INCREMENTAL = new Tuning(false, Integer.MAX_VALUE, 1);

  private static volatile Tuning current = STANDARD;

  /** Whether to work in parallel, sort and dispatch without asking if it pays. */
  public final boolean eager;

  /** The words of conclusions that a thread gathers before they are stored. */
  public final int bufferWords;

  /** A stratum that loses fewer rows than this is never derived anew. */
  public final int fewestToRebuild;

  /** A separable stratum that loses so many rows is repaired a few keys at a time. */
  public final int fewestByKey;

  /** The rows that must have gone before unused symbols are looked for. */
  public final int fewestToSweep;

  /** A list of facts is read in batches after so many. */
  public final int fewestToBatch;

  /** The rank beyond which ranks are renumbered. */
  public final int highestRank;

  /** How often a thread spins before it parks. A wait is often over before parking would be. */
  public final int spins;

  private Tuning(boolean eager, int fewestToRebuild, int fewestByKey) {
    this.eager = eager;
    this.fewestToRebuild = fewestToRebuild;
    this.fewestByKey = fewestByKey;
    this.bufferWords = eager ? 8 : 3 << 16;
    this.fewestToSweep = eager ? 0 : 4096;
    this.fewestToBatch = eager ? 1 : 256;
    this.highestRank = eager ? 8 : 1 << 28;
    this.spins = eager ? 2 : 2000;
  }

  /**
   * Sets the tuning of engines created from now on. Fetching, reuse of lists and proofs follow it
   * in all.
   */
  public static void use(Tuning tuning) {
    current = tuning;
  }

  public static Tuning current() {
    return current;
  }
}
