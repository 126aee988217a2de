package dev.hornbeam.runtime.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An aggregate per group key, for aggregates that are computed where they are asked for. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Groups {
  private final Reduction function;
  private final Terms.Access records;
  private final Map<List<@Nullable Object>, Map.Entry<List<@Nullable Object>, Accumulator>> groups =
      new LinkedHashMap<>();

  public Groups(Reduction function, Terms.Access records) {
    this.records = records;
    this.function = function;
  }

  /** The accumulator of one key. */
  public Accumulator of(@Nullable Object... key) {
    List<@Nullable Object> exact = new ArrayList<>(key.length);
    for (Object value : key) {
      exact.add(Equality.exactKey(value, records));
    }
    return groups
        .computeIfAbsent(exact, absent -> Map.entry(Arrays.asList(key), function.start(records)))
        .getValue();
  }

  public Collection<Map.Entry<List<@Nullable Object>, Accumulator>> all() {
    return groups.values();
  }
}
