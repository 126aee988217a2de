package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.program.Program;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Retracts or inserts one random fact of a loaded engine. Undoing the change is not timed. */
public class OneChange {
  /** {@return the facts of a program's first input, which are the ones to change, shuffled} */
  public static List<Object> candidates(List<Object> facts) {
    List<Object> candidates =
        new ArrayList<>(facts.stream().filter(facts.get(0).getClass()::isInstance).toList());
    Collections.shuffle(candidates, new Random(1));
    return candidates;
  }

  @Benchmark
  public boolean retract(Present state) {
    return state.engine.retractAll(state.fact);
  }

  @Benchmark
  public boolean insert(Absent state) {
    return state.engine.insertAll(state.fact);
  }

  /** An engine that holds a whole workload. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init") // JMH fills the fields.
  public abstract static class Loaded {
    @Param("CLOSURE")
    public Program program;

    @Param("")
    public String folder;

    Engine engine;
    Cycle<Object> candidates;
    List<Object> fact = List.of();

    @Setup
    public void load(Switch off) {
      List<Object> facts = program.read(Path.of(folder));
      engine = off.applyTo(program.create(EngineOptions.defaults()));
      engine.insertAll(facts);
      candidates = new Cycle<>(candidates(facts));
    }
  }

  /** Puts back the last fact and picks the next. */
  public static class Present extends Loaded {
    @Setup(Level.Invocation)
    public void pick() {
      engine.insertAll(fact);
      fact = List.of(candidates.next());
    }
  }

  /**
   * Keeps a thousand facts out of the engine and picks the one that has been out longest, as
   * inserting a fact just retracted would find all its rows in the processor's cache.
   */
  public static class Absent extends Loaded {
    private static final int HELD_OUT = 1000;

    private final Deque<Object> absent = new ArrayDeque<>();

    @Setup(Level.Invocation)
    public void pick() {
      while (absent.size() < HELD_OUT) {
        absent.add(candidates.next());
        engine.retractAll(List.of(absent.getLast()));
      }
      fact = List.of(absent.remove());
    }
  }
}
