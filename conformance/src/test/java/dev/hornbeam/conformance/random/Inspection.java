package dev.hornbeam.conformance.random;

import static java.util.stream.Collectors.toSet;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.generator.Listing;
import dev.hornbeam.conformance.generator.Listing.Clause;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Matcher;
import dev.hornbeam.conformance.oracle.Model;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program.Query;
import dev.hornbeam.conformance.oracle.Rule;
import dev.hornbeam.conformance.oracle.Slot;
import dev.hornbeam.conformance.random.Tally.Event;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.WhyNot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares what an engine says about one state with the oracle's model of it. */
final class Inspection {
  private static final int SAMPLES = 4;

  private final Subject subject;
  private final Listing listing;
  private final Engine engine;
  private final Model model;
  private final Dice dice;
  private final Tally tally;

  Inspection(Subject subject, Engine engine, Model model, Dice dice, Tally tally) {
    this.subject = subject;
    this.listing = subject.listing;
    this.engine = engine;
    this.model = model;
    this.dice = dice;
    this.tally = tally;
  }

  /** Lists and counts the predicates that are on demand, or those that are stored. */
  void listings(String whose, boolean onDemand) {
    for (Predicate predicate : listing.program().predicates()) {
      if (listing.isOnDemand(predicate) == onDemand) {
        Class<?> type = subject.type(predicate);
        Set<Fact> expected = model.facts(predicate);
        if (predicate.isClass()) {
          Expect.same(
              whose,
              predicate,
              engine.facts(type).stream().map(subject::object).toList(),
              expected.stream().map(Fact::self).collect(toSet()));
        } else {
          Expect.same(whose, predicate, subject.facts(engine.facts(type)), expected);
        }
        long count = engine.count(type);
        Expect.that(count == expected.size(), "count of %s is %s", predicate, count);
        if (predicate.stated() && !predicate.isClass()) {
          Set<Fact> stated = expected.stream().filter(model.stated()::contains).collect(toSet());
          Expect.same("stated", predicate, subject.facts(engine.stated(type)), stated);
        }
      }
    }
  }

  private List<Predicate> records() {
    return listing.program().predicates().stream().filter(each -> !each.isClass()).toList();
  }

  void answers() {
    for (Predicate predicate : records()) {
      for (Fact probe : probes(predicate)) {
        boolean holds = engine.holds(subject.record(probe));
        Expect.that(holds == model.holds(probe), "holds(%s) is %s", probe, holds);
      }
    }
    listing.queries().forEach(this::ask);
  }

  void explanations() {
    for (Predicate predicate : records()) {
      for (Fact fact : model.facts(predicate)) {
        Fact proved = new ProofChecker(subject, model).check(engine.explain(subject.record(fact)));
        Expect.that(proved.equals(fact), "explain(%s) proves %s", fact, proved);
        tally.add(listing.isOnDemand(predicate) ? Event.ON_DEMAND_PROOF : Event.STORED_PROOF);
      }
      probes(predicate).forEach(this::whyNot);
    }
  }

  private void ask(String method, Query query) {
    Predicate answer = query.rule().head();
    if (query.takesAnyObject()) {
      askAboutObjects(method, query);
      return;
    }
    for (Fact probe : probes(answer)) {
      List<Object> arguments = query.argumentsFor(probe);
      Set<Fact> expected = model.answers(query, arguments);
      Object result = subject.query(engine, method, arguments);
      if (result instanceof Boolean found) {
        Expect.that(found != expected.isEmpty(), "%s%s is wrong", method, arguments);
      } else {
        Collection<?> answers =
            result instanceof Stream<?> stream ? stream.toList() : (Collection<?>) result;
        Set<Slot> read = subject.translation.readByQuery(arguments);
        List<Fact> facts =
            answers.stream()
                .map(each -> subject.translation.received(subject.withSlots(each), read))
                .toList();
        Expect.same(method, arguments, facts, expected);
        query.order().ifPresent(order -> checkOrder(method, order, facts));
      }
      if (!expected.isEmpty()) {
        tally.add(Event.QUERY_ANSWERED);
      }
    }
  }

  /** An object that the engine knows is seen by its reading, and any other as it is now. */
  private void askAboutObjects(String method, Query query) {
    for (Object sample : query.rule().head().columns().get(0).samples()) {
      if (sample instanceof Slot slot && subject.translation.isUnambiguous(slot)) {
        List<Object> thing = subject.translation.resolve(Fact.ofObject(slot)).values();
        Set<Fact> expected = model.answers(query, thing);
        List<Fact> answers =
            ((Set<?>) subject.query(engine, method, List.of(slot)))
                .stream().map(subject::withSlots).map(subject.translation::resolve).toList();
        Expect.same(method, slot, answers, expected);
        if (!expected.isEmpty() && !subject.translation.knows(slot)) {
          tally.add(Event.UNKNOWN_ARGUMENT_READ);
        }
      }
    }
  }

  private void checkOrder(String method, Query.Order order, List<Fact> answers) {
    // The sort is stable, so it leaves answers that tie as the engine gave them.
    List<Fact> sorted = answers.stream().sorted(order.comparator()).toList();
    Expect.that(answers.equals(sorted), "%s is out of order: %s", method, answers);
    if (answers.size() > 1) {
      tally.add(Event.ANSWERS_ORDERED);
    }
  }

  private void whyNot(Fact fact) {
    WhyNot answer = engine.whyNot(subject.record(fact));
    Expect.that(answer.holds() == model.holds(fact), "whyNot(%s) says: %s", fact, answer);
    List<Clause> unexplained = new ArrayList<>(listing.clauses());
    unexplained.removeIf(
        clause -> answer.holds() || !clause.rule().head().equals(fact.predicate()));
    for (WhyNot.Failure failure : answer.failures()) {
      Clause clause =
          unexplained.stream()
              .filter(each -> ProofChecker.describes(failure.rule(), each))
              .findFirst()
              .orElse(null);
      Expect.that(unexplained.remove(clause), "whyNot(%s) names a rule too many: %s", fact, answer);
      Expect.that(
          (clause.hasPremise(failure.premise()) || mayMatch(clause.rule(), fact))
              && !failure.reason().isBlank(),
          "whyNot(%s) names no premise: %s",
          fact,
          answer);
      tally.add(Event.WHY_NOT);
    }
    Expect.that(unexplained.isEmpty(), "whyNot(%s) leaves out a rule: %s", fact, answer);
  }

  /**
   * Whether a rule's premises may all match though the fact does not hold: a Java body concludes
   * something else, a better value beats it, or the rule concludes 1.00 and not 1.0.
   */
  private boolean mayMatch(Rule rule, Fact fact) {
    return rule.form() != Rule.Form.ABSTRACT
        || fact.predicate().best() >= 0
        || new Matcher(atom -> model.facts(atom.predicate()))
            .conclusions(rule).stream().anyMatch(fact::looksLike);
  }

  /** Facts that hold, facts that differ from those in one column, and one made at random. */
  private List<Fact> probes(Predicate predicate) {
    List<Fact> probes = new ArrayList<>(List.of(dice.fact(predicate)));
    for (Fact fact :
        dice.shuffled(List.copyOf(model.facts(predicate))).stream().limit(SAMPLES).toList()) {
      List<Object> values = new ArrayList<>(fact.values());
      if (predicate.arity() > 0 && dice.percent(40)) {
        int column = dice.between(0, predicate.arity() - 1);
        values.set(column, dice.value(predicate.columns().get(column)));
      }
      probes.add(new Fact(predicate, values));
    }
    return probes.stream().map(subject.translation::resolve).toList();
  }
}
