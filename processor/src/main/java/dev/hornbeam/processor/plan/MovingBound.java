package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Definitions;
import dev.hornbeam.processor.compare.Range;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An atom with columns that its rule only compares with other rows, such as a threshold. When a row
 * is replaced, only the matches between its old and its new value change.
 *
 * <pre>
 * Overdue(id) :- Invoice(id, due), Today(d), due &lt; d
 * </pre>
 *
 * is planned for a row {@code Today(d)} with the partner {@code Today(e)} as {@code Invoice(id,
 * due), due < d, !(due < e)}. With several tests there is a plan for each as the first that the
 * partner fails, so that each can search the column that it crosses.
 *
 * @param tests the rule's tests of the moving variables, with their equations written out
 */
record MovingBound(Atom atom, Set<Variable> moving, List<Expr> tests) {
  private static final int MOST_TESTS = 4;
  private static final int MOST_PREMISES = 24;

  /** Above the number of any variable that a clause has. */
  private static final int PARTNER = 1 << 24;

  static Optional<MovingBound> of(Premise premise, Rule rule, AccessPaths paths) {
    List<Atom> others =
        Premises.without(rule.premises(), List.of(premise)).stream()
            .filter(Atom.class::isInstance)
            .map(Atom.class::cast)
            .toList();
    if (!(premise instanceof Atom atom)
        || others.isEmpty()
        || rule.premises().size() > MOST_PREMISES
        || Premises.callsOnDemand(rule.premises())) {
      return Optional.empty();
    }
    Set<Variable> known = Premise.variablesOf(Premises.joined(others, List.of(atom)));
    Definitions definitions = new Definitions(rule.premises(), known);
    Set<Variable> moving = new LinkedHashSet<>();
    Set<Expr> tests = new LinkedHashSet<>();
    for (Variable variable : atom.variables()) {
      testsOf(variable, atom, rule, definitions)
          .filter(
              own ->
                  own.stream()
                      .allMatch(
                          test ->
                              atom.variables().containsAll(test.variables())
                                  || bounds(test, others, known, paths)))
          .ifPresent(
              own -> {
                moving.add(variable);
                tests.addAll(own);
              });
    }
    // The partner's tests run without their guards, and only the JDK's failures can be ignored.
    boolean isSafe = tests.size() == 1 || tests.stream().noneMatch(Code::callsApplication);
    return isSafe
            && tests.size() <= MOST_TESTS
            && tests.stream().anyMatch(test -> !atom.variables().containsAll(test.variables()))
        ? Optional.of(new MovingBound(atom, moving, List.copyOf(tests)))
        : Optional.empty();
  }

  /** The tests of a variable, if the rule does nothing else with it. */
  private static Optional<List<Expr>> testsOf(
      Variable variable, Atom atom, Rule rule, Definitions definitions) {
    java.util.function.Predicate<Variable> follows =
        other ->
            definitions
                .written(other)
                .filter(value -> value.variables().contains(variable))
                .isPresent();
    if (Collections.frequency(atom.arguments(), variable) > 1
        || rule.head().variables().stream().anyMatch(follows)) {
      return Optional.empty();
    }
    List<Premise> users =
        Premises.without(rule.premises(), List.of(atom)).stream()
            .filter(other -> other.variables().stream().anyMatch(follows))
            .toList();
    List<Expr> tests = new ArrayList<>();
    List<Premise> covered = new ArrayList<>();
    for (Premise user : users) {
      if (user instanceof Test test) {
        definitions
            .written(test.condition())
            .filter(Code::isSelfContained)
            .ifPresent(
                written -> {
                  tests.add(written);
                  covered.add(test);
                  covered.addAll(
                      Bound.isStrict(test.condition())
                          ? definitions.sourcesOf(test.condition())
                          : List.of());
                });
      }
    }
    return Optional.<List<Expr>>of(tests).filter(all -> covered.containsAll(users));
  }

  /** Whether a test orders the rows of some atom. */
  private static boolean bounds(
      Expr test, List<Atom> atoms, Set<Variable> known, AccessPaths paths) {
    return atoms.stream()
        .anyMatch(
            other -> {
              Set<Variable> given = new HashSet<>(known);
              given.removeAll(other.variables());
              return paths
                  .range(other, given, List.of(new Test(test, -1)))
                  .filter(Range::compares)
                  .isPresent();
            });
  }

  /** How much it looks like one value that moves, and not like many rows that come and go. */
  int likelihood() {
    return moving.containsAll(atom.variables())
        ? 3
        : atom.predicate().kind() == Predicate.Kind.AUXILIARY ? 2 : 1;
  }

  /** Plans the rule's other premises for a row and its partner. */
  Plan.Crossing plan(List<Premise> rest, Ordering ordering, Setting setting) {
    UnaryOperator<Variable> other =
        variable ->
            moving.contains(variable)
                ? new Variable(
                    PARTNER + variable.id(), variable.name() + "Other", variable.type(), true)
                : variable;
    Atom partner = atom.rename(other, atom.origin());
    Set<Variable> given = Premise.variablesOf(List.of(atom, partner));
    List<Premise> passed = new ArrayList<>(rest);
    List<List<Step>> plans = new ArrayList<>();
    for (Expr test : tests) {
      Expr holds = Operation.test(Operator.HOLDS, test.substitute(other));
      plans.add(
          ordering.plan(
              Premises.joined(passed, List.of(new Test(Operation.test(Operator.NOT, holds), -1))),
              given,
              setting));
      passed.add(new Test(holds, -1));
    }
    List<Integer> steady =
        IntStream.range(0, atom.arguments().size())
            .filter(column -> !moving.contains(atom.arguments().get(column)))
            .boxed()
            .toList();
    return new Plan.Crossing(partner, steady, plans);
  }
}
