package dev.hornbeam.runtime.internal.table;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.runtime.internal.memory.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TableTest {
  /** A table, and the entries that it must have. */
  private record Copy(Table table, Set<List<Integer>> model) {
    /** Leaves this one as it is, and goes on in a copy. */
    Copy next(Ownership writer) {
      return new Copy(new Table(table, writer), new HashSet<>(model));
    }
  }

  /**
   * Fills a table and drains it, through dense and hashed keys and small, hashed and large groups,
   * while earlier versions of it come and go.
   */
  @Property(seed = "1", tries = 200)
  void behavesAsASetOfEntriesAndLeavesItsVersionsAlone(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int width, @ForAll boolean probed) {
    Random random = new Random(seed);
    int keys = 1 << random.nextInt(11);
    int spread = random.nextBoolean() ? 1 : random.nextInt();
    int values = 2 + random.nextInt(width < 2 ? 2000 : 40);
    Ownership owner = new Ownership(0);
    Table empty =
        new Table(
            owner,
            width,
            probed || width == 0 ? 1 : 0,
            1 << random.nextInt(14),
            1 << random.nextInt(8));
    Copy current = new Copy(empty, new HashSet<>());
    List<Copy> versions = new ArrayList<>();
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
      assertThat(has(current.table, entry)).isEqualTo(current.model.contains(boxed));
      if (removes) {
        assertThat(current.table.remove(entry, 0)).isEqualTo(current.model.remove(boxed));
      } else if (current.model.add(boxed)) {
        current.table.add(entry, 0);
        present.add(entry);
      }
      if (random.nextInt(150) == 0) {
        versions.add(current);
        owner.pin(owner.stamp());
        current = current.next(owner);
      } else if (random.nextInt(600) == 0) {
        versions.forEach(TableTest::check);
        versions.clear();
        owner.pin(0);
      }
    }
    versions.forEach(TableTest::check);
    check(current);
  }

  /** An index's rows are only ever found by a scan of their group, or to be removed. */
  private static boolean has(Table table, int[] entry) {
    Object group = table.group(entry[0]);
    if (table.stride > table.rowWidth) {
      return table.findEntry(group, entry, 0) >= 0;
    }
    for (int place = Segment.FIRST; place < Group.end(group); place += table.stride) {
      if (Rows.same(
          Group.segmentAt(group, place), Group.position(group, place), entry, 1, table.rowWidth)) {
        return true;
      }
    }
    return false;
  }

  private static void check(Copy copy) {
    List<List<Integer>> entries = new ArrayList<>();
    for (Scan scan = copy.table.scan(); scan.nextSegment(); ) {
      for (int row = Segment.FIRST; row < Segment.end(scan.segment); row += copy.table.stride) {
        int[] entry = Arrays.copyOfRange(scan.segment, row - 1, row + copy.table.rowWidth);
        entry[0] = scan.key;
        assertThat(has(copy.table, entry)).isTrue();
        entries.add(Arrays.stream(entry).boxed().toList());
      }
    }
    assertThat(entries).hasSize(copy.model.size());
    assertThat(copy.model.equals(new HashSet<>(entries))).isTrue();
  }
}
