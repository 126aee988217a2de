package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program after rewriting. In a stored rule, nearly every negation is of one atom with all its
 * arguments bound, and nearly every aggregate is an atom; what is left is searched where it stands.
 *
 * @param source the program that it came from, which explanations follow
 * @param stated by predicate, the relation of its stated facts where rules conclude it too
 * @param broken by constraint, the relation that has a row while it is broken
 * @param contexts the relations of the values that rules may ask their negations and aggregates
 *     about
 * @param queryGoals the predicates that stand for a whole query, and get its parameters as they are
 * @param sharedBodies the on-demand predicates that are proved only with no argument given, and
 *     whose answers are then handed to their other goals
 * @param start the relation whose one row sets off the rules that have no positive atom
 */
public record Lowered(
    Program source,
    Map<Predicate, Relation> relations,
    List<Rule> stored,
    List<Aggregation> aggregations,
    List<Selection> selections,
    List<Slotting> slottings,
    List<Rule> onDemand,
    List<Query> queries,
    Map<Predicate, Predicate> stated,
    List<Predicate> broken,
    Set<Predicate> contexts,
    Set<Predicate> queryGoals,
    Set<Predicate> sharedBodies,
    Optional<Predicate> start) {

  /**
   * Reduces the rows of a bag, each counted as often as it is derived, to one per key.
   *
   * @param column the position of the value; the other columns are the key
   * @param defaulted whether a key without a row has the function's value over nothing
   */
  public record Aggregation(
      Predicate bag,
      Predicate result,
      Reduction function,
      int column,
      boolean defaulted,
      Source source) {
    @Override
    public String toString() {
      return result + " = " + function + " of " + bag;
    }
  }

  /**
   * Keeps each candidate that is better than what its key has.
   *
   * @param best the predicate whose {@code @Min} or {@code @Max} this serves
   * @param monotone whether better premises are known never to give a worse conclusion
   */
  public record Selection(Predicate candidates, Predicate kept, Predicate best, boolean monotone) {
    public Source source() {
      return MutableProgram.sourceOf(best);
    }

    @Override
    public String toString() {
      return kept + " = improving " + candidates;
    }
  }

  /** Gives each row of a relation a number, in a last column; see {@link Slots}. */
  public record Slotting(Predicate rows, Predicate numbered) {
    @Override
    public String toString() {
      return numbered + " = slots of " + rows;
    }
  }

  /** Whether all but the last argument of a defaulted aggregate's atom are bound. */
  public static boolean hasKeyBound(Atom atom, Set<Variable> bound) {
    return atom.arguments().stream()
        .limit(atom.arguments().size() - 1L)
        .allMatch(key -> bound.containsAll(key.variables()));
  }

  /** Whether the goals of a pattern get their answers from the goal with no argument given. */
  public boolean isServedByFreeGoal(Pattern pattern) {
    return sharedBodies.contains(pattern.predicate()) && !pattern.bound().isEmpty();
  }

  public Relation relation(Predicate predicate) {
    return Objects.requireNonNull(relations.get(predicate), predicate.name());
  }

  @Override
  public String toString() {
    return Stream.of(stored, aggregations, selections, slottings, onDemand, queries)
        .flatMap(List::stream)
        .map(item -> item + "\n")
        .collect(Collectors.joining());
  }
}
