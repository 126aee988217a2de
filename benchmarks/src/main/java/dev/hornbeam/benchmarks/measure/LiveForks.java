package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.program.Digest;
import dev.hornbeam.benchmarks.program.Footprint;
import dev.hornbeam.benchmarks.rules.OrderPricingEngine;
import dev.hornbeam.benchmarks.rules.Pricing.Adjustment;
import dev.hornbeam.benchmarks.workload.Orders;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code LiveForks ORDERS} prints the bytes of a pricing engine, and those of 2,000 forks of it
 * that have each priced one more order.
 */
final class LiveForks {
  static final int FORKS = 2000;

  private LiveForks() {}

  public static void main(String[] args) {
    int orders = Integer.parseInt(args[0]);
    List<List<Object>> requests = Orders.nextOrders(orders);
    long empty = Footprint.liveBytes();
    OrderPricingEngine shop = OrderPricingEngine.create();
    shop.insertAll(Orders.shop(orders));
    long loaded = Footprint.liveBytes();
    List<OrderPricingEngine> forks = new ArrayList<>();
    for (int i = 0; i < FORKS; i++) {
      forks.add(shop.fork());
      forks.get(i).insertAll(requests.get(i % requests.size()));
      forks.get(i).adjustmentsOf(orders + 1);
    }
    System.out.println((loaded - empty) + " " + (Footprint.liveBytes() - loaded));

    shop.insertAll(requests.get(0));
    DifferentResultsException.check(
        Digest.ofFacts(forks.get(0).facts(Adjustment.class)),
        "the engine itself",
        Digest.ofFacts(shop.facts(Adjustment.class)));
  }
}
