package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import org.jspecify.annotations.Nullable;

/** A variant with the changed entries that it is to start from. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Task {
  public final Variant variant;
  public final int width;
  public int[] entries;
  public int from;
  public int to;

  /** Whether the premise stopped holding for these entries, rather than started to. */
  public boolean loses;

  /** Whether the relation was empty, so that this task alone finds all the rule's matches. */
  public boolean whole;

  /**
   * Whether the entries are all the relation's rows, group by group. They are read only when the
   * task starts, since most such tasks never do.
   */
  public boolean readsTable;

  /** The next task of the same stratum. */
  public @Nullable Task next;

  public Task(Variant variant, int[] entries, int from, int to, int width) {
    this.variant = variant;
    this.entries = entries;
    this.from = from;
    this.to = to;
    this.width = width;
  }

  /** Reads the entries, if they are all the relation's rows and have not been read. */
  public void read(Store store) {
    if (readsTable) {
      Delta delta = store.deltaOf(variant.relation);
      Rows rows =
          delta != null && delta.fresh ? delta.gained() : store.relation(variant.relation).rows();
      entries = rows.words;
      to = rows.end;
      readsTable = false;
    }
  }

  /** A task for rows that a premise loses or gains, ahead of others. */
  public static Task of(Variant variant, Rows rows, boolean loses, @Nullable Task next) {
    Task task = new Task(variant, rows);
    task.loses = loses;
    task.next = next;
    return task;
  }

  /** Takes all of a list's entries. */
  public void read(Rows rows) {
    entries = rows.words;
    from = 0;
    to = rows.end;
  }

  public Task(Variant variant, Rows rows) {
    this(variant, rows.words, 0, rows.end, rows.width);
  }
}
