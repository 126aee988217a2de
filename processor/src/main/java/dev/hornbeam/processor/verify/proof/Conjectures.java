package dev.hornbeam.processor.verify.proof;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.verify.values.Dependencies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Guesses the lemmas about recursive predicates that a claim about their readers needs. A guess is
 * used only once it is proved, so a wrong one costs nothing but steps.
 *
 * <pre>
 * CanRead(u, d), !Member(u, _)                   the breach
 * InGroup(u, g), Grant(g, d), !Member(u, _)      with CanRead unfolded
 * InGroup(u, g), !Member(u, _)                   with only what speaks of the recursive fact
 * </pre>
 */
final class Conjectures {
  private static final int MOST_UNFOLDINGS = 12;
  private static final int MOST_GUESSES = 9;

  private final Dependencies dependencies;
  private int nextId;

  private Conjectures(Dependencies dependencies, Constraint breach) {
    this.dependencies = dependencies;
    nextId =
        1 + Premise.variablesOf(breach.premises()).stream().mapToInt(Variable::id).max().orElse(0);
  }

  static List<Constraint> of(Constraint breach, Dependencies dependencies) {
    Conjectures conjectures = new Conjectures(dependencies, breach);
    Set<List<Premise>> guesses = new LinkedHashSet<>();
    List<List<Premise>> bodies = new ArrayList<>(List.of(breach.premises()));
    for (int next = 0; next < Math.min(bodies.size(), MOST_UNFOLDINGS); next++) {
      List<Premise> body = bodies.get(next);
      for (Premise.Atom atom : recursiveAtoms(body, dependencies)) {
        List<Premise> local =
            body.stream().filter(p -> atom.variables().containsAll(Bindings.visible(p))).toList();
        guesses.add(
            local.stream().filter(p -> p.equals(atom) || !(p instanceof Premise.Atom)).toList());
        guesses.add(local);
        guesses.add(body);
      }
      bodies.addAll(conjectures.unfold(body));
    }
    guesses.remove(breach.premises());
    return guesses.stream()
        .limit(MOST_GUESSES)
        .map(g -> new Constraint(g, breach.source()))
        .toList();
  }

  /** The atoms that an induction can be on. A fact that may be stated has no smaller case. */
  static List<Premise.Atom> recursiveAtoms(List<Premise> premises, Dependencies dependencies) {
    return derivedAtoms(premises)
        .filter(atom -> dependencies.isRecursive(atom.predicate()))
        .toList();
  }

  private static Stream<Premise.Atom> derivedAtoms(List<Premise> premises) {
    return premises.stream()
        .filter(Premise.Atom.class::isInstance)
        .map(Premise.Atom.class::cast)
        .filter(atom -> !atom.predicate().isStated());
  }

  /** The premises with their first derived atom that is not recursive replaced by each rule. */
  private List<List<Premise>> unfold(List<Premise> premises) {
    return derivedAtoms(premises)
        .filter(atom -> !dependencies.isRecursive(atom.predicate()))
        .limit(1)
        .flatMap(
            atom ->
                dependencies.rulesOf(atom.predicate()).stream()
                    .map(rule -> replace(premises, atom, rule)))
        .toList();
  }

  private List<Premise> replace(List<Premise> premises, Premise.Atom atom, Rule rule) {
    List<Premise> result = new ArrayList<>(premises);
    result.remove(atom);
    Map<Variable, Variable> renaming = new HashMap<>();
    UnaryOperator<Variable> rename =
        old ->
            renaming.computeIfAbsent(old, v -> new Variable(nextId++, v.name(), v.type(), false));
    for (int i = 0; i < atom.arguments().size(); i++) {
      Expr written = rule.head().arguments().get(i);
      Expr passed = atom.arguments().get(i);
      if (written instanceof Variable parameter
          && passed instanceof Variable argument
          && !renaming.containsKey(parameter)) {
        renaming.put(parameter, argument);
      } else {
        result.add(new Premise.Unify(written.substitute(rename), passed, -1));
      }
    }
    rule.premises().forEach(premise -> result.add(premise.rename(rename, -1)));
    return result;
  }
}
