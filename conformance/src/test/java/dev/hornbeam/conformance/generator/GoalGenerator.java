package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.oracle.Expr;
import dev.hornbeam.conformance.oracle.Expr.Variable;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Premise;
import dev.hornbeam.conformance.oracle.Premise.Atom;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Program.Query;
import dev.hornbeam.conformance.oracle.Program.Stratum;
import dev.hornbeam.conformance.oracle.Rule;
import dev.hornbeam.conformance.oracle.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Writes programs about paths, in the shapes for which a goal has a plan of its own: linear
 * recursion in either direction, labels that are carried along, constants and repeated variables.
 */
public final class GoalGenerator {
  private final Dice dice;
  private final Sort nodes;
  private final Sort labels;
  private final Strata strata;
  private final Predicate mark;

  /** The predicates so far that lead from one node to another, some of them under a label. */
  private final List<Predicate> steps = new ArrayList<>();

  private GoalGenerator(Dice dice, Palette palette) {
    this.dice = dice;
    this.nodes = palette.nodes();
    this.labels = dice.oneOf(Sort.BOOLEAN, Sort.LONG, Sort.STRING);
    this.strata = new Strata(dice);
    this.mark = Predicate.plain(strata.newName("F"), List.of(nodes), true);
  }

  public static Specimen generate(Dice dice, Palette palette) {
    return new GoalGenerator(dice, palette).program();
  }

  private Specimen program() {
    steps.addAll(List.of(step("F", false), step("F", true)));
    strata.addInputs(List.of(steps.get(0), steps.get(1), mark));
    add(this::flat);
    add(this::recursive);
    add(dice.percent(30) ? this::recursive : this::flat);
    return new Specimen(
        new Program(strata.all(), List.of(), dice.several(4, 4, this::query)), List.of());
  }

  private void add(Supplier<Stratum> source) {
    strata.addLively(source);
    steps.addAll(strata.all().get(strata.all().size() - 1).predicates());
  }

  private Predicate step(String prefix, boolean labelled) {
    List<Sort> columns = labelled ? List.of(nodes, labels, nodes) : List.of(nodes, nodes);
    return Predicate.plain(strata.newName(prefix), columns, prefix.equals("F"));
  }

  /** Some steps, the later ones more often. */
  private List<Predicate> someSteps(int least, int most) {
    int last = steps.size() - 1;
    return dice.several(
        least, most, () -> steps.get(Math.max(dice.between(0, last), dice.between(0, last))));
  }

  private Stratum flat() {
    Predicate head = step("D", dice.percent(40));
    return new Stratum(List.of(head), dice.several(1, 2, () -> rule(head, someSteps(1, 3))));
  }

  private Stratum recursive() {
    boolean labelled = dice.percent(40);
    List<Predicate> heads = dice.several(1, dice.oneOf(1, 1, 2), () -> step("D", labelled));
    List<Rule> rules =
        new ArrayList<>(dice.several(1, 2, () -> rule(heads.get(0), someSteps(1, 1))));
    for (int i = 0; i < heads.size(); i++) {
      Predicate next = heads.get((i + 1) % heads.size());
      for (int n = dice.oneOf(1, 1, 2); n > 0; n--) {
        Predicate other = dice.percent(15) ? dice.pick(heads) : dice.pick(steps);
        rules.add(rule(heads.get(i), dice.shuffled(List.of(next, other))));
      }
    }
    return new Stratum(heads, rules);
  }

  private Query query() {
    Predicate answer =
        dice.percent(30)
            ? Predicate.plain(strata.newName("Answer"), List.of(nodes), false)
            : step("Answer", dice.percent(30));
    Rule rule = rule(answer, someSteps(1, 3));
    Set<Integer> parameters = new TreeSet<>();
    for (int column = 0; column < rule.head().arity(); column++) {
      if (dice.percent(40)) {
        parameters.add(column);
      }
    }
    return new Query(
        rule,
        parameters,
        dice.percent(20) ? Query.Returns.BOOLEAN : Query.Returns.SET,
        Optional.empty());
  }

  /** A rule that joins some steps end to end, written in any order. */
  private Rule rule(Predicate head, List<Predicate> path) {
    Scope scope = new Scope(dice);
    Variable label = scope.hidden(labels);
    Variable start = scope.matched(nodes);
    Variable end = start;
    List<Premise> atoms = new ArrayList<>();
    for (Predicate step : path) {
      Variable from = end;
      end = scope.matched(nodes);
      Expr under =
          dice.percent(65) ? label : dice.oneOf(dice.nonNull(labels), new Expr.Wildcard(labels));
      atoms.add(dice.percent(10) ? atom(step, end, under, from) : atom(step, from, under, end));
    }
    boolean hasLabel = Premise.atoms(atoms).anyMatch(atom -> atom.arguments().contains(label));
    atoms.addAll(dice.several(0, dice.oneOf(0, 1, 2), () -> filter(dice.pick(scope.bound))));
    scope.premises.addAll(dice.shuffled(atoms));
    if (dice.percent(20)) {
      Expr negated = hasLabel ? label : dice.nonNull(labels);
      scope.premises.add(
          new Premise.Not(
              List.of(
                  atom(
                      someSteps(1, 1).get(0),
                      dice.oneOf(start, dice.nonNull(nodes)),
                      negated,
                      end))));
    }
    if (dice.percent(15)) {
      new Premises(scope, strata.predicates(), /* recursive= */ true).other();
    }
    if (head.arity() == 1) {
      return Rule.of(head, List.of(dice.oneOf(start, end)), scope.premises);
    }
    Expr under = hasLabel || head.arity() == 2 ? label : scope.define(dice.nonNull(labels));
    Variable last = dice.percent(8) ? scope.define(end) : end;
    return Rule.of(head, atom(head, start, under, last).arguments(), scope.premises);
  }

  /** An atom that only some nodes pass. */
  private Atom filter(Variable node) {
    Expr other = dice.oneOf(node, node, dice.nonNull(nodes), new Expr.Wildcard(nodes));
    Expr label = dice.oneOf(dice.nonNull(labels), new Expr.Wildcard(labels));
    return dice.percent(25)
        ? new Atom(mark, List.of(node))
        : atom(someSteps(1, 1).get(0), other, label, node);
  }

  private static Atom atom(Predicate step, Expr from, Expr label, Expr to) {
    return new Atom(step, step.arity() == 2 ? List.of(from, to) : List.of(from, label, to));
  }
}
