package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Traits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The tests that a rule makes of a count, as in {@code count { ... } < 10}, as bounds on the count.
 */
final class CountTests {
  private static final int MOST = 4;

  final List<Bound> bounds = new ArrayList<>();

  /** Whether the rule does nothing else with the count. */
  boolean areAll;

  /** Finds the tests, and adds to {@code corners} what they read of the outer atom. */
  CountTests(Rule rule, Premise block, Atom outer, Corners corners, Traits traits) {
    if (!(block instanceof Aggregate count)
        || count.function() != Reduction.COUNT
        || outer.variables().contains(count.result())) {
      return;
    }
    Set<Variable> result = Set.of(count.result());
    Set<Variable> known = outer.variables();
    known.addAll(result);
    Definitions definitions = new Definitions(rule.premises(), known);
    java.util.function.Predicate<Variable> follows =
        variable ->
            definitions
                .written(variable)
                .filter(value -> Collections.disjoint(value.variables(), result))
                .isEmpty();
    areAll = rule.head().variables().stream().noneMatch(follows);
    for (Premise premise : rule.premises()) {
      if (!premise.equals(block)
          && !definitions.isDefinition(premise)
          && premise.variables().stream().anyMatch(follows)) {
        Optional<Expr> test =
            premise instanceof Test own
                ? definitions.written(own.condition())
                : premise instanceof Unify same
                    ? definitions.written(Operation.test(Operator.EQUAL, same.left(), same.right()))
                    : Optional.empty();
        areAll &= test.isPresent() && add(test.get(), count.result(), corners, traits);
      }
    }
    // Such an equation may have no value for some counts.
    areAll &=
        rule.premises().stream()
            .filter(definitions::isDefinition)
            .noneMatch(
                premise ->
                    premise.variables().stream().anyMatch(follows)
                        && premise.expressions().anyMatch(side -> side.operands().size() > 1));
  }

  private boolean add(Expr test, Variable result, Corners outer, Traits traits) {
    Set<Variable> own = Set.of(result);
    boolean exact = true;
    for (Comparisons.Conjuncts part : new Comparisons(own, traits).of(test)) {
      for (Expr each : part.tests()) {
        Corners inner = new Corners(Axis.Box.INNER, own, own, traits, List.of(result));
        Optional<Bound> bound =
            inner
                .of(new Bound(each, false))
                .filter(found -> inner.axes().size() == 1 && bounds.size() < MOST)
                .flatMap(outer::of);
        bound.ifPresent(bounds::add);
        exact &= bound.isPresent() && part.exact();
      }
    }
    return exact;
  }
}
