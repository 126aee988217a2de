package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Field;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.parse.Syntax;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable its type, whatever the order of the premises. In each round the strongest
 * kind of evidence that says anything new is gathered from the whole clause, and only then applied.
 * A variable with several types takes the narrowest, as its value must be of all of them.
 */
final class Inference implements Expressions.Environment {
  /** The kinds of evidence, from the strongest. */
  private enum Evidence {
    ATOMS,
    EQUATIONS,
    LITERALS,
    GROUPED_ATOMS,
    GROUPED_EQUATIONS,
    CONCLUSION,
    COMPARISONS,
    ARITHMETIC,
    EMPTY_VALUES
  }

  /** Stand for an aggregate's result while types are only tried out. */
  private static final Variable SUM_OF_INTS = new Variable(-1, "sum", Primitive.LONG, false);

  private final Vocabulary vocabulary;
  private final Variables variables;
  private final Map<Slot, Set<Type>> offers = new LinkedHashMap<>();
  private final Set<Slot> sums = new HashSet<>();
  private Expressions expressions;
  private Evidence evidence = Evidence.ATOMS;
  private NameScope scope;

  private Inference(Vocabulary vocabulary, Variables variables) {
    this.vocabulary = vocabulary;
    this.variables = variables;
    this.expressions = new Expressions(vocabulary, this);
    this.scope = variables.top();
  }

  /** Types what can be typed. Mistakes are left for the lowering, which meets them again. */
  static Inference run(Vocabulary vocabulary, Variables variables) {
    Inference inference = new Inference(vocabulary, variables);
    boolean progress = true;
    while (progress && variables.slots().stream().anyMatch(slot -> slot.variable == null)) {
      progress = Arrays.stream(Evidence.values()).anyMatch(inference::round);
    }
    return inference;
  }

  boolean isCondition(Syntax syntax) {
    return typeOf(syntax, null).filter(type -> type.unboxed() == Primitive.BOOLEAN).isPresent();
  }

  private boolean round(Evidence kind) {
    evidence = kind;
    for (NameScope each : variables.scopes()) {
      scope = each;
      for (Syntax premise : each.premises) {
        new Report().attempt(() -> gather(premise));
      }
    }
    if (kind == Evidence.CONCLUSION) {
      scope = variables.top();
      scope.slots.values().forEach(this::offerHint);
    }
    if (offers.isEmpty()) {
      return false;
    }
    offers.forEach(
        (slot, types) -> {
          Variable variable = variables.define(slot, choose(types));
          if (sums.contains(slot) && variable.type() == Primitive.LONG) {
            variables.markSumOfInts(variable);
          }
        });
    offers.clear();
    expressions = new Expressions(vocabulary, this);
    return true;
  }

  private Type choose(Set<Type> types) {
    if (evidence == Evidence.COMPARISONS || evidence == Evidence.ARITHMETIC) {
      return types.contains(Primitive.LONG) ? Primitive.LONG : Primitive.INT;
    }
    Comparator<Type> narrowness =
        Comparator.comparingLong(
            type ->
                types.stream()
                    .filter(other -> vocabulary.conversions.isAssignable(type, other))
                    .count());
    // Among types that do not fit each other, the first one is kept and the next is the mistake.
    return types.stream()
        .max(narrowness.thenComparing(type -> type instanceof Primitive))
        .orElseThrow();
  }

  private void gather(Syntax premise) {
    Syntax atom = premise instanceof Syntax.Alias alias ? alias.atom() : premise;
    switch (evidence) {
      case ATOMS, GROUPED_ATOMS -> {
        if (atom instanceof Syntax.Apply apply && vocabulary.isTerm(apply)) {
          Predicate predicate = vocabulary.predicate(apply);
          if (premise instanceof Syntax.Alias alias) {
            pattern(alias.variable(), predicate.type());
          }
          patterns(
              Vocabulary.arguments(apply, predicate),
              predicate.columns().stream().map(Column::type).toList());
        }
      }
      case EQUATIONS, LITERALS, GROUPED_EQUATIONS, EMPTY_VALUES -> binding(premise);
      case COMPARISONS, ARITHMETIC -> wholeNumbers(premise);
      case CONCLUSION -> {}
    }
  }

