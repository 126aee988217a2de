package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Rewriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans everything that a program can be asked to do. */
public final class Planner {
  private final Lowered program;
  private final Modes modes;
  private final Modes writtenClauses;
  private final AccessPaths paths;
  private final Ordering ordering;
  private final TailCalls tailCalls;
  private final Subsumptions subsumptions;

  /** The goals that some plan proves, and those of them that are still to be planned. */
  private final Set<Pattern> asked = new LinkedHashSet<>();

  private final Deque<Pattern> unplanned = new ArrayDeque<>();

  private Planner(Lowered program) {
    this.program = program;
    this.modes = new Modes(program.onDemand());
    this.writtenClauses = new Modes(program.source().rules());
    this.paths = new AccessPaths(program);
    Callees callees = new Callees(program);
    this.ordering = new Ordering(program, modes, callees, paths, this::ask);
    this.tailCalls = new TailCalls(program, callees);
    this.subsumptions = new Subsumptions(program, modes, callees);
  }

  public static Plan plan(Lowered program) {
    return new Planner(program).run();
  }

  /** The pattern with which {@code holds} asks for a predicate. */
  public static Pattern ground(Predicate predicate) {
    return Pattern.of(predicate, IntStream.range(0, predicate.columns().size()));
  }

  /** The pattern with which {@code facts} asks, if its clauses allow. */
  public static Pattern free(Predicate predicate) {
    return Pattern.of(predicate, IntStream.empty());
  }

  private void ask(Pattern pattern) {
    if (asked.add(pattern)) {
      unplanned.add(pattern);
    }
  }

  private Plan run() {
    Program source = program.source();
    Variants variants = new Variants(program, ordering, paths, modes);
    List<Plan.StoredRule> stored = program.stored().stream().map(variants::plan).toList();
    List<Plan.QueryPlan> queries = program.queries().stream().map(this::query).toList();
    source.predicates().stream()
        .filter(Predicate::onDemand)
        .flatMap(predicate -> Stream.of(ground(predicate), free(predicate)))
        .filter(modes::isCallable)
        .forEach(this::ask);
    Components<Predicate> written = Components.of(source.predicates(), source.rules());
    List<Plan.Clause> traces = new ArrayList<>();
    source.rules().stream()
        .filter(rule -> rule.head().predicate().kind() != Predicate.Kind.AUXILIARY)
        .forEach(
            rule ->
                traces.add(
                    trace(rule, Optional.of(demand(rule, givenToTrace(rule), written, false)))));
    for (int i = 0; i < source.constraints().size(); i++) {
      Constraint constraint = source.constraints().get(i);
      traces.add(
          trace(
              new Rule(
                  new Atom(program.broken().get(i), List.of(), -1),
                  constraint.premises(),
                  constraint.source()),
              Optional.empty()));
    }
    Map<Pattern, Plan.Goal> goals = goals();
    return new Plan(
        program,
        paths.indexes(),
        paths.orders(),
        stored,
        goals,
        queries,
        traces,
        foundations(source, written));
  }

  private Plan.QueryPlan query(Query query) {
    Set<Variable> needed = new HashSet<>();
    Stream.ofNullable(query.answer()).forEach(needed::add);
    query.orderBy().forEach(key -> needed.add(key.value()));
    return new Plan.QueryPlan(
        query,
        ordering.plan(
            query.premises(),
            query.parameters(),
            new Setting(
                Setting.Purpose.ASK,
                Sight.SETTLED,
                Map.of(),
                Optional.of(needed),
                Optional.empty())));
  }

  private Plan.Clause trace(Rule rule, Optional<Demand> demand) {
    return new Plan.Clause(
        rule,
        ordering.plan(
            withConversionsFirst(Rewriter.prepared(rule.premises())),
            givenToTrace(rule),
            new Setting(Setting.Purpose.TRACE, Sight.SETTLED, Map.of(), Optional.empty(), demand)));
  }

  /** A Java body cannot be run backward, so its trace has no use for the conclusion. */
  private static Set<Variable> givenToTrace(Rule rule) {
    return rule.hasBody() ? Set.of() : rule.head().variables();
  }

  /**
   * Converts the conclusion's values first, so that a written premise is the one that fails. A
   * conversion that fails itself blames premise {@code p}, which gives the value, by an origin of
   * {@code -2 - p}.
   */
  private static List<Premise> withConversionsFirst(List<Premise> premises) {
    List<Premise> ordered = new ArrayList<>();
    for (Premise premise : premises) {
      if (premise instanceof Premise.Convert convert && convert.origin() < 0) {
        int source =
            premises.stream()
                .filter(other -> other.variables().contains(convert.narrow()))
                .mapToInt(Premise::origin)
                .filter(origin -> origin >= 0)
                .min()
                .orElse(-1);
        ordered.add(0, convert.rename(variable -> variable, -2 - source));
      } else {
        ordered.add(premise);
      }
    }
    return ordered;
  }

