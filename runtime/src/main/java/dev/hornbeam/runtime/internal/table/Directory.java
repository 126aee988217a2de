package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Overlaid;
import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.persistent.IntMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps int keys to groups. While the keys are dense a key is its group's id; otherwise ids are
 * handed out in order of arrival and found by hashing. Either way a scan by id meets the groups in
 * much the order in which they were allocated. The groups in the overlay have no ids.
 */
abstract class Directory extends Overlaid {
  /** Keys count as dense while they fill one in so many of the numbers below the largest. */
  private static final int SPARSEST = 8;

  private static final int SMALL = 16;
  private static final Object[] NO_GROUPS = {};

  /** By id; null where there is no group. Rearranging makes a new array, so a scan may go on. */
  @Nullable Object[] groups = NO_GROUPS;

  /** By id; null while keys are ids. */
  int @Nullable [] keys;

  /** The groups that differ from those in the arrays, with {@link #GONE} for a removed one. */
  @Nullable IntMap<Object> overlay;

  static final int[] GONE = Segment.EMPTY.clone();

  /** Open addressing: a key in the high half, its id plus one in the low. Null with the keys. */
  private long @Nullable [] slots;

  private int shift;

  /** How many groups the arrays have. */
  private int count;

  /** How many ids have been handed out. A key keeps its id until the arrays are rearranged. */
  private int ids;

  Directory(Ownership owner) {
    super(owner);
  }

  Directory(Directory original, Ownership owner) {
    super(original, owner);
    groups = original.groups;
    keys = original.keys;
    overlay = original.overlay;
    slots = original.slots;
    shift = original.shift;
    count = original.count;
    ids = original.ids;
  }

  /** A key's group; an empty one if there is none. */
  public final Object group(int key) {
    Object group = overlay == null ? null : overlay.get(key);
    if (group == null) {
      int id = idOf(key);
      @Nullable Object[] groups = this.groups;
      group = id >= 0 && id < groups.length ? groups[id] : null;
    }
    return group == null ? Segment.EMPTY : group;
  }

  /** Whether a key has a group, be it an empty one that was claimed. It reads no group. */
  @SuppressWarnings("ReferenceEquality") // GONE is a marker.
  public final boolean has(int key) {
    Object changed = overlay == null ? null : overlay.get(key);
    int id = idOf(key);
    return changed != null ? changed != GONE : id >= 0 && id < groups.length && groups[id] != null;
  }

  /** The only id that a key's group can have. It may be vacant, or out of range. */
  public final int idOf(int key) {
    long[] slots = this.slots;
    return slots == null ? key : (int) slots[slotOf(slots, key)] - 1;
  }

  public final int keyOf(int id) {
    return keys == null ? id : keys[id];
  }

  /** What the ids are valid for: they change only when this does. */
  public final @Nullable Object numbering() {
    return keys;
  }

  /** About how many groups there are. */
  public final int groupCount() {
    return count;
  }

  /** Whether keys are their groups' ids. */
  public final boolean isDense() {
    return slots == null;
  }

  /** Loads what {@link #idOf} reads for some keys, and returns a sum of it. */
  final int loadSlots(int[] words, int from, int to, int step) {
    long[] slots = this.slots;
    int sum = 0;
    for (int at = from; slots != null && at < to; at += step) {
      sum += (int) slots[home(words[at])];
    }
    return sum;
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

  /** Gives a key a group. Threads may do so for different keys that the arrays have already. */
  public final void put(int key, Object group) {
    if (changesArrays()) {
      store(key, group);
    } else {
      change(key, group);
    }
  }

  final void drop(int key) {
    if (changesArrays()) {
      erase(key);
    } else {
      change(key, GONE);
    }
    trim();
  }

  private void change(int key, Object group) {
    overlay = (overlay == null ? new IntMap<>() : overlay).with(key, group);
  }

  private void store(int key, Object group) {
    int id = idOf(key);
    if (id < 0 || id >= groups.length) {
      if (slots == null || ids == groups.length) {
        rearrange(key);
      }
      id = assignId(key);
    }
    if (groups[id] == null) {
      count++;
    }
    groups[id] = group;
  }

  private void erase(int key) {
    int id = idOf(key);
    if (id >= 0 && id < groups.length && groups[id] != null) {
      groups[id] = null;
      count--;
    }
  }

  private int assignId(int key) {
    if (slots == null || keys == null) {
      return key;
    }
    keys[ids] = key;
    slots[slotOf(slots, key)] = (long) key << 32 | (ids + 1);
    return ids++;
  }

  /** Makes an empty directory ready for the keys of another, or most of them. */
  public final void expectKeysOf(Directory other) {
    groups = new Object[Heap.checked(other.groups.length, 4 * Long.BYTES)];
    if (other.slots != null) {
      keys = new int[groups.length];
      slots = new long[other.slots.length];
      shift = other.shift;
    }
  }

  /** Gives back the room that was made for keys which never came, or have gone. */
  public final void trim() {
    if (groups.length > 8L * SPARSEST * (count + SMALL) && Heap.spares(groups.length, 2)) {
      flatten();
      rearrange(0);
    }
  }

  /** Makes room for the present keys, this one and as many again. */
  private void rearrange(int newKey) {
    @Nullable Object[] oldGroups = groups;
    int[] oldKeys = keys;
    long largest = Integer.toUnsignedLong(newKey);
    for (int id = 0; id < oldGroups.length; id++) {
      if (oldGroups[id] != null) {
        largest = Math.max(largest, Integer.toUnsignedLong(keyOf(id)));
      }
    }
    if (largest < (long) SPARSEST * count + 4 * SMALL && largest < Integer.MAX_VALUE / 2) {
      int length = Heap.checked(Math.max(SMALL, 2 * largest + 1), Long.BYTES);
      if (oldKeys == null) {
        groups = Arrays.copyOf(oldGroups, length);
        return;
      }
      groups = new Object[length];
      keys = null;
      slots = null;
    } else {
      int capacity =
          Heap.checked(
              Math.max(SMALL / 2, Long.highestOneBit(count + count / 2L + 1) * 2), 4 * Long.BYTES);
      if (slots != null && oldKeys != null && ids == count) {
        resize(slots, oldKeys, capacity);
        return;
      }
      long[] newSlots = new long[2 * capacity];
      int[] newKeys = new int[capacity];
      groups = new Object[capacity];
      keys = newKeys;
      slots = newSlots;
      shift = Integer.numberOfLeadingZeros(capacity);
    }
    ids = 0;
    for (int id = 0; id < oldGroups.length; id++) {
      if (oldGroups[id] != null) {
        groups[assignId(oldKeys == null ? id : oldKeys[id])] = oldGroups[id];
      }
    }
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

  @Override
  protected final int flatSize() {
    return count;
  }

  @Override
  protected final void copyArrays() {
    Heap.checked(groups.length, slots == null ? Long.BYTES : 4 * Long.BYTES);
    int[] ownKeys = keys == null ? null : keys.clone();
    long[] ownSlots = slots == null ? null : slots.clone();
    groups = groups.clone();
    keys = ownKeys;
    slots = ownSlots;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // GONE is a marker.
  protected final void mergeOverlay() {
    if (overlay != null) {
      for (IntMap.Entry<Object> changed : overlay.entries()) {
        if (changed.value() == GONE) {
          erase(changed.key());
        } else {
          store(changed.key(), changed.value());
        }
      }
      overlay = null;
    }
  }
}
