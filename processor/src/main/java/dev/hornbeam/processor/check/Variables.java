package dev.hornbeam.processor.check;

import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.parse.Conjunctions;
import dev.hornbeam.processor.parse.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables of one clause: which name means which, and a supply of fresh ones. */
final class Variables {
  static final int DEEPEST_BLOCK = 8;

  /** Keeps the code for one clause within what a JVM method can hold. */
  static final int MOST_VALUES = 1000;

  private final Vocabulary vocabulary;
  private final List<NameScope> scopes = new ArrayList<>();
  private final IdentityHashMap<Syntax, NameScope> blocks = new IdentityHashMap<>();
  private final IdentityHashMap<Syntax, Slot> slots = new IdentityHashMap<>();
  private final Set<Variable> sumsOfInts = new HashSet<>();
  private final Set<Syntax> conditions;

  /** The right sides of the equations that {@code &&} and a test follow. */
  final List<Syntax> beforeTests = new ArrayList<>();

  private int next;
  private int values;

  /**
   * @param declared the names that the method's signature puts in the top scope
   * @param expressions what else stands in the top scope
   * @param conditions the right sides of equations that are booleans
   */
  Variables(
      Vocabulary vocabulary,
      List<Syntax> premises,
      List<String> declared,
      List<Syntax> expressions,
      Set<Syntax> conditions) {
    this.vocabulary = vocabulary;
    this.conditions = conditions;
    NameScope top = new NameScope(null, conjuncts(premises), false);
    declared.forEach(name -> top.declare(name).isExported = true);
    enter(top, expressions);
  }

  private void enter(NameScope scope, List<Syntax> expressions) {
    scopes.add(scope);
    List<Syntax> inner = new ArrayList<>();
    for (Syntax premise : scope.premises) {
      if (isNegation(premise)) {
        inner.add(premise);
      } else {
        collect(premise, scope, inner);
      }
    }
    expressions.forEach(expression -> collect(expression, scope, inner));
    for (Syntax block : inner) {
      if (scope.depth() == DEEPEST_BLOCK) {
        throw new Mistake(
            Problem.OVER_LIMIT,
            block.place(),
            "the nesting of negations and aggregates",
            DEEPEST_BLOCK,
            "move the inner ones to a rule of their own");
      }
      NameScope child =
          block instanceof Syntax.Reduce reduce
              ? new NameScope(scope, conjuncts(reduce.body()), false)
              : new NameScope(scope, conjuncts(block.children()), true);
      blocks.put(block, child);
      enter(
          child,
          block instanceof Syntax.Reduce reduce
              ? Stream.ofNullable(reduce.value()).toList()
              : List.of());
    }
  }

  /**
   * The premises with parentheses and {@code &&} taken apart. A test after the {@code &&} of a
   * boolean equation, as in {@code ok = p && q}, is part of its value.
   */
  private List<Syntax> conjuncts(List<Syntax> premises) {
    List<Syntax> conjuncts = new ArrayList<>();
    for (Syntax premise : premises) {
      if (premise instanceof Syntax.Group) {
        conjuncts.addAll(conjuncts(premise.children()));
      } else if (premise instanceof Syntax.Operate and && and.operator() == Operator.AND) {
        List<Syntax> operands = new ArrayList<>();
        Syntax value = null;
        for (Syntax operand : and.children()) {
          boolean follows = value != null && !isPremise(operand);
          if (follows) {
            beforeTests.add(value);
          }
          if (follows && conditions.contains(value)) {
            operands.add(
                Conjunctions.extended(
                    (Syntax.Equation) operands.remove(operands.size() - 1), operand));
          } else {
            operands.add(operand);
            value = operand instanceof Syntax.Equation equation ? equation.right() : null;
          }
        }
        conjuncts.addAll(conjuncts(operands));
      } else {
        conjuncts.add(premise);
      }
    }
    return conjuncts;
  }

  /** The premises that explanations show for a written one. A chain of mere tests is one. */
  List<Syntax> steps(Syntax written) {
    List<Syntax> parts = conjuncts(List.of(written));
    return parts.size() > 1
            && parts.stream().anyMatch(part -> isRelational(part) || hasAggregate(part))
        ? parts
        : List.of(written);
  }

