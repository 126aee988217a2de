package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a plan is for.
 *
 * @param sights what the atoms and negations of a variant see; all others see {@code sight}
 * @param needed the variables that the plan's user reads, if the matches themselves do not count
 * @param demand in an on-demand clause, what may be passed to recursive goals
 * @param surroundings what lies around the negation or aggregate that is being planned
 */
record Setting(
    Purpose purpose,
    Sight sight,
    Map<Premise, Sight> sights,
    Optional<Set<Variable>> needed,
    Optional<Demand> demand,
    Surroundings surroundings) {

  /** The setting of a whole clause. */
  Setting(
      Purpose purpose,
      Sight sight,
      Map<Premise, Sight> sights,
      Optional<Set<Variable>> needed,
      Optional<Demand> demand) {
    this(purpose, sight, sights, needed, demand, Surroundings.NONE);
  }

  enum Purpose {
    /** Runs often and to its end. */
    MATCH,
    /** The same, for a query or an on-demand clause, which can ask how large a goal is. */
    ASK,
    /**
     * The same, for a block's context: a test whose arithmetic fails is left to the rule that has
     * it too. A failing call is not, since one that fails only once would leave a wrong count
     * behind.
     */
    CONTEXT,
    /** Follows a clause for an explanation. */
    TRACE,
    /** Decides whether a failure is guarded. */
    CONFIRM
  }

  boolean isRare() {
    return purpose == Purpose.TRACE || purpose == Purpose.CONFIRM;
  }

  Sight sightOf(Premise premise) {
    return sights.getOrDefault(premise, sight);
  }

  /** The setting inside a block: no goal is awaited there, and no change is followed. */
  Setting inside(Optional<Set<Variable>> needed, Surroundings surroundings) {
    return new Setting(
        purpose,
        sight,
        sights,
        purpose == Purpose.TRACE ? Optional.empty() : needed,
        Optional.empty(),
        surroundings);
  }

  Setting confirming() {
    return new Setting(Purpose.CONFIRM, sight, sights, Optional.empty(), demand);
  }
}
