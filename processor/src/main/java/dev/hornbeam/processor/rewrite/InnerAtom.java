package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Stability;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A block's premises as one atom and the tests of its rows, which is what a {@link Correlation}
 * needs. Several atoms give way to a relation of their matches.
 *
 * <pre>
 * sum(v) { Order(o, u), Line(o, v), u &lt;= t }    becomes    sum(v) { Rows(o, u, v), u &lt;= t }
 * </pre>
 *
 * @param joined the premises that the new relation stands for, if one is needed
 * @param columns that relation's variables
 * @param rest the other premises
 */
record InnerAtom(Premise block, List<Premise> joined, List<Variable> columns, List<Premise> rest) {
  static Optional<InnerAtom> of(Premise block, Stability stability) {
    List<Premise> body = Correlation.bodyOf(block);
    List<Premise> joined =
        Premises.withoutIntervals(
            body.stream().filter(premise -> !Premises.mayFail(premise)).toList());
    Set<Variable> bound = new LinkedHashSet<>();
    joined.forEach(premise -> bound.addAll(Bindings.visible(premise)));
    List<Atom> atoms = Premise.atomsOf(body).toList();
    Set<Variable> key = new HashSet<>(Correlation.outerOf(block));
    key.retainAll(bound);
    if (Premises.callsOnDemand(body) || joined.stream().noneMatch(Atom.class::isInstance)) {
      return Optional.empty();
    } else if (atoms.size() == 1 && atoms.get(0).variables().containsAll(key)) {
      return Optional.of(
          new InnerAtom(
              block,
              List.of(),
              List.of(),
              body.stream().map(premise -> asTest(premise, atoms.get(0), stability)).toList()));
    }
    List<Premise> rest = Premises.without(body, joined);
    // An aggregate counts matches, which any variable may tell apart.
    List<Variable> columns =
        bound.stream()
            .filter(
                variable ->
                    block instanceof Aggregate
                        || key.contains(variable)
                        || Premise.variablesOf(rest).contains(variable))
            .toList();
    return Optional.of(new InnerAtom(block, joined, columns, rest))
        .filter(
            found ->
                Premises.parts(joined, Set.of()).size() == 1
                    && Collections.disjoint(stability.unstable(joined), columns));
  }

  /**
   * An equation between a row's own values would otherwise become a key, and need another index.
   */
  private static Premise asTest(Premise premise, Atom atom, Stability stability) {
    return premise instanceof Unify unify
            && atom.variables().containsAll(unify.variables())
            && !stability.fragileTypes().contains(unify.left().type())
        ? new Test(Operation.test(Operator.EQUAL, unify.left(), unify.right()), unify.origin())
        : premise;
  }

  /** The block as it would be, without making its relation. */
  Premise trial() {
    return block(() -> standIn(columns));
  }

  /** An atom of a relation that has not been made. */
  static Atom standIn(List<Variable> columns) {
    return new Atom(
        new Predicate("", Declared.OBJECT, Predicate.Kind.AUXILIARY, false, List.of()),
        List.copyOf(columns),
        -1);
  }

  /** The block with one atom, given what makes its relation. */
  Premise block(Supplier<Atom> relation) {
    List<Premise> body = joined.isEmpty() ? rest : Premises.joined(List.of(relation.get()), rest);
    return Correlation.bodyOf(block).equals(block.body())
        ? block.withBody(body)
        : block.withBody(List.of(block.body().get(0).withBody(body)));
  }
}
