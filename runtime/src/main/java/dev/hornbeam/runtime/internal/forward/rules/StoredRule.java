package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.work.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A clause that concludes a stored relation, as the rewrites left it. */
public final class StoredRule {
  public final int id;
  public final Activity activity;
  public final Shape head;
  public final Stratum stratum;

  /** The words of an entry of the head, and of a rank if it is recursive. */
  public final int conclusionWidth;

  /** Whether it makes symbols, which only the caller's thread may do. */
  public final boolean interns;

  public final List<Variant> variants = new ArrayList<>();

  /** The relations of its positive atoms: it has no match while one of them is empty. */
  public int[] inputs = {};

  /** Those of the inputs that are in its own stratum. */
  public int[] ownInputs = {};

  StoredRule(int id, Activity activity, Shape head, Stratum stratum, boolean interns) {
    this.id = id;
    this.activity = activity;
    this.head = head;
    this.stratum = stratum;
    this.interns = interns;
    this.conclusionWidth = head.layout.width + (head.upkeep == Shape.RANKED ? 1 : 0);
  }

  public boolean hasInputs(Store store) {
    for (int input : inputs) {
      if (store.size(input) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The variant from which to evaluate the whole rule. Every rule has a positive atom. */
  public Variant cheapest(Store store) {
    Variant best = null;
    for (Variant variant : variants) {
      if (variant.isPositive() && (best == null || variant.cost(store) < best.cost(store))) {
        best = variant;
      }
    }
    return Objects.requireNonNull(best);
  }
}
