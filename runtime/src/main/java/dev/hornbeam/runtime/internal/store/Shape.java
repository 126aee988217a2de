package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.util.ArrayList;
import java.util.List;

/** What the program says of one relation. Engines of the same program share it. */
public final class Shape {
  /** Rows are put in and taken out one by one. They have a state. */
  public static final int STATED = 1;

  /** Rules without recursion derive the rows. They also have the total of their derivations. */
  public static final int COUNTED = 2;

  /**
   * Recursive rules derive the rows. They also have a support: the derivations whose premises in
   * the same stratum all have a lower rank.
   */
  public static final int RANKED = 3;

  /** The owner of the empty relations, to which nobody writes. */
  private static final Ownership NOBODY = new Ownership(0);

  public final int id;

  public final Layout layout;

  /** One of the constants above, which is also the number of words that follow a row's columns. */
  public final int upkeep;

  /** Whether the rows are users' facts, rather than the rewritten rules' own. */
  public boolean visible;

  final List<IndexShape> indexes = new ArrayList<>();

  final List<Order> orders = new ArrayList<>();
  final Relation empty;

  public Shape(int id, Layout layout, int upkeep, Symbols constants) {
    this.id = id;

    this.layout = layout;
    this.upkeep = upkeep;
    this.empty = new Relation(this, NOBODY, Tuning.STANDARD);
  }

  /** Declares an index by the key of a layout, and returns its number. */
  public int addIndex(Layout keyed) {
    indexes.add(new IndexShape(keyed, keyed.sourcesIn(layout)));
    return indexes.size() - 1;
  }

  /** Declares an ordered index. Those of one relation have consecutive numbers. */
  public void addOrder(Order order) {
    orders.add(order);
  }

  public Order order(int number) {
    return orders.get(number - orders.get(0).number);
  }

  static final class IndexShape {
    final Layout layout;
    final int[] sources;

    IndexShape(Layout layout, int[] sources) {
      this.layout = layout;
      this.sources = sources;
    }
  }
}
