package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Lowered;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A whole program, planned.
 *
 * @param traces one for each of the source's rules, and then for each of its constraints
 * @param foundations the predicates that are recursive as written
 */
public record Plan(
    Lowered program,
    List<Index> indexes,
    List<Order> orders,
    List<StoredRule> stored,
    Map<Pattern, Goal> goals,
    List<QueryPlan> queries,
    List<Clause> traces,
    Map<Predicate, Foundation> foundations) {
  /**
   * A stored rule with a variant for each premise that can change.
   *
   * @param watched the relations that it reads where no variant can start from their changes
   */
  public record StoredRule(
      Rule rule,
      List<Variant> variants,
      Optional<Correlated> correlated,
      List<Predicate> watched) {}

  /** A rule's correlation, with the indexes of its two atoms. */
  public record Correlated(Correlation correlation, Order outer, Order inner) {}

  /**
   * A variant's plans for a row that has replaced another, or been replaced by it.
   *
   * @param partner the other row, with variables of its own in the columns that may differ
   * @param steady the other columns
   * @param plans between them they find the matches that the row has and its partner lacks
   */
  public record Crossing(Atom partner, List<Integer> steady, List<List<Step>> plans) {}

  /** What kind of premise a variant starts from. */
  public enum Change {
    POSITIVE,
    NEGATED,
    DEFAULTED
  }

  /**
   * A rule's plan for the changed rows of one atom.
   *
   * @param local whether each conclusion has the key of the changed row
   * @param early whether there are other recursive atoms, and all precede the changed one
   * @param required a column in which a changed row must have a certain constant
   */
  public record Variant(
      Atom changed,
      Change change,
      boolean recursive,
      boolean local,
      boolean early,
      Optional<RequiredConstant> required,
      List<Step> steps,
      Optional<Crossing> crossing) {}

  /** A constant that a changed row must have in a column. */
  public record RequiredConstant(int column, Literal value) {}

  /**
   * An on-demand predicate's clauses under one pattern.
   *
   * @param level above that of every goal which they wait for in full
   * @param wider a pattern with fewer arguments, one goal of which may settle many of these
   */
  public record Goal(int id, int level, List<Clause> clauses, Optional<Pattern> wider) {}

  /** A clause's plan for some given arguments of its conclusion. */
  public record Clause(Rule rule, List<Step> steps) {}

  /** A query's plan for its parameters. */
  public record QueryPlan(Query query, List<Step> steps) {}

  /**
   * How the proofs of a recursive predicate are kept well founded.
   *
   * @param component the same for the predicates that it is recursive with
   * @param ranked whether stored ranks tell which derivations are
   */
  public record Foundation(int component, boolean ranked) {}

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    stored.forEach(
        rule ->
            rule.variants.forEach(
                variant ->
                    text.append(
                        rule.rule.head()
                            + " from "
                            + variant.changed
                            + ": "
                            + Step.describe(variant.steps)
                            + "\n")));
    goals.forEach(
        (pattern, goal) ->
            goal.clauses.forEach(
                clause -> text.append(pattern + ": " + Step.describe(clause.steps) + "\n")));
    queries.forEach(
        query ->
            text.append(query.query.source().name() + ": " + Step.describe(query.steps) + "\n"));
    return text.toString();
  }
}
