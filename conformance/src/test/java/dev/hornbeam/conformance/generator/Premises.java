package dev.hornbeam.conformance.generator;

import static dev.hornbeam.conformance.oracle.Sort.AMOUNTS;
import static dev.hornbeam.conformance.oracle.Sort.DATE;
import static dev.hornbeam.conformance.oracle.Sort.DATES;
import static dev.hornbeam.conformance.oracle.Sort.DECIMAL;
import static dev.hornbeam.conformance.oracle.Sort.INT;
import static dev.hornbeam.conformance.oracle.Sort.LIST;
import static dev.hornbeam.conformance.oracle.Sort.LONG;
import static dev.hornbeam.conformance.oracle.Sort.MIXED_DATE;
import static dev.hornbeam.conformance.oracle.Sort.STRING;
import static dev.hornbeam.conformance.oracle.Sort.TIED_VERSION;

import dev.hornbeam.conformance.oracle.Expr;
import dev.hornbeam.conformance.oracle.Expr.Variable;
import dev.hornbeam.conformance.oracle.Expr.Wildcard;
import dev.hornbeam.conformance.oracle.Operator;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Premise;
import dev.hornbeam.conformance.oracle.Premise.Atom;
import dev.hornbeam.conformance.oracle.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Adds random premises to a scope. */
final class Premises {
  private static final int DEEPEST_BLOCK = 2;

  private final Scope scope;
  private final Dice dice;
  private final List<Predicate> complete;
  private final boolean recursive;

  /**
   * Starts on a scope.
   *
   * @param complete the predicates that may be negated or aggregated
   */
  Premises(Scope scope, List<Predicate> complete, boolean recursive) {
    this.scope = scope;
    this.dice = scope.dice;
    this.complete = complete;
    this.recursive = recursive;
  }

  /** Adds an atom that has the given arguments in some columns. */
  void atom(Predicate predicate, Map<Integer, Expr> given, int joinChance) {
    List<Variable> earlier = scope.joinable.stream().filter(v -> !given.containsValue(v)).toList();
    List<Expr> arguments = new ArrayList<>();
    int chance = joinChance;
    for (int i = 0; i < predicate.arity(); i++) {
      Expr argument =
          given.containsKey(i)
              ? given.get(i)
              : predicate.isClass()
                  ? argumentOfClass(predicate, i, earlier, chance)
                  : argument(predicate.columns().get(i), earlier, chance);
      if (argument instanceof Variable variable && earlier.contains(variable)) {
        chance /= 3;
      }
      arguments.add(argument);
    }
    scope.premises.add(new Atom(predicate, arguments));
  }

  /** Only a variable can follow {@code as}. */
  private Expr argumentOfClass(Predicate type, int column, List<Variable> earlier, int joinChance) {
    Sort sort = type.columns().get(column);
    if (column < type.properties().size()) {
      return dice.percent(25) ? new Wildcard(sort) : argument(sort, earlier, joinChance);
    }
    return known(sort, earlier)
        .filter(any -> dice.percent(joinChance))
        .orElseGet(() -> scope.matched(sort));
  }

  /** A variable of a column's sort or a subtype; in a block, also one that the atom narrows. */
  private Optional<Variable> known(Sort sort, List<Variable> earlier) {
    List<Variable> fitting =
        earlier.stream()
            .filter(
                each ->
                    each.sort().isSubtypeOf(sort)
                        || (sort.isSubtypeOf(each.sort()) && scope.mayNarrow(each)))
            .toList();
    return fitting.isEmpty() ? Optional.empty() : Optional.of(dice.pick(fitting));
  }

  private Expr argument(Sort sort, List<Variable> earlier, int joinChance) {
    Optional<Variable> known = known(sort, earlier);
    if (known.isPresent() && dice.percent(joinChance)) {
      if (!sort.isPlain() && dice.percent(20)) {
        return Signature.apply(
                scope,
                earlier,
                each ->
                    each.result() == sort
                        && !each.mayGiveNull()
                        && !each.operator().isConstructor())
            .orElse(known.get());
      }
      return (sort == INT || sort == LONG) && dice.percent(8)
          ? Expr.of(Operator.ADD, sort, known.get(), Expr.number(1, sort))
          : known.get();
    }
    if (Patterns.existFor(sort) && dice.percent(40)) {
      return new Patterns(scope).pattern(sort, part -> argument(part, earlier, joinChance / 2));
    }
    int choice = dice.between(0, 99);
    if (choice < 7) {
      return dice.constant(sort);
    } else if (choice < 20) {
      return new Wildcard(sort);
    } else if (choice < 25) {
      return scope.pick(scope.joinable, sort).orElseGet(() -> scope.matched(sort));
    }
    return scope.matched(sort);
  }

