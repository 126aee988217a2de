package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Cons;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.plan.Step;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the premises that read no predicate: tests, unifications, terms, iterations and bodies.
 */
final class Computations {
  private final Steps steps;

  Computations(Steps steps) {
    this.steps = steps;
  }

  void write(Step.Compute step, Scope scope, Rest rest) {
    Premise premise = step.premise();
    if (premise instanceof Test test) {
      Expression expression = new Expression(scope);
      CodeBlock fails =
          test.condition() instanceof Operation operation
                  && (operation.operator() == Operator.EQUAL
                      || operation.operator() == Operator.NOT_EQUAL)
              ? expression.equality(
                  operation.operands().get(0),
                  operation.operands().get(1),
                  operation.operator() != Operator.EQUAL)
              : CodeBlock.of("!$L", expression.of(test.condition()));
      guard(step, expression, scope, () -> scope.failIf("$L", fails));
    } else if (premise instanceof Unify unify) {
      unify(step, unify, scope);
    } else if (premise instanceof Convert convert) {
      Shapes.convert(convert, scope);
    } else if (premise instanceof Term term && scope.isBound(term.whole())) {
      Shapes.takeApart(term, scope, rest.needs());
    } else if (premise instanceof Term term) {
      scope.bind(
          term.whole(), assign(step, new Expr.New(term.type(), term.parts()), term.whole(), scope));
    } else if (premise instanceof Cons cons) {
      Shapes.cons(cons, scope, rest.needs());
    } else if (premise instanceof In in) {
      iterate(step, in, scope, rest);
      return;
    } else {
      invoke(step, (Invoke) premise, scope, rest);
      return;
    }
    rest.write(scope);
  }

  private void unify(Step.Compute step, Unify unify, Scope scope) {
    boolean leftIsFree = !scope.isBound(unify.left());
    if (leftIsFree || !scope.isBound(unify.right())) {
      Variable target = (Variable) (leftIsFree ? unify.left() : unify.right());
      Expr source = leftIsFree ? unify.right() : unify.left();
      if (source instanceof Variable || source instanceof Literal) {
        scope.alias(target, source);
      } else if (source instanceof Operation operation
          && operation.operator() == Operator.OR_NULL) {
        scope.bind(target, assignOrNull(step, operation.operands().get(0), target, scope));
      } else {
        scope.bind(target, assign(step, source, target, scope));
      }
    } else {
      Expression expression = new Expression(scope);
      CodeBlock differs = expression.mismatch(/* left= */ unify.right(), /* right= */ unify.left());
      guard(step, expression, scope, () -> scope.failIf("$L", differs));
    }
  }

  private void iterate(Step.Compute step, In in, Scope scope, Rest rest) {
    if (scope.isBound(in.element()) && in.position() == null) {
      Expression expression = new Expression(scope);
      CodeBlock source = expression.of(in.collection());
      CodeBlock element = scope.value(in.element());
      guard(
          step,
          expression,
          scope,
          () -> scope.failIf("!$L.contains($L, $L)", scope.method.reader, source, element));
      rest.write(scope);
    } else {
      Variable elements = new Variable(0, "elements", Declared.OBJECT, false);
      each(
          assign(step, in.collection(), elements, scope),
          in.element(),
          in.position(),
          false,
          scope,
          rest);
    }
  }

  private void invoke(Step.Compute step, Invoke invoke, Scope scope, Rest rest) {
    scope.line("$L.beforeBody()", scope.method.reader);
    Variable result = invoke.result();
    String returned =
        assign(
            step, invoke.call(), new Variable(0, "returned", invoke.call().type(), false), scope);
    if (invoke.returns() == Invoke.Returns.ITERABLE) {
      each(returned, result, null, true, scope, rest);
      return;
    }
    String conclusion =
        invoke.returns() == Invoke.Returns.NULLABLE
            ? returned
            : scope.declare(
                ClassName.OBJECT, "conclusion", "$T.present($L)", Runtimes.VALUES, returned);
    scope.failIf("$L == null", conclusion);
    Shapes.bindOrCompare(
        result, Java.fromObject(result.type(), CodeBlock.of("$L", conclusion)), scope);
    rest.write(scope);
  }

