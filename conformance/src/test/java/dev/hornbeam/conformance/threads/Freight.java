package dev.hornbeam.conformance.threads;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Forbid;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.List;
import java.util.Set;

/** Parcels at depots that roads join, with one rule or query for each way to store and to read. */
@RuleSet
interface Freight {
  @Fact
  record Parcel(@Key int id, int depot, String label, int weight) {}

  @Fact
  record Road(int from, int to) {}

  @Fact
  record Closed(int depot) {}

  @Derived
  record Route(int from, int to) {}

  @Derived
  record Distance(int from, int to, @Min int roads) {}

  @Derived
  record Load(int depot, long parcels, long weight) {}

  @Derived
  record Heaviest(int weight) {}

  @Derived
  record Sticker(String text) {}

  @Derived
  @OnDemand
  record Upstream(int depot, int source) {}

  @Rule("Road(from, to)")
  @Rule("Route(from, via), Road(via, to), !Closed(via)")
  Route route(int from, int to);

  @Rule("Road(from, to), roads = 1")
  @Rule("Distance(from, via, n), Road(via, to), roads = n + 1")
  Distance distance(int from, int to, int roads);

  @Rule("parcels = count { Parcel(_, depot, _, _) }, weight = sum(w) { Parcel(_, depot, _, w) }")
  Load load(int depot, long parcels, long weight);

  @Rule("weight = max(w) { Parcel(weight: w) }")
  Heaviest heaviest(int weight);

  /** Now and then gives way, so that others run in mid-propagation even on one processor. */
  @Rule("Parcel(label: label, weight: weight)")
  static Sticker sticker(String label, int weight) {
    if (weight % 16 == 0) {
      Turns.giveWay();
    }
    return new Sticker(label + "!");
  }

  @Rule("Road(source, depot)")
  @Rule("Upstream(depot, via), Road(source, via)")
  Upstream upstream(int depot, int source);

  @Forbid("Parcel(weight: weight), weight < 0")
  void negativeWeight();

  @Query("Route(from, to)")
  boolean hasRoute(int from, int to);

  @Query("Sticker(text)")
  boolean hasSticker(String text);

  @Query("Route(from, to)")
  Set<Integer> origins(int to);

  @Query("Parcel(label: label)")
  Set<Parcel> labelled(String label);

  @Query(value = "Parcel(id, _, _, weight), weight >= low, weight < high", orderBy = "weight, id")
  List<Parcel> weighing(int low, int high);

  @Query(value = "total = sum(w) { Route(from, depot), Parcel(_, depot, _, w) }", select = "total")
  long weightBeyond(int from);

  @Query("Upstream(depot, source)")
  Set<Integer> sources(int depot);
}
