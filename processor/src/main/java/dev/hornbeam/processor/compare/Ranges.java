package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Range} of an atom among the premises that have yet to run. */
public final class Ranges {
  private static final int MOST_BOUNDS = 12;

  private final Traits traits;
  private final Set<Variable> given;
  private final RowPremises row;

  /** The variables that differ from one of the atom's rows to the next. */
  private final Set<Variable> own;

  private final List<Bound> tests = new ArrayList<>();
  private final List<Bound> equalities = new ArrayList<>();
  private final List<Premise> settled = new ArrayList<>();
  private Corners corners;

  private Ranges(Atom atom, Set<Variable> given, List<Premise> others, Traits traits) {
    this.traits = traits;
    this.given = given;
    this.row = new RowPremises(atom, given, others);
    this.own = new HashSet<>(row.variables);
    own.removeAll(given);
    this.corners = corners(List.of());
  }

  /**
   * The range, if some test bounds the atom's rows.
   *
   * @param whole whether to take in every premise that can be, as an aggregate or a negation wants
   */
  public static Optional<Range> of(
      Atom atom, Set<Variable> given, List<Premise> others, boolean whole, Traits traits) {
    if (others.stream()
        .noneMatch(
            other -> other instanceof Test || other instanceof Unify || other instanceof Not)) {
      return Optional.empty();
    }
    Ranges ranges = new Ranges(atom, given, others, traits);
    List<Premise> linking =
        others.stream().filter(other -> !ranges.row.all.contains(other)).toList();
    ranges.gather(linking, whole);
    boolean moves = !ranges.corners.axes().isEmpty();
    if (!moves) {
      // Constants alone are worth an index only of columns, which many rules can share.
      for (Premise premise : ranges.row.all) {
        if (premise instanceof Test test
            && atom.variables().containsAll(test.variables())
            && ranges.comparesColumn(test.condition())) {
          ranges.gather(List.of(premise), whole);
        }
      }
    }
    return ranges.corners.axes().isEmpty()
        ? Optional.empty()
        : Optional.of(ranges.range(whole, moves));
  }

  /** Whether a variable has its value once a row of an atom is indexed. */
  public static boolean isOfRow(Variable variable, Atom atom, Range range) {
    return atom.variables().contains(variable)
        || Premise.variablesOf(range.row()).contains(variable);
  }

  private boolean comparesColumn(Expr test) {
    Corners trial = corners(List.of());
    return new Comparisons(own, traits)
            .of(test).stream()
                .flatMap(part -> part.tests().stream())
                .allMatch(
                    each ->
                        trial
                            .of(new Bound(each, false))
                            .filter(bound -> !bound.corners(Axis.Box.INNER).isEmpty())
                            .isPresent())
        && trial.axes().stream()
            .allMatch(axis -> axis instanceof Variable && axis.type() != Primitive.BOOLEAN);
  }

  private Corners corners(List<Expr> axes) {
    return new Corners(Axis.Box.INNER, own, row.variables, traits, axes);
  }

  private void gather(List<Premise> premises, boolean whole) {
    Set<Variable> known = new HashSet<>(given);
    known.addAll(row.variables);
    Definitions definitions = new Definitions(premises, known);
    for (Premise premise : premises) {
      Bound condition = definitions.isDefinition(premise) ? null : condition(premise);
      Expr test = condition == null ? null : definitions.written(condition.test()).orElse(null);
      if (condition != null
          && test != null
          && (whole || !Collections.disjoint(test.variables(), own))
          && add(new Bound(test, condition.negated()))) {
        settled.add(premise);
        // An equation fails where it has no value, and so does a strict test that has taken it in.
        if (condition.isStrict()) {
          settled.addAll(definitions.sourcesOf(condition.test()));
        }
      }
    }
  }

  /** What a premise tests, if it only tests. */
  private @Nullable Bound condition(Premise premise) {
    if (premise instanceof Test test) {
      Expr inside =
          Comparisons.isOperation(test.condition(), Operator.NOT)
              ? test.condition().operands().get(0)
              : test.condition();
      return Comparisons.isOperation(inside, Operator.HOLDS)
          ? new Bound(inside.operands().get(0), !inside.equals(test.condition()))
          : new Bound(test.condition(), false);
    } else if (premise instanceof Unify unify && traits.isHashed(unify.left().type())) {
      return new Bound(Operation.test(Operator.EQUAL, unify.left(), unify.right()), false);
    }
    return premise instanceof Not not && not.body().stream().allMatch(Test.class::isInstance)
        ? not.body().stream()
            .flatMap(Premise::expressions)
            .reduce((left, right) -> Operation.test(Operator.AND, left, right))
            .map(all -> new Bound(all, true))
            .orElse(null)
        : null;
  }

  /** Takes in what it can of a test, and returns whether that says all that the test does. */
  private boolean add(Bound test) {
    Comparisons comparisons = new Comparisons(own, traits);
    if (test.negated()) {
      return addAll(List.of(new Bound(comparisons.expanded(test.test(), true), true)));
    }
    boolean exact = true;
    for (Comparisons.Conjuncts part : comparisons.of(test.test())) {
      List<Bound> bounds = part.tests().stream().map(each -> new Bound(each, false)).toList();
      boolean added = addAll(bounds);
      equalities.addAll(added && part.equates() ? bounds : List.of());
      exact &= added && part.exact();
    }
    return exact;
  }

  private boolean addAll(List<Bound> bounds) {
    Corners trial = corners(corners.axes());
    if (tests.size() + bounds.size() > MOST_BOUNDS
        || !bounds.stream().allMatch(bound -> trial.of(bound).isPresent())) {
      return false;
    }
    corners = trial;
    tests.addAll(bounds);
    return true;
  }

  private Range range(boolean whole, boolean moves) {
    SortOrder order =
        new SortOrder(corners.axes(), cornered(tests), cornered(equalities), Axis.Box.INNER);
    corners = corners(order.axes());
    List<Bound> bounds = cornered(tests);
    List<Premise> indexed =
        whole
            ? row.all.stream().filter(premise -> !settled.contains(premise)).toList()
            : row.neededBy(corners.axes());
    boolean compares =
        moves
            && tests.stream()
                .anyMatch(
                    test ->
                        !equalities.contains(test)
                            && !Collections.disjoint(test.test().variables(), own));
    return new Range(
        indexed,
        corners.axes(bounds),
        bounds,
        Stream.concat(settled.stream(), indexed.stream()).toList(),
        moves && order.encloses(),
        compares);
  }

  private List<Bound> cornered(List<Bound> bounds) {
    return bounds.stream().map(bound -> corners.of(bound).orElseThrow()).toList();
  }
}
