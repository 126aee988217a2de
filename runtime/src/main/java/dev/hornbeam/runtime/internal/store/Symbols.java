package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Overlaid;
import dev.hornbeam.runtime.internal.memory.Ownership;
import dev.hornbeam.runtime.internal.persistent.IntMap;
import dev.hornbeam.runtime.internal.value.Equality;
import dev.hornbeam.runtime.internal.value.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the distinct references in an engine, so that rows hold only ints. Null is 0 and the
 * rules' constants come next, with the numbers that generated code knows them by.
 *
 * <p>Versions share the arrays, and each adds its own symbols to its overlay. So does a query that
 * makes new values.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Symbols extends Overlaid {
  /** What {@link #find} gives for a value that has no symbol, and which therefore no row holds. */
  public static final int MISSING = -1;

  /** A new engine has room for so many values, which spares a small one any growing. */
  private static final int FIRST_ROOM = 48;

  public final Encoder interning = new Encoder(this, true);
  public final Encoder looking = new Encoder(this, false);

  public final Terms.Access access;
  private final int maxDepth;

  private @Nullable Object[] values;

  /** Open addressing: a value's hash in the high half, its position in the low. */
  private long[] slots;

  private int shift;
  private int limit;
  private int count;
  private int pinned;

  /** The positions that the last sweep kept. Those between them are given out again, in order. */
  private @Nullable BitSet kept;

  private int lastReused;
  private long bytes;

  /** The overlay: the values of the symbols from {@link #limit} on, and those symbols by hash. */
  private @Nullable IntMap<Object> addedValues;

  private @Nullable IntMap<int[]> addedByHash;
  private int added;

  /** The last {@link #snapshot}, until something changes. */
  private @Nullable Symbols snapshot;

  /** A table of a program's constants, for its engines to copy. */
  public Symbols(Terms.Access access) {
    super(new Ownership(0));
    this.access = access;
    this.maxDepth = Integer.MAX_VALUE;
    this.values = new Object[16];
    this.slots = new long[32];
    this.shift = 27;
    this.limit = 1;
    this.pinned = 1;
  }

  /** A table with the same symbols, which shares their memory. */
  public Symbols(Symbols original, Ownership owner, int maxDepth) {
    super(original, owner);
    this.maxDepth = maxDepth;
    access = original.access;
    values = original.values;
    slots = original.slots;
    shift = original.shift;
    limit = original.limit;
    count = original.count;
    pinned = original.pinned;
    kept = original.kept;
    lastReused = original.lastReused;
    bytes = original.bytes;
    addedValues = original.addedValues;
    addedByHash = original.addedByHash;
    added = original.added;
  }

  /** The same symbols for a writer that shares them. */
  Symbols copy(Ownership writer) {
    return new Symbols(this, writer, maxDepth);
  }

  /** A copy to read, which is good for as long as this table's owner leaves its memory alone. */
  Symbols snapshot() {
    if (snapshot == null) {
      snapshot = copy(owner);
    }
    return snapshot;
  }

  /** Adds a constant, which is never freed. */
  public void pin(Object constant) {
    add(constant, hash(constant));
    pinned = limit;
  }

  /** A table for one query, which has this one's symbols and counts only the bytes that it adds. */
  public Symbols overlay() {
    Symbols overlay = copy(new Ownership(Long.MAX_VALUE - 1));
    overlay.bytes = 0;
    return overlay;
  }

  public @Nullable Object value(int symbol) {
    return symbol < limit || addedValues == null ? values[symbol] : addedValues.get(symbol);
  }

  public int find(@Nullable Object value) {
    int symbol = value == null ? 0 : find(value, hash(value));
    // A queue or a map's values are stored as a list, which they do not equal.
    return symbol == MISSING
            && !(value instanceof String)
            && value instanceof Collection<?> loose
            && !(value instanceof List<?> || value instanceof Set<?>)
        ? find(new ArrayList<>(loose))
        : symbol;
  }

  /** Finds the copy that would have been stored, which for a queue, say, is not equal to it. */
  int findCopy(@Nullable Object value) {
    int symbol = find(value);
    return symbol == MISSING && value != null && Terms.isCompound(value)
        ? find(Terms.frozen(value, access, maxDepth))
        : symbol;
  }

  private int find(Object value, int hash) {
    long[] slots = this.slots;
    for (int at = hash >>> shift; slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      long slot = slots[at];
      if ((int) (slot >>> 32) == hash && Equality.exactly(value, values[(int) slot], access)) {
        return (int) slot;
      }
    }
    return addedByHash == null ? MISSING : findAdded(value, addedByHash.get(hash));
  }

  private int findAdded(Object value, int @Nullable [] candidates) {
    for (int i = 0; candidates != null && i < candidates.length; i++) {
      if (Equality.exactly(value, value(candidates[i]), access)) {
        return candidates[i];
      }
    }
    return MISSING;
  }

  /**
   * Brings into the cache what finding some texts will read, with misses that overlap.
   *
   * @param scratch as long as {@code texts}
   */
  public void fetch(String[] texts, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = hash(texts[i]);
    }
    for (int i = 0; i < count; i++) {
      long slot = slots[scratch[i] >>> shift];
      // Position 0 unless the hashes agree, without a branch that would wait for the load.
      scratch[i] =
          (int) slot & (int) ((Integer.toUnsignedLong((int) (slot >>> 32) ^ scratch[i]) - 1) >> 63);
    }
    for (int i = 0; i < count; i++) {
      scratch[i] = values[scratch[i]] instanceof String known ? known.length() : 0;
    }
  }

  public int intern(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    int hash = hash(value);
    int symbol = find(value, hash);
    if (symbol != MISSING) {
      return symbol;
    }
    if (value instanceof String || !Terms.isCompound(value)) {
      return add(value, hash);
    }
    Object frozen = Terms.frozen(value, access, maxDepth);
    hash = hash(frozen);
    symbol = find(frozen, hash);
    return symbol != MISSING ? symbol : add(frozen, hash);
  }

  private int hash(Object value) {
    try {
      return value.hashCode() * 0x9e3779b9;
    } catch (StackOverflowError tooDeep) {
      throw Terms.tooDeep(maxDepth);
    }
  }

  private int add(Object value, int hash) {
    long size = sizeOf(value);
    boolean acquired = owner.latch.acquire();
    try {
      snapshot = null;
      int symbol = changesArrays() ? addToArrays(value, hash) : addToOverlay(value, hash);
      bytes += size;
      return symbol;
    } finally {
      owner.latch.release(acquired);
    }
  }

  private int addToOverlay(Object value, int hash) {
    int symbol = limit + added;
    IntMap<int[]> byHash = addedByHash == null ? new IntMap<>() : addedByHash;
    int[] others = byHash.get(hash);
    int[] all = others == null ? new int[1] : Arrays.copyOf(others, others.length + 1);
    all[all.length - 1] = symbol;
    addedValues = (addedValues == null ? new IntMap<>() : addedValues).with(symbol, value);
    addedByHash = byHash.with(hash, all);
    added++;
    return symbol;
  }

  private int addToArrays(Object value, int hash) {
    if (3L * count >= 2L * slots.length) {
      rehash(2L * slots.length);
    }
    int position;
    if (kept != null && count + 1 < limit) {
      position = kept.nextClearBit(lastReused + 1);
      lastReused = position;
    } else {
      if (limit == values.length) {
        values = Arrays.copyOf(values, Heap.checked(2L * limit, Long.BYTES));
      }
      position = limit++;
    }
    values[position] = value;
    place(slots, shift, (long) hash << 32 | position);
    count++;
    return position;
  }

  @Override
  protected int flatSize() {
    return count;
  }

  @Override
  protected void copyArrays() {
    Heap.checked(slots.length, 2 * Long.BYTES);
    long[] ownSlots = slots.clone();
    values = Arrays.copyOf(values, Math.max(values.length, limit + FIRST_ROOM));
    slots = ownSlots;
  }

  @Override
  protected void mergeOverlay() {
    if (addedValues == null || addedByHash == null) {
      return;
    }
    if (3L * (count + added) >= 2L * slots.length) {
      rehash(4 * Long.highestOneBit((long) count + added));
    }
    if (limit + added > values.length) {
      values = Arrays.copyOf(values, Heap.checked(2L * (limit + added), Long.BYTES));
    }
    for (IntMap.Entry<int[]> bucket : addedByHash.entries()) {
      for (int symbol : bucket.value()) {
        values[symbol] = addedValues.get(symbol);
        place(slots, shift, (long) bucket.key() << 32 | symbol);
      }
    }
    limit += added;
    count += added;
    added = 0;
    addedValues = null;
    addedByHash = null;
  }

  private static void place(long[] slots, int shift, long slot) {
    int at = (int) (slot >>> 32) >>> shift;
    while (slots[at] != 0) {
      at = (at + 1) & (slots.length - 1);
    }
    slots[at] = slot;
  }

  private void rehash(long capacity) {
    long[] larger = new long[Heap.checked(capacity, Long.BYTES)];
    int newShift = Long.numberOfLeadingZeros(capacity) - 31;
    for (long slot : slots) {
      if (slot != 0) {
        place(larger, newShift, slot);
      }
    }
    slots = larger;
    shift = newShift;
  }

  /** A set with room for every symbol, in which the constants are marked. */
  BitSet newMarks() {
    BitSet marks = new BitSet(limit);
    marks.set(0, pinned);
    return marks;
  }

  /** What {@link #retain} would take off {@link #bytes}. */
  long bytesOutside(BitSet used) {
    long unused = 0;
    for (int at = used.nextClearBit(0); at < limit + added; at = used.nextClearBit(at + 1)) {
      Object value = value(at);
      unused += value == null ? 0 : sizeOf(value);
    }
    return unused;
  }

  /** Frees every symbol but those marked. Unless it is shared, it works in a full heap. */
  void retain(BitSet used) {
    snapshot = null;
    flatten();
    bytes -= bytesOutside(used);
    // From a vacant slot on, each slot that is placed again lands at or before its old place.
    int vacant = 0;
    while (slots[vacant] != 0) {
      vacant++;
    }
    for (int i = 1; i < slots.length; i++) {
      int at = (vacant + i) & (slots.length - 1);
      long slot = slots[at];
      slots[at] = 0;
      if (slot != 0 && used.get((int) slot)) {
        place(slots, shift, slot);
      } else {
        values[(int) slot] = null;
      }
    }
    limit = used.length();
    count = used.cardinality() - 1;
    kept = used;
    lastReused = 0;
  }

  /** Gives back the room of freed symbols, if there is room for the smaller arrays. */
  void trim() {
    int length = Math.max(16, limit + limit / 2);
    if (values.length > 2L * length && Heap.spares(length, Long.BYTES)) {
      values = Arrays.copyOf(values, length);
    }
    long capacity = Math.max(32, Long.highestOneBit(count) * 4);
    if (slots.length > 2 * capacity && Heap.spares(capacity, Long.BYTES)) {
      rehash(capacity);
    }
  }

  public int count() {
    return count + added;
  }

  /** An estimate of the memory that the table and its values take. */
  public long bytes() {
    return bytes;
  }

  private static long sizeOf(Object value) {
    long size = 64;
    if (value instanceof String text) {
      size += text.length();
    } else if (value instanceof Number) {
      size += value instanceof BigInteger number ? number.bitLength() / 8 : 0;
    } else if (value instanceof Set<?> set) {
      size += 48L * set.size();
    } else if (value instanceof Map<?, ?> map) {
      size += 48L * map.size();
    }
    return size;
  }
}
