package dev.hornbeam.benchmarks.workload;

import dev.hornbeam.benchmarks.rules.Pricing.Category;
import dev.hornbeam.benchmarks.rules.Pricing.Channel;
import dev.hornbeam.benchmarks.rules.Pricing.Coupon;
import dev.hornbeam.benchmarks.rules.Pricing.Customer;
import dev.hornbeam.benchmarks.rules.Pricing.Exempt;
import dev.hornbeam.benchmarks.rules.Pricing.Line;
import dev.hornbeam.benchmarks.rules.Pricing.Order;
import dev.hornbeam.benchmarks.rules.Pricing.Product;
import dev.hornbeam.benchmarks.rules.Pricing.Promotion;
import dev.hornbeam.benchmarks.rules.Pricing.Region;
import dev.hornbeam.benchmarks.rules.Pricing.Stock;
import dev.hornbeam.benchmarks.rules.Pricing.TaxRate;
import dev.hornbeam.benchmarks.rules.Pricing.Tier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates facts for the pricing rules. */
public final class Orders {
  private static final int LINES_PER_ORDER = 6;
  private static final int MOST_UNITS = 20;
  private static final List<String> CODES = List.of("SPRING", "WELCOME", "EXPIRED", "");

  private final Random random;

  private Orders(int seed) {
    random = new Random(seed);
  }

  /** {@return 64 different requests of 50 facts each} */
  public static List<List<Object>> requests() {
    return IntStream.range(0, 64).mapToObj(seed -> new Orders(seed).facts(2, 3, 9)).toList();
  }

  /** {@return the facts of a shop with so many orders} */
  public static List<Object> shop(int orders) {
    return new Orders(1).facts(orders / 2, orders, orders / 4);
  }

  /**
   * {@return 1,024 different requests of ten facts for such a shop: one more order and its lines}
   */
  public static List<List<Object>> nextOrders(int orders) {
    return IntStream.range(0, 1024).mapToObj(seed -> new Orders(seed).nextOrder(orders)).toList();
  }

  private List<Object> nextOrder(int orders) {
    List<Object> facts = new ArrayList<>();
    facts.add(
        new Order(orders + 1, 1 + random.nextInt(orders / 2), any(Channel.values()), CODES.get(0)));
    for (int i = 1; i < 10; i++) {
      facts.add(
          new Line(
              orders * LINES_PER_ORDER + i,
              orders + 1,
              1 + random.nextInt(orders / 4),
              1 + random.nextInt(MOST_UNITS)));
    }
    return facts;
  }

  /** {@return a cycle of changes to a shop's lines, each of which alters a quantity} */
  public static List<Line> amendments(List<Object> shop) {
    List<Line> lines =
        new ArrayList<>(
            shop.stream().filter(Line.class::isInstance).map(Line.class::cast).toList());
    Collections.shuffle(lines, new Random(1));
    Stream<Line> changed =
        lines.stream()
            .map(
                line ->
                    new Line(
                        line.id(),
                        line.order(),
                        line.product(),
                        (line.quantity() + 6) % MOST_UNITS + 1));
    return Stream.concat(changed, lines.stream()).toList();
  }

  private List<Object> facts(int customers, int orders, int products) {
    List<Object> facts = new ArrayList<>();
    for (Region region : Region.values()) {
      facts.add(new TaxRate(region, 5 + random.nextInt(20)));
      facts.add(new Promotion(any(Category.values()), region, 1 + random.nextInt(20)));
    }
    for (String code : CODES.subList(0, 2)) {
      facts.add(new Coupon(code, 1 + random.nextInt(15), random.nextInt(150_000)));
    }
    for (int id = 1; id <= products; id++) {
      facts.add(new Product(id, any(Category.values()), 100 + random.nextInt(3500)));
      facts.add(new Stock(id, random.nextInt(100)));
    }
    for (int id = 1; id <= customers; id++) {
      facts.add(new Customer(id, any(Tier.values()), any(Region.values()), random.nextInt(10)));
      if (id % 10 == 1) {
        facts.add(new Exempt(id));
      }
    }
    int line = 0;
    for (int id = 1; id <= orders; id++) {
      String code = CODES.get(random.nextInt(CODES.size()));
      facts.add(new Order(id, 1 + random.nextInt(customers), any(Channel.values()), code));
      for (int i = 0; i < LINES_PER_ORDER; i++) {
        facts.add(
            new Line(++line, id, 1 + random.nextInt(products), 1 + random.nextInt(MOST_UNITS)));
      }
    }
    return facts;
  }

  private <T> T any(T[] values) {
    return values[random.nextInt(values.length)];
  }
}
