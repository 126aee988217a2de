package dev.hornbeam.conformance.threads;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.threads.Freight.Closed;
import dev.hornbeam.conformance.threads.Freight.Parcel;
import dev.hornbeam.conformance.threads.Freight.Road;
import dev.hornbeam.conformance.threads.Freight.Route;
import dev.hornbeam.conformance.threads.Freight.Sticker;
import dev.hornbeam.conformance.threads.Freight.Upstream;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.QueryException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes up one thread's edits and questions, over so many parcels and depots. */
record Choices(Dice dice, int parcels, int depots) {
  private static final int HEAVIEST = 99;

  /** More strings than the standard tuning lets go unswept. */
  private static final int PASSING_PARCELS = 4200;

  private int depot() {
    return dice.between(0, depots - 1);
  }

  private String label() {
    return "label " + dice.between(0, 2 * parcels);
  }

  private int id() {
    int id = dice.between(0, parcels - 1);
    return id % 8 == 7 ? id * 1_000_003 : id;
  }

  Parcel parcel() {
    return new Parcel(id(), depot(), label(), dice.between(0, HEAVIEST));
  }

  private Object link() {
    return dice.percent(20) ? new Closed(depot()) : new Road(depot(), depot());
  }

  /** An edit that gives an empty engine a state of the usual size. */
  Edit load() {
    Set<Object> facts =
        State.EMPTY
            .with(dice.several(parcels, 2 * parcels, this::parcel))
            .with(dice.several(depots, 2 * depots, this::link))
            .stated;
    return new Edit(engine -> engine.insertAll(facts), state -> state.with(facts));
  }

  Edit edit() {
    int choice = dice.between(0, 99);
    if (choice < 35) {
      return upsert(parcel());
    } else if (choice < 50) {
      int id = id();
      return new Edit(
          engine -> engine.retractKey(Parcel.class, id),
          state -> state.without(state.all(Parcel.class).filter(p -> p.id() == id).toList()));
    } else if (choice < 70) {
      List<Object> links = dice.several(1, 3, this::link);
      return new Edit(engine -> engine.insertAll(links), state -> state.with(links));
    } else if (choice < 95) {
      List<Object> links = dice.several(1, 2 * depots, this::link);
      return new Edit(engine -> engine.retractAll(links), state -> state.without(links));
    }
    List<Parcel> all =
        State.EMPTY.with(dice.several(0, parcels, this::parcel)).all(Parcel.class).toList();
    return new Edit(
        engine -> engine.replaceAll(Parcel.class, all),
        state -> state.without(state.facts(Parcel.class)).with(all));
  }

  /** An edit after which no commit is allowed. */
  Edit forbidden() {
    return upsert(new Parcel(id(), depot(), label(), -1));
  }

  private static Edit upsert(Parcel parcel) {
    return new Edit(engine -> engine.upsert(parcel), state -> state.with(List.of(parcel)));
  }

  /** An edit for a transaction, which changes nothing but leaves many unused strings behind. */
  Edit passage() {
    long series = dice.seed();
    List<Parcel> passing =
        IntStream.rangeClosed(1, PASSING_PARCELS)
            .mapToObj(i -> new Parcel(-i, 0, series + " " + i, 1))
            .toList();
    return new Edit(
        engine -> {
          engine.insertAll(passing);
          engine.retractAll(passing);
        },
        state -> state);
  }

  /** A yes or no, which an engine first tries to read without a pin. */
  Question optimisticQuestion() {
    Route route = new Route(depot(), depot());
    Sticker sticker = new Sticker(label() + "!");
    return switch (dice.between(0, 3)) {
      case 0 ->
          exact(
              "hasRoute of " + route,
              engine -> engine.hasRoute(route.from(), route.to()),
              state -> state.holds(route));
      case 1 ->
          exact(
              "hasSticker of " + sticker,
              engine -> engine.hasSticker(sticker.text()),
              state -> state.holds(sticker));
      default -> holds(dice.oneOf(route, sticker, link()));
    };
  }

