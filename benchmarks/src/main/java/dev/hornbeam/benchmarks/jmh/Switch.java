package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Which mechanism a benchmark goes without; none if it is empty. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the field.
public class Switch {
  @Param("")
  public String without;

  /** Applies it to a new engine. */
  <E extends Engine> E applyTo(E engine) {
    if (!without.isEmpty()) {
      CoreRequest.of(engine).tune(Tuning.STANDARD.without(Mechanism.valueOf(without)));
    }
    return engine;
  }
}
