package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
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
 * <p>A query that makes new values keeps them in an overlay, and so leaves the engine's table to be
 * read by many threads.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Symbols {
  /** What {@link #find} gives for a value that has no symbol, and which therefore no row holds. */
  public static final int MISSING = -1;

  /** A new engine has room for so many values, which spares a small one any growing. */
  private static final int FIRST_ROOM = 48;

  public final Encoder interning = new Encoder(this, true);
  public final Encoder looking = new Encoder(this, false);

  public final Terms.Access access;
  private final int maxDepth;
  private final @Nullable Symbols under;

  /** The symbol of {@code values[0]}, which is not used. */
  private final int base;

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

  /** A table of a program's constants, for its engines to copy. */
  public Symbols(Terms.Access access) {
    this(access, Integer.MAX_VALUE, null);
  }

  private Symbols(Terms.Access access, int maxDepth, @Nullable Symbols under) {
    this.access = access;
    this.maxDepth = maxDepth;
    this.under = under;
    this.base = under == null ? 0 : under.limit;
    this.values = new Object[16];
    this.slots = new long[32];
    this.shift = 27;
    this.limit = 1;
    this.pinned = 1;
  }

  /** A copy of a table of constants. */
  public Symbols(Symbols constants, int maxDepth) {
    this.access = constants.access;
    this.maxDepth = maxDepth;
    this.under = null;
    this.base = 0;
    this.values = Arrays.copyOf(constants.values, constants.limit + FIRST_ROOM);
    this.slots = constants.slots.clone();
    this.shift = constants.shift;
    this.limit = constants.limit;
    this.count = constants.count;
    this.pinned = constants.pinned;
  }

  /** Adds a constant, which is never freed. */
  public void pin(Object constant) {
    add(constant, hash(constant));
    pinned = limit;
  }

  /** A table that has this one's symbols, and adds new ones to itself. */
  public Symbols overlay() {
    return new Symbols(access, maxDepth, this);
  }

  public @Nullable Object value(int symbol) {
    return under != null && symbol < base ? under.values[symbol] : values[symbol - base];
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
    if (under != null) {
      int symbol = under.find(value, hash);
      if (symbol != MISSING) {
        return symbol;
      }
    }
    long[] slots = this.slots;
    for (int at = hash >>> shift; slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      long slot = slots[at];
      if ((int) (slot >>> 32) == hash && Equality.exactly(value, values[(int) slot], access)) {
        return base + (int) slot;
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
    bytes += sizeOf(value);
    return base + position;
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
    for (int at = used.nextClearBit(0); at < limit; at = used.nextClearBit(at + 1)) {
      Object value = values[at];
      unused += value == null ? 0 : sizeOf(value);
    }
    return unused;
  }

  /** Frees every symbol but those marked. It allocates nothing, so it works in a full heap. */
  void retain(BitSet used) {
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
    return count;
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
