package dev.hornbeam.conformance.generator;

import static dev.hornbeam.conformance.oracle.Sort.INT;
import static dev.hornbeam.conformance.oracle.Sort.LIST;
import static dev.hornbeam.conformance.oracle.Sort.LONG;
import static dev.hornbeam.conformance.oracle.Sort.SET;
import static dev.hornbeam.conformance.oracle.Sort.STRING;
import static dev.hornbeam.conformance.oracle.Sort.TREE;

import dev.hornbeam.conformance.oracle.Expr;
import dev.hornbeam.conformance.oracle.Expr.Variable;
import dev.hornbeam.conformance.oracle.Expr.Wildcard;
import dev.hornbeam.conformance.oracle.Operator;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Premise;
import dev.hornbeam.conformance.oracle.Premise.Atom;
import dev.hornbeam.conformance.oracle.Reduction;
import dev.hornbeam.conformance.oracle.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Adds random premises to a scope. */
final class Premises {
  private static final int DEEPEST_BLOCK = 2;

  private final Scope scope;
  private final Dice dice;
  private final Expressions expressions;
  private final List<Predicate> complete;
  private final boolean recursive;
  private final int depth;

  /**
   * Starts on a scope.
   *
   * @param complete the predicates that may be negated or aggregated
   */
  Premises(Scope scope, List<Predicate> complete, boolean recursive, int depth) {
    this.scope = scope;
    this.dice = scope.dice;
    this.expressions = new Expressions(scope);
    this.complete = complete;
    this.recursive = recursive;
    this.depth = depth;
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
              : argument(predicate.columns().get(i), earlier, chance);
      if (argument instanceof Variable variable && earlier.contains(variable)) {
        chance /= 3;
      }
      arguments.add(argument);
    }
    scope.premises.add(new Atom(predicate, arguments));
  }

  private Expr argument(Sort sort, List<Variable> earlier, int joinChance) {
    Optional<Variable> known = scope.pick(earlier, sort);
    if (known.isPresent() && dice.percent(joinChance)) {
      return (sort == INT || sort == LONG) && dice.percent(8)
          ? Expr.of(Operator.ADD, sort, known.get(), Expr.number(1, sort))
          : known.get();
    }
    if ((sort == TREE || sort == LIST) && dice.percent(40)) {
      return pattern(sort, part -> argument(part, earlier, joinChance / 2));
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

  private Expr pattern(Sort sort, Function<Sort, Expr> part) {
    if (sort == LIST) {
      return Expr.of(Operator.CONS, LIST, part.apply(STRING), part.apply(LIST));
    }
    return dice.percent(35)
        ? Expr.of(Operator.LEAF, TREE, part.apply(INT))
        : Expr.of(Operator.NODE, TREE, part.apply(STRING), part.apply(TREE));
  }

  /** Adds a premise of any kind but an atom. */
  void other() {
    int choice = dice.between(depth < DEEPEST_BLOCK ? 0 : 50, 99);
    if (choice < 28) {
      negation();
    } else if (choice < 50) {
      aggregate();
    } else if (choice < 72) {
      scope.premises.add(new Premise.Test(expressions.condition()));
    } else if (choice < 85 && !scope.bound.isEmpty()) {
      scope.publish(expressions.computed(dice.pick(scope.bound).sort(), recursive));
    } else if (choice < 89 && !scope.bound.isEmpty()) {
      Variable left = dice.pick(scope.bound);
      scope.premises.add(new Premise.Unify(left, scope.operand(left.sort())));
    } else {
      scope.pick(scope.bound, LIST, SET, TREE).ifPresentOrElse(this::takeApart, this::interval);
    }
  }

  /** Whether a variable is built as another case than the pattern's, which may not compile. */
  private boolean isBuiltOtherwise(Variable whole, Expr pattern) {
    return whole.sort() == TREE
        && pattern instanceof Expr.Operation wanted
        && scope.premises.stream()
            .anyMatch(
                premise ->
                    premise instanceof Premise.Unify unify
                        && unify.pattern().equals(whole)
                        && unify.value() instanceof Expr.Operation built
                        && built.operator() != wanted.operator());
  }

  private void takeApart(Variable whole) {
    List<Variable> parts = new ArrayList<>();
    if (whole.sort() == SET || (whole.sort() == LIST && dice.percent(60))) {
      parts.add(scope.hidden(STRING));
      scope.premises.add(new Premise.In(parts.get(0), whole));
    } else {
      Expr pattern =
          pattern(
              whole.sort(),
              sort -> {
                parts.add(scope.hidden(sort));
                return parts.get(parts.size() - 1);
              });
      if (isBuiltOtherwise(whole, pattern)) {
        return;
      }
      scope.premises.add(new Premise.Unify(pattern, whole));
    }
    parts.forEach(scope::publish);
  }

  private void interval() {
    boolean upward = dice.percent(50);
    Expr low = upward ? scope.operand(INT) : Expr.number(dice.between(-1, 1), INT);
    Expr high = upward ? Expr.number(dice.between(1, 3), INT) : scope.operand(INT);
    Variable element = scope.hidden(INT);
    scope.premises.add(new Premise.Interval(element, low, high));
    scope.publish(element);
  }

  private void negation() {
    Scope block = scope.block();
    block.joinable.addAll(scope.groupKeys);
    fill(block, Map.of(), dice.pick(complete), 90, dice.percent(55));
    scope.premises.add(new Premise.Not(block.premises));
  }

  private void aggregate() {
    Scope block = scope.block();
    Predicate first = dice.pick(complete);
    List<Variable> keys = new ArrayList<>();
    Optional<Variable> shared =
        scope.groupKeys.stream()
            .filter(key -> !key.sort().isNullable() && first.columns().contains(key.sort()))
            .findFirst();
    shared.ifPresent(keys::add);
    Map<Integer, Expr> given =
        shared
            .map(key -> Map.<Integer, Expr>of(first.columns().indexOf(key.sort()), key))
            .orElse(Map.of());
    fill(block, given, first, 55, dice.percent(50));

    List<Variable> locals = new ArrayList<>(block.bound);
    locals.removeAll(scope.bound);
    if (depth == 0 && !locals.isEmpty() && dice.percent(35)) {
      dice.shuffled(locals).stream()
          .filter(block.joinable::contains)
          .limit(dice.between(1, 2))
          .forEach(keys::add);
    }
    Expr value = locals.isEmpty() ? Expr.number(0, INT) : dice.pick(locals);
    Reduction function =
        locals.isEmpty()
            ? Reduction.COUNT
            : dice.pick(
                Arrays.stream(Reduction.values()).filter(f -> f.accepts(value.sort())).toList());
    Variable result = scope.hidden(function.resultSort(value.sort()));
    scope.premises.add(new Premise.Aggregate(result, function, value, block.premises, keys));
    scope.publish(result);
    for (Variable key : keys) {
      // Only a use outside the braces makes it a key.
      if (!scope.groupKeys.contains(key)) {
        scope.groupKeys.add(key);
        scope.require(Operator.UNEQUAL, key, dice.constant(key.sort()));
      }
    }
    if (dice.percent(40)) {
      scope.premises.add(new Premise.Test(expressions.comparison(result, scope.bound)));
    }
  }

  private void fill(
      Scope block, Map<Integer, Expr> given, Predicate first, int joinChance, boolean single) {
    Premises inner = new Premises(block, complete, recursive, depth + 1);
    boolean correlated = !single && dice.percent(45);
    inner.atom(first, given, correlated ? 15 : joinChance);
    if (single) {
      return;
    }
    if (dice.percent(45)) {
      inner.atom(dice.pick(complete), Map.of(), 80);
    }
    if (correlated && block.bound.size() > scope.bound.size()) {
      Variable local = dice.pick(block.bound.subList(scope.bound.size(), block.bound.size()));
      block.premises.add(new Premise.Test(inner.expressions.comparison(local, scope.bound)));
    }
    if (dice.percent(correlated ? 25 : 70)) {
      inner.other();
    }
  }
}
