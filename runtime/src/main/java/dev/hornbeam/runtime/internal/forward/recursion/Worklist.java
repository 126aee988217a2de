package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Task;
import java.util.List;

/** The rows that a recursion has yet to start from, and the order in which it takes them. */
interface Worklist {
  /**
   * Adds the tasks for the next rows.
   *
   * @param rank the rank of the round, which rows that are gained take as they are taken
   * @return false if no rows are left, or if another order should take over
   */
  boolean take(int rank, List<Task> tasks);

  /** Runs a task, whose conclusions may add to this list. */
  void run(Task task);

  /** Comes between the tasks that must not find the round's rows in the indexes and the others. */
  default void index(int rank) {}

  /** Follows a round's tasks. */
  default void endRound() {}
}