  private void offer(Slot slot, Type type) {
    boolean reaches =
        switch (evidence) {
          case ATOMS, EQUATIONS, LITERALS -> slot.scope == scope;
          default -> scope.canBindIn(slot.scope);
        };
    if (slot.variable == null && reaches) {
      offers.computeIfAbsent(slot, unused -> new LinkedHashSet<>()).add(type);
    }
  }

  /** Only a primitive ranges over an interval, so a compared variable is not given a wrapper. */
  private void offerHint(Slot slot) {
    Type hint = slot.hint;
    if (hint != null) {
      boolean isCompared =
          scope.premises.stream()
              .anyMatch(
                  premise -> isComparison(premise) && untyped(premise).anyMatch(slot::equals));
      offer(slot, isCompared && hint.unboxed().isWholeNumber() ? hint.unboxed() : hint);
    }
  }

  private void patterns(List<Syntax> patterns, List<Type> types) {
    for (int i = 0; i < patterns.size(); i++) {
      pattern(patterns.get(i), types.get(i));
    }
  }

  private void pattern(Syntax written, @Nullable Type type) {
    Syntax pattern = written.bare();
    Slot slot = variables.slotOf(pattern);
    if (slot != null && type != null) {
      offer(slot, type);
    } else if (pattern instanceof Syntax.Apply term && vocabulary.isTerm(term)) {
      List<Field> components = vocabulary.hierarchy.components(vocabulary.record(term, type));
      patterns(
          Vocabulary.arguments(term, components.stream().map(Field::name).toList()),
          components.stream().map(Field::type).toList());
    } else if (pattern instanceof Syntax.Sequence list
        && type != null
        && Generics.is(type, "java.util.List")) {
      Type element = vocabulary.hierarchy.elementOf(type).orElseThrow();
      list.items().forEach(item -> pattern(item, element));
      if (list.tail() != null) {
        pattern(list.tail(), type);
      }
    }
  }

  private void binding(Syntax premise) {
    if (premise instanceof Syntax.Equation equation) {
      side(equation.left().bare(), equation.right().bare());
      side(equation.right().bare(), equation.left().bare());
    } else if (premise instanceof Syntax.Member member && admits(member.collection())) {
      Type hint = hintOf(member.element());
      typeOf(member.collection(), hint == null ? null : Expressions.listOf(hint))
          .flatMap(vocabulary.hierarchy::elementOf)
          .ifPresent(element -> pattern(member.element(), element));
    } else if (premise instanceof Syntax.Interval interval && evidence != Evidence.EQUATIONS) {
      Type hint = hintOf(interval.element());
      Type least =
          hint != null && hint.unboxed() == Primitive.LONG ? Primitive.LONG : Primitive.INT;
      typeOf(interval.low(), null)
          .flatMap(
              low -> typeOf(interval.high(), null).flatMap(high -> Conversions.promoted(low, high)))
          .flatMap(bounds -> Conversions.promoted(bounds, least))
          .ifPresent(type -> pattern(interval.element(), type));
    }
  }

  /** What one side of an equation learns from the other. */
  private void side(Syntax side, Syntax other) {
    if (untyped(side).findAny().isEmpty()) {
      return;
    }
    Slot slot = variables.slotOf(side);
    Type hint = hintOf(side);
    Optional<Type> type = Optional.empty();
    if (other instanceof Syntax.Apply term && vocabulary.isTerm(term)) {
      type = Optional.of(vocabulary.record(term, hint));
    } else if (admits(other)
        && (hint != null || evidence == Evidence.EMPTY_VALUES || !isEmptyValue(other))) {
      type = typeOf(other, hint);
      if (slot != null && type.isPresent() && isSumOfInts(expressions.type(other, hint))) {
        sums.add(slot);
      }
    }
    pattern(side, type.or(() -> tailType(other)).or(() -> tailType(side)).orElse(null));
  }

  private Optional<Type> tailType(Syntax syntax) {
    return syntax instanceof Syntax.Sequence list
            && list.tail() != null
            && !isEmptyValue(list.tail())
        ? typeOf(list.tail(), null)
        : Optional.empty();
  }

