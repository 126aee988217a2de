package dev.hornbeam.io.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.hornbeam.io.internal.file.FileFormat;
import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.io.internal.value.Cells;
import dev.hornbeam.io.internal.value.Encoder;
import dev.hornbeam.io.internal.value.Facts;
import dev.hornbeam.io.internal.value.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the facts of one predicate in one format, so that loading gives them back. */
final class FactWriter {
  private static final Pattern TAB_OR_LINE_BREAK = Pattern.compile("[\t\r\n]");

  private final List<String> names;
  private final List<Encoder> encoders;
  private final List<List<@Nullable Object>> rows;
  private final Writer out;
  private boolean isRowOfNulls;

  FactWriter(Extent extent, Writer out) {
    this.names = Facts.componentNames(extent.predicate());
    this.encoders = extent.predicate().components().stream().map(Encoder::readable).toList();
    this.rows = extent.rows();
    this.out = out;
  }

  void write(FileFormat format) throws IOException {
    if (format == FileFormat.JSONL) {
      jsonLines();
    } else if (names.isEmpty()) {
      out.write((Cells.NO_COMPONENTS + "\n").repeat(rows.size()));
    } else if (format == FileFormat.FACTS) {
      plain();
    } else {
      try {
        sheet(format == FileFormat.CSV ? ',' : '\t');
      } catch (UncheckedIOException failed) {
        throw failed.getCause();
      }
    }
  }

  private void jsonLines() throws IOException {
    try (JsonGenerator json = Json.generator(out, false)) {
      for (List<@Nullable Object> row : rows) {
        json.writeStartObject();
        for (int i = 0; i < names.size(); i++) {
          json.writeFieldName(names.get(i));
          encoders.get(i).write(json, row.get(i));
        }
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
  }

  private void plain() throws IOException {
    for (List<@Nullable Object> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        String cell = encoders.get(i).cell(row.get(i));
        if (cell == null) {
          throw notPlain("null").in(names.get(i));
        } else if (TAB_OR_LINE_BREAK.matcher(cell).find()) {
          throw notPlain("the tab or line break in " + BadValue.quote(cell)).in(names.get(i));
        }
        cells.add(cell);
      }
      String line = String.join("\t", cells);
      if (line.isBlank() || line.chars().allMatch(Cells::isFiller)) {
        throw notPlain("a fact that is all blank");
      }
      out.write(line);
      out.write('\n');
    }
  }

  private static BadValue notPlain(String what) {
    return new BadValue("a .facts file cannot hold " + what + "; write CSV or JSON Lines");
  }

  private void sheet(char separator) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(separator)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new LiteralQuotes())
            .bufferSize(0)
            .build(out);
    csv.writeRecord(names);
    for (List<@Nullable Object> row : rows) {
      List<@Nullable String> cells = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        String cell = encoders.get(i).cell(row.get(i));
        cells.add(cell == null || isNumber(row.get(i), cell) ? cell : Cells.guard(cell));
      }
      isRowOfNulls = cells.stream().allMatch(Objects::isNull);
      if (isRowOfNulls) {
        cells.set(0, Cells.NULL);
      }
      csv.writeRecord(cells);
    }
  }

  /** A minus sign is harmless before digits, but not in -Infinity. */
  private static boolean isNumber(@Nullable Object value, String cell) {
    return value instanceof Number
        && value.getClass().getName().startsWith("java.")
        && Character.isDigit(cell.charAt(cell.length() - 1));
  }

  /** Adds quotes wherever the reader would otherwise tidy the text or take it for null. */
  private final class LiteralQuotes implements QuoteStrategy {
    @Override
    public boolean quoteEmpty(int line, int column) {
      return true;
    }

    @Override
    public boolean quoteValue(int line, int column, String cell) {
      return !isRowOfNulls
          && (cell.equals(Cells.NULL) || cell.indexOf(';') >= 0 || !Cells.tidy(cell).equals(cell));
    }
  }
}
