package dev.hornbeam.runtime.internal.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The two ways in which values are told apart, where {@code equals} is not enough.
 *
 * <p>Rules compare <em>by value</em>: 1.0 is 1.00, and a {@code Timestamp} is the {@code Date} of
 * the same instant. Facts are stored <em>exactly</em>: those are four values. Both hold at any
 * depth of records and collections.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Equality {
  private Equality() {}

  /** Whether two values are the same by value. */
  public static boolean sameValue(
      @Nullable Object left, @Nullable Object right, Terms.Access records) {
    if (left instanceof BigDecimal first && right instanceof BigDecimal second) {
      return first.compareTo(second) == 0;
    }
    return Objects.equals(valueKey(left, records), valueKey(right, records));
  }

  /** Whether two values are stored as one. */
  public static boolean exactly(
      @Nullable Object left, @Nullable Object right, Terms.Access records) {
    return Objects.equals(left, right)
        && (left instanceof String
            || !records.hasSeenDates()
            || Objects.equals(key(left, records, true), key(right, records, true)));
  }

  /**
   * Whether two values have equal stored copies. A queue or a map's {@code values()} equals only
   * itself, but is stored as a list.
   */
  public static boolean sameCopy(
      @Nullable Object left, @Nullable Object right, Terms.Access records) {
    return exactly(left, right, records)
        || (Terms.isCompound(left)
            && Terms.isCompound(right)
            && Objects.equals(key(left, records, true), key(right, records, true)));
  }

  /**
   * Like {@link #exactly}, for two stored copies. It compares each part only once, so an {@code
   * equals} that is built on it does not double its cost with each level of nesting.
   */
  public static boolean sameStored(
      @Nullable Object left, @Nullable Object right, Terms.Access records) {
    return records.hasSeenDates()
        ? Objects.equals(key(left, records, true), key(right, records, true))
        : Objects.equals(left, right);
  }

  /** A hash key that is equal for values that are stored as one. */
  public static @Nullable Object storedKey(@Nullable Object value, Terms.Access records) {
    return records.hasSeenDates() ? key(value, records, true) : value;
  }

  /** A hash key that is equal for values that are the same by value. */
  public static @Nullable Object valueKey(@Nullable Object value, Terms.Access records) {
    return key(value, records, false);
  }

  /**
   * A hash key that keeps dates of different classes apart at any depth, which their own {@code
   * equals} may not.
   */
  static @Nullable Object exactKey(@Nullable Object value, Terms.Access records) {
    return key(value, records, true);
  }

  @SuppressWarnings("JavaUtilDate") // Entities have such properties.
  private static @Nullable Object key(@Nullable Object value, Terms.Access records, boolean exact) {
    if (value instanceof BigDecimal number) {
      return exact ? number : number.stripTrailingZeros();
    } else if (!Terms.isCompound(value)) {
      return value;
    } else if (value instanceof Date date) {
      return exact ? List.of(date.getClass(), Times.instantOf(date)) : Times.instantOf(date);
    } else if (value instanceof Collection<?> items) {
      Collection<@Nullable Object> keys =
          value instanceof Set<?> ? new HashSet<>() : new ArrayList<>();
      for (Object item : items) {
        keys.add(key(item, records, exact));
      }
      return keys;
    } else if (value instanceof Map<?, ?> map) {
      Set<@Nullable Object> keys = new HashSet<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        keys.add(key(Arrays.asList(entry.getKey(), entry.getValue()), records, exact));
      }
      return List.of(Map.class, keys);
    } else if (value instanceof Optional<?> optional) {
      return Optional.ofNullable(key(optional.orElse(null), records, exact));
    }
    RecordShape shape =
        value instanceof Record ? records.shape(value.getClass()).orElse(null) : null;
    return value == null || shape == null || shape.hasOwnEquals
        ? value
        : Arrays.asList(
            value.getClass(), key(Arrays.asList(shape.components(value)), records, exact));
  }
}
