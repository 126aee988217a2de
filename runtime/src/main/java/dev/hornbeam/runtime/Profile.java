package dev.hornbeam.runtime;

import java.time.Duration;
import java.util.Map;

/**
 * The work that an engine has done. {@code toString} prints a table, and names the rules and
 * queries that visit far more rows than they match. Only Hornbeam implements it.
 */
public interface Profile {
  /** {@return the work of each rule method, its clauses together, by name} */
  Map<String, Work> rules();

  /**
   * {@return the work of each query method by name} The engine's {@code holds}, {@code facts} and
   * {@code count} appear under their names when they prove on-demand predicates.
   */
  Map<String, Work> queries();

  /** Totals for one rule or query. */
  interface Work {
    /** {@return how often it ran} */
    long runs();

    /** {@return a rule's matches, gained or lost, or a query's answers} */
    long matches();

    /** {@return the stored rows and tabled answers that it looked at} */
    long rowsVisited();

    /** {@return the time that it took} */
    Duration time();
  }
}
