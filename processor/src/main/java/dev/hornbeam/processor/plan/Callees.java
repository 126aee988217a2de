package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What proving an on-demand predicate may lead to, through its clauses and all that they call. */
final class Callees {
  private final Set<Predicate> recursing = new HashSet<>();
  private final Set<Predicate> risky = new HashSet<>();
  private final Set<Predicate> withBodies = new HashSet<>();

  Callees(Lowered program) {
    Modes modes = new Modes(program.onDemand());
    List<Predicate> heads =
        program.onDemand().stream().map(rule -> rule.head().predicate()).toList();
    for (List<Predicate> component : Components.of(heads, program.onDemand()).inOrder()) {
      List<Premise> premises =
          component.stream()
              .flatMap(member -> modes.clausesOf(member).stream())
              .flatMap(rule -> rule.premises().stream())
              .toList();
      List<Predicate> called = Premise.atomsOf(premises).map(Atom::predicate).toList();
      if (called.stream().anyMatch(each -> component.contains(each) || recursing.contains(each))) {
        recursing.addAll(component);
      }
      if (called.stream().anyMatch(risky::contains)
          || !premises.stream().allMatch(Callees::isPlain)) {
        risky.addAll(component);
      }
      if (called.stream().anyMatch(withBodies::contains)
          || premises.stream().anyMatch(Invoke.class::isInstance)) {
        withBodies.addAll(component);
      }
    }
  }

  /** Whether a premise neither throws nor makes a new value. */
  private static boolean isPlain(Premise premise) {
    if (premise instanceof Unify) {
      return premise
          .expressions()
          .allMatch(side -> side instanceof Variable || side instanceof Literal);
    }
    return (premise instanceof Atom
            || premise instanceof Premise.Test
            || premise instanceof Convert
            || premise instanceof Not)
        && !Premises.mayFail(premise)
        && premise.body().stream().allMatch(Callees::isPlain);
  }

  boolean recurses(Predicate predicate) {
    return recursing.contains(predicate);
  }

  /** Whether its goals are sure to end and not to throw, whatever they are given. */
  boolean isHarmless(Predicate predicate) {
    return !risky.contains(predicate);
  }

  boolean runsJavaBody(Predicate predicate) {
    return withBodies.contains(predicate);
  }
}
