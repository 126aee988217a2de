package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One move in a plan. The steps after it run once for each way in which it succeeds. */
public sealed interface Step {
  /** The premises that it and any steps inside it stand for. */
  Stream<Premise> premises();

  /** The steps that it holds. */
  default Stream<Step> inner() {
    return Stream.empty();
  }

  /** The steps at any depth. */
  static Stream<Step> flattened(List<Step> steps) {
    return steps.stream()
        .flatMap(step -> Stream.concat(Stream.of(step), flattened(step.inner().toList())));
  }

  /** A plan on one line. */
  static String describe(List<Step> steps) {
    return steps.stream().map(Step::toString).collect(Collectors.joining("; "));
  }

  /** Matches a stored atom. */
  record Read(Atom atom, Access access, Sight sight) implements Step {
    /** The index that it reads, if any. */
    public Optional<Index> index() {
      return base() instanceof Access.Group group ? group.index() : Optional.empty();
    }

    /** The way to its rows by their key alone. */
    public Access base() {
      return access instanceof Access.Search search ? search.order().base() : access;
    }

    @Override
    public Stream<Premise> premises() {
      return Stream.of(atom);
    }

    @Override
    public String toString() {
      return (access instanceof Access.Probe
              ? "probe "
              : access instanceof Access.Scan
                  ? "scan "
                  : access instanceof Access.Search search
                      ? search.totals() ? "tally " : "search "
                      : "find ")
          + atom;
    }
  }

  /** Goes on with whichever of two plans starts with fewer rows, weighing the second's so much. */
  record Choose(List<Step> first, List<Step> second, int weight) implements Step {
    @Override
    public Stream<Premise> premises() {
      return first.stream().flatMap(Step::premises);
    }

    @Override
    public Stream<Step> inner() {
      return Stream.concat(first.stream(), second.stream());
    }

    @Override
    public String toString() {
      return "the smaller of { " + describe(first) + " } and { " + describe(second) + " }";
    }
  }

  /**
   * Goes on with the usual plan, unless the other is found to start with something much smaller.
   * Either may start with a stored atom or with a goal.
   */
  record Hedge(List<Step> usual, List<Step> other) implements Step {
    @Override
    public Stream<Premise> premises() {
      return usual.stream().flatMap(Step::premises);
    }

    @Override
    public Stream<Step> inner() {
      return Stream.concat(usual.stream(), other.stream());
    }

    @Override
    public String toString() {
      return "{ " + describe(usual) + " } or, if it starts smaller, { " + describe(other) + " }";
    }
  }

  /** Looks up that a stored fact is absent. */
  record Absent(Not negation, Atom atom, Sight sight) implements Step {
    @Override
    public Stream<Premise> premises() {
      return Stream.of(negation);
    }

    @Override
    public String toString() {
      return "probe !" + atom;
    }
  }

  /** Looks up a stored aggregate that has a value for every key. */
  record LookUp(Atom atom, Sight sight) implements Step {
    @Override
    public Stream<Premise> premises() {
      return Stream.of(atom);
    }

    @Override
    public String toString() {
      return "look up " + atom;
    }
  }

  /** What to do when a premise's expression throws. */
  enum OnFailure {
    /** Throw on. */
    THROW,
    /** Throw if the premises that do not depend on it have a match; otherwise they guarded it. */
    CONFIRM,
    /** Go on as if the test had passed: it is only being asked as a guard. */
    PASS,
    /**
     * There is no match: a record that cannot be built is in no fact, and a negated guard that
     * fails guards nothing.
     */
    REJECT
  }

  /**
   * Runs a premise that reads no predicate.
   *
   * @param confirmation for {@link OnFailure#CONFIRM}, the plan of those premises
   */
  record Compute(Premise premise, OnFailure onFailure, List<Step> confirmation) implements Step {
    @Override
    public Stream<Premise> premises() {
      return Stream.of(premise);
    }

    @Override
    public String toString() {
      return premise.toString();
    }
  }

  /**
   * Gives a variable each value within its bounds.
   *
   * @param sources the premises that the bounds come from
   */
  record Enumerate(Variable variable, List<Linear> bounds, List<Premise> sources) implements Step {
    @Override
    public Stream<Premise> premises() {
      return sources.stream();
    }

    @Override
    public String toString() {
      return "solve for " + variable;
    }
  }

  /** Goes on once if a plan has a match or, for the body of a negation, if it has none. */
  record Search(List<Step> body, Optional<Not> negation) implements Step {
    public boolean negated() {
      return negation.isPresent();
    }

    public int origin() {
      return negation.map(Not::origin).orElse(-1);
    }

    @Override
    public Stream<Premise> premises() {
      return body.stream().flatMap(Step::premises);
    }

    @Override
    public Stream<Step> inner() {
      return body.stream();
    }

    @Override
    public String toString() {
      return (negated() ? "none { " : "any { ") + describe(body) + " }";
    }
  }

  /** Computes an aggregate from the matches of a plan. */
  record Reduce(Aggregate aggregate, List<Step> body) implements Step {
    @Override
    public Stream<Premise> premises() {
      return Stream.of(aggregate);
    }

    @Override
    public Stream<Step> inner() {
      return body.stream();
    }

    @Override
    public String toString() {
      return aggregate.result() + " = " + aggregate.function() + " { " + describe(body) + " }";
    }
  }

  /** How a clause gets the answers of a goal. */
  enum Call {
    /** It waits for them all. */
    COMPLETED,
    /** It is resumed with each. */
    AWAITED,
    /** They are its own answers, so the goal may conclude them in its place. */
    TAIL,
    /** It extends the answers of its own goal, and has no other use for that goal's arguments. */
    OWN
  }

  /** Proves an on-demand atom. */
  record Prove(Atom atom, Pattern pattern, Call call, Optional<Fallback> fallback) implements Step {
    @Override
    public Stream<Premise> premises() {
      return Stream.concat(
          Stream.of(atom), fallback.stream().flatMap(other -> other.unless().premises()));
    }

    @Override
    public String toString() {
      return (call == Call.TAIL ? "pass on " : "prove ")
          + atom
          + " as "
          + pattern
          + fallback
              .map(other -> " if " + other.unless() + ", else as " + other.pattern())
              .orElse("");
    }
  }

  /** A pattern with fewer arguments, to ask in unless a search shows that the goals will end. */
  record Fallback(Pattern pattern, Search unless) {}
}
