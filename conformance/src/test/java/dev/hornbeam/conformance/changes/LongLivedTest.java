package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.conformance.changes.Notebook.Countdown;
import dev.hornbeam.conformance.changes.Notebook.Heading;
import dev.hornbeam.conformance.changes.Notebook.Mark;
import dev.hornbeam.conformance.changes.Notebook.Marked;
import dev.hornbeam.conformance.changes.Notebook.Page;
import dev.hornbeam.conformance.changes.Notebook.Tick;
import dev.hornbeam.conformance.changes.Notebook.Torn;
import dev.hornbeam.conformance.harness.Fork;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.ViolationException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Garbage neither piles up nor gets work refused, and a full heap leaves an engine whole. */
class LongLivedTest {
  private static final EngineOptions ONE_MEGABYTE = EngineOptions.defaults().withMaxMemory(1 << 20);

  /** What the application holds beside its engine. */
  private static final List<byte[]> filling = new ArrayList<>();

  private static void fillHeap() {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    long used = runtime.totalMemory() - runtime.freeMemory();
    for (; used < 0.9 * runtime.maxMemory(); used += 1 << 14) {
      filling.add(new byte[1 << 14]);
    }
  }

  private static String text(int number, int length) {
    return number + "x".repeat(length);
  }

  private static Iterable<Object> facts(int from, int to, IntFunction<Object> fact) {
    return () -> IntStream.range(from, to).mapToObj(fact).iterator();
  }

  private static Iterable<Object> pages(int from, int to) {
    return facts(from, to, i -> new Page(i, text(i, 500)));
  }

  @Test
  void replacedValuesDoNotCountTowardTheLimit() {
    NotebookEngine stored = NotebookEngine.create(ONE_MEGABYTE);
    NotebookOnDemandEngine onDemand = NotebookOnDemandEngine.create(ONE_MEGABYTE);
    for (int i = 0; i < 20_000; i++) {
      stored.upsert(new Page(-1, text(i, 500)));
      onDemand.upsert(new Page(-1, text(i, 500)));
    }
    Heading last = new Heading(-1, "19999" + "X".repeat(500));
    assertThat(stored.facts(Heading.class)).containsExactly(last);
    assertThat(onDemand.facts(Heading.class)).containsExactly(last);
  }

