package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Step;

/** Writes the test that picks one of a {@link Step.Hedge}'s two orders, and both of those. */
final class Hedges {
  /** What a range is taken to hold, as counting its rows would mean reading them. */
  private static final int ROWS_IN_RANGE = 64;

  /** A stored atom takes the place of another only if it is so many times smaller. */
  private static final int RELUCTANCE = 4;

  private Hedges() {}

  static void write(Step.Hedge hedge, Steps steps, Scope scope, Rest end) {
    String switches = switches(hedge.usual().get(0), hedge.other().get(0), scope);
    scope.open("if (!$L)", switches);
    steps.write(hedge.usual(), scope.inner(scope.fail), end);
    scope.reopen("else");
    steps.write(hedge.other(), rarely(scope), end);
    scope.close();
  }

  /** Returns the local that says whether to start with the other step. */
  private static String switches(Step usual, Step other, Scope scope) {
    String solver = scope.method.reader;
    if (usual instanceof Step.Prove goal) {
      return scope.declare(
          TypeName.BOOLEAN,
          "switches",
          "$L.beatsGoal($L, $L)",
          solver,
          Goals.mention((Step.Prove) other, scope),
          Goals.mention(goal, scope));
    }
    String rows = scope.declare(TypeName.INT, "rows", "$L", rows(usual, scope));
    String switches = scope.declare(TypeName.BOOLEAN, "switches", "false");
    scope.open("if ($L.isMany($L))", solver, rows);
    Scope many = rarely(scope);
    if (other instanceof Step.Prove goal) {
      many.line("$L = $L.beatsRows($L, $L)", switches, solver, Goals.mention(goal, many), rows);
    } else {
      many.line("$L = $LL * $L < $L", switches, RELUCTANCE, rows(other, many), rows);
    }
    scope.close();
    return switches;
  }

  /** A block whose indexes are built only if it runs. */
  private static Scope rarely(Scope scope) {
    Scope inner = scope.inner(scope.fail);
    inner.rare = true;
    return inner;
  }

  /** How many stored rows a step would read. */
  private static CodeBlock rows(Step step, Scope scope) {
    if (step instanceof Step.Choose choice) {
      return CodeBlock.of(
          "$T.min($L, $L)",
          Math.class,
          rows(choice.first().get(0), scope),
          rows(choice.second().get(0), scope));
    }
    Step.Read read = (Step.Read) step;
    if (read.base() instanceof Access.Group
        && !(read.access() instanceof Access.Search search && search.narrow())) {
      return Reads.count(read, scope);
    }
    return read.access() instanceof Access.Scan
        ? CodeBlock.of("$L.size", Probes.relation(read.atom().predicate(), scope))
        : CodeBlock.of("$L", ROWS_IN_RANGE);
  }
}
