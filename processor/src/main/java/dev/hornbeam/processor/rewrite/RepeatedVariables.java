package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells an on-demand predicate that its caller wants some arguments to be equal, so that it does
 * not list all their combinations first.
 *
 * <pre>
 * Same(x) :- Pair(x, x)
 * Pair(x, y) :- N(x), N(y)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Same(x) :- PairAlike(x)
 * PairAlike(x) :- N(x), N(y), x = y
 * </pre>
 *
 * Variables that a premise equates count as one, so this carries on through the new clauses.
 */
final class RepeatedVariables {
  private final MutableProgram mutable;
  private final Modes modes;
  private final Deque<Rule> waiting;
  private final Map<Shape, Predicate> made = new HashMap<>();

  /**
   * A predicate with some of its arguments equal.
   *
   * @param firsts by column, the first column that has the same variable
   */
  private record Shape(Predicate predicate, List<Integer> firsts) {
    <T> List<T> distinct(List<T> byColumn) {
      return firsts.stream().distinct().map(byColumn::get).toList();
    }
  }

  private RepeatedVariables(MutableProgram mutable) {
    this.mutable = mutable;
    this.modes = new Modes(mutable.rules);
    this.waiting = new ArrayDeque<>(mutable.rules);
  }

  /** Rewrites the on-demand rules, and returns the queries rewritten. */
  static List<Query> apply(MutableProgram mutable, List<Query> queries) {
    RepeatedVariables pass = new RepeatedVariables(mutable);
    List<Query> rewritten =
        queries.stream().map(query -> query.withPremises(pass.merged(query.premises()))).toList();
    mutable.rules = new ArrayList<>();
    for (Rule rule; (rule = pass.waiting.poll()) != null; ) {
      mutable.rules.add(
          rule.head().predicate().onDemand()
              ? new Rule(rule.head(), pass.merged(rule.premises()), rule.source())
              : rule);
    }
    return rewritten;
  }

  private List<Premise> merged(List<Premise> premises) {
    Map<Expr, Expr> leaders = new HashMap<>();
    for (Premise premise : premises) {
      if (premise instanceof Unify unify
          && unify.left() instanceof Variable
          && unify.right() instanceof Variable) {
        Expr kept = leaders.computeIfAbsent(unify.left(), itself -> itself);
        Expr dropped = leaders.computeIfAbsent(unify.right(), itself -> itself);
        leaders.replaceAll((variable, leader) -> leader.equals(dropped) ? kept : leader);
      }
    }
    return premises.stream()
        .map(
            premise ->
                premise instanceof Atom atom
                    ? merged(atom, leaders)
                    : premise.withBody(merged(premise.body())))
        .toList();
  }

  private Atom merged(Atom atom, Map<Expr, Expr> leaders) {
    Predicate predicate = atom.predicate();
    // A Java body cannot use the knowledge, and a best value is the best among all the facts.
    if (!predicate.onDemand()
        || predicate.best() >= 0
        || modes.clausesOf(predicate).stream().anyMatch(Rule::hasBody)) {
      return atom;
    }
    List<Expr> arguments =
        atom.arguments().stream().map(each -> leaders.getOrDefault(each, each)).toList();
    List<Integer> firsts =
        IntStream.range(0, arguments.size())
            .mapToObj(
                column ->
                    arguments.get(column) instanceof Variable variable
                            && !mutable.stability.isFragile(variable)
                        ? arguments.indexOf(variable)
                        : column)
            .toList();
    Shape shape = new Shape(predicate, firsts);
    List<Expr> distinct = shape.distinct(atom.arguments());
    return distinct.size() == arguments.size()
        ? atom
        : new Atom(made.computeIfAbsent(shape, this::define), distinct, atom.origin());
  }

  private Predicate define(Shape shape) {
    Predicate alike =
        mutable.auxiliary(
            shape.predicate + "Alike",
            true,
            shape.distinct(MutableProgram.plainColumns(shape.predicate)));
    for (Rule rule : modes.clausesOf(shape.predicate)) {
      List<Expr> arguments = rule.head().arguments();
      List<Premise> premises = new ArrayList<>(rule.premises());
      for (int column = 0; column < arguments.size(); column++) {
        Expr first = arguments.get(shape.firsts.get(column));
        if (!first.equals(arguments.get(column))) {
          premises.add(new Unify(first, arguments.get(column), -1));
        }
      }
      waiting.add(
          new Rule(
              new Atom(alike, shape.distinct(arguments), -1),
              List.copyOf(premises),
              rule.source()));
    }
    return alike;
  }
}
