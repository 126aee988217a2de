package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.rules.OrderPricingEngine;
import dev.hornbeam.benchmarks.rules.Pricing.Line;
import dev.hornbeam.benchmarks.workload.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * {@code ReaderLatency ORDERS QUERIES WRITES} prints the 99th percentile of a query's time in
 * nanoseconds. A query is due every millisecond, and one that overruns makes the next ones late,
 * which counts. If {@code WRITES} is true, another thread holds one transaction after another open
 * for 100 ms, each with a change that has been derived from.
 */
final class ReaderLatency {
  private static final long PERIOD = 1_000_000;
  private static final long OPEN = 100_000_000;

  private ReaderLatency() {}

  public static void main(String[] args) {
    int orders = Integer.parseInt(args[0]);
    List<Object> facts = Orders.shop(orders);
    OrderPricingEngine shop = OrderPricingEngine.create();
    shop.insertAll(facts);
    for (int i = 0; i < 20 * orders; i++) {
      shop.adjustmentsOf(1 + i % orders);
    }
    if (Boolean.parseBoolean(args[2])) {
      Thread writer = new Thread(() -> write(shop, Orders.amendments(facts)));
      writer.setDaemon(true);
      writer.start();
    }
    long[] times = new long[Integer.parseInt(args[1])];
    long late = 0;
    for (int i = 0; i < times.length; i++) {
      LockSupport.parkNanos(late == 0 ? PERIOD : 0);
      long started = System.nanoTime();
      shop.adjustmentsOf(1 + i % orders);
      times[i] = late + System.nanoTime() - started;
      late = Math.max(0, times[i] - PERIOD);
    }
    Arrays.sort(times);
    System.out.println(times[times.length * 99 / 100]);
  }

  private static void write(OrderPricingEngine shop, List<Line> amendments) {
    for (Line line : amendments) {
      shop.transaction(
          () -> {
            shop.upsert(line);
            shop.adjustmentsOf(line.order());
            long end = System.nanoTime() + OPEN;
            for (long left = OPEN; left > 0; left = end - System.nanoTime()) {
              LockSupport.parkNanos(left);
            }
          });
    }
  }
}
