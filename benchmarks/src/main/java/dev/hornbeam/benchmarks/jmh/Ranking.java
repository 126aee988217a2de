package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.rules.EverydayEngine;
import dev.hornbeam.benchmarks.workload.Comparison;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Finds the top ten of 100,000 scores in a new engine. */
@State(Scope.Thread)
public class Ranking {
  private final List<Object> scores = Comparison.TOP_TEN.facts(100_000);

  @Benchmark
  public boolean load(Switch off) {
    return off.applyTo(EverydayEngine.create()).insertAll(scores);
  }
}
