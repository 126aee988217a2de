package dev.hornbeam.runtime.internal.table;

import dev.hornbeam.runtime.internal.memory.Heap;

/** A growing list of entries of one width, end to end in one array. */
public final class Rows {
  public static final int[] NOTHING = {};

  public final int width;
  public int[] words = NOTHING;

  /** The position after the last entry. */
  public int end;

  public Rows(int width) {
    this.width = width;
  }

  public boolean isEmpty() {
    return end == 0;
  }

  public int count() {
    return end / width;
  }

  /** Makes room for so many more words. */
  public void reserve(long more) {
    if (end + more > words.length) {
      words =
          Heap.grown(
              words,
              Math.max(end + more, Math.max(4L * width, end + (end < 1 << 22 ? end : end / 2L))));
    }
  }

  public void add(int[] entries, int at) {
    reserve(width);
    copy(entries, at, words, end, width);
    end += width;
  }

  /** Adds to a list of single words. */
  public void add(int word) {
    reserve(1);
    words[end++] = word;
  }

  /** Adds two words. */
  public void add(int first, int second) {
    reserve(2);
    words[end++] = first;
    words[end++] = second;
  }

  /** Moves another list's entries to the end of this one. */
  public void take(Rows other) {
    if (other.end > 0) {
      addAll(other, 0);
      other.end = 0;
    }
  }

  /** Copies a few words, for which a loop or a call costs more than the copying. */
  public static void copy(int[] from, int at, int[] to, int into, int count) {
    if (count > 4) {
      System.arraycopy(from, at, to, into, count);
    } else if (count > 0) {
      int last = count - 1;
      to[into] = from[at];
      to[into + last] = from[at + last];
      if (count > 2) {
        to[into + 1] = from[at + 1];
        to[into + 2] = from[at + 2];
      }
    }
  }

  /** How many entries in a row, from this one up to a position, have its key. */
  public static int run(int[] entries, int at, int to, int step) {
    int count = 1;
    for (int next = at + step; next < to && entries[next] == entries[at]; next += step) {
      count++;
    }
    return count;
  }

  /** Whether two stretches of words are equal. */
  public static boolean same(int[] words, int at, int[] others, int from, int count) {
    if (count > 0 && words[at] != others[from]) {
      return false;
    }
    for (int i = 1; i < count; i++) {
      if (words[at + i] != others[from + i]) {
        return false;
      }
    }
    return true;
  }

  /** Adds a segment's row, with as many of its words as fit this width. */
  public void add(int key, int[] group, int row) {
    add(group, row - 1);
    words[end - width] = key;
  }

  /** Empties the list and lets go of its array, which a reader may still hold. */
  public void discard() {
    words = NOTHING;
    end = 0;
  }

  /** Adds another list's entries from a position on. */
  public void addAll(Rows other, int from) {
    reserve(other.end - from);
    System.arraycopy(other.words, from, words, end, other.end - from);
    end += other.end - from;
  }
}
