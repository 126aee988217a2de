package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the yes-or-no goals that would repeat one search for many values. In {@code After(a, b) :-
 * Link(a, m), After(m, b)}, the recursion only <em>carries</em> {@code b} along, so the goal
 * without it makes the same search once for all of them.
 */
final class Subsumptions {
  private final Modes modes;
  private final Callees callees;

  /** The predicates that negations and aggregates ask about, one goal after another. */
  private final Set<Predicate> inBlocks;

  private record Place(Predicate predicate, int column) {}

  Subsumptions(Lowered program, Modes modes, Callees callees) {
    this.modes = modes;
    this.callees = callees;
    this.inBlocks =
        Stream.concat(
                program.onDemand().stream().map(Rule::premises),
                program.queries().stream().map(Query::premises))
            .flatMap(List::stream)
            .flatMap(premise -> Premise.atomsOf(premise.body()))
            .map(Atom::predicate)
            .collect(Collectors.toSet());
  }

  /** For a ground pattern, the one without the carried arguments. */
  Optional<Pattern> wider(Pattern pattern) {
    Predicate predicate = pattern.predicate();
    if (!inBlocks.contains(predicate)
        || pattern.bound().size() < predicate.columns().size()
        || !callees.recurses(predicate)
        || callees.runsJavaBody(predicate)) {
      return Optional.empty();
    }
    int[] kept =
        IntStream.range(0, predicate.columns().size())
            .filter(column -> !isCarried(new Place(predicate, column), new HashSet<>()))
            .toArray();
    // A closure that joins itself carries both its ends.
    Pattern wider =
        Pattern.of(
            predicate,
            kept.length > 0
                ? IntStream.of(kept)
                : pattern.bound().stream().limit(1).mapToInt(Integer::intValue));
    return Optional.of(wider).filter(other -> !other.equals(pattern) && modes.isCallable(other));
  }

  private boolean isCarried(Place place, Set<Place> assumed) {
    return !assumed.add(place)
        || modes.clausesOf(place.predicate).stream()
            .allMatch(rule -> carries(rule, rule.head().arguments().get(place.column), assumed));
  }

  /** Whether a clause that leads to a recursion has no use for a value but to hand it over. */
  private boolean carries(Rule rule, Expr value, Set<Place> assumed) {
    List<Atom> calls =
        rule.premises().stream()
            .flatMap(premise -> premise instanceof Atom atom ? Stream.of(atom) : Stream.empty())
            .filter(atom -> callees.recurses(atom.predicate()))
            .toList();
    return calls.isEmpty()
        || (Premise.atomsOf(Premises.without(rule.premises(), calls))
                .noneMatch(atom -> atom.arguments().contains(value))
            && calls.stream()
                .anyMatch(
                    call ->
                        call.arguments().contains(value)
                            && isCarried(
                                new Place(call.predicate(), call.arguments().indexOf(value)),
                                assumed)));
  }
}
