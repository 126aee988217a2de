package dev.hornbeam.runtime.internal.explain;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.ObjectGraph;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.schema.Catalogue;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.Extent;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.value.Equality;
import dev.hornbeam.runtime.internal.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a traced clause. Each call from generated code carries the number of moves that lead up
 * to it, so whatever an abandoned branch left beyond that is dropped.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Tracer extends Solver {
  /** What a premise is, for {@link #attempt}. */
  public static final int TEST = 0;

  public static final int ATOM = 1;
  public static final int NEGATION = 2;
  public static final int AGGREGATE = 3;

  /** In the place of a premise's position, for a step that belongs to the conclusion. */
  public static final int CONCLUSION = -1;

  final Catalogue catalogue;

  private final List<Tracing> code;
  private final @Nullable ObjectGraph objects;
  private final List<Move> moves = new ArrayList<>();
  private @Nullable Clause clause;
  private @Nullable Observer observer;

  /** The conclusion that a Java body must give to match, if not just any. */
  private Layout.@Nullable Key wanted;

  private Layout.@Nullable Key concluded;

  /** Is told of a clause's progress. The list of moves is only lent. */
  interface Observer {
    /** Returns whether to stop. */
    boolean matched(List<Move> moves);

    default void attempting(List<Move> moves) {}

    /** The last attempt found a value where another was wanted that differs only in its form. */
    default void missed(List<Move> moves, Object found, Object wanted) {}
  }

  /**
   * Creates a tracer.
   *
   * @param code by clause number, the generated code that has its traced form
   */
  public Tracer(
      Catalogue catalogue, List<Tracing> code, Backward backward, Store store, Budget budget) {
    super(backward, store, budget, false);
    this.catalogue = catalogue;
    this.code = code;
    Domain domain = catalogue.domain;
    this.objects = domain == null ? null : new ObjectGraph(domain, store);
    begin(0);
  }

  /** Matches a clause against a conclusion. A constraint, or a clause with a body, needs none. */
  void run(Clause clause, @Nullable Fact conclusion, Observer observer) {
    this.clause = clause;
    this.observer = observer;
    try {
      wanted = conclusion != null && clause.hasBody ? identify(conclusion) : null;
      int[] entry =
          conclusion == null || clause.hasBody
              ? new int[1]
              : Extent.entryOf(conclusion.values().toArray(), conclusion.predicate().layout, this);
      code.get(clause.id).trace(clause.id, this, entry);
    } catch (Throwable thrown) {
      throw clause.activity.failure(thrown);
    }
  }

  /** What is equal for facts that the engine takes to be the same. */
  Layout.Key identify(Fact fact) {
    return new Layout.Key(Extent.entryOf(fact.values().toArray(), fact.predicate().layout, this));
  }

  /** What a Java body concluded last. */
  Layout.Key concluded() {
    return Objects.requireNonNull(concluded);
  }

  /** The state of a fact in one of its predicate's relations. */
  int state(Fact fact, int relation) {
    return relation(relation)
        .state(Extent.entryOf(fact.values().toArray(), fact.predicate().layout, this), 0);
  }

  public void attempt(int at, int origin, int kind) {
    add(at, new Move.Attempt(origin, kind, kind < NEGATION ? Map.of() : new HashMap<>()));
    Objects.requireNonNull(observer).attempting(moves);
  }

  @Override
  public boolean equal(@Nullable Object left, @Nullable Object right) {
    boolean equal = super.equal(left, right);
    if (!equal && left != null && right != null && observer != null && sameValue(left, right)) {
      observer.missed(moves, left, right);
    }
    return equal;
  }

  @Override
  public boolean sameCopy(@Nullable Object left, @Nullable Object right) {
    // The second comparison only tells the observer of a near miss.
    return super.sameCopy(left, right) || equal(left, right);
  }

  /** A variable has a value. It is named as in the templates of the {@link Clause}. */
  public void bind(int at, String variable, @Nullable Object value) {
    add(
        at,
        new Move.Binding(
            Objects.requireNonNull(clause).variable(variable),
            objects == null ? value : new FactText.Labelled(value, objects::label)));
  }

  public void use(int at, int predicate, @Nullable Object... values) {
    add(at, new Move.Use(Fact.of(catalogue.predicates.get(predicate), values)));
  }

  public void group(int at, @Nullable Object... key) {
    add(at, new Move.Group(exactly(key)));
  }

  /** The body of the negation or aggregate now being attempted has matched. */
  public void inside(int at, @Nullable Object... key) {
    int attempt = at - 1;
    while (moves.get(attempt) instanceof Move.Use) {
      attempt--;
    }
    Move.Attempt block = (Move.Attempt) moves.get(attempt);
    if (block.kind() < NEGATION) {
      return;
    }
    Set<Fact> facts = block.inside().computeIfAbsent(exactly(key), absent -> new LinkedHashSet<>());
    for (Move move : moves.subList(attempt + 1, at)) {
      facts.add(((Move.Use) move).fact());
    }
  }

  /** The clause has matched; returns whether to stop. */
  public boolean matched(int at) {
    truncate(at);
    return Objects.requireNonNull(observer).matched(moves);
  }

  /** The premises have matched, and the clause's body has given a fact; returns whether to stop. */
  public boolean returned(int at, int predicate, @Nullable Object... values) {
    concluded = identify(Fact.of(catalogue.predicates.get(predicate), values));
    return (wanted == null || wanted.equals(concluded)) && matched(at);
  }

  private List<@Nullable Object> exactly(@Nullable Object[] key) {
    return Arrays.stream(key).map(value -> Equality.storedKey(value, symbols.access)).toList();
  }

  private void add(int at, Move move) {
    truncate(at);
    moves.add(move);
  }

  private void truncate(int at) {
    while (moves.size() > at) {
      moves.remove(moves.size() - 1);
    }
  }
}
