package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the rewrites in order. */
public final class Rewriter {
  private final Program program;
  private final MutableProgram mutable;
  private final Set<Predicate> queryGoals = new HashSet<>();

  private Rewriter(Program program) {
    this.program = program;
    this.mutable =
        new MutableProgram(
            program.stability(),
            program.traits(),
            program.predicates(),
            program.rules().stream()
                .map(rule -> new Rule(rule.head(), simplified(rule.premises()), rule.source()))
                .toList());
  }

  public static Lowered rewrite(Program program) {
    return new Rewriter(new Originals(program.stability()).apply(program)).run();
  }

  /** The rewrites that keep a clause in one piece, which explanations follow too. */
  public static List<Premise> prepared(List<Premise> premises) {
    return GroupGuards.apply(Equalities.apply(premises));
  }

  private List<Premise> simplified(List<Premise> premises) {
    List<Premise> extremes =
        new Extremes(program.traits()).apply(new Filtered(program).apply(prepared(premises)));
    return Sequences.apply(new Distances(program.traits()).apply(extremes));
  }

  private Lowered run() {
    Map<Predicate, Predicate> stated = separateStatedFacts();
    List<Predicate> broken = program.constraints().stream().map(this::asRule).toList();
    BestValues.apply(mutable);
    List<Query> queries = program.queries().stream().map(this::asGoal).toList();
    simplifyStoredRules();
    JointBounds.apply(mutable);
    Set<Predicate> sharedBodies = SharedBodies.apply(mutable, program);
    queries = RepeatedVariables.apply(mutable, queries);
    Projections.apply(mutable);
    Optional<Predicate> start = addStart();
    Map<Boolean, List<Rule>> rules =
        mutable.rules.stream()
            .collect(Collectors.partitioningBy(rule -> rule.head().predicate().onDemand()));
    return new Lowered(
        program,
        Strata.of(mutable, stated),
        rules.getOrDefault(false, List.of()),
        List.copyOf(mutable.aggregations),
        List.copyOf(mutable.selections),
        List.copyOf(mutable.slottings),
        rules.getOrDefault(true, List.of()),
        queries,
        stated,
        broken,
        Set.copyOf(mutable.contexts),
        Set.copyOf(queryGoals),
        sharedBodies,
        start);
  }

  /** A fact that rules conclude too is stated in a relation of its own, as one more derivation. */
  private Map<Predicate, Predicate> separateStatedFacts() {
    Map<Predicate, Predicate> stated = new LinkedHashMap<>();
    for (Rule rule : program.rules()) {
      Predicate fact = rule.head().predicate();
      if (fact.isStated() && !stated.containsKey(fact)) {
        Predicate own = mutable.auxiliary(fact + "Stated", false, fact.columns());
        stated.put(fact, own);
        mutable.rules.add(MutableProgram.copy(own, fact));
      }
    }
    return stated;
  }

  private Predicate asRule(Constraint constraint) {
    Atom head = mutable.auxiliaryOf(constraint.source().name() + "Broken", false, List.of());
    mutable.rules.add(new Rule(head, simplified(constraint.premises()), constraint.source()));
    return head.predicate();
  }

  /**
   * A query that needs proving becomes one goal, so that a yes or no stops at its first proof. One
   * whose answers may not be stored completes each of its atoms instead.
   */
  private Query asGoal(Query query) {
    List<Premise> premises = simplified(query.premises());
    boolean isGoal =
        premises.size() == 1
            && premises.get(0) instanceof Atom atom
            && (query.answer() != null || query.parameters().containsAll(atom.variables()));
    List<Variable> results =
        Stream.concat(
                Stream.ofNullable(query.answer()),
                query.orderBy().stream().map(Query.SortKey::value))
            .toList();
    if (!isGoal
        && Collections.disjoint(results, program.stability().unstable(premises))
        && premises.stream()
            .anyMatch(premise -> premise instanceof Atom atom && atom.predicate().onDemand())) {
      Set<Variable> columns = new LinkedHashSet<>(query.parameters());
      columns.addAll(results);
      Atom goal = mutable.auxiliaryOf(query.source().name() + "Goal", true, columns);
      mutable.rules.add(new Rule(goal, premises, query.source()));
      queryGoals.add(goal.predicate());
      premises = List.of(goal);
    }
    return query.withPremises(premises);
  }

  private void simplifyStoredRules() {
    Modes modes = new Modes(mutable.rules);
    Set<Predicate> known = Set.copyOf(mutable.predicates);
    List<Rule> links = new ArrayList<>(mutable.rules);
    mutable.selections.forEach(
        selection -> links.add(MutableProgram.copy(selection.candidates(), selection.kept())));
    Components<Predicate> components = Components.of(mutable.predicates, links);
    Set<Predicate> recursive =
        links.stream()
            .filter(
                rule ->
                    Premise.atomsOf(rule.premises())
                        .anyMatch(
                            atom -> components.together(atom.predicate(), rule.head().predicate())))
            .map(rule -> rule.head().predicate())
            .collect(Collectors.toSet());
    Unfolding unfolding = new Unfolding(modes, components);
    List<Rule> waiting = new ArrayList<>(mutable.rules);
    mutable.rules = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      // Unfolding and the bodies of blocks bring new atoms beside computed values.
      Rule rule = new Originals(program.stability()).apply(waiting.get(i));
      Predicate head = rule.head().predicate();
      Optional<List<Rule>> unfolded = head.onDemand() ? Optional.empty() : unfolding.apply(rule);
      if (unfolded.isPresent()) {
        waiting.addAll(unfolded.get());
      } else if (head.onDemand()) {
        mutable.rules.add(rule);
      } else {
        mutable.rules.add(
            new Blocks(
                    mutable,
                    modes,
                    rule,
                    other ->
                        known.contains(head)
                            && known.contains(other)
                            && components.together(head, other),
                    recursive.contains(head),
                    waiting)
                .rewrite());
      }
    }
  }

  /** Every stored rule gets a positive atom, for the first of its variants to start from. */
  private Optional<Predicate> addStart() {
    Atom start = null;
    for (ListIterator<Rule> each = mutable.rules.listIterator(); each.hasNext(); ) {
      Rule rule = each.next();
      if (!rule.head().predicate().onDemand()
          && rule.premises().stream().noneMatch(this::isStoredAtom)) {
        start = start != null ? start : mutable.auxiliaryOf("Start", false, List.of());
        each.set(
            new Rule(rule.head(), Premises.joined(List.of(start), rule.premises()), rule.source()));
      }
    }
    return Optional.ofNullable(start).map(Atom::predicate);
  }

  private boolean isStoredAtom(Premise premise) {
    return premise instanceof Atom atom
        && !atom.predicate().onDemand()
        && !mutable.defaulted.contains(atom.predicate());
  }
}
