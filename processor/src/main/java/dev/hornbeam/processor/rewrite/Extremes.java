package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Slopes;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns "no other row lies beyond this one" into a {@code max} or a {@code min}, so that the rule
 * can search for the row instead of trying each.
 *
 * <pre>
 * Sale(t), Price(s), s &lt;= t, !(Price(w), w &lt;= t, w &gt; s)
 * </pre>
 *
 * becomes {@code Sale(t), Price(s), s <= t, m = max(w) { Price(w), w <= t }, !(m > s)}. That is the
 * same because the rule's own row is among those in the braces, so there is a greatest.
 */
record Extremes(Traits traits) {
  List<Premise> apply(List<Premise> premises) {
    int fresh = 1 + Premise.variablesOf(premises).stream().mapToInt(Variable::id).max().orElse(0);
    List<Premise> rewritten = new ArrayList<>();
    for (Premise premise : premises) {
      int id = fresh + rewritten.size();
      rewritten.addAll(
          premise instanceof Not not
              ? not.body().stream()
                  .flatMap(
                      inner ->
                          inner instanceof Test pivot
                              ? around(pivot, not, premises, id).stream()
                              : Stream.empty())
                  .findFirst()
                  .orElse(List.of(premise))
              : List.of(premise));
    }
    return rewritten;
  }

  /**
   * The premises for a negation, if one of its tests is the one that looks beyond the rule's row.
   */
  private Optional<List<Premise>> around(Test pivot, Not not, List<Premise> premises, int fresh) {
    List<Premise> body = Premises.without(not.body(), List.of(pivot));
    List<Atom> atoms = Premise.atomsOf(body).toList();
    List<Variable> local =
        pivot.variables().stream().filter(variable -> !not.outer().contains(variable)).toList();
    if (atoms.size() != 1
        || local.size() != 1
        || atoms.get(0).predicate().onDemand()
        || !Bound.isStrict(pivot.condition())
        || Code.readsObjects(pivot.condition())
        || !body.stream().allMatch(inner -> inner instanceof Atom || inner instanceof Test)) {
      return Optional.empty();
    }
    Variable value = local.get(0);
    int slope = Slopes.along(pivot.condition(), value);
    if (slope == 0
        || !traits.isOrdered(value.type())
        || body.stream().noneMatch(inner -> excludesBlanks(inner, value, not.outer()))
        || premises.stream()
            .noneMatch(
                other ->
                    other instanceof Atom own
                        && isAmong(own, atoms.get(0), body, not.outer(), premises))) {
      return Optional.empty();
    }
    Variable best = new Variable(fresh, value.name(), value.type(), false);
    Test beyond = pivot.rename(variable -> variable.equals(value) ? best : variable, not.origin());
    List<Variable> fixed =
        not.outer().stream().filter(Premise.variablesOf(body)::contains).toList();
    return Optional.of(
        List.of(
            new Aggregate(
                best,
                slope > 0 ? Reduction.MAX : Reduction.MIN,
                value,
                body,
                fixed,
                List.of(),
                not.origin()),
            new Not(List.of(beyond), List.copyOf(beyond.variables()), not.origin())));
  }

  /**
   * Whether a premise bounds a value by one from outside, in a way that null and NaN do not pass.
   */
  private static boolean excludesBlanks(Premise premise, Variable value, List<Variable> outer) {
    boolean isFloating =
        value.type().unboxed() == Primitive.DOUBLE || value.type().unboxed() == Primitive.FLOAT;
    return premise instanceof Test test
        && Bound.isStrict(test.condition())
        && Slopes.along(test.condition(), value) != 0
        && !Collections.disjoint(test.variables(), outer)
        && (!isFloating
            || (test.condition() instanceof Operation comparison
                && comparison.operator().isOrdering()
                && comparison.operands().contains(value)));
  }

  /** Whether the rule's premises make the row of one of its atoms a match of a block's. */
  private static boolean isAmong(
      Atom own, Atom inner, List<Premise> body, List<Variable> outer, List<Premise> premises) {
    if (!own.predicate().equals(inner.predicate())) {
      return false;
    }
    Map<Variable, Expr> values = new HashMap<>();
    for (int column = 0; column < inner.arguments().size(); column++) {
      if (inner.arguments().get(column) instanceof Variable variable && !outer.contains(variable)) {
        values.putIfAbsent(variable, own.arguments().get(column));
      }
    }
    Function<Expr, Expr> ofOwn =
        expression -> expression.substitute(variable -> values.getOrDefault(variable, variable));
    List<Expr> known =
        premises.stream()
            .filter(Test.class::isInstance)
            .flatMap(Premise::expressions)
            .map(Extremes::leftToRight)
            .toList();
    return inner.arguments().stream().map(ofOwn).toList().equals(own.arguments())
        && body.stream()
            .filter(Test.class::isInstance)
            .flatMap(Premise::expressions)
            .map(ofOwn)
            .map(Extremes::leftToRight)
            .allMatch(known::contains);
  }

  /** A test with {@code <} or {@code <=} in the place of {@code >} or {@code >=}. */
  private static Expr leftToRight(Expr test) {
    return test instanceof Operation comparison
            && (comparison.operator() == Operator.GREATER
                || comparison.operator() == Operator.AT_LEAST)
        ? Operation.test(
            comparison.operator() == Operator.GREATER ? Operator.LESS : Operator.AT_MOST,
            test.operands().get(1),
            test.operands().get(0))
        : test;
  }
}
