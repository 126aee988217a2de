package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Sets;
import dev.hornbeam.conformance.changes.Graphs.Link;
import dev.hornbeam.conformance.changes.Graphs.Node;
import dev.hornbeam.conformance.changes.Graphs.Road;
import dev.hornbeam.conformance.changes.Graphs.Shortest.Distance;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Max;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Profile;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recursion through {@code @Min} and {@code @Max} derives from each key about once. */
class BestFirstTest {
  private static final int SIDE = 60;

  private final Random random = new Random(1);

  @Test
  void componentsOfAChainLoadInLinearWork() {
    List<Object> facts = Graphs.chain(5000);
    IntStream.range(0, 5000).forEach(node -> facts.add(new Node(node)));
    Meter meter = new Meter(ComponentsEngine::create, facts);

    assertThat(meter.load).isLessThan(8 * 5000);
    assertThat(meter.change(List.of(new Link(4989, 4990)), List.of())).isLessThan(150);
    assertThat(meter.engine.holds(new Graphs.Components.Label(4999, 4990))).isTrue();
    assertThat(meter.change(List.of(), List.of(new Link(4989, 4990)))).isLessThan(150);
    assertThat(meter.engine.holds(new Graphs.Components.Label(4999, 0))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 10_000})
  void aChangeToAGridCostsTheDistancesThatChange(int longest) {
    List<Road> roads = Graphs.grid(SIDE, longest, random);
    Meter meter = new Meter(ShortestEngine::create, fromZero(roads));
    assertThat(meter.load).isLessThan(3L * roads.size());
    Set<Distance> before = meter.engine.facts(Distance.class);
    long visited = 0;
    long changed = 0;

    for (int turn = 0; turn < 400; turn++) {
      Road road = roads.remove(random.nextInt(roads.size()));
      Road other = new Road(road.from(), road.to(), 1 + random.nextInt(longest));
      roads.add(other);
      boolean together = turn % 2 == 0;
      for (int half = together ? 1 : 0; half < 2; half++) {
        visited +=
            meter.change(
                together || half == 0 ? List.of(road) : List.of(),
                half == 1 ? List.of(other) : List.of());
        Set<Distance> after = meter.engine.facts(Distance.class);
        changed += 1 + Sets.symmetricDifference(before, after).size();
        before = after;
      }
    }

    assertThat(visited).isLessThan(15 * changed);
    assertThat(before).isEqualTo(distances(roads));
  }

  @Test
  void negativeLengthsTakePolynomialWork() {
    List<Road> roads = johnsonsGraph();
    Meter meter = new Meter(ShortestEngine::create, fromZero(roads));

    assertThat(meter.load).isLessThan(10_000);
    assertThat(meter.engine.facts(Distance.class)).isEqualTo(distances(roads));
  }

  @Test
  void longestPathsInLayersTakeLinearWork() {
    List<Road> roads = Graphs.grid(SIDE, 100, random);
    roads.removeIf(road -> road.from() > road.to());

    assertThat(new Meter(LongestEngine::create, fromZero(roads)).load)
        .isLessThan(4L * roads.size());
  }

  /** Small graphs with ties, zero lengths and negative ones, under every tuning. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void distancesStayExactUnderMixedChanges(int tuning) {
    Tuning inPlace = Tuning.EAGER.without(Mechanism.REBUILDING);
    for (int graph = 0; graph < 30; graph++) {
      Engine engine = ShortestEngine.create();
      CoreRequest.of(engine)
          .tune(
              List.of(Tuning.STANDARD, Tuning.EAGER, inPlace, inPlace.without(Mechanism.BEST_FIRST))
                  .get(tuning));
      // Differences of heights make lengths negative, but no cycle.
      int[] heights = random.ints(5 + graph, 0, 1 + graph % 3 * 3).toArray();
      Set<Road> roads = new LinkedHashSet<>();
      engine.insertAll(List.of(new Node(0)));
      for (int step = 0; step < 120; step++) {
        Set<Road> after = new LinkedHashSet<>(roads);
        after.removeIf(road -> random.nextInt(2 * heights.length) == 0);
        for (int count = random.nextInt(3); count > 0; count--) {
          int from = random.nextInt(heights.length);
          int to = Math.floorMod(from + random.nextInt(6) - 2, heights.length);
          after.add(new Road(from, to, random.nextInt(3) + heights[to] - heights[from]));
        }
        Supplier<Set<Distance>> change =
            () -> {
              engine.retractAll(Sets.difference(roads, after));
              engine.insertAll(after);
              return engine.facts(Distance.class);
            };
        if (step % 3 == 0) {
          assertThat(engine.whatIf(change)).isEqualTo(distances(after));
        } else {
          engine.transaction(() -> assertThat(change.get()).isEqualTo(distances(after)));
          roads.retainAll(after);
          roads.addAll(after);
        }
        assertThat(engine.facts(Distance.class)).isEqualTo(distances(roads));
      }
    }
  }

  @Test
  void aValueThatIsBeatenBeforeItsTurnCannotOverflow() {
    List<Road> roads =
        List.of(
            new Road(0, 1, Integer.MAX_VALUE),
            new Road(0, 2, 1),
            new Road(2, 3, 1),
            new Road(3, 1, 1),
            new Road(1, 4, 1));
    Engine engine = new Meter(ShortestEngine::create, fromZero(roads)).engine;

    assertThrows(RuleException.class, () -> engine.retractAll(List.of(new Road(2, 3, 1))));
    assertThat(engine.holds(new Distance(4, 4))).isTrue();
  }

  /** Each value is handed down a chain, so the best of the first node's reaches all. */
  @RuleSet(facts = Link.class)
  interface Kinds {
    @Fact
    record Seed(int node, double real, float small, String text, LocalDate day) {}

