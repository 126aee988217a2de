package dev.hornbeam.processor.check;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes decimals and dates match by value wherever they are compared, except where one variable
 * joins two atoms on a decimal. A premise that could bind such a value, which the others bind too,
 * becomes a test. That is settled here and not by each plan, so that all plans agree.
 *
 * <pre>
 * due = n + t, Payment(due)     becomes   Payment(due), due == n + t
 * due = n + t, !Payment(due)    becomes   due = n + t, !(Payment(d), d == due)
 * </pre>
 */
final class ValueMatching {
  /** The patterns of a predicate with more components are not listed. */
  private static final int WIDEST_PREDICATE = 10;

  private final ValueTypes values;
  private final Modes modes;
  private int nextId;

  private ValueMatching(
      ValueTypes values, Modes modes, List<Premise> premises, Collection<Variable> outside) {
    this.values = values;
    this.modes = modes;
    this.nextId =
        1
            + Stream.concat(Premise.variablesOf(premises).stream(), outside.stream())
                .mapToInt(Variable::id)
                .max()
                .orElse(0);
  }

  static Rule apply(Rule rule, ValueTypes values, Modes modes) {
    List<Set<Variable>> callers = callers(rule, modes);
    Set<Variable> always = new LinkedHashSet<>(callers.get(0));
    callers.forEach(always::retainAll);
    ValueMatching pass = new ValueMatching(values, modes, rule.premises(), rule.head().variables());
    return new Rule(
        rule.head(), pass.settle(rule.premises(), callers, always, Set.of()), rule.source());
  }

  static Constraint apply(Constraint constraint, ValueTypes values, Modes modes) {
    ValueMatching pass = new ValueMatching(values, modes, constraint.premises(), Set.of());
    return new Constraint(
        pass.settle(constraint.premises(), List.of(Set.of()), Set.of(), Set.of()),
        constraint.source());
  }

  /** A parameter of one of the {@code facts} types is that very fact. Any other is a value. */
  static Query apply(Query query, Set<Type> facts, ValueTypes values, Modes modes) {
    Set<Variable> given = new LinkedHashSet<>(query.parameters());
    Set<Variable> exact =
        given.stream()
            .filter(parameter -> facts.contains(parameter.type()))
            .collect(Collectors.toSet());
    ValueMatching pass = new ValueMatching(values, modes, query.premises(), given);
    List<Premise> written = new ArrayList<>(query.premises());
    Variable answer = query.answer();
    if (answer != null && given.contains(answer) && values.hasForms(answer.type())) {
      // Only among the premises does a parameter take the scale or class of the fact it matches.
      Variable selected = new Variable(pass.nextId++, "answer", answer.type(), false);
      written.add(new Unify(selected, answer, -1));
      answer = selected;
    }
    List<Premise> premises = pass.settle(written, List.of(given), given, exact);
    return new Query(
        query.parameters(),
        query.returnType(),
        query.shape(),
        premises,
        answer,
        query.orderBy(),
        query.source());
  }

  /** For each way in which a rule can be run, the variables that it then starts with. */
  private static List<Set<Variable>> callers(Rule rule, Modes modes) {
    Predicate head = rule.head().predicate();
    int arity = head.columns().size();
    if (!head.onDemand()
        || arity > WIDEST_PREDICATE
        || modes.isCallable(Modes.Pattern.of(head, IntStream.empty()))) {
      return List.of(Set.of());
    }
    List<Set<Variable>> callers =
        IntStream.range(0, 1 << arity)
            .mapToObj(
                bits ->
                    Modes.Pattern.of(
                        head,
                        IntStream.range(0, arity).filter(column -> (bits >> column & 1) != 0)))
            .filter(modes::isCallable)
            .map(pattern -> pattern.given(rule))
            .distinct()
            .toList();
    return callers.isEmpty() ? List.of(Set.of()) : callers;
  }

