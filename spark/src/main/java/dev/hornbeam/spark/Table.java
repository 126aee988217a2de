package dev.hornbeam.spark;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A predicate as Spark sees it: columns for components, rows for facts. */
final class Table {
  private final Schema.Predicate predicate;
  private final int index;
  private final int keyColumn;
  private final List<String> names;
  private final Columns columns;

  Table(Schema schema, Schema.Predicate predicate, Codecs codecs) {
    this.predicate = predicate;
    this.index =
        schema.predicates().stream().map(Schema.Predicate::type).toList().indexOf(predicate.type());
    List<Schema.Component> components = SavedObjects.readComponents(predicate);
    List<String> names = components.stream().map(Schema.Component::name).toList();
    this.keyColumn = names.indexOf(schema.partitionBy().orElseThrow());
    List<Codec> members = new ArrayList<>();
    for (Schema.Component component : components) {
      String path = predicate.name() + "." + component.name();
      members.add(
          members.size() == keyColumn
              ? codecs.ofKey(path, component.type())
              : codecs.of(path, component.type()));
    }
    this.names = names;
    this.columns = new Columns(predicate.name(), names, members);
  }

  Class<?> type() {
    return predicate.type();
  }

  /** The predicate's place in the schema. */
  int index() {
    return index;
  }

  /** The place of the partition component, or -1 in reference data. */
  int keyColumn() {
    return keyColumn;
  }

  boolean isPartitioned() {
    return keyColumn >= 0;
  }

  StructType wireType() {
    return columns.wireType();
  }

  Dataset<Row> toWire(Dataset<Row> given) {
    return given.select(columns.toWire(given.schema(), name -> given.col(quoted(name))));
  }

  Dataset<Row> fromWire(Dataset<Row> wire) {
    return wire.select(columns.fromWire(name -> wire.col(quoted(name))));
  }

  Object fact(Row wire) {
    @Nullable Object[] values = columns.decode(wire);
    if (predicate.type().isRecord()) {
      return predicate.create(values);
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      properties.put(names.get(i), values[i]);
    }
    return new EntityFact(predicate.type(), properties);
  }

  Row row(Object fact) {
    return columns.encode(predicate.values(fact));
  }

  String describeKey(@Nullable Object wire) {
    try {
      return String.valueOf(columns.members().get(keyColumn).decode(wire));
    } catch (HornbeamException e) {
      // The key itself is the bad value, and unpacking its facts will say so.
      return String.valueOf(wire);
    }
  }

  private static String quoted(String name) {
    return "`" + name + "`";
  }
}