  private static boolean hasAggregate(Syntax syntax) {
    return syntax instanceof Syntax.Reduce
        || syntax.children().stream().anyMatch(Variables::hasAggregate);
  }

  private void collect(Syntax syntax, NameScope scope, List<Syntax> inner) {
    if ((syntax instanceof Syntax.Name || syntax instanceof Syntax.Constant)
        && ++values > MOST_VALUES) {
      throw new Mistake(
          Problem.OVER_LIMIT,
          syntax.place(),
          "the number of variables and constants written here",
          MOST_VALUES,
          "state long lists as facts");
    }
    if (syntax instanceof Syntax.Reduce) {
      inner.add(syntax);
    } else if (syntax instanceof Syntax.Name name) {
      if (scope.find(name.name()) != null || vocabulary.isVariable(name)) {
        Slot slot = scope.declare(name.name());
        slot.mentions.add(name);
        slots.put(name, slot);
      }
    } else if (syntax instanceof Syntax.Apply term && vocabulary.isTerm(term)) {
      term.arguments().forEach(argument -> collect(argument, scope, inner));
    } else if (!(syntax instanceof Syntax.Select && vocabulary.qualifier(syntax).isPresent())) {
      syntax.children().forEach(child -> collect(child, scope, inner));
    }
  }

  /** Whether this is {@code !} on something that is more than one test. */
  private boolean isNegation(Syntax premise) {
    return negated(premise)
        .filter(inside -> inside.size() > 1 || isRelational(inside.get(0)))
        .isPresent();
  }

  private static Optional<List<Syntax>> negated(Syntax premise) {
    return premise instanceof Syntax.Operate not && not.operator() == Operator.NOT
        ? Optional.of(NameScope.conjuncts(not.children()))
        : Optional.empty();
  }

  /** Whether it can only be a premise, and not the operand of an expression. */
  private boolean isPremise(Syntax syntax) {
    return hasCommas(syntax)
        || NameScope.conjuncts(List.of(syntax)).stream()
            .anyMatch(
                each ->
                    negated(each).isPresent()
                        ? isPremise(each.children().get(0))
                        : isRelational(each));
  }

  private static boolean hasCommas(Syntax syntax) {
    return syntax.bare() instanceof Syntax.Group;
  }

  private boolean isRelational(Syntax premise) {
    return vocabulary.isTerm(premise)
        || premise instanceof Syntax.Alias
        || premise instanceof Syntax.Equation
        || premise instanceof Syntax.Member
        || premise instanceof Syntax.Interval
        || isNegation(premise);
  }

  NameScope top() {
    return scopes.get(0);
  }

  List<NameScope> scopes() {
    return scopes;
  }

  List<Slot> slots() {
    return scopes.stream().flatMap(scope -> scope.slots.values().stream()).toList();
  }

  /** The scope that a negation or an aggregate opens; none for anything else. */
  @Nullable NameScope scopeOf(Syntax block) {
    return blocks.get(block);
  }

  /** The slot that the syntax names, if it is a variable. */
  @Nullable Slot slotOf(Syntax syntax) {
    return slots.get(syntax.bare());
  }

  /** Lets a name from outside the premises stand for a slot. */
  void link(Syntax.Name name, Slot slot) {
    slots.put(name, slot);
  }

  Variable define(Slot slot, Type type) {
    boolean isWritten = Character.isJavaIdentifierStart(slot.name.codePointAt(0));
    Variable variable =
        new Variable(next++, isWritten ? slot.name : slot.name.substring(1), type, isWritten);
    slot.variable = variable;
    return variable;
  }

  Variable fresh(String hint, Type type) {
    return new Variable(next++, hint, type, false);
  }

  /** Notes that a long is a sum of ints, which may go back into an int. */
  void markSumOfInts(Variable sum) {
    sumsOfInts.add(sum);
  }

  boolean isSumOfInts(Expr value) {
    return value instanceof Variable variable && sumsOfInts.contains(variable);
  }

  static Expr toIntExact(Expr sum) {
    return new Expr.StaticCall(
        Declared.of("java.lang", "Math"), "toIntExact", List.of(sum), Primitive.INT);
  }
}
