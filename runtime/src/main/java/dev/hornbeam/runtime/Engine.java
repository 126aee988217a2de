package dev.hornbeam.runtime;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds stated facts and everything that the rules conclude from them. Every generated engine
 * implements it, and adds typed {@code insert}, {@code retract} and {@code upsert} methods and the
 * rule set's queries.
 *
 * <p>A change outside {@link #transaction} is its own transaction. When a call returns, all
 * consequences are in place. When it throws, the engine is as it was and stays usable. An engine is
 * thread-safe: writers take turns, and readers see the last commit without waiting. The generated
 * class also has {@code fork()}.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public interface Engine {
  /**
   * States facts of any of the rule set's fact types, in one transaction.
   *
   * @param facts the facts, iterated once
   * @return whether the stated facts changed
   * @throws InvalidFactException if an object is no fact of this rule set
   */
  boolean insertAll(Iterable<?> facts);

  /**
   * Withdraws stated facts, in one transaction. Facts that are not stated are passed over.
   *
   * @param facts the facts, iterated once
   * @return whether the stated facts changed
   * @throws InvalidFactException if an object is no fact of this rule set
   */
  boolean retractAll(Iterable<?> facts);

  /**
   * Reads an object again, whether it is stated or only reached from a fact, and with it the
   * objects that the rules reach from it.
   *
   * @param object the object, or a copy or proxy with its key
   * @return false if the engine does not know the object, or finds it unchanged
   * @throws InvalidFactException if a getter that a rule reads throws
   */
  default boolean refresh(Object object) {
    throw new UnsupportedOperationException("refresh");
  }

  /**
   * Withdraws the stated fact that has a key.
   *
   * @param predicate the class of a fact type with a key
   * @param key a value for each of the key's components, in the order of {@link
   *     Schema.Predicate#components}
   * @return whether there was such a fact
   * @throws InvalidFactException if the predicate has no key, or the values do not fit it
   */
  default boolean retractKey(Class<?> predicate, @Nullable Object... key) {
    throw new UnsupportedOperationException("retractKey");
  }

  /**
   * Makes these the stated facts of a predicate and of its subtypes, in one transaction. Only the
   * difference from the present ones has consequences.
   *
   * @param <F> the fact type
   * @param predicate its class
   * @param facts the facts, iterated once
   * @return whether the stated facts changed
   * @throws KeyViolationException if two of the facts have the same key
   */
  default <F> boolean replaceAll(Class<F> predicate, Iterable<? extends F> facts) {
    throw new UnsupportedOperationException("replaceAll");
  }

  /**
   * Commits the changes that {@code changes} makes on this thread together, or not at all if it
   * throws. Reads inside see them. A nested transaction that throws undoes only its own changes.
   *
   * @param changes the code that makes the changes
   */
  void transaction(Runnable changes);

  /**
   * Runs {@code experiment} as a transaction that is always rolled back. No listener hears of it,
   * and as it never commits, constraints do not refuse it. Outside a transaction it works on the
   * last commit, and no other thread waits for it.
   *
   * @param <T> the type of the result
   * @param experiment the code that makes changes and reads their consequences
   * @return what {@code experiment} returned
   */
  <T extends @Nullable Object> T whatIf(Supplier<T> experiment);

  /**
   * Asks whether a fact is stated or derived.
   *
   * @param fact a fact of any predicate, stored or on demand
   * @return whether it holds
   */
  boolean holds(Object fact);

  /**
   * Lists a predicate.
   *
   * @param <F> the predicate's record or class
   * @param predicate its class
   * @return an immutable snapshot of the facts that hold, with the instances that were last read
   * @throws QueryException if the predicate cannot be enumerated, or if an object in a fact was
   *     restored and has no instance
   */
  <F> Set<F> facts(Class<F> predicate);

  /**
   * Lists what the application stated, without what only rules conclude.
   *
   * @param predicate the class of a fact type
   * @return an immutable snapshot of records, or of {@link EntityFact}s for an entity class
   */
  Set<Object> stated(Class<?> predicate);

  /**
   * Counts a predicate.
   *
   * @param predicate its class
   * @return the number of facts that hold
   * @throws QueryException if the predicate cannot be enumerated
   */
  long count(Class<?> predicate);

  /**
   * Calls {@code listener} after each commit that changes a stored predicate, in commit order.
   *
   * <p>A listener may read, write and unsubscribe. What it writes is a new transaction, heard after
   * every listener has heard this one. What it throws goes to the thread's uncaught-exception
   * handler: the commit stands and the other listeners are still called.
   *
   * @param <F> the predicate's record
   * @param predicate its class
   * @param listener receives the net change
   * @return the handle that ends the subscription
   */
  <F> Subscription subscribe(Class<F> predicate, Consumer<Change<F>> listener);

  /**
   * Proves a fact from the stated facts.
   *
   * @param fact a fact that holds
   * @return a well-founded proof
   * @throws QueryException if the fact does not hold
   */
  Proof explain(Object fact);

  /**
   * Says why a fact does not hold.
   *
   * @param fact a fact of any predicate
   * @return for each rule that could conclude it, the premise at which it fails
   */
  WhyNot whyNot(Object fact);

  /**
   * Describes the rule set.
   *
   * @return its predicates, their components and its rules
   */
  Schema schema();

  /**
   * Reports the work done since the engine was created.
   *
   * @return matches and time per rule, and rows visited per query
   * @throws QueryException unless {@link EngineOptions#withProfiling} switched it on
   */
  Profile profile();
}
