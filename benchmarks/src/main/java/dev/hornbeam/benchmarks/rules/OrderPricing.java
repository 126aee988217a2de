package dev.hornbeam.benchmarks.rules;

import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.RuleSet;
import java.util.List;

/** The pricing rules, asked about one order at a time. */
@RuleSet
public interface OrderPricing extends Pricing {
  @Query("Adjustment(order, _, _, _)")
  List<Adjustment> adjustmentsOf(int order);
}