  private Demand demand(
      Rule rule, Set<Variable> given, Components<Predicate> components, boolean awaits) {
    Modes clauses = awaits ? modes : writtenClauses;
    Set<Predicate> recursion =
        Premise.atomsOf(rule.premises())
            .map(Atom::predicate)
            .filter(read -> components.together(read, rule.head().predicate()))
            .collect(Collectors.toSet());
    boolean turns =
        !recursion.isEmpty()
            && components.inOrder().get(components.indexOf(rule.head().predicate())).stream()
                    .flatMap(member -> clauses.clausesOf(member).stream())
                    .filter(
                        clause ->
                            Premise.atomsOf(clause.premises())
                                .anyMatch(
                                    atom ->
                                        components.together(
                                            atom.predicate(), rule.head().predicate())))
                    .count()
                > 1;
    return new Demand(rule, given, recursion, turns, modes, awaits);
  }

  private Map<Pattern, Plan.Goal> goals() {
    Set<Predicate> predicates = new LinkedHashSet<>();
    program.source().predicates().stream().filter(Predicate::onDemand).forEach(predicates::add);
    program.onDemand().forEach(rule -> predicates.add(rule.head().predicate()));
    Components<Predicate> components = Components.of(predicates, program.onDemand());
    Map<Predicate, Integer> levels = levels(components);
    Map<Pattern, Plan.Goal> goals = new LinkedHashMap<>();
    for (Pattern pattern; (pattern = unplanned.poll()) != null; ) {
      List<Plan.Clause> clauses = new ArrayList<>();
      boolean isServed = program.isServedByFreeGoal(pattern);
      if (isServed) {
        ask(free(pattern.predicate()));
      }
      for (Rule rule : isServed ? List.<Rule>of() : modes.clausesOf(pattern.predicate())) {
        Set<Variable> given = pattern.given(rule);
        Set<Variable> needed = rule.head().variables();
        needed.removeAll(given);
        Setting setting =
            new Setting(
                Setting.Purpose.ASK,
                Sight.CURRENT,
                Map.of(),
                Optional.of(needed),
                Optional.of(demand(rule, given, components, true)));
        List<Step> steps = ordering.plan(rule.premises(), given, setting);
        clauses.add(new Plan.Clause(rule, tailCalls.marked(steps, rule, pattern)));
      }

      Optional<Pattern> wider = subsumptions.wider(pattern);
      wider.ifPresent(this::ask);
      goals.put(
          pattern,
          new Plan.Goal(goals.size(), levels.getOrDefault(pattern.predicate(), 0), clauses, wider));
    }
    return goals;
  }

  /**
   * A predicate is a level above whatever it must see complete, and no lower than what it awaits.
   */
  private Map<Predicate, Integer> levels(Components<Predicate> components) {
    Map<Predicate, Integer> levels = new HashMap<>();
    for (List<Predicate> component : components.inOrder()) {
      int level = 0;
      for (Premise premise :
          component.stream()
              .flatMap(member -> modes.clausesOf(member).stream())
              .flatMap(rule -> rule.premises().stream())
              .toList()) {
        for (Atom atom :
            Premise.atomsOf(List.of(premise))
                .filter(read -> read.predicate().onDemand())
                .toList()) {
          Integer below = levels.get(atom.predicate());
          if (below != null) {
            level =
                Math.max(
                    level,
                    below + (premise instanceof Atom && atom.predicate().best() < 0 ? 0 : 1));
          }
        }
      }
      for (Predicate member : component) {
        levels.put(member, level);
      }
    }
    return levels;
  }

  private static Map<Predicate, Plan.Foundation> foundations(
      Program source, Components<Predicate> components) {
    Map<Predicate, Plan.Foundation> foundations = new HashMap<>();
    for (Rule rule : source.rules()) {
      Predicate head = rule.head().predicate();
      if (!foundations.containsKey(head)
          && Premise.atomsOf(rule.premises())
              .anyMatch(atom -> components.together(atom.predicate(), head))) {
        int component = components.indexOf(head);
        List<Predicate> members = components.inOrder().get(component);
        Plan.Foundation foundation =
            new Plan.Foundation(
                component,
                members.stream().noneMatch(member -> member.onDemand() || member.best() >= 0));
        members.forEach(member -> foundations.put(member, foundation));
      }
    }
    return foundations;
  }
}