  private static void each(
      String source,
      Variable variable,
      @Nullable Variable position,
      boolean skipsNull,
      Scope scope,
      Rest rest) {
    String counter = position == null ? "" : scope.declare(TypeName.INT, "next", "0");
    Scope loop = scope.inner("continue");
    String element = loop.name("element");
    loop.open(
        "for ($T $L : $T.$L)",
        Object.class,
        element,
        Runtimes.VALUES,
        position == null
            ? CodeBlock.of("elements($L, $L.symbols.access)", source, scope.method.reader)
            : CodeBlock.of("items($L)", source));
    if (position != null) {
      Shapes.bindOrCompare(position, CodeBlock.of("$L++", counter), loop);
    }
    loop.line("$L.visit(1)", scope.method.reader);
    if (skipsNull) {
      loop.failIf("$L == null", element);
    }
    Shapes.bindOrCompare(
        variable, Java.fromObject(variable.type(), CodeBlock.of("$L", element)), loop);
    rest.write(loop);
    loop.close();
  }

  /** Puts an expression's value in a new local, named and typed like a variable. */
  private String assign(Step.Compute step, Expr source, Variable like, Scope scope) {
    Expression expression = new Expression(scope);
    CodeBlock value = expression.of(source);
    if (step.onFailure() == Step.OnFailure.THROW && !expression.mayMeetNull()) {
      return scope.declare(Java.type(like.type()), like.name(), "$L", value);
    }
    String name = scope.name(like.name());
    scope.line("$T $L", Java.type(like.type()), name);
    guard(step, expression, scope, () -> scope.line("$L = $L", name, value));
    return name;
  }

  /** Like {@link #assign}, but an expression without a value gives null and the match goes on. */
  private String assignOrNull(Step.Compute step, Expr source, Variable like, Scope scope) {
    CodeBlock value = new Expression(scope).skippable(source);
    String name = scope.declare(Java.type(like.type()), like.name(), "null");
    guard(
        step,
        new Expression(scope),
        scope,
        () -> {
          scope.open("try");
          scope.line("$L = $L", name, value);
          scope.reopen("catch ($T $L)", Runtimes.NULL_OPERAND, scope.inner("").name("isNull"));
          scope.line("$L = null", name);
          scope.close();
        });
    return name;
  }

  /** The value of an expression that must not be null, where a failure is not to be caught. */
  static CodeBlock evaluate(Expr source, String hint, Scope scope) {
    Expression expression = new Expression(scope);
    return evaluated(source, expression.present(source), expression, hint, scope);
  }

  /** The same for one that may be null. */
  static CodeBlock evaluateNullable(Expr source, String hint, Scope scope) {
    Expression expression = new Expression(scope);
    return evaluated(source, expression.of(source), expression, hint, scope);
  }

  private static CodeBlock evaluated(
      Expr source, CodeBlock value, Expression expression, String hint, Scope scope) {
    if (!expression.mayMeetNull()) {
      return value;
    }
    String name = scope.name(hint);
    scope.line("$T $L", Java.type(source.type()), name);
    scope.open("try");
    scope.line("$L = $L", name, value);
    catchNull(scope);
    scope.close();
    return CodeBlock.of("$L", name);
  }

  private static void catchNull(Scope scope) {
    scope.reopen("catch ($T $L)", Runtimes.NULL_OPERAND, scope.inner("").name("isNull"));
    scope.line("$L", scope.fail);
  }

  /** Writes a statement with what its failures call for. */
  private void guard(Step.Compute step, Expression expression, Scope scope, Runnable statement) {
    if (step.onFailure() == Step.OnFailure.THROW && !expression.mayMeetNull()) {
      statement.run();
      return;
    }
    scope.open("try");
    statement.run();
    if (expression.mayMeetNull()) {
      catchNull(scope);
    }
    if (step.onFailure() != Step.OnFailure.THROW) {
      Scope handler = scope.inner(scope.fail);
      String thrown = handler.name("thrown");
      handler.reopen("catch ($T $L)", Exception.class, thrown);
      if (step.onFailure() == Step.OnFailure.CONFIRM) {
        confirm(step.confirmation(), thrown, handler);
      }
      if (step.onFailure() == Step.OnFailure.PASS) {
        handler.method.code.add("// A test that fails itself guards nothing.\n");
      } else {
        handler.line("$L", handler.fail);
      }
    }
    scope.close();
  }

  private void confirm(List<Step> confirmation, String thrown, Scope handler) {
    // A variable, so that it is saved with the others if a goal must be awaited.
    Variable failure = new Variable(-1, "thrown", Declared.of("java.lang", "Exception"), false);
    handler.bind(failure, thrown);
    handler.rare = true;
    handler.moves = -1;
    handler.method.code.add(
        "// It counts only if the premises that could have guarded against it hold.\n");
    steps.writeBlock(
        "confirm",
        confirmation,
        handler,
        exit ->
            new Rest(
                Set.of(failure),
                scope -> scope.line("$L.raise($L)", scope.method.reader, scope.value(failure))));
  }
}
