package dev.hornbeam.processor.verify.counterexample;

import static java.util.Objects.requireNonNull;

import dev.hornbeam.processor.model.Claim;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.verify.values.Dependencies;
import dev.hornbeam.processor.verify.values.Logic;
import dev.hornbeam.processor.verify.values.Types;
import dev.hornbeam.prover.Formula;
import dev.hornbeam.prover.Model;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches ever larger sets of possible facts for a counterexample, then confirms and shrinks it.
 */
public final class Refuter {
  /**
   * How far one search goes.
   *
   * @param values how many values a domain has besides the constants of the rules
   * @param isOdd whether null, zero, negative numbers, NaN and the like are tried too
   * @param percent its share of the steps; building a circuit takes fewer but slower ones
   */
  public record Bound(int values, boolean isOdd, int percent) {}

  /** Plain values come first, so that a counterexample shows null only if it needs it. */
  public static final List<Bound> SMALL =
      List.of(new Bound(1, false, 3), new Bound(2, false, 6), new Bound(1, true, 3));

  public static final List<Bound> LARGE =
      List.of(
          new Bound(1, false, 20),
          new Bound(2, false, 20),
          new Bound(3, false, 20),
          new Bound(2, true, 20),
          new Bound(5, false, 10));

  private static final int MOST_FACTS = 20_000;
  private static final int MOST_CANDIDATES = 4;
  private static final int SOLVER_STEPS_PER_STEP = 10;
  private static final int MOST_ROUNDS = 100;
  private static final long STEPS_TO_CONFIRM = 500_000;
  private static final int MOST_FACTS_FOR_SUBSETS = 10;

  private final Dependencies dependencies;
  private final Types types;
  private final long steps;
  private final IdentityHashMap<List<Premise>, List<Step>> plans = new IdentityHashMap<>();

  public Refuter(Dependencies dependencies, Types types, long steps) {
    this.steps = steps;
    this.dependencies = dependencies;
    this.types = types;
  }

  public Optional<Counterexample> refute(Claim claim, List<Bound> bounds) {
    Dependencies.Slice whole = dependencies.withAllConstraints(claim.breaches());
    // A constraint that asks for facts has to be met, however unrelated it is.
    boolean allowsEmpty =
        evaluate(List.of(), dependencies.withAllConstraints(List.of())).isPresent();
    Dependencies.Slice slice =
        allowsEmpty ? dependencies.around(claim.breaches(), List.of()) : whole;
    Domains domains = new Domains(dependencies, types, slice, claim.breaches());
    Function<List<Fact>, Optional<Counterexample>> confirm = facts -> confirm(facts, claim, whole);
    return bounds.stream()
        .flatMap(bound -> search(claim, slice, domains, bound, confirm).stream())
        .findFirst();
  }

  private Optional<Counterexample> search(
      Claim claim,
      Dependencies.Slice slice,
      Domains domains,
      Bound bound,
      Function<List<Fact>, Optional<Counterexample>> confirm) {
    long share = steps * bound.percent() / 100;
    Circuit circuit = new Circuit(share);
    Evaluation evaluation = new Evaluation(dependencies, types, slice, circuit, plans);
    try {
      Map<Fact, Formula> inputs = possibleFacts(slice, domains, new Samples(types, bound), circuit);
      inputs.forEach(evaluation::state);
      evaluation.run(bound.values() + 3, false);
      Formula broken =
          evaluation.any(
              claim.breaches().stream().flatMap(b -> evaluation.matches(b).stream()).toList());
      for (int candidate = 0; candidate < MOST_CANDIDATES; candidate++) {
        Optional<Model> model = circuit.solve(broken, SOLVER_STEPS_PER_STEP * share);
        if (model.isEmpty()) {
          break;
        }
        List<Fact> facts =
            inputs.keySet().stream()
                .filter(f -> model.get().satisfies(requireNonNull(inputs.get(f))))
                .toList();
        Optional<Counterexample> confirmed = confirm.apply(facts);
        if (confirmed.isPresent()) {
          return Optional.of(shrink(confirmed.get(), confirm));
        }
        circuit.forbid(circuit.and(facts.stream().map(inputs::get).toList()));
      }
      return Optional.empty();
    } catch (Circuit.TooLargeException e) {
      return Optional.empty();
    }
  }

