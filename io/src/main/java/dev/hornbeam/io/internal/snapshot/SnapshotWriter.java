package dev.hornbeam.io.internal.snapshot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.hornbeam.io.internal.file.FileFault;
import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.io.internal.value.Encoder;
import dev.hornbeam.io.internal.value.Facts;
import dev.hornbeam.io.internal.value.Json;
import dev.hornbeam.io.internal.write.AtomicFile;
import dev.hornbeam.io.internal.write.Extent;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import dev.hornbeam.runtime.internal.objects.StandIn;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Saves all stated facts: per predicate or class a heading, then a line per fact or object. */
public final class SnapshotWriter {
  private record State(List<Extent> records, List<StandIn> objects) {}

  private interface Rows {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private record Section(Heading heading, Rows rows) {}

  private SnapshotWriter() {}

  /** Creates or replaces the file, and returns the warnings. */
  public static List<String> save(Engine engine, Path file) {
    State state =
        engine.whatIf(() -> new State(Extent.plainRecords(engine), SavedObjects.stated(engine)));
    try {
      ObjectWriter objects =
          new ObjectWriter(engine.schema(), SavedObjects.kinds(engine), state.objects);
      int version = objects.fitsFirstFormat() ? Envelope.FLAT : Envelope.LINKED;
      List<Section> sections = sections(state.records, objects);
      AtomicFile.write(file, out -> Envelope.write(out, version, body -> write(sections, body)));
      return objects.warnings().stream().map(warning -> file + ": " + warning).toList();
    } catch (BadValue bad) {
      throw new FileFault(file, "nothing was saved: " + bad.getMessage());
    }
  }

  private static List<Section> sections(List<Extent> records, ObjectWriter objects) {
    List<Section> sections = new ArrayList<>();
    for (Extent extent : records) {
      Schema.Predicate predicate = extent.predicate();
      if (!extent.facts().isEmpty()) {
        sections.add(
            new Section(
                Heading.ofFacts(
                    predicate.name(), predicate.type(), Facts.componentNames(predicate)),
                json -> rows(json, extent)));
      }
    }
    objects
        .sections()
        .forEach(
            (heading, lines) -> sections.add(new Section(heading, json -> lines(json, lines))));
    sections.sort(
        Comparator.comparing(
            Section::heading, Comparator.comparing(Heading::role).thenComparing(Heading::name)));
    return sections;
  }

  private static void write(List<Section> sections, OutputStream out) throws IOException {
    // Escapes carry what no encoding can, such as half of a surrogate pair.
    try (JsonGenerator json = Json.generator(new OutputStreamWriter(out, US_ASCII), true)) {
      for (Section section : sections) {
        section.heading.write(json);
        section.rows.writeTo(json);
      }
    }
  }

  private static void lines(JsonGenerator json, Iterable<String> lines) throws IOException {
    for (String line : lines) {
      json.writeRaw(line);
      json.writeRaw('\n');
    }
  }

  private static void rows(JsonGenerator json, Extent extent) throws IOException {
    List<Encoder> encoders = extent.predicate().components().stream().map(Encoder::exact).toList();
    try {
      for (List<@Nullable Object> row : extent.rows()) {
        json.writeStartArray();
        for (int i = 0; i < row.size(); i++) {
          encoders.get(i).write(json, row.get(i));
        }
        json.writeEndArray();
        json.writeRaw('\n');
      }
    } catch (BadValue bad) {
      throw bad.in(extent.predicate().name());
    }
  }
}
