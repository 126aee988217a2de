package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes out an on-demand atom in a block that compares rows, if its one clause only filters a
 * stored predicate. That has indexes, which a goal's answers have not.
 *
 * <pre>
 * Valid(x, t) :- Event(x, t, v), v &gt;= 0
 * !(Valid(_, u), u &gt; t)    becomes    !(Event(_, u, v), v &gt;= 0, u &gt; t)
 * </pre>
 */
record Filtered(Program program) {
  List<Premise> apply(List<Premise> premises) {
    int fresh = 1 + Premise.variablesOf(premises).stream().mapToInt(Variable::id).max().orElse(0);
    List<Premise> rewritten = new ArrayList<>();
    for (Premise premise : premises) {
      rewritten.add(
          Premises.callsOnDemand(premise.body())
              ? writtenOut(premise, fresh).orElse(premise)
              : premise);
      fresh =
          Math.max(
              fresh,
              1
                  + rewritten.get(rewritten.size() - 1).variables().stream()
                      .mapToInt(Variable::id)
                      .max()
                      .orElse(0));
    }
    return rewritten;
  }

  private Optional<Premise> writtenOut(Premise block, int fresh) {
    Atom goal =
        (Atom) block.body().stream().filter(Atom.class::isInstance).findFirst().orElse(null);
    List<Rule> clauses =
        program.rules().stream()
            .filter(rule -> goal != null && rule.head().predicate().equals(goal.predicate()))
            .toList();
    if (goal == null
        || !goal.predicate().onDemand()
        || goal.predicate().best() >= 0
        || clauses.size() != 1
        || !onlyFilters(clauses.get(0), block)) {
      return Optional.empty();
    }
    Rule clause = clauses.get(0);
    Function<Variable, Expr> renaming =
        variable ->
            clause.head().arguments().contains(variable)
                ? goal.arguments().get(clause.head().arguments().indexOf(variable))
                : new Variable(fresh + variable.id(), variable.name(), variable.type(), false);
    List<Premise> inside =
        clause.premises().stream()
            .<Premise>map(
                premise ->
                    premise instanceof Atom atom
                        ? new Atom(
                            atom.predicate(),
                            atom.arguments().stream()
                                .map(argument -> argument.substitute(renaming))
                                .toList(),
                            block.origin())
                        : new Test(
                            ((Test) premise).condition().substitute(renaming), block.origin()))
            .toList();
    return Optional.of(
            block.withBody(Premises.joined(inside, Premises.without(block.body(), List.of(goal)))))
        .filter(written -> Correlation.rangeOf(written, program.traits()).isPresent());
  }

  /**
   * Whether a clause is one stored atom and tests that cannot fail, with one row for each
   * conclusion.
   */
  private static boolean onlyFilters(Rule clause, Premise block) {
    List<Premise> others =
        clause.premises().stream()
            .filter(premise -> !(premise instanceof Test) || Premises.mayFail(premise))
            .toList();
    Set<Variable> concluded = clause.head().variables();
    boolean counts =
        block instanceof Aggregate aggregate
            && aggregate.function() != Reduction.MIN
            && aggregate.function() != Reduction.MAX;
    return others.size() == 1
        && others.get(0) instanceof Atom atom
        && !atom.predicate().onDemand()
        && concluded.size() == clause.head().arguments().size()
        && atom.variables()
            .containsAll(
                Premise.variablesOf(Premises.joined(clause.premises(), List.of(clause.head()))))
        && (!counts
            || concluded.containsAll(atom.variables())
            || Premises.isUnique(atom, concluded));
  }
}
