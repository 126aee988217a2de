package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Turns premises into steps, one best next premise at a time. */
final class Ordering {
  /** Each choice between two orders doubles the rest of the plan. */
  private static final int MOST_CHOICES = 2;

  private static final int MOST_PREMISES_TO_CHOOSE = 10;

  /** Beyond so many premises times failures, confirming each failure would take too much code. */
  private static final int MOST_CONFIRMATION = 160;

  /** Where two atoms share nothing, the second goes first only if it is so many times smaller. */
  private static final int RELUCTANCE = 4;

  private final AccessPaths paths;
  private final Candidates candidates;
  private final Callees callees;
  private final BiPredicate<Atom, Set<Variable>> callable;
  private final Set<Predicate> defaulted;
  private final Consumer<Pattern> asked;

  /**
   * Creates the planner of one program.
   *
   * @param asked is told of each goal that a plan proves
   */
  Ordering(
      Lowered program, Modes modes, Callees callees, AccessPaths paths, Consumer<Pattern> asked) {
    this.callees = callees;
    this.paths = paths;
    this.defaulted =
        program.aggregations().stream()
            .filter(Lowered.Aggregation::defaulted)
            .map(Lowered.Aggregation::result)
            .collect(Collectors.toSet());
    this.callable =
        (atom, bound) ->
            defaulted.contains(atom.predicate())
                ? Lowered.hasKeyBound(atom, bound)
                : modes.isCallable(atom, bound);
    this.candidates = new Candidates(paths, callable, defaulted, program.source().stability());
    this.asked = asked;
  }

  boolean isDefaulted(Predicate predicate) {
    return defaulted.contains(predicate);
  }

  List<Step> plan(List<Premise> premises, Collection<Variable> given, Setting setting) {
    boolean eager =
        (long) premises.size() * premises.stream().filter(Premises::mayFail).count()
            <= MOST_CONFIRMATION;
    // A negation may be what ends a recursion on computed values, or guards a block that may fail.
    boolean negationsLast =
        setting.purpose() == Setting.Purpose.TRACE
            && !asksForComputedValues(premises, given)
            && premises.stream()
                .flatMap(block -> block.body().stream())
                .noneMatch(Premises::mayFail);
    int choices =
        setting.purpose() == Setting.Purpose.CONFIRM || premises.size() > MOST_PREMISES_TO_CHOOSE
            ? 0
            : MOST_CHOICES;
    return new Path(
            setting,
            eager,
            negationsLast,
            premises,
            given,
            List.of(),
            setting.purpose() == Setting.Purpose.TRACE ? 0 : choices)
        .finish();
  }

  private static boolean asksForComputedValues(List<Premise> premises, Collection<Variable> given) {
    Set<Variable> computed = new HashSet<>();
    for (Premise premise : premises) {
      if (!(premise instanceof Atom || premise instanceof Not || premise instanceof Test)) {
        computed.addAll(Bindings.visible(premise));
      }
    }
    computed.removeAll(given);
    return Premise.atomsOf(premises)
        .anyMatch(
            atom ->
                atom.predicate().onDemand() && !Collections.disjoint(atom.variables(), computed));
  }

  /** A plan under construction. */
  private final class Path {
    private final Setting setting;
    private final boolean eager;
    private final boolean negationsLast;
    private final Set<Variable> bound;
    private final List<Step> steps;
    private final int first;
    private final int choices;
    private List<Premise> remaining;

    /** How many choices and hedges lead here. */
    private int forks;

    Path(
        Setting setting,
        boolean eager,
        boolean negationsLast,
        List<Premise> premises,
        Collection<Variable> given,
        List<Step> earlier,
        int choices) {
      this.setting = setting;
      this.eager = eager;
      this.negationsLast = negationsLast;
      this.remaining = premises;
      this.bound = new HashSet<>(given);
      this.steps = new ArrayList<>(earlier);
      this.first = earlier.size();
      this.choices = choices;
    }

