package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.domain.Instances;
import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.generator.Step;
import dev.hornbeam.conformance.generator.Step.Block;
import dev.hornbeam.conformance.generator.Step.Write;
import dev.hornbeam.conformance.generator.Tripwire;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Heap;
import dev.hornbeam.conformance.oracle.Holdings;
import dev.hornbeam.conformance.oracle.Model;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Reading;
import dev.hornbeam.conformance.oracle.TooLargeException;
import dev.hornbeam.conformance.oracle.Update;
import dev.hornbeam.conformance.random.Tally.Event;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.ForbiddenStateException;
import dev.hornbeam.runtime.InvalidFactException;
import dev.hornbeam.runtime.KeyViolationException;
import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.LimitExceededException.Limit;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.ViolationException;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes an engine and the oracle through a history, step by step.
 *
 * <p>Some runs take forks, and some let another thread read in the middle of a change. Either makes
 * the engine copy what it would otherwise change in place, so each begins at a random step, and
 * many runs have neither.
 */
final class Run {
  /** No correct engine comes near this limit, but a faulty one fails instead of hanging. */
  private static final EngineOptions PATIENT =
      EngineOptions.defaults().withParallelism(1).withTimeout(Duration.ofSeconds(20));

  private static final int MOST_KEPT = 4;

  /** After so many transactions with no reader, an engine writes in place again. */
  private static final int CALMING_TRANSACTIONS = 256;

  /** What an engine held at some point, and how the application's objects were then. */
  private record Point(Holdings holdings, Heap heap) {}

  /**
   * An engine that the history is not changing, and that must stay as it is.
   *
   * @param audience null until the history has gone on with it
   */
  private record Kept(Engine engine, Point point, Audience audience, boolean isFork) {}

  private final Subject subject;
  private final Program program;
  private final Tuning tuning;
  private final Ledger ledger;
  private final Dice dice;
  private final Tally tally;
  private final boolean limited;
  private final boolean inquisitive;
  private Engine engine;
  private Audience audience;
  private final Instances instances = new Instances(Heap.PLAIN);
  private Holdings holdings = Holdings.NONE;
  private Model state;
  private int depth;
  private boolean sabotaged;
  private final List<Kept> kept = new ArrayList<>();
  private final Onlooker onlooker = new Onlooker();
  private Point committed = now();
  private boolean isFork;
  private boolean forking;
  private boolean watched;
  private int whatIfs;

  /** The violation on its way out of the blocks, already found to be right. */
  private ViolationException refusal;

  Run(Subject subject, Tuning tuning, Ledger ledger, Dice dice, Tally tally) {
    this.tuning = tuning;
    this.subject = new Subject(subject, new Translation(instances, () -> holdings));
    this.program = subject.listing.program();
    this.ledger = ledger;
    this.dice = dice;
    this.tally = tally;
    this.limited = dice.percent(15);
    // Questions build indexes, so some runs leave them to the end.
    this.inquisitive = dice.percent(70);
  }

  /** Throws if the engine and the oracle ever differ. */
  void perform(List<Step> history) {
    try {
      hold(Holdings.NONE);
      attempt(() -> engine = create(options()));
      if (engine == null) {
        return;
      }
      audience = new Audience(subject, engine, dice, tally);
      inspect(false);
      int firstFork = dice.percent(40) ? dice.between(0, history.size()) : history.size();
      int firstLook = dice.percent(50) ? dice.between(0, history.size()) : history.size();
      for (int i = 0; i < history.size(); i++) {
        Step step = history.get(i);
        forking = i >= firstFork;
        watched = i >= firstLook;
        performOutermost(step);
        boolean isLast = i == history.size() - 1;
        if (isLast || !(step instanceof Step.Assign) || !holdings.stated().isEmpty()) {
          inspect(isLast);
        }
        if (forking) {
          branch();
        }
      }
      kept.forEach(each -> inspectKept(each, true));
    } catch (TooLargeException e) {
      tally.abandon();
    } finally {
      Tripwire.disarm();
    }
  }

  private void performOutermost(Step step) {
    if (watched && dice.percent(40)) {
      Tripwire.after(dice.oneOf(0, 0, 1, 2, 5, 12), look(Event.READ_BESIDE_JAVA_CODE));
    }
    attempt(() -> perform(step));
    Tripwire.disarm();
    sabotaged = false;
    if (onlooker.finish() && dice.percent(50)) {
      for (int i = 0; i < CALMING_TRANSACTIONS; i++) {
        engine.transaction(() -> {});
      }
    }
  }

  private Point now() {
    return new Point(holdings, instances.heap());
  }

