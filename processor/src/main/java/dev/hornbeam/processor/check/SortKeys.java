package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Field;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Spelling;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.parse.Parser;
import dev.hornbeam.processor.parse.Syntax;
import java.util.List;
import java.util.stream.Stream;

/** Checks the keys of a query's {@code orderBy}, and adds the premises that compute them. */
final class SortKeys {
  private final Vocabulary vocabulary;
  private final Clause clause;
  private final Variable answer;

  SortKeys(Vocabulary vocabulary, Clause clause, Variable answer) {
    this.vocabulary = vocabulary;
    this.clause = clause;
    this.answer = answer;
  }

  /** A name in a key is a variable of the premises, or else a component of the answer. */
  Query.SortKey of(Parser.Ordering ordering) {
    Lowering lowering = clause.lowering();
    vocabulary
        .hierarchy
        .components(answer.type())
        .forEach(
            component ->
                lowering.define(
                    component.name(),
                    new Expr.Component(answer, component.name(), component.type())));
    link(ordering.key());
    Expr key = lowering.expressions().type(ordering.key(), null);
    if (!vocabulary.hierarchy.isOrdered(key.type())) {
      throw new Mistake(
          Problem.BAD_OPERANDS,
          ordering.key().place(),
          "orderBy",
          key.type(),
          "sort by a number or a Comparable");
    }
    return new Query.SortKey(
        lowering.patterns().asVariable(orNull(key), "key"), ordering.descending());
  }

  /** A key without a value is null: it sorts its answer last instead of dropping it. */
  private static Expr orNull(Expr key) {
    Type type = key.type().boxed();
    return key instanceof Variable
        ? key
        : new Operation(Operator.OR_NULL, List.of(Conversions.cast(key, type)), type);
  }

  private void link(Syntax key) {
    NameScope top = clause.variables().top();
    if (key instanceof Syntax.Name name && vocabulary.isVariable(name)) {
      Slot slot = top.find(name.name());
      List<String> components =
          vocabulary.hierarchy.components(answer.type()).stream().map(Field::name).toList();
      if (slot != null) {
        slot.isExported = true;
        clause.variables().link(name, slot);
      } else if (!components.contains(name.name())) {
        List<String> known =
            Stream.concat(top.slots.keySet().stream(), components.stream()).toList();
        throw new Mistake(
            Problem.UNBOUND,
            name.place(),
            name.name(),
            Spelling.suggest(
                name.name(),
                known,
                "sort by a variable of the premises or a component of the answer"));
      }
    } else if (!(key instanceof Syntax.Reduce) && vocabulary.qualifier(key).isEmpty()) {
      key.children().forEach(child -> link(child));
    }
  }
}
