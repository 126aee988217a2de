package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.List;
import java.util.Optional;

/**
 * What the premises of a negation or an aggregate must know of the clause around it, when one of
 * their expressions throws.
 *
 * @param block the negation or aggregate, unless these are the surroundings of a clause
 * @param guards the premises outside that have yet to run, and that protect the expression as those
 *     inside do
 * @param lenient what a failing test must do to let the clause's match through: pass, or under a
 *     negation reject. Inside an aggregate nothing can be said, so it throws.
 */
record Surroundings(Optional<Premise> block, List<Premise> guards, Step.OnFailure lenient) {
  /** Those of a clause's own premises. */
  static final Surroundings NONE =
      new Surroundings(Optional.empty(), List.of(), Step.OnFailure.PASS);

  /** The surroundings of a block's body, given the premises that run after the block. */
  Surroundings enter(Premise block, List<Premise> later) {
    // A goal cannot be awaited from inside a block, and the block's result is not known there.
    List<Premise> usable =
        Premises.joined(later, guards).stream()
            .filter(other -> !Premises.callsOnDemand(List.of(other)))
            .filter(
                other ->
                    !(block instanceof Aggregate own && other.variables().contains(own.result())))
            .toList();
    if (block instanceof Aggregate || lenient == Step.OnFailure.THROW) {
      return new Surroundings(Optional.of(block), usable, Step.OnFailure.THROW);
    }
    return new Surroundings(
        Optional.of(block),
        usable,
        lenient == Step.OnFailure.PASS ? Step.OnFailure.REJECT : Step.OnFailure.PASS);
  }
}
