package dev.hornbeam.runtime.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The operators that Java lacks or defines otherwise. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Values {
  private Values() {}

  public static int divide(int dividend, int divisor) {
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }

  public static long divide(long dividend, long divisor) {
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }

  /** The exact quotient, or 34 significant digits of one that does not end. */
  public static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    try {
      return dividend.divide(divisor);
    } catch (ArithmeticException endless) {
      return dividend.divide(divisor, MathContext.DECIMAL128);
    }
  }

  // Calls rather than operators, since javac warns of a constant zero divisor in generated code.
  public static int remainder(int dividend, int divisor) {
    return dividend % divisor;
  }

  public static long remainder(long dividend, long divisor) {
    return dividend % divisor;
  }

  /** Compares two values of one Comparable type. */
  @SuppressWarnings("unchecked") // The processor has checked the type.
  public static int compare(Object left, Object right) {
    boolean isTime =
        !(left instanceof String || left instanceof Number)
            && (left instanceof Temporal || left instanceof Date);
    return isTime ? Times.compare(left, right) : ((Comparable<Object>) left).compareTo(right);
  }

  /**
   * Like {@link #compare}, but keeps the order that {@code compareTo} gives times of one instant.
   */
  @SuppressWarnings("unchecked") // The processor has checked the type.
  public static int compareFinely(Object left, Object right) {
    return left instanceof Date
        ? Times.compare(left, right)
        : ((Comparable<Object>) left).compareTo(right);
  }

  /**
   * Like {@link #compare}, but tells apart unequal values that tie, such as 1.0 and 1.00, so that
   * which of them is the least does not depend on which came first.
   */
  public static int order(Object left, Object right) {
    int order = compare(left, right);
    if (order == 0 && left.getClass() != right.getClass()) {
      return left.getClass().getName().compareTo(right.getClass().getName());
    } else if (order != 0 || left.equals(right)) {
      return order;
    }
    order = left.toString().compareTo(right.toString());
    return order != 0 ? order : Integer.compare(left.hashCode(), right.hashCode());
  }

  /** Whether two results of an aggregate are one, as a date and an equal timestamp are not. */
  public static boolean areSame(@Nullable Object left, @Nullable Object right) {
    return Objects.equals(left, right)
        && (left == null || right == null || order(left, right) == 0);
  }

  /** Whether a value beats another for {@code @Min} (direction -1) or {@code @Max} (1). */
  public static boolean isBetter(int direction, @Nullable Object value, @Nullable Object other) {
    return value != null && (other == null || Integer.signum(order(value, other)) == direction);
  }

  /** The least (direction -1) or greatest (1) of some values, or null if there is none. */
  public static @Nullable Object best(Set<?> values, int direction) {
    Object best = null;
    for (Object value : values) {
      best = isBetter(direction, value, best) ? value : best;
    }
    return best;
  }

  /** A shallow copy of an array or of a common collection class; any other value as it is. */
  public static @Nullable Object cloned(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      int length = java.lang.reflect.Array.getLength(value);
      Object copy =
          java.lang.reflect.Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, copy, 0, length);
      return copy;
    }
    return value instanceof ArrayList<?> list
        ? list.clone()
        : value instanceof HashSet<?> set
            ? set.clone()
            : value instanceof HashMap<?, ?> map
                ? map.clone()
                : value instanceof TreeSet<?> set
                    ? set.clone()
                    : value instanceof TreeMap<?, ?> map ? map.clone() : value;
  }

  /** The items of an Iterable or an array, equal ones included. Null has none. */
  public static Iterable<? extends @Nullable Object> items(@Nullable Object source) {
    if (source instanceof Iterable<?> iterable) {
      return iterable;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; source != null && i < java.lang.reflect.Array.getLength(source); i++) {
      items.add(java.lang.reflect.Array.get(source, i));
    }
    return items;
  }

  /** The {@link #items} as they are now, or null for null. */
  public static @Nullable List<@Nullable Object> list(@Nullable Object source) {
    if (source == null) {
      return null;
    }
    List<@Nullable Object> list = new ArrayList<>();
    for (Object item : items(source)) {
      list.add(item);
    }
    return list;
  }

  /** The distinct {@link #items}. */
  public static Iterable<? extends @Nullable Object> elements(
      @Nullable Object source, Terms.Access records) {
    if (source instanceof Set<?> || (source instanceof List<?> list && list.size() < 2)) {
      return items(source);
    }
    List<@Nullable Object> all = Objects.requireNonNullElse(list(source), List.of());
    // Exact keys cost more, and are needed only where equals would merge two items.
    if (new HashSet<>(all).size() == all.size()) {
      return all;
    }
    Map<@Nullable Object, @Nullable Object> distinct = new LinkedHashMap<>();
    for (Object item : all) {
      distinct.putIfAbsent(Equality.exactKey(item, records), item);
    }
    return distinct.values();
  }

  /** The content of what a rule's body returned, or null. */
  @SuppressWarnings("NullableOptional") // A body may return null for no conclusion.
  public static @Nullable Object present(@Nullable Optional<?> result) {
    return result == null ? null : result.orElse(null);
  }
}
