package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.jmh.ForkAndAsk;
import dev.hornbeam.benchmarks.peer.Run;
import dev.hornbeam.benchmarks.report.Figure;
import dev.hornbeam.benchmarks.report.Row;
import dev.hornbeam.benchmarks.report.Target;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Forks, and readers beside a writer, on the pricing rules. */
record Sharing(Setting setting) {
  /** The orders in a shop of a hundred facts. */
  private static final int FEW = 12;

  /** The orders in one of a million. */
  private int many() {
    return setting.isToy() ? 100 : 125_000;
  }

  List<Row> forks() throws IOException {
    Run live = Jvm.plain().run(LiveForks.class, many());
    return List.of(
        new Row(
            "Fork a million facts, add ten, query",
            time(many()),
            "a hundred facts",
            Optional.of(time(FEW)),
            new Target.Within(3)),
        new Row(
            "Heap of 2,000 such forks",
            Figure.bytes(Double.parseDouble(live.word(1))),
            "the engine",
            Optional.of(Figure.bytes(Double.parseDouble(live.word(0)))),
            new Target.None()));
  }

  List<Row> readers() throws IOException {
    return List.of(
        new Row(
            "Query beside 100 ms transactions: p99",
            latency(true),
            "no writer",
            Optional.of(latency(false)),
            new Target.None()));
  }

  private Figure time(int orders) throws IOException {
    return new Jmh(5, 3).time(setting, ForkAndAsk.class, "price", Map.of("orders", orders));
  }

  private Figure latency(boolean writes) throws IOException {
    Run run = Jvm.plain().run(ReaderLatency.class, many(), setting.isToy() ? 100 : 5000, writes);
    return Figure.seconds(Double.parseDouble(run.output()) / 1e9);
  }
}
