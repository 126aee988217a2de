package dev.hornbeam.io.internal.write;

import dev.hornbeam.io.internal.value.ClassTable;
import dev.hornbeam.io.internal.value.ValueOrder;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import dev.hornbeam.runtime.internal.objects.StandIn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one predicate at one moment. All are read inside one {@code whatIf}, and so from the
 * same commit.
 *
 * @param facts records, and stand-ins for stated facts that are or may hold objects
 */
public record Extent(Schema.Predicate predicate, Collection<?> facts) {
  /** {@return the stated facts of every fact type that cannot hold an object} */
  public static List<Extent> plainRecords(Engine engine) {
    return engine.whatIf(
        () ->
            factTypes(engine).stream()
                .filter(predicate -> !SavedObjects.covers(predicate))
                .map(predicate -> new Extent(predicate, engine.stated(predicate.type())))
                .toList());
  }

  /** {@return the stated facts of every fact type, each object under the nearest one only} */
  static List<Extent> stated(Engine engine) {
    List<Schema.Predicate> factTypes = factTypes(engine);
    return engine.whatIf(
        () -> {
          Map<Class<?>, List<StandIn>> objects =
              SavedObjects.stated(engine).stream()
                  .collect(Collectors.groupingBy(fact -> nearest(fact, factTypes)));
          return factTypes.stream()
              .map(
                  each ->
                      new Extent(
                          ClassTable.of(each),
                          SavedObjects.covers(each)
                              ? objects.getOrDefault(each.type(), List.of())
                              : engine.stated(each.type())))
              .toList();
        });
  }

  static List<Extent> holding(Engine engine, List<Schema.Predicate> predicates) {
    return engine.whatIf(
        () ->
            predicates.stream()
                .map(each -> new Extent(ClassTable.of(each), holding(engine, each)))
                .toList());
  }

  /** Stand-ins have the properties as they were read, and need no instance. */
  private static Collection<?> holding(Engine engine, Schema.Predicate predicate) {
    if (!SavedObjects.covers(predicate)) {
      return engine.facts(predicate.type());
    } else if (predicate.type().isRecord() && predicate.isDerived()) {
      return FlatValues.concluded(engine, predicate);
    }
    return SavedObjects.stated(engine).stream()
        .filter(fact -> predicate.type().isAssignableFrom(fact.kind().type()))
        .toList();
  }

  private static List<Schema.Predicate> factTypes(Engine engine) {
    return engine.schema().predicates().stream().filter(Schema.Predicate::isStated).toList();
  }

  private static Class<?> nearest(StandIn fact, List<Schema.Predicate> factTypes) {
    return factTypes.stream()
        .<Class<?>>map(Schema.Predicate::type)
        .filter(type -> type.isAssignableFrom(fact.kind().type()))
        .reduce((one, other) -> one.isAssignableFrom(other) ? other : one)
        .orElseThrow();
  }

  List<@Nullable Object> values(Object fact) {
    return fact instanceof StandIn record && record.kind().isRecord()
        ? record.values()
        : predicate.values(fact);
  }

  /** {@return the values of each fact, sorted} */
  public List<List<@Nullable Object>> rows() {
    List<List<@Nullable Object>> rows = new ArrayList<>(facts.size());
    for (Object fact : facts) {
      rows.add(values(fact));
    }
    rows.sort(ValueOrder::compareRows);
    return rows;
  }
}
