package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;

/**
 * One coordinate of an ordered index: a column of its atom, or an expression of the columns.
 *
 * @param strict whether a row for which it has no value can be left out
 */
public record Axis(Expr value, boolean strict) {
  /** Above the number of any other variable. */
  private static final int FIRST_CORNER = 1 << 28;

  private static final int PER_BOX = 64;

  /** The rows that a test is asked of: those that are searched, or those they are compared with. */
  public enum Box {
    INNER,
    OUTER
  }

  /** The variable for the least or the greatest value that a box has on the axis with a number. */
  public static Variable corner(Box box, int number, Expr value, boolean high) {
    String name = value instanceof Variable variable ? variable.name() : "key";
    return new Variable(
        FIRST_CORNER + (box == Box.OUTER ? PER_BOX : 0) + 2 * number + (high ? 1 : 0),
        name + (high ? "High" : "Low"),
        value.type(),
        false);
  }

  public static boolean isCorner(Variable variable) {
    return variable.id() >= FIRST_CORNER;
  }

  public static Box boxOf(Variable corner) {
    return corner.id() - FIRST_CORNER < PER_BOX ? Box.INNER : Box.OUTER;
  }

  public static int numberOf(Variable corner) {
    return (corner.id() - FIRST_CORNER) % PER_BOX / 2;
  }

  public static boolean isHigh(Variable corner) {
    return corner.id() % 2 == 1;
  }
}
