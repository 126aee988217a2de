package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.persistent.IntMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a table's groups, or through their segments. Rows may be added meanwhile, and may or
 * may not be met.
 */
public final class Scan {
  /** The current group, its key, and the segment that {@link #nextSegment} came to. */
  public Object group = Segment.EMPTY;

  public int key;
  public int[] segment = Segment.EMPTY;

  private final @Nullable Object[] groups;
  private final int @Nullable [] keys;
  private final @Nullable IntMap<Object> overlay;
  private @Nullable Iterator<IntMap.Entry<Object>> changed;
  private int nextId;
  private int nextSegment = 1;

  Scan(Directory directory) {
    groups = directory.groups;
    keys = directory.keys;
    overlay = directory.overlay;
  }

  /** Moves to the next group, unless there is none. */
  public boolean nextGroup() {
    while (nextId < groups.length) {
      Object found = groups[nextId++];
      if (found != null) {
        key = keys == null ? nextId - 1 : keys[nextId - 1];
        if (overlay == null || overlay.get(key) == null) {
          group = found;
          return true;
        }
      }
    }
    return overlay != null && nextChanged(overlay);
  }

  private boolean nextChanged(IntMap<Object> all) {
    if (changed == null) {
      changed = all.entries().iterator();
    }
    if (!changed.hasNext()) {
      return false;
    }
    IntMap.Entry<Object> entry = changed.next();
    key = entry.key();
    group = entry.value();
    return true;
  }

  /** Moves to the next segment of this group or a later one, unless there is none. */
  public boolean nextSegment() {
    while (nextSegment >= Group.segments(group)) {
      if (!nextGroup()) {
        return false;
      }
      nextSegment = 0;
    }
    segment = Group.segment(group, nextSegment++);
    return true;
  }
}
