package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses the axis to sort by. Bounds on it cost a binary search, and those on another prune well
 * only if the two go together, as an interval's start and end do.
 *
 * @param equalities those of the bounds that equate values
 */
record SortOrder(List<Expr> found, List<Bound> bounds, List<Bound> equalities, Axis.Box box) {
  /** The axes, the best first. */
  List<Expr> axes() {
    return IntStream.range(0, found.size())
        .boxed()
        .sorted(Comparator.comparingInt(axis -> -merit(axis)))
        .map(found::get)
        .toList();
  }

  /** Whether there are bounds from both sides. */
  boolean encloses() {
    return count(true) > 0 && count(false) > 0;
  }

  private int merit(int axis) {
    boolean rises = reads(bounds, axis, true);
    if (found.get(axis).type() == Primitive.BOOLEAN) {
      return 0;
    } else if (reads(equalities, axis, true)) {
      return 4;
    } else if (rises && reads(bounds, axis, false)) {
      return 3;
    }
    // Of three one-sided bounds, the one that points the other way is certainly an interval's.
    return count(rises) < count(!rises) ? 2 : 1;
  }

  private long count(boolean high) {
    return IntStream.range(0, found.size()).filter(axis -> reads(bounds, axis, high)).count();
  }

  private boolean reads(List<Bound> tests, int axis, boolean high) {
    return tests.stream()
        .flatMap(test -> test.corners(box).stream())
        .anyMatch(corner -> Axis.numberOf(corner) == axis && Axis.isHigh(corner) == high);
  }
}
