package dev.hornbeam.benchmarks.rules;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

/** Shortest distances from some places. */
@RuleSet
public interface Roads {
  @Fact
  record Start(int place) {}

  @Fact
  record Road(int from, int to, int length) {}

  @Derived
  record Distance(int place, @Min int length) {}

  @Rule("Start(place), length = 0")
  @Rule("Distance(before, far), Road(before, place, further), length = far + further")
  Distance distance(int place, int length);
}
