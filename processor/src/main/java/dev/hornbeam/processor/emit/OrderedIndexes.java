package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.compare.Axis;
import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Order;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Declares the ordered indexes and the correlations, and writes the code that the runtime asks of
 * them.
 */
final class OrderedIndexes {
  private final Numbering numbering;
  private final Steps steps;
  private final Parts parts;
  private int correlations;

  OrderedIndexes(Numbering numbering, Steps steps, Parts parts) {
    this.numbering = numbering;
    this.steps = steps;
    this.parts = parts;
  }

  void write() {
    Set<String> inQueries =
        numbering.plan.program().source().queries().stream()
            .flatMap(query -> Code.ofApplication(query.premises()))
            .collect(Collectors.toSet());
    for (Order order : numbering.plan.orders()) {
      String number = numbering.orderConstant(order);
      CodeBlock base =
          order.base() instanceof Access.Group group
              ? group
                  .index()
                  .map(index -> CodeBlock.of("$L", numbering.indexConstant(index)))
                  .orElse(CodeBlock.of("$T.TABLE", Runtimes.ORDER))
              : CodeBlock.of("$T.NO_KEY", Runtimes.ORDER);
      parts.declare(
          "order($L, $L, $L,\n    $S, $L, $L$L);",
          number,
          numbering.relationConstant(order.predicate()),
          base,
          Boxes.of(order).codings(),
          order
              .total()
              .map(total -> Runtimes.reduction(total.function(), total.type()))
              .orElse(CodeBlock.of("null")),
          Java.flags(
              Runtimes.ORDER,
              Map.of(
                  "EXACT",
                  order.exact(),
                  "CALLS_JAVA",
                  order.calls().findAny().isPresent(),
                  "PER_CALL",
                  order.calls().anyMatch(inQueries::contains))),
          order.key().isEmpty() ? "" : ", " + Layout.keyless(order.predicate()).names(order.key()));
      parts.weigh(order.key().size());
      parts.add(Parts.Entry.MEASURE, number, measure(order));
    }
  }

  private MethodSpec measure(Order order) {
    Method method =
        new Method(
            numbering,
            numbering.method("measure" + Java.capitalised(order.predicate().name())),
            Runtimes.DECODER,
            "decoder",
            order);
    String entries = method.parameter(ArrayTypeName.of(TypeName.INT), "entries");
    String at = method.parameter(TypeName.INT, "at");
    String batch = method.parameter(Runtimes.BATCH, "batch");
    Scope scope = new Scope(method, "return false");
    Set<Variable> needed = Premise.variablesOf(order.row());
    order.axes().forEach(axis -> needed.addAll(axis.value().variables()));
    order.total().ifPresent(total -> needed.add(total.value()));
    scope.match(
        order.pattern().arguments(),
        Layout.of(numbering.relation(order.predicate())).columns(entries, at, 0),
        position -> false,
        needed);
    steps.write(
        order.row().stream().map(OrderedIndexes::step).toList(),
        scope,
        new Rest(needed, row -> coordinates(order, batch, row)));
    return method.build(TypeName.BOOLEAN);
  }

  private static Step step(Premise premise) {
    return premise instanceof Not not
        ? new Step.Search(not.body().stream().map(OrderedIndexes::step).toList(), Optional.of(not))
        : new Step.Compute(premise, Step.OnFailure.THROW, List.of());
  }

  private static void coordinates(Order order, String batch, Scope scope) {
    Boxes boxes = Boxes.of(order);
    for (int i = 0; i < order.axes().size(); i++) {
      Axis axis = order.axes().get(i);
      // Where a test may pass without the value, lacking it counts as a failure.
      CodeBlock value =
          axis.strict()
              ? Computations.evaluateNullable(axis.value(), "key", scope)
              : new Expression(scope).skippable(axis.value());
      scope.line(
          "$L = $L",
          boxes.element(i, batch, batch + ".size"),
          Boxes.encode(axis.value().type(), value));
    }
    order
        .total()
        .ifPresent(
            total ->
                scope.line(
                    "$L = $L",
                    boxes.element(order.axes().size(), batch, batch + ".size"),
                    scope.value(total.value())));
    scope.line("return true");
  }

  /** Declares the correlation of the rule whose variant was declared last. */
  void write(Plan.Correlated planned, Source source) {
    Correlation correlation = planned.correlation();
    String number = numbering.correlations.add(source.name(), correlations++);
    List<Bound> tests = correlation.tests();
    parts.declare(
        "correlation($L, $L,\n    $L, $L, $L)\n    .testing($L, /* rising= */ $L, /* falling= */ $L, /* countTests= */ $L);",
        number,
        numbering.orderConstant(planned.outer()),
        numbering.relationConstant(correlation.inner().predicate()),
        numbering.orderConstant(planned.inner()),
        Java.flags(
            Runtimes.CORRELATION,
            Map.of(
                "EXISTS",
                correlation.block() instanceof Not,
                "EXACT",
                correlation.isExact(),
                "ONLY_TESTED",
                correlation.onlyTested())),
        tests.size(),
        Boxes.sloping(tests, 1),
        Boxes.sloping(tests, -1),
        correlation.countTests().size());
    Method method =
        new Method(
            numbering,
            numbering.method(source.name() + "Compare"),
            Runtimes.DECODER,
            "decoder",
            correlation.block());
    String test = method.parameter(TypeName.INT, "test");
    Boxes.Place outer = place(method, Boxes.of(planned.outer()), "outer");
    Boxes.Place inner = place(method, Boxes.of(planned.inner()), "inner");
    Boxes.Place count =
        new Boxes.Place(
            new Boxes(List.of(Primitive.LONG), false), inner.points(), inner.low(), inner.high());
    List<Bound> all = Stream.concat(tests.stream(), correlation.countTests().stream()).toList();
    Scope scope = new Scope(method, "return false");
    for (int i = 0; i < all.size(); i++) {
      Boxes.test(
          all.get(i),
          test,
          i,
          i == all.size() - 1,
          Map.of(Axis.Box.OUTER, outer, Axis.Box.INNER, i < tests.size() ? inner : count),
          scope);
    }
    parts.add(Parts.Entry.COMPARE, number, method.build(TypeName.BOOLEAN));
  }

  private static Boxes.Place place(Method method, Boxes boxes, String name) {
    return new Boxes.Place(
        boxes,
        method.parameter(Runtimes.POINTS, name),
        method.parameter(TypeName.INT, name + "Low"),
        method.parameter(TypeName.INT, name + "High"));
  }
}
