package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.value.Values;
import dev.hornbeam.runtime.internal.work.Budget;
import dev.hornbeam.runtime.internal.work.Profiler;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Proves goals for one query. A goal keeps its answers in a <em>table</em>, so it is solved once. A
 * clause that reaches an on-demand atom saves its variables as a <em>waiter</em> on that goal and
 * is resumed once per answer from the agenda, so the Java stack does not grow with the proof.
 * {@link TailCalls} spares the tables that would only pass answers on.
 *
 * <p>Negation, aggregates and best values need all of a goal's answers. They {@link #complete} it
 * by running the agenda up to its level, which is below that of every clause then on the stack.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public class Solver extends Reader {
  // A goal: minus one minus its pattern, then these, then its arguments.
  static final int LEVEL = 1;
  private static final int SETTLED = 2;
  private static final int FIRST_ANSWER = 3;
  private static final int LAST_ANSWER = 4;
  private static final int FIRST_WAITER = 5;
  private static final int COSTS = 6;
  static final int GOAL = 7;

  /** The level of a goal that has only been mentioned, and so collects no answers. */
  private static final int NO_TABLE = -1;

  // An answer: its goal, then these, then the words of the arguments that were not given.
  private static final int NEXT_ANSWER = 1;
  private static final int SUPERSEDED = 2;
  private static final int ANSWER = 3;

  // A waiter: its continuation, then these, then the saved variables.
  private static final int OWNER = 1;
  private static final int AWAITED = 2;
  private static final int NEXT_WAITER = 3;
  private static final int LAST_SEEN = 4;
  private static final int WAITER = 5;

  private final Backward program;
  private @Nullable Arena arena;

  private long concluded;
  private boolean hasDeferredFailure;

  /** Whether the goal that is being completed needs only one proof. */
  private boolean stopsEarly;

  /** The innermost trial that is running. */
  private @Nullable Trial trial;

  public Solver(Backward program, Store store, Budget budget, boolean writing) {
    super(store, budget, writing);
    this.program = program;
  }

  /** Forgets every goal, as the query is over or the stored facts have changed. */
  public final void forget() {
    if (arena != null) {
      program.giveBack(arena);
      arena = null;
      hasDeferredFailure = false;
    }
  }

  final Arena arena() {
    if (arena == null) {
      arena = program.takeArena();
    }
    return arena;
  }

  /** Adds a word to the arguments, variables or answer that the next call takes. */
  public final Solver put(int word) {
    arena().stage(word);
    return this;
  }

  /** Like {@link #put}, for a value that must come back as it is and not as a stored copy. */
  public final Solver hold(@Nullable Object value) {
    return put(arena().hold(value));
  }

  /** The value that a word of {@link #hold} stands for. */
  public final @Nullable Object held(int word) {
    return arena().held(word);
  }

  public final int word(int address) {
    return Objects.requireNonNull(arena).words[address];
  }

  /** The goal of a pattern with the arguments put, which is to be solved. */
  public final int goal(int pattern) {
    return withTable(mention(pattern));
  }

  /** The goal of a pattern with the arguments put, which nobody need solve yet. */
  public final int mention(int pattern) {
    Arena arena = arena();
    int goal = arena.find(~pattern, GOAL, arena.staged());
    if (goal != 0) {
      arena.clearStage();
      return goal;
    }
    goal = arena.keep(~pattern, GOAL);
    arena.register(goal);
    arena.words[goal + LEVEL] = NO_TABLE;
    return goal;
  }

  final boolean hasTable(int goal) {
    return word(goal + LEVEL) != NO_TABLE;
  }

  /** Puts a goal on the agenda, unless it has been there, and returns it. */
  final int withTable(int goal) {
    if (!hasTable(goal)) {
      int level = patternOf(goal).level;
      arena().words[goal + LEVEL] = level;
      arena().agenda.add(level, goal);
      visit(1);
    }
    return goal;
  }

  /** Where a goal's {@link Costs} are. Most goals never need them. */
  final int costsOf(int goal) {
    if (word(goal + COSTS) == 0) {
      int costs = arena().keep(0, Costs.SIZE);
      arena().words[goal + COSTS] = costs;
    }
    return word(goal + COSTS);
  }

  /**
   * Gives an owner all the answers of the goal with the arguments put.
   *
   * @param continuation concludes for the owner each answer that it is resumed with
   */
  public final void tailCall(int pattern, int continuation, int owner) {
    TailCalls.call(this, mention(pattern), continuation, owner);
  }

  /** The goal that gets an owner's conclusions. An owner is a goal or a tail call. */
  final int tableOf(int owner) {
    return word(owner) == TailCalls.TAG ? word(owner + TailCalls.TABLE) : owner;
  }

  /** Whether a join over so many rows is long enough to look for a better order of premises. */
  public final boolean isMany(int rows) {
    return rows > store.tuning.size(8, 0);
  }

  /** Whether to start from a mentioned goal rather than from so many stored rows. */
  public final boolean beatsRows(int goal, int rows) {
    return Trial.beatsRows(this, goal, rows);
  }

  /** Whether to start from a mentioned goal rather than from the usual one. */
  public final boolean beatsGoal(int goal, int usual) {
    return Trial.beatsGoal(this, goal, usual, stopsEarly);
  }

  /**
   * Solves a goal apart from all the others, so that nothing is left to do if the trial is given
   * up. If it is not, the goal is settled with all its answers.
   */
  final void solveApart(int goal, Trial inner) {
    Arena main = arena();
    Arena apart = main.spare();
    Trial outer = trial;
    boolean stoppedEarly = stopsEarly;
    Pattern pattern = patternOf(goal);
    int first;
    arena = apart;
    trial = inner.within(outer, apart);
    try {
      pollAfter(inner.limit());
      putAll(main.words, goal + GOAL, pattern.givenWords);
      first = complete(goal(~main.words[goal]));
    } finally {
      arena = main;
      trial = outer;
      stopsEarly = stoppedEarly;
    }
    for (int answer = first == 0 ? 0 : first - ANSWER;
        answer != 0;
        answer = apart.words[answer + NEXT_ANSWER]) {
      putAll(apart.words, answer + ANSWER, pattern.answerWords).conclude(goal);
    }
    settle(goal);
  }

  private Solver putAll(int[] words, int from, int count) {
    for (int i = 0; i < count; i++) {
      put(words[from + i]);
    }
    return this;
  }

  /**
   * Notes that a goal gets its answers from the goal of a {@link SharedRun}, which may be itself.
   */
  public final void serve(int goal, int source) {
    SharedRun run = arena().sharedRuns.get(source);
    if (run == null) {
      run = new SharedRun(word(source + LEVEL));
      arena().sharedRuns.put(source, run);
    }
    run.goals.add(goal);
  }

  /** Saves the variables put, to resume a continuation for its owner with each answer of a goal. */
  public final void await(int goal, int continuation, int owner) {
    Arena arena = arena();
    int waiter = arena.keep(continuation, WAITER);
    int[] words = arena.words;
    words[waiter + OWNER] = owner;
    words[waiter + AWAITED] = goal;
    if (words[goal + FIRST_ANSWER] != 0) {
      arena.agenda.add(words[owner + LEVEL], waiter);
    } else {
      sleep(waiter);
    }
  }

  /** Leaves a waiter, which has seen every answer so far, to be woken by the next. */
  private void sleep(int waiter) {
    int[] words = arena().words;
    int goal = words[waiter + AWAITED];
    words[waiter + NEXT_WAITER] = words[goal + FIRST_WAITER];
    words[goal + FIRST_WAITER] = waiter;
  }

  /** Gives an owner's table the answer put, and returns whether that settles it. */
  public final boolean conclude(int owner) {
    Arena arena = arena();
    int goal = tableOf(owner);
    Pattern pattern = patternOf(goal);
    concluded++;
    int identity = arena.staged() - (pattern.direction == 0 ? 0 : Words.width(pattern.bestCoding));
    int known = arena.find(goal, ANSWER, identity);
    if (pattern.direction == 0 ? known != 0 : !improves(pattern, known, identity)) {
      arena.clearStage();
      return pattern.ground;
    }
    int answer = arena.keep(goal, ANSWER);
    arena.register(answer);
    int[] words = arena.words;
    if (known != 0) {
      words[known + SUPERSEDED] = 1;
    }
    if (words[goal + COSTS] != 0 && (owner != goal || pattern.extensions.length > 0)) {
      words[words[goal + COSTS] + Costs.YIELD]++;
    }
    int last = words[goal + LAST_ANSWER];
    words[last == 0 ? goal + FIRST_ANSWER : last + NEXT_ANSWER] = answer;
    words[goal + LAST_ANSWER] = answer;
    for (int waiter = words[goal + FIRST_WAITER];
        waiter != 0;
        waiter = words[waiter + NEXT_WAITER]) {
      arena.agenda.add(words[words[waiter + OWNER] + LEVEL], waiter);
    }
    words[goal + FIRST_WAITER] = 0;
    words[goal + SETTLED] = pattern.ground ? 1 : 0;
    return pattern.ground;
  }

  private boolean improves(Pattern pattern, int known, int offset) {
    Arena arena = arena();
    if (known == 0 && store.tuning.uses(Mechanism.BEST_FIRST, true)) {
      arena.bestAnswers = arena.bestAnswers == null ? new BestAnswers() : arena.bestAnswers;
      arena.bestAnswers.expect(pattern, offset);
    }
    return Values.isBetter(
        pattern.direction,
        Words.read(pattern.bestCoding, arena.stage(), offset, symbols),
        known == 0
            ? null
            : Words.read(pattern.bestCoding, arena.words, known + ANSWER + offset, symbols));
  }

  /** Finds all of a goal's answers, and returns where the words of the first are, or 0. */
  public final int complete(int goal) {
    if (patternOf(goal).wider < 0 || isSettled(goal)) {
      runAgenda(goal);
    } else {
      Subsumption.complete(this, goal);
    }
    return standing(word(goal + FIRST_ANSWER));
  }

  /** Works until a goal has all its answers. */
  final void runAgenda(int goal) {
    int level = word(goal + LEVEL);
    Agenda agenda = arena().agenda;
    boolean stoppedEarly = stopsEarly;
    stopsEarly = patternOf(goal).ground;
    for (int task; !isSettled(goal) && (task = nextTask(agenda, level)) != 0; ) {
      if (word(task) >= 0) {
        wake(task);
      } else if (word(task) != TailCalls.TAG) {
        extend(task);
        start(task, task);
      } else if (!isSettled(task)) {
        TailCalls.run(this, task);
      }
    }
    stopsEarly = stoppedEarly;
    if (hasDeferredFailure && !isSettled(goal)) {
      throwIfIncomplete(level);
    }
  }

  /** Whether a goal has the answer put. */
  final boolean hasAnswer(int goal) {
    Arena arena = arena();
    int answer = arena.find(goal, ANSWER, arena.staged());
    arena.clearStage();
    visit(1);
    return answer != 0;
  }

  /** Notes that a goal has all its answers, so that its clauses need not run. */
  final void settle(int goal) {
    arena().words[goal + LEVEL] = patternOf(goal).level;
    arena().words[goal + SETTLED] = 1;
  }

  /** The next task at or below a level, or 0. Answers that were held back go when there is none. */
  private int nextTask(Agenda agenda, int level) {
    int task = agenda.next(level);
    BestAnswers best = arena().bestAnswers;
    for (; task == 0 && best != null && best.next(level, symbols); task = agenda.next(level)) {
      int waiter = best.waiter();
      if (word(best.answer() - ANSWER + SUPERSEDED) == 0 && !isSettled(word(waiter + OWNER))) {
        run(
            program.continuations[word(waiter)],
            word(waiter + OWNER),
            waiter + WAITER,
            best.answer());
      }
    }
    return task;
  }

  private boolean holdsBack(int waiter, int answer) {
    Arena arena = arena();
    if (arena.bestAnswers == null) {
      return false;
    }
    // A tail call may wait on behalf of a higher level, which must not run while this one is
    // completed.
    Pattern pattern = patternOf(word(waiter + AWAITED));
    return word(word(waiter + OWNER) + LEVEL) == pattern.level
        && arena.bestAnswers.holds(pattern, waiter, arena.words, answer + ANSWER, symbols);
  }

  /** With no work left up to a level, throws if a failed run has left one of its goals open. */
  private void throwIfIncomplete(int level) {
    for (SharedRun run : arena().sharedRuns.values()) {
      while (run.failure != null && run.level <= level && !run.goals.isEmpty()) {
        if (!isSettled(run.goals.element())) {
          throw run.failure;
        }
        run.goals.remove();
      }
    }
  }

  /** Where the words of the next answer are, or 0. */
  public final int next(int answer) {
    return standing(word(answer - ANSWER + NEXT_ANSWER));
  }

  private int standing(int answer) {
    while (answer != 0 && word(answer + SUPERSEDED) != 0) {
      answer = word(answer + NEXT_ANSWER);
    }
    if (answer == 0) {
      return 0;
    }
    visit(1);
    return answer + ANSWER;
  }

  /** Makes a table feed its own answers to the clauses that extend them. */
  final void extend(int goal) {
    for (int continuation : patternOf(goal).extensions) {
      await(goal, continuation, goal);
    }
  }

  /** Runs a goal's other clauses, on behalf of an owner. */
  final void start(int goal, int owner) {
    Continuation[] clauses = patternOf(goal).clauses;
    for (int i = 0; i < clauses.length && !isSettled(owner); i++) {
      run(clauses[i], owner, goal + GOAL, 0);
    }
  }

  /** Hands over the answers that there are now. Later ones take their turn, which keeps it fair. */
  private void wake(int waiter) {
    Continuation continuation = program.continuations[word(waiter)];
    int owner = word(waiter + OWNER);
    int goal = word(waiter + AWAITED);
    int last = word(goal + LAST_ANSWER);
    int answer = word(waiter + LAST_SEEN);
    while (answer != last && !isSettled(owner)) {
      answer = word(answer == 0 ? goal + FIRST_ANSWER : answer + NEXT_ANSWER);
      if (word(answer + SUPERSEDED) == 0 && !holdsBack(waiter, answer)) {
        run(continuation, owner, waiter + WAITER, answer + ANSWER);
      }
    }
    arena().words[waiter + LAST_SEEN] = answer;
    if (isSettled(owner)) {
      return;
    }
    if (word(goal + LAST_ANSWER) == answer) {
      sleep(waiter);
    } else {
      arena().agenda.add(word(owner + LEVEL), waiter);
    }
  }

  private void run(Continuation continuation, int owner, int frame, int answer) {
    long visitedBefore = visited;
    // A query's own clause is counted with the query.
    if (budget.profiler != null && continuation.activity.kind.equals("Rule")) {
      runProfiled(continuation, owner, frame, answer, budget.profiler);
    } else {
      resume(continuation, owner, frame, answer);
    }
    if (word(owner) == TailCalls.TAG) {
      TailCalls.charge(this, owner, visited - visitedBefore);
    }
  }

  private void runProfiled(
      Continuation continuation, int goal, int frame, int answer, Profiler profiler) {
    long started = System.nanoTime();
    long visitedBefore = visited;
    long concludedBefore = concluded;
    resume(continuation, goal, frame, answer);
    profiler.record(
        continuation.activity,
        concluded - concludedBefore,
        visited - visitedBefore,
        System.nanoTime() - started);
  }

  private void resume(Continuation continuation, int goal, int frame, int answer) {
    try {
      if (answer != 0) {
        visit(1);
      }
      continuation.code.resume(continuation.id, this, goal, frame, answer);
    } catch (Throwable thrown) {
      arena().clearStage();
      RuntimeException failure = continuation.activity.failure(thrown);
      SharedRun run = arena().sharedRuns.get(goal);
      // A failure of another goal has left that one incomplete, and a limit ends the query.
      if (run == null || !(failure instanceof RuleException) || thrown instanceof RuleException) {
        throw failure;
      }
      run.failure = Objects.requireNonNullElse(run.failure, failure);
      hasDeferredFailure = true;
    }
  }

  final Pattern patternOf(int goal) {
    return program.patterns[~word(goal)];
  }

  /** Whether an owner's table can get no more answers, as far as that is known. */
  final boolean isSettled(int owner) {
    return word(tableOf(owner) + SETTLED) != 0;
  }

  @Override
  protected void checkSize() {
    if (trial != null) {
      trial.check(this);
      pollAfter(trial.limit());
    }
    if (arena != null) {
      long bytes = arena.bytes() + (symbols.equals(store.symbols) ? 0 : symbols.bytes());
      budget.checkSize(arena.count(), bytes);
      if (bytes > Runtime.getRuntime().maxMemory() / 16) {
        Heap.require(0);
      }
    }
  }
}
