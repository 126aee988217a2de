package dev.hornbeam.conformance.backward;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

@RuleSet
interface Graph extends GraphQueries {
  @Fact
  record Root(int node) {}

  @Fact
  record Link(int from, int to) {}

  @Fact
  record Edge(int from, int to) {}

  @Fact
  record Rung(int level) {}

  @Fact
  record Blocked(int node) {}

  @Derived
  record Live(int node) {}

  @Derived
  record Leads(int from, int to) {}

  @Derived
  record Climbed(int level) {}

  @Derived
  record Hub(int node, long degree) {}

  @Rule("Root(y)")
  @Rule("Live(x), Link(x, y)")
  Live live(int y);

  @Rule("Edge(x, z)")
  @Rule("Leads(x, y), Edge(y, z)")
  Leads lead(int x, int z);

  /** As a tree, its proofs would double in size with each level. */
  @Rule("Rung(n), n < 2")
  @Rule("Rung(n), Climbed(n - 1), Climbed(n - 2)")
  Climbed climb(int n);

  @Rule("Live(x), !Blocked(x), n = count { Link(x, _) }, n >= 2")
  Hub hub(int x, long n);

  @Fact
  record Tag(int node, String text) {}

  @Derived
  record FirstTag(int node, @Min String text) {}

  @Rule("Tag(node, text)")
  FirstTag firstTag(int node, String text);

  @Derived
  record Wide(long value) {}

  @Rule("Root(x), value = x + 1")
  Wide widen(long value);
}
