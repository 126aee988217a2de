package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Rule;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an atom whose rows are only compared into the question whether there is one, so that a
 * conclusion has one derivation and not one for each such row.
 *
 * <pre>
 * Old(x) :- Reading(x, t), Reading(_, u), u &gt; t
 * </pre>
 *
 * becomes {@code Reading(x, t), !(!(Reading(_, u), u > t))}, which is a {@link Correlation}.
 *
 * @param isRecursive whether a predicate is in the rule's own recursion
 * @param mayStay whether the rule may search a block where it stands
 */
record SemiJoins(
    Rule rule,
    MutableProgram mutable,
    java.util.function.Predicate<Predicate> isRecursive,
    boolean mayStay) {
  /** The rule's premises, with one such atom turned if there is any. */
  List<Premise> apply() {
    Predicate head = rule.head().predicate();
    List<Premise> premises = rule.premises();
    if (mutable.bags.contains(head)
        || mutable.contexts.contains(head)
        || Premises.callsOnDemand(premises)
        || premises.stream().noneMatch(Test.class::isInstance)) {
      return premises;
    }
    return IntStream.range(0, premises.size())
        .mapToObj(i -> premises.get(premises.size() - 1 - i))
        .flatMap(premise -> isLower(premise) ? turned((Atom) premise).stream() : Stream.empty())
        .findFirst()
        .orElse(premises);
  }

  private boolean isLower(Premise premise) {
    return premise instanceof Atom atom
        && !isRecursive.test(atom.predicate())
        && !mutable.defaulted.contains(atom.predicate());
  }

  private Optional<List<Premise>> turned(Atom atom) {
    Set<Variable> outside = rule.head().variables();
    Premises.without(rule.premises(), List.of(atom)).stream()
        .filter(other -> other instanceof Invoke || readsPredicate(other))
        .forEach(other -> outside.addAll(Bindings.visible(other)));
    List<Premise> part =
        Premises.parts(rule.premises(), outside).stream()
            .filter(each -> each.contains(atom))
            .findFirst()
            .orElseThrow();
    List<Premise> rest = Premises.without(rule.premises(), part);
    List<Variable> outer = Premise.variablesOf(part).stream().filter(outside::contains).toList();
    Atom host =
        (Atom)
            rest.stream()
                .filter(other -> isLower(other) && other.variables().containsAll(outer))
                .findFirst()
                .orElse(null);
    if (host == null
        || part.size() == 1
        || mutable.keys.containsKey(atom.predicate())
        || !Collections.disjoint(mutable.stability.unstable(rest), outer)) {
      return Optional.empty();
    }
    Premise block = new Not(List.of(new Not(part, outer, atom.origin())), outer, atom.origin());
    boolean stays = mayStay && rest.stream().filter(SemiJoins::readsPredicate).count() == 1;
    return InnerAtom.of(block, mutable.stability)
        .flatMap(
            inner ->
                Correlation.of(
                    new Rule(rule.head(), List.of(host, inner.trial()), rule.source()),
                    mutable.traits))
        .filter(
            found ->
                stays
                    ? mayBeMany(atom, host, found.outerAxes().size() > 1)
                        || (atom.predicate().key().isEmpty() && found.outerAxes().size() == 1)
                    : (mayBeMany(atom, host, found.outerAxes().size() > 1)
                            || rest.stream()
                                .anyMatch(
                                    other ->
                                        other instanceof Atom own
                                            && isRecursive.test(own.predicate())))
                        && keepsGuards(block, rest))
        .map(found -> Premises.joined(rest, List.of(block)));
  }

  /**
   * One that has no other columns is more likely a threshold. Outside a recursion, that has plans
   * of its own for when it moves, and is worth no helper relation.
   */
  private boolean mayBeMany(Atom atom, Atom host, boolean isInterval) {
    if (Premises.isUnique(atom, host.variables())) {
      return false;
    }
    Map<Variable, Integer> uses =
        Premises.uses(Premises.joined(rule.premises(), List.of(rule.head())));
    // A row that is linked to nothing may have a key just so that it can be replaced.
    boolean ignoresKey = isInterval && Collections.disjoint(atom.variables(), host.variables());
    return atom.predicate().equals(host.predicate())
        || IntStream.range(0, atom.arguments().size())
            .filter(column -> !(ignoresKey && atom.predicate().key().contains(column)))
            .anyMatch(
                column ->
                    atom.arguments().get(column) instanceof Variable variable
                        && uses.getOrDefault(variable, 0) == 1);
  }

  /** Whether whatever may fail is still guarded once the block has a relation of its own. */
  private boolean keepsGuards(Premise block, List<Premise> rest) {
    return rest.stream().noneMatch(other -> Premises.mayFail(other) && !(other instanceof Invoke))
        && (!Premises.mayFail(block)
            || rest.stream()
                .noneMatch(
                    other ->
                        Premises.isBlock(other) || (other instanceof Atom && !isLower(other))));
  }

  static boolean readsPredicate(Premise premise) {
    return Premise.atomsOf(List.of(premise)).findAny().isPresent();
  }
}
