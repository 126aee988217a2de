package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.oracle.Expr;
import dev.hornbeam.conformance.oracle.Expr.Variable;
import dev.hornbeam.conformance.oracle.Operator;
import dev.hornbeam.conformance.oracle.Premise;
import dev.hornbeam.conformance.oracle.Sort;
import java.util.List;

/** Tests that bound a value of one row by a value of another, which ordered indexes serve. */
final class Bounds {
  private final Scope scope;
  private final Dice dice;

  Bounds(Scope scope) {
    this.scope = scope;
    this.dice = scope.dice;
  }

  /** Adds one or two such tests of two variables of one ordered sort. */
  void add(Variable inner, Variable outer) {
    for (int n = dice.oneOf(1, 1, 2); n > 0; n--) {
      Expr test = test(inner, outer);
      scope.premises.add(new Premise.Test(dice.percent(15) ? Expr.test(Operator.NOT, test) : test));
    }
  }

  private Expr test(Variable inner, Variable outer) {
    Sort sort = inner.sort();
    Operator ordering =
        dice.oneOf(Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);
    List<Expr> sides = dice.shuffled(List.of(inner, outer));
    if (dice.percent(50)) {
      return Expr.test(ordering, sides.get(0), sides.get(1));
    }
    return switch (sort) {
      case INT, LONG, DECIMAL -> {
        Expr difference = Expr.of(Operator.SUBTRACT, sort, sides.get(0), sides.get(1));
        Expr distance =
            Expr.of(sort == Sort.DECIMAL ? Operator.MAGNITUDE : Operator.ABS, sort, difference);
        yield Expr.test(ordering, dice.oneOf(difference, distance), Expr.number(1, sort));
      }
      case DOUBLE ->
          Expr.test(
              ordering,
              Expr.of(Operator.ADD, sort, sides.get(0), dice.nonNull(sort)),
              sides.get(1));
      case STRING -> {
        scope.requireNonNull(sides.get(1));
        yield dice.percent(60)
            ? Expr.test(Operator.STARTS_WITH, sides.get(0), sides.get(1))
            : Expr.test(
                Operator.EQUAL,
                Expr.of(Operator.LENGTH, Sort.INT, inner),
                Expr.of(Operator.LENGTH, Sort.INT, outer));
      }
      case OFFSET_DATE_TIME, ZONED_DATE_TIME, OFFSET_TIME ->
          Expr.test(ordering, Expr.of(Operator.HALF_HOUR_LATER, sort, sides.get(0)), sides.get(1));
      default ->
          Expr.test(
              Operator.OR,
              Expr.test(ordering, inner, outer),
              Expr.test(Operator.EQUAL, inner, dice.constant(sort)));
    };
  }
}
