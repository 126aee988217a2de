package dev.hornbeam.io.internal.write;

import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.objects.StandIn;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps objects out of tables. Their {@code toString} could load, loop, or show what the engine has
 * not read.
 */
final class FlatValues {
  private FlatValues() {}

  /** {@return the facts of a derived predicate that may hold objects} */
  static Set<?> concluded(Engine engine, Schema.Predicate predicate) {
    // Once they can be counted, only an object without an instance keeps them from being listed.
    engine.count(predicate.type());
    try {
      return engine.facts(predicate.type());
    } catch (QueryException noInstance) {
      throw refusal(predicate, "an object").in(predicate.name());
    }
  }

  /** Refuses facts that hold an object. */
  static void require(Extent extent, List<Kind> kinds) {
    Schema.Predicate predicate = extent.predicate();
    if (predicate.type().isRecord() && !SavedObjects.covers(predicate)) {
      return;
    }
    for (Object fact : extent.facts()) {
      List<@Nullable Object> values = extent.values(fact);
      for (int i = 0; i < values.size(); i++) {
        Kind found = objectIn(values.get(i), kinds);
        if (found != null) {
          throw refusal(predicate, "an object of " + found.type().getSimpleName())
              .in(predicate.components().get(i).name())
              .in(predicate.name());
        }
      }
    }
  }

  private static @Nullable Kind objectIn(@Nullable Object whole, List<Kind> kinds) {
    Deque<Object> parts = new ArrayDeque<>(Stream.ofNullable(whole).toList());
    for (Object part; (part = parts.poll()) != null; ) {
      Kind kind = kindOf(part, kinds);
      if (kind != null && !kind.isRecord()) {
        return kind;
      }
      partsOf(part, kind).filter(Objects::nonNull).forEach(parts::add);
    }
    return null;
  }

  private static @Nullable Kind kindOf(Object value, List<Kind> kinds) {
    return value instanceof StandIn standIn
        ? standIn.kind()
        : kinds.stream().filter(kind -> kind.type().isInstance(value)).findFirst().orElse(null);
  }

  private static Stream<?> partsOf(Object value, @Nullable Kind kind) {
    if (value instanceof StandIn record) {
      return record.values().stream();
    } else if (kind != null) {
      return Stream.of(kind.valuesOf(value));
    } else if (value instanceof Collection<?> items) {
      return items.stream();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Stream.of(entry.getKey(), entry.getValue());
    }
    return value instanceof Optional<?> optional ? optional.stream() : Stream.empty();
  }

  private static BadValue refusal(Schema.Predicate predicate, String object) {
    return new BadValue(
        object
            + " does not fit into a row; "
            + (predicate.isDerived()
                ? "conclude its key or its properties instead, or write only the other predicates"
                : "use save, which keeps objects and their references"));
  }
}
