package dev.hornbeam.runtime.internal.explain;

import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the derivations of facts by a clause. A Java body cannot be run backward, so finding one
 * fact's takes a search of all the clause's matches. A clause that is searched again and again is
 * surveyed: its matches are listed once, by conclusion.
 */
final class Derivations {
  /** About what a fact in a derivation takes. */
  private static final int BYTES_PER_FACT = 512;

  private static final int SEARCHES_BEFORE_SURVEY = 8;

  private final Tracer tracer;

  private final Map<Clause, Integer> searches = new HashMap<>();
  private final Map<Clause, Map<Layout.Key, List<List<Move>>>> surveys = new HashMap<>();

  /** How many more facts the surveys may hold. */
  private long room = Runtime.getRuntime().maxMemory() / 4 / BYTES_PER_FACT;

  Derivations(Tracer tracer) {
    this.tracer = tracer;
  }

  /** Offers a fact's derivations in turn, until one is said to be enough. */
  void find(Clause clause, Fact fact, Predicate<Derivation> isEnough) {
    // In a recursion without ranks, even the first search goes through all the matches.
    PredicateInfo predicate = fact.predicate();
    int patience =
        predicate.isRecursiveWith(predicate) && !predicate.isRanked()
            ? 0
            : tracer.store.tuning.size(SEARCHES_BEFORE_SURVEY, 0);
    if (clause.hasBody && searches.merge(clause, 1, Integer::sum) == patience + 1) {
      survey(clause);
    }
    Map<Layout.Key, List<List<Move>>> survey = surveys.get(clause);
    if (survey == null) {
      tracer.run(clause, fact, moves -> isEnough.test(Derivation.of(clause, moves)));
      return;
    }
    for (List<Move> moves : survey.getOrDefault(tracer.identify(fact), List.of())) {
      if (isEnough.test(Derivation.of(clause, moves))) {
        return;
      }
    }
  }

  private static long factsIn(List<Move> moves) {
    long facts = 0;
    for (Move move : moves) {
      if (move instanceof Move.Use) {
        facts++;
      } else if (move instanceof Move.Attempt attempt) {
        for (Set<Fact> group : attempt.inside().values()) {
          facts += group.size();
        }
      }
    }
    return facts;
  }

  private void survey(Clause clause) {
    Map<Layout.Key, List<List<Move>>> survey = new HashMap<>();
    long before = room;
    try {
      tracer.run(
          clause,
          null,
          moves -> {
            survey
                .computeIfAbsent(tracer.concluded(), key -> new ArrayList<>(1))
                .add(List.copyOf(moves));
            room -= Math.max(1, factsIn(moves));
            return room < 0;
          });
    } catch (HornbeamException inAnyMatch) {
      // A search may well end before it comes to that match.
      tracer.forget();
      room = -1;
    }
    if (room < 0) {
      room = before;
    } else {
      surveys.put(clause, survey);
    }
  }
}
