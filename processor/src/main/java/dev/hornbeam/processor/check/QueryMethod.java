package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Field;
import dev.hornbeam.processor.check.JavaClass.Method;
import dev.hornbeam.processor.diagnostic.Excerpt;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Query.Shape;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.parse.Parser;
import dev.hornbeam.processor.parse.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks one method that carries {@code @Query}, and works out what its answers are. */
final class QueryMethod {
  /** Names the fact of the answer's atom; no user can write it. */
  private static final String ANSWER = "#answer";

  private static final Map<String, Shape> SHAPES =
      Map.of(
          "java.util.Set",
          Shape.SET,
          "java.util.List",
          Shape.LIST,
          "java.util.stream.Stream",
          Shape.STREAM,
          "java.util.Optional",
          Shape.OPTIONAL);

  private final Vocabulary vocabulary;
  private final Method method;
  private final JavaClass.Annotation annotation;
  private final Shape shape;
  private final Type element;

  QueryMethod(Vocabulary vocabulary, Method method) {
    this.vocabulary = vocabulary;
    this.method = method;
    this.annotation = method.annotations().named("Query").get(0);
    Type result = method.result();
    if (!method.is(JavaClass.Trait.ABSTRACT)
        || result.equals(JavaClass.VOID)
        || result instanceof Type.Array
        || method.is(JavaClass.Trait.VARARGS)) {
      throw new Mistake(
          Problem.BAD_METHOD,
          method.place(),
          method.name(),
          "cannot be a query; give it no body and no varargs, and return boolean, Set, List, Stream, Optional or one value");
    }
    this.shape =
        result == Primitive.BOOLEAN
            ? Shape.BOOLEAN
            : SHAPES.getOrDefault(Generics.erasedName(result), Shape.SINGLE);
    this.element =
        shape == Shape.BOOLEAN || shape == Shape.SINGLE
            ? result
            : Generics.upperBound(((Declared) result).arguments().get(0));
  }

  private boolean isCollection() {
    return shape == Shape.SET || shape == Shape.LIST || shape == Shape.STREAM;
  }

  Optional<Query> check(Report report) {
    Excerpt text = annotation.text("value");
    Excerpt selection = option("select", shape != Shape.BOOLEAN);
    List<Parser.Ordering> orderings = Parser.orderings(option("orderBy", isCollection()));
    List<Syntax> select =
        selection.text().isBlank() ? List.of() : List.of(Parser.expression(selection));
    List<Syntax> written = new ArrayList<>(Parser.premises(text));
    Optional<String> fact =
        select.isEmpty() && shape != Shape.BOOLEAN ? nameAnswerAtom(written) : Optional.empty();
    List<String> declared =
        Stream.concat(Clause.parameterNames(method).stream(), fact.filter(ANSWER::equals).stream())
            .toList();
    Clause plain = lowered(new Clause(vocabulary, method, text, written, declared, select));
    List<String> grouped = select.isEmpty() && fact.isEmpty() ? groupKeys(plain) : List.of();
    Clause clause =
        grouped.isEmpty()
            ? plain
            : lowered(
                new Clause(
                    vocabulary,
                    method,
                    text,
                    written,
                    Stream.concat(declared.stream(), grouped.stream()).toList(),
                    select));
    List<Variable> parameters =
        method.parameters().stream()
            .map(parameter -> Objects.requireNonNull(clause.slot(parameter.name()).variable))
            .toList();

    List<Variable> answer = new ArrayList<>();
    List<Query.SortKey> keys = new ArrayList<>();
    if (shape != Shape.BOOLEAN && (!select.isEmpty() || !clause.hasErrors())) {
      clause.attempt(
          () ->
              answer.add(
                  select.isEmpty()
                      ? implied(clause, fact, parameters)
                      : selected(clause, select.get(0))));
    }
    answer.forEach(
        value ->
            orderings.forEach(
                ordering ->
                    clause.attempt(
                        () -> keys.add(new SortKeys(vocabulary, clause, value).of(ordering)))));
    Set<Variable> outside = new HashSet<>(parameters);
    outside.addAll(answer);
    keys.forEach(key -> outside.add(key.value()));
    return clause
        .finish(outside, new HashSet<>(parameters), report)
        .map(
            normal ->
                new Query(
                    parameters,
                    method.result(),
                    shape,
                    normal.premises(),
                    answer.isEmpty() ? null : answer.get(0),
                    List.copyOf(keys),
                    normal.source()));
  }

  private Clause lowered(Clause clause) {
    method
        .parameters()
        .forEach(
            parameter ->
                clause.variables().define(clause.slot(parameter.name()), parameter.type()));
    clause.lower();
    return clause;
  }

  /**
   * The components of an answer to be filled that only aggregates name: filling uses them outside.
   */
  private List<String> groupKeys(Clause clause) {
    NameScope top = clause.variables().top();
    boolean hasAnswer =
        top.slots.values().stream()
            .anyMatch(
                slot ->
                    !slot.isExported
                        && slot.variable != null
                        && slot.variable.type().equals(element));
    return vocabulary.hierarchy.components(element).stream()
        .map(Field::name)
        .filter(name -> !hasAnswer && top.find(name) == null)
        .filter(
            name ->
                clause.variables().slots().stream()
                    .anyMatch(slot -> slot.name.equals(name) && slot.scope.canBindIn(top)))
        .toList();
  }

