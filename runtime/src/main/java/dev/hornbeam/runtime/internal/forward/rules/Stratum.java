package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations that depend on each other, with the rules that conclude them. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Stratum {
  public final int id;
  public final List<Shape> relations = new ArrayList<>();
  public final List<StoredRule> rules = new ArrayList<>();
  public final List<Selection> selections = new ArrayList<>();

  /** What computes the stratum's one relation, if rules do not. */
  public @Nullable Aggregation aggregation;

  /** Whether any change derives it anew, since its result might otherwise depend on history. */
  public boolean alwaysRebuilt;

  /** Whether each key's rows can be derived to their end without looking at any other's. */
  public boolean separable;

  Stratum(int id) {
    this.id = id;
  }
}
