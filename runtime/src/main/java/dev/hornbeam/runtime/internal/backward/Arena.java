package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.store.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The records of one query, end to end in one array, with a hash table over those that must be
 * distinct. A record is first put together on the stage, and then looked up or kept.
 */
final class Arena {
  /** An arena of more words than this is not used again. */
  private static final int MOST_KEPT = 1 << 14;

  /** Address 0 means none. */
  int[] words = new int[1024];

  private int top = 1;
  private int[] stage = new int[16];
  private int staged;

  /** Open addressing: a record's hash in the high half, its address in the low. */
  private long[] slots = new long[256];

  private int shift = 24;
  private int count;

  /** The slot at which the last look-up ended, and its hash. */
  private int slot;

  private int hash;

  /** Null until a goal that keeps a best value has an answer. */
  @Nullable BestAnswers bestAnswers;

  /** The objects that records refer to by position. */
  private final List<@Nullable Object> held = new ArrayList<>();

  /** By the goal that makes them, the runs of Java bodies that other goals share. */
  final Map<Integer, SharedRun> sharedRuns = new LinkedHashMap<>();

  /** The work to do. */
  final Agenda agenda = new Agenda();

  /** How many tail calls have run in the place of a table. */
  int walks;

  /** By pattern, how its trials have gone; null before the first. */
  @Nullable Map<Pattern, Trial.Tally> tallies;

  /** The arena of the latest trial. */
  private @Nullable Arena spare;

  /** Empties it for another query, unless it has grown too large to be worth keeping. */
  boolean recycle() {
    if (words.length > MOST_KEPT) {
      return false;
    }
    Arrays.fill(words, 0, top, 0);
    Arrays.fill(slots, 0);
    bestAnswers = null;
    agenda.clear();
    held.clear();
    sharedRuns.clear();
    walks = 0;
    spare = spare != null && spare.words.length <= MOST_KEPT ? spare : null;
    tallies = null;
    top = 1;
    staged = 0;
    count = 0;
    return true;
  }

  /** An empty arena for a trial, good until the next is asked for. */
  Arena spare() {
    if (spare == null || !spare.recycle()) {
      spare = new Arena();
    }
    return spare;
  }

  void stage(int word) {
    if (staged == stage.length) {
      stage = Arrays.copyOf(stage, 2 * staged);
    }
    stage[staged++] = word;
  }

  /** Keeps an object until the query ends, and returns its position. */
  int hold(@Nullable Object value) {
    held.add(value);
    return held.size() - 1;
  }

  @Nullable Object held(int position) {
    return held.get(position);
  }

  int[] stage() {
    return stage;
  }

  int staged() {
    return staged;
  }

  void clearStage() {
    staged = 0;
  }

  /**
   * The address of the record that begins with a tag and has the first so many staged words after
   * its header; 0 if there is none. Records with one tag have one length.
   */
  int find(int tag, int header, int length) {
    int mixed = tag;
    for (int i = 0; i < length; i++) {
      mixed = Words.mix(mixed, stage[i]);
    }
    hash = mixed * 0x9e3779b9;
    for (slot = hash >>> shift; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int address = (int) slots[slot];
      if ((int) (slots[slot] >>> 32) == hash
          && words[address] == tag
          && isStaged(address + header, length)) {
        return address;
      }
    }
    return 0;
  }

  private boolean isStaged(int at, int length) {
    for (int i = 0; i < length; i++) {
      if (words[at + i] != stage[i]) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the staged words behind a header of a tag and zeros, and returns the address. */
  int keep(int tag, int header) {
    int address = top;
    if ((long) address + header + staged > words.length) {
      words = Heap.grown(words, 2L * address + header + staged);
    }
    words[address] = tag;
    for (int i = 0; i < staged; i++) {
      words[address + header + i] = stage[i];
    }
    top = address + header + staged;
    staged = 0;
    return address;
  }

  /** Makes a record the one that the last look-up finds from now on. */
  void register(int address) {
    boolean isNew = slots[slot] == 0;
    slots[slot] = (long) hash << 32 | address;
    if (isNew && 2 * ++count > slots.length) {
      long[] old = slots;
      slots = new long[Heap.checked(2L * old.length, Long.BYTES)];
      shift--;
      for (long entry : old) {
        if (entry != 0) {
          int at = (int) (entry >>> 32) >>> shift;
          while (slots[at] != 0) {
            at = (at + 1) & (slots.length - 1);
          }
          slots[at] = entry;
        }
      }
    }
  }

  /** How many distinct records there are. */
  int count() {
    return count;
  }

  long bytes() {
    return 4L * top + 16L * count + 64L * held.size();
  }
}