  /** Between two steps, may take a fork, check or drop a kept engine, and go on with one. */
  private void branch() {
    if (dice.percent(15)) {
      fork(Event.FORK_BETWEEN_STEPS);
    }
    while (kept.size() > MOST_KEPT) {
      inspectKept(kept.remove(dice.between(0, MOST_KEPT)), dice.percent(25));
    }
    if (!kept.isEmpty() && dice.percent(15)) {
      inspectKept(dice.pick(kept), dice.percent(25));
    }
    if (!kept.isEmpty() && dice.percent(12)) {
      goOnWith(dice.between(0, kept.size() - 1));
    }
  }

  private void fork(Event event) {
    kept.add(new Kept(subject.fork(engine), now(), null, true));
    tally.add(event);
    if (isFork) {
      tally.add(Event.FORK_OF_FORK);
    }
  }

  /** Changes places with a kept engine, unless that has a state which no commit would allow. */
  private void goOnWith(int position) {
    Kept next = kept.get(position);
    if (ledger.model(next.point().holdings()).isAllowed(program)) {
      kept.set(position, new Kept(engine, now(), audience, isFork));
      engine = next.engine();
      isFork = next.isFork();
      restore(next.point().holdings(), next.point().heap());
      committed = now();
      audience =
          next.audience() != null ? next.audience() : new Audience(subject, engine, dice, tally);
      if (isFork) {
        tally.add(Event.WENT_ON_WITH_FORK);
      }
    }
  }

  private void inspectKept(Kept other, boolean thoroughly) {
    Holdings held = other.point().holdings();
    Heap heap = instances.heap();
    Inspection inspection = inspection(other.engine(), held, dice);
    inspection.listings("a kept engine's facts of", false);
    if (thoroughly) {
      if (ledger.mentions.readsLiveObjects()) {
        instances.become(other.point().heap());
      }
      attempt(() -> read(inspection, dice.percent(25)));
      instances.become(heap);
    }
    if (other.audience() != null) {
      other.audience().expect(state, state);
    }
    if (!held.equals(holdings)) {
      tally.add(Event.KEPT_ENGINE_DIFFERED);
    }
    if (!held.readings().equals(holdings.readings())) {
      tally.add(Event.KEPT_READINGS_DIFFERED);
    }
  }

  /** In an open transaction or {@code whatIf}, may take a fork and let another thread read. */
  private void interlude() {
    if (watched && dice.percent(20)) {
      look(whatIfs > 0 ? Event.READ_BESIDE_WHAT_IF : Event.READ_BESIDE_TRANSACTION).run();
    }
    if (forking && dice.percent(10)) {
      attempt(() -> fork(whatIfs > 0 ? Event.FORK_IN_WHAT_IF : Event.FORK_IN_TRANSACTION));
    }
  }

  /** Makes an action in which another thread must find the last commit, or fork it. */
  private Runnable look(Event event) {
    Dice own = dice.reseeded(dice.seed());
    return () -> onlooker.look(() -> readCommitted(event, own));
  }

  private void readCommitted(Event event, Dice own) {
    if (forking && own.percent(15)) {
      kept.add(new Kept(subject.fork(engine), committed, null, true));
      tally.add(Event.FORK_BY_OTHER_THREAD);
      return;
    }
    Inspection inspection = inspection(engine, committed.holdings(), own);
    boolean objectsMoved =
        ledger.mentions.readsLiveObjects() && !committed.heap().equals(instances.heap());
    if (!objectsMoved && own.percent(35)) {
      attempt(() -> read(inspection, own.percent(25)));
    }
    inspection.listings("for another thread, facts of", false);
    if (!committed.holdings().equals(holdings)) {
      tally.add(event);
    }
    if (!committed.holdings().readings().equals(holdings.readings())) {
      tally.add(Event.READ_BESIDE_NEW_READINGS);
    }
  }

  private Engine create(EngineOptions options) {
    Engine created = subject.create(options);
    CoreRequest.of(created).tune(tuning);
    return created;
  }

  private EngineOptions options() {
    EngineOptions options =
        PATIENT.withParallelism(dice.oneOf(1, 2, 2, 3)).withProfiling(dice.percent(15));
    return limited ? options.withMaxFacts(dice.between(8, 50)) : options;
  }

  private void inspect(boolean last) {
    attempt(new LawChecker(subject, engine, tally)::check);
    inspection(engine).listings("facts of", false);
    if (last || inquisitive) {
      attempt(() -> read(last));
    }
    audience.expect(state, state);
    if (last || !ledger.mentions.hasObjects() || dice.percent(15)) {
      inspectFresh();
    }
  }

