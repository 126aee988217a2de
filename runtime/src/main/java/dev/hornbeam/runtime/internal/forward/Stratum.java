package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.store.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations that depend on each other, with the rules that conclude them. */
public final class Stratum {
  final int id;
  final List<Shape> relations = new ArrayList<>();
  final List<StoredRule> rules = new ArrayList<>();
  final List<Selection> selections = new ArrayList<>();

  /** What computes the stratum's one relation, if rules do not. */
  @Nullable Aggregation aggregation;

  /** Whether any change derives it anew, since its result might otherwise depend on history. */
  boolean alwaysRebuilt;

  /** Whether each key's rows can be derived to their end without looking at any other's. */
  boolean separable;

  Stratum(int id) {
    this.id = id;
  }
}