    List<Step> finish() {
      while (!remaining.isEmpty()) {
        Rivals rivals = new Rivals(callees, setting, remaining, bound);
        List<Candidates.Candidate> ready =
            rivals.reordered(
                withoutPrematureGoals(
                    candidates.of(remaining, bound, setting, eager, negationsLast)));
        Candidates.Rank rank = ready.isEmpty() ? Candidates.Rank.BODY : ready.get(0).rank();
        boolean advanced =
            (rank.compareTo(Candidates.Rank.KEY) > 0 && (solve(true, ready) || searchOnce()))
                || (rank.compareTo(Candidates.Rank.INTERVAL) > 0 && solve(false, ready))
                || hedge(rivals, ready)
                || (rank == Candidates.Rank.JOIN && choose(ready));
        if (!advanced) {
          if (ready.isEmpty()) {
            throw new IllegalStateException(
                "no premise of " + remaining + " can run with " + bound);
          }
          run(ready.get(0).premise());
        }
      }
      return List.copyOf(steps.subList(first, steps.size()));
    }

    /** A recursive goal waits for what stops its arguments, while anything else can run. */
    private List<Candidates.Candidate> withoutPrematureGoals(List<Candidates.Candidate> ready) {
      Demand demand = setting.demand().orElse(null);
      if (demand == null) {
        return ready;
      }
      List<Candidates.Candidate> timely =
          ready.stream()
              .filter(
                  candidate ->
                      !(candidate.premise() instanceof Atom atom
                          && demand.isPremature(atom, bound, steps)))
              .toList();
      return timely.isEmpty() || timely.get(0).rank().compareTo(Candidates.Rank.LATE) >= 0
          ? ready
          : timely;
    }

    private boolean solve(boolean exactly, List<Candidates.Candidate> ready) {
      Solving solving = new Solving(remaining, bound, callable);
      Optional<Step.Enumerate> step =
          solving
              .next(exactly)
              .or(() -> !exactly && ready.isEmpty() ? solving.lastResort() : Optional.empty());
      Optional<Premise> guard = step.flatMap(enumerate -> solving.guardOf(enumerate, ready));
      if (guard.isPresent()) {
        run(guard.get());
        return true;
      }
      step.ifPresent(
          enumerate -> {
            steps.add(enumerate);
            bound.add(enumerate.variable());
            remaining = Premises.without(remaining, Solving.settledBy(enumerate, exactly));
          });
      return step.isPresent();
    }

    /** Stops at the first match of a part whose variables nobody needs. */
    private boolean searchOnce() {
      Set<Variable> needed = setting.needed().orElse(null);
      if (needed == null) {
        return false;
      }
      List<List<Premise>> parts = Premises.parts(remaining, bound);
      for (List<Premise> part : parts) {
        Set<Variable> free = Premise.variablesOf(part);
        free.removeAll(bound);
        boolean stopsAnyway = parts.size() == 1 && needed.isEmpty();
        if (!stopsAnyway
            && !free.isEmpty()
            && Collections.disjoint(free, needed)
            && part.stream().anyMatch(Atom.class::isInstance)
            && !Premises.callsOnDemand(part)
            && part.stream().noneMatch(Premises::mayFail)) {
          steps.add(
              new Step.Search(
                  plan(part, bound, setting.inside(Optional.of(Set.of()), setting.surroundings())),
                  Optional.empty()));
          remaining = Premises.without(remaining, part);
          return true;
        }
      }
      return false;
    }

    /** Leaves the order of the two best joins to the sizes of their groups. */
    private boolean choose(List<Candidates.Candidate> ready) {
      if (choices == 0 || ready.size() < 2 || ready.get(1).rank() != Candidates.Rank.JOIN) {
        return false;
      }
      Atom best = (Atom) ready.get(0).premise();
      Atom second = (Atom) ready.get(1).premise();

      boolean cyclic =
          best.variables().stream()
              .anyMatch(
                  variable -> !bound.contains(variable) && second.variables().contains(variable));
      steps.add(new Step.Choose(branch(best), branch(second), cyclic ? 1 : RELUCTANCE));
      remaining = List.of();
      return true;
    }

    /** Adds a second order, for when the best premise turns out to be large. */
    private boolean hedge(Rivals rivals, List<Candidates.Candidate> ready) {
      Rivals.Pair pair =
          choices > 0 && forks < MOST_CHOICES ? rivals.pair(ready).orElse(null) : null;
      if (pair == null) {
        return false;
      }
      Path usual = fork(choices);
      if (ready.get(0).rank() != Candidates.Rank.JOIN || !usual.choose(ready)) {
        usual.run(pair.usual());
      }
      steps.add(new Step.Hedge(usual.finish(), branch(pair.other())));
      remaining = List.of();
      return true;
    }

