package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.table.Table;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The passes over all rows that keep a long-lived engine small. */
final class Housekeeping {
  private Housekeeping() {}

  /** The constants, and the symbols in the rows that hold. */
  static BitSet usedSymbols(@Nullable Relation[] relations, Symbols symbols) {
    BitSet used = symbols.newMarks();
    for (Relation relation : relations) {
      for (int column = 0; relation != null && column < relation.shape.layout.columns(); column++) {
        if (relation.shape.layout.coding(column) == 'L') {
          mark(relation.table, relation.shape.layout.offset(column), used);
        }
      }
    }
    return used;
  }

  private static void mark(Table table, int offset, BitSet used) {
    int[] @Nullable [] groups = table.groups();
    for (int id = 0; id < groups.length; id++) {
      int[] group = groups[id];
      for (int row = Table.FIRST; group != null && row < Table.end(group); row += table.stride) {
        if (RowState.holds(group[row + table.rowWidth])) {
          used.set(offset == 0 ? Table.keyOf(table.keys(), id) : group[row + offset - 1]);
        }
      }
    }
  }

  /** Closes the gaps between ranks, keeping their order, and returns a bound on the new ones. */
  static int renumber(@Nullable Relation[] relations) {
    BitSet used = new BitSet();
    forEachState(relations, (group, at, ranked) -> used.set(ranked ? group[at] : 0));
    int[] ranks = used.stream().toArray();
    forEachState(
        relations,
        (group, at, ranked) -> group[at] = ranked ? Arrays.binarySearch(ranks, group[at]) : 0);
    return ranks.length;
  }

  private interface StateVisitor {
    void visit(int[] group, int at, boolean ranked);
  }

  private static void forEachState(@Nullable Relation[] relations, StateVisitor visitor) {
    for (Relation relation : relations) {
      if (relation != null) {
        Table table = relation.table;
        for (int[] group : table.groups()) {
          for (int row = Table.FIRST;
              group != null && row < Table.end(group);
              row += table.stride) {
            visitor.visit(group, row + table.rowWidth, relation.shape.upkeep == Shape.RANKED);
          }
        }
      }
    }
  }
}
