package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.report.Row;
import dev.hornbeam.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Produces some rows of the table. */
public interface Measure {
  /** {@return the rows, or none if their facts are missing} */
  List<Row> rows() throws IOException;

  /** {@return every measure by its name on the command line, in the table's order} */
  static Map<String, Measure> all(Setting setting) {
    Batches batches = new Batches(setting);
    RuleEngines engines = new RuleEngines(setting);
    Sizes sizes = new Sizes(setting);
    Changes changes = new Changes(setting, batches);
    Queries queries = new Queries(setting);
    Overheads overheads = new Overheads(setting);
    Map<String, Measure> all = new LinkedHashMap<>();
    for (Workload workload : wholeProcesses()) {
      all.put(workload.label(), () -> batches.againstSouffle(workload));
    }
    all.put("threads-closure", () -> batches.againstOneThread(Workload.CLOSURE));
    all.put("threads-warm", () -> batches.warmAgainstOneThread(Workload.CLOSURE));
    all.put("threads-galen", () -> batches.againstOneThread(Workload.GALEN));
    all.put("closure800", engines::closure);
    all.put("heap", sizes::heap);
    all.put("request", engines::request);
    all.put("upsert", engines::upsert);
    all.put("objects", new MutableObjects(setting)::rows);
    all.put("edge", changes::edge);
    all.put("membership", changes::membership);
    all.put("comparisons", new Comparisons(setting)::rows);
    all.put("forks", new Sharing(setting)::forks);
    all.put("readers", new Sharing(setting)::readers);
    all.put("stored", queries::stored);
    all.put("on-demand", queries::onDemand);
    all.put("startup", overheads::startup);
    all.put("scaling", sizes::scaling);
    all.put("processor", overheads::processor);
    all.put("mechanisms", new Mechanisms(setting)::rows);
    return all;
  }

  /** {@return the workloads that are run as whole processes beside Soufflé} */
  static List<Workload> wholeProcesses() {
    return Arrays.stream(Workload.values())
        .filter(workload -> workload != Workload.CLOSURE800)
        .toList();
  }
}
