package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.generator.Step.Block;
import dev.hornbeam.conformance.generator.Step.Kind;
import dev.hornbeam.conformance.generator.Step.Verb;
import dev.hornbeam.conformance.generator.Step.Write;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes random steps. They draw on one pool of facts, so that most retractions find their fact.
 */
public final class History {
  private final Dice dice;
  private final List<Fact> pool = new ArrayList<>();

  private History(Program program, Dice dice) {
    this.dice = dice;
    for (Predicate predicate : program.predicates()) {
      if (predicate.stated()) {
        boolean concluded =
            program.rules().stream().anyMatch(rule -> rule.head().equals(predicate));
        int size = concluded ? 3 : 2 + 4 * Math.min(predicate.arity(), 3);
        pool.addAll(dice.several(size / 2, size * 3 / 2, () -> dice.fact(predicate)));
      }
    }
  }

  public static List<Step> generate(Program program, Dice dice) {
    return new History(program, dice).steps();
  }

  /**
   * A usual history, and then single facts coming and going. A wrong count of derivations shows
   * only after the same conclusion has lost and regained several.
   */
  public static List<Step> withChurn(Program program, Dice dice) {
    History history = new History(program, dice);
    List<Step> steps = history.steps();
    for (int round = 0; round < 3; round++) {
      steps.add(new Write(Verb.INSERT_ALL, dice.shuffled(history.pool)));
      for (Fact fact : dice.shuffled(history.pool)) {
        steps.add(new Write(Verb.RETRACT, List.of(fact)));
        if (dice.percent(30)) {
          steps.add(history.step(0));
        }
      }
    }
    return steps;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (dice.percent(80)) {
      steps.add(new Write(Verb.INSERT_ALL, load()));
    }
    steps.addAll(dice.several(12, 20, () -> step(0)));
    if (dice.percent(30)) {
      steps.add(new Write(Verb.RETRACT_ALL, pool));
      steps.add(new Write(Verb.INSERT_ALL, load()));
    }
    return steps;
  }

  private List<Fact> load() {
    List<Fact> facts = new ArrayList<>();
    for (Fact fact : dice.shuffled(pool)) {
      if (dice.percent(65) && facts.stream().noneMatch(fact::sharesKeyWith)) {
        facts.add(fact);
      }
    }
    return facts;
  }

  private Step step(int depth) {
    int choice = dice.between(0, depth < 3 ? 99 : 64);
    if (choice < 50) {
      Fact fact = dice.pick(pool);
      Verb adds = fact.predicate().keys() > 0 && dice.percent(70) ? Verb.UPSERT : Verb.INSERT;
      return new Write(dice.percent(50) ? adds : Verb.RETRACT, List.of(fact));
    } else if (choice < 65) {
      return new Write(
          dice.oneOf(Verb.INSERT_ALL, Verb.INSERT_ALL, Verb.RETRACT_ALL),
          dice.several(0, 8, () -> dice.pick(pool)));
    } else if (choice < 75) {
      Step sabotage = new Step.Sabotage(dice.oneOf(0, 0, 1, 2, 3, 6, 12), dice.percent(35));
      return new Block(Kind.TRY, List.of(sabotage, step(depth + 1)));
    }
    List<Step> steps = new ArrayList<>();
    for (int n = dice.between(1, 4); n > 0; n--) {
      Step step = step(depth + 1);
      steps.add(dice.percent(70) ? new Block(Kind.TRY, List.of(step)) : step);
      if (dice.percent(35)) {
        steps.add(
            dice.percent(70) ? new Block(Kind.TRY, List.of(new Step.Read())) : new Step.Read());
      }
    }
    if (dice.percent(25)) {
      steps.add(dice.between(1, steps.size()), new Step.Throw());
    }
    return new Block(choice < 92 ? Kind.TRANSACTION : Kind.WHAT_IF, steps);
  }
}
