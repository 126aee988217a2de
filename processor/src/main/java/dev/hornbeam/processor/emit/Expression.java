package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Intrinsic;
import dev.hornbeam.processor.model.Expr.ListOf;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Remembered;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.StaticField;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectOperation;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The Java for one premise's expressions. Where null would reach arithmetic, an ordering or a call,
 * the premise is false: variables are tested beforehand, and anything else throws {@code
 * NullOperand}.
 */
final class Expression {
  private final Scope scope;
  private final Set<Variable> checked = new LinkedHashSet<>();
  private boolean mayMeetNull;

  /** How many operators that may skip the current operand are around it. */
  private int conditional;

  Expression(Scope scope) {
    this.scope = scope;
  }

  /** Whether the code may throw {@code NullOperand}. */
  boolean mayMeetNull() {
    return mayMeetNull;
  }

  /** The code for an expression, after any statements that must precede it. */
  CodeBlock of(Expr expression) {
    if (expression instanceof Variable || expression instanceof Literal) {
      return scope.value(expression);
    } else if (expression instanceof StaticField field) {
      return CodeBlock.of("$T.$L", Java.name(field.owner()), field.name());
    } else if (expression instanceof StaticCall call) {
      return result(
          call,
          CodeBlock.of("$T.$L($L)", Java.name(call.owner()), call.method(), list(call.operands())));
    } else if (expression instanceof Expr.Call call) {
      List<Expr> operands = call.operands();
      return result(
          call,
          CodeBlock.of(
              "$L.$L($L)",
              present(operands.get(0)),
              call.method(),
              list(operands.subList(1, operands.size()))));
    } else if (expression instanceof Expr.Component component) {
      return result(
          component,
          CodeBlock.of(
              component.isField() ? "$L.$L" : "$L.$L()",
              present(component.target()),
              component.name()));
    } else if (expression instanceof Cast cast) {
      return cast(cast.operand(), cast.type());
    } else if (expression instanceof Expr.New creation) {
      // No constructor takes a wildcard for a type argument.
      return creation.type().arguments().stream().anyMatch(Type.Wildcard.class::isInstance)
          ? Java.cast(
              creation.type(),
              CodeBlock.of("new $T($L)", Java.name(creation.type()), list(creation.operands())))
          : CodeBlock.of("new $T($L)", Java.type(creation.type()), list(creation.operands()));
    } else if (expression instanceof Intrinsic intrinsic) {
      return intrinsic(intrinsic);
    } else if (expression instanceof Remembered call) {
      return remembered(call);
    } else if (expression instanceof ListOf list) {
      return Java.cast(
          list.type(),
          list.open()
              ? cells(list.operands())
              : CodeBlock.of(
                  "$T.of($L)",
                  Runtimes.CHAIN,
                  Java.objects(list.operands().stream().map(this::of))));
    }
    return operation((Operation) expression);
  }

  /** The code for an expression that must not be null. */
  CodeBlock present(Expr expression) {
    if (expression.type() instanceof Primitive || isNeverNull(expression)) {
      return of(expression);
    }
    if (expression instanceof Variable variable && conditional == 0) {
      if (checked.add(variable)) {
        scope.failIf("$L", scope.isNull(variable));
      }
      return of(variable);
    }
    mayMeetNull = true;
    return CodeBlock.of("$T.unless($L)", Runtimes.NULL_OPERAND, of(expression));
  }

  private CodeBlock intrinsic(Intrinsic intrinsic) {
    ObjectOperation operation = intrinsic.operation();
    if (operation == ObjectOperation.ATTEMPT) {
      String value = scope.declare(Java.type(intrinsic.type()), "attempted", "null");
      Scope inner = scope.inner(scope.fail);
      inner.open("try");
      inner.line("$L = $L", value, new Expression(inner).skippable(intrinsic.operands().get(0)));
      inner.reopen("catch ($T $L)", Exception.class, inner.name("ignored"));
      inner.method.code.add("// It fails again where its value is needed.\n");
      inner.close();
      return CodeBlock.of("$L", value);
    }
    mayMeetNull |= operation == ObjectOperation.INSTEAD || operation == ObjectOperation.PROPERTY;
    // What reads objects runs on the caller's thread, as whatever makes symbols does.
    scope.method.interns |= operation.callsJava();
    CodeBlock detail =
        intrinsic.detail() instanceof Declared type
            ? CodeBlock.of(", $T.class", Java.name(type))
            : intrinsic.detail() instanceof String signature
                ? CodeBlock.of(", $L", Java.string(signature))
                : CodeBlock.of("");
    return Java.fromObject(
        intrinsic.type(),
        operation == ObjectOperation.INSTEAD
            ? CodeBlock.of("$T.instead($L)", Runtimes.NULL_OPERAND, list(intrinsic.operands()))
            : CodeBlock.of(
                "($T) $T.INSTANCE.$L($L, $L$L)",
                Object.class,
                scope.method.numbering.objectAccess(),
                operation.method(),
                scope.method.reader,
                list(intrinsic.operands()),
                detail));
  }