  private boolean admits(Syntax source) {
    return evidence != Evidence.EQUATIONS || !Expressions.isFlexible(source);
  }

  private static boolean isEmptyValue(Syntax syntax) {
    return (syntax.bare() instanceof Syntax.Constant constant && constant.value() == null)
        || (syntax.bare() instanceof Syntax.Sequence list && list.items().isEmpty());
  }

  private @Nullable Type hintOf(Syntax syntax) {
    Slot slot = variables.slotOf(syntax);
    return slot == null ? null : slot.hint;
  }

  private static boolean isComparison(Syntax premise) {
    return premise instanceof Syntax.Interval
        || (premise instanceof Syntax.Operate test
            && (test.operator().isOrdering() || test.operator() == Operator.EQUAL));
  }

  /** A variable that is only added to and compared with whole numbers is one of them. */
  private void wholeNumbers(Syntax premise) {
    Syntax atom = premise instanceof Syntax.Alias alias ? alias.atom() : premise;
    if (isComparison(premise)
        || (evidence == Evidence.ARITHMETIC && premise instanceof Syntax.Equation)) {
      wholeNumbers(premise.children(), Stream.empty());
    } else if (evidence == Evidence.ARITHMETIC
        && atom instanceof Syntax.Apply apply
        && vocabulary.isTerm(apply)) {
      Predicate predicate = vocabulary.predicate(apply);
      List<Syntax> arguments = Vocabulary.arguments(apply, predicate);
      for (int i = 0; i < arguments.size(); i++) {
        wholeNumbers(List.of(arguments.get(i)), Stream.of(predicate.columns().get(i).type()));
      }
    }
  }

  private void wholeNumbers(List<Syntax> sides, Stream<Type> context) {
    List<Syntax> terms = sides.stream().flatMap(Inference::terms).toList();
    List<Type> known =
        Stream.concat(context, terms.stream().flatMap(term -> typeOf(term, null).stream()))
            .map(Type::unboxed)
            .toList();
    if (!known.isEmpty() && known.stream().allMatch(Type::isWholeNumber)) {
      terms.stream()
          .map(variables::slotOf)
          .filter(Objects::nonNull)
          .forEach(slot -> known.forEach(type -> offer(slot, type)));
    }
  }

  private static Stream<Syntax> terms(Syntax syntax) {
    return syntax.bare() instanceof Syntax.Operate sum
            && Set.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.NEGATE)
                .contains(sum.operator())
        ? sum.children().stream().flatMap(Inference::terms)
        : Stream.of(syntax);
  }

  private Stream<Slot> untyped(Syntax syntax) {
    Slot slot = variables.slotOf(syntax);
    return slot == null
        ? syntax.children().stream().flatMap(this::untyped)
        : Stream.of(slot).filter(each -> each.variable == null);
  }

  private Optional<Type> typeOf(Syntax syntax, @Nullable Type expected) {
    try {
      return Optional.of(expressions.type(syntax, expected).type());
    } catch (Mistake mistake) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<Expr> variable(Syntax.Name name) {
    Slot slot = variables.slotOf(name);
    if (slot != null && slot.variable == null) {
      throw new Mistake(Problem.UNBOUND, name.place(), name.name(), "");
    }
    return Optional.ofNullable(slot == null ? null : slot.variable);
  }

  @Override
  public Optional<Expr> column(Syntax target, String component) {
    return Optional.empty();
  }

  @Override
  public Variable aggregate(Syntax.Reduce reduce) {
    Reduction function = reduce.function();
    Expr value = reduce.value() == null ? SUM_OF_INTS : expressions.type(reduce.value(), null);
    Type input = Reductions.input(function, value, vocabulary.hierarchy, reduce.place()).type();
    return Reductions.isSumOfInts(function, value)
        ? SUM_OF_INTS
        : new Variable(-1, "result", Reductions.result(function, input), false);
  }

  @Override
  public boolean isSumOfInts(Expr value) {
    return value.equals(SUM_OF_INTS) || variables.isSumOfInts(value);
  }
}
