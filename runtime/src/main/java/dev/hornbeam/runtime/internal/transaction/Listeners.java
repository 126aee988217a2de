package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.Change;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.Subscription;
import dev.hornbeam.runtime.internal.objects.Mapping;
import dev.hornbeam.runtime.internal.objects.ObjectGraph;
import dev.hornbeam.runtime.internal.objects.Readings;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Snapshot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out each commit's net changes, and hands them to listeners in commit order. */
final class Listeners {
  private final List<Listener<?>> listeners = new CopyOnWriteArrayList<>();
  private final Deque<Runnable> calls = new ArrayDeque<>();
  private boolean delivering;

  <F> Subscription add(PredicateInfo predicate, Consumer<Change<F>> consumer) {
    Listener<F> listener = new Listener<>(predicate, consumer);
    listeners.add(listener);
    return listener;
  }

  /** The calls for a transaction that is about to commit. */
  List<Runnable> calls(Journal journal, @Nullable Readings readings) {
    Map<PredicateInfo, Change<Object>> changes = new HashMap<>();
    List<Runnable> due = new ArrayList<>();
    for (Listener<?> listener : listeners) {
      Change<Object> change;
      try {
        change =
            changes.computeIfAbsent(
                listener.predicate, predicate -> netChange(predicate, journal, readings));
      } catch (QueryException noInstance) {
        // That is the listener's own failure, and must not refuse a restore.
        due.add(
            () -> {
              throw noInstance;
            });
        continue;
      }
      if (!change.added().isEmpty() || !change.removed().isEmpty()) {
        due.add(() -> listener.hear(change));
      }
    }
    return due;
  }

  void enqueue(List<Runnable> due) {
    calls.addAll(due);
  }

  private static Change<Object> netChange(
      PredicateInfo predicate, Journal journal, @Nullable Readings readings) {
    Store store = journal.store;
    // By their entries, since a record's own equals may merge facts that the engine tells apart.
    Map<Layout.Key, int[]> added = new LinkedHashMap<>();
    Map<Layout.Key, int[]> removed = new LinkedHashMap<>();
    for (Delta delta : journal.deltas) {
      if (delta.relation.shape.id == predicate.relation) {
        cancelOrAdd(delta.gone(), added, removed);
        cancelOrAdd(delta.gained(), removed, added);
      }
    }
    Mapping mapping = predicate.mapping;
    ObjectGraph graph = mapping == null ? null : mapping.graph(store);
    ObjectGraph former =
        graph == null || readings == null || removed.isEmpty() ? graph : readings.withDeparted();
    return new Change<>(
        facts(predicate, added.values(), store, graph),
        facts(predicate, removed.values(), store, former));
  }

  private static Snapshot<Object> facts(
      PredicateInfo predicate,
      Collection<int[]> entries,
      Store store,
      @Nullable ObjectGraph graph) {
    Mapping mapping = predicate.mapping;
    Function<@Nullable Object[], Object> fact =
        row -> mapping == null || graph == null ? predicate.build(row) : mapping.fact(row, graph);
    return new Snapshot<>(
        entries.stream()
            .map(entry -> fact.apply(predicate.layout.read(entry, 0, store.symbols)))
            .toList());
  }

  private static void cancelOrAdd(
      Rows rows, Map<Layout.Key, int[]> opposite, Map<Layout.Key, int[]> same) {
    for (int at = 0; at < rows.end; at += rows.width) {
      int[] entry = Arrays.copyOfRange(rows.words, at, at + rows.width);
      Layout.Key key = new Layout.Key(entry);
      if (opposite.isEmpty() || opposite.remove(key) == null) {
        same.put(key, entry);
      }
    }
  }

  /** Makes the queued calls. A listener's own commits only add to the queue. */
  void deliver() {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      for (Runnable call; (call = calls.poll()) != null; ) {
        try {
          call.run();
        } catch (Throwable thrown) {
          Thread thread = Thread.currentThread();
          thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
        }
      }
    } finally {
      delivering = false;
    }
  }

  private final class Listener<F> implements Subscription {
    final PredicateInfo predicate;
    private final Consumer<Change<F>> consumer;
    private volatile boolean closed;

    Listener(PredicateInfo predicate, Consumer<Change<F>> consumer) {
      this.predicate = predicate;
      this.consumer = consumer;
    }

    @SuppressWarnings("unchecked") // The facts are the predicate's records.
    void hear(Change<?> change) {
      if (!closed) {
        consumer.accept((Change<F>) change);
      }
    }

    @Override
    public void close() {
      closed = true;
      listeners.remove(this);
    }
  }
}
