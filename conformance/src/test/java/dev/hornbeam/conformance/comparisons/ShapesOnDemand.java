package dev.hornbeam.conformance.comparisons;

import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.RuleSet;

@RuleSet
@OnDemand
interface ShapesOnDemand extends Shapes {}
