package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a part of a rule whose variables nobody needs a predicate of its own, so that its matches
 * do not multiply those of the rest.
 *
 * <pre>
 * Q(x, y) :- A(x, y), B(x, _), C(z)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Q(x, y) :- A(x, y), SomeB(x), Some()        SomeB(x) :- B(x, _)        Some() :- C(z)
 * </pre>
 */
final class Projections {
  private final MutableProgram mutable;
  private final List<Rule> rules = new ArrayList<>();

  /** By an atom with its variables numbered, the predicate that projects it. */
  private final Map<Atom, Predicate> shared = new HashMap<>();

  private Projections(MutableProgram mutable) {
    this.mutable = mutable;
  }

  static void apply(MutableProgram mutable) {
    Projections pass = new Projections(mutable);
    for (Rule rule : mutable.rules) {
      pass.rules.add(
          mutable.bags.contains(rule.head().predicate())
              ? rule
              : pass.filters(pass.detachedParts(rule)));
    }
    mutable.rules = pass.rules;
  }

  private Rule detachedParts(Rule rule) {
    List<List<Premise>> parts = Premises.parts(rule.premises(), Set.of());
    List<Premise> premises = rule.premises();
    for (List<Premise> part : parts.size() > 1 ? parts : List.<List<Premise>>of()) {
      if (part.stream()
              .anyMatch(premise -> premise instanceof Atom && !premise.variables().isEmpty())
          && Collections.disjoint(Premise.variablesOf(part), rule.head().variables())
          && part.stream().noneMatch(Premises::mayFail)) {
        Atom some =
            mutable.auxiliaryOf(
                rule.source().name() + "Some", rule.head().predicate().onDemand(), List.of());
        rules.add(filters(new Rule(some, part, rule.source())));
        premises = Premises.joined(List.of(some), Premises.without(premises, part));
      }
    }
    return new Rule(rule.head(), premises, rule.source());
  }

  /** Projects the atoms that only filter the matches of another, and may do so many times over. */
  private Rule filters(Rule rule) {
    if (rule.head().predicate().onDemand()) {
      return rule;
    }
    Map<Variable, Integer> uses =
        Premises.uses(Premises.joined(rule.premises(), List.of(rule.head())));
    List<Premise> premises = new ArrayList<>(rule.premises());
    for (int i = 0; i < premises.size(); i++) {
      if (premises.get(i) instanceof Atom atom
          && !atom.predicate().onDemand()
          && !mutable.keys.containsKey(atom.predicate())) {
        Set<Variable> needed =
            atom.variables().stream()
                .filter(variable -> uses.getOrDefault(variable, 0) > 1)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!needed.containsAll(atom.variables())
            && !Premises.isUnique(atom, needed)
            && hasHost(Premises.without(premises, List.of(atom)), needed)) {
          premises.set(i, projected(atom, List.copyOf(needed), rule.source()));
        }
      }
    }
    return new Rule(rule.head(), premises, rule.source());
  }

  /** Whether an atom has all these variables, and may match several times with the same values. */
  private static boolean hasHost(List<Premise> others, Set<Variable> needed) {
    return others.stream()
        .anyMatch(
            other ->
                other instanceof Atom host
                    && host.variables().containsAll(needed)
                    && !needed.containsAll(host.variables())
                    && !Premises.isUnique(host, needed));
  }

  private Atom projected(Atom atom, List<Variable> needed, Source source) {
    Atom shape =
        atom.rename(
            variable -> new Variable(needed.indexOf(variable) + 1, "", variable.type(), false), -1);
    Predicate projection = shared.get(shape);
    if (projection == null) {
      Atom head = mutable.auxiliaryOf("Some" + atom.predicate(), false, needed);
      rules.add(new Rule(head, List.of(atom), source));
      projection = head.predicate();
      shared.put(shape, projection);
    }
    return new Atom(projection, List.copyOf(needed), atom.origin());
  }
}
