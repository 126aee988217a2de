package dev.hornbeam.runtime.internal.transaction;

import dev.hornbeam.runtime.ForbiddenStateException;
import dev.hornbeam.runtime.KeyViolationException;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.internal.explain.ProofSearch;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Delta;
import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.store.Relation;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Rows;
import dev.hornbeam.runtime.internal.table.Segment;
import dev.hornbeam.runtime.internal.work.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Refuses a state in which a {@code @Forbid} matches or rules have broken a {@code @Key}. */
final class Constraints {
  /** Rows that rules have concluded for a predicate with a key. */
  private record NewRows(PredicateInfo predicate, Rows entries) {}

  private Constraints() {}

  /** Checks the settled state at the end of a transaction. */
  static void check(CompiledProgram program, Journal journal, Budget budget) {
    Store store = journal.store;
    if (!program.derivedKeys.isEmpty()) {
      for (NewRows rows : unchecked(program, journal)) {
        checkKey(rows.predicate, rows.entries, program, store, budget);
      }
      store.setNote(NewRows.class, null);
    }
    for (int i = 0; i < program.constraints.size(); i++) {
      if (store.size(program.constraintRelations.get(i)) > 0) {
        Clause constraint = program.constraints.get(i);
        List<Proof> proofs = new ProofSearch(program.tracer(store, budget)).proveMatch(constraint);
        throw new ForbiddenStateException(
            constraint.name(),
            "Constraint "
                + constraint.name()
                + " forbids "
                + describe(proofs, constraint.premises()),
            proofs);
      }
    }
  }

  /** Leaves to a fork's first commit the keys that the open transaction has yet to check. */
  static void passOn(CompiledProgram program, Journal journal, Store fork) {
    if (!program.derivedKeys.isEmpty()) {
      fork.setNote(NewRows.class, unchecked(program, journal));
    }
  }

  private static NewRows[] unchecked(CompiledProgram program, Journal journal) {
    List<NewRows> all = new ArrayList<>();
    if (journal.store.note(NewRows.class) instanceof NewRows[] inherited) {
      Collections.addAll(all, inherited);
    }
    for (Delta delta : journal.deltas) {
      PredicateInfo predicate =
          delta.relation.shape.visible ? program.derivedKeys.get(delta.relation.shape.id) : null;
      if (predicate != null) {
        all.add(new NewRows(predicate, delta.gained()));
      }
    }
    return all.toArray(new NewRows[0]);
  }

  private static void checkKey(
      PredicateInfo predicate, Rows gained, CompiledProgram program, Store store, Budget budget) {
    Relation relation = store.relation(predicate.relation);
    for (int at = 0; at < gained.end; at += gained.width) {
      Object group = relation.table.group(gained.words[at]);
      int first = relation.nextWithKey(gained.words, at, group, Segment.FIRST);
      int second =
          first < 0
              ? -1
              : relation.nextWithKey(gained.words, at, group, first + relation.table.stride);
      if (second >= 0) {
        ProofSearch search = new ProofSearch(program.tracer(store, budget));
        List<Proof> proofs = new ArrayList<>();
        for (int row : new int[] {first, second}) {
          proofs.add(
              search.prove(
                  predicate,
                  predicate.layout.read(
                      relation.entry(gained.words[at], group, row), 0, store.symbols)));
        }
        throw new KeyViolationException(
            describe(proofs, "")
                + " have the same @Key; make their rules exclusive, or use @Min or @Max to choose",
            proofs);
      }
    }
  }

  /** Refuses a stated fact whose key another has. */
  static RuntimeException keyTaken(Proof holder, Proof newcomer) {
    List<Proof> proofs = List.of(holder, newcomer);
    return new KeyViolationException(
        describe(proofs, "") + " have the same @Key; use upsert to replace the first", proofs);
  }

  private static String describe(List<Proof> proofs, String otherwise) {
    StringJoiner text = new StringJoiner(" and ").setEmptyValue(otherwise);
    for (Proof proof : proofs) {
      text.add(proof.fact() instanceof String premise ? premise : FactText.ofStep(proof));
    }
    return text.toString();
  }
}
