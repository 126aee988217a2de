package dev.hornbeam.runtime.internal.range;

/**
 * A rule's comparisons, asked of a box of rows at once. Each test only rises or only falls with
 * each coordinate that it reads, so the box's corners decide whether any row may pass and whether
 * all do. A set of tests is an int with a bit for each.
 */
public abstract class Filter {
  /** What {@link #judge} says of a box in which no row passes. */
  public static final int NONE = -1;

  final int all;

  /** The tests that read the first axis alone, and pass from some value up, or down. */
  final int rising;

  final int falling;

  /** The tests that have thrown. */
  int thrown;

  protected Filter(int tests, int rising, int falling) {
    this.all = (1 << tests) - 1;
    this.rising = rising;
    this.falling = falling;
  }

  /** Computes what the tests compare rows with, and returns false if that has no value. */
  public boolean prepare() throws Exception {
    return true;
  }

  /**
   * Whether a test passes at the corner of a box that suits it best. With the two points swapped,
   * that is the corner that suits it least.
   */
  protected abstract boolean passes(int test, Points points, int low, int high) throws Exception;

  /**
   * Asks some tests of a box, or of a row if the points are one. A test that throws decides
   * nothing, so that the rule itself meets the exception, with its guards.
   *
   * @return those that are not known to pass throughout, or {@link #NONE}
   */
  public final int judge(int tests, Points points, int low, int high) {
    int open = tests;
    for (int rest = tests; rest != 0; rest &= rest - 1) {
      int test = Integer.numberOfTrailingZeros(rest);
      try {
        boolean some = passes(test, points, low, high);
        boolean every = low == high ? some : passes(test, points, high, low);
        if (!some) {
          return NONE;
        }
        open &= every ? ~(1 << test) : open;
      } catch (Exception failure) {
        thrown |= 1 << test;
      }
    }
    return open;
  }

  /** Fails a test of a box whose arithmetic is infinite, since a row inside might make it NaN. */
  public static double finite(double value) {
    if (Double.isInfinite(value)) {
      throw new Infinite();
    }
    return value;
  }

  public static float finite(float value) {
    return (float) finite((double) value);
  }

  /** It has no stack trace, since a few infinite rows make every search throw it. */
  private static final class Infinite extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Infinite() {
      super(null, null, false, false);
    }
  }
}
