package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Range;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Stability;
import dev.hornbeam.processor.rewrite.Premises;
import dev.hornbeam.processor.rewrite.Relation;
import dev.hornbeam.processor.rewrite.Slots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Says which premise to run next: filters first, then the narrowest way to bind more. */
final class Candidates {
  /** From the most welcome to the least. */
  enum Rank {
    /** Costs next to nothing, cannot fail, and gives at most one match. */
    FREE,
    /** One look-up. */
    PROBE,
    /** A test that may fail. */
    TEST,
    /** One value that another premise is waiting for. */
    KEY,
    /** An atom with its whole {@code @Key} bound. */
    UNIQUE,
    /** A search that gives at most one match. */
    FILTER,
    ELEMENTS,
    /**
     * A stored atom whose rows are enclosed by tests against variables, and have a bound argument.
     */
    WINDOW,

    /** A stored atom with some argument bound by a variable. */
    JOIN,
    /** Like a {@link #WINDOW}, with no argument bound by a variable. */
    ENCLOSED,

    /** A stored atom with some argument bound by a constant. */
    SELECTION,
    /** A stored atom with nothing bound, whose values bound other atoms. */
    THRESHOLD,

    /** A stored atom that tests bound on one side, or by constants. */
    RANGE,
    INTERVAL,
    /** An on-demand atom with some argument bound. */
    GOAL,
    SCAN,
    OPEN_GOAL,
    /** What may fail or be slow, and nobody is waiting for. */
    LATE,
    /** A rule's body, which must see only full matches. */
    BODY
  }

  /** A premise that can run, with how welcome it is; within a rank, a higher score wins. */
  record Candidate(Premise premise, Rank rank, int score) {}

  private final AccessPaths paths;
  private final BiPredicate<Atom, Set<Variable>> callable;
  private final Set<Predicate> defaulted;
  private final Stability stability;

  Candidates(
      AccessPaths paths,
      BiPredicate<Atom, Set<Variable>> callable,
      Set<Predicate> defaulted,
      Stability stability) {
    this.stability = stability;
    this.paths = paths;
    this.callable = callable;
    this.defaulted = defaulted;
  }

  /**
   * The premises that can run, best first.
   *
   * @param eager whether what may fail is to run as early as it helps
   * @param negationsLast whether to leave negations to the end, where they explain best
   */
  List<Candidate> of(
      List<Premise> remaining,
      Set<Variable> bound,
      Setting setting,
      boolean eager,
      boolean negationsLast) {
    List<Candidate> candidates = new ArrayList<>();
    for (Premise premise : remaining) {
      if (Bindings.isReady(premise, bound, callable)
          && !awaitsBody(premise, remaining, bound)
          && !awaitsCall(premise, remaining, bound)) {
        Rank rank =
            negationsLast && premise instanceof Not && !Premises.readsNoPredicate(premise)
                ? Rank.LATE
                : rank(premise, remaining, bound, eager);
        candidates.add(new Candidate(premise, rank, score(premise, bound, setting)));
        if (rank == Rank.FREE) {
          break;
        }
      }
    }
    candidates.sort(
        Comparator.comparing(Candidate::rank).thenComparing(candidate -> -candidate.score()));
    return candidates;
  }

  /** A conclusion that a body returns is taken apart, never built to be compared with. */
  private static boolean awaitsBody(Premise premise, List<Premise> remaining, Set<Variable> bound) {
    return premise instanceof Term term
        && !bound.contains(term.whole())
        && remaining.stream()
            .anyMatch(
                other -> other instanceof Invoke invoke && invoke.result().equals(term.whole()));
  }

  /**
   * A computed {@code ArrayList} equals the stored list that it is matched with, but that is of
   * another class. So it is computed and compared, where it can be, and never narrowed from there.
   */
  private boolean awaitsCall(Premise premise, List<Premise> remaining, Set<Variable> bound) {
    return premise instanceof Convert convert
        && !bound.contains(convert.narrow())
        && stability.isFragile(convert.narrow())
        && Bindings.closure(Premises.without(remaining, List.of(premise)), bound, callable)
            .contains(convert.narrow())
        && stability.unstable(remaining, bound).contains(convert.narrow());
  }

