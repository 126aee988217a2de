package dev.hornbeam.runtime.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * Brings into the cache what a block of look-ups is about to read, for one thread.
 *
 * <p>Misses overlap only as far as the processor looks ahead, which is a few hundred instructions.
 * So each level of a look-up has its addresses worked out first, and is then loaded by a loop that
 * does nothing else. It passes over a table's overlay, which is small.
 */
public final class Prefetcher {
  /** The last word of a group that is sure to be read soon after its first. */
  private static final int SECOND_LINE = 14;

  /** For each look-up whose key has a group: its id, a place or slot, and where the key was. */
  private final int[] ids = new int[Table.BLOCK];

  private final int[] places = new int[Table.BLOCK];
  private final int[] origins = new int[Table.BLOCK];
  private int count;

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the loads.
  private int loaded;

  public Prefetcher() {}

  /** Fetches what finding the groups of a block of keys will read in the directory. */
  public void keys(Table table, int[] words, int from, int to, int step) {
    loaded += table.loadSlots(words, from, to, step);
  }

  /** Fetches the starts of the groups of a block of keys. */
  public void groups(Table table, int[] words, int from, int to, int step) {
    @Nullable Object[] groups = locate(table, words, from, to, step);
    for (int i = 0; i < count; i++) {
      places[i] = groups[ids[i]] instanceof int[] only ? Math.min(only.length - 1, SECOND_LINE) : 0;
    }
    load(groups);
  }

  /** Fetches what appending to the groups of a block of keys will write. */
  public void ends(Table table, int[] keys, int to) {
    @Nullable Object[] groups = locate(table, keys, 0, to, 1);
    for (int i = 0; i < count; i++) {
      places[i] = groups[ids[i]] instanceof int[] only ? last(only) : 0;
    }
    load(groups);
  }

  /** Fetches what finding a block of entries will read. */
  public void rows(Table table, int[] entries, int from, int to, int step) {
    @Nullable Object[] groups = locate(table, entries, from, to, step);
    findSlots(groups, entries, table.rowWidth);
    load(groups);
    findRows(groups);
    loadRows(groups);
  }

  private void findSlots(@Nullable Object[] groups, int[] entries, int width) {
    for (int i = 0; i < count; i++) {
      Object group = groupAt(groups, i);
      if (group instanceof int[] only) {
        places[i] =
            only[Segment.SLOTS] == 0
                ? last(only)
                : Segment.home(only, Segment.hash(entries, origins[i] + 1, width));
      } else {
        places[i] = ((LargeGroup) group).firstProbe(entries, origins[i] + 1);
      }
    }
  }

  private void findRows(@Nullable Object[] groups) {
    for (int i = 0; i < count; i++) {
      Object group = groupAt(groups, i);
      if (group instanceof int[] only) {
        places[i] =
            only[Segment.SLOTS] == 0 ? 0 : only[places[i]] & Segment.positionMask(only.length);
      } else {
        places[i] = ((LargeGroup) group).placeIn(places[i]);
      }
    }
  }

  /** The position that the next row will take, or the nearest that there is. */
  private static int last(int[] segment) {
    return Math.min(segment[Segment.END], segment.length - 1);
  }

  /** Finds the ids of those keys that have a group, and fetches the groups' first words. */
  private @Nullable Object[] locate(Table table, int[] words, int from, int to, int step) {
    @Nullable Object[] groups = table.groups;
    keys(table, words, from, to, step);
    findIds(table, groups.length, words, from, to, step);
    for (int i = 0; table.overlay != null && i < count; i++) {
      if (table.overlay.get(words[origins[i]]) != null) {
        ids[i] = ids[--count];
        origins[i--] = origins[count];
      }
    }
    dropVacant(groups);
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += groups[ids[i]] instanceof int[] only ? only.length : 0;
    }
    loaded += sum;
    return groups;
  }

  private void findIds(Table table, int limit, int[] words, int from, int to, int step) {
    int found = 0;
    for (int at = from; at < to; at += step) {
      int id = table.idOf(words[at]);
      ids[found] = id;
      origins[found] = at;
      found += ((id - limit) & ~id) >>> 31;
    }
    count = found;
  }

  private void dropVacant(@Nullable Object[] groups) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (groups[ids[i]] != null) {
        ids[kept] = ids[i];
        origins[kept++] = origins[i];
      }
    }
    count = kept;
  }

  /** Loads a position of each small group, and a slot of each large one. */
  private void load(@Nullable Object[] groups) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      Object group = groupAt(groups, i);
      sum +=
          group instanceof int[] only ? only[places[i]] : ((LargeGroup) group).placeIn(places[i]);
    }
    loaded += sum;
  }

  private void loadRows(@Nullable Object[] groups) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += places[i] == 0 ? 0 : Group.word(groupAt(groups, i), places[i], 0);
    }
    loaded += sum;
  }

  @SuppressWarnings("NullAway") // Vacant ids have been dropped.
  private Object groupAt(@Nullable Object[] groups, int i) {
    return groups[ids[i]];
  }
}
