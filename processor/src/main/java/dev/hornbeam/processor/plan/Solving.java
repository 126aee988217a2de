package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Finds a whole number that the premises which a plan has yet to run bound from both sides. */
record Solving(
    List<Premise> remaining, Set<Variable> bound, BiPredicate<Atom, Set<Variable>> callable) {
  /** Binds a whole number from its bounds: to one value, or else to each of an interval. */
  Optional<Step.Enumerate> next(boolean exactly) {
    return next(exactly, exactly);
  }

  /** Any interval, for when nothing else can run: two may each have left a value to the other. */
  Optional<Step.Enumerate> lastResort() {
    return next(false, true);
  }

  private Optional<Step.Enumerate> next(boolean exactly, boolean anyway) {
    for (Premise premise : remaining) {
      for (Variable variable :
          premise instanceof Test || premise instanceof Unify
              ? premise.variables()
              : Set.<Variable>of()) {
        List<Premise> sources =
            bound.contains(variable)
                ? List.of()
                : remaining.stream()
                    .filter(
                        other ->
                            Linear.bounds(List.of(other), variable, bound).stream()
                                .anyMatch(
                                    linear ->
                                        !exactly
                                            || (linear.relation() == Operator.EQUAL
                                                && !Bindings.isReady(other, bound, callable))))
                    .toList();
        List<Linear> bounds = Linear.bounds(sources, variable, bound);
        if (Linear.encloses(bounds) && (anyway || !isBoundOtherwise(variable))) {
          return Optional.of(new Step.Enumerate(variable, bounds, sources));
        }
      }
    }
    return Optional.empty();
  }

  /** A premise to run first, because a bound may fail and the premise may guard against that. */
  Optional<Premise> guardOf(Step.Enumerate step, List<Candidates.Candidate> ready) {
    if (step.bounds().stream()
        .flatMap(linear -> linear.rest().keySet().stream())
        .noneMatch(Premises::mayFail)) {
      return Optional.empty();
    }
    // A part that has a number to solve for, as the step's own has, keeps its order.
    List<Premise> independent =
        Premises.parts(remaining, bound).stream()
            .filter(
                part -> {
                  Solving own = new Solving(part, bound, callable);
                  return own.next(true).isEmpty() && own.next(false).isEmpty();
                })
            .flatMap(List::stream)
            .toList();
    return ready.stream()
        .map(Candidates.Candidate::premise)
        .filter(premise -> independent.contains(premise) && !Premises.mayFail(premise))
        .findFirst();
  }

  /** The sources that need not run. The others do, so that all plans meet the same overflows. */
  static List<Premise> settledBy(Step.Enumerate step, boolean exactly) {
    return step.sources().stream()
        .filter(source -> arithmetic(source) <= (exactly ? 1 : 0) && isSimple(source))
        .toList();
  }

  /**
   * Whether an interval, which may be huge, is only a test of a value that comes from elsewhere.
   */
  private boolean isBoundOtherwise(Variable variable) {
    BiPredicate<Atom, Set<Variable>> stored =
        (atom, known) -> !atom.predicate().onDemand() && callable.test(atom, known);
    List<Premise> others =
        remaining.stream()
            .filter(other -> !(other instanceof Test && other.variables().contains(variable)))
            .toList();
    return Bindings.closure(others, bound, stored).contains(variable);
  }

  private static boolean isSimple(Premise source) {
    return source instanceof Test
        || (source instanceof Unify unify
            && (unify.left() instanceof Variable || unify.right() instanceof Variable));
  }

  private static long arithmetic(Premise premise) {
    return premise.expressions().mapToLong(Solving::arithmetic).sum();
  }

  private static long arithmetic(Expr expression) {
    return (Premises.isCheckedArithmetic(expression) ? 1 : 0)
        + expression.operands().stream().mapToLong(Solving::arithmetic).sum();
  }
}
