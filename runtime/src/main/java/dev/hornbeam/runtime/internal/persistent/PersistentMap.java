package dev.hornbeam.runtime.internal.persistent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable hash map. A changed copy shares nearly all its memory with it. */
public final class PersistentMap {
  /** By hash code, the keys and their values in turn. */
  private final IntMap<Object[]> buckets;

  /** An empty map. */
  public PersistentMap() {
    this(new IntMap<>());
  }

  private PersistentMap(IntMap<Object[]> buckets) {
    this.buckets = buckets;
  }

  public boolean isEmpty() {
    return buckets.isEmpty();
  }

  public @Nullable Object get(Object key) {
    Object[] bucket = bucket(key.hashCode());
    int at = position(bucket, key);
    return at < bucket.length ? bucket[at + 1] : null;
  }

  public PersistentMap with(Object key, Object value) {
    int hash = key.hashCode();
    Object[] bucket = bucket(hash);
    int at = position(bucket, key);
    Object[] changed = Arrays.copyOf(bucket, Math.max(bucket.length, at + 2));
    changed[at] = key;
    changed[at + 1] = value;
    return new PersistentMap(buckets.with(hash, changed));
  }

  public PersistentMap without(Object key) {
    int hash = key.hashCode();
    Object[] bucket = bucket(hash);
    int at = position(bucket, key);
    if (at == bucket.length) {
      return this;
    }
    Object[] rest = Arrays.copyOf(bucket, bucket.length - 2);
    System.arraycopy(bucket, at + 2, rest, at, rest.length - at);
    return new PersistentMap(rest.length == 0 ? buckets.without(hash) : buckets.with(hash, rest));
  }

  public List<Object> keys() {
    List<Object> keys = new ArrayList<>();
    for (IntMap.Entry<Object[]> bucket : buckets.entries()) {
      for (int at = 0; at < bucket.value().length; at += 2) {
        keys.add(bucket.value()[at]);
      }
    }
    return keys;
  }

  private Object[] bucket(int hash) {
    Object[] bucket = buckets.get(hash);
    return bucket == null ? new Object[0] : bucket;
  }

  private static int position(Object[] bucket, Object key) {
    int at = 0;
    while (at < bucket.length && !key.equals(bucket[at])) {
      at += 2;
    }
    return at;
  }
}
