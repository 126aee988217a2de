package dev.hornbeam.conformance.comparisons;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;

/** The rules that business code is full of. */
@RuleSet
interface Shapes {
  @Fact
  record Booking(int id, int room, long start, long end) {}

  @Fact
  record Reading(@Key int id, int sensor, long time, long value) {}

  @Fact
  record Probe(int id, int sensor, long time) {}

  @Fact
  record Event(int id, int user, Instant at) {}

  @Fact
  record Prefix(int id, String text) {}

  @Fact
  record Word(int id, String text) {}

  @Fact
  record Today(LocalDate date) {}

  @Fact
  record Offer(int id, int item, LocalDate from, LocalDate to) {}

  @Fact
  record Item(int id) {}

  @Fact
  record Top(int count) {}

  @Derived
  record Overlap(int x, long y) {}

  @Rule("Booking(x, r, s1, e1), Booking(y, r, s2, e2), x < y, s1 < e2, s2 < e1")
  Overlap overlap(int x, long y);

  @Derived
  record Band(int x, long y) {}

  @Rule("Booking(x, _, low, high), Probe(y, _, v), low <= v, v < high")
  Band band(int x, long y);

  @Derived
  record AsOf(int x, long y) {}

  @Rule("Probe(x, g, t), p = max(u) { Reading(_, g, u, _), u <= t }, Reading(y, g, p, _)")
  AsOf asOf(int x, long y);

  @Derived
  record Gap(int x, long y) {}

  @Rule("Probe(x, g, t), y = min(t - u) { Reading(_, g, u, _), u <= t }")
  Gap gap(int x, long y);

  @Derived
  record TopTen(int x, long y) {}

  @Rule("Reading(x, _, t, y), count { Reading(_, _, o, _), o > t } < 10")
  TopTen topTen(int x, long y);

  @Derived
  record Ranked(int x, long y) {}

  @Rule("Reading(x, _, t, _), Top(k), y = count { Reading(_, _, o, _), o > t }, y < k")
  Ranked ranked(int x, long y);

  @Derived
  record Rank(int x, long y) {}

  @Rule("Reading(x, _, t, _), y = count { Reading(_, _, o, _), o < t }")
  Rank rank(int x, long y);

  @Derived
  record Balance(int x, long y) {}

  @Rule("Reading(x, g, t, _), y = sum(v) { Reading(_, g, u, v), u <= t }")
  Balance balance(int x, long y);

  @Derived
  record Latest(int x, long y) {}

  @Rule("Reading(x, g, t, y), !(Reading(_, g, u, _), u > t)")
  Latest latest(int x, long y);

  @Derived
  record Outdated(int x, long y) {}

  @Rule("Reading(x, g, t, y), Reading(_, g, u, _), u > t")
  Outdated outdated(int x, long y);

  @Derived
  record Starts(int x, long y) {}

  @Rule("Prefix(x, p), Word(y, s), s.startsWith(p)")
  Starts starts(int x, long y);

  @Derived
  record Alike(int x, long y) {}

  @Rule("Prefix(x, p), Word(y, s), s.toLowerCase() == p.toLowerCase()")
  Alike alike(int x, long y);

  @Derived
  record Burst(int x, long y) {}

  @Rule(
      "Event(x, g, t), y = count { Event(_, g, u), !u.isAfter(t), u.isAfter(t.minusSeconds(300)) }")
  Burst burst(int x, long y);

  @Derived
  record AboveAverage(int x, long y) {}

  @Rule("Reading(x, _, t, y), t > avg(u) { Reading(_, _, u, _) }")
  AboveAverage aboveAverage(int x, long y);

  @Derived
  record Outlier(int x, long y) {}

  @Rule(
      """
      Reading(x, _, t, y), mean = avg(u) { Reading(_, _, u, _) }, square = avg(u * u) { Reading(_, _, u, _) },
      Math.abs(t - mean) > Math.sqrt(square - mean * mean)
      """)
  Outlier outlier(int x, long y);

  @Derived
  record Newest(int x, long y) {}

  @Rule("Probe(x, g, t), Reading(y, g, s, _), s <= t, !(Reading(_, g, w, _), t >= w, w > s)")
  Newest newest(int x, long y);

  @Derived
  record Next(int x, long y) {}

  @Rule(
      "Event(x, g, t), Event(y, g, u), u.isAfter(t), !(Event(_, g, w), w.isAfter(t), w.isBefore(u))")
  Next next(int x, long y);

  @Derived
  record Series(int x, long y) {}

  @Rule("Probe(x, g, t), Reading(_, g, u, _), Probe(y, g, w), t < u, u < w, w - t < 60")
  Series series(int x, long y);

  @Derived
  record Second(int x, long y) {}

  @Rule("Reading(x, g, t, y), count { Reading(_, g, u, _), u > t } == 1")
  Second second(int x, long y);

  @Derived
  record Recent(int x, long y) {}

  @Rule("Offer(x, y, from, _), Today(d), Top(k), from <= d, from > d.minusDays(k)")
  Recent recent(int x, long y);

  @Derived
  record Busy(int x, long y) {}

  @Rule("Item(x), Top(k), y = count { Offer(_, x, _, _) }, y > k - 7")
  Busy busy(int x, long y);

  @Derived
  record Sound(int id, long time) {}

  @Rule("Reading(id, _, time, value), value > 1")
  Sound sound(int id, long time);

  @Derived
  record TopSound(int x, long y) {}

  @Rule("Sound(x, y), count { Sound(_, u), u > y } < 10")
  TopSound topSound(int x, long y);

  @Derived
  record Valid(int x, long y) {}

  @Rule("Offer(x, y, from, to), Today(d), !d.isBefore(from), d.isBefore(to)")
  Valid valid(int x, long y);

  @Derived
  record Idle(int x, long y) {}

  @Rule("Item(x), Today(d), !(Offer(_, x, from, _), from.isAfter(d.minusDays(30))), y = 0")
  Idle idle(int x, long y);

  @Derived
  record Current(int x, long y) {}

  @Rule("Item(x), Today(d), p = max(from) { Offer(_, x, from, _), from <= d }, Offer(y, x, p, _)")
  Current current(int x, long y);

  @Query(value = "total = sum(v) { Reading(_, 0, t, v), t <= time }", select = "total")
  long totalUntil(long time);

  @Query("Word(id, text), text.equalsIgnoreCase(wanted)")
  Set<Integer> wordsLike(String wanted);

  @Query("Booking(_, room, s, e), s < end, start < e")
  boolean isTaken(int room, long start, long end);
}
