package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.sun.management.ThreadMXBean;
import dev.hornbeam.conformance.harness.Fork;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineOptions;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fork, a small change and a query cost about the same at any size, counted in bytes. */
class ForkCostTest {
  private static final int SMALL = 100;
  private static final int LARGE = 200_000;
  private static final int CHANGED = 10;
  private static final int WARM_UP = 20;
  private static final int MEASURED = 20;
  private static final int LIVE_FORKS = 2000;

  @RuleSet
  interface Shapes {
    @Fact
    record Item(@Key int id, int value) {}

    @Fact
    record Marker(int id) {}

    @Fact
    record Pair(int left, int right) {}

    @Fact
    record Tag(int kind, int id) {}

    @Fact
    record Name(@Key int id, String text) {}

    @Fact
    record Amount(@Key int id, int value) {}

    @Derived
    record Doubled(int id, int value) {}

    @Derived
    record Summary(long count, long sum, int max) {}

    @Rule("Item(id, half), value = 2 * half")
    Doubled doubled(int id, int value);

    @Rule("n = count { Amount(_, _) }, s = sum(v) { Amount(_, v) }, m = max(w) { Amount(_, w) }")
    Summary summary(long n, long s, int m);

    @Query("Doubled(id, value)")
    Set<Integer> doubledOf(int id);

    @Query("Marker(id)")
    boolean isMarked(int id);

    @Query("Pair(left, right)")
    Set<Integer> leftOf(int right);

    @Query("Name(id, text)")
    Set<String> nameOf(int id);

    @Query("Summary(_, _, _)")
    Summary overall();

    @Query(value = "Item(id, value), value >= low, value < high", select = "id")
    Set<Integer> between(int low, int high);
  }

  /** Whether an engine has the fact with a number, as told by a query. */
  private interface Probe {
    boolean finds(ShapesEngine engine, int number);
  }

  /** The parent has the facts with the lowest numbers. */
  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  enum Shape {
    MANY_KEYS(n -> new Shapes.Item(n, n), (engine, n) -> !engine.doubledOf(n).isEmpty()),
    ONE_KEYLESS_GROUP(Shapes.Marker::new, (engine, n) -> engine.isMarked(n)),
    NEW_STRINGS(n -> new Shapes.Name(n, "name " + n), (engine, n) -> !engine.nameOf(n).isEmpty()),
    FAR_IDS(MANY_KEYS.fact, MANY_KEYS.probe),
    AGGREGATES(n -> new Shapes.Amount(n, n), (engine, n) -> engine.overall().max() >= n),
    INDEX_THAT_THE_PARENT_NEVER_BUILT(
        n -> new Shapes.Pair(n, -n), (engine, n) -> !engine.leftOf(-n).isEmpty()),
    FEW_KEYS(n -> new Shapes.Tag(n % 4, n), (engine, n) -> engine.holds(new Shapes.Tag(n % 4, n))),
    RANGE(MANY_KEYS.fact, (engine, n) -> engine.between(n - 3, n + 3).contains(n)),
    RETRACTION(MANY_KEYS.fact, MANY_KEYS.probe),
    SCATTERED_RETRACTION(MANY_KEYS.fact, MANY_KEYS.probe),
    RETRACTION_OF_THE_GREATEST(AGGREGATES.fact, AGGREGATES.probe);

    private final IntFunction<Object> fact;
    private final Probe probe;

    Shape(IntFunction<Object> fact, Probe probe) {
      this.fact = fact;
      this.probe = probe;
    }

    ShapesEngine parent(int size) {
      ShapesEngine engine = ShapesEngine.create(EngineOptions.defaults().withParallelism(1));
      engine.insertAll(IntStream.range(0, size).mapToObj(fact).toList());
      return engine;
    }

    boolean retracts() {
      return compareTo(RETRACTION) >= 0;
    }

    /** The number of one of the facts that a fork changes. */
    int changed(int size, int i) {
      return switch (this) {
        case FAR_IDS -> 1_000_000_000 - 7_000_003 * i;
        case RETRACTION -> size / 2 + i;
        case SCATTERED_RETRACTION -> size / CHANGED * i;
        case RETRACTION_OF_THE_GREATEST -> size - 1 - i;
        default -> size + i;
      };
    }

    List<Object> change(int size) {
      return IntStream.range(0, CHANGED).map(i -> changed(size, i)).mapToObj(fact).toList();
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void largeParentCostsAtMostThreeTimesASmallOne(Shape shape) {
    long small = bytesPerFork(shape, SMALL);
    long large = bytesPerFork(shape, LARGE);
    assertWithMessage("bytes over %s facts, against %s over %s", LARGE, small, SMALL)
        .that(large)
        .isAtMost(3 * small);
  }

  private static long bytesPerFork(Shape shape, int size) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    ShapesEngine parent = shape.parent(size);
    List<Object> change = shape.change(size);
    int asked = shape.changed(size, CHANGED - 1);
    long bytes = 0;
    for (int i = -WARM_UP; i < MEASURED; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      ShapesEngine fork = parent.fork();
      boolean changed = shape.retracts() ? fork.retractAll(change) : fork.insertAll(change);
      boolean found = shape.probe.finds(fork, asked);
      bytes += i < 0 ? 0 : threads.getCurrentThreadAllocatedBytes() - before;
      assertThat(changed).isTrue();
      assertThat(found).isEqualTo(!shape.retracts());
    }
    return bytes / MEASURED;
  }

  /** A copy for each fork would take several gigabytes. */
  @Test
  void thousandsOfChangedForksFitASmallHeap() throws Exception {
    assertThat(Fork.run("128m", ManyForks.class)).containsExactly(LIVE_FORKS + " are right");
  }

  static final class ManyForks {
    private ManyForks() {}

    public static void main(String[] arguments) {
      ShapesEngine parent = Shape.MANY_KEYS.parent(LARGE);
      List<ShapesEngine> forks = new ArrayList<>();
      for (int i = 0; i < LIVE_FORKS; i++) {
        ShapesEngine fork = parent.fork();
        fork.insertAll(Shape.MANY_KEYS.change(LARGE + i));
        fork.upsert(new Shapes.Item(97 * i, -1));
        forks.add(fork);
      }
      long right =
          IntStream.range(0, LIVE_FORKS)
              .filter(i -> forks.get(i).count(Shapes.Doubled.class) == LARGE + CHANGED)
              .filter(i -> forks.get(i).doubledOf(97 * i).equals(Set.of(-2)))
              .filter(i -> forks.get(i).doubledOf(97 * (i + 1)).equals(Set.of(2 * 97 * (i + 1))))
              .count();
      System.out.println(right + " are right");
    }
  }
}
