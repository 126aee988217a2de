package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Sight;
import dev.hornbeam.processor.plan.Step;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes the steps that look up one stored row. */
final class Probes {
  private Probes() {}

  static String relation(Predicate predicate, Scope scope) {
    return scope.method.hoist(
        Runtimes.RELATION,
        predicate.name(),
        "$L.relation($L)",
        scope.method.reader,
        scope.method.numbering.relationConstant(predicate));
  }

  static CodeBlock view(Sight sight, Scope scope) {
    String name = sight.name().toLowerCase(Locale.ROOT);
    return sight == Sight.SETTLED || sight == Sight.CURRENT
        ? CodeBlock.of("$T.CURRENT", Runtimes.VIEW)
        : CodeBlock.of(
            "$L", scope.method.hoist(Runtimes.VIEW, name, "$L.$L", scope.method.reader, name));
  }

  /** The arguments by which a relation gives the state of the row with some columns. */
  static CodeBlock arguments(Predicate predicate, List<List<CodeBlock>> columns, Scope scope) {
    List<CodeBlock> words =
        Layout.of(scope.method.numbering.relation(predicate)).entry(columns::get);
    return words.size() <= 3
        ? Java.list(words.stream())
        : CodeBlock.of("$L, 0", scratch(words, scope));
  }

  private static String scratch(List<CodeBlock> words, Scope scope) {
    String entry =
        scope.declare(
            ArrayTypeName.of(TypeName.INT),
            "entry",
            "$L.scratch($L)",
            scope.method.reader,
            words.size());
    for (int i = 0; i < words.size(); i++) {
      scope.line("$L[$L] = $L", entry, i, words.get(i));
    }
    return entry;
  }

  private static CodeBlock state(Atom atom, Scope scope) {
    CodeBlock arguments = arguments(atom.predicate(), scope.words(atom.arguments(), false), scope);
    return CodeBlock.of(
        "$L.probe($L).state($L)",
        scope.method.reader,
        relation(atom.predicate(), scope),
        arguments);
  }

  static void present(Step.Read read, Scope scope, Rest rest) {
    require(read, state(read.atom(), scope), scope);
    rest.write(scope);
  }

  /** Goes on only with a row that the step sees, and takes in its rank. */
  static void require(Step.Read read, CodeBlock state, Scope scope) {
    CodeBlock kept =
        read.sight().isRecursive()
            ? CodeBlock.of("$L", scope.declare(TypeName.INT, "state", "$L", state))
            : state;
    scope.failIf("!$L.sees($L)", view(read.sight(), scope), kept);
    if (read.sight().isRecursive()) {
      scope.rank =
          scope.declare(
              TypeName.INT, "rank", "$T.higher($L, $L)", Runtimes.ROW_STATE, scope.rank, kept);
    }
  }

  static void absent(Step.Absent step, Scope scope, Rest rest) {
    CodeBlock state = state(step.atom(), scope);
    // Null joins nothing, so its negation holds whatever the relation has.
    CodeBlock joins =
        step.negation().body().stream()
            .flatMap(inner -> inner.nullTested().stream())
            .map(variable -> CodeBlock.of("$L != 0 && ", scope.words(variable, false).get(0)))
            .collect(CodeBlock.joining(""));
    scope.failIf("$L!$L.misses($L)", joins, view(step.sight(), scope), state);
    rest.write(scope);
  }

  static void lookUp(Step.LookUp step, Scope scope, Rest rest) {
    List<Expr> arguments = step.atom().arguments();
    int last = arguments.size() - 1;
    List<List<CodeBlock>> columns = new ArrayList<>(scope.words(arguments.subList(0, last), false));
    columns.add(overNothing(arguments.get(last).type(), scope));
    Layout layout = Layout.of(scope.method.numbering.relation(step.atom().predicate()));
    String entry = scratch(layout.entry(columns::get), scope);
    scope.failIf(
        "!$L.lookUp($L.probe($L), $L)",
        view(step.sight(), scope),
        scope.method.reader,
        relation(step.atom().predicate(), scope),
        entry);
    scope.match(
        arguments,
        layout.columns(offset -> CodeBlock.of("$L[$L]", entry, offset)),
        column -> column < last,
        rest.needs());
    rest.write(scope);
  }

  /** The words of zero, or of the empty set. */
  private static List<CodeBlock> overNothing(Type type, Scope scope) {
    if (type instanceof Primitive) {
      return Collections.nCopies(Coding.width(type), CodeBlock.of("0"));
    }
    Object value =
        type.equals(Declared.BIG_DECIMAL)
            ? BigDecimal.ZERO
            : type.equals(Declared.BIG_INTEGER) ? BigInteger.ZERO : Set.of();
    return List.of(CodeBlock.of("$L", scope.method.numbering.constant(new Literal(value, type))));
  }
}
