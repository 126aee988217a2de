package dev.hornbeam.conformance.threads;

import dev.hornbeam.conformance.harness.Fork;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.KeyViolationException;
import dev.hornbeam.runtime.internal.schema.Catalogue;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ManagedStrategyGuarantee;
import org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Has Lincheck compare concurrent calls of an engine with calls of a map, one at a time.
 *
 * <p>Set {@code hornbeam.scenarios} for a number of random scenarios beside the fixed ones, and
 * {@code hornbeam.interleavings} for how many ways the model checker runs each.
 */
public class LinearizabilityTest {
  private static final int SCENARIOS = Integer.getInteger("hornbeam.scenarios", 0);
  private static final int INTERLEAVINGS = Integer.getInteger("hornbeam.interleavings", 40);

  @RuleSet
  interface Seating {
    @Fact
    record Seat(@Key int guest, int table) {}

    @Derived
    record Taken(int table) {}

    @Rule("Seat(_, table)")
    Taken taken(int table);

    @Query("Taken(table)")
    boolean isTaken(int table);

    @Query("Seat(guest, table)")
    Set<Integer> guestsAt(int table);
  }

  @Test
  void callsTakeEffectOneAtATimeWhereverThreadsSwitch() throws Exception {
    runAlone(ModelCheck.class);
  }

  @Test
  @EnabledIfSystemProperty(named = "hornbeam.scenarios", matches = ".+")
  void callsTakeEffectOneAtATimeOnRealThreads() throws Exception {
    runAlone(Stress.class);
  }

  /** Lincheck rewrites the classes that are loaded, so it gets a JVM of its own. */
  private static void runAlone(Class<?> main) throws Exception {
    Fork.run(
        List.of(
            "-Xmx1g",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+EnableDynamicAgentLoading",
            "-Dhornbeam.scenarios=" + SCENARIOS,
            "-Dhornbeam.interleavings=" + INTERLEAVINGS),
        main);
  }

  static final class ModelCheck {
    private ModelCheck() {}

    public static void main(String[] arguments) {
      // The model checker makes up identity hashes, under which no predicate's class is found.
      ManagedStrategyGuarantee realHashes =
          ManagedStrategyGuaranteeKt.forClasses(Catalogue.class.getName()).allMethods().ignore();
      new ModelCheckingOptions()
          .addGuarantee(realHashes)
          .addCustomScenario(
              race(List.of(call("upsert", 0, 1)), List.of(call("isTaken", 0), call("holds", 0, 1))))
          .addCustomScenario(
              race(
                  List.of(call("moveEveryone", 0)),
                  List.of(call("holds", 0, 0), call("guestsAt", 0))))
          .addCustomScenario(race(List.of(call("moveEveryone", 1)), List.of(call("forkAndRead"))))
          .addCustomScenario(race(List.of(call("retract", 0, 0)), List.of(call("insert", 0, 1))))
          .iterations(SCENARIOS)
          .invocationsPerIteration(INTERLEAVINGS)
          .actorsBefore(1)
          .actorsPerThread(2)
          .actorsAfter(1)
          .minimizeFailedScenario(false)
          .sequentialSpecification(Plain.class)
          .check(Calls.class);
    }

    private static ExecutionScenario race(List<Actor> first, List<Actor> second) {
      return new ExecutionScenario(
          List.of(), List.of(first, second), List.of(call("guestsAt", 1)), null);
    }

    private static Actor call(String name, Object... arguments) {
      Method method =
          Arrays.stream(Calls.class.getMethods())
              .filter(each -> each.getName().equals(name))
              .findFirst()
              .orElseThrow();
      return new Actor(method, List.of(arguments));
    }
  }

  static final class Stress {
    private Stress() {}

    public static void main(String[] arguments) {
      new StressOptions()
          .iterations(SCENARIOS)
          .invocationsPerIteration(500)
          .actorsBefore(1)
          .actorsPerThread(3)
          .actorsAfter(1)
          .sequentialSpecification(Plain.class)
          .check(Calls.class);
    }
  }

  /** The calls that Lincheck makes. */
  @Param(name = "guest", gen = IntGen.class, conf = "0:1")
  @Param(name = "table", gen = IntGen.class, conf = "0:1")
  public static final class Calls {
    private final SeatingEngine engine =
        SeatingEngine.create(EngineOptions.defaults().withParallelism(1));

    public Calls() {
      engine.insert(new Seating.Seat(0, 0));
    }

    @Operation(params = {"guest", "table"})
    public String insert(int guest, int table) {
      try {
        return String.valueOf(engine.insert(new Seating.Seat(guest, table)));
      } catch (KeyViolationException e) {
        return "refused";
      }
    }

    @Operation(params = {"guest", "table"})
    public boolean retract(int guest, int table) {
      return engine.retract(new Seating.Seat(guest, table));
    }

    @Operation(params = {"guest", "table"})
    public boolean upsert(int guest, int table) {
      return engine.upsert(new Seating.Seat(guest, table));
    }

    /** Passes through a state with nobody at either table. */
    @Operation(params = "table")
    public void moveEveryone(int table) {
      engine.transaction(
          () -> {
            Set<Seating.Seat> seats = engine.facts(Seating.Seat.class);
            engine.retractAll(seats);
            seats.forEach(seat -> engine.insert(new Seating.Seat(seat.guest(), table)));
          });
    }

    @Operation(params = {"guest", "table"})
    public boolean holds(int guest, int table) {
      return engine.holds(new Seating.Seat(guest, table));
    }

    @Operation(params = "table")
    public boolean isTaken(int table) {
      return engine.isTaken(table);
    }

    @Operation(params = "table")
    public int guestsAt(int table) {
      return bits(engine.guestsAt(table));
    }

    @Operation
    public String forkAndRead() {
      SeatingEngine fork = engine.fork();
      return bits(fork.guestsAt(0)) + " " + bits(fork.guestsAt(1)) + " " + fork.isTaken(0);
    }
  }

  /** What each call means. */
  public static final class Plain {
    private final Map<Integer, Integer> tables = new HashMap<>(Map.of(0, 0));

    public String insert(int guest, int table) {
      Integer before = tables.putIfAbsent(guest, table);
      return before == null ? "true" : before == table ? "false" : "refused";
    }

    public boolean retract(int guest, int table) {
      return tables.remove(guest, table);
    }

    public boolean upsert(int guest, int table) {
      return !Integer.valueOf(table).equals(tables.put(guest, table));
    }

    public void moveEveryone(int table) {
      tables.replaceAll((guest, before) -> table);
    }

    public boolean holds(int guest, int table) {
      return Integer.valueOf(table).equals(tables.get(guest));
    }

    public boolean isTaken(int table) {
      return tables.containsValue(table);
    }

    public int guestsAt(int table) {
      return bits(
          tables.keySet().stream()
              .filter(guest -> holds(guest, table))
              .collect(Collectors.toSet()));
    }

    public String forkAndRead() {
      return guestsAt(0) + " " + guestsAt(1) + " " + isTaken(0);
    }
  }

  private static int bits(Set<Integer> guests) {
    int bits = 0;
    for (int guest : guests) {
      bits |= 1 << guest;
    }
    return bits;
  }
}
