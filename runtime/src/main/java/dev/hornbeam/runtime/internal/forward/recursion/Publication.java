package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.run.WorkerPool;
import dev.hornbeam.runtime.internal.store.Index;
import dev.hornbeam.runtime.internal.store.Relation;
import org.jspecify.annotations.Nullable;

/** Puts a round's rows into a relation's indexes, one index per thread at a time. */
final class Publication implements WorkerPool.Job {
  final Relation relation;

  private final int[] entries;
  private final int from;
  private final int to;
  private int taken;

  Publication(Relation relation, int[] entries, int from, int to) {
    this.relation = relation;
    this.entries = entries;
    this.from = from;
    this.to = to;
  }

  int words() {
    return to - from;
  }

  @Override
  public void work(int member) {
    @Nullable Index[] indexes = relation.indexes();
    for (int number; (number = take()) < indexes.length; ) {
      Index index = indexes[number];
      if (index != null) {
        index.addAll(entries, from, to, relation.shape.layout.width);
      }
    }
  }

  private synchronized int take() {
    return taken++;
  }
}
