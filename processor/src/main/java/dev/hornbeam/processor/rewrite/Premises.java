package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectOperation;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about premises that rewriting and planning both ask. */
public final class Premises {
  private Premises() {}

  /** Whether running it may throw. */
  public static boolean mayFail(Premise premise) {
    return premise instanceof Invoke
        || premise.expressions().anyMatch(Premises::mayFail)
        || premise.body().stream().anyMatch(Premises::mayFail);
  }

  public static boolean mayFail(Expr expression) {
    if (expression instanceof Expr.Intrinsic intrinsic
        && intrinsic.operation() == ObjectOperation.ATTEMPT) {
      return false;
    }
    if (expression instanceof Operation holds && holds.operator() == Operator.HOLDS) {
      return Code.callsApplication(expression);
    }
    return isCall(expression)
        || isCheckedArithmetic(expression)
        || expression.operands().stream().anyMatch(Premises::mayFail);
  }

  public static boolean callsJava(Premise premise) {
    return premise.expressions().anyMatch(Premises::callsJava)
        || premise.body().stream().anyMatch(Premises::callsJava);
  }

  /** Whether any part of it runs Java code. */
  public static boolean callsJava(Expr expression) {
    return isCall(expression) || expression.operands().stream().anyMatch(Premises::callsJava);
  }

  /** Whether it runs Java code itself, whatever its operands do. */
  public static boolean isCall(Expr expression) {
    return expression instanceof Expr.Remembered
        || (expression instanceof Expr.Intrinsic intrinsic && intrinsic.operation().callsJava())
        || expression instanceof Expr.Call
        || expression instanceof StaticCall
        || expression instanceof Expr.New;
  }

  /** Whether it is an operation that can overflow or divide by zero. */
  public static boolean isCheckedArithmetic(Expr expression) {
    return expression instanceof Operation operation
        && switch (operation.operator()) {
          case NEGATE, ADD, SUBTRACT, MULTIPLY -> operation.type().isWholeNumber();
          case DIVIDE, REMAINDER ->
              operation.type() != Primitive.DOUBLE && operation.type() != Primitive.FLOAT;
          default -> false;
        };
  }

  /** The atom of a negation that one look-up decides, null tests aside. */
  public static Optional<Atom> simplyNegated(Premise premise) {
    if (premise instanceof Not not && not.outer().containsAll(not.variables())) {
      List<Premise> rest =
          not.body().stream().filter(inner -> inner.nullTested().isEmpty()).toList();
      if (rest.size() == 1
          && rest.get(0) instanceof Atom atom
          && !atom.predicate().onDemand()
          && atom.variables().containsAll(not.outer())) {
        return Optional.of(atom);
      }
    }
    return Optional.empty();
  }

  /** Whether it is a negation or an aggregate that takes a search. */
  public static boolean isBlock(Premise premise) {
    return premise instanceof Aggregate
        || (premise instanceof Not && simplyNegated(premise).isEmpty());
  }

  /** Whether it is a negation or an aggregate over values alone, which no change can affect. */
  public static boolean readsNoPredicate(Premise block) {
    return isBlock(block) && Premise.atomsOf(block.body()).findAny().isEmpty();
  }

  /** Whether it only accepts or rejects values, without reading a predicate. */
  public static boolean isTest(Premise premise) {
    return premise instanceof Test || (premise instanceof Not && readsNoPredicate(premise));
  }

  public static boolean callsOnDemand(List<Premise> premises) {
    return Premise.atomsOf(premises).anyMatch(atom -> atom.predicate().onDemand());
  }

  /**
   * The sets of premises that variables other than the bound ones link, each in the given order.
   */
  public static List<List<Premise>> parts(List<Premise> premises, Set<Variable> bound) {
    int[] leader = IntStream.range(0, premises.size()).toArray();
    Map<Variable, Integer> firstUse = new HashMap<>();
    for (int i = 0; i < leader.length; i++) {
      for (Variable variable : Bindings.visible(premises.get(i))) {
        Integer other = bound.contains(variable) ? null : firstUse.putIfAbsent(variable, i);
        if (other != null) {
          int low = Math.min(leader[other], leader[i]);
          int high = Math.max(leader[other], leader[i]);
          Arrays.setAll(leader, j -> leader[j] == high ? low : leader[j]);
        }
      }
    }
    Map<Integer, List<Premise>> parts = new TreeMap<>();
    for (int i = 0; i < leader.length; i++) {
      parts.computeIfAbsent(leader[i], key -> new ArrayList<>()).add(premises.get(i));
    }
    return List.copyOf(parts.values());
  }

  /** Those of the premises that can run, in some order, from these variables. */
  public static List<Premise> runnable(
      List<Premise> premises, Set<Variable> given, BiPredicate<Atom, Set<Variable>> callable) {
    Set<Variable> bound = Bindings.closure(premises, given, callable);
    return premises.stream().filter(premise -> Bindings.isReady(premise, bound, callable)).toList();
  }

  /**
   * Those that can run from no variables, without running through the numbers between two tests.
   */
  static List<Premise> withoutIntervals(List<Premise> premises) {
    Set<Variable> bound =
        Bindings.closure(
            premises.stream().filter(premise -> !(premise instanceof Test)).toList(),
            Set.of(),
            Bindings.ANY_ATOM);
    return premises.stream()
        .filter(premise -> bound.containsAll(Bindings.visible(premise)))
        .toList();
  }

  /**
   * The premises without some. A rule may hold equal premises, so these are told apart by identity.
   */
  public static List<Premise> without(List<Premise> premises, Collection<? extends Premise> gone) {
    Set<Premise> identities = Collections.newSetFromMap(new IdentityHashMap<>());
    identities.addAll(gone);
    return premises.stream().filter(premise -> !identities.contains(premise)).toList();
  }

  public static List<Premise> joined(
      Collection<? extends Premise> first, Collection<? extends Premise> second) {
    return Stream.<Premise>concat(first.stream(), second.stream()).toList();
  }

  /** In how many places each variable stands, counting an atom's arguments one by one. */
  public static Map<Variable, Integer> uses(List<? extends Premise> premises) {
    Map<Variable, Integer> uses = new HashMap<>();
    for (Premise premise : premises) {
      Stream<Variable> mentioned =
          premise instanceof Atom atom
              ? atom.arguments().stream().flatMap(argument -> argument.variables().stream())
              : Bindings.visible(premise).stream();
      mentioned.forEach(variable -> uses.merge(variable, 1, Integer::sum));
    }
    return uses;
  }

  /** Whether these variables fix an atom's {@code @Key}, so that at most one fact matches. */
  public static boolean isUnique(Atom atom, Set<Variable> bound) {
    List<Integer> key = atom.predicate().key();
    return !key.isEmpty()
        && key.stream()
            .allMatch(column -> bound.containsAll(atom.arguments().get(column).variables()));
  }
}