    private List<Step> branch(Atom atom) {
      Path branch = fork(choices - 1);
      branch.run(atom);
      return branch.finish();
    }

    private Path fork(int choices) {
      Path fork = new Path(setting, eager, negationsLast, remaining, bound, steps, choices);
      fork.forks = forks + 1;
      return fork;
    }

    private void run(Premise premise) {
      remaining = Premises.without(remaining, List.of(premise));
      steps.add(step(premise));
      bound.addAll(Bindings.visible(premise));
    }

    private Step step(Premise premise) {
      if (premise instanceof Atom atom) {
        return atom.predicate().onDemand()
            ? prove(atom)
            : isDefaulted(atom.predicate())
                ? new Step.LookUp(atom, setting.sightOf(atom))
                : new Step.Read(
                    atom, paths.choose(atom, bound, remaining, setting), setting.sightOf(atom));
      } else if (premise instanceof Not not) {
        Optional<Atom> atom =
            setting.purpose() == Setting.Purpose.TRACE
                ? Optional.empty()
                : Premises.simplyNegated(not);
        return atom.isPresent()
            ? new Step.Absent(not, atom.get(), setting.sightOf(not))
            : new Step.Search(planBody(not, Optional.of(Set.of())), Optional.of(not));
      } else if (premise instanceof Aggregate aggregate) {
        return new Step.Reduce(aggregate, planBody(aggregate, Optional.empty()));
      }
      return compute(premise);
    }

    private List<Step> planBody(Premise block, Optional<Set<Variable>> needed) {
      Surroundings surroundings =
          setting.surroundings().enter(block, eager ? remaining : List.of());
      return plan(block.body(), bound, setting.inside(needed, surroundings));
    }

    private Step prove(Atom atom) {
      Demand demand = setting.demand().orElse(null);
      Pattern pattern = Pattern.of(atom, bound);
      Optional<Step.Fallback> fallback = Optional.empty();
      if (demand != null) {
        Demand.Request request = demand.request(atom, bound, steps);
        pattern = request.pattern();
        if (!request.condition().isEmpty()) {
          Setting searching = setting.inside(Optional.of(Set.of()), Surroundings.NONE);
          fallback =
              Optional.of(
                  new Step.Fallback(
                      request.otherwise(),
                      new Step.Search(
                          plan(request.condition(), bound, searching), Optional.empty())));
          asked.accept(request.otherwise());
        }
      }
      asked.accept(pattern);
      // Outside its own recursion, a best value is known only once its goal is complete.
      return new Step.Prove(
          atom,
          pattern,
          demand != null
                  && demand.awaits()
                  && (atom.predicate().best() < 0 || demand.recursion().contains(atom.predicate()))
              ? Step.Call.AWAITED
              : Step.Call.COMPLETED,
          fallback);
    }

    private Step compute(Premise premise) {
      if (premise instanceof Term term
          && !bound.contains(term.whole())
          && remaining.stream()
              .anyMatch(
                  other -> other instanceof Atom && other.variables().contains(term.whole()))) {
        return new Step.Compute(premise, Step.OnFailure.REJECT, List.of());
      } else if (!Premises.mayFail(premise) || premise instanceof Invoke) {
        return new Step.Compute(premise, Step.OnFailure.THROW, List.of());
      }
      Step.OnFailure lenient = setting.surroundings().lenient();
      if (setting.purpose() == Setting.Purpose.CONFIRM) {
        boolean canBeLenient =
            lenient == Step.OnFailure.REJECT || bound.containsAll(premise.variables());
        return new Step.Compute(premise, canBeLenient ? lenient : Step.OnFailure.THROW, List.of());
      } else if (setting.purpose() == Setting.Purpose.CONTEXT
          && lenient != Step.OnFailure.THROW
          && premise instanceof Test test
          && !Premises.callsJava(test.condition())) {
        return new Step.Compute(premise, lenient, List.of());
      }
      List<Premise> later = Premises.joined(remaining, setting.surroundings().guards());
      List<Premise> guards = eager ? new Guards(later, bound, callable).of(premise) : List.of();
      return guards.isEmpty()
          ? new Step.Compute(premise, Step.OnFailure.THROW, List.of())
          : new Step.Compute(
              premise, Step.OnFailure.CONFIRM, plan(guards, bound, setting.confirming()));
    }
  }
}