  private Rank rank(Premise premise, List<Premise> remaining, Set<Variable> bound, boolean eager) {
    if (premise instanceof Atom atom) {
      return rank(atom, remaining, bound);
    } else if (premise instanceof Invoke) {
      return Rank.BODY;
    } else if (Premises.simplyNegated(premise).isPresent()) {
      return Rank.PROBE;
    }
    boolean mayFail = Premises.mayFail(premise);
    boolean filters = bound.containsAll(Bindings.visible(premise));
    if (premise instanceof Not
        && Premises.readsNoPredicate(premise)
        && (!mayFail || (eager && !Premises.callsOnDemand(remaining)))) {
      return Rank.TEST;
    } else if (premise instanceof Not || premise instanceof Aggregate) {
      boolean groups =
          premise instanceof Aggregate aggregate && !bound.containsAll(aggregate.groupKeys());
      return groups
          ? Rank.OPEN_GOAL
          : mayFail && (filters || !isAwaitedByAtom(premise, remaining, bound))
              ? Rank.LATE
              : Rank.FILTER;
    } else if (mayFail && !eager && (filters || !isAwaitedByAtom(premise, remaining, bound))) {
      return Rank.LATE;
    } else if (filters) {
      return mayFail ? Rank.TEST : Rank.FREE;
    } else if (premise instanceof In) {
      return Rank.ELEMENTS;
    }
    boolean builds =
        (premise instanceof Term term && !bound.contains(term.whole()))
            || (premise instanceof Cons cons && !bound.contains(cons.whole()));
    return !mayFail && !builds
        ? Rank.FREE
        : isAwaited(premise, remaining, bound) ? Rank.KEY : Rank.LATE;
  }

  private Rank rank(Atom atom, List<Premise> remaining, Set<Variable> bound) {
    int columns = AccessPaths.boundColumns(atom, bound).size();
    if (atom.predicate().onDemand()) {
      return columns == atom.arguments().size()
          ? Rank.FILTER
          : columns > 0 ? Rank.GOAL : Rank.OPEN_GOAL;
    } else if (columns == atom.arguments().size() || defaulted.contains(atom.predicate())) {
      return Rank.PROBE;
    } else if (Premises.isUnique(atom, bound)) {
      return Rank.UNIQUE;
    }
    Optional<Range> range = paths.range(atom, bound, remaining);
    boolean joins =
        atom.variables().stream()
            .anyMatch(variable -> bound.contains(variable) && !Slots.isSlot(variable));
    if (range.filter(Range::narrow).isPresent()) {
      return joins ? Rank.WINDOW : Rank.ENCLOSED;
    } else if (columns > 0) {
      return joins ? Rank.JOIN : Rank.SELECTION;
    }
    return range.isPresent()
        ? Rank.RANGE
        : isThreshold(atom, remaining) ? Rank.THRESHOLD : Rank.SCAN;
  }

  /**
   * Whether an atom has a column or two that only give tests their bounds, and so likely few rows.
   */
  private static boolean isThreshold(Atom atom, List<Premise> remaining) {
    List<Premise> users =
        Premises.without(remaining, List.of(atom)).stream()
            .filter(other -> !Collections.disjoint(other.variables(), atom.variables()))
            .toList();
    return atom.arguments().size() <= 2
        && !Premises.callsOnDemand(remaining)
        && users.stream().noneMatch(Atom.class::isInstance)
        && users.stream()
            .anyMatch(
                user -> user instanceof Test && !atom.variables().containsAll(user.variables()))
        && Premise.variablesOf(users).containsAll(atom.variables());
  }

  private int score(Premise premise, Set<Variable> bound, Setting setting) {
    if (!(premise instanceof Atom atom)) {
      return bound.containsAll(Bindings.visible(premise)) ? 1 : 0;
    }
    int score = 0;
    for (int column : AccessPaths.boundColumns(atom, bound)) {
      score += Relation.hasFewValues(atom.predicate().columns().get(column).type()) ? 4 : 16;
    }
    // A stratum's inputs are mostly smaller than what it derives from them.
    return score
        + (setting.sightOf(atom).isRecursive() ? 0 : 2)
        + (atom.predicate().onDemand() || atom.predicate().kind() == Predicate.Kind.DERIVED
            ? 0
            : 1);
  }

  /** Whether what a premise binds goes, at any remove, into something that can reject a match. */
  private static boolean isAwaited(Premise premise, List<Premise> remaining, Set<Variable> bound) {
    return dependents(premise, remaining, bound)
        .anyMatch(
            other ->
                !(other instanceof Invoke
                    || other instanceof Unify
                    || other instanceof Convert
                    || other instanceof Term
                    || other instanceof Cons));
  }

  private static boolean isAwaitedByAtom(
      Premise premise, List<Premise> remaining, Set<Variable> bound) {
    return dependents(premise, remaining, bound).anyMatch(Atom.class::isInstance);
  }

  private static Stream<Premise> dependents(
      Premise premise, List<Premise> remaining, Set<Variable> bound) {
    List<Premise> beforeBody =
        remaining.stream().filter(other -> !(other instanceof Invoke)).toList();
    return Premises.parts(beforeBody, bound).stream()
        .filter(part -> part.contains(premise))
        .flatMap(List::stream)
        .filter(other -> !other.equals(premise));
  }
}
