package dev.hornbeam.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hornbeam.io.internal.file.FileFault;
import dev.hornbeam.io.internal.file.FileFormat;
import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes predicates to files, one each. */
public final class Exporter {
  private final Engine engine;
  private final Consumer<String> status;

  /** Takes a listener that hears, in a few words, what is being written. */
  public Exporter(Engine engine, Consumer<String> status) {
    this.engine = engine;
    this.status = status;
  }

  /** Writes the facts of one predicate that hold. */
  public void write(Schema.Predicate predicate, Path file) {
    FileFormat format =
        FileFormat.of(file)
            .orElseThrow(() -> new FileFault(file, "end the name in .csv, .tsv, .facts or .jsonl"));
    Extent extent = flat(file, () -> Extent.holding(engine, List.of(predicate))).get(0);
    AtomicFile.write(file, content(extent, file, format));
  }

  /** {@return the number of facts in each file that was written} */
  public Map<Path, Integer> writeHolding(
      List<Schema.Predicate> predicates, Path folder, FileFormat format) {
    status.accept("listing the facts");
    return writeAll(flat(folder, () -> Extent.holding(engine, predicates)), folder, format);
  }

  /** {@return the number of facts in each file that was written} */
  public Map<Path, Integer> writeStated(Path folder, FileFormat format) {
    return writeAll(flat(folder, () -> Extent.stated(engine)), folder, format);
  }

  /** {@return where a predicate is written in a folder} */
  public static Path fileOf(Schema.Predicate predicate, Path folder, FileFormat format) {
    return folder.resolve(predicate.name() + "." + format.extension());
  }

  private List<Extent> flat(Path target, Supplier<List<Extent>> facts) {
    try {
      List<Extent> extents = facts.get();
      extents.forEach(extent -> FlatValues.require(extent, SavedObjects.kinds(engine)));
      return extents;
    } catch (BadValue bad) {
      throw new FileFault(target, "nothing was written: " + bad.getMessage());
    }
  }

  /** No file is replaced until all are drafted, so a refusal leaves no mix of old and new. */
  private Map<Path, Integer> writeAll(List<Extent> extents, Path folder, FileFormat format) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException failed) {
      throw new FileFault(folder, failed);
    }
    Map<Path, Integer> written = new LinkedHashMap<>();
    List<AtomicFile> drafts = new ArrayList<>();
    try {
      for (Extent extent : extents) {
        Path file = fileOf(extent.predicate(), folder, format);
        status.accept("writing " + file.getFileName() + ", " + extent.facts().size() + " rows");
        AtomicFile draft = new AtomicFile(file);
        drafts.add(draft);
        draft.draft(content(extent, file, format));
        written.put(file, extent.facts().size());
      }
      drafts.forEach(AtomicFile::commit);
    } finally {
      drafts.forEach(AtomicFile::close);
    }
    return written;
  }

  private static AtomicFile.Content content(Extent extent, Path file, FileFormat format) {
    return out -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8.newEncoder()));
      try {
        new FactWriter(extent, text).write(format);
      } catch (BadValue bad) {
        throw new FileFault(file, bad.getMessage());
      }
      text.flush();
    };
  }
}
