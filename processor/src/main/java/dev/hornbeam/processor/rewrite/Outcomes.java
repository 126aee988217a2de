package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Reduction;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Moves a block that compares its rows with values from outside into a rule that has one atom
 * besides, where it is a {@link Correlation}. The tests of its result go with it.
 *
 * <pre>
 * Price(x, v) :- Sale(x, t), p = max(u) { List(u, _), u &lt;= t }, List(p, v)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Price(x, v) :- Outcome(x, p), List(p, v)
 * Outcome(x, p) :- Sale(x, t), p = max(u) { List(u, _), u &lt;= t }
 * </pre>
 *
 * @param plain the rule's premises that are no blocks, or no longer
 */
record Outcomes(Premise block, List<Premise> plain, MutableProgram mutable) {
  /**
   * The variables to ask a context for: the block's, and a limit such as k in {@code count < k}.
   */
  List<Variable> wanted() {
    Set<Variable> wanted = new LinkedHashSet<>(Correlation.outerOf(block));
    if (block instanceof Aggregate count && count.function() == Reduction.COUNT) {
      Map<Variable, Integer> uses = Premises.uses(plain);
      Set<Variable> compared =
          Premise.variablesOf(
              ofResult(
                  Premise.variablesOf(plain.stream().filter(Atom.class::isInstance).toList())));
      for (Premise premise : plain) {
        List<Variable> further =
            premise.variables().stream()
                .filter(
                    variable -> !wanted.contains(variable) && uses.getOrDefault(variable, 0) > 1)
                .toList();
        if (premise instanceof Atom
            && further.size() == 1
            && compared.containsAll(further)
            && !isEquated(further.get(0), count.result())) {
          wanted.addAll(further);
        }
      }
    }
    return List.copyOf(wanted);
  }

  private boolean isEquated(Variable variable, Variable result) {
    return Bindings.closure(
            plain.stream()
                .filter(premise -> premise instanceof Unify || premise instanceof Convert)
                .toList(),
            Set.of(result),
            Bindings.ANY_ATOM)
        .contains(variable);
  }

  /** The premises that follow from the block's result, given some variables, and cannot fail. */
  List<Premise> ofResult(Set<Variable> given) {
    if (!(block instanceof Aggregate aggregate)) {
      return List.of();
    }
    List<Premise> safe =
        plain.stream()
            .filter(
                premise ->
                    (premise instanceof Test
                            || premise instanceof Unify
                            || premise instanceof Convert)
                        && !Premises.mayFail(premise))
            .toList();
    Set<Variable> known = new HashSet<>(given);
    known.add(aggregate.result());
    Set<Variable> bound =
        Bindings.closure(
            safe.stream().filter(premise -> !(premise instanceof Test)).toList(),
            known,
            Bindings.ANY_ATOM);
    return Premises.parts(
            safe.stream().filter(premise -> bound.containsAll(premise.variables())).toList(), given)
        .stream()
        .filter(
            part ->
                Premise.variablesOf(part).contains(aggregate.result())
                    && part.stream()
                        .flatMap(premise -> premise.variables().stream())
                        .allMatch(
                            variable ->
                                given.contains(variable) || !mutable.stability.isFragile(variable)))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Some premises without the atoms that the result is to find, and the tests of those, unless they
   * are needed as guards.
   */
  List<Premise> before(List<Premise> context) {
    if (!(block instanceof Aggregate aggregate)) {
      return context;
    }
    List<Predicate> inner = Premise.atomsOf(block.body()).map(Atom::predicate).toList();
    Set<Variable> found =
        Bindings.closure(
            plain.stream()
                .filter(premise -> premise instanceof Unify || premise instanceof Convert)
                .toList(),
            Set.of(aggregate.result()),
            Bindings.ANY_ATOM);
    Set<Variable> sought =
        Premise.variablesOf(
            plain.stream()
                .filter(
                    premise ->
                        aggregate.function() != Reduction.COUNT
                            && Premises.isTest(premise)
                            && !Collections.disjoint(premise.variables(), found))
                .toList());
    sought.addAll(found);
    sought.removeAll(aggregate.fixed());
    List<Premise> rest = context;
    for (Premise premise : context) {
      if (premise instanceof Atom atom
          && (!Premises.mayFail(block) || inner.contains(atom.predicate()))
          && !Collections.disjoint(atom.variables(), sought)) {
        List<Premise> fewer = Premises.withoutIntervals(Premises.without(rest, List.of(atom)));
        rest = Premise.variablesOf(fewer).containsAll(aggregate.fixed()) ? fewer : rest;
      }
    }
    return rest;
  }

  /** The atom that can stand for a whole context, beside the context's tests. */
  Optional<Atom> host(List<Premise> context, List<Variable> wanted) {
    List<Premise> reading = context.stream().filter(SemiJoins::readsPredicate).toList();
    return reading.size() == 1
            && reading.get(0) instanceof Atom atom
            && atom.variables().containsAll(wanted)
            && !mutable.defaulted.contains(atom.predicate())
            && context.stream().noneMatch(Premises::mayFail)
        ? Optional.of(atom)
        : Optional.empty();
  }
}
