package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Stability;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.UniqueNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A program in the middle of being rewritten. */
final class MutableProgram {
  final Stability stability;
  final Traits traits;
  final List<Predicate> predicates;
  final List<Lowered.Aggregation> aggregations = new ArrayList<>();
  final List<Lowered.Selection> selections = new ArrayList<>();
  final List<Lowered.Slotting> slottings = new ArrayList<>();

  /** The columns that a relation must be grouped by. */
  final Map<Predicate, List<Integer>> keys = new HashMap<>();

  /** The relations in which it matters how often a row is derived. */
  final Set<Predicate> bags = new HashSet<>();

  /** The aggregates that have a value for every key, and so can only be looked up. */
  final Set<Predicate> defaulted = new HashSet<>();

  /** The relations of the values that rules may ask their blocks about. */
  final Set<Predicate> contexts = new HashSet<>();

  List<Rule> rules;

  private final UniqueNames names;

  MutableProgram(Stability stability, Traits traits, List<Predicate> predicates, List<Rule> rules) {
    this.traits = traits;
    this.stability = stability;
    this.predicates = new ArrayList<>(predicates);
    this.rules = new ArrayList<>(rules);
    this.names = UniqueNames.beside(predicates);
  }

  Predicate auxiliary(String hint, boolean onDemand, List<Column> columns) {
    String name = names.take(hint);
    Predicate predicate =
        new Predicate(name, Declared.OBJECT, Predicate.Kind.AUXILIARY, onDemand, columns);
    predicates.add(predicate);
    return predicate;
  }

  /** An atom of a new predicate that has a column for each variable. */
  Atom auxiliaryOf(String hint, boolean onDemand, Collection<Variable> variables) {
    List<Column> columns =
        variables.stream()
            .map(variable -> new Column(variable.name(), variable.type(), "", Predicate.Role.PLAIN))
            .toList();
    return new Atom(auxiliary(hint, onDemand, columns), List.copyOf(variables), -1);
  }

  /** A predicate's columns without their annotations. */
  static List<Column> plainColumns(Predicate predicate) {
    return predicate.columns().stream()
        .map(column -> new Column(column.name(), column.type(), "", Predicate.Role.PLAIN))
        .toList();
  }

  /** The rule that concludes in one predicate whatever holds in another with the same columns. */
  static Rule copy(Predicate from, Predicate to) {
    List<Expr> variables =
        IntStream.range(0, to.columns().size())
            .<Expr>mapToObj(
                i -> new Variable(i, to.columns().get(i).name(), to.columns().get(i).type(), true))
            .toList();
    return new Rule(
        new Atom(to, variables, -1), List.of(new Atom(from, variables, -1)), sourceOf(to));
  }

  /** Stands for the declaration of a predicate, where no method is behind a rule. */
  static Source sourceOf(Predicate predicate) {
    return new Source(predicate.name(), -1, "", List.of(), List.of());
  }
}
