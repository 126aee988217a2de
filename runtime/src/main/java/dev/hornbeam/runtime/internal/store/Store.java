package dev.hornbeam.runtime.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the relations of one engine, and the journal of the open transaction. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Store {
  public final Symbols symbols;

  /** The deltas of the transaction's steps, oldest first. */
  public final List<Delta> journal = new ArrayList<>();

  /** Where the current step begins in the journal. */
  public int stepBegin;

  /** The lowest rank that the current step gives. Every older row has a lower one. */
  public int stepStart = 1;

  private final List<Shape> shapes;
  private final @Nullable Relation[] relations;

  /** How many rows have gone since symbols were last swept; each may have left one unused. */
  private long dropped;

  private long sweepAfter;
  private long bytesAfterSweep;

  public Store(List<Shape> shapes, Symbols symbols) {
    this.shapes = shapes;
    this.symbols = symbols;
    this.relations = new Relation[shapes.size()];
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
      journal.get(i).finish();
      dropped += journal.get(i).lost.count();
    }
    stepBegin = journal.size();
    stepStart = highestRank + 1;
  }

  /** Undoes the journal from a position on, which is where a step begins. */
  public void undo(int from, boolean torn) {
    for (int i = journal.size() - 1; i >= from; i--) {
      Delta delta = journal.remove(i);
      dropped += 1L + (delta.fresh ? delta.relation.size : delta.born.count());
      delta.undo(torn);
    }
    stepBegin = from;
  }

  /**
   * Undoes a step that failed, and makes its stated changes pending again.
   *
   * @param statedEnd where the deltas of stated relations end in the journal
   */
  public void reopenStep(int begin, int statedEnd, boolean torn) {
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

  /** An estimate of the memory in use. */
  public long bytes() {
    long bytes = symbols.bytes();
    for (Relation relation : relations) {
      bytes += relation == null ? 0 : relation.bytes();
    }
    return bytes;
  }

  /**
   * Between transactions: frees unused symbols once enough rows have gone to pay for the search,
   * and renumbers ranks before they overflow.
   */
  public void tidy(int fewestDropped, int highestRank) {
    // Large values weigh as several rows each.
    long garbage = dropped + Math.max(0, symbols.bytes() - 2 * bytesAfterSweep) / 4096;
    if (dropped > 0 && garbage >= Math.max(fewestDropped, sweepAfter)) {
      sweepAfter = fewestDropped == 0 ? 0 : (rowCount(true) + rowCount(false)) / 2;
      if (garbage >= sweepAfter) {
        Housekeeping.sweep(relations, symbols);
        dropped = 0;
        bytesAfterSweep = symbols.bytes();
      }
    }
    if (stepStart > highestRank) {
      stepStart = Housekeeping.renumber(relations) + 1;
    }
  }
}
