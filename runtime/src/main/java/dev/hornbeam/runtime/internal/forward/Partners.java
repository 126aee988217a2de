package dev.hornbeam.runtime.internal.forward;

import dev.hornbeam.runtime.internal.forward.rules.Crossing;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs the rows that a {@link Crossing}'s premise has lost with those that replace them. */
final class Partners {
  private Partners() {}

  /** Some tasks, with the paired rows moved from the usual variant to those of the crossing. */
  static @Nullable Task addTasks(Crossing crossing, Store store, @Nullable Task tasks) {
    Task losing = find(crossing.variant, true, tasks);
    Task gaining = find(crossing.variant, false, tasks);
    if (losing == null
        || gaining == null
        || gaining.readsTable
        || gaining.whole
        || hasLaterChange(crossing.variant, store)) {
      return tasks;
    }
    int width = losing.width;
    Map<Layout.Key, Integer> lost = new HashMap<>();
    for (int at = losing.from; at < losing.to; at += width) {
      lost.put(steady(crossing, losing.entries, at), at);
    }
    BitSet paired = new BitSet();
    Rows went = new Rows(2 * width);
    Rows came = new Rows(2 * width);
    Rows lone = new Rows(width);
    for (int at = gaining.from; at < gaining.to; at += width) {
      Integer partner = lost.remove(steady(crossing, gaining.entries, at));
      if (partner == null) {
        lone.add(gaining.entries, at);
      } else {
        paired.set((partner - losing.from) / width);
        addPair(went, losing.entries, partner, gaining.entries, at);
        addPair(came, gaining.entries, at, losing.entries, partner);
      }
    }
    if (paired.isEmpty()) {
      return tasks;
    }
    gaining.read(lone);
    losing.read(unpaired(losing, paired));
    for (Variant variant : crossing.variants) {
      tasks = Task.of(variant, went, true, Task.of(variant, came, false, tasks));
    }
    return tasks;
  }

  private static @Nullable Task find(Variant variant, boolean loses, @Nullable Task tasks) {
    while (tasks != null && !(tasks.variant.equals(variant) && tasks.loses == loses)) {
      tasks = tasks.next;
    }
    return tasks;
  }

  /** A premise after the changed one shows the old row its old rows, and the new one its new. */
  private static boolean hasLaterChange(Variant variant, Store store) {
    List<Variant> all = variant.rule.variants;
    for (int i = all.indexOf(variant) + 1; i < all.size(); i++) {
      Delta delta = store.deltaOf(all.get(i).relation);
      if (delta != null && (delta.hasGained() || !delta.lost.isEmpty())) {
        return true;
      }
    }
    return false;
  }

  private static Layout.Key steady(Crossing crossing, int[] entries, int at) {
    int[] words = new int[crossing.steadyWords.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = entries[at + crossing.steadyWords[i]];
    }
    return new Layout.Key(words);
  }

  private static void addPair(Rows pairs, int[] entries, int at, int[] partners, int partner) {
    int width = pairs.width / 2;
    pairs.reserve(pairs.width);
    Rows.copy(entries, at, pairs.words, pairs.end, width);
    Rows.copy(partners, partner, pairs.words, pairs.end + width, width);
    pairs.end += pairs.width;
  }

  private static Rows unpaired(Task task, BitSet paired) {
    Rows rows = new Rows(task.width);
    for (int row = paired.nextClearBit(0);
        task.from + row * task.width < task.to;
        row = paired.nextClearBit(row + 1)) {
      rows.add(task.entries, task.from + row * task.width);
    }
    return rows;
  }
}
