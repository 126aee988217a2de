package dev.hornbeam.conformance.comparisons;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.conformance.comparisons.Rates.Budget;
import dev.hornbeam.conformance.comparisons.Rates.Found;
import dev.hornbeam.conformance.comparisons.Rates.Name;
import dev.hornbeam.conformance.comparisons.Rates.Near;
import dev.hornbeam.conformance.comparisons.Rates.Price;
import dev.hornbeam.conformance.comparisons.Rates.Sought;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.RuleException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An index changes no result, whatever the code that it runs does. */
class RatesTest {
  private final RatesEngine engine =
      RatesEngine.create(EngineOptions.defaults().withProfiling(true));

  @BeforeEach
  void load() {
    Rates.CALLS_UNTIL_FAILURE.set(0);
    engine.insertAll(
        IntStream.range(0, 1000)
            .boxed()
            .flatMap(n -> Stream.of(new Price(n, n), new Name("n" + n)))
            .toList());
  }

  @Test
  void aQueryCallsTheApplicationAnewEachTime() {
    for (int rate = 1; rate < 4; rate++) {
      Rates.RATE.set(rate);
      assertThat(engine.dearerThan(997L * rate)).containsExactly(998, 999);
    }
  }

  @Test
  void aRowThatOverflowsFailsItsRuleThoughItIsFarFromTheRange() {
    engine.insert(new Price(1000, Long.MIN_VALUE));
    assertThrows(RuleException.class, () -> engine.insert(new Budget(500)));
    assertThat(engine.facts(Near.class)).isEmpty();
  }

  @Test
  void aGuardProtectsSuchARow() {
    engine.insert(new Price(-1, Long.MIN_VALUE));
    engine.insert(new Budget(500));
    assertThat(engine.facts(Near.class)).containsExactly(new Near(499, 500), new Near(500, 500));
  }

  @Test
  void aKeyThatFailsOnceWhileItsRowLeavesTheIndexLeavesNoRowBehind() {
    engine.insert(new Sought("N1"));
    engine.retract(new Name("n2"));
    Rates.CALLS_UNTIL_FAILURE.set(1);
    engine.insert(new Sought("N2"));
    assertThat(Rates.CALLS_UNTIL_FAILURE.get()).isLessThan(0);
    assertThat(engine.facts(Found.class)).containsExactly(new Found("n1"));
  }

  @Test
  void aKeyThatFailsOnceWhileItsRowIsIndexedStillFindsIt() {
    engine.insert(new Sought("N1"));
    engine.insert(new Name("x"));
    Rates.CALLS_UNTIL_FAILURE.set(1);
    engine.insert(new Sought("X"));
    assertThat(engine.facts(Found.class)).containsExactly(new Found("n1"), new Found("x"));
  }

  @Test
  void valuesThatAreFreedWhileAnIndexIsBehindDoNotComeBack() {
    engine.insert(new Sought("N1"));
    engine.retract(new Name("n2"));
    for (int n = 0; n < 20_000; n++) {
      engine.insert(new Price(-1, n));
      engine.retract(new Price(-1, n));
    }
    engine.insertAll(List.of(new Name("other"), new Name("more")));
    engine.insertAll(List.of(new Sought("N2"), new Sought("OTHER")));
    assertThat(engine.facts(Found.class)).containsExactly(new Found("n1"), new Found("other"));
  }

  @Test
  void theProfileNamesTheRuleThatScansAndNoOther() {
    for (int n = 0; n < 500; n++) {
      engine.insertAll(List.of(new Sought("N" + n), new Budget(n)));
    }
    assertThat(
            engine
                .profile()
                .toString()
                .lines()
                .filter(line -> line.contains(" visits "))
                .map(line -> line.substring(0, line.indexOf(" visits ")))
                .toList())
        .containsExactly("Rule inside");
  }
}
