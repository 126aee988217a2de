package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Finds what could have guarded against a failure, among the premises that a plan has yet to run.
 */
record Guards(
    List<Premise> remaining, Set<Variable> bound, BiPredicate<Atom, Set<Variable>> callable) {
  /** The premises still to run that can reject a match without this one's result. */
  List<Premise> of(Premise failing) {
    Set<Variable> results = failing.variables();
    results.removeAll(bound);
    List<Premise> guards =
        Premises.runnable(
            remaining.stream()
                .filter(
                    other ->
                        !(other instanceof Invoke)
                            && Collections.disjoint(other.variables(), results))
                .filter(
                    other ->
                        !(other instanceof Atom atom && atom.predicate().onDemand())
                            || Collections.disjoint(other.variables(), computed()))
                .toList(),
            bound,
            callable);
    for (int before = -1; before != guards.size(); ) {
      before = guards.size();
      Map<Variable, Integer> uses = Premises.uses(guards);
      guards = guards.stream().filter(guard -> !isIdle(guard, uses)).toList();
    }
    return guards;
  }

  /** The free variables that only computing can bind: a goal asked without them may not end. */
  private Set<Variable> computed() {
    List<Premise> aliases = remaining.stream().filter(Guards::isAlias).toList();
    List<Premise> computations =
        Premises.without(remaining, aliases).stream()
            .filter(
                other -> other instanceof Unify || other instanceof Term || other instanceof Cons)
            .toList();
    Set<Variable> inputs = Premise.variablesOf(computations);
    Set<Variable> computed = Bindings.closure(aliases, inputs, callable);
    computed.removeAll(bound);
    return computed;
  }

  private static boolean isAlias(Premise premise) {
    return premise instanceof Unify && premise.expressions().allMatch(Variable.class::isInstance);
  }

  private boolean isIdle(Premise premise, Map<Variable, Integer> uses) {
    List<Expr> targets =
        premise instanceof Unify unify
            ? List.of(unify.left(), unify.right())
            : premise instanceof Convert convert
                ? List.of(convert.wide())
                : premise instanceof Term term
                    ? List.of(term.whole())
                    : premise instanceof Cons cons ? List.of(cons.whole()) : List.of();
    return targets.stream()
        .anyMatch(
            target ->
                target instanceof Variable variable
                    && !bound.contains(variable)
                    && uses.getOrDefault(variable, 0) == 1);
  }
}
