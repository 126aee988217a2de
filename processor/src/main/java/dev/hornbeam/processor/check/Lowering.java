package dev.hornbeam.processor.check;

import dev.hornbeam.processor.diagnostic.Excerpt;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.parse.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Turns typed syntax into premises in normal form, one written premise at a time. */
final class Lowering implements Expressions.Environment {
  /** An atom with {@code as}, whose record is built only if something needs it whole. */
  private record WholeFact(
      Predicate predicate, List<Expr> columns, Slot slot, List<Premise> block, int origin) {}

  private final Vocabulary vocabulary;
  private final Variables variables;
  private final Body body;
  private final Expressions expressions;
  private final Patterns patterns;
  private final Report report;
  private final IdentityHashMap<Syntax, Variable> results = new IdentityHashMap<>();
  private final IdentityHashMap<Syntax, WholeFact> wholeFacts = new IdentityHashMap<>();
  private final List<WholeFact> aliased = new ArrayList<>();
  private final Set<Slot> needed = new HashSet<>();
  private final Map<String, Expr> extraNames = new HashMap<>();

  /** Mistakes go to {@code report}, and the other premises are still lowered. */
  Lowering(Vocabulary vocabulary, Variables variables, Body body, Report report) {
    this.vocabulary = vocabulary;
    this.variables = variables;
    this.body = body;
    this.report = report;
    this.expressions = new Expressions(vocabulary, this);
    this.patterns = new Patterns(vocabulary, variables, expressions, body);
  }

  Patterns patterns() {
    return patterns;
  }

  Expressions expressions() {
    return expressions;
  }

  /** Gives a name that is no variable a meaning from here on. */
  void define(String name, Expr value) {
    extraNames.put(name, value);
  }

  /** Lowers the premises of a scope, calling {@code before} ahead of each. */
  void lower(NameScope scope, Consumer<Syntax> before) {
    for (Syntax premise : scope.premises) {
      if (premise instanceof Syntax.Alias alias) {
        before.accept(premise);
        report.attempt(() -> prepare(alias));
      }
    }
    for (Syntax premise : scope.premises) {
      before.accept(premise);
      report.attempt(() -> premise(premise, scope));
    }
  }

  /** Builds the whole facts that turned out to be needed. */
  void finish() {
    for (WholeFact fact : aliased) {
      Variable whole = fact.slot().variable;
      boolean isShared = aliased.stream().filter(other -> other.slot() == fact.slot()).count() > 1;
      if (fact.predicate().hasSelf()) {
        Variable self = (Variable) fact.columns().get(fact.columns().size() - 1);
        if (whole != null && !whole.equals(self)) {
          fact.block()
              .add(
                  vocabulary.hierarchy.isSubtype(self.type(), whole.type())
                      ? new Premise.Convert(self, whole, fact.origin())
                      : new Premise.Convert(whole, self, fact.origin()));
        }
      } else if (whole != null
          && (needed.contains(fact.slot()) || fact.slot().isExported || isShared)) {
        List<String> accessors = fact.predicate().columns().stream().map(Column::accessor).toList();
        fact.block()
            .add(
                new Term(whole, fact.predicate().type(), accessors, fact.columns(), fact.origin()));
      }
    }
  }

  private void premise(Syntax premise, NameScope scope) {
    NameScope negated = variables.scopeOf(premise);
    if (negated != null && !(premise instanceof Syntax.Reduce)) {
      body.add(new Not(body.block(() -> lower(negated, unused -> {})), List.of(), body.origin()));
    } else if (premise instanceof Syntax.Apply atom && vocabulary.isTerm(atom)) {
      atom(atom);
    } else if (premise instanceof Syntax.Alias alias) {
      alias(alias);
    } else if (premise instanceof Syntax.Equation equation) {
      equation(equation);
    } else if (premise instanceof Syntax.Member member) {
      member(member, scope.isAggregate());
    } else if (premise instanceof Syntax.Interval interval) {
      interval(interval);
    } else {
      test(expressions.condition(premise));
    }
  }

  private void interval(Syntax.Interval interval) {
    Operations operations = expressions.operations();
    Slot slot = variables.slotOf(interval.element());
    if (slot != null && slot.variable == null) {
      // A mistake in the bounds is the reason why the variable has no type.
      operations.comparison(Operator.AT_MOST, interval.low(), interval.high(), interval.place());
    }
    test(
        operations.comparison(
            Operator.AT_LEAST, interval.element(), interval.low(), interval.place()));
    test(
        operations.comparison(
            Operator.AT_MOST, interval.element(), interval.high(), interval.place()));
  }

  private void test(Expr condition) {
    body.add(new Premise.Test(condition, body.origin()));
  }

