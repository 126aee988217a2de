package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Sets;
import dev.hornbeam.conformance.changes.Graphs.Link;
import dev.hornbeam.conformance.changes.Graphs.Node;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.Change;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.RuleException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A retraction costs what it changes, and no change costs much more than a load. */
class RetractionCostTest {
  enum Rules {
    RIGHT_LINEAR(RightLinearEngine::create, Graphs.RightLinear.After.class, 400),
    LEFT_LINEAR(LeftLinearEngine::create, Graphs.LeftLinear.After.class, 400),
    MUTUAL(MutualEngine::create, Graphs.Mutual.Followers.class, 300),
    COMPONENTS(ComponentsEngine::create, Graphs.Components.Label.class, 4000),
    NON_LINEAR(NonLinearEngine::create, Graphs.NonLinear.After.class, 80),
    JOINS(JoinsEngine::create, Graphs.Joins.Fan.class, 4000);

    @SuppressWarnings("ImmutableEnumChecker") // A method reference.
    final Function<EngineOptions, Engine> create;

    final Class<?> result;
    final int nodes;

    Rules(Function<EngineOptions, Engine> create, Class<?> result, int nodes) {
      this.create = create;
      this.result = result;
      this.nodes = nodes;
    }

    List<Object> withNodes(List<Object> links) {
      List<Object> facts = new ArrayList<>(links);
      for (int node = 0; this == COMPONENTS && node < nodes; node++) {
        facts.add(new Node(node));
      }
      return facts;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RIGHT_LINEAR", "LEFT_LINEAR", "MUTUAL", "COMPONENTS"})
  void splicingAChainCostsTheChange(Rules rules) {
    List<Object> chain = rules.withNodes(Graphs.chain(rules.nodes));
    Meter meter = new Meter(rules.create, chain);
    long most = rules == Rules.COMPONENTS ? 60 : 20L * rules.nodes;
    Random random = new Random(1);

    for (int turn = 0; turn < 30; turn++) {
      int node = turn < 3 ? rules.nodes / 2 : 1 + random.nextInt(rules.nodes - 2);
      List<Link> through = List.of(new Link(node - 1, node), new Link(node, node + 1));
      List<Link> past = List.of(new Link(node - 1, node + 1));
      assertThat(meter.change(through, past)).isLessThan(most);
      assertThat(meter.change(past, through)).isLessThan(most);
    }
    assertSameResult(rules, meter, new Meter(rules.create, chain));
  }

  @ParameterizedTest
  @EnumSource(names = {"RIGHT_LINEAR", "LEFT_LINEAR"})
  void newNodesAtOnePlaceMoveOnlyTheirNeighbours(Rules rules) {
    Set<Object> links = new HashSet<>(Graphs.chain(1200));
    Meter meter = new Meter(rules.create, links);
    int before = 600;

    for (int added = 1, after = before + 1; added <= 10; after = -added++) {
      List<Link> through = List.of(new Link(before, -added), new Link(-added, after));
      assertThat(meter.change(List.of(new Link(before, after)), through))
          .isLessThan((10L + 4L * added) * 1200);
      links.remove(new Link(before, after));
      links.addAll(through);
    }
    assertSameResult(rules, meter, new Meter(rules.create, links));
  }

  @ParameterizedTest
  @EnumSource
  void noChangeCostsMuchMoreThanALoad(Rules rules) {
    int middle = rules.nodes / 2;
    List<Object> chain = rules.withNodes(Graphs.chain(rules.nodes));
    List<Object> ring = new ArrayList<>(chain);
    ring.add(new Link(rules.nodes - 1, 0));
    for (List<Object> facts : List.of(chain, ring)) {
      assertBounded(rules, facts, List.of(new Link(middle, middle + 1)), List.of());
      assertBounded(rules, facts, List.of(new Link(0, 1)), List.of(new Link(0, middle)));
    }
    List<Object> web = web(rules.nodes, 1);
    List<Object> other = web(rules.nodes, 2);
    for (int percent : new int[] {2, 8, 30, 100}) {
      int count = web.size() * percent / 100;
      assertBounded(rules, rules.withNodes(web), web.subList(0, count), List.of());
      assertBounded(rules, rules.withNodes(web), web.subList(0, count), other.subList(0, count));
    }
  }

  @ParameterizedTest
  @EnumSource
  void retractingEverythingRunsNoRule(Rules rules) {
    List<Object> facts = rules.withNodes(web(rules.nodes, 1));
    Meter meter = new Meter(rules.create, facts);

    assertThat(meter.change(facts, List.of())).isEqualTo(0);
    assertThat(meter.engine.count(rules.result)).isEqualTo(0);
  }

  @Test
  void aRebuildIsUndoneAndHeardLikeAnyChange() {
    List<Object> chain = Graphs.chain(200);
    LeftLinearEngine engine = LeftLinearEngine.create();
    engine.insertAll(chain);
    Engine fork = engine.fork();
    List<Change<Graphs.LeftLinear.After>> heard = new ArrayList<>();
    engine.subscribe(Graphs.LeftLinear.After.class, heard::add);
    long without =
        engine.whatIf(
            () -> {
              engine.retractAll(List.of(new Link(49, 50)));
              return engine.count(Graphs.LeftLinear.After.class);
            });
    engine.retractAll(List.of(new Link(99, 100)));

    assertThat(without).isEqualTo(200 * 199 / 2 - 50 * 150);
    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).added()).isEmpty();
    assertThat(heard.get(0).removed()).hasSize(100 * 100);
    assertThat(fork.count(Graphs.LeftLinear.After.class)).isEqualTo(200 * 199 / 2);
  }

