package dev.hornbeam.conformance.changes;

import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Profile;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** An engine whose changes are measured in rows visited. */
final class Meter {
  final Engine engine;

  /** What loading the first facts cost. */
  final long load;

  Meter(Function<EngineOptions, Engine> rules, Collection<?> facts) {
    engine = rules.apply(EngineOptions.defaults().withProfiling(true));
    load = change(List.of(), facts);
  }

  /** Returns the cost of one transaction. */
  long change(Collection<?> leaving, Collection<?> coming) {
    long before = visited();
    engine.transaction(
        () -> {
          engine.retractAll(leaving);
          engine.insertAll(coming);
        });
    return visited() - before;
  }

  private long visited() {
    return engine.profile().rules().values().stream().mapToLong(Profile.Work::rowsVisited).sum();
  }
}
