package dev.hornbeam.conformance.backward;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.conformance.backward.Demands.Diagonal;
import dev.hornbeam.conformance.backward.Demands.Grant;
import dev.hornbeam.conformance.backward.Demands.Joined;
import dev.hornbeam.conformance.backward.Demands.Left;
import dev.hornbeam.conformance.backward.Demands.Link;
import dev.hornbeam.conformance.backward.Demands.Mark;
import dev.hornbeam.conformance.backward.Demands.Member;
import dev.hornbeam.conformance.backward.Demands.N;
import dev.hornbeam.conformance.backward.Demands.Right;
import dev.hornbeam.conformance.backward.Demands.Road;
import dev.hornbeam.conformance.backward.Demands.Start;
import dev.hornbeam.conformance.backward.Demands.Tag;
import dev.hornbeam.conformance.backward.Demands.Twice;
import dev.hornbeam.runtime.EngineOptions;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rows that an on-demand query visits follow its answer, however its rules are spelled. */
class GoalCostTest {
  private static final int SIZE = 3000;
  private static final int LINEAR = 12 * SIZE;
  private static final int FEW = 200;

  private final DemandsEngine engine =
      DemandsEngine.create(EngineOptions.defaults().withProfiling(true));

  private void insert(int count, IntFunction<Object> fact) {
    engine.insertAll(IntStream.range(0, count).mapToObj(fact).toList());
  }

  private void chain() {
    insert(SIZE, i -> new Link(i, i + 1));
  }

  private long rowsVisited() {
    return engine.profile().queries().values().stream().mapToLong(each -> each.rowsVisited()).sum();
  }

  private void check(Supplier<Set<?>> query, int answers, long mostRows) {
    long before = rowsVisited();
    assertThat(query.get().size()).isEqualTo(answers);

    assertThat(rowsVisited() - before).isAtMost(mostRows);
  }

  @Test
  void linearRecursionIsLinearFromEitherEnd() {
    chain();
    check(engine::afterZero, SIZE, LINEAR);
    check(() -> engine.afterRight(0), SIZE, LINEAR);
    check(() -> engine.beforeRight(SIZE), SIZE, LINEAR);
    check(() -> engine.afterLeft(0), SIZE, LINEAR);
    check(() -> engine.beforeLeft(SIZE), SIZE, LINEAR);
    check(() -> engine.afterOdd(0), SIZE / 2, LINEAR);
  }

  @Test
  void closureThatJoinsItselfIsLinearToo() {
    insert(SIZE / 10, i -> new Link(i, i + 1));
    check(() -> engine.afterTwice(0), SIZE / 10, LINEAR / 10);
    check(() -> engine.beforeTwice(SIZE / 10), SIZE / 10, LINEAR / 10);
  }

  @Test
  void negationDoesNotRepeatTheSearchForEachValue() {
    chain();
    insert(SIZE, N::new);
    check(() -> engine.notAfter(4), 5, 2 * LINEAR);
    check(() -> engine.notBefore(SIZE - 5), 5, 2 * LINEAR);
    check(() -> engine.notAfterTwice(4), 5, 2 * LINEAR);
    check(() -> engine.notAmong(IntStream.range(5, SIZE).boxed().toList()), 5, 2 * LINEAR);
  }

  @Test
  void cycleIsWalkedOnce() {
    insert(SIZE, i -> new Link(i, (i + 1) % SIZE));
    check(() -> engine.afterRight(7), SIZE, LINEAR);
    check(() -> engine.beforeLeft(7), SIZE, LINEAR);
  }

  @Test
  void carriedArgumentDoesNotSelectTheRows() {
    insert(SIZE, i -> new Road(i, "paved", i + 1));
    check(() -> engine.afterRightBy(0, "paved"), SIZE, LINEAR);
    check(() -> engine.afterByAny(0), SIZE, LINEAR);
    check(() -> engine.beforeLeftBy(SIZE, "paved"), SIZE, LINEAR);
    check(() -> engine.afterLeftBy(SIZE - 5, "paved"), 5, FEW);
  }

  @Test
  void marksAtBothEndsAreLinearInAnyOrder() {
    chain();
    engine.insertAll(List.of(new Mark(0), new Mark(SIZE)));
    check(engine::marked, 1, LINEAR);
    check(engine::markedReversed, 1, LINEAR);
    check(engine::markedLeft, 1, LINEAR);
  }

  @Test
  void startsWhoseAnswersGoTogetherShareOneTable() {
    chain();
    insert(SIZE, Start::new);
    check(engine::afterStarts, SIZE, LINEAR);
    check(engine::afterStartsLeft, SIZE, LINEAR);
    check(engine::afterStartsTwice, SIZE, LINEAR);
  }

