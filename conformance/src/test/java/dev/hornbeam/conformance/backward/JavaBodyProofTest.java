package dev.hornbeam.conformance.backward;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.RuleException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaBodyProofTest {
  private static final int STEPS = 3000;
  private static final AtomicLong CALLS = new AtomicLong();

  @RuleSet
  interface Counting {
    @Fact
    record Counted(int number) {}

    @Fact
    record Limit(int number) {}

    @Rule("Counted(n), Limit(limit), n < limit")
    static Counted next(int n) {
      CALLS.incrementAndGet();
      return new Counted(n + 1);
    }
  }

  @RuleSet
  @OnDemand
  @SuppressWarnings("GoalDirection")
  interface CountingOnDemand extends Counting {}

  @RuleSet
  interface Linking {
    @Fact
    record Edge(int from, int to) {}

    @Derived
    record Path(int from, int to) {}

    @Rule("Path(a, b), Path(b, c)")
    static Path joined(int a, int c) {
      CALLS.incrementAndGet();
      return new Path(a, c);
    }

    @Rule("Edge(a, b)")
    Path single(int a, int b);
  }

  @RuleSet
  @OnDemand
  @SuppressWarnings("GoalDirection")
  interface Checking {
    @Fact
    record Item(int number) {}

    @Derived
    record Checked(int number) {}

    @Derived
    record CheckedUpTo(int number) {}

    @Rule("Item(n)")
    static Checked checked(int n) {
      if (n == 50) {
        throw new IllegalArgumentException("the last item");
      }
      return new Checked(n);
    }

    @Rule("n = 0")
    @Rule("Item(n), Checked(n), CheckedUpTo(n - 1)")
    CheckedUpTo upTo(int n);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChainOfBodiesIsExplainedWithCallsInProportionToItsLength(boolean onDemand) {
    Engine engine = onDemand ? CountingOnDemandEngine.create() : CountingEngine.create();
    engine.insertAll(List.of(new Counting.Counted(0), new Counting.Limit(STEPS)));
    CALLS.set(0);

    assertThat(firstPremises(engine.explain(new Counting.Counted(STEPS))))
        .isEqualTo(
            IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> new Counting.Counted(STEPS - i))
                .toList());
    assertThat(CALLS.get()).isLessThan(15L * STEPS);
  }

  @Test
  void aBodyIsNotSearchedForAFactThatAnotherRuleProves() {
    Engine engine = LinkingEngine.create();
    engine.insertAll(IntStream.range(0, 20).mapToObj(n -> new Linking.Edge(n, n + 1)).toList());
    CALLS.set(0);

    assertThat(firstPremises(engine.explain(new Linking.Path(3, 4))))
        .containsExactly(new Linking.Path(3, 4), new Linking.Edge(3, 4));
    assertThat(CALLS.get()).isEqualTo(0);
  }

  @Test
  void aBodyThatThrowsOnAMatchWhichTheProofDoesNotNeedIsNoFailure() {
    Engine engine = CheckingEngine.create();
    engine.insertAll(IntStream.rangeClosed(1, 50).mapToObj(Checking.Item::new).toList());
    assertThrows(RuleException.class, () -> engine.facts(Checking.Checked.class));

    Proof proof = engine.explain(new Checking.CheckedUpTo(20));
    for (int n = 20; n > 0; n--, proof = proof.premises().get(2)) {
      assertThat(firstPremises(proof.premises().get(1)))
          .containsExactly(new Checking.Checked(n), new Checking.Item(n));
    }
  }

  private static List<Object> firstPremises(Proof proof) {
    return Stream.iterate(
            proof,
            step -> step != null,
            step -> step.premises().isEmpty() ? null : step.premises().get(0))
        .map(Proof::fact)
        .toList();
  }
}
