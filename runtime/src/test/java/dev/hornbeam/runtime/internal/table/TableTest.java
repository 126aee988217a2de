package dev.hornbeam.runtime.internal.table;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TableTest {
  /** Fills a table and drains it, through dense and hashed keys and small and hashed groups. */
  @Property(seed = "1", tries = 120)
  void behavesAsASetOfEntries(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int width, @ForAll boolean probed) {
    Random random = new Random(seed);
    int keys = 1 << random.nextInt(11);
    int spread = random.nextBoolean() ? 1 : random.nextInt();
    int values = 2 + random.nextInt(width < 2 ? 2000 : 40);
    Table table = new Table(width, probed ? 1 : 0, probed);
    Set<List<Integer>> model = new HashSet<>();
    List<int[]> present = new ArrayList<>();
    for (int step = 0; step < 4000; step++) {
      boolean removes = !present.isEmpty() && random.nextInt(10) < (step < 2000 ? 2 : 9);
      int[] entry = random.ints(width + 1, 0, values).toArray();
      entry[0] = random.nextInt(keys) * spread;
      if (removes && random.nextInt(8) > 0) {
        Collections.swap(present, random.nextInt(present.size()), present.size() - 1);
        entry = present.remove(present.size() - 1);
      }
      List<Integer> boxed = Arrays.stream(entry).boxed().toList();
      assertThat(table.findEntry(table.group(entry[0]), entry, 0) >= 0)
          .isEqualTo(model.contains(boxed));
      if (removes) {
        assertThat(table.remove(entry, 0)).isEqualTo(model.remove(boxed));
      } else if (model.add(boxed)) {
        table.add(entry, 0);
        present.add(entry);
      }
      if (step % 1000 == 999) {
        assertThat(scan(table)).hasSize(model.size());
        assertThat(model.equals(new HashSet<>(scan(table)))).isTrue();
      }
    }
  }

  private static List<List<Integer>> scan(Table table) {
    List<List<Integer>> entries = new ArrayList<>();
    for (int id = 0; id < table.groups().length; id++) {
      int[] group = table.groups()[id];
      for (int row = Table.FIRST; group != null && row < Table.end(group); row += table.stride) {
        entries.add(
            IntStream.concat(
                    IntStream.of(Table.keyOf(table.keys(), id)),
                    Arrays.stream(group, row, row + table.rowWidth))
                .boxed()
                .toList());
      }
    }
    return entries;
  }
}
