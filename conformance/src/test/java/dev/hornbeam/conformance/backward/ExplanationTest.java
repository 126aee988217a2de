package dev.hornbeam.conformance.backward;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.conformance.backward.Graph.Blocked;
import dev.hornbeam.conformance.backward.Graph.Climbed;
import dev.hornbeam.conformance.backward.Graph.Edge;
import dev.hornbeam.conformance.backward.Graph.Hub;
import dev.hornbeam.conformance.backward.Graph.Link;
import dev.hornbeam.conformance.backward.Graph.Live;
import dev.hornbeam.conformance.backward.Graph.Root;
import dev.hornbeam.conformance.backward.Graph.Rung;
import dev.hornbeam.conformance.harness.EngineTest;
import dev.hornbeam.conformance.harness.Evaluation;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Profile;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.WhyNot;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExplanationTest extends EngineTest<GraphQueries> {
  ExplanationTest(Evaluation evaluation) {
    super(evaluation, GraphEngine::create, GraphOnDemandEngine::create);
  }

  @Test
  void longChainIsDerivedExplainedAndWithdrawnWithoutOverflow() {
    int links = 300_000;
    insert(new Root(0));
    engine.insertAll(IntStream.range(0, links).mapToObj(i -> new Link(i, i + 1)).toList());
    assertThat(queries.isLive(links)).isTrue();

    int explained = 100_000;
    Proof proof = engine.explain(new Live(explained));
    int depth = 0;
    for (Proof step = proof; step.kind() == Proof.Kind.DERIVED; step = step.premises().get(0)) {
      depth++;
    }
    assertThat(depth).isEqualTo(explained + 1);
    assertThat(proof.toString().startsWith("Live(100000)")).isTrue();

    retract(new Root(0));
    assertThat(queries.isLive(links)).isFalse();
    assertThat(engine.count(Live.class)).isEqualTo(0);
  }

  @Test
  void proofShowsRulesStatedFactsAbsencesAndAggregateInputs() {
    insert(new Root(1), new Link(1, 2), new Link(1, 3));
    Proof proof = engine.explain(new Hub(1, 2));
    assertThat(proof.rule().orElseThrow().name()).isEqualTo("hub");
    assertThat(proof.premises().stream().map(Proof::kind))
        .containsExactly(Proof.Kind.DERIVED, Proof.Kind.ABSENT, Proof.Kind.AGGREGATE)
        .inOrder();
    assertThat(proof.premises().get(0).premises().get(0).fact()).isEqualTo(new Root(1));
    assertThat(proof.premises().get(1).fact()).isEqualTo("!Blocked(1)");
    assertThat(proof.premises().get(2).premises().stream().map(Proof::fact))
        .containsExactly(new Link(1, 2), new Link(1, 3));
  }

  @Test
  void proofAfterRetractionUsesWhatIsLeft() {
    insert(new Root(1), new Link(1, 2), new Link(2, 1), new Root(2));
    Proof before = engine.explain(new Live(1));
    String text = before.toString();
    retract(new Root(1));
    Proof after = engine.explain(new Live(1));
    assertThat(after.premises().stream().map(Proof::fact))
        .containsExactly(new Live(2), new Link(2, 1))
        .inOrder();
    assertThat(after.premises().get(0).premises().get(0).fact()).isEqualTo(new Root(2));
    assertThat(before.toString()).isEqualTo(text);
  }

  @Test
  void proofOutlivesTheWhatIfThatMadeIt() {
    Proof proof =
        engine.whatIf(
            () -> {
              insert(new Root(1), new Link(1, 2));
              return engine.explain(new Live(2));
            });
    assertThat(proof.premises().stream().map(Proof::fact))
        .containsExactly(new Live(1), new Link(1, 2))
        .inOrder();
  }

  @Test
  void sharedSubproofsAreSharedAndPrintedOnce() {
    engine.insertAll(IntStream.rangeClosed(0, 80).mapToObj(Rung::new).toList());
    Proof proof = engine.explain(new Climbed(80));
    assertThat(proof.premises().get(1).premises().get(1)).isSameInstanceAs(proof.premises().get(2));
    for (String text : List.of(proof.toString(), proof.toMermaid(), proof.toHtml())) {
      assertThat(text.length()).isLessThan(200_000);
    }
  }

  @Test
  void factThatDoesNotHoldHasNoProof() {
    assertThat(assertThrows(QueryException.class, () -> engine.explain(new Live(1))))
        .hasMessageThat()
        .contains("Live");
  }

  @Test
  void whyNotNamesTheFailedPremiseWithValues() {
    insert(new Root(1), new Link(1, 2), new Link(1, 3), new Blocked(1));
    WhyNot answer = engine.whyNot(new Hub(1, 2));
    assertThat(answer.holds()).isFalse();
    assertThat(answer.failures()).hasSize(1);
    WhyNot.Failure failure = answer.failures().get(0);
    assertThat(failure.rule().name()).isEqualTo("hub");
    assertThat(failure.matched()).contains("Live(1)");
    assertThat(failure.premise()).isEqualTo("!Blocked(x)");
    assertThat(failure.reason()).isEqualTo("Blocked(1) holds");
    assertThat(answer.toString()).contains("Blocked(1) holds");
  }

  @Test
  void whyNotNamesFailedTest() {
    insert(new Root(1), new Link(1, 2));
    assertThat(engine.whyNot(new Hub(1, 1)).failures().get(0).premise()).isEqualTo("n >= 2");
  }

  @Test
  void whyNotNamesAPremiseWhereTheConclusionWidensItsValue() {
    insert(new Root(1));
    assertThat(engine.whyNot(new Graph.Wide(7)).failures().get(0).premise())
        .isAnyOf("Root(x)", "value = x + 1");
  }

  @Test
  void whyNotIsBoundedAmongManyPartialMatches() {
    engine.insertAll(IntStream.range(1, 50_000).mapToObj(i -> new Link(i, 0)).toList());
    WhyNot answer = engine.whyNot(new Live(0));
    assertThat(answer.failures().stream().map(WhyNot.Failure::premise))
        .containsExactly("Root(y)", "Live(x)");
    assertThat(answer.toString().length()).isLessThan(1000);
  }

  @Test
  void whyNotOfFactThatHoldsSaysSo() {
    insert(new Root(1));
    WhyNot answer = engine.whyNot(new Live(1));
    assertThat(answer.holds()).isTrue();
    assertThat(answer.failures()).isEmpty();
  }

  @Test
  void profileCountsRulesAndQueries() {
    restart(EngineOptions.defaults().withProfiling(true));
    insert(new Edge(1, 2), new Edge(2, 3));
    assertThat(queries.targetsOf(1)).containsExactly(2, 3);
    assertThat(queries.targetsOf(2)).containsExactly(3);
    Profile profile = engine.profile();
    assertThat(profile.rules().get("lead").matches()).isAtLeast(3);
    assertThat(profile.rules().get("lead").time()).isGreaterThan(Duration.ZERO);
    Profile.Work work = profile.queries().get("targetsOf");
    assertThat(work.runs()).isEqualTo(2);
    assertThat(work.matches()).isEqualTo(3);
    assertThat(work.rowsVisited()).isAtLeast(3);
    assertThat(profile.toString()).contains("targetsOf");
  }

  @Test
  void profileSaysHowToSwitchItOn() {
    assertThat(assertThrows(QueryException.class, engine::profile))
        .hasMessageThat()
        .contains("withProfiling");
  }

  @Test
  void whyNotTellsABeatenValueFromNull() {
    insert(new Graph.Tag(1, null), new Graph.Tag(2, "a"), new Graph.Tag(2, "b"));
    assertThat(engine.whyNot(new Graph.FirstTag(1, null)).failures().get(0).reason())
        .isEqualTo("@Min and @Max leave out null");
    assertThat(engine.whyNot(new Graph.FirstTag(2, "b")).failures().get(0).reason())
        .isEqualTo("a better value holds");
  }
}
