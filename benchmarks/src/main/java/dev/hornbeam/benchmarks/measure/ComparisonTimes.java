package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.peer.Rerun;
import dev.hornbeam.benchmarks.peer.Rerun.Pairs;
import dev.hornbeam.benchmarks.rules.EverydayEngine;
import dev.hornbeam.benchmarks.rules.EverydayFactsEngine;
import dev.hornbeam.benchmarks.workload.Comparison;
import dev.hornbeam.benchmarks.workload.Records;
import dev.hornbeam.runtime.Engine;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * {@code ComparisonTimes RULE N SECONDS PEER} times one everyday rule in a warm JVM, for about so
 * long a figure. It prints, in seconds: stating n facts of each kind without rules, loading them,
 * loading ten times as many, one change, and if {@code PEER} is true the peer's run and its name.
 */
final class ComparisonTimes {
  private static final int CHANGES = 200;

  private final double seconds;

  private interface Work {
    void run() throws SQLException;
  }

  private ComparisonTimes(double seconds) {
    this.seconds = seconds;
  }

  public static void main(String[] args) throws SQLException {
    Comparison rule = Comparison.valueOf(args[0]);
    int n = Integer.parseInt(args[1]);
    ComparisonTimes times = new ComparisonTimes(Double.parseDouble(args[2]));
    List<Object> facts = rule.facts(n);

    System.out.println(times.median(() -> EverydayFactsEngine.create().insertAll(facts)));
    System.out.println(times.median(() -> EverydayEngine.create().insertAll(facts)));

    List<Object> tenfold = rule.facts(10 * n);
    System.out.println(times.median(() -> EverydayEngine.create().insertAll(tenfold)));
    tenfold.clear();

    EverydayEngine engine = EverydayEngine.create();
    engine.insertAll(facts);
    SplittableRandom random = new SplittableRandom(1);
    // A change runs much more code than a load does, which takes longer to compile.
    times.median(() -> change(engine, rule, n, random));
    System.out.println(times.median(() -> change(engine, rule, n, random)) / CHANGES);
    if (Boolean.parseBoolean(args[3])) {
      try (Rerun peer = Rerun.of(rule, facts)) {
        System.out.println(times.median(peer::run) + " " + peer.name());
        DifferentResultsException.check(result(engine, rule), peer.name(), peer.result());
      }
    }
  }

  /** Inserts random facts and retracts them again, each in a transaction of its own. */
  private static void change(Engine engine, Comparison rule, int n, SplittableRandom random) {
    for (int done = 0; done < CHANGES; ) {
      List<Object> fact = List.of(rule.change(n, random));
      if (engine.insertAll(fact)) {
        engine.retractAll(fact);
        done += 2;
      }
    }
  }

  private static Pairs result(Engine engine, Comparison rule) {
    Pairs pairs = Pairs.NONE;
    for (Object fact : engine.facts(rule.conclusion())) {
      List<Object> values = Records.values(fact);
      pairs =
          pairs.with(((Number) values.get(0)).longValue(), ((Number) values.get(1)).longValue());
    }
    return pairs;
  }

  /** The median of the later half of some runs. A run that takes far too long is the only one. */
  private double median(Work work) throws SQLException {
    List<Double> times = new ArrayList<>();
    for (double spent = 0;
        times.isEmpty() || spent < (times.size() < 5 ? 4 * seconds : seconds); ) {
      long start = System.nanoTime();
      work.run();
      times.add((System.nanoTime() - start) / 1e9);
      spent += times.get(times.size() - 1);
    }
    List<Double> later = times.stream().skip(times.size() / 2).sorted().toList();
    return later.get((later.size() - 1) / 2);
  }
}
