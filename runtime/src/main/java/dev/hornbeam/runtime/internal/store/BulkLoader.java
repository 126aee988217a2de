package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Prefetcher;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;

/**
 * Moves a {@link StagingBuffer}'s rows into groups that are allocated once, at their final size.
 */
public final class BulkLoader {
  private final Table table;
  private final Prefetcher prefetcher = new Prefetcher();

  /** By number, in the order of first appearance: each key, its count of rows and its group. */
  private final int[] keys;

  private final int[] sizes;
  private Object[] groups = {};
  private int count;

  /** Open addressing over the keys: a number plus one. */
  private final int[] slots;

  /** For each row, the number of its key. */
  private int[] owners = {};

  /**
   * Prepares to load a table.
   *
   * @param maxKeys the most keys in one batch, a power of two; none may be in the table yet
   */
  public BulkLoader(Table table, int maxKeys) {
    this.table = table;
    this.keys = new int[maxKeys];
    this.sizes = new int[maxKeys];
    this.slots = new int[2 * maxKeys];
  }

  /** Makes groups of a buffer's rows, which are all ranked and have at most so many keys. */
  public void group(StagingBuffer buffer, int maxKeys) {
    if (owners.length < buffer.next) {
      owners = Heap.ints(2L * buffer.next);
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * maxKeys - 1);
    Arrays.fill(slots, 0, 1 << bits, 0);
    findOwners(buffer, bits);
    allocate();
    move(buffer);
    for (Object group : groups) {
      table.seal(group);
    }
    buffer.clear();
  }

  private void findOwners(StagingBuffer buffer, int bits) {
    int[] entries = buffer.entries;
    int width = table.rowWidth + 1;
    for (int row = 1, owner = 0; row < buffer.next; row++) {
      int key = entries[row * width];
      if (row == 1 || key != keys[owner]) {
        owner = numberOf(key, bits);
      }
      owners[row] = owner;
      sizes[owner]++;
    }
  }

  private int numberOf(int key, int bits) {
    int slot = (key * 0x9e3779b9) >>> (Integer.SIZE - bits);
    for (; slots[slot] != 0; slot = (slot + 1) & ((1 << bits) - 1)) {
      if (keys[slots[slot] - 1] == key) {
        return slots[slot] - 1;
      }
    }
    keys[count] = key;
    sizes[count] = 0;
    slots[slot] = count + 1;
    return count++;
  }

  private void allocate() {
    groups = new Object[count];
    for (int owner = 0; owner < count; owner++) {
      groups[owner] = table.newGroup(sizes[owner]);
    }
  }

  private void move(StagingBuffer buffer) {
    for (int row = 1; row < buffer.next; row++) {
      RowWriter.fill(table, groups[owners[row]], buffer, row);
    }
  }

  /** Puts the groups into the table. Only this step needs the table to itself. */
  public void deliver() {
    for (int from = 0; from < count; from += Table.BLOCK) {
      int to = Math.min(count, from + Table.BLOCK);
      prefetcher.keys(table, keys, from, to, 1);
      for (int i = from; i < to; i++) {
        table.put(keys[i], groups[i]);
      }
    }
    count = 0;
  }
}
