package dev.hornbeam.conformance.changes;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

/**
 * A recursion that keeps its key, with several ways in, and narrow and wide predicates above it.
 */
@RuleSet
interface Network {
  @Fact
  record Edge(int from, int to) {}

  @Fact
  record Shortcut(int from, int to) {}

  @Fact
  record Closed(int node) {}

  @Fact
  record Label(int node, String text, long weight) {}

  @Derived
  record Path(int from, int to) {}

  @Derived
  record Sees(int from, String text, long weight) {}

  @Derived
  record Cyclic(int node) {}

  @Derived
  record Fan(int from, long size) {}

  @Rule("Edge(from, to)")
  @Rule("Shortcut(from, to)")
  @Rule("Shortcut(to, from)")
  @Rule("Path(from, via), Edge(via, to), !Closed(to)")
  Path path(int from, int to);

  @Rule("Path(from, to), Label(to, text, weight)")
  Sees sees(int from, String text, long weight);

  @Rule("Path(node, node)")
  Cyclic cyclic(int node);

  @Rule("Cyclic(from), size = count { Path(from, _) }")
  Fan fan(int from, long size);
}
