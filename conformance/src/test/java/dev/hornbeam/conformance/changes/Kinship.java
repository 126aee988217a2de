package dev.hornbeam.conformance.changes;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

/** Two recursions that do not keep their key: one linear, and one that joins its own rows. */
@RuleSet
interface Kinship {
  @Fact
  record Parent(int child, int parent) {}

  @Derived
  record Cousin(int left, int right) {}

  @Derived
  record Ancestor(int person, int ancestor) {}

  @Rule("Parent(x, p), Parent(y, p), x != y")
  @Rule("Parent(x, a), Cousin(a, b), Parent(y, b)")
  Cousin cousin(int x, int y);

  @Rule("Parent(x, y)")
  @Rule("Ancestor(x, via), Ancestor(via, y)")
  Ancestor ancestor(int x, int y);
}
