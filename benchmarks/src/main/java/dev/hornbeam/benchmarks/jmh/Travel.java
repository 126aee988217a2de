package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.rules.Roads;
import dev.hornbeam.benchmarks.rules.Roads.Road;
import dev.hornbeam.benchmarks.rules.RoadsEngine;
import dev.hornbeam.runtime.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Shortest distances along a row of places, and across a square of them. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Travel {
  private static final int SIDE = 200;
  private static final int MIDDLE = SIDE * SIDE / 2;

  private final List<Object> square = new ArrayList<>(List.of(new Roads.Start(0)));
  private RoadsEngine row;

  @Setup
  public void build(Switch off) {
    Random random = new Random(1);
    List<Object> roads = new ArrayList<>(square);
    for (int place = 0; place < SIDE * SIDE; place++) {
      roads.add(new Road(place, place + 1, 1));
      for (int next : new int[] {place % SIDE + 1 < SIDE ? place + 1 : -1, place + SIDE}) {
        if (next >= 0 && next < SIDE * SIDE) {
          square.add(new Road(place, next, 1 + random.nextInt(100)));
          square.add(new Road(next, place, 1 + random.nextInt(100)));
        }
      }
    }
    row = off.applyTo(RoadsEngine.create());
    row.insertAll(roads);
  }

  @Benchmark
  public Engine cross(Switch off) {
    Engine engine = off.applyTo(RoadsEngine.create());
    engine.insertAll(square);
    return engine;
  }

  /** Replaces two roads of the row by one as long, and puts them back. */
  @Benchmark
  public void splice() {
    List<Road> through = List.of(new Road(MIDDLE - 1, MIDDLE, 1), new Road(MIDDLE, MIDDLE + 1, 1));
    List<Road> past = List.of(new Road(MIDDLE - 1, MIDDLE + 1, 2));
    replace(through, past);
    replace(past, through);
  }

  private void replace(List<Road> leaving, List<Road> coming) {
    row.transaction(
        () -> {
          row.retractAll(leaving);
          row.insertAll(coming);
        });
  }
}
