package dev.hornbeam.benchmarks.rules;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

/** A table written as rules: each asks for another constant in the same column. */
@RuleSet
public interface Routing {
  @Fact
  record Parcel(@Key int id, int zone) {}

  @Derived
  record Depot(int parcel, int depot) {}

  @Rule("Parcel(parcel, 0), depot = 1")
  @Rule("Parcel(parcel, 1), depot = 3")
  @Rule("Parcel(parcel, 2), depot = 5")
  @Rule("Parcel(parcel, 3), depot = 2")
  @Rule("Parcel(parcel, 4), depot = 4")
  @Rule("Parcel(parcel, 5), depot = 1")
  @Rule("Parcel(parcel, 6), depot = 3")
  @Rule("Parcel(parcel, 7), depot = 5")
  @Rule("Parcel(parcel, 8), depot = 2")
  @Rule("Parcel(parcel, 9), depot = 4")
  @Rule("Parcel(parcel, 10), depot = 1")
  @Rule("Parcel(parcel, 11), depot = 3")
  @Rule("Parcel(parcel, 12), depot = 5")
  @Rule("Parcel(parcel, 13), depot = 2")
  @Rule("Parcel(parcel, 14), depot = 4")
  @Rule("Parcel(parcel, 15), depot = 1")
  Depot depot(int parcel, int depot);
}
