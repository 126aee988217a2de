package dev.hornbeam.processor.verify.counterexample;

import static java.util.Objects.requireNonNull;

import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.verify.values.Calculator;
import dev.hornbeam.processor.verify.values.Datum;
import dev.hornbeam.processor.verify.values.Dependencies;
import dev.hornbeam.processor.verify.values.Logic;
import dev.hornbeam.processor.verify.values.NoValueException;
import dev.hornbeam.processor.verify.values.Types;
import dev.hornbeam.prover.Formula;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What follows from stated facts, by applying the rules of each component until nothing changes.
 * The circuit is told to forbid every condition on which the engine would refuse the facts, or on
 * which the outcome is not known.
 */
final class Evaluation {
  private final Dependencies dependencies;
  private final Dependencies.Slice slice;
  private final Circuit circuit;
  private final Matcher matcher;
  private final IdentityHashMap<List<Premise>, List<MatchStep>> plans;
  private final Map<Predicate, Map<Fact, Entry>> stated = new HashMap<>();
  private final Map<Predicate, Map<Fact, Entry>> tables = new HashMap<>();

  /** The values that each property of an object may have; see {@link Readings}. */
  private final Map<Calculator.Place, List<Entry>> properties = new HashMap<>();

  /**
   * @param slice the part whose outcome has to be known
   * @param plans a cache, by the identity of a rule's premises
   */
  Evaluation(
      Dependencies dependencies,
      Types types,
      Dependencies.Slice slice,
      Circuit circuit,
      IdentityHashMap<List<Premise>, List<MatchStep>> plans) {
    this.dependencies = dependencies;
    this.slice = slice;
    this.circuit = circuit;
    this.plans = plans;
    this.matcher =
        new Matcher(
            circuit,
            types,
            predicate -> table(predicate).values(),
            property -> properties.getOrDefault(property, List.of()));
  }

  void state(Fact fact, Formula condition) {
    if (fact.predicate().kind() == Predicate.Kind.AUXILIARY
        && fact.values().get(0) instanceof Datum.Opaque object) {
      properties
          .computeIfAbsent(
              new Calculator.Place(object, fact.predicate()), unused -> new ArrayList<>())
          .add(new Entry(fact, condition, null, null));
      return;
    }
    stated
        .computeIfAbsent(fact.predicate(), unused -> new LinkedHashMap<>())
        .put(fact, new Entry(fact, condition, null, null));
  }

  private Map<Fact, Entry> table(Predicate predicate) {
    return tables.getOrDefault(predicate, Map.of());
  }

  /**
   * @param rounds how often a recursion is unrolled; facts that need more are forbidden
   * @param everything whether stored rules outside the slice run too, to see that they do not throw
   */
  void run(int rounds, boolean everything) {
    tables.putAll(stated);
    for (List<Predicate> component : dependencies.components().inOrder()) {
      Predicate first = component.get(0);
      if (slice.predicates().contains(first) || (everything && !first.onDemand())) {
        evaluate(component, rounds);
        component.forEach(this::checkKey);
      }
    }
    slice.constraints().forEach(constraint -> circuit.forbid(any(matches(constraint))));
  }

  List<Match> matches(Constraint constraint) {
    return matches(constraint.premises(), Set.of(), true);
  }

  Formula any(List<Match> matches) {
    return circuit.or(matches.stream().map(match -> circuit.and(match.conditions)).toList());
  }

  private List<Match> matches(
      List<Premise> premises, Set<Expr.Variable> results, boolean mustKnow) {
    List<MatchStep> plan =
        plans.computeIfAbsent(premises, unused -> MatchStep.plan(premises, Set.of(), results));
    List<Match> clean = new ArrayList<>();
    for (Match match : matcher.matches(plan, new Match())) {
      if (match.trouble == null) {
        clean.add(match);
      } else if (mustKnow || match.trouble == NoValueException.Reason.THROWS) {
        circuit.forbid(circuit.and(match.conditions));
      }
    }
    return clean;
  }

