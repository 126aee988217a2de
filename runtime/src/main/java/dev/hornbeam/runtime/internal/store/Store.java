package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.persistent.PersistentMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state of an engine: its relations, its symbols and its notes. The writer has one that
 * changes, and each {@link Version} one that does not.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Store {
  public final Symbols symbols;
  public final Tuning tuning;

  /** The lowest rank that the current step gives. Every older row has a lower one. */
  public int stepStart = 1;

  final List<Shape> shapes;

  /** By id; null for one that has never been written to. */
  @Nullable Relation[] relations;

  /** What is remembered beside rows. It is immutable, so it is shared and undone as a whole. */
  @Nullable PersistentMap notes;

  /** A stamp that no segment's is older than. */
  long oldestStamp;

  /**
   * How many symbols may have become unused since the last sweep: one for each row that has gone,
   * and those that no row ever held.
   */
  long dropped;

  /** The symbols' bytes after the last sweep, and when none of them could last have been unused. */
  long bytesAfterSweep;

  long bytesWhenAllUsed;

  /** An empty store. */
  Store(List<Shape> shapes, Symbols symbols, Tuning tuning) {
    this.shapes = shapes;
    this.symbols = symbols;
    this.tuning = tuning;
    this.relations = new Relation[shapes.size()];
  }

  /** A store that shares everything with another, and has a copy of its symbols. */
  Store(Store original, Symbols symbols) {
    this.shapes = original.shapes;
    this.symbols = symbols;
    this.tuning = original.tuning;
    this.dropped = original.dropped;
    this.bytesAfterSweep = original.bytesAfterSweep;
    this.bytesWhenAllUsed = original.bytesWhenAllUsed;
    become(original);
  }

  /** Takes on all of another's state but its symbols, and what is known of those. */
  void become(Store other) {
    relations = other.relations;
    notes = other.notes;
    stepStart = other.stepStart;
    oldestStamp = other.oldestStamp;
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

  public @Nullable Object note(Object key) {
    return notes == null ? null : notes.get(key);
  }

  /** Remembers an immutable value, or forgets the key's for null. Only the writer may. */
  public void setNote(Object key, @Nullable Object value) {
    if (value != null) {
      notes = (notes == null ? new PersistentMap() : notes).with(key, value);
    } else if (notes != null) {
      notes = notes.without(key);
    }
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
}
