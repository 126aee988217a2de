package dev.hornbeam.benchmarks.peer;

import dev.hornbeam.benchmarks.workload.Comparison;
import java.sql.SQLException;
import java.util.List;

/** A peer that has its facts loaded, and works out all conclusions each time that it is asked. */
public interface Rerun extends AutoCloseable {
  /** How many pairs of numbers are concluded, and a sum that does not depend on their order. */
  record Pairs(long count, long sum) {
    public static final Pairs NONE = new Pairs(0, 0);

    public Pairs with(long x, long y) {
      long mixed = (x * 0x9e3779b97f4a7c15L + y) * 0xbf58476d1ce4e5b9L;
      return new Pairs(count + 1, sum + (mixed ^ mixed >>> 31));
    }
  }

  String name();

  /** Works out the conclusions, and keeps them. */
  void run() throws SQLException;

  /** {@return those of the last run} */
  Pairs result() throws SQLException;

  @Override
  default void close() throws SQLException {}

  /** {@return the peer with the operator that is made for a rule} */
  static Rerun of(Comparison rule, List<Object> facts) throws SQLException {
    return rule == Comparison.COMPONENTS || rule == Comparison.SHORTEST_PATHS
        ? new Graphs(facts)
        : new DuckDb(rule, facts);
  }
}
