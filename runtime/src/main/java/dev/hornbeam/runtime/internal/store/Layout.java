package dev.hornbeam.runtime.internal.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a relation's columns lie in an <em>entry</em>, the flat form of one fact. Word 0 of an
 * entry is its key in a {@link Table}. When the key is a single word, that is the column itself and
 * the other columns follow. Otherwise it is the {@link Words#mix} of the key's words (0 for none),
 * and all the columns follow.
 *
 * <p>The processor decides where each column lies, and generated code declares the result:
 *
 * <pre>Layout.ofWords(3).symbolAt(0, "order").longAt(1, "cents").withKey("order")</pre>
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Layout {
  /** The words in an entry. */
  public final int width;

  private final String[] names;

  /** A letter per column, as {@link Words#write} takes it. */
  private final char[] codings;

  private final int[] offsets;
  private final int[] keyWords;

  private Layout(int width, String[] names, char[] codings, int[] offsets, int[] keyWords) {
    this.width = width;
    this.names = names;
    this.codings = codings;
    this.offsets = offsets;
    this.keyWords = keyWords;
  }

  /** An entry of so many words. Its columns are to be added in their order, and then its key. */
  public static Layout ofWords(int width) {
    return new Layout(width, new String[0], new char[0], new int[0], new int[0]);
  }

  public Layout booleanAt(int offset, String name) {
    return withColumn(name, 'Z', offset);
  }

  public Layout byteAt(int offset, String name) {
    return withColumn(name, 'B', offset);
  }

  public Layout shortAt(int offset, String name) {
    return withColumn(name, 'S', offset);
  }

  public Layout charAt(int offset, String name) {
    return withColumn(name, 'C', offset);
  }

  public Layout intAt(int offset, String name) {
    return withColumn(name, 'I', offset);
  }

  public Layout longAt(int offset, String name) {
    return withColumn(name, 'J', offset);
  }

  public Layout floatAt(int offset, String name) {
    return withColumn(name, 'F', offset);
  }

  public Layout doubleAt(int offset, String name) {
    return withColumn(name, 'D', offset);
  }

  public Layout symbolAt(int offset, String name) {
    return withColumn(name, 'L', offset);
  }

  private Layout withColumn(String name, char coding, int offset) {
    int column = columns();
    Layout longer = withRoomFor(1);
    longer.names[column] = name;
    longer.codings[column] = coding;
    longer.offsets[column] = offset;
    return longer;
  }

  /** Adds the columns of another layout, since a compiler takes only so long a chain of calls. */
  public Layout followedBy(Layout more) {
    Layout longer = withRoomFor(more.columns());
    System.arraycopy(more.names, 0, longer.names, columns(), more.columns());
    System.arraycopy(more.codings, 0, longer.codings, columns(), more.columns());
    System.arraycopy(more.offsets, 0, longer.offsets, columns(), more.columns());
    return longer;
  }

  private Layout withRoomFor(int more) {
    int columns = columns() + more;
    return new Layout(
        width,
        Arrays.copyOf(names, columns),
        Arrays.copyOf(codings, columns),
        Arrays.copyOf(offsets, columns),
        keyWords);
  }

  /** Says which columns word 0 is made of, in the order in which they are mixed. */
  public Layout withKey(String... columns) {
    return new Layout(width, names, codings, offsets, wordsOf(positionsOf(columns)));
  }

  /** The same columns, one after another behind a word 0 that is none of them. */
  Layout withoutKey() {
    int[] places = new int[offsets.length];
    int next = 1;
    for (int column = 0; column < places.length; column++) {
      places[column] = next;
      next += Words.width(codings[column]);
    }
    return new Layout(next, names, codings, places, new int[0]);
  }

  /** The names of the columns, which differ from each other. */
  public String[] names() {
    return names.clone();
  }

  /** The position of a column among the others. */
  public int positionOf(String name) {
    for (int column = 0; column < names.length; column++) {
      if (names[column].equals(name)) {
        return column;
      }
    }
    throw new IllegalArgumentException("No column " + name + " in " + Arrays.toString(names));
  }

  public int[] positionsOf(String... columns) {
    int[] positions = new int[columns.length];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = positionOf(columns[i]);
    }
    return positions;
  }

  public int columns() {
    return offsets.length;
  }

  public char coding(int column) {
    return codings[column];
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
    final int[] words;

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