  /** Adds a premise of any kind but an atom, and perhaps others that use what it binds. */
  void other() {
    int choice = dice.between(scope.depth < DEEPEST_BLOCK ? 0 : 44, 99);
    Optional<Variable> list = scope.pick(scope.bound, LIST, AMOUNTS, DATES);
    if (scope.depth == 0 && columns().contains(TIED_VERSION) && dice.percent(35)) {
      aggregateTies();
    } else if (scope.depth == 0 && list.isPresent() && dice.percent(25)) {
      new Blocks(scope).tally(list.get());
    } else if (sorts(scope.bound).stream().anyMatch(Sort::holdsObjects) && dice.percent(35)) {
      aboutObjects();
    } else if (scope.depth == 0 && dice.percent(22) && !comparable().isEmpty()) {
      compareRows(dice.pick(comparable()));
    } else if (choice < 23) {
      new Blocks(scope).negation(block -> inside(block).fill(dice.pick(complete), Map.of(), 90));
    } else if (choice < 44) {
      aggregate();
    } else if (choice < 62 || scope.bound.isEmpty()) {
      test();
    } else if (choice < 76) {
      lookUp(computation());
    } else if (choice < 79) {
      equation();
    } else if (choice < 84) {
      membership();
    } else {
      takeApart();
    }
  }

  /**
   * Adds premises that can be negated as a whole: anything but a lone test, which null may fail.
   *
   * @param source a value for them to draw from
   */
  void claim(Optional<Expr> source) {
    if (source.isPresent()) {
      drawFrom(source.get());
    } else if (dice.percent(75)) {
      fill(dice.pick(complete), Map.of(), 90);
    } else {
      test();
      other();
    }
    if (scope.premises.size() == 1 && scope.premises.get(0) instanceof Premise.Test) {
      test();
    }
  }

  /** Binds a variable to a value that is computed from the others. */
  Variable computation() {
    Expressions expressions = new Expressions(scope);
    Sort sort =
        dice.pick(scope.bound.isEmpty() || dice.percent(30) ? columns() : sorts(scope.bound));
    Variable result = expressions.computed(expressions.canCompute(sort) ? sort : INT, recursive);
    scope.publish(result);
    return result;
  }

  private List<Sort> columns() {
    return complete.stream().flatMap(predicate -> predicate.columns().stream()).toList();
  }

  private static List<Sort> sorts(List<Variable> variables) {
    return variables.stream().map(Variable::sort).toList();
  }

  /** The variables that a column of an earlier stratum can be ordered against. */
  private List<Variable> comparable() {
    return scope.bound.stream()
        .filter(
            each ->
                each.sort().isOrdered()
                    && each.sort() != TIED_VERSION
                    && columns().contains(each.sort()))
        .toList();
  }

  /** Compares a variable with a column of other rows, in a join, a negation or an aggregate. */
  private void compareRows(Variable outer) {
    anywhere(
        premises -> {
          Variable inner = premises.scope.matched(outer.sort());
          premises.atomWith(inner, outer.sort());
          new Bounds(premises.scope).add(inner, outer);
        });
  }

  private void aboutObjects() {
    switch (dice.between(0, 4)) {
      case 0 -> test();
      case 1 -> takeApart();
      case 2 -> narrow();
      default ->
          Signature.apply(scope, scope.bound, each -> !recursive || !each.grows())
              .ifPresentOrElse(
                  value -> {
                    Variable result = scope.define(value);
                    scope.publish(result);
                    lookUp(result);
                  },
                  this::test);
    }
  }

  /** Looks for an object in a column of a subtype. */
  private void narrow() {
    Sort sort = dice.pick(columns());
    new Paths(scope)
        .wider(sort)
        .ifPresentOrElse(
            path ->
                anywhere(
                    inner -> {
                      Variable narrow = inner.scope.matched(sort);
                      inner.atomWith(narrow, sort);
                      inner.scope.requireNonNull(narrow);
                      inner.scope.premises.add(new Premise.Unify(narrow, path));
                    }),
            this::test);
  }

  private void test() {
    scope.premises.add(new Premise.Test(new Conditions(scope).condition()));
  }

  private void equation() {
    Variable left = dice.pick(scope.bound);
    if (scope.isSettled(left)) {
      scope.premises.add(new Premise.Unify(left, scope.settledOperand(left.sort())));
    } else {
      test();
    }
  }

