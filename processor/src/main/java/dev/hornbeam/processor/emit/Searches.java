package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes negations and aggregates that are searched where they stand. */
final class Searches {
  private final Steps steps;

  Searches(Steps steps) {
    this.steps = steps;
  }

  void search(Step.Search search, Scope scope, Rest rest) {
    scope.failIf("$L$L", search.negated() ? "" : "!", find(search, scope));
    rest.write(scope);
  }

  /** Runs a search, and returns the local that says whether its body has a match. */
  String find(Step.Search search, Scope scope) {
    String found = scope.declare(TypeName.BOOLEAN, "found", "false");
    boolean tallies =
        search.negated()
            && search.body().stream()
                .anyMatch(
                    step ->
                        step instanceof Step.Read read
                            && read.access() instanceof Access.Search own
                            && own.totals());
    String any =
        tallies
            ? scope.declare(Runtimes.ACCUMULATOR, "any", "$T.any()", Runtimes.ACCUMULATOR)
            : null;
    Scope inside = scope.inner(scope.fail);
    inside.total = any;
    block(
        search.body(),
        inside,
        exit ->
            new Rest(
                Set.of(),
                match -> {
                  Traces.inside(match, List.of());
                  match.line("$L = true", found);
                  match.line("$L", exit);
                }));
    if (any != null) {
      scope.line("$L |= $L.matches() > 0", found, any);
    }
    return found;
  }

  private void block(List<Step> body, Scope scope, Function<String, Rest> end) {
    Scope inside = scope.inner(scope.fail);
    inside.moves = scope.inBlock ? -1 : scope.moves;
    inside.inBlock = true;
    steps.writeBlock("search", body, inside, end);
  }

  void reduce(Step.Reduce reduce, Scope scope, Rest rest) {
    Aggregate aggregate = reduce.aggregate();
    List<Variable> keys =
        aggregate.groupKeys().stream().filter(key -> !scope.isBound(key)).toList();
    CodeBlock function = Runtimes.reduction(aggregate.function(), aggregate.result().type());
    String target =
        keys.isEmpty()
            ? scope.declare(
                Runtimes.ACCUMULATOR,
                "accumulator",
                "$L.start($L.symbols.access)",
                function,
                scope.method.reader)
            : scope.declare(
                Runtimes.GROUPS,
                "groups",
                "new $T($L, $L.symbols.access)",
                Runtimes.GROUPS,
                function,
                scope.method.reader);
    Set<Variable> needs = new HashSet<>(keys);
    Stream.ofNullable(aggregate.value()).forEach(needs::add);
    Scope inside = scope.inner(scope.fail);
    inside.total = keys.isEmpty() ? target : null;
    block(
        reduce.body(),
        inside,
        exit ->
            new Rest(
                needs,
                match -> {
                  Traces.inside(match, keys);
                  CodeBlock group =
                      keys.isEmpty()
                          ? CodeBlock.of("")
                          : CodeBlock.of(".of($L)", Java.objects(keys.stream().map(match::value)));
                  match.line(
                      "$L$L.add($L, 1)",
                      target,
                      group,
                      aggregate.value() == null ? "null" : match.value(aggregate.value()));
                }));
    if (keys.isEmpty()) {
      result(aggregate, target, scope, rest);
      return;
    }
    Scope loop = scope.inner("continue");
    String group = loop.name("group");
    loop.open("for (var $L : $L.all())", group, target);
    for (int i = 0; i < keys.size(); i++) {
      loop.bindValue(
          keys.get(i),
          Java.fromObject(keys.get(i).type(), CodeBlock.of("$L.getKey().get($L)", group, i)));
    }
    Traces.group(loop, keys);
    result(aggregate, group + ".getValue()", loop, rest);
    loop.close();
  }

  private static void result(Aggregate aggregate, String accumulator, Scope scope, Rest rest) {
    if (!aggregate.hasDefault()) {
      scope.failIf("$L.matches() == 0", accumulator);
    }
    String result = scope.declare(ClassName.OBJECT, "result", "$L.result()", accumulator);
    scope.failIf("$L == null", result);
    Shapes.bindOrCompare(
        aggregate.result(),
        Java.fromObject(aggregate.result().type(), CodeBlock.of("$L", result)),
        scope);
    rest.write(scope);
  }
}
