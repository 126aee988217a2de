package dev.hornbeam.io.internal.snapshot;

import static dev.hornbeam.io.internal.value.BadValue.quote;
import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.hornbeam.io.internal.file.FileFault;
import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.io.internal.value.Binder;
import dev.hornbeam.io.internal.value.Datum;
import dev.hornbeam.io.internal.value.Facts;
import dev.hornbeam.io.internal.value.Json;
import dev.hornbeam.io.internal.value.JsonValues;
import dev.hornbeam.io.internal.write.Extent;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import dev.hornbeam.runtime.internal.objects.ObjectGraph;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Restores what {@link SnapshotWriter} saved, matching predicates and components by name. */
public final class SnapshotReader {
  /** Reads the rows under one heading. */
  private interface Section {
    /** {@return the row's fact, or null if it has to wait for the objects that it may refer to} */
    @Nullable Object read(List<Datum> row);
  }

  private final Path file;
  private final int version;
  private final Schema schema;
  private final JsonParser parser;
  private final ObjectReader objects;
  private @Nullable Section section;

  private SnapshotReader(Path file, int version, Engine engine, JsonParser parser) {
    this.file = file;
    this.version = version;
    this.schema = engine.schema();
    this.parser = parser;
    this.objects = new ObjectReader(file, schema, SavedObjects.kinds(engine));
  }

  /** Replaces the engine's stated facts, in one transaction. */
  public static void restore(Engine engine, Path file) {
    // Both passes read one open file, so a save that replaces it meanwhile changes neither.
    try (FileChannel channel = FileChannel.open(file)) {
      int version = Envelope.verify(file, channel);
      try (JsonParser parser =
          Json.parser(Channels.newReader(channel, US_ASCII), Integer.MAX_VALUE)) {
        parser.nextToken();
        parser.skipChildren();
        engine.transaction(() -> new SnapshotReader(file, version, engine, parser).replace(engine));
      }
    } catch (IOException failed) {
      throw new FileFault(file, failed);
    } catch (RuleException failed) {
      throw ObjectGraph.isLackOfInstance(failed.getCause()) ? needsInstances(file, failed) : failed;
    }
  }

  private static FileFault needsInstances(Path file, RuleException failed) {
    FileFault fault =
        new FileFault(
            file,
            "the rule "
                + failed.rule()
                + " hands an object to Java code, but a saved file has only its properties; pass the"
                + " code those, or restore and upsert the objects in one transaction");
    fault.initCause(failed);
    return fault;
  }

  private void replace(Engine engine) {
    for (Extent extent : Extent.plainRecords(engine)) {
      engine.retractAll(extent.facts());
    }
    SavedObjects.clear(engine);
    try {
      Facts.insert(engine, this::next);
      Facts.insert(engine, objects::nextFact);
    } catch (IOException failed) {
      throw new FileFault(file, failed);
    }
  }

  private @Nullable Object next() throws IOException {
    try {
      Object fact = null;
      while (fact == null && parser.nextToken() != null) {
        Datum line = new JsonValues(parser, Long.MAX_VALUE).read();
        if (line instanceof Datum.Items row && section != null) {
          fact = section.read(row.items());
        } else if (!(line instanceof Datum.Fields heading)) {
          throw Heading.malformed();
        } else if (!heading.fields().containsKey(Envelope.CHECKSUM)) {
          section = section(Heading.read(heading.fields()));
        }
      }
      return fact;
    } catch (BadValue bad) {
      throw new FileFault(file, line(), 0, bad.getMessage());
    } catch (JsonProcessingException notJson) {
      throw new FileFault(file, line(), 0, Heading.malformed().getMessage());
    }
  }

  private long line() {
    return parser.currentLocation().getLineNr();
  }

  private Section section(Heading heading) {
    if (heading.role() != Heading.Role.FACT && version == Envelope.FLAT) {
      throw Heading.malformed();
    }
    Schema.Predicate predicate =
        heading.role() == Heading.Role.FACT ? predicate(heading.name(), heading.className()) : null;
    if (predicate != null && !SavedObjects.covers(predicate)) {
      return plainRecords(heading, predicate);
    }
    ObjectReader.Section rows = objects.section(heading, line(), predicate);
    return row -> {
      rows.add(row, line());
      return version == Envelope.FLAT ? objects.nextFact() : null;
    };
  }

  private static Section plainRecords(Heading heading, Schema.Predicate predicate) {
    List<String> declared = Facts.componentNames(predicate);
    heading.requireComponents(predicate.name(), declared);
    List<Binder> binders = predicate.components().stream().map(Binder::exact).toList();
    int[] positions = declared.stream().mapToInt(heading.components()::indexOf).toArray();
    return row -> {
      if (row.size() != positions.length) {
        throw Heading.malformed();
      }
      @Nullable Object[] values = new Object[row.size()];
      try {
        for (int i = 0; i < values.length; i++) {
          values[i] = binders.get(i).bind(row.get(positions[i]));
        }
      } catch (BadValue bad) {
        throw bad.in(predicate.name());
      }
      return Facts.create(predicate, values);
    };
  }

  /** The class tells apart predicates of one name; the name finds a class that has moved. */
  private Schema.Predicate predicate(String name, String className) {
    List<Schema.Predicate> stated =
        schema.predicates().stream().filter(Schema.Predicate::isStated).toList();
    return stated.stream()
        .filter(each -> each.type().getName().equals(className))
        .findFirst()
        .or(() -> stated.stream().filter(each -> each.name().equals(name)).findFirst())
        .orElseThrow(
            () ->
                new BadValue(
                    "the file has facts of "
                        + quote(name)
                        + ", which is no fact type of "
                        + schema.ruleSet().getSimpleName()));
  }
}
