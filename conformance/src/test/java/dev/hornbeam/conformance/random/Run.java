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
import java.util.List;

/** Takes one engine and the oracle through a history, step by step. */
final class Run {
  /** No correct engine comes near this limit, but a faulty one fails instead of hanging. */
  private static final EngineOptions PATIENT =
      EngineOptions.defaults().withParallelism(1).withTimeout(Duration.ofSeconds(20));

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
      for (int i = 0; i < history.size(); i++) {
        Step step = history.get(i);
        attempt(() -> perform(step));
        Tripwire.disarm();
        sabotaged = false;
        boolean isLast = i == history.size() - 1;
        if (isLast || !(step instanceof Step.Assign) || !holdings.stated().isEmpty()) {
          inspect(isLast);
        }
      }
    } catch (TooLargeException e) {
      tally.abandon();
    } finally {
      Tripwire.disarm();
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
    Inspection inspection = inspection(engine);
    inspection.answers();
    inspection.listings("facts on demand of", true);
    if (thoroughly || dice.percent(25)) {
      inspection.explanations();
    }
  }

  private Inspection inspection(Engine inspected) {
    return new Inspection(subject, inspected, state, dice, tally);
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
    try {
      Model result =
          engine.whatIf(
              () -> {
                inside(steps);
                return state;
              });
      Expect.that(result.equals(state), "whatIf returned %s", result);
    } finally {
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