  private void inspectFresh() {
    Engine fresh = create(PATIENT);
    Subject asRead =
        ledger.mentions.hasObjects() ? new Subject(subject, Translation.asRead(holdings)) : subject;
    List<Fact> stated = holdings.stated().stream().map(asRead.translation::resolve).toList();
    asRead.write(fresh, Step.Verb.INSERT_ALL, dice.shuffled(stated));
    new Inspection(asRead, fresh, state, dice, tally).listings("a fresh engine's facts of", false);
  }

  private void hold(Holdings next) {
    state = ledger.model(next);
    holdings = next;
  }

  /** Goes back with the engine. If Java code reads the objects, their changes are undone too. */
  private void restore(Holdings before, Heap heap) {
    hold(before);
    if (ledger.mentions.readsLiveObjects()) {
      instances.become(heap);
    }
  }

  /** What Java code makes of an object that was changed and not read again is not specified. */
  private void assign(Step.Assign assign) {
    Heap before = instances.heap();
    Heap after = before.with(assign.slot(), assign.property(), assign.value());
    Write refresh = new Write(Step.Verb.REFRESH, List.of(Fact.ofObject(assign.slot())));
    if (!ledger.mentions.readsLiveObjects()) {
      instances.become(after);
      if (holdings.readings().containsValue(before.read(assign.slot()))) {
        tally.add(Event.READING_BEHIND_OBJECT);
      }
    } else if (!ledger.after(holdings, after, refresh).isAmbiguous()) {
      tally.add(Event.JAVA_READ_LIVE_OBJECTS);
      // A transaction derives when it is read, and must do so before the object changes.
      engine.count(subject.type(program.predicates().get(0)));
      instances.become(after);
      try {
        write(refresh);
      } catch (RuntimeException e) {
        instances.become(before);
        throw e;
      }
    }
  }

  private void read(boolean thoroughly) {
    read(inspection(engine), thoroughly || dice.percent(25));
  }

  private static void read(Inspection inspection, boolean explains) {
    inspection.answers();
    inspection.listings("facts on demand of", true);
    if (explains) {
      inspection.explanations();
    }
  }

  private Inspection inspection(Engine inspected) {
    return new Inspection(subject, inspected, state, dice, tally);
  }

  private Inspection inspection(Engine inspected, Holdings held, Dice own) {
    Subject asHeld = new Subject(subject, new Translation(instances, () -> held));
    return new Inspection(asHeld, inspected, ledger.model(held), own, tally);
  }

  private void perform(Step step) {
    if (step instanceof Write write) {
      write(write);
    } else if (step instanceof Step.Assign assign) {
      assign(assign);
    } else if (step instanceof Block block) {
      Runnable steps = () -> block.steps().forEach(this::perform);
      switch (block.kind()) {
        case TRY -> attempt(steps);
        case TRANSACTION -> atomically(() -> transaction(() -> inside(steps)));
        case WHAT_IF -> whatIf(steps);
      }
    } else if (step instanceof Step.Sabotage sabotage) {
      sabotaged = true;
      Tripwire.arm(sabotage);
    } else if (step instanceof Step.Read) {
      tally.add(Event.READ_IN_TRANSACTION);
      // Either kind of read may be the first to need the consequences of the writes so far.
      if (dice.percent(50)) {
        read(false);
      }
      inspection(engine).listings("inside a transaction, facts of", false);
    } else {
      throw new Tripwire.Injected();
    }
    if (depth > 0) {
      interlude();
    }
  }

  /**
   * Runs a transaction in any of its forms. A nested one is not prepared, which would check
   * constraints early.
   */
  private void transaction(Runnable steps) {
    if (dice.percent(50)) {
      engine.transaction(steps);
      return;
    }
    try (EngineTransaction open = EngineTransaction.begin(engine)) {
      steps.run();
      if (depth == 0 && dice.percent(50)) {
        open.prepare();
        interlude();
      }
      open.commit();
    }
  }

  private void inside(Runnable steps) {
    depth++;
    try {
      steps.run();
    } finally {
      depth--;
    }
  }

  private void whatIf(Runnable steps) {
    Holdings before = holdings;
    Heap heap = instances.heap();
    whatIfs++;
    try {
      Model result =
          engine.whatIf(
              () -> {
                inside(steps);
                return state;
              });
      Expect.that(result.equals(state), "whatIf returned %s", result);
    } finally {
      whatIfs--;
      restore(before, heap);
    }
  }

