package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.forward.rules.Route;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.table.Rows;

/** How far a recursion has come through the lists of rows that one of its relations has changed. */
public final class RoundProgress {
  public final Delta delta;
  public final Route route;

  /** The rows before these positions have been through a round. */
  public int bornSeen;

  public int revivedSeen;
  public int lostSeen;

  /** Whether it is on the list of relations that have rows for the next round. */
  boolean listed;

  /** An array that the list of new rows had, for it to use again. */
  private int[] spare = Rows.NOTHING;

  RoundProgress(Delta delta, Route route) {
    this.delta = delta;
    this.route = route;
  }

  /** Notes that the new and the returned rows are in a round. */
  public void markSeen() {
    Rows born = delta.born;
    if (delta.fresh) {
      // Nothing else needs the list. The coming round reads this array, and not the last one's.
      int[] read = born.words;
      born.words = spare;
      born.end = 0;
      spare = read;
    }
    bornSeen = born.end;
    revivedSeen = delta.writer.revived.end;
  }
}
