package dev.hornbeam.runtime.internal.store;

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

  /**
   * How many symbols may have become unused since the last sweep: one for each row that has gone,
   * and those that no row ever held.
   */
  private long dropped;

  private long sweepAfter;
  private long bytesAfterSweep;

  /** The symbols' bytes when none of them could last have been unused. */
  private long bytesWhenAllUsed;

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

  Housekeeping(Journal journal) {
    this.journal = journal;
    this.store = journal.store;
    this.symbols = store.symbols;
    this.bytesAfterSweep = symbols.bytes();
    beginTransaction();
  }

  void beginTransaction() {
    olderSymbols = symbols.count();
    olderBytes = symbols.bytes();
    bytesWhenAllUsed = dropped == 0 ? olderBytes : bytesWhenAllUsed;
    wordsGained = 0;
    unusedBytes = 0;
    lackedMemory = false;
  }

  void noteFinished(Delta delta) {
    dropped += delta.lost.count();
    wordsGained += (long) delta.gainedCount() * delta.born.width;
  }

  void noteUndone(Delta delta, boolean forLackOfMemory) {
    dropped += 1L + delta.gainedCount();
    lackedMemory |= forLackOfMemory;
  }

  /** Notes that symbols may have been made for a change that failed. */
  public void noteFailure(boolean forLackOfMemory) {
    dropped++;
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

  /** Whether there is anything to do, after a transaction. */
  boolean isDue(long maxBytes) {
    dropped += Math.max(0, symbols.count() - olderSymbols - wordsGained);
    sweepIsDue = dropped > 0 && (isShortOfMemory(maxBytes) || paysToSweep());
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
        || symbols.bytes() - bytesWhenAllUsed > BYTES_WORTH_A_SWEEP
        || (maxBytes != Long.MAX_VALUE && store.bytes() > maxBytes);
  }

  /** Whether enough symbols may be unused to pay for reading every row. */
  private boolean paysToSweep() {
    int fewest = store.tuning.size(4096, 0);
    // Large values weigh as several rows each.
    long garbage = dropped + Math.max(0, symbols.bytes() - 2 * bytesAfterSweep) / 4096;
    if (garbage < Math.max(fewest, sweepAfter)) {
      return false;
    }
    sweepAfter = fewest == 0 ? 0 : (store.rowCount(true) + store.rowCount(false)) / 2;
    return garbage >= sweepAfter;
  }

  private boolean isOld() {
    long age = Math.max(store.stepStart, journal.owner.stamp() - store.oldestStamp);
    return age > store.tuning.size(OLDEST, 24);
  }

  private void sweep() {
    symbols.retain(usedSymbols());
    dropped = 0;
    bytesAfterSweep = symbols.bytes();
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

  /** Closes the gaps between ranks, keeping their order. Indexes are built again when needed. */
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
    for (Relation relation : own) {
      RowWriter.renumber(relation.table, ranks, relation.shape.upkeep == Shape.RANKED);
    }
    store.stepStart = ranks.length + 1;
    store.oldestStamp = journal.owner.stamp();
  }
}
