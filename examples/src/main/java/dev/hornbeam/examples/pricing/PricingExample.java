package dev.hornbeam.examples.pricing;

import dev.hornbeam.examples.pricing.Pricing.Coupon;
import dev.hornbeam.examples.pricing.Pricing.Customer;
import dev.hornbeam.examples.pricing.Pricing.Line;
import dev.hornbeam.examples.pricing.Pricing.Order;
import dev.hornbeam.examples.pricing.Pricing.Product;
import dev.hornbeam.examples.pricing.Pricing.Status;
import dev.hornbeam.examples.pricing.Pricing.Tier;
import dev.hornbeam.examples.pricing.Pricing.Total;
import dev.hornbeam.runtime.ForbiddenStateException;
import dev.hornbeam.runtime.Subscription;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** Prices one order as it changes. */
public final class PricingExample {
  private static final LocalDate TODAY = LocalDate.of(2026, 3, 14);

  private PricingExample() {}

  /** An engine with a catalogue and one customer. */
  static PricingEngine shop() {
    PricingEngine engine = PricingEngine.create();
    engine.insertAll(
        List.of(
            new Customer("ann", "Ann", Tier.GOLD, "NL", new BigDecimal("500.00")),
            new Product("tea", "Green tea", new BigDecimal("8.00"), List.of("food")),
            new Product("pot", "Teapot", new BigDecimal("45.00"), List.of("kitchen", "fragile")),
            new Coupon("SPRING", 5, LocalDate.of(2026, 3, 31))));
    return engine;
  }

  public static void run(PrintStream out) {
    PricingEngine engine = shop();
    engine.transaction(
        () -> {
          engine.insert(new Order(1, "ann", TODAY, "web", "SPRING", Status.OPEN));
          engine.insert(new Line(1, "tea", 5));
          engine.insert(new Line(1, "pot", 2));
        });
    out.println("Order 1 costs " + engine.totalOf(1));
    engine
        .adjustmentsOf(1)
        .forEach(each -> out.println("  " + each.reason() + " " + each.amount()));

    BigDecimal quote =
        engine.whatIf(
            () -> {
              engine.retract(new Line(1, "pot", 2));
              return engine.totalOf(1);
            });
    out.println("Without the teapots it would cost " + quote);

    PricingEngine draft = engine.fork();
    draft.upsert(new Line(1, "pot", 1));
    out.println("With one teapot " + draft.totalOf(1) + ", and still " + engine.totalOf(1));

    Subscription subscription =
        engine.subscribe(Total.class, change -> out.println("Repriced: " + change.added()));
    engine.upsert(new Line(1, "tea", 10));
    subscription.close();

    try {
      engine.upsert(new Line(1, "pot", 20));
    } catch (ForbiddenStateException e) {
      out.println("20 teapots break " + e.constraint() + "; the total stays " + engine.totalOf(1));
    }
  }
}