  private void atom(Syntax.Apply atom) {
    Predicate predicate = vocabulary.predicate(atom);
    List<Syntax> written = Vocabulary.arguments(atom, predicate);
    int position = body.current().size();
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Syntax argument = written.get(i);
      Column column = predicate.columns().get(i);
      report.attempt(
          () -> arguments.add(patterns.match(argument, column.name(), column.type(), false)));
    }
    body.current().add(position, new Atom(predicate, List.copyOf(arguments), body.origin()));
  }

  /** Settles the atom's arguments first, as a premise written before it may read them. */
  private void prepare(Syntax.Alias alias) {
    Slot slot = variables.slotOf(alias.variable());
    if (slot == null || !vocabulary.isTerm(alias.atom())) {
      throw new Mistake(Problem.BAD_ALIAS, alias.place());
    }
    Predicate predicate = vocabulary.predicate(alias.atom());

    List<Syntax> written = Vocabulary.arguments(alias.atom(), predicate);
    Type type = slot.variable == null ? predicate.type() : slot.variable.type();
    if (!vocabulary.hierarchy.isSubtype(predicate.type(), type)
        && !(predicate.hasSelf() && vocabulary.hierarchy.isSubtype(type, predicate.type()))) {
      throw Conversions.mismatch(alias.variable().place(), slot.name, type, predicate.type());
    }
    List<Expr> columns = new ArrayList<>();
    for (Column column : predicate.columns()) {
      Syntax argument = written.get(columns.size()).bare();
      Expr simple =
          argument instanceof Syntax.Name || argument instanceof Syntax.Constant
              ? expressions.type(argument, column.type())
              : null;
      boolean fits = simple != null && patterns.standsAsItIs(argument, simple, column.type());
      columns.add(fits ? simple : variables.fresh(column.name(), column.type()));
    }
    if (predicate.hasSelf() && slot.variable != null && type.equals(predicate.type())) {
      columns.set(columns.size() - 1, slot.variable);
    }
    WholeFact fact =
        new WholeFact(predicate, List.copyOf(columns), slot, body.current(), body.origin());
    wholeFacts.put(alias, fact);
    aliased.add(fact);
    if (!slot.scope.premises.contains(alias)) {
      needed.add(slot);
    }
  }

  private void alias(Syntax.Alias alias) {
    WholeFact fact = wholeFacts.get(alias);
    if (fact == null) {
      return;
    }
    body.add(new Atom(fact.predicate(), fact.columns(), body.origin()));
    List<Syntax> written = Vocabulary.arguments(alias.atom(), fact.predicate());
    for (int i = 0; i < written.size(); i++) {
      if (fact.columns().get(i) instanceof Variable column && !column.named()) {
        patterns.bind(written.get(i), column);
      }
    }
  }

  private void equation(Syntax.Equation equation) {
    Syntax left = equation.left().bare();
    Syntax right = equation.right().bare();
    if (left instanceof Syntax.Wildcard || right instanceof Syntax.Wildcard) {
      throw new Mistake(
          Problem.NOT_A_VALUE, equation.place(), "_", "name the value, or remove the premise");
    } else if (isShape(left) || isShape(right)) {
      boolean isLeftKnown = !isShape(left) || (isShape(right) && vocabulary.isTerm(left));
      Syntax known = isLeftKnown ? left : right;
      Syntax shape = isLeftKnown ? right : left;
      if (known instanceof Syntax.Apply term && vocabulary.isTerm(term)) {
        Variable whole = variables.fresh("term", vocabulary.record(term, null));
        patterns.bind(known, whole);
        patterns.bind(shape, whole);
      } else {
        Slot slot = variables.slotOf(known);
        if (slot != null && slot.variable == null) {
          // The shape's own mistake is the reason why the variable has no type.
          expressions.type(shape, slot.hint);
        }
        patterns.bind(shape, patterns.asVariable(expressions.type(known, null), "value"));
      }
    } else if (variables.slotOf(left) == null && variables.slotOf(right) == null) {
      test(expressions.operations().comparison(Operator.EQUAL, left, right, equation.place()));
    } else {
      boolean isLeftTarget = variables.slotOf(left) != null;
      unify(isLeftTarget ? left : right, isLeftTarget ? right : left);
    }
  }

  private boolean isShape(Syntax syntax) {
    return syntax instanceof Syntax.Sequence || vocabulary.isTerm(syntax);
  }

  private void unify(Syntax variable, Syntax other) {
    Slot slot = Objects.requireNonNull(variables.slotOf(variable));
    // The value comes first: its mistake is the reason why the variable has no type.
    Expr value = expressions.type(other, slot.variable == null ? slot.hint : slot.variable.type());
    patterns.link(value, expressions.type(variable, null), other.place().written(), other.place());
  }

  private void member(Syntax.Member member, boolean isCounted) {
    Slot slot = variables.slotOf(member.element());
    Type known = slot != null && slot.variable != null ? slot.variable.type() : null;
    if (slot == null
        && member.collection().bare() instanceof Syntax.Sequence
        && !isShape(member.element().bare())) {
      known = expressions.type(member.element(), null).type();
    }
    Expr collection =
        expressions.type(member.collection(), known == null ? null : Expressions.listOf(known));
    Excerpt place = member.collection().place();
    Type type =
        vocabulary
            .hierarchy
            .elementOf(collection.type())
            .orElseThrow(
                () ->
                    new Mistake(
                        Problem.TYPE_MISMATCH,
                        place,
                        place.written(),
                        collection.type(),
                        "an Iterable or an array",
                        "for a Map, use keySet(), values() or entrySet()"));
    vocabulary.hierarchy.requireNameable(type, place);
    Variable element =
        patterns.asVariable(patterns.match(member.element(), "element", type, false), "element");
    boolean mayRepeat =
        isCounted && vocabulary.hierarchy.asSuper(collection.type(), "java.util.Set").isEmpty();
    body.add(
        new Premise.In(
            element,
            collection,
            mayRepeat ? variables.fresh("position", Primitive.INT) : null,
            body.origin()));
  }

  @Override
  public Optional<Expr> variable(Syntax.Name name) {
    Slot slot = variables.slotOf(name);
    if (slot == null) {
      return Optional.ofNullable(extraNames.get(name.name()));
    }
    return Optional.of(use(slot, name.place()));
  }

  /** The variable of a slot, which is thereby needed. */
  Variable use(Slot slot, Excerpt place) {
    if (slot.variable == null) {
      List<String> others =
          variables.slots().stream()
              .filter(other -> other.variable != null)
              .map(other -> other.name)
              .toList();
      throw new Mistake(
          Problem.UNBOUND,
          slot.mentions.isEmpty() ? place : slot.mentions.get(0).place(),
          slot.name,
          BindingCheck.advice(slot.name, others));
    }
    needed.add(slot);
    return slot.variable;
  }

  @Override
  public Optional<Expr> column(Syntax target, String component) {
    Slot slot = variables.slotOf(target);
    for (Syntax premise : slot == null ? List.<Syntax>of() : slot.scope.premises) {
      WholeFact fact = wholeFacts.get(premise);
      if (fact != null && fact.slot() == slot) {
        int position = Vocabulary.column(fact.predicate(), component);
        return position < 0 ? Optional.empty() : Optional.of(fact.columns().get(position));
      }
    }
    return Optional.empty();
  }

  @Override
  public Variable aggregate(Syntax.Reduce reduce) {
    Variable known = results.get(reduce);
    NameScope scope = variables.scopeOf(reduce);
    if (known != null) {
      return known;
    } else if (scope == null) {
      throw new Mistake(
          Problem.NOT_A_VALUE, reduce.place(), "this aggregate", "name it in the premises with =");
    }
    Reduction function = reduce.function();
    Syntax written = reduce.value();
    List<Expr> values = new ArrayList<>();
    List<Premise> block =
        body.block(
            () -> {
              lower(scope, unused -> {});
              if (written != null) {
                values.add(expressions.type(written, null));
                values.add(
                    local(
                        Reductions.input(
                            function, values.get(0), vocabulary.hierarchy, written.place()),
                        scope));
              }
            });
    Variable value = written == null ? null : (Variable) values.get(1);
    Variable result =
        variables.fresh(
            function.toString(),
            Reductions.result(function, value == null ? Primitive.LONG : value.type()));
    if (value != null && Reductions.isSumOfInts(function, values.get(0))) {
      variables.markSumOfInts(result);
    }
    body.add(new Aggregate(result, function, value, block, List.of(), List.of(), body.origin()));
    results.put(reduce, result);
    return result;
  }

  /** The value as a variable that belongs to the aggregate alone. */
  private Variable local(Expr value, NameScope scope) {
    if (value instanceof Variable variable
        && scope.slots.values().stream().anyMatch(slot -> variable.equals(slot.variable))
        && Premise.variablesOf(body.current()).contains(variable)) {
      return variable;
    }
    Variable copy = variables.fresh("value", value.type());
    body.add(new Unify(copy, value, body.origin()));
    return copy;
  }

  @Override
  public boolean isSumOfInts(Expr value) {
    return variables.isSumOfInts(value);
  }
}
