package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.value.Values;
import java.util.Objects;

/**
 * Which of two stored values is better, for {@code @Min} or {@code @Max}. A value is handled as one
 * {@code long}, its <em>score</em>, so that no primitive is boxed.
 */
public final class ValueOrder {
  /** Whole numbers, the least first. Each is its own score. */
  public static final ValueOrder RISING = new ValueOrder('J', -1);

  private final char coding;
  private final int direction;

  /**
   * Orders the values of one column.
   *
   * @param coding as {@link Words#write} takes it
   * @param direction -1 if the least is best, and 1 if the greatest is
   */
  public ValueOrder(char coding, int direction) {
    this.coding = coding;
    this.direction = direction;
  }

  /** Whether the value at a position is null, which has no place in the order. */
  public boolean isNull(int[] words, int at) {
    return coding == 'L' && words[at] == 0;
  }

  /** The score of the value at a position: a symbol, or a number that is lower for a better one. */
  public long score(int[] words, int at) {
    int word = words[at];
    if (coding == 'L') {
      return word;
    }
    long score = Words.width(coding) == 2 ? Words.toLong(word, words[at + 1]) : word;
    if ((coding == 'D' || coding == 'F') && score < 0) {
      score ^= Long.MAX_VALUE; // As Double.compare has it: -0.0 below 0.0, and NaN above all.
    }
    return direction < 0 ? score : ~score;
  }

  public boolean isBetter(long score, long other, Symbols symbols) {
    return coding != 'L'
        ? score < other
        : score != other
            && Values.isBetter(direction, symbols.value((int) score), symbols.value((int) other));
  }

  /**
   * Like {@link #isBetter} against a score of another order; false if the two cannot be compared.
   */
  public boolean isAhead(long score, ValueOrder of, long other, Symbols symbols) {
    return direction == of.direction
        && kind(score, symbols).equals(of.kind(other, symbols))
        && isBetter(score, other, symbols);
  }

  private Class<?> kind(long score, Symbols symbols) {
    return switch (coding) {
      case 'L' -> Objects.requireNonNull(symbols.value((int) score)).getClass();
      case 'D' -> double.class;
      case 'F' -> float.class;
      default -> long.class;
    };
  }
}
