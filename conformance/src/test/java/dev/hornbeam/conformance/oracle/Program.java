package dev.hornbeam.conformance.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A rule set.
 *
 * @param strata each negates and aggregates only predicates of those before it
 * @param constraints rules that must conclude nothing, each named by its head
 */
public record Program(List<Stratum> strata, List<Rule> constraints, List<Query> queries) {

  /** Predicates that may depend on each other, and all the rules that conclude them. */
  public record Stratum(List<Predicate> predicates, List<Rule> rules) {
    public boolean isRecursive() {
      return reads().anyMatch(predicates::contains);
    }

    public Stream<Predicate> reads() {
      return rules.stream()
          .flatMap(rule -> Premise.atoms(rule.premises()))
          .map(Premise.Atom::predicate);
    }
  }

  /**
   * The conclusions of a rule that have given values in some columns.
   *
   * @param parameters those columns
   */
  public record Query(Rule rule, Set<Integer> parameters, Returns returns, Optional<Order> order) {
    /** Whether answers that differ only in the class of a date are distinct is not specified. */
    public static boolean canList(Predicate answer) {
      return answer.columns().stream().noneMatch(Sort::mixesDateClasses);
    }

    /** Whether its one parameter is an object that no atom binds. */
    public boolean takesAnyObject() {
      return Premise.atoms(rule.premises()).anyMatch(atom -> atom.predicate().isArgument());
    }

    /** Whether an answer may hold an argument, such as 1.0, where the facts have only 1.00. */
    boolean keepsAnArgument() {
      return parameters.stream()
          .map(rule.arguments()::get)
          .anyMatch(parameter -> parameter.sort().hasLookalikes() && !standsInAnAtom(parameter));
    }

    private boolean standsInAnAtom(Expr parameter) {
      return rule.premises().stream()
          .anyMatch(
              premise ->
                  premise instanceof Premise.Atom atom && atom.arguments().contains(parameter));
    }

    /**
     * The rule with an equation for each parameter. The {@link Matcher} takes these after the atoms
     * and before all else, so a parameter keeps its argument unless an atom gives it a fact's
     * value.
     */
    Rule given(List<Object> arguments) {
      List<Premise> premises = new ArrayList<>();
      for (int column : parameters) {
        Expr parameter = rule.arguments().get(column);
        premises.add(
            new Premise.Unify(
                parameter, new Expr.Constant(arguments.get(premises.size()), parameter.sort())));
      }
      premises.addAll(rule.premises());
      return new Rule(rule.head(), premises, rule.form(), rule.conclusions());
    }

    public List<Object> argumentsFor(Fact answer) {
      return parameters.stream().map(answer.values()::get).toList();
    }

    /** The order of the answers: by one column, with null last in either direction. */
    public record Order(int column, boolean descending) {
      public Comparator<Fact> comparator() {
        Comparator<Object> ascending = Comparison::compare;
        return Comparator.comparing(
            answer -> answer.values().get(column),
            Comparator.nullsLast(descending ? ascending.reversed() : ascending));
      }
    }

    /** The forms of a result. */
    public enum Returns {
      BOOLEAN,
      SET,
      LIST,
      STREAM
    }
  }

  public List<Predicate> predicates() {
    return strata.stream().flatMap(stratum -> stratum.predicates().stream()).toList();
  }

  public List<Rule> rules() {
    return strata.stream().flatMap(stratum -> stratum.rules().stream()).toList();
  }
}
