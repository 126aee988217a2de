package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Brings into the cache what a block of look-ups is about to read, for one thread.
 *
 * <p>Misses overlap only as far as the processor looks ahead, which is a few hundred instructions.
 * So each level of a look-up has its addresses worked out first, and is then loaded by a loop that
 * does nothing else.
 */
public final class Prefetcher {
  /** So many rows, or groups, are taken to stay in the cache. */
  private static final int MOST_CACHED = 1 << 14;

  /** The last word of a group that is sure to be read soon after its first. */
  private static final int SECOND_LINE = 14;

  /** For each look-up whose key has a group: its id, a position in it, and where the key was. */
  private final int[] ids = new int[Table.BLOCK];

  private final int[] places = new int[Table.BLOCK];
  private final int[] origins = new int[Table.BLOCK];
  private int count;

  private int[] originals = Rows.NOTHING;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the loads.
  private int loaded;

  public Prefetcher() {}

  /** Whether to fetch for a block that is long enough to gain by it, or is not. */
  public static boolean pays(boolean isLong) {
    return isLong || Tuning.current().eager;
  }

  /** Whether to fetch for such a block among so many rows or groups. */
  public static boolean pays(int size, boolean isLong) {
    return pays(isLong && size > MOST_CACHED);
  }

  /** Fetches the starts of the groups of a block of keys. */
  public void groups(Table table, int[] words, int from, int to, int step) {
    int[] @Nullable [] groups = locate(table, words, from, to, step);
    for (int i = 0; i < count; i++) {
      places[i] = Math.min(groupAt(groups, i).length - 1, SECOND_LINE);
    }
    load(groups);
  }

  /** Fetches what appending to the groups of a block of keys will write. */
  public void ends(Table table, int[] keys, int to) {
    int[] @Nullable [] groups = locate(table, keys, 0, to, 1);
    for (int i = 0; i < count; i++) {
      places[i] = Table.last(groupAt(groups, i));
    }
    load(groups);
  }

  /** Fetches what finding a block of entries will read, and returns where the block ends. */
  public int rows(Table table, int[] entries, int from, int to, int step) {
    int end = (int) Math.min(to, from + (long) Table.BLOCK * step);
    if (pays(end - from >= 3 * step)) {
      int[] @Nullable [] groups = locate(table, entries, from, end, step);
      findSlots(table, groups, entries);
      load(groups);
      findRows(groups);
      load(groups);
    }
    return end;
  }

  /** Fetches the rows of a relation that a block of an index's group stands for. */
  public void indexed(Relation relation, int index, int key, int[] group, int from) {
    int width = relation.shape.layout.width;
    if (originals.length < Table.BLOCK * width) {
      originals = new int[Table.BLOCK * width];
    }
    int end = relation.built(index).originals(key, group, from, relation.shape.layout, originals);
    rows(relation.table, originals, 0, end, width);
  }

  private void findSlots(Table table, int[] @Nullable [] groups, int[] entries) {
    for (int i = 0; i < count; i++) {
      places[i] = table.firstProbe(groupAt(groups, i), entries, origins[i]);
    }
  }

  private void findRows(int[] @Nullable [] groups) {
    for (int i = 0; i < count; i++) {
      places[i] = Table.rowAt(groupAt(groups, i), places[i]);
    }
  }

  /** Finds the ids of those keys that have a group, and fetches the groups' first words. */
  private int[] @Nullable [] locate(Table table, int[] words, int from, int to, int step) {
    int[] @Nullable [] groups = table.groups;
    table.fetchKeys(words, from, to, step);
    findIds(table, groups.length, words, from, to, step);
    dropVacant(groups);
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += groupAt(groups, i).length;
    }
    loaded += sum;
    return groups;
  }

  private void findIds(Table table, int limit, int[] words, int from, int to, int step) {
    int found = 0;
    for (int at = from; at < to; at += step) {
      int id = table.candidate(words[at]);
      ids[found] = id;
      origins[found] = at;
      found += ((id - limit) & ~id) >>> 31;
    }
    count = found;
  }

  private void dropVacant(int[] @Nullable [] groups) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (groups[ids[i]] != null) {
        ids[kept] = ids[i];
        origins[kept++] = origins[i];
      }
    }
    count = kept;
  }

  private void load(int[] @Nullable [] groups) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += groupAt(groups, i)[places[i]];
    }
    loaded += sum;
  }

  @SuppressWarnings("NullAway") // Vacant ids have been dropped.
  private int[] groupAt(int[] @Nullable [] groups, int i) {
    return groups[ids[i]];
  }
}
