package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Monotonicity;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rewrites {@code @Min} and {@code @Max}. Without recursion, the best value is an aggregate of what
 * the rules conclude. A recursive component runs on hidden copies, which also hold the values that
 * were best for a while, and users' predicates are then worked out from the final ones.
 *
 * <pre>
 * Dist(y, d + w) :- Dist(x, d), Road(x, y, w)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * DistCandidate(y, d + w) :- DistSoFar(x, d), Road(x, y, w)
 * DistSoFar = improving DistCandidate
 * Dist = min of DistSoFar
 * </pre>
 */
final class BestValues {
  private final MutableProgram mutable;
  private final Map<Predicate, List<Rule>> clauses;
  private final List<Rule> rewritten = new ArrayList<>();

  private BestValues(MutableProgram mutable) {
    this.mutable = mutable;
    this.clauses =
        mutable.rules.stream().collect(Collectors.groupingBy(rule -> rule.head().predicate()));
  }

  static void apply(MutableProgram mutable) {
    BestValues pass = new BestValues(mutable);
    Components.of(List.copyOf(mutable.predicates), mutable.rules).inOrder().forEach(pass::rewrite);
    mutable.rules = pass.rewritten;
  }

  private void rewrite(List<Predicate> component) {
    List<Rule> rules =
        component.stream()
            .flatMap(member -> clauses.getOrDefault(member, List.of()).stream())
            .toList();
    Predicate first = component.get(0);
    if (component.stream().allMatch(member -> member.best() < 0)) {
      rewritten.addAll(rules);
    } else if (rules.stream()
        .flatMap(rule -> Premise.atomsOf(rule.premises()))
        .anyMatch(atom -> component.contains(atom.predicate()))) {
      hide(component, rules);
    } else if (first.onDemand()) {
      rewritten.addAll(rules);
    } else {
      Predicate bag = grouped(first, "Candidate");
      rules.forEach(
          rule ->
              rewritten.add(new Rule(renamed(rule.head(), bag), rule.premises(), rule.source())));
      reduce(bag, first);
    }
  }

  private void hide(List<Predicate> component, List<Rule> rules) {
    Map<Predicate, Predicate> read = new HashMap<>();
    Map<Predicate, Predicate> concluded = new HashMap<>();
    boolean monotone = Monotonicity.holds(component, rules);
    for (Predicate member : component) {
      boolean selects = member.best() >= 0 && !member.onDemand();
      Predicate hidden =
          selects
              ? grouped(member, "SoFar")
              : mutable.auxiliary(
                  member + "SoFar",
                  member.onDemand(),
                  member.onDemand() ? member.columns() : MutableProgram.plainColumns(member));
      Predicate candidates = selects ? grouped(member, "Candidate") : hidden;
      read.put(member, hidden);
      concluded.put(member, candidates);
      if (selects) {
        mutable.selections.add(new Lowered.Selection(candidates, hidden, member, monotone));
        reduce(hidden, member);
      } else if (member.best() >= 0) {
        rewritten.add(MutableProgram.copy(hidden, member));
      }
    }
    for (Rule rule : rules) {
      List<Premise> premises =
          rule.premises().stream()
              .map(
                  premise ->
                      premise instanceof Atom atom
                          ? renamed(atom, read.getOrDefault(atom.predicate(), atom.predicate()))
                          : premise)
              .toList();
      rewritten.add(
          new Rule(
              renamed(rule.head(), Objects.requireNonNull(concluded.get(rule.head().predicate()))),
              premises,
              rule.source()));
      if (rule.head().predicate().best() < 0) {
        rewritten.add(rule);
      }
    }
  }

  private void reduce(Predicate bag, Predicate best) {
    // An aggregate is grouped by all its other columns, and a keyed predicate by its key.
    Predicate result = best.key().isEmpty() ? best : grouped(best, "Best");
    if (!result.equals(best)) {
      rewritten.add(MutableProgram.copy(result, best));
    }
    mutable.keys.put(result, others(best));
    Reduction function = best.direction() < 0 ? Reduction.MIN : Reduction.MAX;
    mutable.aggregations.add(
        new Lowered.Aggregation(
            bag, result, function, best.best(), false, MutableProgram.sourceOf(best)));
  }

  private Predicate grouped(Predicate best, String suffix) {
    Predicate predicate =
        mutable.auxiliary(best + suffix, false, MutableProgram.plainColumns(best));
    mutable.keys.put(predicate, others(best));
    return predicate;
  }

  private static List<Integer> others(Predicate best) {
    return IntStream.range(0, best.columns().size())
        .filter(column -> column != best.best())
        .boxed()
        .toList();
  }

  private static Atom renamed(Atom atom, Predicate predicate) {
    return new Atom(predicate, atom.arguments(), atom.origin());
  }
}
