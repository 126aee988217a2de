package dev.hornbeam.runtime.internal.forward.run;

import dev.hornbeam.runtime.internal.forward.rules.Matcher;

/** A crew with what each member works with. The first matcher is the caller's. */
final class Team {
  final WorkerPool crew;
  final Matcher[] matchers;
  final Sorter[] sorters;

  /** The array in which each member last listed its new rows, for the next task to use again. */
  final int[][] spareLists;

  Team(WorkerPool crew, Matcher[] matchers) {
    this.crew = crew;
    this.matchers = matchers;
    this.spareLists = new int[matchers.length][0];
    this.sorters = new Sorter[matchers.length];
    for (int member = 0; member < sorters.length; member++) {
      sorters[member] = new Sorter();
    }
  }
}
