package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.generator.Law;
import java.util.EnumMap;
import java.util.Map;

/** Counts what the runs came upon, to show that their checks had something to check. */
final class Tally {
  enum Event {
    COMMIT,
    DERIVED_FACT_ADDED,
    DERIVED_FACT_REMOVED,
    RECURSIVE_FACT_REMOVED,
    BEST_VALUE_REMOVED,
    READ_IN_TRANSACTION,
    APPLICATION_THREW,
    RULE_THREW,
    INTERRUPTED,
    LIMIT_PASSED,
    SECOND_FACT_FOR_KEY,
    COMMIT_REFUSED,
    CHANGE_HEARD,
    QUERY_ANSWERED,
    ANSWERS_ORDERED,
    STORED_PROOF,
    ON_DEMAND_PROOF,
    FORK_BETWEEN_STEPS,
    FORK_IN_TRANSACTION,
    FORK_IN_WHAT_IF,
    FORK_BY_OTHER_THREAD,
    FORK_OF_FORK,
    WENT_ON_WITH_FORK,
    KEPT_ENGINE_DIFFERED,
    READ_BESIDE_TRANSACTION,
    READ_BESIDE_WHAT_IF,
    READ_BESIDE_JAVA_CODE,
    WHY_NOT,
    REFRESH_CHANGED_CONCLUSIONS,
    READING_BEHIND_OBJECT,
    READING_DROPPED,
    COPY_READ,
    UNKNOWN_ARGUMENT_READ,
    KEPT_READINGS_DIFFERED,
    READ_BESIDE_NEW_READINGS,
    JAVA_READ_LIVE_OBJECTS;

    boolean needsObjects() {
      return compareTo(WHY_NOT) > 0;
    }
  }

  private final Map<Event, Long> counts = new EnumMap<>(Event.class);
  private final Map<Law.Kind, Long> laws = new EnumMap<>(Law.Kind.class);
  private int abandoned;

  void add(Event event) {
    counts.merge(event, 1L, Long::sum);
  }

  long of(Event event) {
    return counts.getOrDefault(event, 0L);
  }

  /** Notes that a law was checked in a state where all its predicates had facts. */
  void add(Law.Kind law) {
    laws.merge(law, 1L, Long::sum);
  }

  long of(Law.Kind law) {
    return laws.getOrDefault(law, 0L);
  }

  /** Notes a run that ended early because it outgrew the oracle. */
  void abandon() {
    abandoned++;
  }

  int abandoned() {
    return abandoned;
  }

  @Override
  public String toString() {
    return counts + ", laws: " + laws + ", runs abandoned: " + abandoned;
  }
}
