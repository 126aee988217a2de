package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;

/** How many rows a stratum may lose before it is cheaper to derive it anew. */
final class Allowance {
  /** Taking a row away and perhaps back costs about as much as deriving so many. */
  private static final int COST_OF_LOSS = 6;

  private final Stratum stratum;
  private final Store store;
  private long spent;

  /** Worked out only once enough rows are lost for it to matter. */
  private long limit = -1;

  Allowance(Stratum stratum, Store store) {
    this.stratum = stratum;
    this.store = store;
  }

  /** Counts so many more rows, and returns whether removing them is still allowed. */
  boolean spend(long rows) {
    spent += rows;
    if (limit < 0 && spent >= store.tuning.size(1024, 4)) {
      limit =
          store.tuning.uses(Mechanism.REBUILDING, true)
              ? costOfRebuilding() / COST_OF_LOSS
              : Long.MAX_VALUE;
    }
    return limit < 0 || spent <= limit;
  }

  /** Allows no more. */
  void exhaust() {
    limit = 0;
  }

  private long costOfRebuilding() {
    long cost = 0;
    for (Shape shape : stratum.relations) {
      cost += store.size(shape.id);
    }
    for (StoredRule rule : stratum.rules) {
      cost += rule.ownInputs.length == 0 ? store.size(rule.cheapest(store).relation) : 0;
    }
    return cost;
  }
}