  private CodeBlock remembered(Remembered call) {
    mayMeetNull = true;
    scope.method.interns = true;
    int parameters = call.code().parameters().size();
    return Java.fromObject(
        call.type(),
        CodeBlock.of(
            "$T.call$L($L, $L, $L)",
            scope.method.numbering.objectAccess(),
            call.code().id(),
            scope.method.reader,
            Java.objects(call.operands().stream().skip(parameters).map(this::of)),
            Java.objects(call.operands().stream().limit(parameters).map(this::of))));
  }

  private static boolean isNeverNull(Expr expression) {
    return (expression instanceof Literal literal && literal.value() != null)
        || (expression instanceof Operation operation && operation.operator() != Operator.IF)
        || (expression instanceof Cast cast && cast.operand().type() instanceof Primitive)
        || expression instanceof Expr.New
        || expression instanceof ListOf;
  }

  private CodeBlock list(List<Expr> operands) {
    return Java.list(operands.stream().map(this::of));
  }

  private CodeBlock cells(List<Expr> operands) {
    return operands.size() == 1
        ? present(operands.get(0))
        : CodeBlock.of(
            "$T.cons($L, $L)",
            Runtimes.CHAIN,
            of(operands.get(0)),
            cells(operands.subList(1, operands.size())));
  }

  /**
   * A call's result under its checked type, which javac might infer otherwise from generic ones.
   */
  private static CodeBlock result(Expr call, CodeBlock code) {
    boolean isInferred =
        Java.isGeneric(call.type())
            || call instanceof StaticCall
            || call.operands().stream().anyMatch(operand -> Java.isGeneric(operand.type()));
    return call.type() instanceof Primitive || !isInferred ? code : Java.cast(call.type(), code);
  }

  private CodeBlock cast(Expr operand, Type to) {
    Type from = operand.type();
    Type number = from.unboxed();
    boolean isBig = to.equals(Declared.BIG_DECIMAL) || to.equals(Declared.BIG_INTEGER);
    if (isBig && from.equals(Declared.BIG_INTEGER) && !to.equals(from)) {
      return CodeBlock.of("new $T($L)", BigDecimal.class, present(operand));
    } else if (isBig && number instanceof Primitive) {
      return number == Primitive.FLOAT
          ? CodeBlock.of("new $T($T.toString($L))", BigDecimal.class, Float.class, present(operand))
          : CodeBlock.of(
              "$T.valueOf($L)",
              Java.type(to),
              cast(operand, number == Primitive.DOUBLE ? number : Primitive.LONG));
    } else if (to instanceof Primitive) {
      CodeBlock value =
          from instanceof Primitive
              ? of(operand)
              : Java.fromObject(number instanceof Primitive ? number : to, present(operand));
      return number.equals(to) ? value : CodeBlock.of("(($T) $L)", Java.type(to), value);
    } else if (from instanceof Primitive) {
      Type boxed = to.unboxed() instanceof Primitive ? to : from.boxed();
      CodeBlock value =
          CodeBlock.of("$T.valueOf($L)", Java.type(boxed), cast(operand, boxed.unboxed()));
      return boxed.equals(to) ? value : Java.cast(to, value);
    }
    return from.equals(to) ? of(operand) : Java.cast(to, of(operand));
  }

  private CodeBlock operation(Operation operation) {
    Operator operator = operation.operator();
    Expr left = operation.operands().get(0);
    Expr right = operation.operands().get(operation.operands().size() - 1);
    return switch (operator) {
      case NOT -> CodeBlock.of("!$L", of(left));
      case AND, OR -> junction(operation);
      case IF ->
          CodeBlock.of(
              "($L ? $L : $L)", of(left), skippable(operation.operands().get(1)), skippable(right));
      case EQUAL, NOT_EQUAL -> equality(left, right, operator == Operator.EQUAL);
      case SAME_VALUE ->
          CodeBlock.of("$L.sameValue($L, $L)", scope.method.reader, of(left), of(right));
      case HASH -> CodeBlock.of("$L.hash($L)", scope.method.reader, of(left));
      case HOLDS -> holds(left);
      case CONCATENATE -> CodeBlock.of("($L + $L)", present(left), present(right));
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          left.type() instanceof Primitive
              ? CodeBlock.of("($L $L $L)", of(left), operator.symbol(), of(right))
              : CodeBlock.of(
                  "($T.compare($L, $L) $L 0)",
                  Runtimes.VALUES,
                  present(left),
                  present(right),
                  operator.symbol());
      case NEGATE ->
          operation.type().isWholeNumber()
              ? CodeBlock.of("$T.negateExact($L)", Math.class, of(left))
              : operation.type() instanceof Primitive
                  ? CodeBlock.of("(-$L)", of(left))
                  : CodeBlock.of("$L.negate()", present(left));
      default -> arithmetic(operator, operation.type(), present(left), present(right));
    };
  }

