package dev.hornbeam.runtime.internal.backward;

/**
 * Lets a linear recursion fill one table, and not one per step. In
 *
 * <pre>After(a, b) :- Link(a, m), After(m, b)</pre>
 *
 * with {@code a} given, each answer of {@code After(m, ?)} is one of {@code After(a, ?)} as it is.
 * A table for each would copy it all the way up a chain. A tail call instead <em>walks</em> the
 * callee: it runs the callee's clauses, and they conclude straight into the table of the goal that
 * began the recursion. This is the context transformation, done while the query runs.
 *
 * <p>A goal is walked at most once for each table, but many tables may come to it. So once its
 * walks have cost about what a table of its own would, it gets one, and later callers copy from
 * that. The size of that table is estimated from the tables that its walks have been filling.
 *
 * <p>A walk leaves out a clause such as {@code After(a, b) :- After(a, m), Link(m, b)}, since the
 * table applies that to all its answers, wherever they came from. A table of another pattern does
 * not, so its walks go through a <em>union</em>: a table of the callees' pattern, without
 * arguments.
 */
final class TailCalls {
  /** The first word of a tail call's record. Its level is where a goal's is. */
  static final int TAG = Integer.MIN_VALUE;

  private static final int CALLER = 2;
  private static final int CONTINUATION = 3;

  /** The goal that gets the answers. It and the callee identify the call. */
  static final int TABLE = 4;

  private static final int CALLEE = 5;

  /** The first word of the record that leads from a table and a pattern to their union. */
  private static final int UNION_TAG = TAG + 1;

  private static final int UNION = 1;
  private static final int UNION_KEY = 2;

  private TailCalls() {}

  /** Puts a call on the agenda, unless the caller's table gets the callee's answers already. */
  static void call(Solver solver, int callee, int continuation, int caller) {
    int table = solver.tableOf(caller);
    if (callee == table) {
      return;
    }
    // Between two goals that both have tables, copying costs less than walking.
    if (caller == table && solver.hasTable(callee)) {
      solver.await(callee, continuation, caller);
      return;
    }
    Arena arena = solver.put(table).put(callee).arena();
    if (arena.find(TAG, TABLE, 2) != 0) {
      arena.clearStage();
      return;
    }
    int call = arena.keep(TAG, TABLE);
    arena.register(call);
    int level = arena.words[table + Solver.LEVEL];
    arena.words[call + Solver.LEVEL] = level;
    arena.words[call + CALLER] = caller;
    arena.words[call + CONTINUATION] = continuation;
    arena.agenda.add(level, call);
  }

  /** Walks a call's callee, or makes its caller wait for the callee's own table. */
  static void run(Solver solver, int call) {
    int table = solver.word(call + TABLE);
    int callee = solver.word(call + CALLEE);
    int caller = solver.word(call + CALLER);
    int continuation = solver.word(call + CONTINUATION);
    int costs = solver.costsOf(callee);
    Pattern pattern = solver.patternOf(callee);
    if (solver.isSettled(callee) || (caller == table && solver.hasTable(callee))) {
      solver.await(callee, continuation, caller);
    } else if (pattern.extensions.length > 0 && !pattern.equals(solver.patternOf(table))) {
      // What a union spends on extending is charged to no goal, so each goal joins only one.
      if (solver.hasTable(callee) || solver.word(costs + Costs.UNITED) != 0) {
        solver.await(solver.withTable(callee), continuation, caller);
      } else {
        solver.arena().words[costs + Costs.UNITED] = 1;
        call(solver, callee, continuation, union(solver, table, callee, continuation));
      }
    } else if (isWorthWalking(solver, callee, table)) {
      Arena arena = solver.arena();
      arena.walks++;
      arena.words[costs + Costs.WALKS]++;
      arena.words[costs + Costs.LAST_TABLE] = table;
      charge(solver, call, 1);
      solver.visit(1);
      solver.start(callee, call);
    } else {
      solver.arena().words[costs + Costs.JUNCTION] |= solver.hasTable(callee) ? 0 : 1;
      solver.await(solver.withTable(callee), continuation, caller);
    }
  }

  /** The union through which a table gets the answers of goals like this one. */
  private static int union(Solver solver, int table, int callee, int continuation) {
    int tag = solver.word(callee);
    Arena arena = solver.put(table).put(tag).arena();
    int link = arena.find(UNION_TAG, UNION_KEY, 2);
    if (link != 0) {
      arena.clearStage();
      return arena.words[link + UNION];
    }
    link = arena.keep(UNION_TAG, UNION_KEY);
    arena.register(link);
    int union = arena.keep(tag, Solver.GOAL);
    arena.words[link + UNION] = union;
    arena.words[union + Solver.LEVEL] = solver.patternOf(callee).level;
    solver.extend(union);
    solver.await(union, continuation, table);
    return union;
  }

  private static boolean isWorthWalking(Solver solver, int callee, int table) {
    int costs = solver.costsOf(callee);
    int tableCosts = solver.costsOf(table);
    // A junction comes after the first walkers. If it could not follow them, every goal beyond it
    // would get a table too.
    boolean isJunction = solver.word(tableCosts + Costs.JUNCTION) != 0 && !solver.hasTable(callee);
    int freeWalks = solver.store.tuning.size(2, 1) * (isJunction ? 2 : 1);
    if (solver.word(costs + Costs.WALKS) < freeWalks) {
      return true;
    }
    int lastCosts = solver.costsOf(solver.word(costs + Costs.LAST_TABLE));
    return solver.word(costs + Costs.SPENT)
        < Math.max(solver.word(lastCosts + Costs.YIELD), solver.word(tableCosts + Costs.YIELD));
  }

  /** Notes that a walk has visited so many more rows. */
  static void charge(Solver solver, int call, long rows) {
    int spent = solver.costsOf(solver.word(call + CALLEE)) + Costs.SPENT;
    solver.arena().words[spent] = Costs.word(solver.word(spent) + rows);
  }
}
