package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Scan;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The passes over all rows that keep a long-lived engine small, and the counts that set them off.
 */
public final class Housekeeping {
  /** So many bytes of new values are worth a sweep, however many rows it has to read. */
  private static final long BYTES_WORTH_A_SWEEP = Runtime.getRuntime().maxMemory() / 16;

  /** Ranks and stamps are renewed once they have come this far, well before they overflow. */
  private static final int OLDEST = 1 << 28;

  /** A key of a note that is dropped once it is no longer among the symbols. */
  public interface SweptKey {}

  private final Journal journal;
  private final Store store;
  private final Symbols symbols;

  /** The rows that must go before it is worth counting again how many there are. */
  private long sweepAfter;

  /**
   * A fork waits twice as long for its first sweep, so that not every fork pays for its parent's.
   */
  private int patience;

  /** About how many bytes the engine has gained since it last looked at the heap. */
  private long unchecked;

  /** The symbols that there were when the transaction began, and their bytes. */
  private int olderSymbols;

  private long olderBytes;

  /** The words in the rows that the transaction has added; each may hold one new symbol. */
  private long wordsGained;

  /** The bytes of unused symbols, as last measured in this transaction. */
  private long unusedBytes;

  /** Whether this transaction has had to be undone, or a step of it, for lack of memory. */
  private boolean lackedMemory;

  private boolean sweepIsDue;

  Housekeeping(Journal journal, boolean isFork) {
    this.patience = isFork ? 2 : 1;
    this.journal = journal;
    this.store = journal.store;
    this.symbols = store.symbols;

    beginTransaction();
  }

  void beginTransaction() {
    olderSymbols = symbols.count();
    olderBytes = symbols.bytes();
    store.bytesWhenAllUsed = store.dropped == 0 ? olderBytes : store.bytesWhenAllUsed;
    wordsGained = 0;
    unusedBytes = 0;
    lackedMemory = false;
  }

  void noteFinished(Delta delta) {
    store.dropped += delta.lostCount();
    wordsGained += (long) delta.gainedCount() * delta.born.width;
  }

  void noteUndone(Delta delta, boolean forLackOfMemory) {
    store.dropped += 1L + delta.gainedCount();
    lackedMemory |= forLackOfMemory;
  }

  /** Notes that symbols may have been made for a change that failed. */
  public void noteFailure(boolean forLackOfMemory) {
    store.dropped++;
    lackedMemory |= forLackOfMemory;
  }

  /** The store's bytes without the symbols of earlier transactions, which may be unused by now. */
  public long bytesWithoutOlderSymbols() {
    return store.bytes() - olderBytes;
  }

  /**
   * Whether the store's bytes pass a limit even without the unused symbols. Finding those reads
   * every row, so it is done only if they decide the answer.
   */
  public boolean needsMoreThan(long limit) {
    long bytes = store.bytes();
    if (bytes - unusedBytes > limit) {
      unusedBytes = symbols.bytesOutside(usedSymbols());
    }
    return bytes - unusedBytes > limit;
  }

  /** Counts the symbols that the transaction has made and no row can hold. */
  void endTransaction() {
    store.dropped += Math.max(0, symbols.count() - olderSymbols - wordsGained);
    olderSymbols = symbols.count();
  }

  /** At the end of a step that adds more than it removes, sometimes throws if the heap is full. */
  public void checkHeap() {
    long words = 0;
    for (int i = journal.stepBegin; i < journal.deltas.size(); i++) {
      Delta delta = journal.deltas.get(i);
      words += (long) (delta.gainedCount() - delta.lostCount()) * delta.log.width;
    }
    if (words > 0) {
      unchecked += 2L * Integer.BYTES * words + symbols.bytes() - olderBytes;
      if (unchecked > BYTES_WORTH_A_SWEEP / 16) {
        Heap.require(0);
        unchecked = 0;
      }
    }
  }

  /** Whether there is anything to do, after a transaction. */
  boolean isDue(long maxBytes) {

    sweepIsDue = store.dropped > 0 && (isShortOfMemory(maxBytes) || paysToSweep());
    return sweepIsDue || isOld();
  }

