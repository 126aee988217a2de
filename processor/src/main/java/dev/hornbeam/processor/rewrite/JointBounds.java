package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Definitions;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Joins the aggregates that a rule only compares with into one relation. One change moves them all,
 * and a rule can follow a moving bound in just one of its atoms.
 *
 * <pre>
 * Odd(x) :- Value(x, v), Mean(m), Spread(s), v &gt; m + 2 * s
 * </pre>
 *
 * becomes {@code Odd(x) :- Value(x, v), Joint(m, s), v > m + 2 * s}.
 */
final class JointBounds {
  private JointBounds() {}

  static void apply(MutableProgram mutable) {
    Set<Predicate> results =
        mutable.aggregations.stream()
            .map(Lowered.Aggregation::result)
            .filter(result -> result.kind() == Predicate.Kind.AUXILIARY)
            .collect(Collectors.toSet());
    List<Rule> helpers = new ArrayList<>();
    mutable.rules.replaceAll(
        rule ->
            rule.head().predicate().onDemand()
                ? rule
                : listed(joined(rule, results, mutable, helpers), mutable, helpers));
    mutable.rules.addAll(helpers);
  }

  private static Rule joined(
      Rule rule, Set<Predicate> results, MutableProgram mutable, List<Rule> helpers) {
    List<Atom> atoms =
        rule.premises().stream().filter(Atom.class::isInstance).map(Atom.class::cast).toList();
    Map<Variable, Integer> uses = Premises.uses(atoms);
    Map<List<Expr>, List<Atom>> byKey = new LinkedHashMap<>();
    for (Atom atom : atoms) {
      int last = atom.arguments().size() - 1;
      if (results.contains(atom.predicate())
          && atom.arguments().get(last) instanceof Variable result
          && uses.getOrDefault(result, 0) == 1
          && isOnlyCompared(result, rule, atoms)) {
        byKey
            .computeIfAbsent(atom.arguments().subList(0, last), key -> new ArrayList<>())
            .add(atom);
      }
    }
    List<Premise> premises = rule.premises();
    for (Map.Entry<List<Expr>, List<Atom>> group : byKey.entrySet()) {
      List<Atom> members = group.getValue();
      // An aggregate that has a value for every key cannot list its keys.
      boolean hasKeys =
          group.getKey().isEmpty()
              || members.stream()
                  .anyMatch(member -> !mutable.defaulted.contains(member.predicate()));
      if (members.size() > 1 && members.size() < atoms.size() && hasKeys) {
        Atom joint =
            mutable.auxiliaryOf(
                rule.source().name() + "Joint", false, Premise.variablesOf(members));
        helpers.add(new Rule(joint, List.copyOf(members), rule.source()));
        premises = Premises.joined(Premises.without(premises, members), List.of(joint));
      }
    }
    return new Rule(rule.head(), premises, rule.source());
  }

  /**
   * Joins an aggregate that has a value for every key with the atom that lists the keys, if it is
   * compared with a threshold. Only then can it be searched by value when the threshold moves.
   */
  private static Rule listed(Rule rule, MutableProgram mutable, List<Rule> helpers) {
    List<Atom> atoms =
        rule.premises().stream().filter(Atom.class::isInstance).map(Atom.class::cast).toList();
    for (Atom total : atoms) {
      if (!mutable.defaulted.contains(total.predicate()) || total.arguments().size() < 2) {
        continue;
      }
      List<Expr> key = total.arguments().subList(0, total.arguments().size() - 1);
      Optional<Atom> host =
          atoms.stream()
              .filter(
                  atom ->
                      !mutable.defaulted.contains(atom.predicate())
                          && !atom.predicate().onDemand()
                          && atom.arguments().containsAll(key))
              .findFirst();
      List<Atom> thresholds =
          atoms.stream()
              .filter(
                  atom ->
                      !mutable.defaulted.contains(atom.predicate())
                          && Collections.disjoint(
                              atom.variables(),
                              Premise.variablesOf(
                                  Premises.without(rule.premises(), List.of(atom)).stream()
                                      .filter(Atom.class::isInstance)
                                      .toList())))
              .toList();
      if (host.isPresent()
          && total.arguments().get(key.size()) instanceof Variable result
          && meets(result, Premise.variablesOf(thresholds), rule, atoms)) {
        List<Premise> both = List.of(host.get(), total);
        Atom joint =
            mutable.auxiliaryOf(rule.source().name() + "Totals", false, Premise.variablesOf(both));
        helpers.add(new Rule(joint, both, rule.source()));
        return new Rule(
            rule.head(),
            Premises.joined(Premises.without(rule.premises(), both), List.of(joint)),
            rule.source());
      }
    }
    return rule;
  }

  /** Whether a test has both a result and one of some other variables. */
  private static boolean meets(Variable result, Set<Variable> others, Rule rule, List<Atom> atoms) {
    Definitions definitions = new Definitions(rule.premises(), Premise.variablesOf(atoms));
    return rule.premises().stream()
        .filter(Test.class::isInstance)
        .flatMap(Premise::expressions)
        .flatMap(test -> definitions.written(test).stream())
        .anyMatch(
            test ->
                test.variables().contains(result)
                    && !Collections.disjoint(test.variables(), others));
  }

  /** Whether a result is not concluded, and meets a value of some other atom in a test. */
  private static boolean isOnlyCompared(Variable result, Rule rule, List<Atom> atoms) {
    Definitions definitions = new Definitions(rule.premises(), Premise.variablesOf(atoms));
    Set<Variable> others =
        Premise.variablesOf(
            atoms.stream()
                .filter(atom -> atom.predicate().kind() != Predicate.Kind.AUXILIARY)
                .toList());
    return rule.head().arguments().stream()
            .flatMap(argument -> definitions.written(argument).stream())
            .noneMatch(value -> value.variables().contains(result))
        && meets(result, others, rule, atoms);
  }
}
