package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Test;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The premises that need nothing but one row of an atom, and so can run when the row is indexed.
 */
final class RowPremises {
  /** In an order in which they can run, with each test as early as can be. */
  final List<Premise> all = new ArrayList<>();

  /** The atom's variables, and those that the premises bind. */
  final Set<Variable> variables;

  private final Map<Variable, Premise> binders = new HashMap<>();

  RowPremises(Atom atom, Set<Variable> bound, List<Premise> others) {
    variables = atom.variables();
    List<Premise> waiting =
        others.stream()
            .filter(RowPremises::isSelfContained)
            .filter(premise -> !bound.containsAll(Bindings.visible(premise)))
            .filter(
                premise ->
                    Bindings.visible(premise).stream()
                        .filter(bound::contains)
                        .allMatch(variables::contains))
            .collect(Collectors.toCollection(ArrayList::new));
    for (Premise next; (next = next(waiting)) != null; ) {
      waiting.remove(next);
      all.add(next);
      for (Variable variable : Bindings.visible(next)) {
        if (variables.add(variable)) {
          binders.put(variable, next);
        }
      }
    }
  }

  private static boolean isSelfContained(Premise premise) {
    return !(premise instanceof Atom || premise instanceof Aggregate || premise instanceof Invoke)
        && premise.expressions().allMatch(Code::isSelfContained)
        && premise.body().stream()
            .allMatch(inner -> inner instanceof Test && isSelfContained(inner));
  }

  private @Nullable Premise next(List<Premise> waiting) {
    return waiting.stream()
        .filter(
            premise ->
                premise instanceof In in
                    ? in.position() == null && isTest(premise)
                    : premise instanceof Term term
                        ? variables.contains(term.whole())
                        : premise instanceof Not
                            ? variables.containsAll(premise.variables())
                            : Bindings.isReady(premise, variables, Bindings.ANY_ATOM))
        .min(Comparator.comparing(premise -> !isTest(premise)))
        .orElse(null);
  }

  private boolean isTest(Premise premise) {
    return variables.containsAll(premise.variables());
  }

  boolean binds(Premise premise) {
    return binders.containsValue(premise);
  }

  /**
   * Those that some axes need. An index of columns takes only the tests for null, so that rules
   * with other constants share it. A computed one takes every test, since any may guard its
   * expressions.
   */
  List<Premise> neededBy(List<Expr> axes) {
    Set<Variable> needed = new HashSet<>();
    axes.forEach(axis -> needed.addAll(axis.variables()));
    boolean computes =
        axes.stream().anyMatch(axis -> !(axis instanceof Variable) || binders.containsKey(axis));
    List<Premise> taken = new ArrayList<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Premise premise = all.get(i);
      if (binds(premise)
          ? needed.stream().anyMatch(variable -> premise.equals(binders.get(variable)))
          : computes || premise.nullTested().filter(needed::contains).isPresent()) {
        taken.add(0, premise);
        needed.addAll(premise.variables());
      }
    }
    return taken;
  }
}
