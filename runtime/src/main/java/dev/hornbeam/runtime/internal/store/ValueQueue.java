package dev.hornbeam.runtime.internal.store;

import dev.hornbeam.runtime.internal.memory.Heap;
import java.util.Arrays;

/** A priority queue of ints, the one with the best score first. It is a binary heap. */
public final class ValueQueue {
  private final ValueOrder order;
  private long[] scores = new long[16];
  private int[] items = new int[16];
  private int size;

  public ValueQueue(ValueOrder order) {
    this.order = order;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public long bestScore() {
    return scores[0];
  }

  public int best() {
    return items[0];
  }

  public void add(long score, int item, Symbols symbols) {
    if (size == items.length) {
      scores = Arrays.copyOf(scores, Heap.checked(2L * size, Long.BYTES + Integer.BYTES));
      items = Arrays.copyOf(items, scores.length);
    }
    int at = size++;
    for (; at > 0 && order.isBetter(score, scores[(at - 1) / 2], symbols); at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    scores[at] = score;
    items[at] = item;
  }

  public int removeBest(Symbols symbols) {
    int best = items[0];
    long last = scores[--size];
    int at = 0;
    while (at < size / 2) {
      int child = 2 * at + 1;
      child +=
          child + 1 < size && order.isBetter(scores[child + 1], scores[child], symbols) ? 1 : 0;
      if (!order.isBetter(scores[child], last, symbols)) {
        break;
      }
      move(child, at);
      at = child;
    }
    move(size, at);
    return best;
  }

  private void move(int from, int to) {
    scores[to] = scores[from];
    items[to] = items[from];
  }
}