  private void evaluate(List<Predicate> component, int rounds) {
    boolean isRecursive = dependencies.isRecursive(component.get(0));
    Formula changed = Logic.TRUE;
    for (int round = 0;
        round < (isRecursive ? rounds : 1) && !changed.equals(Logic.FALSE);
        round++) {
      List<Formula> changes = new ArrayList<>();
      for (Predicate predicate : component) {
        Map<Fact, Entry> next = apply(predicate, table(predicate));
        changes.add(isRecursive ? adds(next, table(predicate)) : Logic.FALSE);
        tables.put(predicate, next);
      }
      changed = circuit.or(changes);
    }
    circuit.forbid(changed);
    if (dependencies.isImproving(component.get(0))
        && slice.predicates().contains(component.get(0))) {
      // A fact that rests on a superseded value depends on the order in which the engine works.
      for (Predicate predicate : component) {
        circuit.forbid(
            adds(table(predicate), apply(predicate, stated.getOrDefault(predicate, Map.of()))));
      }
    }
  }

  /** That the first table has a fact which the second lacks. */
  private Formula adds(Map<Fact, Entry> table, Map<Fact, Entry> to) {
    List<Formula> added = new ArrayList<>();
    for (Entry entry : table.values()) {
      Entry old = to.get(entry.fact());
      if (old == null) {
        added.add(entry.condition());
      } else if (!old.condition().equals(entry.condition())) {
        added.add(circuit.and(entry.condition(), Logic.not(old.condition())));
      }
    }
    return circuit.or(added);
  }

  /** Some facts of a predicate together with all that its rules conclude now. */
  private Map<Fact, Entry> apply(Predicate predicate, Map<Fact, Entry> kept) {
    Map<Fact, Entry> next = new LinkedHashMap<>(kept);
    Map<Fact, List<Formula>> reasons = new HashMap<>();
    kept.forEach((fact, entry) -> reasons.put(fact, new ArrayList<>(List.of(entry.condition()))));
    circuit.spend(1L + kept.size());
    for (Rule rule : dependencies.rulesOf(predicate)) {
      for (Match match :
          matches(
              rule.premises(), rule.head().variables(), slice.predicates().contains(predicate))) {
        List<@Nullable Object> values = new ArrayList<>();
        rule.head().arguments().forEach(argument -> values.add(matcher.value(argument, match)));
        circuit.spend(sizeOf(values));
        Fact fact = new Fact(predicate, values);
        next.putIfAbsent(fact, new Entry(fact, Logic.TRUE, rule, match));
        reasons
            .computeIfAbsent(fact, unused -> new ArrayList<>())
            .add(circuit.and(match.conditions));
      }
    }
    next.replaceAll((fact, entry) -> entry.when(circuit.or(requireNonNull(reasons.get(fact)))));
    if (predicate.best() >= 0) {
      groups(next, column -> column != predicate.best()).forEach(group -> keepBest(group, next));
    }
    next.values().removeIf(entry -> entry.condition().equals(Logic.FALSE));
    return next;
  }

  /** Rules may build ever larger values, so those are paid for by size. */
  private static long sizeOf(@Nullable Object value) {
    if (value instanceof Datum.Compound record) {
      return 4 * sizeOf(record.parts());
    } else if (value instanceof Collection<?> items) {
      return 1 + items.stream().mapToLong(Evaluation::sizeOf).sum();
    }
    return value instanceof String text ? text.length() / 8 : 0;
  }

  private static Collection<List<Entry>> groups(Map<Fact, Entry> table, IntPredicate columns) {
    return table.values().stream()
        .collect(
            Collectors.groupingBy(
                e -> e.fact().project(columns), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void keepBest(List<Entry> group, Map<Fact, Entry> table) {
    Predicate predicate = group.get(0).fact().predicate();
    int best = predicate.best();
    int sign = predicate.columns().get(best).role() == Predicate.Role.MIN ? -1 : 1;
    for (Entry entry : group) {
      List<Formula> better = new ArrayList<>();
      for (Entry rival : group) {
        circuit.spend(1);
        try {
          if (Integer.signum(
                  Calculator.rank(rival.fact().values().get(best), entry.fact().values().get(best)))
              == sign) {
            better.add(rival.condition());
          }
        } catch (NoValueException e) {
          circuit.forbid(circuit.and(entry.condition(), rival.condition()));
        }
      }
      table.put(
          entry.fact(), entry.when(circuit.and(entry.condition(), Logic.not(circuit.or(better)))));
    }
  }

  private void checkKey(Predicate predicate) {
    List<Integer> key = predicate.key();
    if (!key.isEmpty()) {
      for (List<Entry> group : groups(table(predicate), key::contains)) {
        Formula taken = Logic.FALSE;
        for (Entry entry : group) {
          circuit.forbid(circuit.and(taken, entry.condition()));
          taken = circuit.or(List.of(taken, entry.condition()));
        }
      }
    }
  }
}
