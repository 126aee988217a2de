package dev.hornbeam.benchmarks.jmh;

import dev.hornbeam.benchmarks.rules.OrderPricingEngine;
import dev.hornbeam.benchmarks.workload.Orders;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Forks a loaded pricing engine, states one more order in the fork, and asks about it. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class ForkAndAsk {
  @Param("12")
  public int orders;

  private OrderPricingEngine shop;
  private Cycle<List<Object>> requests;

  @Setup
  public void load() {
    shop = OrderPricingEngine.create();
    shop.insertAll(Orders.shop(orders));
    requests = new Cycle<>(Orders.nextOrders(orders));
  }

  @Benchmark
  public Object price() {
    OrderPricingEngine fork = shop.fork();
    fork.insertAll(requests.next());
    return fork.adjustmentsOf(orders + 1);
  }
}
