package dev.hornbeam.conformance.comparisons;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Indexes on the application's code, on tests that overflow, and a test that no index can serve.
 */
@RuleSet
interface Rates {
  AtomicInteger RATE = new AtomicInteger();
  AtomicInteger CALLS_UNTIL_FAILURE = new AtomicInteger();

  @Fact
  record Price(int id, long amount) {}

  @Fact
  record Budget(long amount) {}

  @Fact
  record Name(String text) {}

  @Fact
  record Sought(String text) {}

  @Derived
  record Near(int id, long amount) {}

  @Derived
  record Found(String text) {}

  @Derived
  record Inside(String part, String whole) {}

  static long converted(long amount) {
    return RATE.get() * amount;
  }

  static String shout(String text) {
    if (CALLS_UNTIL_FAILURE.decrementAndGet() == 0) {
      throw new IllegalStateException("only this once");
    }
    return text.toUpperCase(Locale.ROOT);
  }

  @Query("Price(id, amount), converted(amount) > least")
  Set<Integer> dearerThan(long least);

  @Rule("Budget(amount), Price(id, price), id >= 0, amount - price < 2, price <= amount")
  Near near(int id, long amount);

  @Rule("Sought(loud), Name(text), shout(text) == loud")
  Found found(String text);

  @Rule("Sought(part), Name(whole), whole.contains(part)")
  Inside inside(String part, String whole);
}
