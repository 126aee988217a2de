package dev.hornbeam.runtime.internal.persistent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from ints, as a bitmapped trie. A changed copy shares all but one path with it.
 *
 * @param <V> the type of the values
 */
public final class IntMap<V> {
  private static final int BITS = 5;

  /** Which of the 32 branches are present. */
  private final int bitmap;

  /** For each of those, an entry or a deeper map. */
  private final Object[] branches;

  /**
   * A key with its value.
   *
   * @param <V> the type of the value
   */
  public record Entry<V>(int key, V value) {}

  /** An empty map. */
  public IntMap() {
    this(0, new Object[0]);
  }

  private IntMap(int bitmap, Object[] branches) {
    this.bitmap = bitmap;
    this.branches = branches;
  }

  public boolean isEmpty() {
    return bitmap == 0;
  }

  @SuppressWarnings("unchecked") // Only entries of V are put in.
  public @Nullable V get(int key) {
    Object node = this;
    for (int shift = 0; node instanceof IntMap<?> map; shift += BITS) {
      int bit = 1 << (key >>> shift);
      if ((map.bitmap & bit) == 0) {
        return null;
      }
      node = map.branches[map.position(bit)];
    }
    Entry<V> entry = (Entry<V>) node;
    return entry.key == key ? entry.value : null;
  }

  public IntMap<V> with(int key, V value) {
    return with(new Entry<>(key, value), 0);
  }

  private IntMap<V> with(Entry<?> entry, int shift) {
    int bit = 1 << (entry.key >>> shift);
    int at = position(bit);
    if ((bitmap & bit) == 0) {
      Object[] longer = Arrays.copyOf(branches, branches.length + 1);
      System.arraycopy(branches, at, longer, at + 1, branches.length - at);
      longer[at] = entry;
      return new IntMap<>(bitmap | bit, longer);
    } else if (branches[at] instanceof Entry<?> other) {
      return replacing(
          at,
          other.key == entry.key
              ? entry
              : new IntMap<V>().with(other, shift + BITS).with(entry, shift + BITS));
    }
    return replacing(at, ((IntMap<?>) branches[at]).with(entry, shift + BITS));
  }

  public IntMap<V> without(int key) {
    return get(key) == null ? this : without(key, 0);
  }

  private IntMap<V> without(int key, int shift) {
    int bit = 1 << (key >>> shift);
    int at = position(bit);
    if (branches[at] instanceof IntMap<?> deeper) {
      IntMap<?> rest = deeper.without(key, shift + BITS);
      if (!rest.isEmpty()) {
        return replacing(at, rest);
      }
    }
    Object[] shorter = Arrays.copyOf(branches, branches.length - 1);
    System.arraycopy(branches, at + 1, shorter, at, shorter.length - at);
    return new IntMap<>(bitmap ^ bit, shorter);
  }

  private IntMap<V> replacing(int at, Object branch) {
    Object[] copy = branches.clone();
    copy[at] = branch;
    return new IntMap<>(bitmap, copy);
  }

  private int position(int bit) {
    return Integer.bitCount(bitmap & (bit - 1));
  }

  public List<Entry<V>> entries() {
    List<Entry<V>> entries = new ArrayList<>();
    collect(entries);
    return entries;
  }

  @SuppressWarnings("unchecked") // Only entries of V are put in.
  private void collect(List<Entry<V>> entries) {
    for (Object branch : branches) {
      if (branch instanceof IntMap<?> deeper) {
        ((IntMap<V>) deeper).collect(entries);
      } else {
        entries.add((Entry<V>) branch);
      }
    }
  }
}
