package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which values hold only objects that the engine has read. Those come from stated facts. What
 * Java code returns or a query is given may be unknown, and then joining on its properties would
 * lose it.
 */
final class Certainty {
  private final RuleTypes types;
  private final Containers containers;

  /** The columns in which rules may conclude an unknown object. */
  private final Set<Map.Entry<Predicate, Integer>> doubtful = new HashSet<>();

  Certainty(Program program, RuleTypes types, Containers containers) {
    this.types = types;
    this.containers = containers;
    List<Rule> rules =
        program.rules().stream()
            .filter(
                rule ->
                    rule.head().arguments().stream()
                        .anyMatch(argument -> types.holds(argument.type())))
            .toList();
    for (int before = -1; before != doubtful.size(); ) {
      before = doubtful.size();
      for (Rule rule : rules) {
        Set<Variable> certain = within(rule.premises(), Set.of());
        for (int i = 0; i < rule.head().arguments().size(); i++) {
          if (!isCertain(rule.head().arguments().get(i), certain)) {
            doubtful.add(Map.entry(rule.head().predicate(), i));
          }
        }
      }
    }
  }

  /** The variables that are certain where some premises hold. */
  Set<Variable> within(List<Premise> premises, Set<Variable> outside) {
    Set<Variable> certain = new HashSet<>(outside);
    for (int before = -1; before != certain.size(); ) {
      before = certain.size();
      premises.forEach(premise -> certain.addAll(ensured(premise, certain)));
    }
    return certain;
  }

  private Set<Variable> ensured(Premise premise, Set<Variable> certain) {
    if (premise instanceof Atom atom) {
      return IntStream.range(0, atom.arguments().size())
          .filter(i -> !doubtful.contains(Map.entry(atom.predicate(), i)))
          .boxed()
          .flatMap(i -> atom.arguments().get(i).variables().stream())
          .collect(Collectors.toSet());
    } else if (premise instanceof Unify unify) {
      return same(List.of(unify.left()), List.of(unify.right()), certain);
    } else if (premise instanceof Convert convert) {
      return same(List.of(convert.narrow()), List.of(convert.wide()), certain);
    } else if (premise instanceof Term term) {
      return same(List.of(term.whole()), term.parts(), certain);
    } else if (premise instanceof Cons cons) {
      return same(List.of(cons.whole()), List.of(cons.head(), cons.tail()), certain);
    } else if (premise instanceof In in && isCertain(in.collection(), certain)) {
      return Set.of(in.element());
    } else if (premise instanceof Aggregate aggregate) {
      Set<Variable> inside = within(aggregate.body(), certain);
      Set<Variable> ensured = new HashSet<>(aggregate.groupKeys());
      ensured.retainAll(inside);
      if (inside.contains(aggregate.value())) {
        ensured.add(aggregate.result());
      }
      return ensured;
    }
    return Set.of();
  }

  /** The variables on either side of an equation, if one side is certain. */
  private Set<Variable> same(List<Expr> left, List<Expr> right, Set<Variable> certain) {
    boolean isEither =
        Stream.of(left, right)
            .anyMatch(side -> side.stream().allMatch(value -> isCertain(value, certain)));
    return Stream.concat(left.stream(), right.stream())
        .filter(value -> isEither && value instanceof Variable)
        .map(Variable.class::cast)
        .collect(Collectors.toSet());
  }

  boolean isCertain(Expr value, Set<Variable> certain) {
    if (!types.holds(value.type())) {
      return true;
    } else if (value instanceof Variable variable) {
      return certain.contains(variable);
    }
    return Getter.of(value, containers)
        .map(getter -> isKnownObject(getter.target(), certain))
        .orElseGet(
            () ->
                !Getter.isJava(value, containers)
                    && value.operands().stream().allMatch(operand -> isCertain(operand, certain)));
  }

  /** Whether a value is null or an object that the engine has read. */
  boolean isKnownObject(Expr value, Set<Variable> certain) {
    return types.of(value.type()).equals(ObjectModel.REF) && isCertain(value, certain);
  }
}
