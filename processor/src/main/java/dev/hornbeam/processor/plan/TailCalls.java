package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the clauses by which a recursion only passes answers on, or only extends its own. The
 * runtime needs no table for each step of those.
 */
final class TailCalls {
  private final Lowered program;
  private final Callees callees;

  TailCalls(Lowered program, Callees callees) {
    this.program = program;
    this.callees = callees;
  }

  /** A clause's steps, with the way of calling each goal settled. */
  List<Step> marked(List<Step> steps, Rule rule, Pattern pattern) {
    if (pattern.predicate().best() >= 0) {
      return steps;
    }
    List<Step> marked =
        new ArrayList<>(marked(steps, pattern.given(rule), pattern.answered(rule.head())));
    if (!steps.isEmpty()
        && steps.get(0) instanceof Step.Prove first
        && covers(first, rule, pattern)) {
      boolean isWider = !first.pattern().equals(pattern);
      if (isWider && callees.isHarmless(pattern.predicate())) {
        // The wider goal has all that this clause could conclude, so there is nothing to join.
        return List.of(
            new Step.Prove(rule.head(), first.pattern(), Step.Call.AWAITED, Optional.empty()));
      } else if (!isWider && ignoresArguments(rule, pattern)) {
        marked.set(0, new Step.Prove(first.atom(), pattern, Step.Call.OWN, Optional.empty()));
      }
    }
    return List.copyOf(marked);
  }

  private List<Step> marked(List<Step> steps, Set<Variable> given, List<Expr> answer) {
    List<Step> marked = new ArrayList<>();
    Set<Variable> bound = new HashSet<>(given);
    for (Step step : steps) {
      List<Step> later = steps.subList(marked.size() + 1, steps.size());
      if (step instanceof Step.Choose choice) {
        marked.add(
            new Step.Choose(
                marked(choice.first(), bound, answer),
                marked(choice.second(), bound, answer),
                choice.weight()));
      } else if (step instanceof Step.Hedge hedge) {
        marked.add(
            new Step.Hedge(
                marked(hedge.usual(), bound, answer), marked(hedge.other(), bound, answer)));
      } else if (step instanceof Step.Prove prove && passesOn(prove, bound, later, answer)) {
        marked.add(new Step.Prove(prove.atom(), prove.pattern(), Step.Call.TAIL, prove.fallback()));
      } else {
        marked.add(step);
      }
      step.premises().forEach(premise -> bound.addAll(premise.variables()));
    }
    return List.copyOf(marked);
  }

  private boolean passesOn(
      Step.Prove prove, Set<Variable> bound, List<Step> later, List<Expr> answer) {
    Predicate callee = prove.atom().predicate();
    List<Expr> passed = new ArrayList<>(prove.pattern().answered(prove.atom()));
    if (prove.call() != Step.Call.AWAITED
        || callee.best() >= 0
        || !callees.recurses(callee)
        || program.sharedBodies().contains(callee)
        || passed.isEmpty()
        || Set.copyOf(passed).size() < passed.size()
        || !passed.stream().allMatch(each -> each instanceof Variable && !bound.contains(each))) {
      return false;
    }
    // Nothing may follow but other names for the answer's values.
    Set<Expr> known = new HashSet<>(bound);
    known.addAll(passed);
    for (Step step : later) {
      if (!(step instanceof Step.Compute compute && compute.premise() instanceof Unify unify)) {
        return false;
      }
      boolean forward = passed.contains(unify.left());
      Expr name = forward ? unify.right() : unify.left();
      if (!(name instanceof Variable)
          || !known.add(name)
          || !Collections.replaceAll(passed, forward ? unify.left() : unify.right(), name)) {
        return false;
      }
    }
    return passed.equals(answer);
  }

  /** Whether a step asks for the clause's own goal, or for that with fewer of its arguments. */
  private static boolean covers(Step.Prove step, Rule rule, Pattern pattern) {
    return step.atom().predicate().equals(pattern.predicate())
        && pattern.bound().containsAll(step.pattern().bound())
        && step.pattern().bound().stream()
            .allMatch(i -> step.atom().arguments().get(i).equals(rule.head().arguments().get(i)));
  }

  /**
   * Whether a clause only hands its given arguments to one goal, as {@code After(a, b) :- After(a,
   * m), Link(m, b)} does with {@code a}.
   */
  private static boolean ignoresArguments(Rule rule, Pattern pattern) {
    Set<Variable> given = pattern.given(rule);
    Map<Variable, Integer> uses =
        Premises.uses(Premises.joined(rule.premises(), List.of(rule.head())));
    return !given.isEmpty()
        && given.size() == pattern.bound().size()
        && given.stream().allMatch(variable -> uses.getOrDefault(variable, 0) == 2);
  }
}
