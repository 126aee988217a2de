package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.range.Axes;
import dev.hornbeam.runtime.internal.range.Batch;
import dev.hornbeam.runtime.internal.range.Forest;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the program says of one {@link OrderedIndex}. The index refines a <em>base</em>, which has
 * the same rows by key alone: the relation's table or a plain index.
 */
public final class Order {
  /** The base is the relation's table. */
  public static final int TABLE = -1;

  /** There is no key, and so no base. */
  public static final int NO_KEY = -2;

  /** A negation or an aggregate reads it, and is not to pass over rows that are out of sight. */
  public static final int EXACT = 1;

  /** Its coordinates come from the application's code, which might fail only at times. */
  public static final int CALLS_JAVA = 2;

  /** A query calls that code, which might answer otherwise next time, so queries do not keep it. */
  public static final int PER_CALL = 4;

  /** So many rows are read as quickly as a tree is searched. */
  public static final int FEW_ROWS = 32;

  private static final int LEAF_ROWS = 32;

  public final int number;
  public final Axes axes;
  final int base;

  /** For each word of a row of the base, where the relation's entries have it. */
  final int[] sources;

  private final int flags;
  private final Measuring code;
  private final Layout layout;
  private final Layout baseLayout;
  private final int[] keyWords;

  /**
   * Describes an index.
   *
   * @param base the number of a plain index, {@link #TABLE} or {@link #NO_KEY}
   * @param key the columns that each forest's rows share, among which are those of the base's key
   */
  public Order(int number, Shape shape, int base, int[] key, Axes axes, int flags, Measuring code) {
    this.number = number;
    this.base = base;
    this.axes = axes;
    this.flags = flags;
    this.code = code;
    this.layout = shape.layout;
    this.baseLayout =
        base == TABLE
            ? layout
            : base == NO_KEY ? layout.withoutKey() : shape.indexes.get(base).layout;
    this.sources = baseLayout.sourcesIn(layout);
    this.keyWords = layout.wordsOf(key);
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  /** Some entries by their key. */
  Map<Layout.Key, Rows> byKey(int[] entries, int from, int to) {
    Map<Layout.Key, Rows> parts = new LinkedHashMap<>();
    for (int at = from, end; at < to; at = end) {
      int[] words = new int[keyWords.length];
      for (int i = 0; i < words.length; i++) {
        words[i] = entries[at + keyWords[i]];
      }
      Layout.Key key = new Layout.Key(words);
      end = at + layout.width;
      while (end < to && hasKey(entries, end, key)) {
        end += layout.width;
      }
      Rows part = parts.get(key);
      if (part == null) {
        part = new Rows(layout.width);
        parts.put(key, part);
      }
      part.reserve(end - at);
      System.arraycopy(entries, at, part.words, part.end, end - at);
      part.end += end - at;
    }
    return parts;
  }

  /** Whether a key has so many rows that they are worth a forest. */
  public boolean isLarge(Relation relation, Layout.Key key, Store store) {
    int rows = relation.size;
    if (base != NO_KEY) {
      Table table = tableOf(relation, store);
      rows = Group.count(table.group(baseKey(key)), table.stride);
    }
    return rows > store.tuning.size(FEW_ROWS, 1);
  }

  /** Whether a relation's keys are known to have many rows each, on average. */
  public boolean hasLargeKeys(Relation relation, Store store) {
    return base == NO_KEY
        || (base == TABLE
            && relation.size > store.tuning.size(FEW_ROWS, 1) * (long) relation.table.groupCount());
  }

  /** The entries of a key's rows, as far as an index of the relation now has them. */
  public Rows rows(Relation relation, Layout.Key key, Store store) {
    if (base == NO_KEY) {
      return relation.indexed();
    }
    int word = baseKey(key);
    Table table = tableOf(relation, store);
    Rows rows =
        base == TABLE ? relation.indexed(word) : entriesOf(word, table.group(word), table.stride);
    // The base may go by fewer columns, or by their mix.
    int kept = 0;
    for (int at = 0; at < rows.end; at += rows.width) {
      if (hasKey(rows.words, at, key)) {
        Rows.copy(rows.words, at, rows.words, kept, rows.width);
        kept += rows.width;
      }
    }
    rows.end = kept;
    return rows;
  }

  private boolean hasKey(int[] entries, int at, Layout.Key key) {
    for (int i = 0; i < keyWords.length; i++) {
      if (entries[at + keyWords[i]] != key.words[i]) {
        return false;
      }
    }
    return true;
  }

  private Table tableOf(Relation relation, Store store) {
    return base == TABLE ? relation.table : relation.index(base, store).table;
  }

  private int baseKey(Layout.Key key) {
    int[] entry = new int[layout.width];
    for (int i = 0; i < keyWords.length; i++) {
      entry[keyWords[i]] = key.words[i];
    }
    int[] converted = new int[sources.length];
    for (int word = 0; word < sources.length; word++) {
      converted[word] = entry[sources[word]];
    }
    baseLayout.setKey(converted, 0);
    return converted[0];
  }

  /** The relation's entries for a group of a plain index. */
  private Rows entriesOf(int key, Object group, int stride) {
    int[] places = layout.sourcesIn(baseLayout);
    Rows rows = new Rows(layout.width);
    rows.reserve((long) Group.count(group, stride) * rows.width);
    for (int number = 0; number < Group.segments(group); number++) {
      int[] segment = Group.segment(group, number);
      for (int row = Segment.FIRST; row < Segment.end(segment); row += stride) {
        for (int word = 0; word < places.length; word++) {
          rows.words[rows.end + word] = places[word] == 0 ? key : segment[row + places[word] - 1];
        }
        layout.setKey(rows.words, rows.end);
        rows.end += rows.width;
      }
    }
    return rows;
  }

  /** Those of some rows that belong in the index, with their coordinates. */
  public Batch measured(Rows rows, Store store) {
    Decoder decoder = new Decoder(store.symbols);
    Batch batch = new Batch(axes, rows.count());
    for (int at = 0; at < rows.end; at += rows.width) {
      try {
        if (code.measure(number, decoder, rows.words, at, batch)) {
          batch.add(rows.words, at, true);
        }
      } catch (Exception | StackOverflowError failure) {
        // Every search then gives out the row, and its rule meets the exception with its guards.
        batch.add(rows.words, at, false);
      }
    }
    return batch;
  }

  Forest with(Forest forest, Rows rows, Store store) {
    return forest.changed(measured(rows, store), true, store.tuning.size(LEAF_ROWS, 2));
  }

  /** A forest without some rows, or null if they may have had other coordinates when they came. */
  @Nullable Forest without(Forest forest, Rows rows, Store store) {
    Batch batch = measured(rows, store);
    Forest rest = forest.changed(batch, false, store.tuning.size(LEAF_ROWS, 2));
    boolean isSure = rest.size() == forest.size() - batch.size;
    for (int tree = 0; tree < rest.trees(); tree++) {
      isSure &= batch.size == rows.count() || rest.isMeasured(tree);
    }
    return isSure || !is(CALLS_JAVA) ? rest : null;
  }
}
