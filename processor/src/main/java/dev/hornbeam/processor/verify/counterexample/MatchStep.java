package dev.hornbeam.processor.verify.counterexample;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Premise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One step in matching a list of premises. */
sealed interface MatchStep {
  /** The variables that have values afterwards. */
  Set<Variable> variables();

  /** Runs a premise, whose block, if it has one, is matched by {@code inner}. */
  record Run(Premise premise, Set<Variable> variables, List<MatchStep> inner)
      implements MatchStep {}

  /** Tries each whole number that the bounds leave. */
  record Range(Variable variable, List<Linear> bounds, Set<Variable> variables)
      implements MatchStep {}

  /** Gives up on variables that only a caller could bind. */
  record Stuck(Set<Variable> variables) implements MatchStep {}

  /** An order in which the premises can run. Tests come as early as they can. */
  static List<MatchStep> plan(List<Premise> premises, Set<Variable> given, Set<Variable> results) {
    Set<Variable> bound = new LinkedHashSet<>(given);
    List<Premise> waiting = new ArrayList<>(premises);
    List<MatchStep> steps = new ArrayList<>();
    while (!waiting.isEmpty() || !bound.containsAll(results)) {
      MatchStep step =
          run(waiting, bound)
              .or(() -> range(waiting, bound))
              .orElseGet(() -> stuck(waiting, results));
      steps.add(step);
      bound.addAll(step.variables());
      if (step instanceof Run run) {
        waiting.remove(run.premise());
      } else if (step instanceof Stuck) {
        waiting.clear();
      }
    }
    return steps;
  }

  private static Optional<MatchStep> run(List<Premise> waiting, Set<Variable> bound) {
    return waiting.stream()
        .filter(premise -> Bindings.isReady(premise, bound, Bindings.ANY_ATOM))
        .min(
            Comparator.comparingLong(
                premise ->
                    premise instanceof Premise.Invoke
                        ? Long.MAX_VALUE
                        : premise instanceof Premise.Atom
                            ? premise.variables().stream().filter(v -> !bound.contains(v)).count()
                            : -1))
        .map(
            premise ->
                new Run(premise, Bindings.visible(premise), plan(premise.body(), bound, Set.of())));
  }

  private static Optional<MatchStep> range(List<Premise> waiting, Set<Variable> bound) {
    for (Variable variable : Premise.variablesOf(waiting)) {
      List<Linear> bounds = Linear.bounds(waiting, variable, bound);
      if (!bound.contains(variable) && Linear.encloses(bounds)) {
        Set<Variable> used = new LinkedHashSet<>(List.of(variable));
        bounds.forEach(each -> each.rest().keySet().forEach(term -> used.addAll(term.variables())));
        return Optional.of(new Range(variable, bounds, used));
      }
    }
    return Optional.empty();
  }

  private static MatchStep stuck(List<Premise> waiting, Set<Variable> results) {
    Set<Variable> all = Premise.variablesOf(waiting);
    all.addAll(results);
    return new Stuck(all);
  }
}
