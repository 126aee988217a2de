package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.persistent.PersistentMap;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The writer's store, with the deltas of the open transaction. All changes to relations start here,
 * and are made while holding the owner's latch.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Journal {
  public final Store store;
  public final Ownership owner;
  public final Housekeeping housekeeping;

  /** The deltas of the transaction's steps, oldest first. */
  public final List<Delta> deltas = new ArrayList<>();

  /** Where the current step begins among them. */
  public int stepBegin;

  /** The stamp of the store's array of relations. */
  private long relationsStamp;

  private @Nullable PersistentMap notesBeforeStep;

  /** Starts an empty store. */
  public Journal(List<Shape> shapes, Symbols constants, int maxTermDepth, Tuning tuning) {
    // The constants are shared, and have the first stamp.
    this.owner = new Ownership(1);
    this.store = new Store(shapes, new Symbols(constants, owner, maxTermDepth), tuning);
    this.relationsStamp = owner.stamp();
    store.symbols.flatten();
    this.housekeeping = new Housekeeping(this, false);
  }

  /** Goes on from a version, which must stay pinned. */
  public Journal(Version base) {
    this.owner = new Ownership(base.stamp);
    this.store = new Store(base.store, base.store.symbols.copy(owner));
    this.notesBeforeStep = store.notes;
    this.housekeeping = new Housekeeping(this, true);
  }

  /** The current step's delta of a relation that is about to be written to. */
  public Delta change(int id) {
    Delta delta = store.deltaOf(id);
    if (delta == null) {
      delta = new Delta(relationToWrite(id), store, false);
      deltas.add(delta);
      delta.relation.delta = delta;
    }
    return delta;
  }

  /** Forgets what this step has done to a derived relation, and empties it to be derived anew. */
  public void startOver(int id) {
    Delta begun = store.deltaOf(id);
    if (begun != null) {
      housekeeping.noteUndone(begun, false);
      begun.relation.dropIndexes();
      begun.undo(begun.relation, false);
      deltas.remove(deltas.lastIndexOf(begun));
    }
    if (store.size(id) > 0) {
      Delta delta = new Delta(relationToWrite(id), store, true);
      deltas.add(delta);
      delta.relation.delta = delta;
      delta.relation.clear();
    }
  }

  Relation relationToWrite(int id) {
    Relation relation = store.relations[id];
    if (relation != null && owner.owns(relation.stamp)) {
      relation.handTo(owner);
      return relation;
    } else if (relation == null) {
      relation = new Relation(store.shapes.get(id), owner, store.tuning);
    } else {
      relation.buildNeededIndexes(store);
      relation = new Relation(relation, owner);
    }
    if (!owner.owns(relationsStamp)) {
      store.relations = store.relations.clone();
      relationsStamp = owner.stamp();
    }
    store.relations[id] = relation;
    return relation;
  }

  public boolean hasOpenStep() {
    return stepBegin < deltas.size();
  }

  /** Ends the current step, whose rows have ranks up to the one given. */
  public void finishStep(int highestRank) {
    for (int i = stepBegin; i < deltas.size(); i++) {
      deltas.get(i).finish();
      housekeeping.noteFinished(deltas.get(i));
    }
    stepBegin = deltas.size();
    store.stepStart = highestRank + 1;
    notesBeforeStep = store.notes;
  }

  /** Forgets the deltas of a transaction that has ended. */
  void clear() {
    for (int i = 0; i < deltas.size(); i++) {
      deltas.get(i).recycle();
    }
    deltas.clear();
    housekeeping.endTransaction();
    stepBegin = 0;
    notesBeforeStep = store.notes;
  }

  /**
   * Undoes the transaction.
   *
   * @param before the version that it began from
   * @param isIntact whether that has been pinned all along, so that there is nothing to take back
   * @param torn whether a table or index may have been left half written, for lack of memory
   */
  void rollBack(Version before, boolean isIntact, boolean torn) {
    if (isIntact) {
      for (Delta delta : deltas) {
        housekeeping.noteUndone(delta, torn);
      }
      store.become(before.store);
      relationsStamp = before.stamp;
    } else {
      undo(0, torn);
      store.notes = before.store.notes;
    }
  }

  /** Undoes the deltas from a position on, which is where a step begins. */
  private void undo(int from, boolean torn) {
    boolean usedReserve = Heap.useReserve(true);
    try {
      for (int i = deltas.size() - 1; i >= from; i--) {
        Delta delta = deltas.remove(i);
        housekeeping.noteUndone(delta, torn);
        delta.undo(delta.relation, torn);
      }
    } finally {
      Heap.useReserve(usedReserve);
    }
    stepBegin = from;
  }

  /**
   * Undoes a step that failed, and makes its stated changes pending again.
   *
   * @param statedEnd where the deltas of stated relations end
   */
  public void reopenStep(int begin, int statedEnd, boolean torn) {
    boolean usedReserve = Heap.useReserve(true);
    boolean acquired = owner.latch.acquire();
    try {
      store.notes = notesBeforeStep;
      undoAndRestate(begin, statedEnd, torn);
    } finally {
      owner.latch.release(acquired);
      Heap.useReserve(usedReserve);
    }
  }

  private void undoAndRestate(int begin, int statedEnd, boolean torn) {
    List<Delta> stated = new ArrayList<>(deltas.subList(begin, statedEnd));
    List<Rows> changes = new ArrayList<>();
    for (Delta delta : stated) {
      changes.add(delta.relation.among(delta.lost, false));
      changes.add(delta.relation.among(delta.gained(), true));
    }
    undo(begin, torn);
    for (int i = 0; i < stated.size(); i++) {
      RowWriter writer = change(stated.get(i).relation.shape.id).writer;
      Rows removed = changes.get(2 * i);
      for (int at = 0; at < removed.end; at += removed.width) {
        writer.remove(removed.words, at);
      }
      writer.add(changes.get(2 * i + 1).words, 0, changes.get(2 * i + 1).end);
    }
  }

  /** The store as it is between transactions. It shares all memory, and pins none. */
  Version snapshot() {
    return new Version(new Store(store, store.symbols.snapshot()), owner.stamp());
  }

  /**
   * Splits a version off in the middle of a transaction, and pins it. The writer keeps the
   * relations that its deltas refer to, and the version gets copies.
   *
   * @param before the store that the transaction began from, to undo the transaction in the
   *     version; or null to keep what it has done
   */
  Version splitOff(@Nullable Store before) {
    Ownership other = new Ownership(owner.stamp());
    Store copy = new Store(before == null ? store : before, store.symbols.snapshot());
    copy.relations = store.relations.clone();
    owner.pin(other.stamp());
    for (Delta delta : deltas) {
      delta.relation.stamp = owner.stamp();
    }
    for (int i = deltas.size() - 1; i >= 0; i--) {
      Delta delta = deltas.get(i);
      int id = delta.relation.shape.id;
      if (delta.relation.equals(copy.relations[id])) {
        copy.relations[id] = new Relation(delta.relation, other);
      }
      if (before != null) {
        delta.undo(copy.relation(id), false);
      }
    }
    return new Version(copy, other.stamp());
  }
}
