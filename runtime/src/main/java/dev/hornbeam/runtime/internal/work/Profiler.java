package dev.hornbeam.runtime.internal.work;

import dev.hornbeam.runtime.Profile;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.Stream;

/** Counts the work of each {@link Activity}, from any thread. */
public final class Profiler {
  private static final int COUNTERS = 5;

  /**
   * Searching a tree visits some dozens of rows, so only a scan comes to this many for one match.
   */
  private static final int MOST_VISITS = 200;

  private static final int FEWEST_TO_MENTION = 10_000;

  private final List<Activity> activities;
  private final AtomicLongArray counters;

  public Profiler(List<Activity> activities) {
    this.activities = activities;
    this.counters = new AtomicLongArray(COUNTERS * activities.size());
  }

  /** Notes that a rule has started from so many changed rows, which it cannot help visiting. */
  public void recordInputs(Activity activity, long rows) {
    counters.addAndGet(COUNTERS * activity.slot + 4, rows);
  }

  /** Adds one run. */
  public void record(Activity activity, long matches, long visited, long nanos) {
    int at = COUNTERS * activity.slot;
    counters.incrementAndGet(at);
    counters.addAndGet(at + 1, matches);
    counters.addAndGet(at + 2, visited);
    counters.addAndGet(at + 3, nanos);
  }

  public Profile snapshot() {
    Map<String, Profile.Work> rules = new TreeMap<>();
    Map<String, Profile.Work> queries = new TreeMap<>();
    StringBuilder hints = new StringBuilder();
    for (Activity activity : activities) {
      int at = COUNTERS * activity.slot;
      Totals totals =
          new Totals(
              counters.get(at),
              counters.get(at + 1),
              counters.get(at + 2),
              Duration.ofNanos(counters.get(at + 3)));
      long visits =
          totals.rowsVisited
              / Math.max(1, totals.matches + Math.max(totals.runs, counters.get(at + 4)));
      if (visits > MOST_VISITS && totals.rowsVisited > FEWEST_TO_MENTION) {
        hints.append(
            String.format(
                Locale.ROOT,
                "%s visits %,d rows for each match or input. The plan report (-Ahornbeam.report) shows where it scans.\n",
                activity,
                visits));
      }
      if (activity.kind.equals("Rule") || activity.kind.equals("Constraint")) {
        rules.put(activity.name, totals);
      } else if (activity.kind.equals("Query")
          || (activity.kind.equals("Call") && totals.runs > 0)) {
        queries.put(activity.name, totals);
      }
    }
    return new Report(
        Collections.unmodifiableMap(rules), Collections.unmodifiableMap(queries), hints.toString());
  }

  private record Totals(long runs, long matches, long rowsVisited, Duration time)
      implements Profile.Work {}

  private record Report(Map<String, Work> rules, Map<String, Work> queries, String hints)
      implements Profile {
    @Override
    public String toString() {
      int width =
          Stream.concat(rules.keySet().stream(), queries.keySet().stream())
                  .mapToInt(String::length)
                  .max()
                  .orElse(0)
              + 5;
      return table("rule", "matches", rules, width)
          + table("query", "answers", queries, width)
          + hints;
    }

    private static String table(String title, String results, Map<String, Work> rows, int width) {
      String format = "%-" + width + "s %10s %14s %14s %12s\n";
      StringBuilder text =
          new StringBuilder(
              rows.isEmpty()
                  ? ""
                  : String.format(
                      Locale.ROOT, format, title, "runs", results, "rows visited", "ms"));
      rows.forEach(
          (name, work) ->
              text.append(
                  String.format(
                      Locale.ROOT,
                      format,
                      "  " + name,
                      work.runs(),
                      work.matches(),
                      work.rowsVisited(),
                      String.format(Locale.ROOT, "%.3f", (double) work.time().toNanos() / 1e6))));
      return text.toString();
    }
  }
}
