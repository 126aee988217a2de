package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variants that start from one relation, sorted by the constants that they require. */
public final class Route {
  /** With fewer constants for a word than this, each variant may as well read every row. */
  private static final int WORTH_DISPATCHING = 4;

  public final List<Variant> variants = new ArrayList<>();

  /** The variants that read every changed row. */
  private final List<Variant> plain = new ArrayList<>();

  private final List<Switch> switches = new ArrayList<>();

  Route() {}

  /** Sorts the variants, once all are added. */
  void finish(int width) {
    int[] constants = new int[width];
    for (Variant variant : variants) {
      if (variant.requiredWord >= 0) {
        constants[variant.requiredWord]++;
      }
    }

    for (Variant variant : variants) {
      if (variant.requiredWord < 0 || constants[variant.requiredWord] < WORTH_DISPATCHING) {
        plain.add(variant);
        continue;
      }
      switchOn(variant.requiredWord).add(variant);
    }
    for (Switch dispatch : switches) {
      dispatch.finish();
    }
  }

  private Switch switchOn(int word) {
    for (Switch known : switches) {
      if (known.word == word) {
        return known;
      }
    }
    switches.add(new Switch(word));
    return switches.get(switches.size() - 1);
  }

  /** Whether some variants get only the entries that have their constant. */
  public boolean dispatches(Tuning tuning) {
    return !switches.isEmpty() && tuning.uses(Mechanism.DISPATCH, true);
  }

  /** Adds a task for each variant that some of the entries concern. */
  public void route(int[] entries, int from, int to, int width, Tuning tuning, List<Task> tasks) {
    boolean dispatches = dispatches(tuning);
    List<Variant> readers = dispatches ? plain : variants;
    for (int i = 0; from < to && i < readers.size(); i++) {
      tasks.add(new Task(readers.get(i), entries, from, to, width));
    }
    for (int i = 0; from < to && dispatches && i < switches.size(); i++) {
      switches.get(i).dispatch(entries, from, to, width, tasks);
    }
  }

  /** The variants that each require some constant in one word. */
  private static final class Switch {
    private final int word;
    private final Map<Integer, List<Variant>> cases = new TreeMap<>();
    private final List<List<Variant>> variants = new ArrayList<>();
    private int[] constants = {};

    Switch(int word) {
      this.word = word;
    }

    void add(Variant variant) {
      cases.putIfAbsent(variant.requiredValue, new ArrayList<>());
      Objects.requireNonNull(cases.get(variant.requiredValue)).add(variant);
    }

    void finish() {
      constants = new int[cases.size()];
      for (Map.Entry<Integer, List<Variant>> entry : cases.entrySet()) {
        constants[variants.size()] = entry.getKey();
        variants.add(entry.getValue());
      }
    }

    void dispatch(int[] entries, int from, int to, int width, List<Task> tasks) {
      Rows matched = new Rows(1);
      // One entry is the usual change, and must not cost as much as there are constants.
      @Nullable Rows[] parts = new Rows[to - from == width ? 1 : constants.length];
      for (int at = from; at < to; at += width) {
        int found = Arrays.binarySearch(constants, entries[at + word]);
        if (found >= 0) {
          Rows part = parts[found % parts.length];
          if (part == null) {
            part = new Rows(width);
            parts[found % parts.length] = part;
            matched.add(found);
          }
          part.add(entries, at);
        }
      }
      for (int i = 0; i < matched.end; i++) {
        Rows part = Objects.requireNonNull(parts[matched.words[i] % parts.length]);
        for (Variant variant : variants.get(matched.words[i])) {
          tasks.add(new Task(variant, part));
        }
      }
    }
  }
}
