package dev.hornbeam.runtime.internal.forward.recursion;

import dev.hornbeam.runtime.internal.forward.rules.Selection;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Stratum;
import dev.hornbeam.runtime.internal.forward.rules.Task;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.forward.run.DerivationCounter;
import dev.hornbeam.runtime.internal.forward.run.Runner;
import dev.hornbeam.runtime.internal.memory.Tuning;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.RowState;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes rows out of a recursive stratum.
 *
 * <p>A row holds while it has <em>support</em>: a derivation whose recursive premises all rank
 * lower. A row that loses its last is removed, and takes its own derivations with it, so rows that
 * only derive each other go. Removed rows that still have derivations then return above all others.
 */
public final class Withdrawal {
  /** Taking a row away and perhaps back costs about as much as deriving so many. */
  private static final int COST_OF_LOSS = 6;

  private final Round round;
  private final Store store;
  private final Runner runner;
  private final Tuning tuning;
  private final Stratum stratum;
  private final List<DerivationCounter> affected = new ArrayList<>();
  private long dying;
  private long allowance = -1;

  /** The highest rank given, unless the returned rows are left to be derived from. */
  public int highestRank;

  public Withdrawal(Round round, Store store, Runner runner, Tuning tuning, Stratum stratum) {
    this.round = round;
    this.store = store;
    this.runner = runner;
    this.tuning = tuning;
    this.stratum = stratum;
  }

  /**
   * Removes the rows that have lost their support; false if deriving anew would be cheaper.
   *
   * @param gains whether lower strata's changes will go on to add derivations
   */
  public boolean run(boolean gains) {
    runner.phase.lostWithin(store.stepStart);
    DerivationCounter first = runner.listed.get(0);
    if (stratum.separable && !gains && first.delta.lost.count() >= tuning.fewestByKey) {
      return repairByKey(first);
    }
    while (round.next()) {
      if (isTooLarge()) {
        return false;
      }
      int[] ends = new int[round.ledgers.size()];
      for (int i = 0; i < ends.length; i++) {
        DerivationCounter ledger = round.ledgers.get(i);
        Rows lost = ledger.delta.lost;
        ends[i] = lost.end;
        if (ledger.lostSeen == 0 && lost.end > 0) {
          affected.add(ledger);
          ledger.delta.relation.indexesHoldDead = true;
        }
        ledger.mark(ledger.lostSeen, lost.end, RowState.DYING);
        round.add(ledger, lost.words, ledger.lostSeen, lost.end);
      }
      round.run(true);
      round.run(false);
      for (int i = 0; i < ends.length; i++) {
        DerivationCounter ledger = round.ledgers.get(i);
        ledger.mark(ledger.lostSeen, ends[i], RowState.DEAD);
        ledger.delta.relation.size -= (ends[i] - ledger.lostSeen) / ledger.born.width;
        ledger.lostSeen = ends[i];
      }
    }
    restore();
    return true;
  }

  private boolean repairByKey(DerivationCounter ledger) {
    runner.listed.clear();
    ledger.listed = false;
    if (ledger.delta.lost.count() > allowance()) {
      return false;
    }
    List<Variant> variants = round.routeOf(ledger).variants;
    KeyRepair repair = new KeyRepair(runner.matcher, ledger, variants, allowance(), tuning);
    runner.run(repair, false, variants.get(0).rule);
    highestRank = repair.highestRank;
    return !repair.gaveUp();
  }

  private boolean isTooLarge() {
    for (DerivationCounter ledger : round.ledgers) {
      dying += (ledger.delta.lost.end - ledger.lostSeen) / ledger.born.width;
    }
    return dying >= tuning.fewestToRebuild && dying > allowance();
  }

  /** How many rows may be removed before deriving anew is cheaper. */
  private long allowance() {
    if (allowance < 0) {
      allowance = Math.max(tuning.fewestToRebuild, costOfRebuilding() / COST_OF_LOSS);
    }
    return allowance;
  }

  private long costOfRebuilding() {
    long cost = 0;
    for (Shape shape : stratum.relations) {
      cost += store.size(shape.id);
    }
    for (StoredRule rule : stratum.rules) {
      cost += rule.ownInputs.length == 0 ? store.size(rule.cheapest(store).relation) : 0;
    }
    return cost;
  }

  private void restore() {
    runner.phase.gainedBelow(store.stepStart, false);
    for (Selection selection : stratum.selections) {
      Delta kept = store.deltaOf(selection.rule.head.id);
      if (kept != null && !kept.lost.isEmpty()) {
        runner.run(
            new Task(
                selection.rule.variants.get(0), selection.successors(runner.matcher, kept.lost)));
      }
    }
    for (DerivationCounter ledger : affected) {
      runner.ledger(ledger.delta.relation.shape.id).reviveDerivable(store.stepStart);
      ledger.updateSize();
    }
  }
}
