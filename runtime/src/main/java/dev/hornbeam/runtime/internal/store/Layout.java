package dev.hornbeam.runtime.internal.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a relation's columns lie in an <em>entry</em>, the flat form of one fact. Word 0 of an
 * entry is its key in a {@link Table}. When the key is a single word, that is the column itself and
 * the other columns follow. Otherwise it is the {@link Words#mix} of the key's words (0 for none),
 * and all the columns follow.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Layout {
  /** The words in an entry. */
  public final int width;

  private final String codings;
  private final int[] offsets;
  private final int[] keyWords;

  /**
   * Lays out an entry.
   *
   * @param codings a letter per column, as {@link Words#write} takes it
   */
  public Layout(String codings, int... keyColumns) {
    this.codings = codings;
    int keyWidth = 0;
    for (int column : keyColumns) {
      keyWidth += Words.width(codings.charAt(column));
    }
    offsets = new int[codings.length()];
    int next = 1;
    for (int column = 0; column < offsets.length; column++) {
      if (keyWidth != 1 || column != keyColumns[0]) {
        offsets[column] = next;
        next += Words.width(codings.charAt(column));
      }
    }
    width = next;
    keyWords = wordsOf(keyColumns);
  }

  /** The same columns under another key. */
  public Layout keyedBy(int... keyColumns) {
    return new Layout(codings, keyColumns);
  }

  public int columns() {
    return offsets.length;
  }

  public char coding(int column) {
    return codings.charAt(column);
  }

  public int offset(int column) {
    return offsets[column];
  }

  /** The positions of the columns' words. */
  public int[] wordsOf(int... columns) {
    int[] words = new int[2 * columns.length];
    int count = 0;
    for (int column : columns) {
      for (int word = 0; word < Words.width(coding(column)); word++) {
        words[count++] = offsets[column] + word;
      }
    }
    return Arrays.copyOf(words, count);
  }

  /** For each word of an entry, where an entry of {@code other} has it. A mixed key gets 0. */
  int[] sourcesIn(Layout other) {
    int[] sources = new int[width];
    for (int column = 0; column < offsets.length; column++) {
      for (int word = 0; word < Words.width(coding(column)); word++) {
        sources[offsets[column] + word] = other.offsets[column] + word;
      }
    }
    return sources;
  }

  /** Sets word 0 of an entry whose columns are written. */
  public void setKey(int[] entries, int at) {
    if (keyWords.length != 1) {
      int key = 0;
      for (int word : keyWords) {
        key = Words.mix(key, entries[at + word]);
      }
      entries[at] = key;
    }
  }

  /** Whether a row of the entry's group has the entry's key columns, and not just their mix. */
  public boolean sameKey(int[] entries, int at, int[] group, int row) {
    for (int word : keyWords) {
      if (word > 0 && entries[at + word] != group[row + word - 1]) {
        return false;
      }
    }
    return true;
  }

  /** An entry's key columns, as something to put in a map. */
  public Key key(int[] entries, int at) {
    int[] words = new int[keyWords.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = entries[at + keyWords[i]];
    }
    return new Key(words);
  }

  /** Writes the entry of some values. */
  public void write(@Nullable Object[] values, int[] entry, Encoder symbols) {
    for (int column = 0; column < offsets.length; column++) {
      Words.write(coding(column), values[column], entry, offsets[column], symbols);
    }
    setKey(entry, 0);
  }

  public @Nullable Object[] read(int[] entries, int at, Symbols symbols) {
    @Nullable Object[] values = new Object[offsets.length];
    for (int column = 0; column < values.length; column++) {
      values[column] = Words.read(coding(column), entries, at + offsets[column], symbols);
    }
    return values;
  }

  /** The words of some columns. */
  public static final class Key implements Comparable<Key> {
    private final int[] words;

    public Key(int[] words) {
      this.words = words;
    }

    /** A key that tells this one from the equal keys of other relations. */
    public Key within(int relation) {
      int[] longer = Arrays.copyOf(words, words.length + 1);
      longer[words.length] = relation;
      return new Key(longer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int word : words) {
        hash = Words.mix(hash, word);
      }
      return hash;
    }

    @Override
    public int compareTo(Key other) {
      return Arrays.compare(words, other.words);
    }
  }
}
