package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the stored predicates into strata, and chooses what each one's rows are grouped by. */
final class Strata {
  private final MutableProgram mutable;
  private final Map<Predicate, List<Rule>> clauses;
  private final Map<Predicate, Set<Predicate>> reads = new HashMap<>();

  /** By predicate and column, in how many places rules join on it. */
  private final Map<Predicate, int[]> joins = new HashMap<>();

  private Strata(MutableProgram mutable) {
    this.mutable = mutable;
    this.clauses =
        mutable.rules.stream().collect(Collectors.groupingBy(rule -> rule.head().predicate()));
    for (Rule rule : mutable.rules) {
      Premise.atomsOf(rule.premises())
          .forEach(atom -> readsOf(rule.head().predicate()).add(atom.predicate()));
      countJoins(Premise.atomsOf(rule.premises()).toList());
    }
    mutable.aggregations.forEach(
        aggregation -> readsOf(aggregation.result()).add(aggregation.bag()));
    mutable.slottings.forEach(slotting -> readsOf(slotting.numbered()).add(slotting.rows()));
    mutable.selections.forEach(selection -> readsOf(selection.kept()).add(selection.candidates()));
  }

  /** The relations in an order in which each comes after those of lower strata. */
  static Map<Predicate, Relation> of(MutableProgram mutable, Map<Predicate, Predicate> stated) {
    Strata strata = new Strata(mutable);
    // One entry, encoded once, is looked up among both the stated facts and all that hold.
    stated.forEach(
        (fact, own) -> mutable.keys.put(own, strata.keyOf(fact, Relation.Upkeep.COUNTED)));
    return strata.relations();
  }

  private Set<Predicate> readsOf(Predicate predicate) {
    return reads.computeIfAbsent(predicate, absent -> new LinkedHashSet<>());
  }

  private void countJoins(List<Atom> atoms) {
    Map<Variable, Integer> uses = Premises.uses(atoms);
    for (Atom atom : atoms) {
      int[] counts =
          joins.computeIfAbsent(atom.predicate(), predicate -> new int[predicate.columns().size()]);
      for (int column = 0; column < counts.length; column++) {
        counts[column] +=
            atom.arguments().get(column) instanceof Variable variable
                    && uses.getOrDefault(variable, 0) > 1
                ? 1
                : 0;
      }
    }
  }

  private Map<Predicate, Relation> relations() {
    Set<Predicate> results =
        Stream.concat(
                mutable.aggregations.stream().map(Lowered.Aggregation::result),
                mutable.slottings.stream().map(Lowered.Slotting::numbered))
            .collect(Collectors.toSet());
    Set<Predicate> bags =
        mutable.aggregations.stream().map(Lowered.Aggregation::bag).collect(Collectors.toSet());
    Map<Predicate, Relation> relations = new LinkedHashMap<>();
    int strata = 0;
    for (List<Predicate> component :
        new Components<>(mutable.predicates, this::readsOf).inOrder()) {
      Predicate first = component.get(0);
      if (first.onDemand()) {
        continue;
      }
      boolean recursive = component.size() > 1 || readsOf(first).contains(first);
      boolean derived = recursive || clauses.containsKey(first) || bags.contains(first);
      int stratum = derived || results.contains(first) ? strata++ : -1;
      Relation.Upkeep upkeep =
          recursive
              ? Relation.Upkeep.RANKED
              : derived ? Relation.Upkeep.COUNTED : Relation.Upkeep.STATED;
      for (Predicate predicate : component) {
        relations.put(
            predicate,
            new Relation(relations.size(), predicate, upkeep, stratum, keyOf(predicate, upkeep)));
      }
    }
    return relations;
  }

  private List<Integer> keyOf(Predicate predicate, Relation.Upkeep upkeep) {
    List<Integer> required = mutable.keys.get(predicate);
    if (required != null || !predicate.key().isEmpty() || predicate.columns().size() < 2) {
      return required != null ? required : predicate.key();
    }
    int[] counts = joins.getOrDefault(predicate, new int[predicate.columns().size()]);
    Comparator<Integer> preference =
        Comparator.<Integer, Boolean>comparing(
                column -> !Relation.hasFewValues(predicate.columns().get(column).type()))
            .thenComparing(
                column ->
                    upkeep == Relation.Upkeep.STATED
                        ? counts[column]
                        : isCarried(predicate, column) ? 1 : 0)
            .thenComparing(column -> -column);
    return List.of(IntStream.range(0, counts.length).boxed().max(preference).orElseThrow());
  }

  /**
   * Whether recursion leaves a column as it is, so that each of its values can be derived apart.
   */
  private boolean isCarried(Predicate predicate, int column) {
    return clauses.getOrDefault(predicate, List.of()).stream()
        .allMatch(
            rule ->
                Premise.atomsOf(rule.premises())
                    .filter(atom -> atom.predicate().equals(predicate))
                    .allMatch(
                        atom ->
                            atom.arguments()
                                .get(column)
                                .equals(rule.head().arguments().get(column))));
  }
}