  @Test
  void valueMayReplaceOneThatItWouldNotFitBeside() {
    NotebookEngine engine = NotebookEngine.create(ONE_MEGABYTE);
    engine.insert(new Page(1, text(1, 700_000)));
    assertThat(engine.upsert(new Page(1, text(2, 700_000)))).isTrue();
    assertThrows(LimitExceededException.class, () -> engine.insert(new Page(2, text(3, 700_000))));
    assertThat(engine.facts(Page.class)).containsExactly(new Page(1, text(2, 700_000)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"retracted", "imagined", "undone inside", "refused"})
  void asManyFactsFitAfterOthersWere(String fate) {
    NotebookEngine engine = NotebookEngine.create(ONE_MEGABYTE);
    Iterable<Object> others = pages(10_000, 11_000);
    switch (fate) {
      case "retracted" -> {
        engine.insertAll(others);
        engine.retractAll(others);
      }
      case "imagined" -> engine.whatIf(() -> engine.insertAll(others));
      case "undone inside" ->
          engine.transaction(() -> engine.whatIf(() -> engine.insertAll(others)));
      default ->
          assertThrows(LimitExceededException.class, () -> engine.insertAll(pages(10_000, 20_000)));
    }
    engine.insertAll(pages(0, 1000));
    assertThat(fill(engine, 1000)).isEqualTo(fill(NotebookEngine.create(ONE_MEGABYTE), 0));
  }

  /** Adds pages from a number on until one is refused, and returns how many there are then. */
  private static long fill(Engine engine, int from) {
    assertThrows(
        LimitExceededException.class,
        () -> pages(from, 2000).forEach(page -> engine.insertAll(List.of(page))));
    return engine.count(Page.class);
  }

  @Test
  void valuesThatNoFactKeepsAreFreed() throws Exception {
    assertThat(Fork.run("16m", LeavesNothing.class))
        .containsExactly("2 pages, 0 refused", "2 pages, 10000 refused");
  }

  @Test
  void chainOfForksFreesWhatItNoLongerUses() throws Exception {
    assertThat(Fork.run("64m", ForksForEachChange.class)).containsExactly("20100 pages");
  }

  @Test
  void smallTransactionsAreRefusedBeforeTheHeapRunsOut() throws Exception {
    assertThat(Fork.run(List.of("-Xmx64m", "-XX:+ExitOnOutOfMemoryError"), GrowsSlowly.class))
        .containsExactly("MEMORY, whole: true, can retract: true");
  }

  @Test
  void fullHeapLeavesTheEngineWhole() throws Exception {
    assertThat(Fork.run(List.of("-Xmx192m", "-XX:+UseSerialGC"), WorksInFullHeap.class))
        .containsExactly(
            "swept: 530000 of 530000 found",
            "refused inside a transaction: true, concluded from it: false",
            "rolled back: 300000 marks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"G1", "Serial", "Parallel"})
  void heapIsJudgedWithoutExplicitCollections(String collector) throws Exception {
    List<String> options =
        List.of("-Xmx64m", "-XX:+Use" + collector + "GC", "-XX:+DisableExplicitGC");
    assertThat(Fork.run(options, RepeatsThenRunsAway.class))
        .containsExactly("0 of 12 refused", "MEMORY, 4 ticks");
  }

  /** Each way of making a value for nothing passes more through than the heap holds. */
  static final class LeavesNothing {
    private static int refused;

    private LeavesNothing() {}

    public static void main(String[] arguments) {
      NotebookEngine engine = NotebookEngine.create();
      engine.insertAll(List.of(new Page(1, "first"), new Page(2, "second"), new Torn(3)));
      repeat(
          200_000,
          i ->
              engine.transaction(
                  () -> {
                    engine.insert(new Page(4, text(i, 50)));
                    engine.retract(new Page(4, text(i, 50)));
                  }));
      repeat(5000, i -> engine.whatIf(() -> engine.insert(new Page(4, text(i, 8000)))));
      repeat(
          5000,
          i ->
              engine.transaction(
                  () -> engine.whatIf(() -> engine.insert(new Page(4, text(i, 8000))))));
      repeat(5000, i -> engine.retract(new Page(4, text(i, 8000))));
      repeat(5000, i -> engine.holds(new Heading(-1, text(i, 8000))));
      repeat(5000, i -> engine.upsert(new Page(2, text(i, 8000))));
      System.out.println(engine.count(Page.class) + " pages, " + refused + " refused");
      repeat(5000, i -> engine.insert(new Page(1, text(i, 4000))));
      repeat(5000, i -> engine.insert(new Page(3, text(i, 4000))));
      System.out.println(engine.count(Page.class) + " pages, " + refused + " refused");
    }

    private static void repeat(int times, IntConsumer change) {
      for (int i = 0; i < times; i++) {
        try {
          change.accept(i);
        } catch (ViolationException e) {
          refused++;
        }
      }
    }
  }

  /** More text passes through than the heap holds, and no fork sees much of it. */
  static final class ForksForEachChange {
    private ForksForEachChange() {}

    public static void main(String[] arguments) {
      NotebookEngine engine = NotebookEngine.create();
      engine.insertAll(facts(0, 20_000, i -> new Page(-1 - i, Integer.toString(i))));
      for (int first = 0; first < 100_000; first += 100) {
        engine = engine.fork();
        engine.insertAll(facts(first + 100, first + 200, i -> new Page(i, text(i, 1000))));
        engine.retractAll(facts(first, first + 100, i -> new Page(i, text(i, 1000))));
      }
      System.out.println(engine.count(Page.class) + " pages");
    }
  }

  static final class GrowsSlowly {
    private GrowsSlowly() {}

    public static void main(String[] arguments) {
      NotebookEngine engine = NotebookEngine.create();
      int pages = 0;
      try {
        for (; pages < 1_000_000; pages++) {
          engine.insert(new Page(pages, text(pages, 2000)));
        }
      } catch (LimitExceededException e) {
        System.out.println(
            e.limit()
                + ", whole: "
                + (engine.count(Page.class) == pages)
                + ", can retract: "
                + engine.retract(new Page(0, text(0, 2000))));
      }
    }
  }

  /** The application has left less of the heap free than the engine asks for. */
  static final class WorksInFullHeap {
    private WorksInFullHeap() {}

    public static void main(String[] arguments) {
      sweep();
      refuseInsideTransaction();
      rollBack();
    }

    private static void sweep() {
      NotebookEngine engine = NotebookEngine.create();
      IntFunction<Object> page = i -> new Page(i, Integer.toString(i));
      engine.insertAll(facts(0, 820_000, page));
      engine.retractAll(facts(570_000, 820_000, page));
      fillHeap();
      // Now more than half as many have gone as stay, which makes a sweep due.
      engine.retractAll(facts(530_000, 570_000, page));
      filling.clear();
      long found = IntStream.range(0, 820_000).filter(i -> engine.holds(page.apply(i))).count();
      System.out.println("swept: " + found + " of " + engine.count(Page.class) + " found");
    }

    private static void refuseInsideTransaction() {
      NotebookEngine engine = NotebookEngine.create();
      engine.insertAll(facts(0, 250_000, i -> new Mark(1, i)));
      int[] last = {0};
      engine.transaction(
          () -> {
            fillHeap();
            try {
              while (last[0] > -200_000) {
                engine.insert(new Mark(1, --last[0]));
              }
            } catch (LimitExceededException e) {
              filling.clear();
            }
          });
      System.out.println(
          "refused inside a transaction: "
              + !engine.holds(new Mark(1, last[0]))
              + ", concluded from it: "
              + engine.holds(new Marked(last[0])));
    }

    private static void rollBack() {
      NotebookEngine engine = NotebookEngine.create();
      engine.insertAll(facts(0, 300_000, i -> new Mark(1, i)));
      try (EngineTransaction transaction = EngineTransaction.begin(engine)) {
        engine.retractAll(facts(1, 300_000, i -> new Mark(1, i)));
        engine.count(Mark.class);
        fillHeap();
        transaction.rollback();
      }
      filling.clear();
      long found = IntStream.range(0, 300_000).filter(i -> engine.holds(new Mark(1, i))).count();
      System.out.println("rolled back: " + found + " marks");
    }
  }

  static final class RepeatsThenRunsAway {
    private RepeatsThenRunsAway() {}

    public static void main(String[] arguments) {
      NotebookEngine engine = NotebookEngine.create();
      engine.insert(new Countdown(3));
      int refused = 0;
      for (int round = 0; round < 12; round++) {
        try {
          engine.whatIf(
              () -> {
                engine.insertAll(facts(0, 200_000, i -> new Mark(1, i)));
                // Garbage that has lived long enough to outlast a minor collection.
                while (filling.size() < 2300) {
                  filling.add(new byte[1 << 14]);
                }
                filling.clear();
                return engine.insertAll(facts(200_000, 400_000, i -> new Mark(1, i)));
              });
        } catch (LimitExceededException e) {
          refused++;
        }
      }
      System.out.println(refused + " of 12 refused");
      try {
        engine.insert(new Countdown(-1));
      } catch (LimitExceededException e) {
        System.out.println(e.limit() + ", " + engine.count(Tick.class) + " ticks");
      }
    }
  }
}
