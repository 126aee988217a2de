package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.program.Program;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Derives everything from facts that are already in memory, in a warm JVM. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class WarmBatch {
  @Param("ACCESS")
  public Program program;

  @Param("")
  public String folder;

  @Param("2")
  public int threads;

  private List<Object> facts;

  @Setup
  public void read() {
    facts = program.read(Path.of(folder));
  }

  @Benchmark
  public Engine derive(Switch off) {
    Engine engine = off.applyTo(program.create(EngineOptions.defaults().withParallelism(threads)));
    engine.insertAll(facts);
    return engine;
  }

  /** The same, and then retracts a third of the facts at once. */
  @Benchmark
  public Engine deriveAndRetract(Switch off) {
    Engine engine = derive(off);
    engine.retractAll(facts.subList(0, facts.size() / 3));
    return engine;
  }
}
