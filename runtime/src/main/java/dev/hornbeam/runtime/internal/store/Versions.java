package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import dev.hornbeam.runtime.internal.memory.Latch;
import dev.hornbeam.runtime.internal.value.Exhausted;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands readers the last commit, while one writer works on the next.
 *
 * <p>A transaction that finds the last commit unread retires it and writes in place, which is all
 * that a program with one thread ever does. A reader who comes meanwhile <em>recovers</em> it: it
 * stops the writer between two writes, splits a version off, and undoes the journal there. From
 * then on the writer copies. An engine that has needed this pins the last commit beforehand for a
 * while.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Versions {
  /** After a recovery, so many transactions leave the last commit to readers. */
  private static final int WARY_TRANSACTIONS = 256;

  /** An engine that threads share writes at most so many words in place, to keep recovery short. */
  private static final int MOST_WORDS_IN_PLACE = 1 << 15;

  public final Journal journal;

  /** The version that the journal went on from, if it did. */
  private final @Nullable Version base;

  private final Latch latch;

  /** Earlier versions that were pinned when the writer last looked. */
  private final List<Version> pinned = new ArrayList<>(0);

  /** The highest stamp that is shared for ever. */
  private long forkedStamp;

  private volatile Version committed;

  /** Whether the open transaction has retired the last commit. Guarded by the latch. */
  private boolean inPlace;

  private int wary;
  private long wordsInPlace;

  /** The only thread that has used the engine, or null once there have been two. Only a hint. */
  private @Nullable Thread user = Thread.currentThread();

  /** Starts from a journal that is empty, and has gone on from a version if one is given. */
  public Versions(Journal journal, @Nullable Version base) {
    this.journal = journal;
    this.base = base;
    this.latch = journal.owner.latch;
    this.forkedStamp = journal.owner.stamp() - 1;
    this.committed = journal.snapshot();
  }

  /** The last commit without a pin, for a read that {@link Version#isIntact} will validate. */
  public Version optimistic() {
    noteUser();
    return committed;
  }

  /** Pins the last commit. The caller must unpin it. */
  public Version pin() {
    noteUser();
    while (true) {
      Version version = committed;
      if (version.pin()) {
        return version;
      }
      recoverForReader(version);
    }
  }

  private void noteUser() {
    Thread only = user; // Once, since another thread may clear it.
    if (only != null && !only.equals(Thread.currentThread())) {
      user = null;
    }
  }

  private void recoverForReader(Version retired) {
    boolean failed;
    synchronized (this) {
      if (!retired.equals(committed)) {
        return;
      }
      latch.stopWriter();
      try {
        wary = WARY_TRANSACTIONS;
        failed = inPlace && !recover();
      } finally {
        latch.resumeWriter();
      }
    }
    for (int tries = 0; failed && retired.equals(committed); tries++) {
      Latch.pause(tries);
    }
  }

  /** Brings back the last commit beside the open transaction; false if there is no room for it. */
  private boolean recover() {
    try {
      committed = journal.splitOff(committed.store);
      inPlace = false;
    } catch (Exhausted | OutOfMemoryError noRoom) {
      wordsInPlace = Long.MIN_VALUE;
    }
    return !inPlace;
  }

  /** Starts a transaction. */
  public void begin() {
    noteUser();
    begin(false);
  }

  private void begin(boolean pins) {
    latch.acquire();
    wary = Math.max(0, wary - 1);
    wordsInPlace = 0;
    inPlace = !pins && wary == 0 && committed.retire();
    journal.owner.pin(inPlace ? stampStillPinned() : committed.stamp);
    latch.release();
  }

  /** Precedes the writing of so many words, with the latch held and the journal complete. */
  public void beforeWriting(int words) {
    wordsInPlace += words;
    if (inPlace
        && user == null
        && wordsInPlace > journal.store.tuning.size(MOST_WORDS_IN_PLACE, 8)) {
      recover();
    }
  }

  /**
   * Retires the earlier versions that nobody reads, and returns the highest stamp of the others.
   */
  private long stampStillPinned() {
    long stamp = 0;
    for (int i = pinned.size() - 1; i >= 0; i--) {
      Version version = pinned.get(i);
      if (version.forked) {
        forkedStamp = Math.max(forkedStamp, version.stamp);
        pinned.remove(i);
      } else if (version.retire()) {
        pinned.remove(i);
      } else {
        stamp = Math.max(stamp, version.stamp);
      }
    }
    return Math.max(stamp, forkedStamp);
  }

  /** Pins the last commit for ever, and returns it. */
  public Version fork() {
    Version version = pin();
    version.pinForEver();
    version.unpin();
    return version;
  }

  /** The same for the state of the open transaction, between two of its steps. */
  public Version forkTransaction() {
    latch.acquire();
    try {
      Version version = journal.splitOff(null);
      forkedStamp = version.stamp;
      if (base != null) {
        base.pinForEver();
      }
      return version;
    } finally {
      latch.release();
    }
  }

  /**
   * Undoes the open transaction, which must then be {@link #publish published}.
   *
   * @param torn whether a table or index may have been left half written, for lack of memory
   */
  public void rollBack(boolean torn) {
    latch.acquire();
    journal.rollBack(committed, !inPlace, torn);
  }

  /**
   * Ends the transaction, and shows readers its result. Until the next one begins, the owner tells
   * which memory earlier versions can still see.
   */
  public void publish() {
    latch.acquire();
    try {
      journal.clear();
      if (!inPlace) {
        pinned.add(committed);
      }
      committed = journal.snapshot();
      inPlace = false;
      journal.owner.pin(stampStillPinned());
    } finally {
      latch.release();
    }
  }

  /**
   * Between transactions, does the housekeeping that is due. Readers wait for it only if no other
   * thread has used the engine yet, or the heap has no room for a copy.
   *
   * @param maxBytes the limit on the store's bytes
   */
  public void tidy(long maxBytes) {
    if (journal.housekeeping.isDue(maxBytes)) {
      begin(user == null && Heap.spares(journal.store.bytes(), 1));
      latch.acquire();
      try {
        journal.housekeeping.run();
      } finally {
        publish();
      }
    }
    journal.housekeeping.beginTransaction();
  }
}
