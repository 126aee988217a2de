package dev.hornbeam.processor.emit;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.plan.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Writes a plan as nested loops, each step around those that follow it. */
final class Steps {
  private final Reads reads = new Reads(this);
  private final Computations computations = new Computations(this);
  private final Searches searches = new Searches(this);
  private final Goals goals;

  Steps(Goals goals) {
    this.goals = goals;
  }

  void write(List<Step> steps, Scope scope, Rest end) {
    if (steps.isEmpty()) {
      end.write(scope);
      return;
    }
    Step step = steps.get(0);
    if (step instanceof Step.Choose choice) {
      reads.choose(choice, scope, end);
    } else if (step instanceof Step.Hedge hedge) {
      Hedges.write(hedge, this, scope, end);
    } else if (scope.moves >= 0) {
      write(step, scope, Traces.around(step, scope, rest(steps, end)));
    } else {
      write(step, scope, rest(steps, end));
    }
  }

  /** All that follows the first of some steps. */
  Rest rest(List<Step> steps, Rest end) {
    List<Step> later = steps.subList(1, steps.size());
    Set<Variable> needs = new HashSet<>(end.needs());
    later.forEach(step -> step.premises().forEach(premise -> needs.addAll(premise.variables())));
    return new Rest(needs, scope -> write(later, scope, end));
  }

  private void write(Step step, Scope scope, Rest rest) {
    if (step instanceof Step.Read read) {
      reads.read(read, scope, rest);
    } else if (step instanceof Step.Absent absent) {
      Probes.absent(absent, scope, rest);
    } else if (step instanceof Step.LookUp lookUp) {
      Probes.lookUp(lookUp, scope, rest);
    } else if (step instanceof Step.Compute compute) {
      computations.write(compute, scope, rest);
    } else if (step instanceof Step.Enumerate enumerate) {
      Intervals.enumerate(enumerate, scope, rest);
    } else if (step instanceof Step.Search search) {
      searches.search(search, scope, rest);
    } else if (step instanceof Step.Reduce reduce) {
      searches.reduce(reduce, scope, rest);
    } else {
      prove((Step.Prove) step, scope, rest);
    }
  }

  private void prove(Step.Prove step, Scope scope, Rest rest) {
    Step.Fallback fallback = step.fallback().orElse(null);
    if (fallback == null) {
      goals.prove(step, step.pattern(), scope, rest);
      return;
    }
    // The search is no premise of the rule, so a trace does not report it.
    int moves = scope.moves;
    scope.moves = -1;
    String ends = searches.find(fallback.unless(), scope);
    scope.moves = moves;
    scope.open("if ($L)", ends);
    goals.prove(step, step.pattern(), scope.inner(scope.fail), rest);
    scope.reopen("else");
    goals.prove(step, fallback.pattern(), scope.inner(scope.fail), rest);
    scope.close();
  }

  /** Writes a plan in a block of its own, which giving up a match leaves. */
  void writeBlock(String hint, List<Step> steps, Scope scope, Function<String, Rest> end) {
    String label = scope.name(hint);
    scope.open("$L:", label);
    write(steps, scope.inner("break " + label), end.apply("break " + label));
    scope.close();
  }
}
