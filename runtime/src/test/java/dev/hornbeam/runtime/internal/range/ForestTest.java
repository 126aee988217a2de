package dev.hornbeam.runtime.internal.range;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.runtime.internal.value.Reduction;
import java.util.Collection;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ForestTest {
  private static final Axes AXES = new Axes(2, "JJ", null);
  private static final int LEAF_ROWS = 4;

  /** A row is an interval, which its number decides. */
  private static Batch batch(Collection<Integer> rows) {
    Batch batch = new Batch(AXES, rows.size());
    for (int row : rows) {
      batch.numbers[2 * batch.size] = start(row);
      batch.numbers[2 * batch.size + 1] = end(row);
      batch.add(new int[] {0, row}, 0, true);
    }
    return batch;
  }

  private static long start(int row) {
    return row % 7 == 0 ? Long.MIN_VALUE + row : row / 3;
  }

  private static long end(int row) {
    return row / 3 + row * 31L % 50;
  }

  private static long containing(Forest forest, long point) {
    Filter filter =
        new Filter(2, 0, 1) {
          @Override
          protected boolean passes(int test, Points points, int low, int high) {
            return test == 0
                ? points.numbers[2 * low] <= point
                : point < points.numbers[2 * high + 1];
          }
        };
    return new Tally(forest, AXES, filter, Reduction.COUNT.startAdditive()).total.matches();
  }

  @Property(seed = "1", tries = 30)
  void aForestCountsWhatAScanDoesStaysShallowAndLeavesItsPastAlone(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Integer> held = new HashSet<>();
    Forest forest = Forest.EMPTY;
    for (int step = 0; step < 200; step++) {
      int first = random.nextInt(3000);
      int spread = 1 + random.nextInt(random.nextBoolean() ? 10 : 2000);
      Set<Integer> rows =
          random
              .ints(random.nextInt(10) == 0 ? 600 : 3, first, first + spread)
              .boxed()
              .collect(Collectors.toSet());
      boolean adds = random.nextInt(5) < 3;
      long point = random.nextInt(1200);
      long before = containing(forest, point);

      Forest changed = forest.changed(batch(rows), adds, LEAF_ROWS);
      held.removeAll(rows);
      held.addAll(adds ? rows : Set.of());

      assertThat(containing(forest, point)).isEqualTo(before);
      forest = changed;
      assertThat(forest.size()).isEqualTo(held.size());
      assertThat(containing(forest, point))
          .isEqualTo(held.stream().filter(row -> start(row) <= point && point < end(row)).count());
      assertThat((double) (held.isEmpty() ? 0 : forest.tree(0).height))
          .isAtMost(1.5 * Math.log(held.size() + 1.0) / Math.log(2));
    }
  }
}
