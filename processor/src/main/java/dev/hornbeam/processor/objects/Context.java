package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import java.util.List;
import java.util.Map;

/**
 * What the lowering of all clauses shares.
 *
 * @param predicates the lowered form of each predicate
 * @param code the Java code that has so far been found to receive objects
 */
record Context(
    Containers containers,
    Census census,
    RuleTypes types,
    Certainty certainty,
    Relations relations,
    Map<Predicate, Predicate> predicates,
    List<ObjectModel.JavaCode> code,
    Report report) {}
