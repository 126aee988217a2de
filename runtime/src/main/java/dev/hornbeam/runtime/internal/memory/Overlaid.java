package dev.hornbeam.runtime.internal.memory;

/**
 * A structure of large flat arrays that versions can share. While they are shared, changes go to a
 * small immutable <em>overlay</em> that look-ups try first. The arrays are copied only once enough
 * changes have paid for it, so an unshared structure has the speed of plain arrays and a shared one
 * costs the same to change at any size.
 */
public abstract class Overlaid {
  /** One change in the overlay costs about as much as copying so many items. */
  private static final int ITEMS_PER_CHANGE = 16;

  protected Ownership owner;

  /** The stamp of the arrays. */
  private long arraysStamp;

  /** The changes in the overlay. */
  private int changes;

  /** Whether some are a parent's. Then twice as many are allowed, so that not every fork pays. */
  private boolean inherited;

  protected Overlaid(Ownership owner) {
    this.owner = owner;
    this.arraysStamp = owner.stamp();
  }

  /** Starts a copy that shares the arrays. */
  protected Overlaid(Overlaid original, Ownership owner) {
    this.owner = owner;
    this.arraysStamp = original.arraysStamp;
    this.changes = original.changes;
    this.inherited = original.inherited || (changes > 0 && !owner.equals(original.owner));
  }

  /** How many items the arrays hold. */
  protected abstract int flatSize();

  /** Replaces the arrays by copies, or else throws and changes nothing. */
  protected abstract void copyArrays();

  /** Moves the overlay, if there is one, into the arrays. Look-ups still work if this throws. */
  protected abstract void mergeOverlay();

  /** Precedes a change, and returns whether it goes to the arrays rather than the overlay. */
  protected final boolean changesArrays() {
    if (changes == 0 && owner.owns(arraysStamp)) {
      return true;
    } else if (!ownsArrays()
        && (long) ++changes * ITEMS_PER_CHANGE < (inherited ? 2L : 1L) * flatSize()) {
      return false;
    }
    flatten();
    return true;
  }

  protected final boolean ownsArrays() {
    return owner.owns(arraysStamp);
  }

  /** Makes the arrays this structure's own, and complete. */
  public final void flatten() {
    if (!ownsArrays()) {
      copyArrays();
      arraysStamp = owner.stamp();
    }
    mergeOverlay();
    changes = 0;
    inherited = false;
  }
}
