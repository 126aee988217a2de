package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.rules.Routing;
import dev.hornbeam.benchmarks.rules.RoutingEngine;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Moves one of a thousand parcels to another zone. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Reroute {
  private RoutingEngine engine;
  private Cycle<Routing.Parcel> moves;

  @Setup
  public void load(Switch off) {
    engine = off.applyTo(RoutingEngine.create());
    moves =
        new Cycle<>(
            IntStream.range(0, 2000).mapToObj(i -> new Routing.Parcel(i % 1000, i % 16)).toList());
  }

  @Benchmark
  public boolean move() {
    return engine.upsert(moves.next());
  }
}
