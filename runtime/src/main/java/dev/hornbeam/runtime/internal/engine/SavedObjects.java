package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.objects.Mapping;
import dev.hornbeam.runtime.internal.objects.Property;
import dev.hornbeam.runtime.internal.objects.Readings;
import dev.hornbeam.runtime.internal.objects.StandIn;
import dev.hornbeam.runtime.internal.schema.Catalogue;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** What saving and restoring need beyond {@link Engine}, where facts are or hold objects. */
public final class SavedObjects {
  private SavedObjects() {}

  /** The classes whose objects an engine reads, and the records that hold them. */
  public static List<Kind> kinds(Engine engine) {
    Domain domain = engine.schema() instanceof Catalogue catalogue ? catalogue.domain : null;
    return domain == null ? List.of() : domain.kinds();
  }

  /** Whether a predicate's facts are among those that {@link #stated} gives. */
  public static boolean covers(Schema.Predicate predicate) {
    return predicate instanceof PredicateInfo info && info.mapping != null;
  }

  /** The kind of such a predicate's facts. */
  public static Optional<Kind> kindOf(Schema.Predicate predicate) {
    return predicate instanceof PredicateInfo info && info.mapping != null
        ? Optional.ofNullable(info.mapping.kind)
        : Optional.empty();
  }

  /** A predicate's components, without the getters of a class that are never called. */
  public static List<Schema.Component> readComponents(Schema.Predicate predicate) {
    List<Schema.Component> all = predicate.components();
    Kind kind = kindOf(predicate).orElse(null);
    return IntStream.range(0, all.size())
        .filter(i -> kind == null || !kind.properties().get(i).is(Property.SKIPPED))
        .mapToObj(all::get)
        .toList();
  }

  /**
   * The stated facts of those predicates. {@code insertAll} takes them back. Call it inside a
   * transaction.
   */
  public static List<StandIn> stated(Engine engine) {
    return kinds(engine).isEmpty()
        ? List.of()
        : CoreRequest.of(engine).stated().readings().export(mappings(engine));
  }

  /** Withdraws them all and forgets every instance. Call it inside a transaction. */
  public static void clear(Engine engine) {
    if (!kinds(engine).isEmpty()) {
      Readings readings = CoreRequest.of(engine).stated().readings();
      CoreRequest.of(engine)
          .stated()
          .inTransaction(
              () -> {
                boolean changed = readings.replaceAll(mappings(engine), List.of());
                readings.collect();
                return changed;
              });
    }
  }

  private static List<Mapping> mappings(Engine engine) {
    return CoreRequest.of(engine).program.catalogue.predicates.stream()
        .filter(PredicateInfo::isStated)
        .map(each -> each.mapping)
        .filter(Objects::nonNull)
        .toList();
  }
}
