package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the relations of one engine, and the journal of the open transaction. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Store {
  /** So many bytes of new values are worth a sweep, however many rows it has to read. */
  private static final long BYTES_WORTH_A_SWEEP = Runtime.getRuntime().maxMemory() / 16;

  public final Symbols symbols;

  /** The deltas of the transaction's steps, oldest first. */
  public final List<Delta> journal = new ArrayList<>();

  /** Takes back what the open transaction has noted outside relations, if it does not commit. */
  public List<Runnable> onRollback = new ArrayList<>();

  /** Where the current step begins in the journal. */
  public int stepBegin;

  /** The lowest rank that the current step gives. Every older row has a lower one. */
  public int stepStart = 1;

  private final List<Shape> shapes;
  private final @Nullable Relation[] relations;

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

  public Store(List<Shape> shapes, Symbols symbols) {
    this.shapes = shapes;
    this.symbols = symbols;
    this.relations = new Relation[shapes.size()];
    this.olderSymbols = symbols.count();
  }

  /** A relation, to read. Until it is first written to, all engines share one empty one. */
  public Relation relation(int id) {
    Relation relation = relations[id];
    return relation != null ? relation : shapes.get(id).empty;
  }

  public int size(int id) {
    Relation relation = relations[id];
    return relation == null ? 0 : relation.size;
  }

  /** What the current step has done to a relation, or null. */
  public @Nullable Delta deltaOf(int id) {
    Relation relation = relations[id];
    return relation == null ? null : relation.delta;
  }

  /** Whether each of some relations had rows before the step. */
  public boolean hadRows(int[] ids) {
    for (int id : ids) {
      Delta delta = deltaOf(id);
      if (delta == null ? size(id) == 0 : delta.fresh) {
        return false;
      }
    }
    return true;
  }

  /** The current step's delta of a relation that is about to be written to. */
  public Delta change(int id) {
    Relation relation = relations[id];
    if (relation == null) {
      relation = new Relation(shapes.get(id), symbols);
      relations[id] = relation;
    }
    Delta delta = relation.delta;
    if (delta == null) {
      delta = new Delta(relation, stepStart);
      journal.add(delta);
      relation.delta = delta;
    }
    return delta;
  }

  public boolean hasOpenStep() {
    return stepBegin < journal.size();
  }

  /** Ends the current step, whose rows have ranks up to the one given. */
  public void finishStep(int highestRank) {
    for (int i = stepBegin; i < journal.size(); i++) {
      Delta delta = journal.get(i);
      delta.finish();
      dropped += delta.lost.count();
      wordsGained += (long) delta.gainedCount() * delta.born.width;
    }
    stepBegin = journal.size();
    stepStart = highestRank + 1;
  }

  /** Undoes the journal from a position on, which is where a step begins. */
  public void undo(int from, boolean torn) {
    lackedMemory |= torn;
    boolean usedReserve = Heap.useReserve(true);
    try {
      for (int i = journal.size() - 1; i >= from; i--) {
        Delta delta = journal.remove(i);
        dropped += 1L + delta.gainedCount();
        delta.undo(torn);
      }
    } finally {
      Heap.useReserve(usedReserve);
    }
    stepBegin = from;
  }

  /**
   * Undoes a step that failed, and makes its stated changes pending again.
   *
   * @param statedEnd where the deltas of stated relations end in the journal
   */
  public void reopenStep(int begin, int statedEnd, boolean torn) {
    boolean usedReserve = Heap.useReserve(true);
    try {
      undoAndRestate(begin, statedEnd, torn);
    } finally {
      Heap.useReserve(usedReserve);
    }
  }

  private void undoAndRestate(int begin, int statedEnd, boolean torn) {
    List<Delta> stated = new ArrayList<>(journal.subList(begin, statedEnd));
    List<Rows> changes = new ArrayList<>();
    for (Delta delta : stated) {
      changes.add(delta.relation.among(delta.lost, false));
      changes.add(delta.relation.among(delta.gained(), true));
    }
    undo(begin, torn);
    for (int i = 0; i < changes.size(); i++) {
      Delta delta = change(stated.get(i / 2).relation.shape.id);
      Rows rows = changes.get(i);
      for (int at = 0; at < rows.end; at += rows.width) {
        if (i % 2 == 0) {
          delta.remove(rows.words, at);
        } else {
          delta.add(rows.words, at);
        }
      }
    }
  }

  /** Forgets the journal of a transaction that has committed. */
  public void commit() {
    for (int i = 0; i < journal.size(); i++) {
      journal.get(i).log.commit();
    }
    journal.clear();
    stepBegin = 0;
  }

  /** Notes that so many symbols may have been made for nothing. */
  public void noteDropped(long count) {
    dropped += count;
  }

  /** How many rows hold, either of users' predicates or of the others. */
  public long rowCount(boolean visible) {
    long count = 0;
    for (Relation relation : relations) {
      count += relation != null && relation.shape.visible == visible ? relation.size : 0;
    }
    return count;
  }

  /** An estimate of the memory in use, unused symbols included. */
  public long bytes() {
    long bytes = symbols.bytes();
    for (Relation relation : relations) {
      bytes += relation == null ? 0 : relation.bytes();
    }
    return bytes;
  }

  /** The same without the symbols of earlier transactions, any of which may be unused by now. */
  public long bytesWithoutOlderSymbols() {
    return bytes() - olderBytes;
  }

  /**
   * Whether the estimate passes a limit even without the unused symbols. Finding those reads every
   * row, so it is done only if they decide the answer, and no other thread may be writing.
   */
  public boolean needsMoreThan(long limit) {
    long bytes = bytes();
    if (bytes - unusedBytes > limit) {
      unusedBytes = symbols.bytesOutside(Housekeeping.usedSymbols(relations, symbols));
    }
    return bytes - unusedBytes > limit;
  }

  /**
   * Between transactions: frees unused symbols when that is due, and renumbers ranks before they
   * overflow.
   *
   * @param maxBytes the limit on {@link #bytes}
   */
  public void tidy(int fewestDropped, int highestRank, long maxBytes) {
    dropped += Math.max(0, symbols.count() - olderSymbols - wordsGained);
    try {
      if (dropped > 0 && (isShortOfMemory(maxBytes) || paysToSweep(fewestDropped))) {
        symbols.retain(Housekeeping.usedSymbols(relations, symbols));
        dropped = 0;
        bytesAfterSweep = symbols.bytes();
        symbols.trim();
      }
      if (stepStart > highestRank) {
        stepStart = Housekeeping.renumber(relations) + 1;
      }
    } catch (Exhausted | OutOfMemoryError noRoom) {
      // Each of these allocates before it changes anything, and a later transaction tries again.
    }
    olderSymbols = symbols.count();
    olderBytes = symbols.bytes();
    bytesWhenAllUsed = dropped == 0 ? olderBytes : bytesWhenAllUsed;
    wordsGained = 0;
    unusedBytes = 0;
    lackedMemory = false;
  }

  private boolean isShortOfMemory(long maxBytes) {
    return lackedMemory
        || symbols.bytes() - bytesWhenAllUsed > BYTES_WORTH_A_SWEEP
        || (maxBytes != Long.MAX_VALUE && bytes() > maxBytes);
  }

  /** Whether enough symbols may be unused to pay for reading every row. */
  private boolean paysToSweep(int fewestDropped) {
    // Large values weigh as several rows each.
    long garbage = dropped + Math.max(0, symbols.bytes() - 2 * bytesAfterSweep) / 4096;
    if (garbage < Math.max(fewestDropped, sweepAfter)) {
      return false;
    }
    sweepAfter = fewestDropped == 0 ? 0 : (rowCount(true) + rowCount(false)) / 2;
    return garbage >= sweepAfter;
  }
}
