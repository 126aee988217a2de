package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.Unify;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The equations that give variables their values, to be written out where those are used. */
public final class Definitions {
  /** Writing out can double an expression at each equation. */
  private static final int LARGEST = 100;

  private final Set<Variable> known;
  private final Map<Variable, Expr> values = new HashMap<>();

  /** By variable, the equation that gives it and those that this needs. */
  private final Map<Variable, List<Premise>> sources = new HashMap<>();

  private final Set<Premise> equations = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Finds what some premises compute from the known variables. */
  public Definitions(List<Premise> premises, Set<Variable> known) {
    this.known = known;
    for (int before = -1; before != values.size(); ) {
      before = values.size();
      for (Premise premise : premises) {
        if (premise instanceof Unify unify) {
          define(unify.left(), unify.right(), premise);
          define(unify.right(), unify.left(), premise);
        } else if (premise instanceof Convert convert) {
          define(convert.wide(), new Cast(convert.narrow(), convert.wide().type()), premise);
        }
      }
    }
  }

  private void define(Expr target, Expr source, Premise equation) {
    if (target instanceof Variable variable
        && !known.contains(variable)
        && !values.containsKey(variable)) {
      written(source)
          .ifPresent(
              value -> {
                sources.put(
                    variable,
                    Stream.concat(sourcesOf(source).stream(), Stream.of(equation)).toList());
                values.put(variable, value);
                equations.add(equation);
              });
    }
  }

  public boolean isDefinition(Premise premise) {
    return equations.contains(premise);
  }

  /** An expression in terms of the known variables, if it can be. */
  public Optional<Expr> written(Expr expression) {
    return Optional.of(expression.substitute(variable -> values.getOrDefault(variable, variable)))
        .filter(
            whole -> known.containsAll(whole.variables()) && whole.flattened().count() <= LARGEST);
  }

  /** The equations that {@link #written} takes in. */
  public List<Premise> sourcesOf(Expr expression) {
    return expression.variables().stream()
        .flatMap(variable -> sources.getOrDefault(variable, List.of()).stream())
        .distinct()
        .toList();
  }
}
