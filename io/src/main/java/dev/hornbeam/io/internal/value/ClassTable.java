package dev.hornbeam.io.internal.value;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import dev.hornbeam.runtime.internal.objects.Property;
import dev.hornbeam.runtime.internal.objects.StandIn;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fact class as a table has it: a column for each property that the engine reads. */
public record ClassTable(String name, Class<?> type, List<Schema.Component> components)
    implements Schema.Predicate {
  /** {@return the table of a class; any other predicate as it is} */
  public static Schema.Predicate of(Schema.Predicate predicate) {
    return SavedObjects.kindOf(predicate)
        .filter(kind -> !kind.isRecord())
        .<Schema.Predicate>map(
            kind ->
                new ClassTable(
                    predicate.name(),
                    predicate.type(),
                    ObjectProperty.of(kind).stream()
                        .filter(property -> !property.is(Property.SKIPPED))
                        .map(Schema.Component.class::cast)
                        .toList()))
        .orElse(predicate);
  }

  @Override
  public Object create(@Nullable Object... values) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      properties.put(components.get(i).name(), values[i]);
    }
    return new EntityFact(type, properties);
  }

  /** Takes apart a {@link StandIn}, with null for a property that was not read. */
  @Override
  public List<@Nullable Object> values(Object fact) {
    StandIn object = (StandIn) fact;
    List<String> names = object.kind().properties().stream().map(Property::name).toList();
    List<@Nullable Object> values = new ArrayList<>();
    for (Schema.Component component : components) {
      int position = names.indexOf(component.name());
      Object value = position < 0 ? null : object.value(position);
      values.add(value == Property.Unread.VALUE ? null : value);
    }
    return values;
  }

  @Override
  public boolean isStated() {
    return true;
  }

  @Override
  public boolean isDerived() {
    return false;
  }

  @Override
  public boolean isOnDemand() {
    return false;
  }

  @Override
  public boolean isEnumerable() {
    return true;
  }
}
