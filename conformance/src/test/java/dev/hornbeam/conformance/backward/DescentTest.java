package dev.hornbeam.conformance.backward;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineOptions;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A goal for a smaller number is not asked before the premise that ends the descent has run. */
class DescentTest {
  @RuleSet
  @OnDemand
  interface Descents {
    @Fact
    record Rung(String ladder, int height) {}

    @Fact
    record Floor(int height) {}

    @Derived
    record Sound(String ladder) {}

    @Derived
    record Ground(int height) {}

    @Derived
    record ByJoin(int height) {}

    @Derived
    record ByFloor(int height) {}

    @Derived
    record ByAnswer(int height, int lowest) {}

    @Rule("Rung(ladder, _), ladder != 'broken'")
    Sound sound(String ladder);

    @Rule("Floor(n)")
    Ground ground(int n);

    @Rule("n = 0")
    @Rule("ByJoin(below), Rung(ladder, below), Sound(ladder), n = below + 1")
    ByJoin byJoin(int n);

    @Rule("Floor(n)")
    @Rule("ByFloor(n - 1), Ground(floor), n > floor")
    ByFloor byFloor(int n);

    @Rule("Floor(n), lowest = n")
    @Rule("ByAnswer(n - 1, lowest), n > lowest, n < 6")
    ByAnswer byAnswer(int n, int lowest);

    @Query("ByAnswer(n, _)")
    boolean isNearFloor(int n);
  }

  private final DescentsEngine engine =
      DescentsEngine.create(EngineOptions.defaults().withMaxFacts(1000));

  @BeforeEach
  void stateFacts() {
    engine.insertAll(
        List.of(
            new Descents.Rung("oak", 0),
            new Descents.Rung("ash", 1),
            new Descents.Rung("broken", 2),
            new Descents.Rung("oak", 3),
            new Descents.Floor(2)));
  }

  @Test
  void aJoinEndsIt() {
    assertThat(heights(Descents.ByJoin::new)).containsExactly(0, 1, 2);
  }

  @Test
  void aComparisonWithAnotherFactEndsIt() {
    assertThat(heights(Descents.ByFloor::new)).containsExactly(2, 3, 4, 5, 6, 7);
  }

  @Test
  void aComparisonWithTheGoalsOwnAnswerDoesNotEndItSoTheGoalIsAskedOpenly() {
    assertThat(IntStream.rangeClosed(-2, 7).filter(engine::isNearFloor).boxed().toList())
        .containsExactly(2, 3, 4, 5);
  }

  /** The heights that hold, each of which can be explained. */
  private List<Integer> heights(IntFunction<Object> fact) {
    List<Integer> heights =
        IntStream.rangeClosed(-2, 7).filter(n -> engine.holds(fact.apply(n))).boxed().toList();
    for (int n = -2; n <= 7; n++) {
      assertThat(engine.whyNot(fact.apply(n)).holds()).isEqualTo(heights.contains(n));
    }
    heights.forEach(n -> assertThat(engine.explain(fact.apply(n)).fact()).isEqualTo(fact.apply(n)));
    return heights;
  }
}
