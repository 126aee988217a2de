package dev.hornbeam.conformance.comparisons;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.hornbeam.conformance.comparisons.Shapes.Booking;
import dev.hornbeam.conformance.comparisons.Shapes.Event;
import dev.hornbeam.conformance.comparisons.Shapes.Item;
import dev.hornbeam.conformance.comparisons.Shapes.Offer;
import dev.hornbeam.conformance.comparisons.Shapes.Prefix;
import dev.hornbeam.conformance.comparisons.Shapes.Probe;
import dev.hornbeam.conformance.comparisons.Shapes.Reading;
import dev.hornbeam.conformance.comparisons.Shapes.Today;
import dev.hornbeam.conformance.comparisons.Shapes.Top;
import dev.hornbeam.conformance.comparisons.Shapes.Word;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Profile;
import dev.hornbeam.runtime.Subscription;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shape loads in O(n log n + conclusions), and one change costs O(log n + what changes). */
class ShapesTest {
  private static final int SIZE = 20_000;
  private static final LocalDate FIRST = LocalDate.of(2000, 1, 1);
  private static final EngineOptions PROFILED = EngineOptions.defaults().withProfiling(true);
  private static final List<Class<?>> SHAPES =
      Stream.of(Shapes.class.getClasses())
          .filter(type -> type.getRecordComponents()[0].getName().equals("x"))
          .toList();

  /** Rows that are read for each fact or conclusion; a tree of this size has ten levels. */
  private static final int PER_ROW = 100;

  private static final ShapesEngine LOADED = ShapesEngine.create(PROFILED);

  private static List<Object> facts() {
    List<Object> facts = new ArrayList<>(List.of(new Today(FIRST.plusDays(SIZE / 2)), new Top(10)));
    for (int n = 0; n < SIZE; n++) {
      // Ids in no order, so that only the compared columns help.
      int id = (int) (n * 7919L % SIZE);
      facts.addAll(
          List.of(
              new Booking(id, n % 10, 10L * n, 10L * n + (n % 50 == 0 ? 120 : 8)),
              reading(id, 10L * n),
              new Probe(id, n % 5, 10L * n + 3),
              new Event(id, n % 5, Instant.ofEpochSecond(7L * n)),
              new Prefix(id, "w" + (SIZE + n)),
              new Word(id, (n % 2 == 0 ? "w" : "W") + (SIZE + n) + (n % 3 == 0 ? "" : "s")),
              new Offer(id, n / 4, FIRST.plusDays(n), FIRST.plusDays(n + 1L + id)),
              new Item(n / 4)));
    }
    return facts;
  }

  private static Reading reading(int id, long time) {
    return new Reading(id, (int) (time / 10 % 5), time, 1 + id % 9);
  }

  @BeforeAll
  static void load() {
    LOADED.insertAll(facts());
  }

  private static long visited(Engine engine) {
    return Stream.of(engine.profile().rules(), engine.profile().queries())
        .flatMap(all -> all.values().stream())
        .mapToLong(Profile.Work::rowsVisited)
        .sum();
  }

