package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.RowWriter;
import dev.hornbeam.runtime.internal.table.Rows;

/** What nested transactions have stated and withdrawn, so that each can be taken back alone. */
final class NestedChanges {
  /** For each change its entry, and then its relation, complemented if the entry was withdrawn. */
  private final Rows words = new Rows(1);

  /** The position to {@link #takeBack} to, in order to undo all later changes. */
  int mark() {
    return words.end;
  }

  /** Makes room before a change, so that none goes unnoted for the lack of it. */
  void reserve(int width) {
    words.reserve(width + 1);
  }

  void add(int relation, int[] entries, int at, int width, boolean stated) {
    Rows.copy(entries, at, words.words, words.end, width);
    words.end += width;
    words.add(stated ? relation : ~relation);
  }

  /** States the opposite of each change after a mark, latest first. */
  void takeBack(int mark, Journal journal) {
    boolean usedReserve = Heap.useReserve(true);
    journal.owner.latch.acquire();
    try {
      while (words.end > mark) {
        int end = words.end - 1;
        int relation = words.words[end];
        RowWriter writer = journal.change(relation < 0 ? ~relation : relation).writer;
        words.end = end - writer.born.width;
        if (relation < 0) {
          writer.add(words.words, words.end, end);
        } else {
          writer.remove(words.words, words.end);
        }
      }
    } finally {
      journal.owner.latch.release();
      Heap.useReserve(usedReserve);
    }
  }

  void clear() {
    words.discard();
  }
}