  private void membership() {
    scope
        .pick(scope.bound, STRING, DECIMAL, MIXED_DATE, Sort.PERSON, Sort.ANIMAL, Sort.PLACE)
        .filter(scope::isSettled)
        .ifPresentOrElse(new Iterations(scope)::membership, this::test);
  }

  private void takeApart() {
    List<Variable> terms =
        scope.bound.stream().filter(each -> Patterns.existFor(each.sort())).toList();
    if (!terms.isEmpty() && dice.percent(40)) {
      new Patterns(scope).takeApart(dice.pick(terms));
    } else if (columns().contains(MIXED_DATE) && dice.percent(40)) {
      joinDates();
    } else {
      new Iterations(scope)
          .source()
          .ifPresentOrElse(
              source -> anywhere(premises -> premises.drawFrom(source)),
              () -> new Iterations(scope).interval());
    }
  }

  /** Joins two atoms on a date that nothing else uses, since it may take either one's class. */
  private void joinDates() {
    Variable date = scope.hidden(MIXED_DATE);
    atomWith(date, MIXED_DATE);
    atomWith(date, columns().contains(DATE) ? dice.oneOf(DATE, MIXED_DATE) : MIXED_DATE);
  }

  private void drawFrom(Expr source) {
    Variable element = new Iterations(scope).draw(source);
    if (canLookUp(element) && dice.percent(60)) {
      atomWith(element, element.sort());
    } else if (dice.percent(30)) {
      scope.premises.add(new Premise.Test(new Conditions(scope).comparison(element, scope.bound)));
    }
  }

  /** Often matches a computed value against facts. */
  private void lookUp(Variable value) {
    if (canLookUp(value) && dice.percent(value.sort().isPlain() ? 25 : 70)) {
      anywhere(premises -> premises.atomWith(value, value.sort()));
    }
  }

  private boolean canLookUp(Variable value) {
    return scope.joinable.contains(value) && columns().contains(value.sort());
  }

  /** Adds an atom that has the variable in a column of this sort. */
  private void atomWith(Variable variable, Sort column) {
    Predicate predicate =
        dice.pick(complete.stream().filter(each -> each.columns().contains(column)).toList());
    int index =
        dice.oneOf(predicate.columns().indexOf(column), predicate.columns().lastIndexOf(column));
    atom(predicate, Map.of(index, variable), 25);
  }

  /** Writes premises in this scope, in a negation or in an aggregate. */
  private void anywhere(Consumer<Premises> writer) {
    switch (scope.depth < DEEPEST_BLOCK ? dice.between(0, 2) : 0) {
      case 0 -> writer.accept(this);
      case 1 -> new Blocks(scope).negation(block -> writer.accept(inside(block)));
      default -> new Blocks(scope).aggregate(List.of(), block -> writer.accept(inside(block)));
    }
  }

  private Premises inside(Scope block) {
    return new Premises(block, complete, recursive);
  }

  private void aggregate() {
    Predicate first = dice.pick(complete);
    Optional<Variable> shared =
        scope.groupKeys.stream()
            .filter(key -> !key.sort().isNullable() && first.columns().contains(key.sort()))
            .findFirst();
    Map<Integer, Expr> given =
        shared
            .map(key -> Map.<Integer, Expr>of(first.columns().indexOf(key.sort()), key))
            .orElse(Map.of());
    new Blocks(scope)
        .aggregate(shared.stream().toList(), block -> inside(block).fill(first, given, 55));
  }

  /** An aggregate over a column of tied versions, which other aggregates seldom pick. */
  private void aggregateTies() {
    new Blocks(scope)
        .aggregate(
            List.of(), block -> inside(block).atomWith(block.matched(TIED_VERSION), TIED_VERSION));
  }

  /** Writes the inside of a block, beginning with an atom. */
  private void fill(Predicate first, Map<Integer, Expr> given, int joinChance) {
    List<Variable> outer = List.copyOf(scope.bound);
    boolean single = dice.percent(50);
    boolean correlated = !single && dice.percent(45);
    atom(first, given, correlated ? 15 : joinChance);
    if (single) {
      return;
    }
    if (dice.percent(45)) {
      atom(dice.pick(complete), Map.of(), 80);
    }
    if (correlated && scope.bound.size() > outer.size()) {
      Variable local = dice.pick(scope.bound.subList(outer.size(), scope.bound.size()));
      scope.premises.add(new Premise.Test(new Conditions(scope).comparison(local, outer)));
    }
    if (dice.percent(correlated ? 25 : 70)) {
      other();
    }
  }
}
