package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Heap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps int keys to groups. While the keys are dense a key is its group's id; otherwise ids are
 * handed out in order of arrival and found by hashing. Either way a scan by id meets the groups in
 * much the order in which they were allocated.
 */
abstract class Directory {
  /**
   * How many look-ups are fetched ahead together. A loop this short is compiled with its method,
   * and not a second time on the stack.
   */
  public static final int BLOCK = 48;

  /** Keys count as dense while they fill one in so many of the numbers below the largest. */
  private static final int SPARSEST = 8;

  private static final int SMALL = 16;
  private static final int[][] NO_GROUPS = {};

  /** By id; null where no key has the id. Rearranging makes a new array, so a scan may go on. */
  int[] @Nullable [] groups = NO_GROUPS;

  /** By id; null while keys are ids. */
  private int @Nullable [] keys;

  /** Open addressing: a key in the high half, its id plus one in the low. Null with the keys. */
  private long @Nullable [] slots;

  private int shift;
  private int count;

  @SuppressWarnings("UnusedVariable") // Written only to keep loads alive.
  private int consumed;

  /** The id of a key's group, or -1. */
  public final int idOf(int key) {
    long[] slots = this.slots;
    if (slots == null) {
      return key >= 0 && key < groups.length && groups[key] != null ? key : -1;
    }
    return (int) slots[slotOf(slots, key)] - 1;
  }

  /** A key's group; an empty one if there is none. */
  public final int[] group(int key) {
    int id = candidate(key);
    int[] @Nullable [] groups = this.groups;
    int[] group = id >= 0 && id < groups.length ? groups[id] : null;
    return group == null ? Table.EMPTY : group;
  }

  /** The groups by id, with nulls between them. */
  public final int[] @Nullable [] groups() {
    return groups;
  }

  /** What {@link #keyOf} needs to name the groups of {@link #groups}. */
  public final int @Nullable [] keys() {
    return keys;
  }

  public static int keyOf(int @Nullable [] keys, int id) {
    return keys == null ? id : keys[id];
  }

  public final int groupCount() {
    return count;
  }

  /** Whether keys are their groups' ids. */
  public final boolean isDense() {
    return slots == null;
  }

  /** Whether to fetch its groups for a block of look-ups that is long enough or is not. */
  public final boolean isWorthFetching(boolean isLong) {
    return Prefetcher.pays(count, isLong);
  }

  /** The only id that a key's group can have. It may be vacant, or out of range. */
  final int candidate(int key) {
    long[] slots = this.slots;
    return slots == null ? key : (int) slots[slotOf(slots, key)] - 1;
  }

  /** Brings into the cache what {@link #idOf} reads for some keys, with misses that overlap. */
  public final void fetchKeys(int[] words, int from, int to, int step) {
    long[] slots = this.slots;
    int sum = 0;
    for (int at = from; slots != null && at < to; at += step) {
      sum += (int) slots[home(words[at])];
    }
    // Keeps the compiler from dropping the loads, almost always without a write.

    if (sum == 0x5bd1e995) {
      consumed++;
    }
  }

  /** Lists the keys of some entries that have no group. */
  public final void findUnclaimed(int[] entries, int end, int step, Rows unclaimed) {
    for (int at = 0; at < end; at += step) {
      if (at == 0 || entries[at] != entries[at - step]) {
        unclaimed.add(entries, at);
      }
    }
    int[] found = unclaimed.words;
    int kept = 0;
    for (int at = 0; at < unclaimed.end; at++) {
      if (at % BLOCK == 0) {
        fetchKeys(found, at, Math.min(unclaimed.end, at + BLOCK), 1);
      }
      if (idOf(found[at]) < 0) {
        found[kept++] = found[at];
      }
    }
    unclaimed.end = kept;
  }

  public final void claimAll(Rows newKeys) {
    for (int at = 0; at < newKeys.end; at++) {
      if (at % BLOCK == 0) {
        fetchKeys(newKeys.words, at, Math.min(newKeys.end, at + BLOCK), 1);
      }
      claim(newKeys.words[at]);
    }
  }

  private int home(int key) {
    return (key * 0x9e3779b9) >>> shift;
  }

  private int slotOf(long[] slots, int key) {
    int at = home(key);
    while (slots[at] != 0 && (int) (slots[at] >>> 32) != key) {
      at = (at + 1) & (slots.length - 1);
    }
    return at;
  }

  /** The id of a key's group, which starts empty if there is none. Other ids may change. */
  public final int claim(int key) {
    int id = idOf(key);
    return id >= 0 ? id : add(key, Table.EMPTY);
  }