    @Derived
    record Low(int node, @Min double value) {}

    @Derived
    record High(int node, @Max float value) {}

    @Derived
    record First(int node, @Min String value) {}

    @Derived
    record Latest(int node, @Max LocalDate value) {}

    @Rule("Seed(node, value, _, _, _)")
    @Rule("Low(before, value), Link(before, node)")
    Low low(int node, double value);

    @Rule("Seed(node, _, value, _, _)")
    @Rule("High(before, value), Link(before, node)")
    High high(int node, float value);

    @Rule("Seed(node, _, _, value, _)")
    @Rule("First(before, value), Link(before, node)")
    First first(int node, String value);

    @Rule("Seed(node, _, _, _, value)")
    @Rule("Latest(before, value), Link(before, node)")
    Latest latest(int node, LocalDate value);
  }

  @Test
  void everyOrderedTypeGoesBestFirst() {
    int last = 1999;
    LocalDate day = LocalDate.of(2030, 1, 1);
    List<Object> facts = Graphs.chain(last + 1);
    for (int node = 1; node <= last; node++) {
      facts.add(
          new Kinds.Seed(
              node, node - 1000.0, 1000f - node, "t" + (10_000 + node), day.minusDays(node)));
    }
    Kinds.Seed odd = new Kinds.Seed(0, Double.NaN, Float.NaN, null, null);
    facts.add(odd);
    Meter meter = new Meter(KindsEngine::create, facts);
    Engine engine = meter.engine;

    assertThat(meter.load).isLessThan(4 * 8 * last);
    assertThat(engine.holds(new Kinds.Low(0, Double.NaN))).isTrue();
    assertThat(engine.holds(new Kinds.Low(last, -999.0))).isTrue();
    assertThat(engine.holds(new Kinds.High(last, Float.NaN))).isTrue();
    assertThat(engine.holds(new Kinds.First(last, "t10001"))).isTrue();
    assertThat(engine.holds(new Kinds.Latest(last, day.minusDays(1)))).isTrue();
    assertThat(engine.count(Kinds.First.class)).isEqualTo(last);
    engine.retractAll(List.of(odd));
    assertThat(engine.holds(new Kinds.High(last, 999f))).isTrue();
  }

  @RuleSet(facts = {Road.class, Node.class})
  interface Falling {
    @Derived
    record Level(int node, @Min int value) {}

    @Rule("Node(node), value = 50")
    @Rule("Level(before, v), Road(before, node, drop), value = Math.max(0, v - drop)")
    Level level(int node, int value);
  }

  @Test
  void aBeatenValueStaysWhileTheBestWasReachedThroughIt() {
    Engine engine = new Meter(FallingEngine::create, fromZero(List.of(new Road(0, 1, 1)))).engine;

    engine.insertAll(List.of(new Road(1, 0, 1)));
    assertThat(engine.facts(Falling.Level.class))
        .containsExactly(new Falling.Level(0, 0), new Falling.Level(1, 0));
    engine.retractAll(List.of(new Road(1, 0, 1)));
    assertThat(engine.facts(Falling.Level.class))
        .containsExactly(new Falling.Level(0, 50), new Falling.Level(1, 49));
  }

  @RuleSet(facts = {Road.class, Node.class})
  @OnDemand
  interface Asked {
    @Derived
    record Far(int node, @Min int length) {}

    @Rule("Node(node), length = 0")
    @Rule("Far(before, d), Road(before, node, w), length = d + w")
    Far far(int node, int length);
  }

  @Test
  void onDemandRecursionGoesBestFirstToo() {
    for (List<Road> roads : List.of(Graphs.grid(SIDE, 100, random), johnsonsGraph())) {
      AskedEngine engine = AskedEngine.create(EngineOptions.defaults().withProfiling(true));
      engine.insertAll(fromZero(roads));

      assertThat(
              engine.facts(Asked.Far.class).stream()
                  .map(far -> new Distance(far.node(), far.length()))
                  .collect(toSet()))
          .isEqualTo(distances(roads));
      assertThat(
              engine.profile().rules().values().stream().mapToLong(Profile.Work::rowsVisited).sum())
          .isLessThan(5L * roads.size() + 20_000);
    }
  }

  /** On this, Dijkstra's algorithm with corrections takes exponential time. */
  private static List<Road> johnsonsGraph() {
    List<Road> roads = new ArrayList<>();
    for (int stage = 0; stage < 24; stage++) {
      int weight = 1 << (25 - stage);
      roads.add(new Road(2 * stage, 2 * stage + 2, 0));
      roads.add(new Road(2 * stage, 2 * stage + 1, weight));
      roads.add(new Road(2 * stage + 1, 2 * stage + 2, -weight - weight / 2));
    }
    return roads;
  }

  private static List<Object> fromZero(List<Road> roads) {
    List<Object> facts = new ArrayList<>(roads);
    facts.add(new Node(0));
    return facts;
  }

  /** By Bellman and Ford's algorithm. */
  private static Set<Distance> distances(Collection<Road> roads) {
    Map<Integer, Integer> best = new HashMap<>(Map.of(0, 0));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Road road : roads) {
        Integer from = best.get(road.from());
        if (from != null
            && from + road.length() < best.getOrDefault(road.to(), Integer.MAX_VALUE)) {
          best.put(road.to(), from + road.length());
          changed = true;
        }
      }
    }
    Set<Distance> distances = new HashSet<>();
    best.forEach((node, length) -> distances.add(new Distance(node, length)));
    return distances;
  }
}
