package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;

/**
 * Keeps a copy of a relation in which each row has a number, its slot, as a last column. A new row
 * gets the slot of one that the same step has removed, so rules see one value move.
 */
final class Slots {
  private Slots() {}

  /** Brings the copy up to date with what the step has done to the rows. */
  static void update(Delta rows, Shape numbered, Journal journal) {
    Store store = journal.store;
    RowWriter writer = journal.change(numbered.id).writer;
    Deque<Long> free = new ArrayDeque<>();
    Rows gone = rows.gone();
    int width = gone.width;
    for (int at = 0; at < gone.end; at += width) {
      // The columns lie alike in both layouts, and all but the slot are the key.
      int[] entry = Objects.requireNonNull(store.relation(numbered.id).withKeyOf(gone.words, at));
      free.add(Words.toLong(entry[width], entry[width + 1]));
      writer.remove(entry, 0);
    }
    long next = store.note(numbered) instanceof Long used ? used : 0;
    Rows gained = rows.gained();
    for (int at = 0; at < gained.end; at += width) {
      long slot = free.isEmpty() ? next++ : free.remove();
      int[] entry = Arrays.copyOfRange(gained.words, at, at + width + 2);
      entry[width] = Words.high(slot);
      entry[width + 1] = Words.low(slot);
      writer.add(entry, 0, entry.length);
    }
    store.setNote(numbered, next);
  }
}
