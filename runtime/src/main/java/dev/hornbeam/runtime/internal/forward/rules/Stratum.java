package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations that depend on each other, with the rules that conclude them. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Stratum {
  private static final int BYTES_PER_ROW = 32;

  public final int id;
  public final List<Shape> relations = new ArrayList<>();
  public final List<StoredRule> rules = new ArrayList<>();
  public final List<Selection> selections = new ArrayList<>();
  public final List<Correlation> correlations = new ArrayList<>();
  public final List<Crossing> crossings = new ArrayList<>();

  /** What computes the stratum's one relation, if rules do not. */
  public @Nullable Aggregation aggregation;

  /** The relation whose rows the stratum's one relation numbers, or -1. */
  public int numbers = -1;

  /** Whether any change derives it anew, since its result might otherwise depend on history. */
  public boolean alwaysRebuilt;

  /** Whether each key's rows can be derived to their end without looking at any other's. */
  public boolean separable;

  Stratum(int id) {
    this.id = id;
  }

  /** The selection that chooses among a relation's rows, if they are candidates. */
  public @Nullable Selection selectionAmong(Shape relation) {
    for (int i = 0; i < selections.size(); i++) {
      if (selections.get(i).candidates.id == relation.id) {
        return selections.get(i);
      }
    }
    return null;
  }

  /** How many rows its relations have. */
  public long rows(Store store) {
    long rows = 0;
    for (int i = 0; i < relations.size(); i++) {
      rows += store.size(relations.get(i).id);
    }
    return rows;
  }

  /** How many rows of lower strata its rules read, counted for each atom. */
  public long inputRows(Store store) {
    long rows = 0;
    for (StoredRule rule : rules) {
      for (int input : rule.inputs) {
        rows += store.size(input);
      }
      for (int input : rule.ownInputs) {
        rows -= store.size(input);
      }
    }
    return rows;
  }

  /**
   * Whether the heap lets it be derived anew beside its present rows. A recursion has no better
   * way, since a large change in place logs most of its rows.
   */
  public boolean fitsTwice(Store store) {
    return relations.get(0).upkeep != Shape.COUNTED || Heap.spares(rows(store), BYTES_PER_ROW);
  }
}
