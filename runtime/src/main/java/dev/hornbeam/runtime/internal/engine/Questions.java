package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.internal.schema.Extent;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Version;
import java.util.Set;

/** The reads that every engine offers for any predicate. */
public final class Questions {
  private Questions() {}

  public static boolean holds(Core core, Object fact) {
    PredicateInfo predicate = core.program.catalogue.predicateOf(fact);
    Version version =
        predicate.isOnDemand() || predicate.mapping != null ? null : core.optimisticRead();
    if (version != null) {
      try {
        int[] entry = new int[predicate.layout.width];
        predicate.encode(fact, entry, version.store.symbols.looking);
        boolean holds = RowState.holds(version.store.relation(predicate.relation).state(entry, 0));
        if (version.isIntact()) {
          return holds;
        }
      } catch (
          RuntimeException
              raced) { // A writer came in. If it was anything else, the query below throws it
        // again.
      }
    }
    Inquiry inquiry = core.open(core.program.holds);
    boolean holds = false;
    try {
      holds = Extent.holds(predicate, fact, inquiry);
      return holds;
    } catch (Throwable thrown) {
      throw inquiry.failure(thrown);
    } finally {
      inquiry.close(holds ? 1 : 0);
    }
  }

  public static Set<Object> facts(Core core, PredicateInfo predicate, boolean statedOnly) {
    Inquiry inquiry = core.open(core.program.facts);
    Set<Object> facts = Set.of();
    try {
      facts =
          statedOnly
              ? Extent.stated(predicate, inquiry.store)
              : Extent.facts(enumerable(predicate), inquiry);
      return facts;
    } catch (Throwable thrown) {
      throw inquiry.failure(thrown);
    } finally {
      inquiry.close(facts.size());
    }
  }

  public static long count(Core core, PredicateInfo predicate) {
    Inquiry inquiry = core.open(core.program.count);
    long count = 0;
    try {
      count = Extent.count(enumerable(predicate), inquiry);
      return count;
    } catch (Throwable thrown) {
      throw inquiry.failure(thrown);
    } finally {
      inquiry.close(count);
    }
  }

  private static PredicateInfo enumerable(PredicateInfo predicate) {
    if (!predicate.isEnumerable()) {
      throw new QueryException(
          predicate.name()
              + " cannot be enumerated, since its rules leave an argument to their caller; ask with holds, or with a @Query that binds it");
    }
    return predicate;
  }
}
