package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Traits;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A negation or an aggregate that compares the rows of one atom with those of its rule's only
 * other.
 *
 * <pre>
 * Latest(x) :- Reading(x, g, t), !(Reading(_, g, u), u &gt; t)
 * </pre>
 *
 * @param inner the block's atom, with its {@code range} for one outer row
 * @param key the variables that the two atoms share, once for each inner column that has one
 * @param tests the range's bounds, with corners of the outer rows too
 * @param countTests the rule's tests of a count, which is then the one inner axis
 * @param onlyTested whether the rule does nothing else with that count
 */
public record Correlation(
    Premise block,
    Atom outer,
    List<Axis> outerAxes,
    Atom inner,
    Range range,
    List<Variable> key,
    List<Bound> tests,
    List<Bound> countTests,
    boolean onlyTested) {
  /** The correlation of a rule that has this form. */
  public static Optional<Correlation> of(Rule rule, Traits traits) {
    List<Premise> reading =
        rule.premises().stream()
            .filter(premise -> Premise.atomsOf(List.of(premise)).findAny().isPresent())
            .toList();
    List<Atom> atoms = Premise.atomsOf(reading).toList();
    Premise block =
        reading.stream().filter(premise -> !(premise instanceof Atom)).findFirst().orElse(null);
    Atom outer = (Atom) reading.stream().filter(Atom.class::isInstance).findFirst().orElse(null);
    if (atoms.size() != 2
        || block == null
        || outer == null
        || atoms.stream().anyMatch(atom -> atom.predicate().onDemand())) {
      return Optional.empty();
    }
    Range range = rangeOf(block, traits).orElse(null);
    if (range == null || !outer.variables().containsAll(outerOf(block))) {
      return Optional.empty();
    }
    Corners trial = cornersOf(outer, traits, List.of());
    List<Bound> found = range.bounds().stream().flatMap(bound -> trial.of(bound).stream()).toList();
    if (found.size() < range.bounds().size()) {
      return Optional.empty();
    }
    Corners corners =
        cornersOf(
            outer, traits, new SortOrder(trial.axes(), found, List.of(), Axis.Box.OUTER).axes());
    List<Bound> tests =
        range.bounds().stream().map(bound -> corners.of(bound).orElseThrow()).toList();
    CountTests counts = new CountTests(rule, block, outer, corners, traits);
    Atom inner = Premise.atomsOf(block.body()).findFirst().orElseThrow();
    List<Variable> key =
        inner.arguments().stream()
            .filter(outerOf(block)::contains)
            .map(Variable.class::cast)
            .toList();
    return Optional.of(
        new Correlation(
            block,
            outer,
            corners.axes(tests),
            inner,
            range,
            key,
            tests,
            counts.bounds,
            counts.areAll));
  }

  private static Corners cornersOf(Atom outer, Traits traits, List<Expr> axes) {
    return new Corners(Axis.Box.OUTER, outer.variables(), outer.variables(), traits, axes);
  }

  /** The range of a block's one atom, if an index can search or total the block by it. */
  public static Optional<Range> rangeOf(Premise block, Traits traits) {
    List<Premise> body = bodyOf(block);
    Atom inner = (Atom) body.stream().filter(Atom.class::isInstance).findFirst().orElse(null);
    if (inner == null
        || Premise.atomsOf(body).count() > 1
        || !body.stream().allMatch(Correlation::isRepeatable)) {
      return Optional.empty();
    }
    List<Premise> others = body.stream().filter(premise -> !(premise instanceof Atom)).toList();
    return Ranges.of(inner, Set.copyOf(outerOf(block)), others, true, traits)
        .filter(Range::compares)
        .filter(
            range ->
                block instanceof Not
                    || (range.settles(others) && totals((Aggregate) block, inner, range)));
  }

  private static boolean isRepeatable(Premise premise) {
    return premise.expressions().allMatch(Code::isSelfContained)
        && premise.body().stream().allMatch(Correlation::isRepeatable);
  }

  /** Whether subtrees can keep an aggregate: it adds up, and its value is the row's own. */
  public static boolean totals(Aggregate aggregate, Atom atom, Range range) {
    return aggregate.groupKeys().isEmpty()
        && aggregate.function() != Reduction.COUNT_DISTINCT
        && aggregate.function() != Reduction.TO_SET
        && (aggregate.value() == null || Ranges.isOfRow(aggregate.value(), atom, range));
  }

  /** A block's premises. Under two negations, those that must have a match. */
  public static List<Premise> bodyOf(Premise block) {
    return block instanceof Not
            && block.body().size() == 1
            && block.body().get(0) instanceof Not inside
        ? inside.body()
        : block.body();
  }

  /** The variables that a block gets from its rule. */
  public static List<Variable> outerOf(Premise block) {
    return block instanceof Aggregate aggregate ? aggregate.fixed() : ((Not) block).outer();
  }

  /** Whether the tests are all that the block asks of a row. */
  public boolean isExact() {
    return range.settles(
        bodyOf(block).stream().filter(premise -> !(premise instanceof Atom)).toList());
  }
}