  @RuleSet(facts = {Link.class, Node.class})
  interface Depths {
    @Derived
    record Depth(int node, int depth, int share) {}

    @Rule("Node(node), depth = 0, share = 0")
    @Rule("Depth(above, d, _), Link(above, node), depth = d + 1, share = 60 / (node - depth)")
    Depth depth(int node, int depth, int share);
  }

  @Test
  void aRuleDoesNotFailOnRowsThatNeverHoldTogether() {
    Meter meter = new Meter(DepthsEngine::create, List.of(new Node(10), new Link(10, 20)));

    meter.change(List.of(new Link(10, 20)), List.of(new Link(20, 2)));

    assertThat(meter.engine.facts(Depths.Depth.class)).containsExactly(new Depths.Depth(10, 0, 0));
    assertThrows(
        RuleException.class,
        () -> meter.change(List.of(new Node(10)), List.of(new Node(30), new Link(30, 20))));
    assertThat(meter.engine.facts(Depths.Depth.class)).containsExactly(new Depths.Depth(10, 0, 0));
  }

  private static List<Object> web(int nodes, int seed) {
    Random random = new Random(seed);
    Set<Object> links = new LinkedHashSet<>();
    while (links.size() < 2 * nodes) {
      links.add(new Link(random.nextInt(nodes), random.nextInt(nodes)));
    }
    return List.copyOf(links);
  }

  /** The load to compare with is that of the state before or after, whichever is greater. */
  private static void assertBounded(Rules rules, List<?> facts, List<?> leaving, List<?> coming) {
    Set<Object> after = new LinkedHashSet<>(facts);
    leaving.forEach(after::remove);
    after.addAll(coming);
    Meter meter = new Meter(rules.create, facts);
    Meter fresh = new Meter(rules.create, after);

    assertWithMessage("retracting %s and inserting %s", leaving.size(), coming.size())
        .that(meter.change(leaving, coming))
        .isAtMost(Math.max(meter.load, fresh.load) * 3 / 2);
    assertSameResult(rules, meter, fresh);
  }

  private static void assertSameResult(Rules rules, Meter changed, Meter fresh) {
    assertThat(
            Sets.symmetricDifference(
                changed.engine.facts(rules.result), fresh.engine.facts(rules.result)))
        .isEmpty();
  }
}