  /**
   * @param callers the sets of variables that the premises may start with
   * @param given the variables that they always start with
   * @param matched the variables that atoms outside have matched
   */
  private List<Premise> settle(
      List<Premise> written,
      List<Set<Variable>> callers,
      Set<Variable> given,
      Set<Variable> matched) {
    List<Premise> premises = new ArrayList<>(written);
    for (Variable variable : given) {
      if (values.hasForms(variable.type()) && !matched.contains(variable)) {
        matchByValue(variable, premises, callers);
      }
    }
    // Of two premises that could each bind a variable, an atom does, or else the text decides. The
    // order never does.
    premises.stream()
        .filter(premise -> mayCompare(premise, premises))
        .sorted(
            Comparator.comparing((Premise premise) -> namesAnArgument(premise, premises))
                .thenComparing(premise -> !(premise instanceof Unify))
                .thenComparing(premise -> !(premise instanceof In))
                .thenComparing(Premise::toString))
        .toList()
        .forEach(premise -> compareByValue(premise, premises, callers));
    dropDateAliases(premises);
    return premises.stream()
        .map(
            premise -> {
              if (premise.body().isEmpty()) {
                return premise;
              }
              Set<Variable> inner =
                  new LinkedHashSet<>(
                      premise instanceof Aggregate aggregate
                          ? aggregate.fixed()
                          : Bindings.visible(premise));
              return premise.withBody(
                  settle(
                      premise.body(),
                      List.of(inner),
                      inner,
                      Joins.matchedAround(premise, premises, matched)));
            })
        .toList();
  }

  /** Lets the atoms that have a given variable bind one of their own, and compares the two. */
  private void matchByValue(Variable given, List<Premise> premises, List<Set<Variable>> callers) {
    Optional<Premise> user =
        premises.stream()
            .filter(
                premise ->
                    premise instanceof Atom atom
                        ? Joins.matched(atom, premises).contains(given)
                        : isWholeFact(premise, premises) && ((Term) premise).whole().equals(given))
            .findFirst();
    if (user.isEmpty()) {
      return;
    }
    Variable own = fresh(given);
    List<Premise> renamed = renamed(premises, given, own);
    if (alwaysBound(renamed, callers).contains(own)) {
      premises.clear();
      premises.addAll(renamed);
      premises.add(sameValue(own, given, user.get().origin()));
    }
  }

  private boolean mayCompare(Premise premise, List<Premise> premises) {
    if (premise instanceof Unify unify) {
      return unify.expressions().noneMatch(ValueMatching::isEmpty)
          && (values.hasForms(unify.left().type())
              || (unify.right() instanceof Expr.Cast cast
                  && values.hasForms(cast.operand().type())));
    }
    Variable whole =
        premise instanceof Term term
            ? term.whole()
            : premise instanceof Cons cons ? cons.whole() : null;
    boolean isAtomsOwn =
        whole != null
            && !whole.named()
            && premises.stream()
                .anyMatch(
                    other ->
                        other instanceof Atom atom
                            && Joins.matched(atom, premises).contains(whole));
    return premise instanceof In
        || (premise instanceof Convert convert && convert.wide().type().equals(ValueTypes.DATE))
        || (whole != null && !isAtomsOwn && !isWholeFact(premise, premises));
  }

  /** Whether it is the equation between an atom's own variable and the one written in its place. */
  private static boolean namesAnArgument(Premise premise, List<Premise> premises) {
    return premise instanceof Unify unify
        && unify.left() instanceof Variable own
        && !own.named()
        && unify.right() instanceof Variable
        && premises.stream()
            .anyMatch(other -> other instanceof Atom atom && atom.arguments().contains(own));
  }

  private static boolean isEmpty(Expr value) {
    return value instanceof Expr.Cast cast
        ? isEmpty(cast.operand())
        : Conversions.isNull(value) || (value instanceof Expr.ListOf && value.operands().isEmpty());
  }

  /** Whether it is what {@code as} has become. */
  private static boolean isWholeFact(Premise premise, List<Premise> premises) {
    return premise instanceof Term term
        && premises.stream()
            .anyMatch(
                other ->
                    other instanceof Atom atom
                        && atom.predicate().type().equals(term.type())
                        && atom.arguments().equals(term.parts()));
  }

