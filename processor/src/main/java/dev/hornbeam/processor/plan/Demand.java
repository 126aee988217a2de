package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which arguments an on-demand clause passes to a goal of its own recursion. Passing a
 * value computed from the clause's own arguments can ask for new goals without end, where stored
 * evaluation would stop: {@code Level(5)} asks for {@code Level(4)}, and so on below zero. Such a
 * value is passed if an earlier premise stops it, as {@code n > 1} does in Fibonacci's rule, or if
 * the goal cannot do without it. Otherwise the goal is asked without it and its answers are
 * filtered.
 *
 * @param awaits whether the clause is resumed with each answer, as it is unless it is being traced
 */
record Demand(
    Rule clause, Set<Variable> given, Set<Predicate> recursion, Modes modes, boolean awaits) {
  /** The value that the given arguments are supposed to have, to see which way others drift. */
  private static final double PROBE = 1000;

  /** The pattern in which to ask for an atom after these steps. */
  Pattern pattern(Atom atom, Set<Variable> bound, List<Step> earlier) {
    Pattern pattern = Pattern.of(atom, bound);
    for (int column : unstopped(atom, bound, earlier, premisesOf(earlier))) {
      Pattern without =
          Pattern.of(
              atom.predicate(),
              pattern.bound().stream()
                  .mapToInt(Integer::intValue)
                  .filter(other -> other != column));
      if (modes.isCallable(without)) {
        pattern = without;
      }
    }
    return pattern;
  }

  /** Whether what stops one of a goal's arguments has yet to run after these steps. */
  boolean isPremature(Atom atom, Set<Variable> bound, List<Step> earlier) {
    return !unstopped(atom, bound, earlier, clause.premises())
        .containsAll(unstopped(atom, bound, earlier, premisesOf(earlier)));
  }

  private static List<Premise> premisesOf(List<Step> steps) {
    return steps.stream().flatMap(Step::premises).toList();
  }

  /** The columns of a goal that have a grown value, which none of these limits stops. */
  private List<Integer> unstopped(
      Atom atom, Set<Variable> bound, List<Step> earlier, List<Premise> limits) {
    if (!recursion.contains(atom.predicate())) {
      return List.of();
    }
    Map<Variable, Value> values = values(earlier);
    return Pattern.of(atom, bound).bound().stream()
        .filter(
            column -> {
              Value value =
                  atom.arguments().get(column) instanceof Variable variable
                      ? values.get(variable)
                      : null;
              return value != null && value.grown && !isStopped(value, atom, values, limits);
            })
        .toList();
  }

  /**
   * A value that depends on the given arguments.
   *
   * @param lineage the variables that it came through, its own included
   * @param grown whether it was computed or built, and not just passed on or taken apart
   * @param probe what it would be if they were all {@link #PROBE} and other variables 1
   */
  private record Value(Set<Variable> lineage, boolean grown, double probe) {}

  private Map<Variable, Value> values(List<Step> steps) {
    Map<Variable, Value> values = new HashMap<>();
    given.forEach(variable -> values.put(variable, new Value(Set.of(variable), false, PROBE)));
    Set<Variable> bound = new HashSet<>(given);
    for (Step step : steps) {
      List<Premise> premises = step.premises().toList();
      List<Value> inputs =
          Premise.variablesOf(premises).stream()
              .flatMap(variable -> Stream.ofNullable(values.get(variable)))
              .toList();
      Collection<Variable> outputs =
          step instanceof Step.Enumerate enumerate
              ? List.of(enumerate.variable())
              : premises.stream().flatMap(premise -> Bindings.visible(premise).stream()).toList();
      boolean computes = step instanceof Step.Compute || step instanceof Step.Enumerate;
      boolean grown =
          computes
              && (inputs.stream().anyMatch(Value::grown)
                  || step instanceof Step.Enumerate
                  || grows(premises.get(0), bound));
      for (Variable output : outputs) {
        if (bound.add(output) && computes && !inputs.isEmpty()) {
          Set<Variable> lineage = new HashSet<>(Set.of(output));
          inputs.forEach(input -> lineage.addAll(input.lineage));
          values.put(
              output,
              new Value(
                  lineage, grown, probe(premises, output, values).orElse(inputs.get(0).probe)));
        }
      }
    }
    return values;
  }

  private static boolean grows(Premise premise, Set<Variable> bound) {
    if (premise instanceof Term term) {
      return !bound.contains(term.whole());
    } else if (premise instanceof Cons cons) {
      return !bound.contains(cons.whole());
    }
    return premise.expressions().anyMatch(expression -> !isPath(expression));
  }

  private static boolean isPath(Expr expression) {
    return expression instanceof Variable
        || ((expression instanceof Expr.Component || expression instanceof Cast)
            && isPath(expression.operands().get(0)));
  }

  private static Optional<Double> probe(
      List<Premise> premises, Variable output, Map<Variable, Value> values) {
    return premises.stream()
        .flatMap(premise -> Linear.of(premise, output).stream())
        .findFirst()
        .map(
            linear ->
                -linear.rest().entrySet().stream()
                        .mapToDouble(term -> term.getValue() * probe(term.getKey(), values))
                        .sum()
                    / (double) linear.coefficient());
  }

  private static double probe(Expr term, Map<Variable, Value> values) {
    if (term instanceof Literal literal && literal.value() instanceof Number number) {
      return number.doubleValue();
    }
    Value value = term instanceof Variable variable ? values.get(variable) : null;
    return value == null ? 1 : value.probe;
  }

  /** Whether each given argument that feeds a value is limited, or else is passed on as it is. */
  private boolean isStopped(
      Value value, Atom goal, Map<Variable, Value> values, List<Premise> limits) {
    List<Value> limited =
        value.lineage.stream()
            .filter(variable -> isLimited(variable, value, limits))
            .flatMap(variable -> Stream.ofNullable(values.get(variable)))
            .toList();
    return !limited.isEmpty()
        && value.lineage.stream()
            .filter(origin -> given.contains(origin) && !goal.arguments().contains(origin))
            .allMatch(origin -> limited.stream().anyMatch(each -> each.lineage.contains(origin)));
  }

  private boolean isLimited(Variable variable, Value value, List<Premise> limits) {
    boolean falling = value.probe < PROBE;
    if (limits.stream()
        .anyMatch(
            premise ->
                premise instanceof Atom atom
                    && !atom.predicate().onDemand()
                    && atom.variables().contains(variable))) {
      return true;
    }
    // A goal may start beyond an excluded value, so that counts only where no test ends the
    // answers of the goal asked without it.
    return isBounded(variable, falling, limits)
        || (excludesValue(variable, limits)
            && value.lineage.stream()
                .noneMatch(other -> isBounded(other, !falling, clause.premises())));
  }

  private static boolean isBounded(Variable variable, boolean below, List<Premise> limits) {
    return limits.stream()
        .filter(Test.class::isInstance)
        .flatMap(test -> Linear.of(test, variable).stream())
        .anyMatch(linear -> below ? linear.boundsBelow() : linear.boundsAbove());
  }

  private static boolean excludesValue(Variable variable, List<Premise> limits) {
    return variable.type().isWholeNumber()
        && limits.stream()
            .anyMatch(
                premise ->
                    premise instanceof Test test
                        && test.variables().contains(variable)
                        && test.condition() instanceof Operation operation
                        && operation.operator() == Operator.NOT_EQUAL
                        && operation.operands().get(1) instanceof Literal);
  }
}
