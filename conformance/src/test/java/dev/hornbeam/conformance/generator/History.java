package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.generator.Step.Block;
import dev.hornbeam.conformance.generator.Step.Kind;
import dev.hornbeam.conformance.generator.Step.Verb;
import dev.hornbeam.conformance.generator.Step.Write;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Heap;
import dev.hornbeam.conformance.oracle.Mentions;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Property;
import dev.hornbeam.conformance.oracle.Slot;
import dev.hornbeam.conformance.oracle.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Writes random steps. They draw on one pool of facts, so that most retractions find their fact.
 */
public final class History {
  private final Dice dice;
  private final List<Fact> pool = new ArrayList<>();

  private final List<Predicate> stated;

  /** The properties that setters change; those that the rules read are in it several times. */
  private final List<Property> settable = new ArrayList<>();

  private History(Program program, Dice dice) {
    this.dice = dice;
    this.stated = program.predicates().stream().filter(Predicate::stated).toList();
    Mentions mentions = new Mentions(program);
    if (mentions.hasObjects()) {
      settable.addAll(List.of(Property.values()));
      Collections.nCopies(10, mentions.read()).forEach(settable::addAll);
      Collections.nCopies(3, Property.CITY).forEach(settable::add);
    }
    for (Predicate predicate : program.predicates()) {
      if (predicate.isClass()) {
        pool.addAll(objectsOf(predicate));
      } else if (predicate.stated()) {
        boolean concluded =
            program.rules().stream().anyMatch(rule -> rule.head().equals(predicate));
        int size = concluded ? 3 : 2 + 4 * Math.min(predicate.arity(), 3);
        pool.addAll(dice.several(size / 2, size * 3 / 2, () -> dice.fact(predicate)));
      }
    }
  }

  /** The objects that are facts of a class or an interface when they are stated. */
  static List<Fact> objectsOf(Predicate type) {
    return type.self().samples().stream().filter(Objects::nonNull).map(Fact::ofObject).toList();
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
      steps.addAll(history.insertion(dice.shuffled(history.pool)));
      List<Fact> gone = new ArrayList<>();
      for (Fact fact : dice.shuffled(history.pool)) {
        Step retraction = new Write(Verb.RETRACT, List.of(fact));
        if (!gone.isEmpty() && dice.percent(40)) {
          // One step that both takes and gives.
          Step insertion = new Write(Verb.INSERT, List.of(dice.pick(gone)));
          steps.add(new Block(Kind.TRANSACTION, List.of(retraction, insertion)));
        } else {
          steps.add(retraction);
        }
        gone.add(fact);
        if (dice.percent(30)) {
          steps.add(history.step(0));
        }
      }
    }
    return steps;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (!settable.isEmpty()) {
      dice.heap()
          .instances()
          .forEach(
              (slot, reading) ->
                  reading
                      .values()
                      .forEach(
                          (property, value) -> {
                            if (Heap.accepts(slot, property, value)
                                && Collections.frequency(settable, property) > 1) {
                              steps.add(new Step.Assign(slot, property, value));
                            }
                          }));
    }
    if (dice.percent(80)) {
      steps.addAll(insertion(load()));
    }
    steps.addAll(dice.several(12, settable.isEmpty() ? 20 : 50, () -> step(0)));
    if (dice.percent(30)) {
      steps.add(new Write(Verb.RETRACT_ALL, pool));
      steps.addAll(insertion(load()));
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

  /** Facts with objects go in one at a time, as a call that meets two copies is left out. */
  private List<Step> insertion(List<Fact> facts) {
    if (settable.isEmpty()) {
      return List.of(new Write(Verb.INSERT_ALL, facts));
    }
    List<Step> singly =
        facts.stream()
            .<Step>map(fact -> new Block(Kind.TRY, List.of(new Write(Verb.INSERT, List.of(fact)))))
            .toList();
    return dice.percent(50) ? singly : List.of(new Block(Kind.TRANSACTION, singly));
  }

  /** A setter, and mostly a call that may read the object again. */
  private Step assignment() {
    Property property = dice.pick(settable);
    Object value = dice.value(property);
    List<Slot> owners =
        Arrays.stream(Slot.values())
            .filter(
                slot ->
                    slot.sort().isSubtypeOf(property.owner())
                        && Heap.accepts(slot, property, value))
            .toList();
    if (owners.isEmpty()) {
      return refresh(dice.oneOf(Slot.values()));
    }
    Slot slot = dice.pick(owners);
    Step assign = new Step.Assign(slot, property, value);
    return dice.percent(35) ? assign : new Block(Kind.TRY, List.of(assign, refresh(slot)));
  }

  private static Step refresh(Slot slot) {
    return new Write(Verb.REFRESH, List.of(Fact.ofObject(slot)));
  }

  /** A call that names a predicate. */
  private Step replacement() {
    Predicate predicate = dice.pick(stated);
    List<Fact> facts =
        predicate.isClass()
            ? objectsOf(predicate)
            : pool.stream().filter(fact -> fact.predicate().equals(predicate)).toList();
    boolean hasKey =
        predicate.keys() > 0 || (predicate.isClass() && predicate.self().isSubtypeOf(Sort.PERSON));
    return hasKey && dice.percent(60)
        ? new Write(Verb.RETRACT_KEY, predicate, List.of(dice.pick(facts)))
        : new Write(Verb.REPLACE_ALL, predicate, dice.several(0, 5, () -> dice.pick(facts)));
  }

  private Step step(int depth) {
    if (!settable.isEmpty() && dice.percent(40)) {
      return dice.percent(80) ? assignment() : refresh(dice.oneOf(Slot.values()));
    } else if (dice.percent(8)) {
      return replacement();
    }
    int choice = dice.between(0, depth < 3 ? 99 : 64);
    if (choice < 50) {
      Fact fact = dice.pick(pool);
      Verb adds =
          (fact.predicate().keys() > 0 || (fact.isObject() && fact.self() instanceof Slot))
                  && dice.percent(70)
              ? Verb.UPSERT
              : Verb.INSERT;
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
