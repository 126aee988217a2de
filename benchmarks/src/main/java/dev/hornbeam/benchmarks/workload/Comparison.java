package dev.hornbeam.benchmarks.workload;

import dev.hornbeam.benchmarks.rules.Everyday;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Account;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Amount;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Booking;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Contact;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Link;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Login;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Payment;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Phone;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Prefix;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Price;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Reading;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Road;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Salary;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Sale;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Score;
import dev.hornbeam.benchmarks.rules.EverydayFacts.Tier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The facts for each rule of {@link Everyday}: n of each kind, in no order, and in five groups. */
public enum Comparison {
  OVERLAP(Everyday.Overlap.class),
  BAND(Everyday.Band.class),
  AS_OF(Everyday.AsOf.class),
  TOP_TEN(Everyday.TopTen.class),
  RUNNING_SUM(Everyday.Balance.class),
  LATEST(Everyday.Latest.class),
  PREFIX(Everyday.Dialled.class),
  COMPUTED_KEY(Everyday.Namesake.class),
  WINDOW(Everyday.Burst.class),
  ABOVE_AVERAGE(Everyday.AboveAverage.class),
  COMPONENTS(Everyday.Component.class),
  SHORTEST_PATHS(Everyday.Distance.class);

  private static final int GROUPS = 5;

  private final Class<?> conclusion;

  Comparison(Class<?> conclusion) {
    this.conclusion = conclusion;
  }

  public Class<?> conclusion() {
    return conclusion;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** {@return the facts, kind by kind} */
  public List<Object> facts(int n) {
    SplittableRandom random = new SplittableRandom(n);
    List<Integer> positions = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(positions, new Random(n));
    List<Object> first = new ArrayList<>();
    List<Object> second = new ArrayList<>();
    for (int id = 0; id < n; id++) {
      int at = positions.get(id);
      int group = random.nextInt(GROUPS);
      switch (this) {
        case BAND -> first.add(new Tier(id, 10L * at, 10L * at + 10));
        case AS_OF -> first.add(new Sale(id, group, random.nextLong(10L * n)));
        case PREFIX -> first.add(new Prefix(id, Integer.toString(n + at)));
        case COMPUTED_KEY -> first.add(new Account(id, "Name" + at));
        case SHORTEST_PATHS -> first.addAll(roadsFrom(at, n, random));
        default -> {}
      }
      if (this != SHORTEST_PATHS) {
        second.add(fact(id, at, 0, n, random));
      }
    }
    first.addAll(second);
    return first;
  }

  /**
   * {@return a further fact} It falls anywhere, unless that would change a share of all
   * conclusions: a payment is the latest, and a link ends the chain.
   */
  public Object change(int n, SplittableRandom random) {
    int at = this == RUNNING_SUM || this == COMPONENTS ? n : random.nextInt(n);
    return fact(n + 1, at, 5, n, random);
  }

  private Object fact(int id, int at, int offset, int n, SplittableRandom random) {
    long time = 10L * at + offset;
    int group = random.nextInt(GROUPS);
    return switch (this) {
      case OVERLAP -> new Booking(id, random.nextInt(10), time, time + 1 + random.nextInt(100));
      case BAND -> new Amount(id, random.nextLong(10L * n));
      case AS_OF -> new Price(id, group, time);
      case TOP_TEN -> new Score(id, time);
      case RUNNING_SUM -> new Payment(id, group, time, 1 + random.nextInt(1000));
      case LATEST -> new Reading(id, group, time);
      case PREFIX -> new Phone(id, Integer.toString(n + random.nextInt(n)) + at % 1000);
      case COMPUTED_KEY -> new Contact(id, "NAME" + random.nextInt(n));
      case WINDOW -> new Login(id, group, Instant.ofEpochSecond(time));
      case ABOVE_AVERAGE -> new Salary(id, time);
      case COMPONENTS -> new Link(at, at + 1);
      case SHORTEST_PATHS ->
          new Road(
              at % (side(n) * side(n) - 1),
              at % (side(n) * side(n) - 1) + 1,
              1 + random.nextInt(100));
    };
  }

  private static int side(int n) {
    return (int) Math.sqrt(n);
  }

  /** The roads from a node of a square grid to its neighbours. */
  private static List<Road> roadsFrom(int node, int n, SplittableRandom random) {
    int side = side(n);
    return IntStream.of(
            node % side > 0 ? node - 1 : -1,
            node % side < side - 1 ? node + 1 : -1,
            node - side,
            node + side)
        .filter(to -> node < side * side && to >= 0 && to < side * side)
        .mapToObj(to -> new Road(node, to, 1 + random.nextInt(100)))
        .toList();
  }
}
