package dev.hornbeam.processor.verify.values;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which predicates of a program depend on which. */
public final class Dependencies {
  /**
   * The part of a program that bears on a claim.
   *
   * @param predicates closed under what their rules read
   * @param bodies the premises of the claim, the constraints and the predicates' rules
   */
  public record Slice(
      Set<Predicate> predicates, List<Constraint> constraints, List<List<Premise>> bodies) {}

  private final Program program;
  private final Components<Predicate> components;
  private final Map<Predicate, List<Rule>> rules = new HashMap<>();

  public Dependencies(Program program) {
    this.program = program;
    this.components = Components.of(program.predicates(), program.rules());
    for (Rule rule : program.rules()) {
      rules.computeIfAbsent(rule.head().predicate(), unused -> new ArrayList<>()).add(rule);
    }
  }

  public Program program() {
    return program;
  }

  public Components<Predicate> components() {
    return components;
  }

  public List<Rule> rulesOf(Predicate predicate) {
    return rules.getOrDefault(predicate, List.of());
  }

  public boolean isRecursive(Predicate predicate) {
    return reads(predicate).anyMatch(other -> components.together(predicate, other));
  }

  /** Whether its recursion runs through a best value, so that premises may be superseded. */
  public boolean isImproving(Predicate predicate) {
    return isRecursive(predicate)
        && components.inOrder().get(components.indexOf(predicate)).stream()
            .anyMatch(member -> member.best() >= 0);
  }

  private Stream<Predicate> reads(Predicate predicate) {
    return rulesOf(predicate).stream().flatMap(rule -> predicatesOf(rule.premises()));
  }

  private static Stream<Predicate> predicatesOf(List<Premise> premises) {
    return Premise.atomsOf(premises).map(Premise.Atom::predicate);
  }

  /** The predicates and all that they depend on. */
  private Set<Predicate> cone(Stream<Predicate> roots) {
    Set<Predicate> found = new LinkedHashSet<>(roots.toList());
    Deque<Predicate> work = new ArrayDeque<>(found);
    while (!work.isEmpty()) {
      reads(work.remove()).filter(found::add).forEach(work::add);
    }
    return found;
  }

  /** What some breaches read, with the constraints, lemmas and keys that restrict any of it. */
  public Slice around(List<Constraint> breaches, List<Constraint> lemmas) {
    return slice(breaches, lemmas, false);
  }

  /** What some breaches read, and all that decides whether a transaction is refused. */
  public Slice withAllConstraints(List<Constraint> breaches) {
    return slice(breaches, List.of(), true);
  }

  private Slice slice(List<Constraint> breaches, List<Constraint> lemmas, boolean all) {
    Set<Predicate> predicates = cone(breaches.stream().flatMap(b -> predicatesOf(b.premises())));
    List<Constraint> candidates = new ArrayList<>(program.constraints());
    candidates.addAll(lemmas);
    List<Set<Predicate>> cones = new ArrayList<>();
    candidates.forEach(constraint -> cones.add(cone(predicatesOf(constraint.premises()))));
    program.predicates().stream()
        .filter(predicate -> !predicate.key().isEmpty())
        .forEach(keyed -> cones.add(cone(Stream.of(keyed))));
    BitSet taken = new BitSet();
    for (int before = -1; before < taken.cardinality(); ) {
      before = taken.cardinality();
      for (int i = taken.nextClearBit(0); i < cones.size(); i = taken.nextClearBit(i + 1)) {
        if (all || !Collections.disjoint(predicates, cones.get(i))) {
          taken.set(i);
          predicates.addAll(cones.get(i));
        }
      }
    }
    List<Constraint> constraints =
        taken.get(0, candidates.size()).stream().mapToObj(candidates::get).toList();
    List<List<Premise>> bodies = new ArrayList<>();
    Stream.concat(breaches.stream(), constraints.stream()).forEach(c -> bodies.add(c.premises()));
    predicates.forEach(p -> rulesOf(p).forEach(rule -> bodies.add(rule.premises())));
    return new Slice(predicates, constraints, bodies);
  }

  /** The expressions of a premise, without those in its block. */
  public static List<Expr> expressionsOf(Premise premise) {
    if (premise instanceof Premise.Atom atom) {
      return atom.arguments();
    } else if (premise instanceof Premise.Test test) {
      return List.of(test.condition());
    } else if (premise instanceof Premise.Unify unify) {
      return List.of(unify.left(), unify.right());
    } else if (premise instanceof Premise.Term term) {
      return Stream.concat(Stream.of(term.whole()), term.parts().stream()).toList();
    } else if (premise instanceof Premise.In in) {
      return List.of(in.element(), in.collection());
    } else if (premise instanceof Premise.Invoke invoke) {
      return List.of(invoke.result(), invoke.call());
    }
    return List.copyOf(Bindings.visible(premise));
  }
}
