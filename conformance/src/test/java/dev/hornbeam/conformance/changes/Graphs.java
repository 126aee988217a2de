package dev.hornbeam.conformance.changes;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Max;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One rule set for each shape of rule whose changes are costed, all over the same facts. */
@SuppressWarnings("SameNameButDifferent") // The rule sets conclude the same thing in several ways.
final class Graphs {
  private Graphs() {}

  @Fact
  record Link(int from, int to) {}

  @Fact
  record Road(int from, int to, int length) {}

  @Fact
  record Node(int id) {}

  @RuleSet(facts = Link.class)
  interface RightLinear {
    @Derived
    record After(int a, int b) {}

    @Rule("Link(a, b)")
    @Rule("Link(a, m), After(m, b)")
    After after(int a, int b);
  }

  @RuleSet(facts = Link.class)
  interface LeftLinear {
    @Derived
    record After(int a, int b) {}

    @Rule("Link(a, b)")
    @Rule("After(a, m), Link(m, b)")
    After after(int a, int b);
  }

  @RuleSet(facts = Link.class)
  interface NonLinear {
    @Derived
    record After(int a, int b) {}

    @Rule("Link(a, b)")
    @Rule("After(a, m), After(m, b)")
    After after(int a, int b);
  }

  @RuleSet(facts = Link.class)
  interface Mutual {
    @Derived
    record After(int a, int b) {}

    @Derived
    record Beyond(int a, int b) {}

    @Derived
    record Followers(int a, long number) {}

    @Rule("Link(a, b)")
    @Rule("Beyond(a, b)")
    After after(int a, int b);

    @Rule("Link(a, m), After(m, b)")
    Beyond beyond(int a, int b);

    @Rule("number = count { After(a, _) }")
    Followers followers(int a, long number);
  }

  @RuleSet(facts = Link.class)
  interface Joins {
    @Derived
    record Hop(int a, int b) {}

    @Derived
    record Fan(int a, long size) {}

    @Rule("Link(a, m), Link(m, b)")
    Hop hop(int a, int b);

    @Rule("size = count { Hop(a, _) }")
    Fan fan(int a, long size);
  }

  @RuleSet(facts = {Link.class, Node.class})
  interface Components {
    @Derived
    record Label(int node, @Min int least) {}

    @Rule("Node(node), least = node")
    @Rule("Link(before, node), Label(before, least)")
    Label label(int node, int least);
  }

  @RuleSet(facts = {Road.class, Node.class})
  interface Shortest {
    @Derived
    record Distance(int node, @Min int length) {}

    @Rule("Node(node), length = 0")
    @Rule("Distance(before, d), Road(before, node, w), length = d + w")
    Distance distance(int node, int length);
  }

  @RuleSet(facts = {Road.class, Node.class})
  interface Longest {
    @Derived
    record Distance(int node, @Max long length) {}

    @Rule("Node(node), length = 0")
    @Rule("Distance(before, d), Road(before, node, w), length = d + w")
    Distance distance(int node, long length);
  }

  static List<Object> chain(int nodes) {
    List<Object> links = new ArrayList<>();
    for (int node = 1; node < nodes; node++) {
      links.add(new Link(node - 1, node));
    }
    return links;
  }

  /** Roads both ways between the neighbours in a square, of lengths from 1 to a bound. */
  static List<Road> grid(int side, int longest, Random random) {
    List<Road> roads = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      for (int next : new int[] {node % side + 1 < side ? node + 1 : -1, node + side}) {
        if (next >= 0 && next < side * side) {
          roads.add(new Road(node, next, 1 + random.nextInt(longest)));
          roads.add(new Road(next, node, 1 + random.nextInt(longest)));
        }
      }
    }
    return roads;
  }
}
