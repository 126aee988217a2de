package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A test of a box of rows. Its corner variables are those that suit it best, so it holds if any row
 * in the box may pass; with low and high swapped, it holds only if all do.
 *
 * @param negated whether a row passes if the test is not true
 */
public record Bound(Expr test, boolean negated) {
  /** Whether no row passes if any part of the test has no value. */
  public boolean isStrict() {
    return !negated && isStrict(test);
  }

  public static boolean isStrict(Expr test) {
    return test.flattened()
        .noneMatch(
            part ->
                part instanceof Operation operation
                    && Set.of(
                            Operator.AND,
                            Operator.OR,
                            Operator.IF,
                            Operator.HOLDS,
                            Operator.OR_NULL)
                        .contains(operation.operator()));
  }

  /** The corner variables of one box that it compares, and does not just test for null. */
  List<Variable> corners(Axis.Box box) {
    return compared(test)
        .filter(variable -> Axis.isCorner(variable) && Axis.boxOf(variable) == box)
        .distinct()
        .toList();
  }

  private static Stream<Variable> compared(Expr expression) {
    return expression instanceof Variable variable
        ? Stream.of(variable)
        : Corners.isNullTest(expression)
            ? Stream.empty()
            : expression.operands().stream().flatMap(Bound::compared);
  }

  /** 1 if it passes from some value of the first axis up, -1 if down, and otherwise 0. */
  public int slope() {
    List<Variable> corners = corners(Axis.Box.INNER);
    return corners.size() != 1 || Axis.numberOf(corners.get(0)) != 0
        ? 0
        : Axis.isHigh(corners.get(0)) ? 1 : -1;
  }
}