  private Map<Fact, Formula> possibleFacts(
      Dependencies.Slice slice, Domains domains, Samples samples, Circuit circuit) {
    Map<Fact, Formula> inputs = new LinkedHashMap<>();
    for (Predicate predicate :
        slice.predicates().stream().sorted(Comparator.comparing(Predicate::name)).toList()) {
      if (predicate.isStated()) {
        List<List<@Nullable Object>> columns = new ArrayList<>();
        for (Predicate.Column column : predicate.columns()) {
          columns.add(samples.of(column.type(), domains.of(predicate, columns.size())));
        }
        int self = columns.size() - 1;
        if (predicate.hasSelf() && domains.of(predicate, self).isTested) {
          columns.get(self).remove(null);
        } else if (predicate.hasSelf()) {
          columns.set(self, Collections.singletonList(null)); // Nothing asks which object it is.
        }
        Map<Object, Formula> taken = new HashMap<>();
        for (List<@Nullable Object> row : Samples.rows(columns, MOST_FACTS)) {
          Formula input = circuit.input();
          inputs.put(new Fact(predicate, row), input);
          Object object = predicate.hasSelf() ? row.get(self) : null;
          if (object != null) {
            // An object has one reading.
            Formula other = taken.getOrDefault(object, Logic.FALSE);
            circuit.forbid(circuit.and(other, input));
            taken.put(object, circuit.or(List.of(other, input)));
          }
        }
      }
    }
    Readings.addPossible(inputs, domains, samples, types, circuit);
    return inputs;
  }

  /** Runs the whole program on the facts, and gives nothing unless it is known to accept them. */
  private Optional<Evaluation> evaluate(List<Fact> facts, Dependencies.Slice slice) {
    Circuit circuit = new Circuit(STEPS_TO_CONFIRM);
    Evaluation evaluation = new Evaluation(dependencies, types, slice, circuit, plans);
    facts.forEach(fact -> evaluation.state(fact, Logic.TRUE));
    try {
      evaluation.run(MOST_ROUNDS, true);
    } catch (Circuit.TooLargeException e) {
      return Optional.empty();
    }
    return circuit.isContradicted() ? Optional.empty() : Optional.of(evaluation);
  }

  private Optional<Counterexample> confirm(
      List<Fact> facts, Claim claim, Dependencies.Slice whole) {
    return evaluate(facts, whole).stream()
        .flatMap(
            evaluation ->
                claim.breaches().stream()
                    .flatMap(
                        breach ->
                            evaluation.matches(breach).stream()
                                .map(match -> new Counterexample(facts, breach, match))))
        .findFirst();
  }

  private static Counterexample shrink(
      Counterexample found, Function<List<Fact>, Optional<Counterexample>> confirm) {
    Counterexample smallest = found;
    for (int before = Integer.MAX_VALUE; smallest.stated().size() < before; ) {
      before = smallest.stated().size();
      for (int i = before - 1; i >= 0; i--) {
        List<Fact> fewer = new ArrayList<>(smallest.stated());
        fewer.remove(i);
        smallest = confirm.apply(fewer).orElse(smallest);
      }
    }
    // With negation, two facts may be needless together though neither is alone.
    List<Fact> facts = smallest.stated();
    return IntStream.range(0, facts.size() <= MOST_FACTS_FOR_SUBSETS ? (1 << facts.size()) - 1 : 0)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .flatMap(
            subset ->
                confirm
                    .apply(
                        BitSet.valueOf(new long[] {subset}).stream().mapToObj(facts::get).toList())
                    .stream())
        .findFirst()
        .orElse(smallest);
  }
}
