package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.plan.Candidates.Candidate;
import dev.hornbeam.processor.plan.Candidates.Rank;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Second thoughts about the atom with which a query or an on-demand clause goes on. In
 *
 * <pre>In(user, g), Grant(g, 'read', doc)</pre>
 *
 * with {@code user} given, the constant may select one row or most of them, and so may the user. So
 * the plan gets both orders, and a {@link Step.Hedge} picks one by the sizes that it finds. A goal
 * of the clause's own recursion has no size yet. There, the caller's value counts for more than a
 * constant.
 *
 * @param remaining the premises that have yet to run
 */
record Rivals(Callees callees, Setting setting, List<Premise> remaining, Set<Variable> bound) {
  /** Two atoms to go on with, of which the second is taken only if it proves to be smaller. */
  record Pair(Atom usual, Atom other) {}

  /** The premises that can run, with another first if that is evidently the better start. */
  List<Candidate> reordered(List<Candidate> ready) {
    if (!isOpen(ready) || ready.get(0).rank() == Rank.SCAN) {
      return ready;
    }
    Candidate best = betterGoal(ready).or(() -> conditionOfRecursion(ready)).orElse(ready.get(0));
    return Stream.concat(
            Stream.of(best),
            ready.stream().filter(other -> !other.premise().equals(best.premise())))
        .toList();
  }

  private Optional<Candidate> betterGoal(List<Candidate> ready) {
    Rank rank = ready.get(0).rank();
    Atom usual = (Atom) ready.get(0).premise();
    List<Atom> goals = atoms(ready, Rank.GOAL).filter(goal -> canPrecede(goal, usual)).toList();
    Optional<Atom> own = goals.stream().filter(this::readsOwnAnswers).findFirst();
    if (own.isPresent() || hasVariable(usual) || rank == Rank.RANGE) {
      return own.map(goal -> new Candidate(goal, Rank.FILTER, 0));
    }
    return goals.stream()
        .filter(goal -> hasVariable(goal) && callees.isHarmless(goal.predicate()))
        .filter(goal -> rank == Rank.GOAL || isRecursive(goal))
        .findFirst()
        .map(goal -> new Candidate(goal, rank, 0));
  }

  /** An atom that only decides whether to recurse goes first, which may leave a tail call. */
  private Optional<Candidate> conditionOfRecursion(List<Candidate> ready) {
    Atom usual = (Atom) ready.get(0).premise();
    if (!isRecursive(usual) || linkedWith(usual).size() > 1 || readsOwnAnswers(usual)) {
      return Optional.empty();
    }
    Set<Variable> needed = new HashSet<>(setting.needed().orElseThrow());
    needed.removeAll(bound);
    return Stream.concat(atoms(ready, Rank.GOAL), atoms(ready, Rank.SCAN))
        .filter(atom -> Collections.disjoint(Premise.variablesOf(linkedWith(atom)), needed))
        .filter(
            atom ->
                Premise.atomsOf(linkedWith(atom))
                    .allMatch(each -> !isRecursive(each) && callees.isHarmless(each.predicate())))
        .findFirst()
        .map(atom -> new Candidate(atom, Rank.FILTER, 0));
  }

