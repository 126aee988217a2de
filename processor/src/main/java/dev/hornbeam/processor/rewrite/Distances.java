package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Slopes;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Takes a distance from an outer value out of a {@code min} or {@code max}, which leaves a value of
 * the row alone for an index to keep.
 *
 * <pre>
 * gap = min(t - u) { Stop(u), u &lt;= t }    becomes    last = max(u) { Stop(u), u &lt;= t }, gap = t - last
 * </pre>
 */
record Distances(Traits traits) {
  List<Premise> apply(List<Premise> premises) {
    int fresh = 1 + Premise.variablesOf(premises).stream().mapToInt(Variable::id).max().orElse(0);
    List<Premise> rewritten = new ArrayList<>();
    for (Premise premise : premises) {
      rewritten.addAll(
          premise instanceof Aggregate aggregate
              ? apply(aggregate, fresh + rewritten.size())
              : List.of(premise));
    }
    return rewritten;
  }

  private List<Premise> apply(Aggregate aggregate, int fresh) {
    Variable value = aggregate.value();
    boolean isExtreme =
        aggregate.function() == Reduction.MIN || aggregate.function() == Reduction.MAX;
    // Values of these types that tie are equal, so it does not matter which row gives the best.
    if (value == null
        || !isExtreme
        || !(value.type().isWholeNumber()
            || value.type().equals(Declared.of("java.time", "Duration")))) {
      return List.of(aggregate);
    }
    List<Premise> users =
        aggregate.body().stream().filter(inner -> inner.variables().contains(value)).toList();
    if (users.size() != 1
        || !(users.get(0) instanceof Unify unify)
        || !unify.left().equals(value)) {
      return List.of(aggregate);
    }
    Expr distance = unify.right();
    List<Premise> body = Premises.without(aggregate.body(), users);
    Set<Variable> own = distance.variables();
    boolean readsOuter = own.removeAll(aggregate.fixed());
    Variable row = own.stream().findFirst().orElse(value);
    int slope = Slopes.along(distance, row);
    if (!readsOuter
        || own.size() != 1
        || slope == 0
        || !Bound.isStrict(distance)
        || Code.readsObjects(distance)
        || !isPlaced(row.type())
        || Premise.atomsOf(body).noneMatch(atom -> atom.variables().contains(row))) {
      return List.of(aggregate);
    }
    Variable best = new Variable(fresh, row.name(), row.type(), false);
    Reduction function =
        (aggregate.function() == Reduction.MIN) == (slope > 0) ? Reduction.MIN : Reduction.MAX;
    List<Variable> fixed =
        aggregate.fixed().stream().filter(Premise.variablesOf(body)::contains).toList();
    return List.of(
        new Aggregate(best, function, row, body, fixed, aggregate.groupKeys(), aggregate.origin()),
        new Unify(
            aggregate.result(),
            distance.substitute(variable -> variable.equals(row) ? best : variable),
            aggregate.origin()));
  }

  /** Whether each of a type's values has its place in the order, as NaN has not. */
  private boolean isPlaced(Type type) {
    return type.unboxed().isWholeNumber()
        || (!(type.unboxed() instanceof Primitive) && traits.isOrdered(type));
  }
}
