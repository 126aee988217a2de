package dev.hornbeam.conformance.threads;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingInt;
import static java.util.stream.Collectors.toSet;

import dev.hornbeam.conformance.threads.Freight.Closed;
import dev.hornbeam.conformance.threads.Freight.Distance;
import dev.hornbeam.conformance.threads.Freight.Heaviest;
import dev.hornbeam.conformance.threads.Freight.Load;
import dev.hornbeam.conformance.threads.Freight.Parcel;
import dev.hornbeam.conformance.threads.Freight.Road;
import dev.hornbeam.conformance.threads.Freight.Route;
import dev.hornbeam.conformance.threads.Freight.Sticker;
import dev.hornbeam.conformance.threads.Freight.Upstream;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Some stated facts of {@link Freight}, and what follows from them, worked out naively. */
final class State {
  static final State EMPTY = new State(Set.of());

  static final List<Class<?>> PREDICATES =
      List.of(
          Parcel.class,
          Road.class,
          Closed.class,
          Route.class,
          Distance.class,
          Load.class,
          Heaviest.class,
          Sticker.class,
          Upstream.class);

  final Set<Object> stated;
  private final Map<Class<?>, Set<Object>> known = new ConcurrentHashMap<>();

  private State(Set<Object> stated) {
    this.stated = stated;
  }

  /** With these facts too, each parcel in place of the one with its id. */
  State with(Collection<?> facts) {
    Map<Object, Object> byKey = new HashMap<>();
    Stream.concat(stated.stream(), facts.stream())
        .forEach(fact -> byKey.put(fact instanceof Parcel parcel ? parcel.id() : fact, fact));
    return new State(new HashSet<>(byKey.values()));
  }

  State without(Collection<?> facts) {
    Set<Object> rest = new HashSet<>(stated);
    facts.forEach(rest::remove);
    return new State(rest);
  }

  boolean holds(Object fact) {
    return facts(fact.getClass()).contains(fact);
  }

  <F> Stream<F> all(Class<F> predicate) {
    return facts(predicate).stream().map(predicate::cast);
  }

  Set<Object> facts(Class<?> predicate) {
    return known.computeIfAbsent(predicate, absent -> derive(predicate).collect(toSet()));
  }

  private Stream<?> derive(Class<?> predicate) {
    if (predicate == Route.class) {
      return distances(via -> !stated.contains(new Closed(via)))
          .map(distance -> new Route(distance.from(), distance.to()));
    } else if (predicate == Distance.class) {
      return distances(via -> true);
    } else if (predicate == Upstream.class) {
      return distances(via -> true).map(distance -> new Upstream(distance.to(), distance.from()));
    } else if (predicate == Load.class) {
      return given(Parcel.class)
          .collect(groupingBy(Parcel::depot, summarizingInt(Parcel::weight)))
          .entrySet()
          .stream()
          .map(at -> new Load(at.getKey(), at.getValue().getCount(), at.getValue().getSum()));
    } else if (predicate == Heaviest.class) {
      return given(Parcel.class).mapToInt(Parcel::weight).max().stream().mapToObj(Heaviest::new);
    } else if (predicate == Sticker.class) {
      return given(Parcel.class).map(parcel -> new Sticker(parcel.label() + "!"));
    }
    return given(predicate);
  }

  private <F> Stream<F> given(Class<F> predicate) {
    return stated.stream().filter(predicate::isInstance).map(predicate::cast);
  }

  /** The shortest ways that pass only through some depots, by a breadth-first search. */
  private Stream<Distance> distances(IntPredicate passable) {
    List<Road> roads = given(Road.class).toList();
    Map<Route, Distance> shortest = new HashMap<>();
    Deque<Distance> open = new ArrayDeque<>();
    roads.forEach(road -> open.add(new Distance(road.from(), road.to(), 1)));
    for (Distance way; (way = open.poll()) != null; ) {
      if (shortest.putIfAbsent(new Route(way.from(), way.to()), way) == null
          && passable.test(way.to())) {
        for (Road road : roads) {
          if (road.from() == way.to()) {
            open.add(new Distance(way.from(), road.to(), way.roads() + 1));
          }
        }
      }
    }
    return shortest.values().stream();
  }
}
