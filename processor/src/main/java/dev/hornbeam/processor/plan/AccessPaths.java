package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.compare.Range;
import dev.hornbeam.processor.compare.Ranges;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses how stored atoms are read, and collects the indexes that this takes. */
final class AccessPaths {
  private final Lowered program;
  private final Map<Predicate, List<Index>> indexes = new LinkedHashMap<>();

  private final Set<Order> orders = new LinkedHashSet<>();

  AccessPaths(Lowered program) {
    this.program = program;
  }

  List<Index> indexes() {
    return indexes.values().stream().flatMap(List::stream).toList();
  }

  /** The ordered indexes, those of each relation together. */
  List<Order> orders() {
    return orders.stream()
        .sorted(Comparator.comparingInt(order -> program.relation(order.predicate()).id()))
        .toList();
  }

  static List<Integer> boundColumns(Atom atom, Set<Variable> bound) {
    return IntStream.range(0, atom.arguments().size())
        .filter(
            column ->
                !(atom.arguments().get(column) instanceof Variable variable)
                    || bound.contains(variable))
        .boxed()
        .toList();
  }

  /** What an ordered index could do for an atom, given the premises that have yet to run. */
  Optional<Range> range(Atom atom, Set<Variable> bound, List<Premise> others) {
    return Ranges.of(atom, bound, others, false, program.source().traits());
  }

  /** Chooses the way to an atom's rows, given the premises that run after it. */
  Access choose(Atom atom, Set<Variable> bound, List<Premise> others, Setting setting) {
    List<Integer> columns = boundColumns(atom, bound);
    List<Integer> home = program.relation(atom.predicate()).key();
    if (columns.size() == atom.arguments().size()) {
      return new Access.Probe();
    }
    // A rare plan is not worth an index where there is another way.
    boolean atHome = !home.isEmpty() && columns.containsAll(home);
    if (atHome && (setting.isRare() || Premises.isUnique(atom, bound))) {
      return new Access.Group(Optional.empty());
    }
    Optional<Access> search =
        setting.isRare() ? Optional.empty() : search(atom, bound, others, setting);
    return search.orElseGet(() -> byKey(atom.predicate(), columns));
  }

  private Optional<Access> search(
      Atom atom, Set<Variable> bound, List<Premise> others, Setting setting) {
    Premise block = setting.surroundings().block().orElse(null);
    Range whole =
        block == null
            ? null
            : Ranges.of(atom, bound, others, true, program.source().traits()).orElse(null);
    boolean totals =
        whole != null
            && block != null
            && whole.settles(others)
            && (block instanceof Aggregate aggregate
                ? Correlation.totals(aggregate, atom, whole)
                : whole.compares() && Premise.atomsOf(block.body()).count() == 1);
    if (whole != null && block != null && (totals || (block instanceof Not && whole.compares()))) {
      return Optional.of(
          new Access.Search(
              exact(atom, keyOf(atom, bound), whole, block), whole.bounds(), true, totals));
    }
    List<Integer> key = boundColumns(atom, bound);
    // A recursion's own rows change too often for a tree that spares only half of them.
    return range(atom, bound, others)
        .filter(
            range ->
                key.isEmpty()
                    || range.narrow()
                    || (range.compares() && !setting.sightOf(atom).isRecursive()))
        .map(
            range ->
                new Access.Search(shared(atom, key, range), range.bounds(), range.narrow(), false));
  }

  /** The columns that have a bound variable. */
  static List<Integer> keyOf(Atom atom, Collection<Variable> bound) {
    return IntStream.range(0, atom.arguments().size())
        .filter(
            column ->
                atom.arguments().get(column) instanceof Variable variable
                    && bound.contains(variable))
        .boxed()
        .toList();
  }

  /** The index for a block's atom, which has only the rows with the atom's constants. */
  Order exact(Atom atom, List<Integer> key, Range range, Premise block) {
    Optional<Order.Total> total =
        block instanceof Aggregate aggregate && aggregate.value() != null
            ? Optional.of(
                new Order.Total(aggregate.function(), aggregate.value(), aggregate.result().type()))
            : Optional.empty();
    return order(
        new Order(atom, key, byKey(atom.predicate(), key), range.row(), range.axes(), total, true));
  }

  /** The index for the outer atom of a correlation. */
  Order outer(Correlation correlation) {
    Atom atom = correlation.outer();
    List<Integer> key = correlation.key().stream().map(atom.arguments()::indexOf).toList();
    Access base = byKey(atom.predicate(), key.stream().distinct().sorted().toList());
    return order(
        new Order(atom, key, base, List.of(), correlation.outerAxes(), Optional.empty(), true));
  }

  /** An index that has the rows of other constants too, under keys of their own. */
  private Order shared(Atom atom, List<Integer> key, Range range) {
    List<Expr> arguments = new ArrayList<>(atom.arguments());
    for (int column : key) {
      if (arguments.get(column) instanceof Literal literal) {
        arguments.set(column, new Variable(Integer.MAX_VALUE - column, "", literal.type(), false));
      }
    }
    return order(
        new Order(
            new Atom(atom.predicate(), arguments, -1),
            key,
            byKey(atom.predicate(), key),
            range.row(),
            range.axes(),
            Optional.empty(),
            false));
  }

  private Order order(Order wanted) {
    Order order = wanted.canonical();
    orders.add(order);
    return order;
  }

  private Access byKey(Predicate predicate, List<Integer> columns) {
    List<Integer> key = keyColumns(predicate, columns);
    if (key.isEmpty()) {
      return new Access.Scan();
    }
    return new Access.Group(
        key.equals(program.relation(predicate).key())
            ? Optional.empty()
            : Optional.of(index(predicate, key)));
  }

  /** The bound columns, without those of few values if there are others: one index serves more. */
  private List<Integer> keyColumns(Predicate predicate, List<Integer> columns) {
    List<Integer> selective =
        columns.stream()
            .filter(column -> !Relation.hasFewValues(predicate.columns().get(column).type()))
            .toList();
    return selective.isEmpty() || columns.equals(program.relation(predicate).key())
        ? columns
        : selective;
  }

  private Index index(Predicate predicate, List<Integer> key) {
    List<Index> known = indexes.computeIfAbsent(predicate, absent -> new ArrayList<>());
    for (Index index : known) {
      if (index.key().equals(key)) {
        return index;
      }
    }
    known.add(new Index(predicate, known.size(), key));
    return known.get(known.size() - 1);
  }
}
