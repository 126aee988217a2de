package dev.hornbeam.processor.model;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise.Atom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The patterns of bound arguments under which each on-demand predicate can be proved: those for
 * which every clause binds all its variables, calling other predicates only in such patterns.
 */
public final class Modes {
  /** A predicate with the positions of the arguments that its caller supplies. */
  public record Pattern(Predicate predicate, Set<Integer> bound) {
    /**
     * The pattern in which an atom is called. A best value is never passed in, but tested after.
     */
    public static Pattern of(Atom atom, Set<Variable> bound) {
      return of(
          atom.predicate(),
          IntStream.range(0, atom.arguments().size())
              .filter(i -> bound.containsAll(atom.arguments().get(i).variables())));
    }

    /** The pattern that supplies these positions, apart from that of a best value. */
    public static Pattern of(Predicate predicate, IntStream positions) {
      return new Pattern(
          predicate,
          positions
              .filter(i -> i != predicate.best())
              .boxed()
              .collect(Collectors.toCollection(TreeSet::new)));
    }

    /** The arguments of an atom that an answer has: those not given, with a best value last. */
    public List<Expr> answered(Atom atom) {
      return IntStream.range(0, atom.arguments().size())
          .filter(column -> !bound.contains(column))
          .boxed()
          .sorted(Comparator.comparing(column -> column == predicate.best()))
          .map(atom.arguments()::get)
          .toList();
    }

    /** The variables of a clause's conclusion that the caller binds. */
    public Set<Variable> given(Rule rule) {
      Set<Variable> given = new LinkedHashSet<>();
      bound.forEach(i -> given.addAll(rule.head().arguments().get(i).variables()));
      return given;
    }

    @Override
    public String toString() {
      return IntStream.range(0, predicate.columns().size())
          .mapToObj(i -> bound.contains(i) ? "b" : "f")
          .collect(Collectors.joining("", predicate + "_", ""));
    }
  }

  private final Map<Predicate, List<Rule>> clauses = new HashMap<>();
  private final Map<Pattern, Boolean> verdicts = new HashMap<>();
  private final Map<Pattern, Set<Pattern>> callers = new HashMap<>();

  public Modes(List<Rule> rules) {
    rules.forEach(
        rule -> clauses.computeIfAbsent(rule.head().predicate(), p -> new ArrayList<>()).add(rule));
  }

  public List<Rule> clausesOf(Predicate predicate) {
    return clauses.getOrDefault(predicate, List.of());
  }

  /** Whether an atom can run with these variables bound. */
  public boolean isCallable(Atom atom, Set<Variable> bound) {
    return !atom.predicate().onDemand() || isCallable(Pattern.of(atom, bound));
  }

  /** Assumes that each pattern works until one of its clauses is seen not to. */
  public boolean isCallable(Pattern goal) {
    Deque<Pattern> work = new ArrayDeque<>();
    assume(goal, work);
    while (!work.isEmpty()) {
      Pattern pattern = work.pop();
      if (assume(pattern, work)
          && !clausesOf(pattern.predicate()).stream()
              .allMatch(rule -> works(rule, pattern, work))) {
        verdicts.put(pattern, false);
        work.addAll(callers.getOrDefault(pattern, Set.of()));
      }
    }
    return assume(goal, work);
  }

  private boolean assume(Pattern pattern, Deque<Pattern> work) {
    Boolean verdict = verdicts.putIfAbsent(pattern, true);
    if (verdict == null) {
      work.push(pattern);
    }
    return verdict == null || verdict;
  }

  private boolean works(Rule rule, Pattern pattern, Deque<Pattern> work) {
    BiPredicate<Atom, Set<Variable>> callable =
        (atom, bound) -> {
          if (!atom.predicate().onDemand()) {
            return true;
          }
          Pattern callee = Pattern.of(atom, bound);
          callers.computeIfAbsent(callee, p -> new LinkedHashSet<>()).add(pattern);
          return assume(callee, work);
        };
    Set<Variable> bound = Bindings.closure(rule.premises(), pattern.given(rule), callable);
    return bound.containsAll(rule.head().variables())
        && rule.premises().stream().allMatch(premise -> Bindings.isReady(premise, bound, callable));
  }
}
