package dev.hornbeam.benchmarks.rules;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;

/** Rules that compare rows, each over facts of its own. Every one concludes two numbers. */
@RuleSet
public interface Everyday extends EverydayFacts {
  @Derived
  record Overlap(int x, int y) {}

  @Rule("Booking(x, r, s1, e1), Booking(y, r, s2, e2), x < y, s1 < e2, s2 < e1")
  Overlap overlap(int x, int y);

  @Derived
  record Band(int x, int y) {}

  @Rule("Tier(x, low, high), Amount(y, v), low <= v, v < high")
  Band band(int x, int y);

  @Derived
  record AsOf(int x, int y) {}

  @Rule("Sale(x, g, t), p = max(u) { Price(_, g, u), u <= t }, Price(y, g, p)")
  AsOf asOf(int x, int y);

  @Derived
  record TopTen(int x, long y) {}

  @Rule("Score(x, y), count { Score(_, o), o > y } < 10")
  TopTen topTen(int x, long y);

  @Derived
  record Balance(int x, long y) {}

  @Rule("Payment(x, g, t, _), y = sum(v) { Payment(_, g, u, v), u <= t }")
  Balance balance(int x, long y);

  @Derived
  record Latest(int x, long y) {}

  @Rule("Reading(x, g, y), !(Reading(_, g, u), u > y)")
  Latest latest(int x, long y);

  @Derived
  record Dialled(int x, int y) {}

  @Rule("Prefix(x, p), Phone(y, s), s.startsWith(p)")
  Dialled dialled(int x, int y);

  @Derived
  record Namesake(int x, int y) {}

  @Rule("Account(x, p), Contact(y, s), s.toLowerCase() == p.toLowerCase()")
  Namesake namesake(int x, int y);

  @Derived
  record Burst(int x, long y) {}

  @Rule(
      "Login(x, g, t), y = count { Login(_, g, u), !u.isAfter(t), u.isAfter(t.minusSeconds(300)) }")
  Burst burst(int x, long y);

  @Derived
  record AboveAverage(int x, long y) {}

  @Rule("Salary(x, y), y > avg(u) { Salary(_, u) }")
  AboveAverage aboveAverage(int x, long y);

  @Derived
  record Component(int x, @Min int y) {}

  @Rule("Link(x, _), y = x")
  @Rule("Link(z, x), Component(z, y)")
  Component component(int x, int y);

  @Derived
  record Distance(int x, @Min int y) {}

  @Rule("Road(0, _, _), x = 0, y = 0")
  @Rule("Distance(z, d), Road(z, x, w), y = d + w")
  Distance distance(int x, int y);
}
