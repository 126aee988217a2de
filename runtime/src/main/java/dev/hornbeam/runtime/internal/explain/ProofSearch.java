package dev.hornbeam.runtime.internal.explain;

import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.RowState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds well-founded proofs. Facts are explored breadth first from the goal, and a fact counts as
 * proved only once all the facts of one of its derivations are, so no proof leans on itself. Where
 * ranks or the lack of recursion vouch for a derivation, it is the only one explored.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class ProofSearch {
  private final Tracer tracer;
  private final Derivations derivations;
  private final Map<Fact, Node> nodes = new HashMap<>();
  private final Deque<Node> unexplored = new ArrayDeque<>();
  private final Deque<Waiting> ready = new ArrayDeque<>();

  /** The explored best values, latest last. */
  private final Deque<Node> bestValues = new ArrayDeque<>();

  private static final class Node {
    final Fact fact;
    final List<Waiting> waiting = new ArrayList<>(1);
    @Nullable Clause clause;
    @Nullable Proof proof;

    /** Whether it has a derivation that is sure to be proved. */
    boolean isVouchedFor;

    Node(Fact fact) {
      this.fact = fact;
    }
  }

  /** A derivation of a node, of which so many facts are not proved yet. */
  private static final class Waiting {
    final Node node;
    final Derivation derivation;
    int missing;

    Waiting(Node node, Derivation derivation) {
      this.node = node;
      this.derivation = derivation;
    }
  }

  public ProofSearch(Tracer tracer) {
    this.tracer = tracer;
    this.derivations = new Derivations(tracer);
  }

  /** The proof of a fact that is stated, or that somebody is trying to state. */
  public static Proof stated(Object fact, @Nullable String spelling) {
    return new ProofStep(Proof.Kind.STATED, fact, spelling, null, List.of());
  }

  /** Proves a fact that holds. */
  public Proof prove(PredicateInfo predicate, @Nullable Object[] values) {
    return prove(Fact.of(predicate, values));
  }

  /** Proves the premises of one match of a constraint that has one. */
  public List<Proof> proveMatch(Clause constraint) {
    List<Derivation> found = new ArrayList<>();
    tracer.run(constraint, null, moves -> found.add(Derivation.of(constraint, moves)));
    return found.isEmpty() ? List.of() : found.get(0).premises(this::prove);
  }

  private Proof prove(Fact fact) {
    Node goal = node(fact);
    while (goal.proof == null) {
      if (!ready.isEmpty()) {
        Waiting next = ready.remove();
        if (next.node.proof == null) {
          conclude(next.node, next.derivation.clause(), next.derivation.premises(this::prove));
        }
      } else if (!unexplored.isEmpty()) {
        explore(unexplored.remove());
      } else {
        assumeBestValue(goal);
      }
    }
    return goal.proof;
  }

  private Node node(Fact fact) {
    Node node = nodes.get(fact);
    if (node == null) {
      node = new Node(fact);
      nodes.put(fact, node);
      // What is not recursive is sure to be proved, and may spare searching the rest.
      if (fact.predicate().isRecursiveWith(fact.predicate())) {
        unexplored.addLast(node);
      } else {
        unexplored.addFirst(node);
      }
    }
    return node;
  }

  private void explore(Node node) {
    PredicateInfo predicate = node.fact.predicate();
    if (predicate.isStated() && RowState.holds(tracer.state(node.fact, predicate.statedRelation))) {
      settle(node, stated(node.fact.toObject(tracer.store), node.fact.spelling(tracer.store)));
      return;
    }
    if (predicate.best >= 0) {
      bestValues.add(node);
    }

    // A Java body takes a search of all its matches, which any other clause may spare.
    for (boolean hasBody : new boolean[] {false, true}) {
      for (Clause clause : predicate.clauses) {
        if (clause.hasBody == hasBody && !node.isVouchedFor) {
          derivations.find(clause, node.fact, derivation -> offer(node, derivation));
        }
      }
    }
  }

  /** Takes note of a derivation, and returns whether the node needs no other. */
  private boolean offer(Node node, Derivation derivation) {
    PredicateInfo predicate = node.fact.predicate();
    if (predicate.isRanked() && !isSupport(node.fact, derivation)) {
      return false;
    }
    node.clause = derivation.clause();
    node.isVouchedFor =
        await(new Waiting(node, derivation)) || !mayBeCircular(predicate, derivation);
    return node.isVouchedFor;
  }

  /** Whether a derivation may lean on its own conclusion, or on a best value that has no proof. */
  private static boolean mayBeCircular(PredicateInfo predicate, Derivation derivation) {
    return predicate.isRecursiveWith(predicate)
        && !predicate.isRanked()
        && derivation
            .facts()
            .anyMatch(
                fact -> fact.predicate().isRecursiveWith(predicate) || fact.predicate().best >= 0);
  }

  private boolean isSupport(Fact conclusion, Derivation derivation) {
    int rank = rank(conclusion);
    return derivation
        .facts()
        .allMatch(
            fact -> !fact.predicate().isRecursiveWith(conclusion.predicate()) || rank(fact) < rank);
  }

  private int rank(Fact fact) {
    return RowState.rank(tracer.state(fact, fact.predicate().relation));
  }

  /** Returns whether the derivation's facts are all proved already. */
  private boolean await(Waiting waiting) {
    waiting
        .derivation
        .facts()
        .map(this::node)
        .filter(premise -> premise.proof == null)
        .forEach(
            premise -> {
              premise.waiting.add(waiting);
              waiting.missing++;
            });
    return waiting.missing == 0 && ready.add(waiting);
  }

  private void conclude(Node node, Clause clause, List<Proof> premises) {
    // The fact of a supertype is the very fact of its subtype.
    settle(
        node,
        node.fact.predicate().isEntity()
            ? premises.get(0)
            : new ProofStep(
                Proof.Kind.DERIVED,
                node.fact.toObject(tracer.store),
                node.fact.spelling(tracer.store),
                clause,
                premises));
  }

  private void settle(Node node, Proof proof) {
    node.proof = proof;
    for (Waiting waiting : node.waiting) {
      if (--waiting.missing == 0) {
        ready.add(waiting);
      }
    }
    node.waiting.clear();
  }

  /**
   * A best value may have been reached only through values that it then beat, which do not hold.
   * Such a step names its rule and no premises.
   */
  private void assumeBestValue(Node goal) {
    Node node = bestValues.pollLast();
    if (node == null) {
      throw new QueryException(
          goal.fact.text(tracer.store)
              + " holds, but its rules no longer conclude it; a rule's Java code must be a pure function, and a record that it builds by a pattern must keep its arguments");
    }
    if (node.proof == null) {
      conclude(
          node,
          Objects.requireNonNullElse(node.clause, node.fact.predicate().clauses.get(0)),
          List.of());
    }
  }
}
