package dev.hornbeam.processor.report;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Intrinsic;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Remembered;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import dev.hornbeam.processor.rewrite.Premises;
import dev.hornbeam.processor.rewrite.Slots;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says where a plan reads rows that no index narrows down, and how to avoid that. */
final class Scans {
  private static final String TOTALS =
      "An index keeps the count, sum, avg, min or max of a row's own value, under tests that order the row against values from outside. It cannot for !=, countDistinct or toSet.";

  private final Plan plan;

  /** By step, as it stands in its plan. */
  private final IdentityHashMap<Step, String> notes = new IdentityHashMap<>();

  Scans(Plan plan) {
    this.plan = plan;
  }

  /** What to say of a step of a plan that has been {@linkplain #examine examined}. */
  Optional<String> noteOn(Step step) {
    return Optional.ofNullable(notes.get(step));
  }

  /** Looks at the steps of a plan that starts with some variables. */
  void examine(List<Step> steps, Collection<Variable> given) {
    Set<Variable> bound = new HashSet<>(given);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step instanceof Step.Read read) {
        advice(read, bound, steps.subList(i + 1, steps.size()))
            .ifPresent(note -> notes.put(step, note));
      } else if (step instanceof Step.Choose choice) {
        examine(choice.first(), bound);
        examine(choice.second(), bound);
      } else {
        examine(step.inner().toList(), bound);
      }
      if (step instanceof Step.Reduce reduce && addsRowByRow(reduce.body())) {
        notes.put(step, "Adds up row by row. " + TOTALS);
      }
      step.premises().forEach(premise -> bound.addAll(Bindings.visible(premise)));
    }
  }

  /** What to say of the rule of a stored aggregate that keeps something for each pair of rows. */
  Optional<String> noteOn(Plan.StoredRule stored) {
    boolean isBag =
        plan.program().aggregations().stream()
            .anyMatch(aggregation -> aggregation.bag().equals(stored.rule().head().predicate()));
    boolean hasContext =
        Premise.atomsOf(stored.rule().premises())
            .anyMatch(atom -> plan.program().contexts().contains(atom.predicate()));
    return Optional.of("Visits each pair of rows that match. " + TOTALS)
        .filter(
            note ->
                isBag
                    && hasContext
                    && stored.variants().stream().anyMatch(variant -> addsRowByRow(variant.steps()))
                    && stored.rule().head().variables().stream().noneMatch(Slots::isSlot));
  }

  private static boolean addsRowByRow(List<Step> steps) {
    return Step.flattened(steps)
        .anyMatch(
            step ->
                step instanceof Step.Read read
                    && read.access() instanceof Access.Search search
                    && !search.totals());
  }

  private Optional<String> advice(Step.Read read, Set<Variable> bound, List<Step> later) {
    Atom atom = read.atom();
    boolean isOneRow =
        Premises.isUnique(atom, bound)
            || plan.program().aggregations().stream()
                .anyMatch(
                    aggregation ->
                        aggregation.result().equals(atom.predicate())
                            && atom.arguments().size() == 1);
    if (isOneRow
        || read.access() instanceof Access.Probe
        || read.access() instanceof Access.Search) {
      return Optional.empty();
    }
    boolean scans = read.access() instanceof Access.Scan;
    String reads = "Reads every " + atom.predicate() + (scans ? "" : " with this key");
    Premise link = link(atom, bound, later).orElse(null);
    if (link == null && scans && isComparedLater(atom, later)) {
      return Optional.of(
              reads
                  + ", to compare it with atoms that come later. That is cheap while it has few rows. If it has many, compare one of its columns with the others.")
          .filter(note -> !bound.isEmpty());
    } else if (link == null) {
      return Optional.of(
              reads
                  + ", since nothing links it to what is known. If it has many rows, join it on a variable.")
          .filter(note -> scans && !bound.isEmpty());
    } else if (read.sight().isRecursive() && !scans) {
      return Optional.of(
          reads
              + ", since in a recursion an index serves only tests that bound a column from both sides.");
    }
    return Optional.of(
        reads
            + " to test "
            + link
            + ". An index needs a test that orders or equates a value of this row and a value from outside it, such as f(a) < g(b). "
            + (link.expressions()
                    .flatMap(Expr::flattened)
                    .anyMatch(part -> part instanceof Intrinsic || part instanceof Remembered)
                ? "Derive what the objects give in a predicate of its own."
                : "Write it so, in the place of a method or an expression that takes both."));
  }

  /** The first later test of both the atom's rows and what was known before them. */
  private static Optional<Premise> link(Atom atom, Set<Variable> bound, List<Step> later) {
    Set<Variable> own = atom.variables();
    own.removeAll(bound);
    Set<Variable> outside = new HashSet<>(bound);
    outside.removeAll(atom.variables());
    for (Step step : later) {
      if (step instanceof Step.Compute compute && !(compute.premise() instanceof Invoke)) {
        Premise premise = compute.premise();
        Set<Variable> used = premise.variables();
        boolean isTest =
            used.stream()
                .allMatch(
                    variable ->
                        own.contains(variable)
                            || outside.contains(variable)
                            || bound.contains(variable));
        boolean readsRow = !Collections.disjoint(used, own);
        boolean readsOutside = !Collections.disjoint(used, outside);
        if (isTest && readsRow && readsOutside && !excludesOneValue(premise)) {
          return Optional.of(premise);
        }
        used.removeIf(
            variable ->
                own.contains(variable) || outside.contains(variable) || bound.contains(variable));
        own.addAll(readsRow ? used : Set.of());
        outside.addAll(readsOutside ? used : Set.of());
      } else if (step instanceof Step.Read) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isComparedLater(Atom atom, List<Step> later) {
    return later.stream()
        .flatMap(Step::premises)
        .anyMatch(
            premise ->
                !(premise instanceof Atom)
                    && !Collections.disjoint(premise.variables(), atom.variables())
                    && !atom.variables().containsAll(premise.variables())
                    && !(premise instanceof Unify unify
                        && unify.expressions().allMatch(Variable.class::isInstance)));
  }

  private static boolean excludesOneValue(Premise premise) {
    return premise instanceof Test test
        && test.condition() instanceof Operation operation
        && operation.operator() == Operator.NOT_EQUAL;
  }
}