  private Excerpt option(String name, boolean applies) {
    Excerpt text = annotation.text(name);
    if (!applies && !text.text().isBlank()) {
      throw new Mistake(Problem.BAD_QUERY_OPTION, text, name, method.result());
    }
    return text;
  }

  /** The variable for the fact of the only atom of the answer's type, added if it has none. */
  private Optional<String> nameAnswerAtom(List<Syntax> written) {
    List<Syntax> atoms = NameScope.conjuncts(written).stream().filter(this::isAnswerAtom).toList();
    if (atoms.size() != 1) {
      return Optional.empty();
    } else if (atoms.get(0) instanceof Syntax.Alias alias) {
      return Optional.of(alias.variable().name());
    }
    written.replaceAll(premise -> aliased(premise, (Syntax.Apply) atoms.get(0)));
    return Optional.of(ANSWER);
  }

  private boolean isAnswerAtom(Syntax premise) {
    return (premise instanceof Syntax.Alias alias ? alias.atom() : premise)
            instanceof Syntax.Apply atom
        && vocabulary.isTerm(atom)
        && vocabulary.names.type(atom.target(), atom.member()).filter(element::equals).isPresent();
  }

  private Syntax aliased(Syntax premise, Syntax.Apply atom) {
    if (premise.equals(atom)) {
      return new Syntax.Alias(atom, new Syntax.Name(ANSWER, annotation.place()), atom.place());
    }
    return NameScope.conjuncts(List.of(premise)).contains(atom)
        ? withChildren(
            premise, premise.children().stream().map(child -> aliased(child, atom)).toList())
        : premise;
  }

  private static Syntax withChildren(Syntax conjunction, List<Syntax> children) {
    return conjunction instanceof Syntax.Operate and
        ? new Syntax.Operate(and.operator(), children, and.place())
        : new Syntax.Group(children, conjunction.place());
  }

  private Variable selected(Clause clause, Syntax select) {
    Patterns patterns = clause.lowering().patterns();
    if (patterns.isPattern(select.bare(), element)) {
      return patterns.asVariable(patterns.match(select, "answer", element, true), "answer");
    }
    return answer(
        clause,
        clause.lowering().expressions().type(select, element),
        select.place().written(),
        select.place());
  }

  /** A collection takes a primitive as it is, and boxes it only on the way out. */
  private Variable answer(Clause clause, Expr value, String what, Excerpt place) {
    Type type = isCollection() && value.type() instanceof Primitive ? element.unboxed() : element;
    Patterns patterns = clause.lowering().patterns();
    return patterns.asVariable(patterns.adapt(value, what, place, "answer", type, true), "answer");
  }

  private Variable implied(Clause clause, Optional<String> fact, List<Variable> parameters) {
    Collection<Slot> slots = clause.variables().top().slots.values();
    List<Slot> candidates =
        fact.map(name -> List.of(clause.slot(name)))
            .orElseGet(() -> free(slots, parameters, type -> type.boxed().equals(element.boxed())));
    List<Field> components = vocabulary.hierarchy.components(element);
    boolean canFill =
        vocabulary.hierarchy.isRecord(element)
            && components.stream()
                .allMatch(component -> clause.variables().top().find(component.name()) != null);
    if (candidates.size() != 1 && canFill) {
      return filled(clause, components);
    } else if (candidates.isEmpty()) {
      candidates =
          free(
              slots,
              parameters,
              type ->
                  vocabulary.conversions.isAssignable(type, element)
                      || (type.isWholeNumber() && element.unboxed().isWholeNumber()));
    }
    if (candidates.size() != 1) {
      String reason =
          candidates.isEmpty()
              ? "no free variable has that type"
                  + (components.isEmpty()
                      ? ""
                      : ", and not each of its components has a variable of the same name")
              : "it may be any of " + candidates.stream().map(slot -> slot.name).toList();
      throw new Mistake(Problem.NO_ANSWER, annotation.place(), element, method.name(), reason);
    }
    Slot slot = candidates.get(0);
    slot.isExported = true;
    return answer(
        clause,
        clause.lowering().use(slot, annotation.place()),
        slot.name,
        slot.mentions.get(0).place());
  }

  private static List<Slot> free(
      Collection<Slot> slots, List<Variable> parameters, java.util.function.Predicate<Type> fits) {
    return slots.stream()
        .filter(
            slot ->
                slot.variable != null
                    && !parameters.contains(slot.variable)
                    && !slot.name.startsWith("_")
                    && fits.test(slot.variable.type()))
        .toList();
  }

  private Variable filled(Clause clause, List<Field> components) {
    List<Expr> parts = new ArrayList<>();
    for (Field component : components) {
      vocabulary
          .predicates
          .values()
          .requireStorable(component.type(), element + "." + component.name(), method.place());
      clause.slot(component.name()).isExported = true;
      parts.add(clause.output(component.name(), component.type()));
    }
    Variable answer = clause.variables().fresh("answer", element);
    clause
        .body()
        .add(
            new Term(
                answer,
                (Declared) element,
                components.stream().map(Field::name).toList(),
                List.copyOf(parts),
                -1));
    return answer;
  }
}
