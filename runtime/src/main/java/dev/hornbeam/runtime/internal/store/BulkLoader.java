package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;

/**
 * Moves a {@link StagingBuffer}'s rows into groups that are allocated once, at their final size.
 */
public final class BulkLoader {
  private final Table table;

  /** By number, in the order of first appearance: each key, its count of rows and its group. */
  private final int[] keys;

  private final int[] sizes;
  private int[][] groups = {};
  private int count;

  /** Open addressing over the keys: a number plus one. */
  private final int[] slots;

  /** For each row, the number of its key. */
  private int[] owners = {};

  /**
   * Prepares to deal at most so many keys at a time, a power of two, for a table that lacks them.
   */
  public BulkLoader(Table table, int mostKeys) {
    this.table = table;
    this.keys = new int[mostKeys];
    this.sizes = new int[mostKeys];
    this.slots = new int[2 * mostKeys];
  }

  /** Takes the rows of a draft, which are all ranked and have at most so many keys. */
  public void deal(StagingBuffer draft, int mostKeys) {
    if (owners.length < draft.next) {
      owners = Heap.ints(2L * draft.next);
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * mostKeys - 1);
    Arrays.fill(slots, 0, 1 << bits, 0);
    findOwners(draft, bits);
    allocate();
    move(draft);
    for (int[] group : groups) {
      table.hashRows(group);
    }
    draft.clear();
  }

  private void findOwners(StagingBuffer draft, int bits) {
    int[] entries = draft.entries;
    int width = table.rowWidth + 1;
    for (int row = 1, owner = 0; row < draft.next; row++) {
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
    groups = new int[count][];
    for (int owner = 0; owner < count; owner++) {
      groups[owner] = table.newGroup(sizes[owner]);
    }
  }

  private void move(StagingBuffer draft) {
    int[] books = draft.books;
    int rowWidth = table.rowWidth;
    for (int row = 1; row < draft.next; row++) {
      int[] group = groups[owners[row]];
      int at = group[0];
      group[0] = at + table.stride;
      Rows.copy(draft.entries, row * (rowWidth + 1) + 1, group, at, rowWidth);
      // The last word is the support, unless the total overwrites it because there is none.
      group[at + table.stride - 1] = books[Shape.RANKED * row + RowState.SUPPORT];
      group[at + rowWidth] = books[Shape.RANKED * row];
      group[at + rowWidth + RowState.TOTAL] = books[Shape.RANKED * row + RowState.TOTAL];
    }
  }

  /** Puts the groups into the table. Only this step needs the table to itself. */
  public void deliver() {
    for (int from = 0; from < count; from += Table.BLOCK) {
      table.adopt(keys, groups, from, Math.min(count, from + Table.BLOCK));
    }
    count = 0;
  }
}