  private static String ruleOf(Class<?> shape) {
    String name = shape.getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  static List<Class<?>> shapes() {
    return SHAPES;
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void loadsAndProvesInLinearithmicWork(Class<?> shape) {
    long allowed = PER_ROW * (SIZE + LOADED.count(shape));
    assertThat(LOADED.count(shape)).isGreaterThan(0);
    assertThat(LOADED.profile().rules().get(ruleOf(shape)).rowsVisited()).isLessThan(allowed);

    ShapesOnDemandEngine onDemand = OnDemandHolder.ENGINE;
    long before = visited(onDemand);
    assertThat(onDemand.facts(shape).equals(LOADED.facts(shape))).isTrue();
    assertThat(visited(onDemand) - before).isLessThan(allowed);
  }

  private static final class OnDemandHolder {
    static final ShapesOnDemandEngine ENGINE = ShapesOnDemandEngine.create(PROFILED);

    static {
      ENGINE.insertAll(facts());
    }
  }

  static Stream<Arguments> changes() {
    int middle = (int) (SIZE / 2 * 7919L % SIZE);
    long time = 5L * SIZE;
    Stream<Arguments> inserts =
        Stream.of(
                new Booking(-1, 3, time, time + 300),
                new Probe(-1, 2, time),
                new Event(-1, 1, Instant.ofEpochSecond(time)),
                new Prefix(-1, "w2500"),
                new Word(-1, "w25000"),
                new Offer(-1, 17, FIRST.plusDays(SIZE / 2 - 1), FIRST.plusDays(SIZE)),
                new Item(-1),
                new Reading(-1, 0, 10L * SIZE, 5),
                new Reading(-1, 0, time + 1, 5),
                new Reading(-1, 0, -5, 0))
            .map(fact -> Arguments.of(List.of(), List.of(fact)));
    return Stream.concat(
        inserts,
        Stream.of(
            Arguments.of(List.of(new Top(10)), List.of(new Top(9))),
            Arguments.of(List.of(reading(middle, time)), List.of(reading(middle, time + 100))),
            Arguments.of(
                List.of(new Today(FIRST.plusDays(SIZE / 2))),
                List.of(new Today(FIRST.plusDays(SIZE / 2 + 3))))));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void oneChangeAndItsReverseCostWhatTheyChange(List<Object> gone, List<Object> added) {
    ShapesEngine engine = LOADED.fork();
    checkChange(engine, gone, added);
    checkChange(engine, added, gone);
    for (Class<?> shape : SHAPES) {
      assertWithMessage(shape.getSimpleName())
          .that(engine.facts(shape).equals(LOADED.facts(shape)))
          .isTrue();
    }
  }

  private static void checkChange(ShapesEngine engine, List<Object> gone, List<Object> added) {
    Map<Class<?>, Integer> changed = new HashMap<>();
    List<Subscription> subscriptions =
        SHAPES.stream()
            .map(
                shape ->
                    engine.subscribe(
                        shape,
                        change ->
                            changed.put(shape, change.added().size() + change.removed().size())))
            .toList();
    Profile before = engine.profile();
    engine.transaction(
        () -> {
          engine.retractAll(gone);
          engine.insertAll(added);
        });
    subscriptions.forEach(Subscription::close);
    for (Class<?> shape : SHAPES) {
      // A new limit is a new question about every row.
      if (shape == Shapes.Ranked.class && added.stream().anyMatch(Top.class::isInstance)) {
        continue;
      }
      long visited =
          engine.profile().rules().get(ruleOf(shape)).rowsVisited()
              - before.rules().get(ruleOf(shape)).rowsVisited();
      assertWithMessage("rows that %s visits for %s changes", ruleOf(shape), changed.get(shape))
          .that(visited)
          .isAtMost(PER_ROW * (20L + changed.getOrDefault(shape, 0)));
    }
  }

  @Test
  void theNearestRowGivesTheLeastDistance() {
    assertThat(LOADED.facts(Shapes.Gap.class).stream().map(Shapes.Gap::y).distinct().toList())
        .containsExactly(3L);
    assertThat(LOADED.count(Shapes.Gap.class)).isEqualTo(SIZE);
  }

  @Test
  void queriesReadOnlyAroundTheirAnswer() {
    ShapesEngine engine = LOADED.fork();
    long before = visited(engine);
    assertThat(engine.totalUntil(100_000))
        .isEqualTo(
            engine.facts(Reading.class).stream()
                .filter(each -> each.sensor() == 0 && each.time() <= 100_000)
                .mapToLong(Reading::value)
                .sum());
    assertThat(engine.wordsLike("W" + SIZE)).containsExactly(0);
    assertThat(engine.isTaken(1, 1012, 1015)).isTrue();
    assertThat(engine.isTaken(1, 1018, 1110)).isFalse();
    assertThat(visited(engine) - before).isLessThan(4L * PER_ROW);
  }
}
