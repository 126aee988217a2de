package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.objects.Mapping;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the facts of a predicate, whether they are stored or must be proved. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Extent {
  private Extent() {}

  public static boolean holds(PredicateInfo predicate, Object fact, Solver solver) {
    int[] entry = new int[predicate.layout.width];
    if (!predicate.isOnDemand() && predicate.mapping == null) {
      predicate.encode(fact, entry, solver.symbols.looking);
    } else {
      @Nullable Object[] row = predicate.rowOf(fact, solver.store);
      if (row == null) {
        return false;
      }
      entry = entryOf(row, predicate.layout, solver);
    }
    if (!predicate.isOnDemand()) {
      return RowState.holds(solver.relation(predicate.relation).state(entry, 0));
    }
    int from = predicate.best < 0 ? entry.length : predicate.layout.offset(predicate.best);
    int to =
        predicate.best < 0 ? from : from + Words.width(predicate.layout.coding(predicate.best));
    for (int word = 1; word < entry.length; word++) {
      if (word < from || word >= to) {
        solver.put(entry[word]);
      }
    }
    int answer = solver.complete(solver.goal(predicate.groundPattern));
    for (int word = from; answer != 0 && word < to; word++) {
      if (solver.word(answer + word - from) != entry[word]) {
        return false;
      }
    }
    return answer != 0;
  }

  /** The entry of some values, with symbols of the solver's own for those that the engine lacks. */
  public static int[] entryOf(@Nullable Object[] values, Layout layout, Solver solver) {
    int[] entry = new int[layout.width];
    for (int column = 0; column < values.length; column++) {
      if (layout.coding(column) == 'L') {
        entry[layout.offset(column)] = solver.intern(values[column]);
      } else {
        Words.write(
            layout.coding(column),
            values[column],
            entry,
            layout.offset(column),
            solver.symbols.looking);
      }
    }
    layout.setKey(entry, 0);
    return entry;
  }

  public static long count(PredicateInfo predicate, Solver solver) {
    if (!predicate.isOnDemand()) {
      return solver.store.size(predicate.relation);
    }
    long count = 0;
    for (int answer = firstAnswer(predicate, solver); answer != 0; answer = solver.next(answer)) {
      count++;
    }
    return count;
  }

  public static Set<Object> facts(PredicateInfo predicate, Solver solver) {
    if (!predicate.isOnDemand()) {
      return rows(predicate, false, solver.store);
    }
    // An answer has the columns in order, but for a best value, which comes last.
    Layout layout = predicate.layout;
    int[] positions =
        layout.wordsOf(
            IntStream.concat(
                    IntStream.range(0, layout.columns()).filter(column -> column != predicate.best),
                    IntStream.of(predicate.best).filter(column -> column >= 0))
                .toArray());
    List<Object> facts = new ArrayList<>();
    int[] entry = new int[layout.width];
    for (int answer = firstAnswer(predicate, solver); answer != 0; answer = solver.next(answer)) {
      for (int i = 0; i < positions.length; i++) {
        entry[positions[i]] = solver.word(answer + i);
      }
      facts.add(predicate.factOf(layout.read(entry, 0, solver.symbols), solver.store));
    }
    return new Snapshot<>(facts);
  }

  public static Set<Object> stated(PredicateInfo predicate, Store store) {
    return rows(predicate, true, store);
  }

  private static Set<Object> rows(PredicateInfo predicate, boolean stated, Store store) {
    Rows rows = store.relation(stated ? predicate.statedRelation : predicate.relation).rows();
    Object[] facts = new Object[rows.count()];
    Mapping mapping = predicate.mapping;
    for (int i = 0; i < facts.length; i++) {
      @Nullable Object[] row = predicate.layout.read(rows.words, i * rows.width, store.symbols);
      facts[i] =
          stated && mapping != null
              ? mapping.statedFact(row, mapping.graph(store))
              : predicate.factOf(row, store);
    }
    return new Snapshot<>(Arrays.asList(facts));
  }

  private static int firstAnswer(PredicateInfo predicate, Solver solver) {
    return solver.complete(solver.goal(predicate.freePattern));
  }
}