  private void compareByValue(
      Premise premise, List<Premise> premises, List<Set<Variable>> callers) {
    int position = premises.indexOf(premise);
    premises.remove(position);
    Set<Variable> bound = alwaysBound(premises, callers);
    int origin = premise.origin();
    List<Premise> settled = new ArrayList<>();
    UnaryOperator<Expr> loosened =
        part -> {
          if (!(part instanceof Variable known)
              || !bound.contains(known)
              || !values.hasForms(known.type())) {
            return part;
          }
          Variable own = fresh(known);
          settled.add(sameValue(own, known, origin));
          return own;
        };
    Premise changed = premise;
    if (premise instanceof Unify unify && bound.containsAll(unify.variables())) {
      changed =
          sameValue(
              named(unify.left(), settled, origin), named(unify.right(), settled, origin), origin);
    } else if (premise instanceof Convert convert && bound.containsAll(convert.variables())) {
      Expr date = new Expr.Cast(convert.narrow(), ValueTypes.DATE);
      changed = sameValue(convert.wide(), named(date, settled, origin), origin);
    } else if (premise instanceof In in) {
      changed =
          new In((Variable) loosened.apply(in.element()), in.collection(), in.position(), origin);
    } else if (premise instanceof Term term && bound.contains(term.whole())) {
      changed =
          new Term(
              term.whole(),
              term.type(),
              term.accessors(),
              term.parts().stream().map(loosened).toList(),
              origin);
    } else if (premise instanceof Term term
        && term.parts().stream().anyMatch(ValueMatching::isDecimal)
        && term.parts().stream().allMatch(part -> bound.containsAll(part.variables()))) {
      changed = withKeptDecimals(term, settled);
    } else if (premise instanceof Cons cons && bound.contains(cons.whole())) {
      changed =
          new Cons(
              cons.whole(),
              (Variable) loosened.apply(cons.head()),
              (Variable) loosened.apply(cons.tail()),
              origin);
    }
    settled.add(changed);
    premises.addAll(position, settled);
  }

  /**
   * A constructor may round a decimal. A plan that starts from the built record takes it apart, and
   * has to compare what the constructor keeps, not what it is given.
   */
  private Term withKeptDecimals(Term term, List<Premise> premises) {
    Expr built = named(new Expr.New(term.type(), term.parts()), premises, term.origin());
    List<Expr> parts = new ArrayList<>();
    for (Expr part : term.parts()) {
      Expr kept = new Expr.Component(built, term.accessors().get(parts.size()), part.type());
      parts.add(isDecimal(part) ? named(kept, premises, term.origin()) : part);
    }
    return new Term(term.whole(), term.type(), term.accessors(), List.copyOf(parts), term.origin());
  }

  private static boolean isDecimal(Expr part) {
    return part.type().equals(Type.Declared.BIG_DECIMAL);
  }

  /** A computed side gets a variable, by which an index can be asked. */
  private Expr named(Expr side, List<Premise> premises, int origin) {
    if (side instanceof Variable || side instanceof Literal) {
      return side;
    }
    Variable value = new Variable(nextId++, "value", side.type(), false);
    premises.add(new Unify(value, side, origin));
    return value;
  }

  /**
   * Each atom has a date of its own. Where that is only another name, an ordered index needs one
   * name.
   */
  private static void dropDateAliases(List<Premise> premises) {
    for (int i = premises.size() - 1; i >= 0; i--) {
      if (premises.get(i) instanceof Unify unify
          && unify.left() instanceof Variable own
          && own.type().equals(ValueTypes.DATE)
          && unify.right() instanceof Variable name
          && namesAnArgument(unify, premises)) {
        premises.remove(i);
        List<Premise> renamed = renamed(premises, own, name);
        premises.clear();
        premises.addAll(renamed);
      }
    }
  }

  private Set<Variable> alwaysBound(List<Premise> premises, List<Set<Variable>> callers) {
    Set<Variable> bound = Bindings.closure(premises, callers.get(0), modes::isCallable);
    callers.stream()
        .skip(1)
        .forEach(given -> bound.retainAll(Bindings.closure(premises, given, modes::isCallable)));
    return bound;
  }

  private static List<Premise> renamed(List<Premise> premises, Variable from, Variable to) {
    return premises.stream()
        .map(
            premise ->
                premise.rename(variable -> variable.equals(from) ? to : variable, premise.origin()))
        .toList();
  }

  /** It counts as written, so that it stands in an atom as the variable did. */
  private Variable fresh(Variable like) {
    return new Variable(nextId++, like.name(), like.type(), like.named());
  }

  private static Premise sameValue(Expr left, Expr right, int origin) {
    return new Premise.Test(Operation.test(Operator.SAME_VALUE, left, right), origin);
  }
}
