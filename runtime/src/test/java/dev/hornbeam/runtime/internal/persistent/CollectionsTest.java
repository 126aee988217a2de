package dev.hornbeam.runtime.internal.persistent;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each collection against the JDK's, with earlier copies checked after later ones have changed. */
class CollectionsTest {
  /** A key of which many share a hash code. */
  private record Colliding(int number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Colliding that && number == that.number;
    }

    @Override
    public int hashCode() {
      return number / 3 * 0x01000193;
    }
  }

  @Property(seed = "1", tries = 60)
  void aPersistentMapIsAMapThatNeverChanges(@ForAll long seed) {
    Random random = new Random(seed);
    int keys = 2 << random.nextInt(9);
    List<Runnable> checks = new ArrayList<>();
    PersistentMap map = new PersistentMap();
    Map<Object, Object> model = new HashMap<>();
    for (int step = 0; step < 1000; step++) {
      Colliding key = new Colliding(random.nextInt(keys) - keys / 2);
      boolean removes = random.nextInt(1000) < step;
      map = removes ? map.without(key) : map.with(key, step);
      if (removes) {
        model.remove(key);
      } else {
        model.put(key, step);
      }
      if (step % 50 == 0) {
        PersistentMap kept = map;
        Map<Object, Object> expected = Map.copyOf(model);
        checks.add(
            () -> {
              assertThat(kept.keys()).containsExactlyElementsIn(expected.keySet());
              expected.forEach((each, value) -> assertThat(kept.get(each)).isEqualTo(value));
            });
      }
    }
    checks.forEach(Runnable::run);
  }

  @Property(seed = "1", tries = 60)
  void aSortedTreeIsASortedMapWhoseCopiesAreIndependent(@ForAll long seed) {
    Random random = new Random(seed);
    List<SortedTree<Integer>> trees =
        new ArrayList<>(List.of(new SortedTree<>(Comparator.comparing(key -> (Integer) key))));
    List<TreeMap<Integer, Integer>> models = new ArrayList<>(List.of(new TreeMap<>()));
    for (int step = 0; step < 3000; step++) {
      int which = random.nextInt(trees.size());
      SortedTree<Integer> tree = trees.get(which);
      TreeMap<Integer, Integer> model = models.get(which);

      int key = random.nextInt(100);
      assertThat(tree.get(key)).isEqualTo(model.get(key));
      if (random.nextInt(3) == 0) {
        tree.remove(key);
        model.remove(key);
      } else {
        tree.put(key, step);
        model.put(key, step);
      }
      assertThat(tree.first()).isEqualTo(model.isEmpty() ? null : model.firstEntry().getValue());
      if (random.nextInt(400) == 0) {
        trees.add(tree.copy());
        models.add(new TreeMap<>(model));
      }
    }
  }

  @Property(seed = "1", tries = 2)
  void aSortedTreeStaysShallowWhenFilledInOrder(@ForAll boolean rising) {
    int[] comparisons = {0};
    SortedTree<Integer> tree =
        new SortedTree<>(
            (left, right) -> {
              comparisons[0]++;
              return Integer.compare((Integer) left, (Integer) right);
            });
    for (int i = 0; i < 4096; i++) {
      tree.put(rising ? i : -i, i);
      tree.remove(rising ? i - 1024 : 1024 - i);
    }
    assertThat(comparisons[0]).isLessThan(2 * 4096 * 15);
  }
}
