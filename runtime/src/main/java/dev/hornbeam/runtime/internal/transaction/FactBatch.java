package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.internal.schema.Catalogue;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Encoder;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Facts of one predicate that are about to be stated or withdrawn. Looking up their texts and their
 * groups for a block at a time lets the cache misses overlap.
 */
final class FactBatch extends Encoder {
  private final Catalogue catalogue;
  private final Symbols symbols;
  private final Encoder direct;

  /** The texts that are waiting for their symbols. An entry has {@code -2 - i} for the i-th. */
  private String[] texts = new String[4 * Table.BLOCK];

  private int[] resolved = new int[texts.length];
  private int waiting;
  private boolean ended;
  private int[] entry = {};

  /** The fact that has been read and is in no batch yet, and the predicate of the last one read. */
  private @Nullable Object first;

  private @Nullable PredicateInfo predicate;

  /** The entries, which are whole after {@link #resolve}. */
  Rows entries = new Rows(1);

  /** In place of entries, a fact that is or holds objects. Those are read one by one. */
  @Nullable Object object;

  FactBatch(Catalogue catalogue, Symbols symbols, boolean interning) {
    super(symbols, interning);
    this.catalogue = catalogue;
    this.symbols = symbols;
    this.direct = interning ? symbols.interning : symbols.looking;
  }

  /** Takes the next facts that have one predicate, and returns that; null if there are none. */
  @Nullable PredicateInfo fill(Iterator<?> facts) {
    if (first == null && (ended || !advance(facts))) {
      return null;
    }
    PredicateInfo filled = Objects.requireNonNull(predicate);
    if (filled.mapping != null) {
      object = first;
      first = null;
      return filled;
    }
    if (entry.length != filled.layout.width) {
      entry = new int[filled.layout.width];
      entries = new Rows(entry.length);
    }
    entries.end = 0;
    do {
      filled.encode(Objects.requireNonNull(first), entry, this);
      entries.add(entry, 0);
    } while (advance(facts)
        && filled.equals(predicate)
        && entries.end < Table.BLOCK * entry.length);
    return filled;
  }

  private boolean advance(Iterator<?> facts) {
    first = null;
    ended = !facts.hasNext();
    if (ended) {
      return false;
    }
    first = facts.next();
    predicate = catalogue.stateableOf(first, predicate);
    return true;
  }

  /** Only text can wait: anything else may have changed by then. */
  @Override
  public int encode(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return direct.encode(value);
    }
    if (waiting == texts.length) {
      texts = Arrays.copyOf(texts, 2 * waiting);
      resolved = new int[texts.length];
    }
    texts[waiting] = text;
    return -2 - waiting++;
  }

  void resolve(Layout layout) {
    if (waiting == 0) {
      return;
    }
    symbols.fetch(texts, waiting, resolved);
    for (int i = 0; i < waiting; i++) {
      resolved[i] = direct.encode(texts[i]);
    }
    waiting = 0;
    int[] words = entries.words;
    for (int column = 0; column < layout.columns(); column++) {
      for (int at = layout.offset(column);
          layout.coding(column) == 'L' && at < entries.end;
          at += layout.width) {
        words[at] = words[at] < Symbols.MISSING ? resolved[-2 - words[at]] : words[at];
      }
    }
    for (int at = 0; at < entries.end; at += layout.width) {
      layout.setKey(words, at);
    }
  }
}
