package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns tests of a row into {@linkplain Bound tests of a box}, and gathers the axes that those
 * read. It follows {@link Slopes} down from a test as far as the row's columns meet other values.
 * What is left there of the row is an axis, and gives way to its low or its high corner.
 */
final class Corners {
  private static final int MOST_AXES = 6;

  private final Axis.Box box;
  private final Set<Variable> own;
  private final Set<Variable> local;
  private final Traits traits;
  private final List<Expr> axes;

  /**
   * Starts with some axes.
   *
   * @param own the variables that differ from row to row
   * @param local those and the row's key
   */
  Corners(Axis.Box box, Set<Variable> own, Set<Variable> local, Traits traits, List<Expr> axes) {
    this.box = box;
    this.own = own;
    this.local = local;
    this.traits = traits;
    this.axes = new ArrayList<>(axes);
  }

  List<Expr> axes() {
    return List.copyOf(axes);
  }

  /** The axes, given the bounds that were made. */
  List<Axis> axes(List<Bound> bounds) {
    Set<Integer> strict =
        bounds.stream()
            .filter(Bound::isStrict)
            .flatMap(bound -> bound.corners(box).stream())
            .map(Axis::numberOf)
            .collect(Collectors.toSet());
    return IntStream.range(0, axes.size())
        .mapToObj(i -> new Axis(axes.get(i), strict.contains(i) || axes.get(i) instanceof Variable))
        .toList();
  }

  /** A bound with corners in the place of the row, if its test moves one way with each of them. */
  Optional<Bound> of(Bound bound) {
    Expr test =
        Code.readsObjects(bound.test())
            ? null
            : cornered(bound.test(), bound.negated() ? -1 : 1, true);
    return Optional.ofNullable(test).map(found -> new Bound(found, bound.negated()));
  }

  private @Nullable Expr cornered(Expr expression, int slope, boolean descends) {
    if (Collections.disjoint(expression.variables(), own)) {
      return expression;
    } else if (isNullTest(expression) && isAxis(expression.operands().get(0))) {
      // The rows of a tree are all null on an axis, or none is.
      Expr corner = corner(expression.operands().get(0), -1);
      return corner == null
          ? null
          : expression.withOperands(List.of(corner, expression.operands().get(1)));
    }
    int before = axes.size();
    Expr opened = descends ? opened(expression, slope) : null;
    if (opened != null) {
      return opened;
    }
    axes.subList(before, axes.size()).clear();
    return slope != 0 && isAxis(expression) ? corner(expression, slope) : null;
  }

  private @Nullable Expr opened(Expr expression, int slope) {
    Operands operands = operandsOf(expression, traits);
    long varying =
        operands.values.stream()
            .filter(value -> !Collections.disjoint(value.variables(), own))
            .count();
    // An axis of its own bounds a sum of two columns more tightly than their corners do.
    if (varying == 0
        || (varying > 1 && isAxis(expression) && expression.type() != Primitive.BOOLEAN)) {
      return null;
    }
    List<Expr> cornered = new ArrayList<>();
    for (int i = 0; i < operands.values.size(); i++) {
      Expr value =
          cornered(operands.values.get(i), slope * operands.slopes.get(i), operands.descends);
      if (value == null) {
        return null;
      }
      cornered.add(value);
    }
    return operands.rebuild.apply(cornered);
  }

  private boolean isAxis(Expr expression) {
    return local.containsAll(expression.variables())
        && traits.isOrdered(expression.type())
        && Code.isSelfContained(expression);
  }

  private @Nullable Expr corner(Expr axis, int slope) {
    if (!axes.contains(axis) && axes.size() < MOST_AXES) {
      axes.add(axis);
    }
    return axes.contains(axis) ? Axis.corner(box, axes.indexOf(axis), axis, slope > 0) : null;
  }

  static boolean isNullTest(Expr expression) {
    return (Comparisons.isOperation(expression, Operator.EQUAL)
            || Comparisons.isOperation(expression, Operator.NOT_EQUAL))
        && Code.bare(expression.operands().get(1)) instanceof Literal literal
        && literal.value() == null;
  }

  /**
   * The values that an expression moves with.
   *
   * @param descends whether it also moves as expected with what those are computed from
   */
  record Operands(
      List<Expr> values,
      List<Integer> slopes,
      boolean descends,
      Function<List<Expr>, Expr> rebuild) {}

  /**
   * An expression's operands; for a test of the sign of {@code compareTo}, the two compared values.
   */
  static Operands operandsOf(Expr expression, Traits traits) {
    List<Expr> operands = expression.operands();
    List<Integer> slopes = Slopes.of(expression);
    for (int side = 0;
        side < 2 && expression instanceof Operation test && test.operator().isOrdering();
        side++) {
      if (operands.get(side) instanceof Expr.Call call
          && isCompareTo(call, traits)
          && testsSign(test, side)) {
        int position = side;
        return new Operands(
            call.operands(),
            List.of(slopes.get(side), -slopes.get(side)),
            !TimeSlopes.isZoned(call.operands().get(0).type()),
            values ->
                test.withOperands(
                    position == 0
                        ? List.of(call.withOperands(values), operands.get(1))
                        : List.of(operands.get(0), call.withOperands(values))));
      }
    }
    return new Operands(operands, slopes, true, expression::withOperands);
  }

  /** A Date's own order depends on the classes of both. */
  private static boolean isCompareTo(Expr.Call call, Traits traits) {
    Type type = call.operands().get(0).type();
    return call.method().equals("compareTo")
        && call.operands().size() == 2
        && traits.isOrdered(type)
        && !TimeSlopes.isDate(type)
        && Code.bare(call.operands().get(1)).type().equals(type);
  }

  /** Whether a test of one side against a constant tells no two numbers of one sign apart. */
  private static boolean testsSign(Operation test, int side) {
    double constant = Slopes.constant(test.operands().get(1 - side)).orElse(Double.NaN);
    boolean cutsBelow =
        (test.operator() == Operator.LESS || test.operator() == Operator.AT_LEAST) == (side == 0);
    return constant == 0 || constant == (cutsBelow ? 1 : -1);
  }
}