  /** Tries a test, and returns the expression that gives its outcome or throws for it. */
  private CodeBlock holds(Expr test) {
    String holds = scope.declare(TypeName.BOOLEAN, "holds", "false");
    String failure =
        Code.callsApplication(test)
            ? scope.declare(ClassName.get(Exception.class), "failure", "null")
            : null;
    Scope inner = scope.inner(scope.fail);
    inner.open("try");
    inner.line("$L = $L", holds, new Expression(inner).skippable(test));
    String thrown = inner.name("thrown");
    inner.reopen("catch ($T $L)", Exception.class, thrown);
    if (failure == null) {
      inner.method.code.add("// It does not hold.\n");
    } else {
      inner.line("$1L = $2L instanceof $3T ? null : $2L", failure, thrown, Runtimes.NULL_OPERAND);
    }
    inner.close();
    return failure == null
        ? CodeBlock.of("$L", holds)
        : CodeBlock.of("$T.isDecided($L, $L)", Runtimes.JUNCTIONS, holds, failure);
  }

  /** Java's own operator serves if the operand that goes first always has a value. */
  private CodeBlock junction(Operation junction) {
    List<Expr> operands = Junction.ordered(junction);
    if (Junction.isPlain(junction)) {
      return CodeBlock.of(
          "($L $L $L)",
          of(operands.get(0)),
          junction.operator().symbol(),
          skippable(operands.get(1)));
    }
    mayMeetNull = true;
    return Junction.write(
        junction, scope, (operand, inner) -> new Expression(inner).skippable(operand));
  }

  /** The code for an expression, with no test for null ahead of it. */
  CodeBlock skippable(Expr operand) {
    conditional++;
    CodeBlock code = of(operand);
    conditional--;
    return code;
  }

  private static CodeBlock arithmetic(
      Operator operator, Type type, CodeBlock left, CodeBlock right) {
    String method = operator.name().toLowerCase(Locale.ROOT);
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (type.isWholeNumber() && !divides) {
      return CodeBlock.of("$T.$LExact($L, $L)", Math.class, method, left, right);
    } else if (type.isWholeNumber()
        || (operator == Operator.DIVIDE && type.equals(Declared.BIG_DECIMAL))) {
      return CodeBlock.of("$T.$L($L, $L)", Runtimes.VALUES, method, left, right);
    }
    return type instanceof Primitive
        ? CodeBlock.of("($L $L $L)", left, operator.symbol(), right)
        : CodeBlock.of("$L.$L($L)", left, method, right);
  }

  /** Whether two values fail to match, where one may be computed and the other its stored copy. */
  CodeBlock mismatch(Expr left, Expr right) {
    boolean isFragile =
        scope
            .method
            .numbering
            .plan
            .program()
            .source()
            .stability()
            .fragileTypes()
            .contains(left.type());
    return isFragile && (scope.symbol(left).isEmpty() || scope.symbol(right).isEmpty())
        ? CodeBlock.of("!$L.sameCopy($L, $L)", scope.method.reader, of(left), of(right))
        : equality(left, right, false);
  }

  /** Compares as stored values are told apart. */
  CodeBlock equality(Expr left, Expr right, boolean equal) {
    String operator = equal ? "==" : "!=";
    String not = equal ? "" : "!";
    Type type = left.type();
    if (type == Primitive.DOUBLE || type == Primitive.FLOAT) {
      return CodeBlock.of(
          "($T.compare($L, $L) $L 0)", Java.type(type.boxed()), of(left), of(right), operator);
    } else if (type instanceof Primitive) {
      return CodeBlock.of("($L $L $L)", of(left), operator, of(right));
    }
    boolean withNull = right instanceof Literal literal && literal.value() == null;
    // A tracer is to see the values, so that it can tell when only a decimal's scale differs.
    if ((scope.moves < 0 || withNull)
        && scope.symbol(left).isPresent()
        && scope.symbol(right).isPresent()) {
      return CodeBlock.of(
          "($L $L $L)",
          scope.symbol(left).orElseThrow(),
          operator,
          scope.symbol(right).orElseThrow());
    }
    return withNull
        ? CodeBlock.of("($L $L null)", of(left), operator)
        : CodeBlock.of("$L$L.equal($L, $L)", not, scope.method.reader, of(left), of(right));
  }
}