  /** Takes a whole group under a key that has none, and returns its id. */
  public final int add(int key, int[] group) {
    if (slots == null ? key < 0 || key >= groups.length : count == groups.length) {
      rearrange(key);
    }
    return put(key, group);
  }

  private int put(int key, int[] group) {
    int id = key;
    if (slots != null && keys != null) {
      id = count;
      keys[id] = key;
      slots[slotOf(slots, key)] = (long) key << 32 | (id + 1);
    }
    groups[id] = group;
    count++;
    return id;
  }

  /** Makes an empty directory ready for the keys of another, or most of them. */
  public final void expectKeysOf(Directory other) {
    groups = new int[Heap.checked(other.groups.length, 4 * Long.BYTES)][];
    if (other.slots != null) {
      keys = new int[groups.length];
      slots = new long[other.slots.length];
      shift = other.shift;
    }
  }

  /** Takes some whole groups under keys that have none. */
  public final void adopt(int[] newKeys, int[][] newGroups, int from, int to) {
    fetchKeys(newKeys, from, to, 1);
    for (int i = from; i < to; i++) {
      add(newKeys[i], newGroups[i]);
    }
  }

  /** Gives back the room that was made for keys which never came, or have gone. */
  public final void trim() {
    if (groups.length > 8L * SPARSEST * (count + SMALL) && Heap.spares(groups.length, 2)) {
      rearrange(0);
    }
  }

  /** Forgets a group. Other ids may change. */
  final void drop(int key, int id) {
    count--;
    if (slots == null || keys == null) {
      groups[id] = null;
    } else {
      vacate(slots, slotOf(slots, key));
      if (id != count) {
        keys[id] = keys[count];
        groups[id] = groups[count];
        slots[slotOf(slots, keys[id])] = (long) keys[id] << 32 | (id + 1);
      }
      groups[count] = null;
    }
    trim();
  }

  private void vacate(long[] slots, int hole) {
    int mask = slots.length - 1;
    for (int at = (hole + 1) & mask; slots[at] != 0; at = (at + 1) & mask) {
      if (((at - home((int) (slots[at] >>> 32))) & mask) >= ((at - hole) & mask)) {
        slots[hole] = slots[at];
        hole = at;
      }
    }
    slots[hole] = 0;
  }

  /** Keeps the ids. Slots lie in the order of their hashes, so this writes from front to back. */
  private void resize(long[] oldSlots, int[] oldKeys, int capacity) {
    long[] newSlots = new long[2 * capacity];
    int[] newKeys = Arrays.copyOf(oldKeys, capacity);
    groups = Arrays.copyOf(groups, capacity);
    keys = newKeys;
    slots = newSlots;
    shift = Integer.numberOfLeadingZeros(capacity);
    for (long slot : oldSlots) {
      if (slot != 0) {
        newSlots[slotOf(newSlots, (int) (slot >>> 32))] = slot;
      }
    }
  }

  /** Makes room for the present keys, this one and as many again. */
  private void rearrange(int newKey) {
    int[] @Nullable [] oldGroups = groups;
    int[] oldKeys = keys;
    long largest = Integer.toUnsignedLong(newKey);
    for (int id = 0; id < oldGroups.length; id++) {
      if (oldGroups[id] != null) {
        largest = Math.max(largest, Integer.toUnsignedLong(keyOf(oldKeys, id)));
      }
    }
    if (largest < (long) SPARSEST * count + 4 * SMALL && largest < Integer.MAX_VALUE / 2) {
      int length = Heap.checked(Math.max(SMALL, 2 * largest + 1), Long.BYTES);
      if (oldKeys == null) {
        groups = Arrays.copyOf(oldGroups, length);
        return;
      }
      groups = new int[length][];
      keys = null;
      slots = null;
    } else {
      int capacity =
          Heap.checked(
              Math.max(SMALL / 2, Long.highestOneBit(count + count / 2L + 1) * 2), 4 * Long.BYTES);
      if (slots != null && oldKeys != null) {
        resize(slots, oldKeys, capacity);
        return;
      }
      long[] newSlots = new long[2 * capacity];
      int[] newKeys = new int[capacity];
      groups = new int[capacity][];
      keys = newKeys;
      slots = newSlots;
      shift = Integer.numberOfLeadingZeros(capacity);
    }
    count = 0;
    for (int id = 0; id < oldGroups.length; id++) {
      int[] group = oldGroups[id];
      if (group != null) {
        put(keyOf(oldKeys, id), group);
      }
    }
  }
}
