package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Sets;
import dev.hornbeam.conformance.changes.Network.Closed;
import dev.hornbeam.conformance.changes.Network.Cyclic;
import dev.hornbeam.conformance.changes.Network.Edge;
import dev.hornbeam.conformance.changes.Network.Fan;
import dev.hornbeam.conformance.changes.Network.Label;
import dev.hornbeam.conformance.changes.Network.Path;
import dev.hornbeam.conformance.changes.Network.Sees;
import dev.hornbeam.conformance.changes.Network.Shortcut;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.LimitExceededException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random programs force the mechanisms for large data on at tiny sizes. This meets them as users
 * do: past their real thresholds, with hashed groups, several batches and fetching ahead.
 */
class ScaleTest {
  /** The first nodes form one dense cluster, and the others clusters of ten. */
  private static final int DENSE = 160;

  private static final int NODES = 1200;

  private final Random random = new Random(1);
  private int spread = 1;

  @ParameterizedTest
  @CsvSource({"1, 1", "-1640531535, 1", "1, 3", "-1640531535, 3"})
  void conclusionsStayExactUnderChanges(int spread, int threads) {
    this.spread = spread;
    Set<Object> stated = facts();
    Engine engine = NetworkEngine.create(EngineOptions.defaults().withParallelism(threads));
    engine.insertAll(stated);
    assertHolds(engine, stated);
    assertThat(engine.count(Path.class)).isGreaterThan(20_000);

    for (int step = 0; step < 24; step++) {
      List<Object> leaving = some(stated, step % 8 == 7 ? 300 : 12);
      List<Object> coming = step % 3 == 0 ? List.of() : some(facts(), 12);
      Set<Object> after = new LinkedHashSet<>(stated);
      leaving.forEach(after::remove);
      after.addAll(coming);
      Runnable change =
          () -> {
            engine.retractAll(leaving);
            engine.insertAll(coming);
          };
      if (step % 4 == 1) {
        engine.whatIf(
            () -> {
              engine.retractAll(leaving.subList(0, leaving.size() / 2));
              engine.count(Path.class);
              change.run();
              assertHolds(engine, after);
              return true;
            });
      } else {
        engine.transaction(change);
        stated = after;
      }
      assertHolds(engine, stated);
    }
  }

  @Test
  void aLimitPassedInTheFirstDerivationLeavesTheEngineEmpty() {
    Engine engine = NetworkEngine.create(EngineOptions.defaults().withMaxFacts(15_000));
    Set<Object> facts = facts();
    assertThrows(LimitExceededException.class, () -> engine.insertAll(facts));
    assertHolds(engine, Set.of());

    Set<Object> fewer = new LinkedHashSet<>(some(facts, 1500));
    engine.insertAll(fewer);
    assertHolds(engine, fewer);
  }

  @Test
  void oneLargeKeyIsDerivedBesideSmallOnes() {
    Set<Object> facts = facts();
    IntStream.range(NODES, 140_000).forEach(leaf -> facts.add(new Edge(-1, leaf)));
    facts.addAll(List.of(new Shortcut(7, -1), new Edge(NODES, 9)));
    Engine engine = NetworkEngine.create();
    engine.insertAll(facts);
    assertHolds(engine, facts);
    engine.retractAll(List.of(new Shortcut(7, -1)));
    facts.remove(new Shortcut(7, -1));
    assertHolds(engine, facts);
  }

  private Set<Object> facts() {
    Set<Object> facts = new LinkedHashSet<>();
    for (int i = 0; i < 3 * DENSE; i++) {
      facts.add(new Edge(random.nextInt(DENSE) * spread, random.nextInt(DENSE) * spread));
    }
    for (int node = DENSE; node < NODES; node++) {
      facts.add(new Edge(node * spread, neighbour(node)));
      if (random.nextInt(3) > 0) {
        facts.add(new Shortcut(node * spread, neighbour(node)));
      }
    }
    for (int node = 0; node < NODES; node++) {
      facts.add(new Label(node * spread, "label" + node % 100, (long) (node % 3) << 40));
      if (random.nextInt(40) == 0) {
        facts.add(new Closed(node * spread));
      }
    }
    return facts;
  }

  private int neighbour(int node) {
    return (node / 10 * 10 + random.nextInt(10)) * spread;
  }

  private List<Object> some(Set<Object> facts, int count) {
    List<Object> shuffled = new ArrayList<>(facts);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static void assertHolds(Engine engine, Set<Object> stated) {
    Set<Object> expected = conclusions(stated);
    Set<Object> actual = new HashSet<>();
    long count = 0;
    for (Class<?> predicate : List.of(Path.class, Sees.class, Cyclic.class, Fan.class)) {
      actual.addAll(engine.facts(predicate));
      count += engine.count(predicate);
    }
    assertWithMessage("facts that are missing or in excess")
        .that(Sets.symmetricDifference(actual, expected).stream().limit(5).toList())
        .isEmpty();
    assertThat(count).isEqualTo(expected.size());
    assertThat(expected.stream().limit(500).allMatch(engine::holds)).isTrue();
  }

  /** What the rules mean, by a search from each node. */
  private static Set<Object> conclusions(Set<Object> stated) {
    Map<Integer, List<Edge>> edges = all(stated, Edge.class).collect(groupingBy(Edge::from));
    Map<Integer, List<Label>> labels = all(stated, Label.class).collect(groupingBy(Label::node));
    Map<Integer, Set<Integer>> reached = new HashMap<>();
    Stream.concat(
            all(stated, Edge.class),
            all(stated, Shortcut.class)
                .flatMap(
                    cut ->
                        Stream.of(new Edge(cut.from(), cut.to()), new Edge(cut.to(), cut.from()))))
        .forEach(
            first ->
                reached.computeIfAbsent(first.from(), from -> new HashSet<>()).add(first.to()));
    Set<Object> facts = new HashSet<>();
    reached.forEach(
        (from, nodes) -> {
          for (Deque<Integer> open = new ArrayDeque<>(nodes); !open.isEmpty(); ) {
            int via = open.remove();
            facts.add(new Path(from, via));
            for (Label label : labels.getOrDefault(via, List.of())) {
              facts.add(new Sees(from, label.text(), label.weight()));
            }
            for (Edge edge : edges.getOrDefault(via, List.of())) {
              if (!stated.contains(new Closed(edge.to())) && nodes.add(edge.to())) {
                open.add(edge.to());
              }
            }
          }
          if (nodes.contains(from)) {
            facts.addAll(List.of(new Cyclic(from), new Fan(from, nodes.size())));
          }
        });
    return facts;
  }

  private static <T> Stream<T> all(Collection<Object> facts, Class<T> type) {
    return facts.stream().filter(type::isInstance).map(type::cast);
  }
}
