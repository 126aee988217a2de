package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Bound;
import java.util.List;
import java.util.Optional;

/** How a step finds the rows of a stored atom. */
public sealed interface Access {
  /** Looks up the one row that has all the arguments. */
  record Probe() implements Access {}

  /** Reads every row. */
  record Scan() implements Access {}

  /** Reads the rows with some arguments: from an index, or if none, from the relation itself. */
  record Group(Optional<Index> index) implements Access {}

  /**
   * Reads the rows that may pass some bounds. The tests behind those still run afterwards.
   *
   * @param narrow whether few rows are likely to pass
   * @param totals whether the rows that certainly pass go straight to the aggregate or negation
   *     around it
   */
  record Search(Order order, List<Bound> bounds, boolean narrow, boolean totals)
      implements Access {}
}
