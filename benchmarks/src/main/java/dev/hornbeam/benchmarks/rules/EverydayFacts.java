package dev.hornbeam.benchmarks.rules;

import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.RuleSet;
import java.time.Instant;

/** The facts of {@link Everyday} without its rules, to measure what stating them costs. */
@RuleSet
public interface EverydayFacts {
  @Fact
  record Booking(int x, int room, long start, long end) {}

  @Fact
  record Tier(int x, long low, long high) {}

  @Fact
  record Amount(int y, long v) {}

  @Fact
  record Price(int y, int g, long t) {}

  @Fact
  record Sale(int x, int g, long t) {}

  @Fact
  record Score(int x, long t) {}

  @Fact
  record Payment(int x, int g, long t, long v) {}

  @Fact
  record Reading(int x, int g, long t) {}

  @Fact
  record Prefix(int x, String p) {}

  @Fact
  record Phone(int y, String s) {}

  @Fact
  record Account(int x, String p) {}

  @Fact
  record Contact(int y, String s) {}

  @Fact
  record Login(int x, int g, Instant t) {}

  @Fact
  record Salary(int x, long t) {}

  @Fact
  record Link(int z, int x) {}

  @Fact
  record Road(int z, int x, int w) {}
}
