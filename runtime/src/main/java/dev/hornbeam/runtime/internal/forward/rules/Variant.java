package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;

/** A rule compiled to start from the changed rows of one premise. */
public final class Variant {
  /** The premise is a negation: the relation's gains are its losses. */
  public static final int NEGATED = 1;

  /** The premise is an aggregate that has a value even where the relation has no row. */
  public static final int DEFAULTED = 2;

  /** Conclusions have the key of the changed row, so work on one key stays together. */
  public static final int LOCAL = 4;

  /** The plan scans a whole relation for each changed row. */
  public static final int SCANS = 8;

  /** The rule's other recursive atoms must not see the round's rows, nor so its indexes. */
  public static final int EARLY = 16;

  /** The plan searches by several axes, which is slower than by one. */
  public static final int SEARCHES = 32;

  // A look-up is a relation, an index's number or -1, and from here on the words of its key.
  private static final int RELATION = 0;
  private static final int INDEX = 1;
  private static final int KEY = 2;

  public final StoredRule rule;
  public final int relation;
  final int flags;
  final Matching code;
  final int id;

  /** Pairs of a relation and the number of an index that the plan reads. */
  int[] indexes = {};

  /** The word of a changed entry that must have the required value, or -1. */
  int requiredWord = -1;

  int requiredValue;

  /** The look-ups that it makes with words of the changed entry. */
  private int[][] lookaheads = {};

  Variant(StoredRule rule, int relation, int flags, Matching code, int id) {
    this.rule = rule;
    this.relation = relation;
    this.flags = flags;
    this.code = code;
    this.id = id;
  }

  /** Notes the indexes that the plan reads, as pairs of a relation and an index's number. */
  public Variant reading(int... indexes) {
    this.indexes = indexes;
    return this;
  }

  /** Notes that only entries with a certain word can match. */
  public Variant requiring(int word, int value) {
    requiredWord = word;
    requiredValue = value;
    return this;
  }

  /** Notes a look-up by words of the changed entry, in an index or in the relation itself (-1). */
  public Variant fetching(int relation, int index, int... keyWords) {
    lookaheads = Arrays.copyOf(lookaheads, lookaheads.length + 1);
    int[] lookUp = new int[KEY + keyWords.length];
    lookUp[RELATION] = relation;
    lookUp[INDEX] = index;
    System.arraycopy(keyWords, 0, lookUp, KEY, keyWords.length);
    lookaheads[lookaheads.length - 1] = lookUp;
    return this;
  }

  /**
   * Emits the conclusions for the entries in a range of words. The look-ups for each block are made
   * beforehand: a join waits for each cache miss in turn, while these overlap.
   *
   * <p>It is one method because the JIT compiler inlines none of this length, and so compiles rules
   * apart from the code that drives them.
   */
  public void match(Matcher matcher, int[] entries, int from, int to, int width) throws Exception {
    if (matcher.budget.profiler != null) {
      matcher.budget.profiler.recordInputs(rule.activity, (to - from) / width);
    }
    boolean fetches = to - from > matcher.store.tuning.size(8, 0) * width && !matcher.phase.warm;
    // Short calls also get compiled sooner than one long loop does.
    for (int at = from, end; at < to; at = end) {
      end = (int) Math.min(to, at + (long) Table.BLOCK * width);
      for (int i = 0; fetches && i < lookaheads.length; i++) {
        int[] lookUp = lookaheads[i];
        Relation target = matcher.relation(lookUp[RELATION]);
        Table table = lookUp[INDEX] < 0 ? target.table : matcher.index(target, lookUp[INDEX]);
        if (matcher.store.tuning.uses(
            Mechanism.LOOKAHEAD, table.groupCount() > Tuning.MOST_CACHED)) {
          int[] keys = matcher.scratch(Table.BLOCK);
          int count = 0;
          for (int entry = at; entry < end; entry += width) {
            int key = entries[entry + lookUp[KEY]];
            for (int word = KEY + 1; word < lookUp.length; word++) {
              key = Words.mix(key, entries[entry + lookUp[word]]);
            }
            keys[count] = key;
            count += count > 0 && keys[count - 1] == key ? 0 : 1;
          }
          matcher.prefetcher().groups(table, keys, 0, count, 1);
        }
      }
      code.match(id, matcher, entries, at, end);
      matcher.visit((end - at) / width);
    }
  }

  public boolean is(int flag) {
    return (flags & flag) != 0;
  }

  public boolean isPositive() {
    return !is(NEGATED | DEFAULTED);
  }

  /** A guess at the cost of evaluating the whole rule from this premise, in rows. */
  public long cost(Store store) {
    long rows = store.size(relation);
    return rows * (is(LOCAL) ? 1 : 3) * (is(SCANS) ? 64 : is(SEARCHES) ? 4 : 1)
        + 3 * unindexedRows(store);
  }

  /** How many rows would have to be put in indexes before it could run. */
  public long unindexedRows(Store store) {
    long rows = 0;
    for (int i = 0; i < indexes.length; i += 2) {
      if (!store.relation(indexes[i]).hasIndex(indexes[i + 1])) {
        rows += store.size(indexes[i]);
      }
    }
    return rows;
  }
}
