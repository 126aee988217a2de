package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Axis;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An ordered index. Its variables are numbered in one way, so rules that need the same index share
 * it.
 *
 * @param pattern an atom that the indexed rows match
 * @param key the columns that the rows of one forest share
 * @param base the way to those rows by key alone, which serves while they are few
 * @param row the premises that the indexed rows pass, and that bind what the axes need
 * @param total what subtrees keep of their rows, besides their number
 * @param exact whether a block or a correlation reads it
 */
public record Order(
    Atom pattern,
    List<Integer> key,
    Access base,
    List<Premise> row,
    List<Axis> axes,
    Optional<Total> total,
    boolean exact) {
  /** An aggregate function with its value, and the type of its result. */
  public record Total(Reduction function, Variable value, Type type) {}

  /** The same index with its variables renamed. */
  Order canonical() {
    Map<Variable, Variable> names = new HashMap<>();
    for (int column = 0; column < pattern.arguments().size(); column++) {
      if (pattern.arguments().get(column) instanceof Variable variable) {
        names.putIfAbsent(
            variable,
            new Variable(
                names.size(), predicate().columns().get(column).name(), variable.type(), true));
      }
    }
    Premise.variablesOf(row)
        .forEach(
            variable ->
                names.putIfAbsent(
                    variable, new Variable(names.size(), variable.name(), variable.type(), true)));
    UnaryOperator<Variable> renaming = variable -> Objects.requireNonNull(names.get(variable));
    return new Order(
        pattern.rename(renaming, -1),
        key,
        base,
        row.stream().map(premise -> premise.rename(renaming, -1)).toList(),
        axes.stream()
            .map(axis -> new Axis(axis.value().substitute(renaming), axis.strict()))
            .toList(),
        total.map(own -> new Total(own.function, renaming.apply(own.value), own.type)),
        exact);
  }

  public Predicate predicate() {
    return pattern.predicate();
  }

  /** The application's methods that indexing a row calls. */
  public Stream<String> calls() {
    return Stream.concat(
        Code.ofApplication(row), axes.stream().flatMap(axis -> Code.ofApplication(axis.value())));
  }

  @Override
  public String toString() {
    return predicate()
        + (key.isEmpty()
            ? ""
            : key.stream()
                .map(column -> predicate().columns().get(column).name())
                .collect(Collectors.joining(", ", " by ", "")))
        + axes.stream()
            .map(axis -> axis.value().toString())
            .collect(Collectors.joining(", ", " in order of ", ""))
        + total.map(own -> " with the " + own.function + " of " + own.value).orElse("")
        + (row.isEmpty()
            ? ""
            : row.stream().map(Premise::toString).collect(Collectors.joining(", ", " where ", "")));
  }
}
