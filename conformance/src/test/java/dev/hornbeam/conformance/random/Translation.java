package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.domain.Dates;
import dev.hornbeam.conformance.domain.Instances;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Heap;
import dev.hornbeam.conformance.oracle.Holdings;
import dev.hornbeam.conformance.oracle.Nesting;
import dev.hornbeam.conformance.oracle.Reading;
import dev.hornbeam.conformance.oracle.Slot;
import dev.hornbeam.conformance.oracle.Sort;
import dev.hornbeam.conformance.oracle.Thing;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Translates between the oracle's values and those that one engine takes and gives. */
record Translation(Instances instances, Supplier<Holdings> holdings) {
  static final Translation WITHOUT_OBJECTS =
      new Translation(new Instances(Heap.PLAIN), () -> Holdings.NONE);

  /** New instances, each as it was last read. */
  static Translation asRead(Holdings holdings) {
    Heap heap =
        Heap.of(
            (slot, property) -> {
              Reading reading = holdings.readings().get(slot.id());
              return reading == null || reading.instance() != slot
                  ? Heap.PLAIN.read(slot).values().get(property)
                  : lastRead(reading.values().get(property), holdings);
            });
    return new Translation(new Instances(heap), () -> holdings);
  }

  private static Object lastRead(Object value, Holdings holdings) {
    return Nesting.replace(
        value,
        leaf ->
            leaf instanceof Slot slot && holdings.readings().containsKey(slot.id())
                ? holdings.readings().get(slot.id()).instance()
                : leaf);
  }

  /** A fact as the engine understands it when it is asked about it. */
  Fact resolve(Fact fact) {
    return holdings.get().resolve(fact, instances.heap());
  }

  boolean knows(Slot slot) {
    return holdings.get().readings().containsKey(slot.id());
  }

  /** Whether an instance leads to no two copies of an unknown object, of which either may count. */
  boolean isUnambiguous(Slot start) {
    Set<Slot> unknown = readByQuery(List.of(start));
    return unknown.stream().map(Slot::id).distinct().count() == unknown.size();
  }

  /** The unknown instances that a query's arguments are or lead to. The query itself reads them. */
  Set<Slot> readByQuery(List<Object> arguments) {
    Set<Slot> unknown = new HashSet<>();
    Deque<Slot> open =
        new ArrayDeque<>(
            Nesting.slotsIn(
                Nesting.replace(
                    arguments,
                    leaf -> leaf instanceof Thing thing ? thing.reading().instance() : leaf)));
    for (Slot slot; (slot = open.poll()) != null; ) {
      if (!knows(slot) && unknown.add(slot)) {
        instances
            .heap()
            .read(slot)
            .values()
            .values()
            .forEach(value -> open.addAll(Nesting.slotsIn(value)));
      }
    }
    return unknown;
  }

  Object toJava(Object value, Sort sort, Dates dates) {
    return sort.holdsObjects() ? instances.toJava(value) : dates.toJava(value);
  }

  /** A value that the engine gave, with slots for its objects. */
  Object toSlots(Object value, Sort sort) {
    return sort.holdsObjects() ? instances.toSlots(value) : Dates.toOracle(value);
  }

  /** Resolves a fact that the engine gave. Of copies it must hold the one that was read last. */
  Fact received(Fact fact) {
    return received(fact, Set.of());
  }

  /** The same for an answer, which may also hold the instances that its own query has read. */
  Fact received(Fact fact, Set<Slot> readByQuery) {
    for (Slot slot : fact.slots()) {
      Reading reading = holdings.get().readings().get(slot.id());
      Expect.that(
          reading == null
              ? slot.isConstant() || readByQuery.contains(slot)
              : reading.instance() == slot,
          "%s holds %s, which is not an instance last read",
          fact,
          slot);
    }
    return resolve(fact);
  }

  /** What can be told of a fact without the readings: not which reading a place had. */
  static Fact outline(Fact fact) {
    return fact.withObjects(
        value ->
            Nesting.replace(
                value,
                leaf -> {
                  Object object = leaf instanceof Thing thing ? thing.reading().instance() : leaf;
                  if (object instanceof Slot slot && slot.sort() != Sort.PLACE) {
                    return slot.id();
                  }
                  return leaf instanceof Thing || leaf instanceof Slot ? Sort.PLACE : leaf;
                }));
  }
}