  /** Frees unused symbols and renews ranks and stamps, as far as that is due. */
  void run() {
    try {
      if (sweepIsDue) {
        sweep();
      }
      if (isOld()) {
        renumber();
      }
    } catch (Exhausted | OutOfMemoryError noRoom) {
      // Each of these allocates before it changes anything, and a later transaction tries again.
    }
  }

  private boolean isShortOfMemory(long maxBytes) {
    return lackedMemory
        || symbols.bytes() - store.bytesWhenAllUsed > patience * BYTES_WORTH_A_SWEEP
        || (maxBytes != Long.MAX_VALUE && store.bytes() > maxBytes);
  }

  /** Whether enough symbols may be unused to pay for reading every row. */
  private boolean paysToSweep() {
    int fewest = store.tuning.size(4096, 0);
    // Large values weigh as several rows each.
    long garbage =
        (store.dropped + Math.max(0, symbols.bytes() - 2 * store.bytesAfterSweep) / 4096)
            / patience;
    if (garbage < Math.max(fewest, sweepAfter)) {
      return false;
    }
    sweepAfter = fewest == 0 ? 0 : (store.rowCount(true) + store.rowCount(false)) / 2;
    return garbage >= sweepAfter;
  }

  private boolean isOld() {
    long age =
        Math.max(
            store.stepStart / store.tuning.size(1, RowState.GAP),
            journal.owner.stamp() - store.oldestStamp);
    return age > store.tuning.size(OLDEST, 24);
  }

  private void sweep() {
    for (int id = 0; id < store.relations.length; id++) {
      store.relation(id).dropBacklogs();
    }
    symbols.retain(usedSymbols());
    patience = 1;
    store.dropped = 0;
    store.bytesAfterSweep = symbols.bytes();
    symbols.trim();
    for (Object key : store.notes == null ? List.of() : store.notes.keys()) {
      if (key instanceof SweptKey && symbols.find(key) == Symbols.MISSING) {
        store.setNote(key, null);
      }
    }
  }

  /** The constants, and the symbols in the rows that hold. */
  private BitSet usedSymbols() {
    BitSet used = symbols.newMarks();
    for (int id = 0; id < store.relations.length; id++) {
      Relation relation = store.relation(id);
      for (int column = 0; column < relation.shape.layout.columns(); column++) {
        if (relation.shape.layout.coding(column) == 'L') {
          mark(relation.table, relation.shape.layout.offset(column), used);
        }
      }
    }
    return used;
  }

  /** Marks one word of the entry of each row that holds. The word after the last is the state. */
  private static void mark(Table table, int offset, BitSet used) {
    for (Scan scan = table.scan(); scan.nextSegment(); ) {
      int[] segment = scan.segment;
      for (int row = Segment.FIRST; row < Segment.end(segment); row += table.stride) {
        if (RowState.holds(segment[row + table.rowWidth])) {
          used.set(offset == 0 ? scan.key : segment[row + offset - 1]);
        }
      }
    }
  }

  /**
   * Spaces the ranks in use evenly from zero, keeping their order. Indexes are built again when
   * needed.
   */
  private void renumber() {
    BitSet used = new BitSet();
    used.set(0);
    List<Relation> own = new ArrayList<>();
    for (int id = 0; id < store.relations.length; id++) {
      if (store.relations[id] != null) {
        Relation relation = journal.relationToWrite(id);
        relation.dropIndexes();
        relation.table.restamp();
        own.add(relation);
        if (relation.shape.upkeep == Shape.RANKED) {
          mark(relation.table, relation.shape.layout.width, used);
        }
      }
    }
    int[] ranks = used.stream().toArray();
    int gap = Math.max(1, Math.min(RowState.GAP, OLDEST / 2 / ranks.length));
    for (Relation relation : own) {
      RowWriter.renumber(relation.table, ranks, relation.shape.upkeep == Shape.RANKED ? gap : 0);
    }
    store.stepStart = ranks.length * gap + 1;
    store.oldestStamp = journal.owner.stamp();
  }
}
