package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.internal.memory.Heap;
import java.util.Arrays;

/** Addresses of work to do, first come first served within each level, lower levels first. */
final class Agenda {
  private int[][] queues = {};
  private int[] heads = {};
  private int[] tails = {};

  /** No lower level has work. */
  private int lowest;

  void add(int level, int task) {
    if (level >= queues.length) {
      queues = Arrays.copyOf(queues, level + 1);
      heads = Arrays.copyOf(heads, level + 1);
      tails = Arrays.copyOf(tails, level + 1);
    }
    int[] queue = queues[level];
    if (queue == null || tails[level] == queue.length) {
      int waiting = tails[level] - heads[level];
      int[] roomier = Heap.ints(Math.max(128, 2L * waiting));
      if (queue != null) {
        System.arraycopy(queue, heads[level], roomier, 0, waiting);
      }
      queue = roomier;
      queues[level] = queue;
      heads[level] = 0;
      tails[level] = waiting;
    }
    queue[tails[level]++] = task;
    lowest = Math.min(lowest, level);
  }

  void clear() {
    Arrays.fill(heads, 0);
    Arrays.fill(tails, 0);
    lowest = 0;
  }

  /** The next task at or below a level, or 0. */
  int next(int highest) {
    for (; lowest <= highest && lowest < queues.length; lowest++) {
      int head = heads[lowest];
      if (head < tails[lowest]) {
        int task = queues[lowest][head++];
        heads[lowest] = head == tails[lowest] ? 0 : head;
        tails[lowest] = head == tails[lowest] ? 0 : tails[lowest];
        return task;
      }
    }
    return 0;
  }
}
