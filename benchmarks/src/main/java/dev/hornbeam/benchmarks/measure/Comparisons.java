package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.peer.Run;
import dev.hornbeam.benchmarks.report.Figure;
import dev.hornbeam.benchmarks.report.Row;
import dev.hornbeam.benchmarks.report.Target;
import dev.hornbeam.benchmarks.workload.Comparison;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The everyday rules, each beside the peer's operator that is made for it. */
record Comparisons(Setting setting) {
  List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Comparison rule : Comparison.values()) {
      rows.addAll(rows(rule));
    }
    return rows;
  }

  private List<Row> rows(Comparison rule) throws IOException {
    Run run =
        (setting.isToy() ? Jvm.full() : Jvm.full().withWarmHeap("4g"))
            .run(
                ComparisonTimes.class,
                rule.name(),
                setting.isToy() ? 400 : 100_000,
                setting.isToy() ? 0 : 1.5,
                setting.hasPeers());
    Figure load = figure(run, 1);
    Optional<Figure> rerun = setting.hasPeers() ? Optional.of(figure(run, 4)) : Optional.empty();
    String peer = setting.hasPeers() ? run.word(5) : "the peer";
    boolean mustLead =
        rule == Comparison.OVERLAP
            || rule == Comparison.PREFIX
            || rule == Comparison.SHORTEST_PATHS;
    return List.of(
        mustLead
            ? new Row("Load: " + rule.label(), load, peer, rerun, new Target.Better(1))
            : new Row(
                "Load: " + rule.label(),
                load,
                peer + " and stating",
                rerun.map(time -> Figure.seconds(time.value() + figure(run, 0).value())),
                new Target.Within(3)),
        new Row(
            "10× the input: " + rule.label(),
            figure(run, 2),
            "1× the input",
            Optional.of(load),
            new Target.Within(15)),
        new Row(
            "One change: " + rule.label(),
            figure(run, 3),
            peer + ", again",
            rerun,
            new Target.Better(100)));
  }

  private static Figure figure(Run run, int word) {
    return Figure.seconds(Double.parseDouble(run.word(word)));
  }
}