  @Test
  void recursionStartsFromTheEndWithFewerRows() {
    chain();
    insert(SIZE, Start::new);
    insert(SIZE, i -> new Tag(i, "x"));
    engine.insert(new Mark(SIZE));
    check(engine::startsBeforeMark, SIZE, LINEAR);
    check(engine::taggedBeforeMark, SIZE, LINEAR);
  }

  @Test
  void conditionWrittenAfterTheRecursiveAtomRunsBeforeIt() {
    chain();
    insert(SIZE, i -> new Joined(i, 1));
    check(() -> engine.afterThrough(0), SIZE, LINEAR);
  }

  @Test
  void oneFactIsLinearInEverySpelling() {
    chain();
    for (Object fact : List.of(new Right(0, SIZE), new Left(0, SIZE), new Twice(0, SIZE))) {
      check(() -> engine.holds(fact) ? Set.of(fact) : Set.of(), 1, LINEAR);
    }
  }

  @Test
  void someStartsInADenseGraphCostOneWalkEach() {
    SplittableRandom random = new SplittableRandom(1);
    insert(SIZE, i -> new Link(i, (i + 1) % SIZE));
    insert(2 * SIZE, i -> new Link(i / 2, random.nextInt(SIZE)));
    insert(20, i -> new Mark(100 * i));
    check(engine::marked, 39, 20 * 2 * LINEAR);
  }

  /** Walking the chain for each start would be quadratic. */
  @Test
  void manyStartsWithFewAnswersShareTheirTables() {
    chain();
    insert(SIZE, i -> new Link(-1 - i, i));
    insert(SIZE, i -> new Start(-1 - i));
    engine.insert(new Road(SIZE, "exit", 0));
    check(engine::endsOfStarts, SIZE, 3 * LINEAR);
    check(engine::endCounts, 1, 3 * LINEAR);
  }

  /** A table for each node of the chain would be quadratic. */
  @Test
  void someStartsShareALongWayToManyAnswers() {
    chain();
    insert(10, i -> new Link(-1 - i, 0));
    insert(10, i -> new Start(-1 - i));
    insert(SIZE, i -> new Road(SIZE, "exit", 10 * i));
    check(engine::endsOfStarts, 10 * SIZE, 10 * LINEAR);
    check(engine::endCounts, 1, 10 * LINEAR);
  }

  @Test
  void recursionIsNotRepeatedForEachRowWithAConstant() {
    chain();
    insert(30, i -> new Tag(SIZE - i, "x"));
    check(() -> engine.tagged(0), 30, LINEAR);
    insert(SIZE, i -> new Tag(SIZE - i, "x"));
    check(() -> engine.tagged(0), SIZE, LINEAR);
    check(() -> engine.tagged(SIZE - 5), 5, FEW);
  }

  @Test
  void listMembershipIsLinear() {
    List<Integer> list = IntStream.range(0, 1000).boxed().toList();
    check(() -> engine.members(list), 1000, 5000);
    assertThat(engine.explain(new Member(2, List.of(1, 2))).premises()).isNotEmpty();
  }

  @Test
  void repeatedVariableIsPassedIntoTheCall() {
    insert(SIZE, N::new);
    check(engine::same, SIZE, LINEAR);
    check(() -> engine.facts(Diagonal.class), SIZE, LINEAR);
  }

  @Test
  void userInOneGroupDoesNotReadEveryGrant() {
    insert(SIZE, i -> new Joined(i, i));
    insert(SIZE, i -> new Grant(i, "read", i));
    checkEverySpellingOfAccess();
  }

  @Test
  void oneGrantDoesNotReadEveryGroupOfAUser() {
    insert(SIZE, i -> new Joined(7, i));
    insert(SIZE, i -> new Grant(i, i == 5 ? "read" : "write", i));
    checkEverySpellingOfAccess();
  }

  private void checkEverySpellingOfAccess() {
    check(() -> engine.readable(7), 1, FEW);
    check(() -> engine.allowed(7, "read"), 1, FEW);
    check(() -> engine.allowedStored(7), 1, FEW);
    check(() -> engine.allowedOnDemand(7, "read"), 1, FEW);
    check(() -> engine.readableOnDemand(7), 1, FEW);
  }

  @Test
  void goalThatIsEndlessOrThrowsOnTrialLeavesTheUsualOrder() {
    insert(20, i -> new Tag(i + 1, "x"));
    assertThat(engine.taggedMultiples(5)).containsExactly(5, 10, 15, 20);
    assertThat(engine.taggedShares(12)).containsExactly(1, 2, 3, 4, 6, 12);
  }

  @Test
  void explanationsFollowTheRulesAsWritten() {
    insert(3, i -> new Link(i, i + 1));
    assertThat(engine.explain(new Right(0, 3)).premises().get(1).fact()).isEqualTo(new Right(1, 3));
    assertThat(engine.whyNot(new Left(3, 0)).failures()).hasSize(2);
  }
}
