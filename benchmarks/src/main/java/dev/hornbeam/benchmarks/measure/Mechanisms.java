package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.jmh.OneChange;
import dev.hornbeam.benchmarks.jmh.Ranking;
import dev.hornbeam.benchmarks.jmh.Reroute;
import dev.hornbeam.benchmarks.jmh.Travel;
import dev.hornbeam.benchmarks.jmh.WarmBatch;
import dev.hornbeam.benchmarks.report.Figure;
import dev.hornbeam.benchmarks.report.Row;
import dev.hornbeam.benchmarks.report.Target;
import dev.hornbeam.benchmarks.workload.Workload;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each means of speed against its absence, on the workload where it earns most. */
record Mechanisms(Setting setting) {
  List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Mechanism mechanism : Mechanism.values()) {
      Trial trial = trial(mechanism);
      if (setting.has(trial.workload)) {
        rows.add(
            new Row(
                trial.label(),
                time(trial, ""),
                "without " + mechanism,
                Optional.of(time(trial, mechanism.name())),
                new Target.Better(1.1)));
      }
    }
    return rows;
  }

  private record Trial(String verb, Class<?> type, String method, Workload workload) {
    String label() {
      return type == WarmBatch.class || type == OneChange.class
          ? verb + " " + workload.label()
          : verb;
    }
  }

  private static Trial trial(Mechanism mechanism) {
    return switch (mechanism) {
      case LOOKAHEAD, FACT_BATCHES, KEY_BATCHES -> load(Workload.SPARSE);
      case LOWEST_KEYS_FIRST -> load(Workload.POINTSTO);
      case PRESIZING -> load(Workload.GENERATION);
      case SHARED_TASKS -> load(Workload.GALEN);
      case PREFETCHING, KEY_REPAIR ->
          new Trial("Retract one edge of", OneChange.class, "retract", Workload.CLOSURE);
      case REBUILDING ->
          new Trial(
              "Load and retract a third of",
              WarmBatch.class,
              "deriveAndRetract",
              Workload.CLOSURE800);
      case BEST_FIRST ->
          new Trial(
              "Shortest paths on a grid of 40,000", Travel.class, "cross", Workload.CLOSURE800);
      case RANK_ORDER ->
          new Trial(
              "Unlink and link the middle of a chain of 40,000",
              Travel.class,
              "splice",
              Workload.CLOSURE800);
      case SORTED_LOADS ->
          new Trial("Load the top ten of 100,000", Ranking.class, "load", Workload.CLOSURE800);
      case DISPATCH ->
          new Trial(
              "One upsert under 16 rules with constants",
              Reroute.class,
              "move",
              Workload.CLOSURE800);
    };
  }

  private static Trial load(Workload workload) {
    return new Trial("Load", WarmBatch.class, "derive", workload);
  }

  private Figure time(Trial trial, String without) throws IOException {
    Workload workload = trial.workload;
    Jmh jmh = workload == Workload.GALEN ? new Jmh(0, 1) : new Jmh(3, 4);
    return jmh.time(
        setting,
        trial.type,
        trial.method,
        Map.of(
            "program", workload.program(), "folder", setting.facts(workload), "without", without));
  }
}
