package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.internal.explain.ProofSearch;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.objects.Mapping;
import dev.hornbeam.runtime.internal.objects.Readings;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Words;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.value.Exhausted;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns users' facts into entries and states or withdraws them, minding their keys. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class StatedFacts {
  /** A list of facts is read in batches after so many. */
  private static final int FEWEST_TO_BATCH = 256;

  private final CompiledProgram program;
  private final Store store;
  private final Transactions transactions;
  private int[] entry = new int[8];

  public StatedFacts(CompiledProgram program, Store store, Transactions transactions) {
    this.program = program;
    this.store = store;
    this.transactions = transactions;
  }

  public boolean insert(int predicate, Object fact) {
    return change(predicate, fact, true, false);
  }

  public boolean retract(int predicate, Object fact) {
    return change(predicate, fact, false, false);
  }

  public boolean upsert(int predicate, Object fact) {
    return change(predicate, fact, true, true);
  }

  private boolean change(int predicate, @Nullable Object fact, boolean adds, boolean replaces) {
    PredicateInfo declared = program.catalogue.predicates.get(predicate);
    // The object's own class counts, and not the type that the caller knows it by.
    PredicateInfo info =
        fact == null || declared.isEntity()
            ? program.catalogue.stateableOf(fact, declared.isStated() ? declared : null)
            : declared;
    int mark = begin();
    boolean changed;
    try {
      changed = write(info, Objects.requireNonNull(fact), adds, replaces);
    } catch (Throwable thrown) {
      abandon(mark, thrown);
      throw thrown;
    }
    transactions.commit(true);
    return changed;
  }

  public boolean changeAll(Iterable<?> facts, boolean adds) {
    int mark = begin();
    boolean changed;
    try {
      changed = writeAll(facts.iterator(), adds);
    } catch (Throwable thrown) {
      abandon(mark, thrown);
      throw thrown;
    }
    transactions.commit(true);
    return changed;
  }

  public boolean refresh(Object object) {
    return inTransaction(
        () -> {
          Readings readings = transactions.readings;
          if (readings == null || !readings.knows(object)) {
            return false;
          } else if (!readings.hasJavaCode()) {
            return readings.refresh(object);
          }
          // Java code may see a change where no property has one, and then only its conclusions
          // tell.
          transactions.settleForReading();
          int from = transactions.journal.deltas.size();
          if (readings.refresh(object)) {
            return true;
          }
          transactions.settleForReading();
          return transactions
              .journal
              .deltas
              .subList(from, transactions.journal.deltas.size())
              .stream()
              .anyMatch(delta -> delta.relation.shape.visible && delta.hasChanged());
        });
  }

  public boolean retractKey(PredicateInfo predicate, @Nullable Object @Nullable [] key) {
    @Nullable Object[] values = predicate.withKey(key == null ? new Object[1] : key);
    Mapping mapping = predicate.mapping;
    return inTransaction(
        () -> {
          if (mapping != null && predicate.isEntity()) {
            return readings().retractKey(mapping, values);
          }
          int[] entry = new int[predicate.layout.width];
          for (int i = 0; i < values.length; i++) {
            if (values[i] != null) {
              Words.write(
                  predicate.layout.coding(i),
                  mapping == null ? values[i] : readings().toRules(values[i]),
                  entry,
                  predicate.layout.offset(i),
                  store.symbols.looking);
            }
          }
          predicate.layout.setKey(entry, 0);
          int[] holder = store.relation(predicate.statedRelation).withKeyOf(entry, 0);
          return holder != null
              && (mapping == null
                  ? transactions.write(predicate.statedRelation, holder, 0, false)
                  : readings()
                      .retractRow(mapping, predicate.layout.read(holder, 0, store.symbols)));
        });
  }

  public boolean replaceAll(Class<?> type, Iterable<?> facts) {
    List<PredicateInfo> predicates = program.catalogue.stateableAs(type);
    Map<PredicateInfo, List<Object>> records = new HashMap<>();
    List<Object> objects = new ArrayList<>();
    for (Object fact : facts) {
      PredicateInfo predicate = program.catalogue.predicateOf(fact).stateable();
      if (!predicates.contains(predicate) && !type.isInstance(fact)) {
        throw Refusals.invalidFact("A " + predicate.name() + " is no " + type.getSimpleName());
      }
      (predicate.mapping == null
              ? records.computeIfAbsent(predicate, none -> new ArrayList<>())
              : objects)
          .add(fact);
    }
    List<Mapping> mappings =
        predicates.stream().map(each -> each.mapping).filter(Objects::nonNull).toList();
    return inTransaction(
        () -> {
          boolean changed =
              transactions.readings != null && readings().replaceAll(mappings, objects);
          for (PredicateInfo predicate : predicates) {
            changed |=
                predicate.mapping == null
                    && replace(predicate, records.getOrDefault(predicate, List.of()));
          }
          return changed;
        });
  }

  private boolean replace(PredicateInfo predicate, List<Object> records) {
    Rows wanted = new Rows(predicate.layout.width);
    Set<Layout.Key> kept = new HashSet<>();
    for (Object record : records) {
      int[] entry = new int[wanted.width];
      predicate.encode(record, entry, store.symbols.interning);
      wanted.add(entry, 0);
      kept.add(new Layout.Key(entry));
    }
    boolean changed = false;
    Rows old = store.relation(predicate.statedRelation).rows();
    for (int at = 0; at < old.end; at += old.width) {
      if (!kept.contains(new Layout.Key(Arrays.copyOfRange(old.words, at, at + old.width)))) {
        changed |= transactions.write(predicate.statedRelation, old.words, at, false);
      }
    }
    for (int at = 0; at < wanted.end; at += wanted.width) {
      changed |= write(predicate, wanted.words, at, true, false);
    }
    return changed;
  }

  /** Not for {@code insert} and its like, since a lambda costs a new JVM tens of milliseconds. */
  public boolean inTransaction(BooleanSupplier change) {
    int mark = begin();
    boolean changed;
    try {
      changed = change.getAsBoolean();
    } catch (Throwable thrown) {
      abandon(mark, thrown);
      throw thrown;
    }
    transactions.commit(true);
    return changed;
  }

  private int begin() {
    int mark = transactions.beginChange();
    if (transactions.readings != null) {
      transactions.readings.beginCall();
    }
    return mark;
  }

  public Readings readings() {
    return Objects.requireNonNull(transactions.readings);
  }

  private boolean writeAll(Iterator<?> facts, boolean adds) {
    Reader meter = transactions.meter();
    boolean changed = false;
    PredicateInfo predicate = null;
    for (int seen = 0; facts.hasNext(); seen++) {
      if (seen > 0 && store.tuning.uses(Mechanism.FACT_BATCHES, seen == FEWEST_TO_BATCH)) {
        return writeBatches(facts, adds, meter) || changed;
      }
      Object fact = facts.next();
      predicate = program.catalogue.stateableOf(fact, predicate);
      changed |= write(predicate, Objects.requireNonNull(fact), adds, false);
    }
    return changed;
  }

  private boolean writeBatches(Iterator<?> facts, boolean adds, Reader meter) {
    FactBatch batch = new FactBatch(program.catalogue, store.symbols, adds);
    boolean changed = false;
    for (PredicateInfo predicate; (predicate = batch.fill(facts)) != null; ) {
      changed |=
          predicate.mapping == null
              ? write(predicate, batch, adds, meter)
              : write(predicate, Objects.requireNonNull(batch.object), adds, false);
    }
    return changed;
  }

  private boolean write(PredicateInfo predicate, FactBatch batch, boolean adds, Reader meter) {
    batch.resolve(predicate.layout);
    Rows entries = batch.entries;
    if (entries.count() > 2) {
      meter
          .prefetcher()
          .rows(
              store.relation(predicate.statedRelation).table,
              entries.words,
              0,
              entries.end,
              entries.width);
    }
    boolean changed = false;
    if (!(adds && predicate.hasKey()) && !transactions.isNested()) {
      changed =
          transactions.writeAll(predicate.statedRelation, entries.words, 0, entries.end, adds);
    } else {
      for (int at = 0; at < entries.end; at += entries.width) {
        changed |= write(predicate, entries.words, at, adds, false);
      }
    }
    meter.visit(entries.count());
    return changed;
  }

  /** Rolls back, and throws the public form of a limit. */
  private void abandon(int mark, Throwable thrown) {
    RuntimeException limit =
        thrown instanceof Exhausted || thrown instanceof OutOfMemoryError
            ? program.change.failure(thrown)
            : null;
    transactions.journal.housekeeping.noteFailure(Transactions.isLackOfMemory(thrown));
    transactions.rollBack(mark, limit == null ? thrown : limit);
    if (limit != null) {
      throw limit;
    }
  }

  private boolean write(PredicateInfo predicate, Object fact, boolean adds, boolean replaces) {
    if (predicate.mapping != null) {
      return adds ? readings().state(fact, replaces) : readings().retract(predicate.mapping, fact);
    }
    if (entry.length < predicate.layout.width) {
      entry = new int[predicate.layout.width];
    }
    int[] entry = this.entry;
    predicate.encode(fact, entry, adds ? store.symbols.interning : store.symbols.looking);
    return write(predicate, entry, 0, adds, replaces);
  }

  private boolean write(
      PredicateInfo predicate, int[] entries, int at, boolean adds, boolean replaces) {
    int[] holder =
        adds && predicate.hasKey()
            ? store.relation(predicate.statedRelation).withKeyOf(entries, at)
            : null;
    if (holder != null) {
      if (Arrays.equals(holder, 0, holder.length, entries, at, at + holder.length)) {
        return false;
      } else if (!replaces) {
        throw Constraints.keyTaken(
            ProofSearch.stated(predicate.decode(holder, 0, store.symbols), null),
            ProofSearch.stated(predicate.decode(entries, at, store.symbols), null));
      }
      transactions.write(predicate.statedRelation, holder, 0, false);
    }
    return transactions.write(predicate.statedRelation, entries, at, adds);
  }
}