  /** The best premise and its rival, if only their sizes can tell which should go first. */
  Optional<Pair> pair(List<Candidate> ready) {
    if (!isOpen(ready)) {
      return Optional.empty();
    }
    Atom usual = (Atom) ready.get(0).premise();
    List<Atom> goals = atoms(ready, Rank.GOAL).filter(this::canBeTried).toList();
    if (!usual.predicate().onDemand()) {
      // Between two stored atoms, a goal is asked once for each row of the one that goes first.
      boolean leadsToGoal =
          Premises.callsOnDemand(linkedWith(usual))
              && Premise.atomsOf(remaining).noneMatch(this::isRecursive);
      return rival(
          usual,
          Stream.of(
                  goals.stream().filter(this::hasVariable),
                  atoms(ready, Rank.SELECTION),
                  goals.stream(),
                  atoms(ready, Rank.SCAN).filter(scan -> leadsToGoal))
              .flatMap(each -> each));
    } else if (!canBeTried(usual)) {
      return Optional.empty();
    }
    // Asking a recursion about each row of a scan may repeat it, however few the rows are.
    boolean yieldsToScan =
        !hasVariable(usual)
            && !callees.recurses(usual.predicate())
            && callees.isHarmless(usual.predicate());
    return rival(usual, goals.stream())
        .or(
            () ->
                rival(usual, atoms(ready, Rank.SCAN).filter(scan -> yieldsToScan))
                    .map(pair -> new Pair(/* usual= */ pair.other(), /* other= */ usual)));
  }

  /** Whether the best premise is an atom that may have any number of matches. */
  private boolean isOpen(List<Candidate> ready) {
    return setting.purpose() == Setting.Purpose.ASK
        && ready.size() > 1
        && ready.get(0).premise() instanceof Atom
        && ready.get(0).rank().compareTo(Rank.JOIN) >= 0
        && ready.get(0).rank().compareTo(Rank.SCAN) <= 0;
  }

  private Optional<Pair> rival(Atom usual, Stream<Atom> others) {
    return others
        .filter(other -> !other.equals(usual) && canPrecede(other, usual))
        .findFirst()
        .map(other -> new Pair(usual, other));
  }

  /** An atom and the premises that free variables link it with. */
  private List<Premise> linkedWith(Atom atom) {
    return Premises.parts(remaining, bound).stream()
        .filter(part -> part.contains(atom))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<Atom> atoms(List<Candidate> ready, Rank rank) {
    return ready.stream()
        .filter(candidate -> candidate.rank() == rank)
        .map(candidate -> (Atom) candidate.premise());
  }

  private boolean hasVariable(Atom atom) {
    return !Collections.disjoint(atom.variables(), bound);
  }

  private boolean isRecursive(Atom goal) {
    return setting
        .demand()
        .filter(demand -> demand.recursion().contains(goal.predicate()))
        .isPresent();
  }

  /** A Java body is run once per query, and so never on trial. */
  private boolean canBeTried(Atom goal) {
    return !isRecursive(goal) && !callees.runsJavaBody(goal.predicate());
  }

  /**
   * Whether a goal has the answers that are being collected anyway, as in a left recursion, or
   * those of a mutual recursion for the same arguments.
   */
  private boolean readsOwnAnswers(Atom goal) {
    Demand demand = setting.demand().orElse(null);
    if (demand == null || !isRecursive(goal) || demand.given().isEmpty()) {
      return false;
    }
    Atom head = demand.clause().head();
    List<Integer> given = AccessPaths.boundColumns(head, demand.given());
    if (given.size() == head.arguments().size()) {
      return false;
    }
    return goal.predicate().equals(head.predicate())
        ? given.stream().allMatch(i -> goal.arguments().get(i).equals(head.arguments().get(i)))
        : callees.isHarmless(goal.predicate())
            && goal.variables().containsAll(demand.given())
            && goal.arguments().size() <= head.arguments().size();
  }

  /**
   * Whether an atom narrows the usual one, and can go before it without a third, which may throw or
   * be endless, being asked about values that the usual one would have kept from it.
   */
  private boolean canPrecede(Atom other, Atom usual) {
    if (!linkedWith(usual).contains(other)) {
      return false;
    }
    boolean becomesLookUp =
        !usual.predicate().onDemand()
            && usual.variables().stream()
                .allMatch(
                    variable -> bound.contains(variable) || other.variables().contains(variable));
    return becomesLookUp
        || Premise.atomsOf(Premises.without(remaining, List.of(usual, other)))
            .allMatch(atom -> callees.isHarmless(atom.predicate()));
  }
}
