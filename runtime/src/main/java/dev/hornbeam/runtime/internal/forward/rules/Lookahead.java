package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Table;

/**
 * Makes a variant's look-ups for a block of changed entries beforehand. A join waits for each cache
 * miss in turn; these overlap.
 */
final class Lookahead {
  /** A look-up is a relation, an index's number or -1, and from here on the words of its key. */
  static final int KEY = 2;

  private Lookahead() {}

  static void fetch(int[] lookUp, Matcher matcher, int[] entries, int from, int to, int width) {
    Relation target = matcher.relation(lookUp[0]);
    Table table = lookUp[1] < 0 ? target.table : matcher.index(target, lookUp[1]);
    if (matcher.store.tuning.uses(Mechanism.LOOKAHEAD, table.groupCount() > Tuning.MOST_CACHED)) {
      int[] keys = matcher.scratch(Table.BLOCK);
      int count = 0;
      for (int at = from; at < to; at += width) {
        int key = entries[at + lookUp[KEY]];
        for (int i = KEY + 1; i < lookUp.length; i++) {
          key = Words.mix(key, entries[at + lookUp[i]]);
        }
        keys[count] = key;
        count += count > 0 && keys[count - 1] == key ? 0 : 1;
      }
      matcher.prefetcher().groups(table, keys, 0, count, 1);
    }
  }
}
