package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.compare.Axis;
import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Order;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where an ordered index has each coordinate, and the code that tests a box of them. */
record Boxes(List<Type> axes, boolean hasValue) {
  /** The locals for some points, and for the positions of a box's two among them. */
  record Place(Boxes boxes, String points, String low, String high) {}

  static Boxes of(Order order) {
    return new Boxes(
        order.axes().stream().map(axis -> axis.value().type()).toList(), order.total().isPresent());
  }

  /** The letters by which the runtime's {@code Axes} knows them. */
  String codings() {
    return axes.stream()
        .map(type -> isFloating(type) ? "D" : type instanceof Primitive ? "J" : "L")
        .collect(Collectors.joining());
  }

  private static boolean isFloating(Type type) {
    return type == Primitive.DOUBLE || type == Primitive.FLOAT;
  }

  /** The array element with a point's coordinate, or behind the last axis with its value. */
  CodeBlock element(int axis, String points, String point) {
    boolean isNumber = axis < axes.size() && axes.get(axis) instanceof Primitive;
    java.util.function.Predicate<Type> isAlike = type -> (type instanceof Primitive) == isNumber;
    long stride = axes.stream().filter(isAlike).count() + (hasValue && !isNumber ? 1 : 0);
    long slot = axes.stream().limit(axis).filter(isAlike).count();
    return CodeBlock.of(
        "$L.$L[$L$L$L]",
        points,
        isNumber ? "numbers" : "objects",
        stride == 1 ? "" : stride + " * ",
        point,
        slot == 0 ? "" : " + " + slot);
  }

  static CodeBlock encode(Type type, CodeBlock value) {
    return isFloating(type)
        ? CodeBlock.of("$T.ofDouble($L)", Runtimes.POINTS, value)
        : type == Primitive.BOOLEAN ? CodeBlock.of("$L ? 1 : 0", value) : value;
  }

  private static CodeBlock decode(Type type, CodeBlock element) {
    if (!(type instanceof Primitive)) {
      return Java.fromObject(type, element);
    }
    CodeBlock number =
        isFloating(type) ? CodeBlock.of("$T.toDouble($L)", Runtimes.POINTS, element) : element;
    return type == Primitive.BOOLEAN
        ? CodeBlock.of("$L != 0", number)
        : type == Primitive.LONG || type == Primitive.DOUBLE
            ? number
            : CodeBlock.of("($T) $L", Java.type(type), number);
  }

  /** The bits of the bounds that have a slope along the first axis. */
  static int sloping(List<Bound> bounds, int slope) {
    return IntStream.range(0, bounds.size())
        .map(i -> bounds.get(i).slope() == slope ? 1 << i : 0)
        .sum();
  }

  /** Writes the statements that return the outcome of a bound, if a local has its number. */
  static void test(
      Bound bound,
      String selector,
      int number,
      boolean isLast,
      Map<Axis.Box, Place> places,
      Scope around) {
    Scope scope = around.inner("return " + bound.negated());
    if (!isLast) {
      scope.open("if ($L == $L)", selector, number);
    }
    for (Variable corner : bound.test().variables()) {
      if (Axis.isCorner(corner)) {
        Place place = Objects.requireNonNull(places.get(Axis.boxOf(corner)));
        scope.bindValue(
            corner,
            decode(
                corner.type(),
                place.boxes.element(
                    Axis.numberOf(corner),
                    place.points,
                    Axis.isHigh(corner) ? place.high : place.low)));
      }
    }
    CodeBlock value = Computations.evaluate(finite(bound.test()), "passes", scope);
    scope.line("return $L$L", bound.negated() ? "!" : "", value);
    if (!isLast) {
      scope.close();
    }
  }

  /** Has floating-point arithmetic on corners throw where it is infinite. */
  private static Expr finite(Expr expression) {
    if (expression.variables().stream().noneMatch(Axis::isCorner)) {
      return expression;
    }
    Expr inside =
        expression.withOperands(expression.operands().stream().map(Boxes::finite).toList());
    return isFloating(expression.type()) && expression.operands().size() == 2
        ? new StaticCall(
            Declared.of(Runtimes.FILTER.packageName(), Runtimes.FILTER.simpleName()),
            "finite",
            List.of(inside),
            expression.type())
        : inside;
  }
}
