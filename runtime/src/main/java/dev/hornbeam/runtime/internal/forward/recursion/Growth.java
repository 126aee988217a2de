package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Derives within a recursive stratum, in rounds that each start from the last one's new rows. */
public final class Growth {
  /** Keys are derived apart from a first round of at least so many rows. */
  private static final int FEWEST_TO_SEPARATE = 512;

  private static final int FEWEST_TO_DEFER = 1 << 13;
  private static final int FEWEST_TO_INDEX_TOGETHER = 1 << 13;

  private final Round round;
  private final Store store;
  private final Runner runner;
  private final Tuning tuning;
  private final List<Publication> publications = new ArrayList<>();

  public Growth(Round round, Store store, Runner runner, Tuning tuning) {
    this.round = round;
    this.store = store;
    this.runner = runner;
    this.tuning = tuning;
  }

  /** Derives from the new and the returned rows until nothing is new; returns the highest rank. */
  public int run(Stratum stratum) {
    Frontier frontier = null;
    try {
      for (int rank = store.stepStart; ; rank++) {
        boolean continues = round.next();
        runner.phase.gainedWithin(rank);
        DerivationCounter only =
            continues && stratum.relations.size() == 1 && frontier == null
                ? round.ledgers.get(0)
                : null;
        if (only != null && stratum.separable && isWorthSeparating(only)) {
          return separately(only, rank, stratum);
        } else if (only != null && isWorthDeferring(only)) {
          frontier = new Frontier(only, tuning);
        }
        if (frontier == null ? !continues : !frontier.release(rank)) {
          return rank;
        } else if (frontier == null) {
          gather(rank);
        } else {
          frontier = advance(frontier, rank);
        }
        round.run(true);
        publish(rank, stratum);
        round.run(false);
      }
    } finally {
      publications.clear();
    }
  }

  /** Starts from what a frontier has released; returns it if new rows are to wait there. */
  private @Nullable Frontier advance(Frontier frontier, int rank) {
    start(frontier.ledger, frontier.released.words, 0, frontier.released.end, true, rank);
    if (frontier.isSpent()) {
      return null;
    }
    runner.phase.rank = Frontier.WAITING;
    runner.phase.warm = frontier.isWarm();
    return frontier;
  }

  private void gather(int rank) {
    for (int i = 0; i < round.ledgers.size(); i++) {
      DerivationCounter ledger = round.ledgers.get(i);
      Rows born = ledger.born;
      start(ledger, born.words, ledger.bornSeen, born.end, true, rank);
      // Rows that died are still in the indexes, unless those were dropped for a rebuild.
      start(
          ledger,
          ledger.revived.words,
          ledger.revivedSeen,
          ledger.revived.end,
          ledger.delta.relation.rebuilding,
          rank);
      ledger.markSeen();
    }
  }

  /** Makes some entries part of the round. */
  private void start(
      DerivationCounter ledger, int[] entries, int from, int to, boolean unindexed, int rank) {
    if (from < to) {
      ledger.delta.relation.unindexedFrom = rank;
      round.add(ledger, entries, from, to);
      publications.add(
          new Publication(ledger.delta.relation, entries, from, unindexed ? to : from));
    }
  }

  private void publish(int rank, Stratum stratum) {
    for (int i = 0; i < publications.size(); i++) {
      Publication publication = publications.get(i);
      Relation relation = publication.relation;
      if (relation.indexes().length > 0 && publication.words() > 0) {
        boolean large =
            relation.indexes().length > 1
                && (tuning.eager || publication.words() > FEWEST_TO_INDEX_TOGETHER);
        runner.run(
            publication,
            large,
            Objects.requireNonNullElse(runner.lastRule(), stratum.rules.get(0)));
      }
      relation.unindexedFrom = rank + 1;
      relation.newestIndexed = rank;
    }
    publications.clear();
  }

  private boolean isWorthDeferring(DerivationCounter ledger) {
    return ledger.delta.fresh && ledger.unseen() >= (tuning.eager ? 3 : FEWEST_TO_DEFER);
  }

  private boolean isWorthSeparating(DerivationCounter ledger) {
    int rows = ledger.unseen();
    return tuning.eager
        ? rows > 1
        : rows >= FEWEST_TO_SEPARATE && rows >= ledger.delta.relation.table.groupCount() / 16;
  }

  private int separately(DerivationCounter ledger, int rank, Stratum stratum) {
    Relation relation = ledger.delta.relation;
    int unindexed = ledger.bornSeen;
    boolean large = tuning.eager || ledger.unseen() >= 2 * FEWEST_TO_SEPARATE;
    List<Variant> variants = round.routeOf(ledger).variants;
    SeparateKeys job = new SeparateKeys(runner, ledger, variants, rank);
    // The rules read no index of this relation, so its indexes can wait for all the new rows.
    if (ledger.delta.fresh || relation.rebuilding) {
      relation.dropIndexes();
    }
    runner.run(job, large, variants.get(0).rule);
    publications.add(new Publication(relation, ledger.born.words, unindexed, ledger.born.end));
    publish(job.highestRank, stratum);
    return job.highestRank;
  }
}