  private void write(Write write) {
    Update update = ledger.after(holdings, instances.heap(), write);
    if (update.isAmbiguous()) {
      return;
    } else if (update.breaksKey()) {
      try {
        subject.write(engine, write);
        throw new AssertionError(write + " states a second fact for a key");
      } catch (KeyViolationException e) {
        Expect.that(
            e.facts().size() == 2 && (ledger.mentions.hasObjects() || shareKey(e)),
            "%s share no key",
            e.facts());
        tally.add(Event.SECOND_FACT_FOR_KEY);
        refusal = e;
        throw e;
      }
    }
    Holdings after = update.result();
    ledger.model(after);
    Holdings before = holdings;
    atomically(
        () -> {
          hold(after);
          boolean changed = subject.write(engine, write);
          // A reading may change where no rule looks, and the engine need not notice that.
          Expect.that(
              changed ? !before.equals(after) : isSame(ledger.model(before), state),
              "%s returned %s",
              write,
              changed);
        });
    countReadings(write, before);
  }

  private boolean isSame(Model one, Model other) {
    return program.predicates().stream()
            .filter(predicate -> !predicate.isClass())
            .allMatch(predicate -> one.facts(predicate).equals(other.facts(predicate)))
        && one.stated().size() == other.stated().size();
  }

  private boolean shareKey(ViolationException violation) {
    List<Fact> facts = subject.facts(violation.facts());
    return facts.size() == 2 && facts.get(0).sharesKeyWith(facts.get(1));
  }

  private void countReadings(Write write, Holdings before) {
    if (write.verb() == Step.Verb.REFRESH && !isSame(ledger.model(before), state)) {
      tally.add(Event.REFRESH_CHANGED_CONCLUSIONS);
    }
    before
        .readings()
        .forEach(
            (id, old) -> {
              Reading reading = holdings.readings().get(id);
              if (reading == null || reading.instance() != old.instance()) {
                tally.add(reading == null ? Event.READING_DROPPED : Event.COPY_READ);
              }
            });
  }

  /** Runs a change that takes effect wholly or not at all, and commits if it is outermost. */
  private void atomically(Runnable change) {
    Model before = state;
    Holdings held = holdings;
    Heap heap = instances.heap();
    try {
      change.run();
    } catch (RuntimeException e) {
      if (e instanceof ViolationException violation && !violation.equals(refusal)) {
        justify(violation);
      }
      restore(held, heap);
      throw e;
    }
    if (depth == 0) {
      committed = now();
      Expect.that(state.isAllowed(program), "committed the forbidden state %s", state.stated());
      audience.expect(before, state);
      count(before);
    }
  }

  private void justify(ViolationException violation) {
    Expect.that(depth == 0, "refused before the commit: %s", violation);
    for (Proof proof : violation.proofs()) {
      if (subject.isRecord(proof.fact())) {
        new ProofChecker(subject, state).check(proof);
      }
    }
    boolean justified =
        violation instanceof ForbiddenStateException forbidden
            ? !violation.facts().isEmpty()
                && program.constraints().stream()
                    .anyMatch(
                        rule ->
                            rule.head().name().equals(forbidden.constraint())
                                && !state.facts(rule.head()).isEmpty())
            : shareKey(violation);
    Expect.that(justified, "refused without cause: %s", violation);
    tally.add(Event.COMMIT_REFUSED);
    refusal = violation;
  }

  /** Catches the failures that the history asks for, and no others. */
  private void attempt(Runnable action) {
    try {
      action.run();
    } catch (Tripwire.Injected e) {
      tally.add(Event.APPLICATION_THREW);
    } catch (ViolationException e) {
      Expect.that(e.equals(refusal), "refused outside a commit: %s", e);
    } catch (RuleException | InvalidFactException e) {
      if (!sabotaged || !isInjected(e)) {
        throw e;
      }
      tally.add(Event.RULE_THREW);
    } catch (LimitExceededException e) {
      if (sabotaged && e.limit() == Limit.INTERRUPT) {
        Expect.that(Thread.interrupted(), "the interrupt flag is clear after %s", e);
        tally.add(Event.INTERRUPTED);
      } else if (limited && e.limit() == Limit.FACTS) {
        tally.add(Event.LIMIT_PASSED);
      } else {
        throw e;
      }
    }
  }

  private static boolean isInjected(Throwable thrown) {
    return thrown instanceof Tripwire.Injected || (thrown != null && isInjected(thrown.getCause()));
  }

  private void count(Model before) {
    tally.add(Event.COMMIT);
    for (Program.Stratum stratum : program.strata().subList(1, program.strata().size())) {
      for (Predicate predicate : stratum.predicates()) {
        if (!Audience.only(state, before, predicate).isEmpty()) {
          tally.add(Event.DERIVED_FACT_ADDED);
        }
        if (!Audience.only(before, state, predicate).isEmpty()) {
          tally.add(
              predicate.best() >= 0
                  ? Event.BEST_VALUE_REMOVED
                  : stratum.isRecursive()
                      ? Event.RECURSIVE_FACT_REMOVED
                      : Event.DERIVED_FACT_REMOVED);
        }
      }
    }
  }
}
