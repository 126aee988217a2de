package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the loops over the whole numbers that tests enclose. */
final class Intervals {
  private Intervals() {}

  private record Ends(CodeBlock low, CodeBlock high) {}

  static void enumerate(Step.Enumerate step, Scope scope, Rest rest) {
    Variable variable = step.variable();
    Ends ends = ends(step.bounds(), variable.type(), scope);
    String low = scope.declare(TypeName.LONG, "low", "$L", ends.low);
    String high = scope.declare(TypeName.LONG, "high", "$L", ends.high);
    if (step.bounds().stream().anyMatch(bound -> bound.relation() == Operator.EQUAL)) {
      scope.failIf("$L > $L", low, high);
      scope.bindValue(variable, CodeBlock.of("($T) $L", Java.type(variable.type()), low));
      rest.write(scope);
      return;
    }
    Scope loop = scope.inner("continue");
    String counter = loop.name("next");
    // The second test ends a loop whose high end is the largest long.
    loop.open("for (long $1L = $2L; $1L <= $3L && $1L >= $2L; $1L++)", counter, low, high);
    loop.line("$L.visit(1)", scope.method.reader);
    loop.bindValue(variable, CodeBlock.of("($T) $L", Java.type(variable.type()), counter));
    rest.write(loop);
    loop.close();
  }

  private static Ends ends(List<Linear> bounds, Type type, Scope scope) {
    if (bounds.stream()
        .flatMap(bound -> bound.rest().keySet().stream())
        .noneMatch(term -> term.type() == Primitive.LONG)) {
      List<String> rests = rests(bounds, scope);
      return new Ends(end(bounds, rests, true, type), end(bounds, rests, false, type));
    }
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("new $T($L, $L)", Runtimes.INTERVAL, extreme(type, true), extreme(type, false));
    for (Linear bound : bounds) {
      if (strictness(bound) != 0) {
        code.add(".plus(1, $L)", strictness(bound));
      }
      bound
          .rest()
          .forEach(
              (term, factor) ->
                  code.add(".plus($L, $L)", factor, Computations.evaluate(term, "term", scope)));
      code.add(".bound($L, $L, $L)", bound.coefficient(), bound.boundsBelow(), bound.boundsAbove());
    }
    String interval = scope.declare(Runtimes.INTERVAL, "interval", "$L", code.build());
    return new Ends(CodeBlock.of("$L.low()", interval), CodeBlock.of("$L.high()", interval));
  }

  /** What to add to a bound's other terms, so that it can be taken to include its end. */
  private static int strictness(Linear bound) {
    return bound.relation() == Operator.LESS ? 1 : bound.relation() == Operator.GREATER ? -1 : 0;
  }

  private static CodeBlock extreme(Type type, boolean low) {
    return CodeBlock.of("$T.$L", Java.type(type.boxed()), low ? "MIN_VALUE" : "MAX_VALUE");
  }

  /** For each bound, a local with the sum of its other terms, none of which is a long. */
  private static List<String> rests(List<Linear> bounds, Scope scope) {
    List<String> rests = new ArrayList<>();
    for (Linear bound : bounds) {
      CodeBlock sum = CodeBlock.of("$LL", strictness(bound));
      for (Map.Entry<Expr, Long> term : bound.rest().entrySet()) {
        CodeBlock value = Computations.evaluate(term.getKey(), "term", scope);
        long factor = term.getValue();
        sum =
            CodeBlock.of(
                "$L $L $L$L",
                sum,
                factor < 0 ? "-" : "+",
                Math.abs(factor) == 1 ? "" : Math.abs(factor) + "L * ",
                value);
      }
      rests.add(scope.declare(TypeName.LONG, "rest", "$L", sum));
    }
    return rests;
  }

  private static CodeBlock end(List<Linear> bounds, List<String> rests, boolean low, Type type) {
    CodeBlock end = extreme(type, low);
    for (int i = 0; i < bounds.size(); i++) {
      if (low ? bounds.get(i).boundsBelow() : bounds.get(i).boundsAbove()) {
        end =
            CodeBlock.of(
                "$T.$L($L, $T.$L($L, $L))",
                Math.class,
                low ? "max" : "min",
                end,
                Runtimes.INTERVAL,
                low ? "atLeast" : "atMost",
                bounds.get(i).coefficient(),
                rests.get(i));
      }
    }
    return end;
  }
}