  Question question() {
    int depot = depot();
    return switch (dice.between(0, 11)) {
      case 0, 1 -> facts(dice.pick(State.PREDICATES));
      case 2 -> count(dice.pick(State.PREDICATES));
      case 3 ->
          exact(
              "origins of " + depot,
              engine -> engine.origins(depot),
              state ->
                  state
                      .all(Route.class)
                      .filter(r -> r.to() == depot)
                      .map(Route::from)
                      .collect(toSet()));
      case 4 -> labelled(label());
      case 5 -> weighing(dice.between(0, HEAVIEST), dice.between(1, 40));
      case 6 ->
          exact(
              "weightBeyond " + depot,
              engine -> engine.weightBeyond(depot),
              state ->
                  state
                      .all(Parcel.class)
                      .filter(parcel -> state.holds(new Route(depot, parcel.depot())))
                      .mapToLong(Parcel::weight)
                      .sum());
      case 7 ->
          exact(
              "sources of " + depot,
              engine -> engine.sources(depot),
              state ->
                  state
                      .all(Upstream.class)
                      .filter(upstream -> upstream.depot() == depot)
                      .map(Upstream::source)
                      .collect(toSet()));
      case 8 -> holds(new Upstream(depot, depot()));
      case 9 -> explain(dice.oneOf(new Route(depot, depot()), new Upstream(depot, depot())));
      default -> optimisticQuestion();
    };
  }

  static Question facts(Class<?> predicate) {
    return exact(
        "facts of " + predicate.getSimpleName(),
        engine -> engine.facts(predicate),
        state -> state.facts(predicate));
  }

  /** Many calls, so only for an engine that nobody is changing. */
  static Answer everything(FreightEngine engine) {
    return together(State.PREDICATES.stream().map(each -> facts(each).ask(engine)).toList());
  }

  /** Answers that must all come from one state. */
  static Answer together(List<Answer> answers) {
    return new Answer(
        answers.stream().map(Answer::question).toList().toString(),
        answers.stream().map(Answer::value).toList(),
        state -> answers.stream().allMatch(answer -> answer.fits().test(state)));
  }

  private static Question count(Class<?> predicate) {
    return exact(
        "count of " + predicate.getSimpleName(),
        engine -> engine.count(predicate),
        state -> (long) state.facts(predicate).size());
  }

  private static Question holds(Object fact) {
    return exact("holds of " + fact, engine -> engine.holds(fact), state -> state.holds(fact));
  }

  private static Question labelled(String label) {
    return exact(
        "labelled " + label,
        engine -> engine.labelled(label),
        state -> state.all(Parcel.class).filter(p -> p.label().equals(label)).collect(toSet()));
  }

  private static Question weighing(int low, int span) {
    return exact(
        "weighing from " + low + " below " + (low + span),
        engine -> engine.weighing(low, low + span),
        state ->
            state
                .all(Parcel.class)
                .filter(parcel -> parcel.weight() >= low && parcel.weight() < low + span)
                .sorted(comparingInt(Parcel::weight).thenComparingInt(Parcel::id))
                .toList());
  }

  /** All the facts in a proof must hold together. */
  private static Question explain(Object fact) {
    return engine -> {
      Set<Object> cited = new HashSet<>(Set.of(fact));
      try {
        cite(engine.explain(fact), cited);
      } catch (QueryException e) {
        return new Answer("explain of " + fact, e, state -> !state.holds(fact));
      }
      return new Answer(
          "explain of " + fact, cited, state -> cited.stream().allMatch(state::holds));
    };
  }

  private static void cite(Proof proof, Set<Object> cited) {
    if (proof.kind() == Proof.Kind.STATED || proof.kind() == Proof.Kind.DERIVED) {
      cited.add(proof.fact());
      proof.premises().forEach(premise -> cite(premise, cited));
    }
  }

  private static Question exact(
      String text, Function<FreightEngine, Object> call, Function<State, Object> oracle) {
    return engine -> {
      Object value = call.apply(engine);
      return new Answer(text, value, state -> oracle.apply(state).equals(value));
    };
  }
}
