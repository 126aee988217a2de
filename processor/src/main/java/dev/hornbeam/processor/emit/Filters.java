package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.compare.Axis;
import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the search of an ordered index, with its bounds as an anonymous {@code Filter}. */
final class Filters {
  /** Above the number of any variable that a clause has, and below those of corners. */
  private static final int FIELDS = 1 << 26;

  private Filters() {}

  /** Writes a search that a small group skips, and returns the local with the rows to read. */
  static String search(
      Step.Read read, Access.Search search, @Nullable String group, int stride, Scope scope) {
    String reader = scope.method.reader;
    String rows = Objects.requireNonNullElse(group, "null");
    String found =
        scope.declare(ClassName.OBJECT, read.atom().predicate().name() + "Found", "$L", rows);
    Scope large = scope.inner(scope.fail);
    if (group != null) {
      large.open(
          "if ($L.isLarge($L, $L, /* narrow= */ $L))", reader, group, stride, search.narrow());
    }
    Scope body = group == null ? scope : large;
    String filter = filter(search, body);
    List<CodeBlock> key =
        search.order().key().stream()
            .flatMap(column -> body.words(read.atom().arguments().get(column), false).stream())
            .toList();
    body.line(
        "$L = $L.search($L, $L, $L, $L, $L, $L$L)",
        found,
        reader,
        Probes.relation(read.atom().predicate(), scope),
        scope.method.numbering.orderConstant(search.order()),
        rows,
        Probes.view(read.sight(), scope),
        filter,
        search.totals() && scope.total != null ? scope.total : "null",
        Java.following(key));
    if (group != null) {
      large.close();
    }
    return found;
  }

  private static String filter(Access.Search search, Scope scope) {
    // An anonymous class can use only locals that are never assigned again.
    Map<Variable, String> copies = new LinkedHashMap<>();
    search.bounds().stream()
        .flatMap(bound -> bound.test().variables().stream())
        .filter(variable -> !Axis.isCorner(variable))
        .distinct()
        .forEach(
            variable ->
                copies.put(
                    variable,
                    scope.declare(
                        Java.type(variable.type()),
                        variable.name() + "Given",
                        "$L",
                        scope.value(variable))));
    Map<Expr, Variable> fields = new LinkedHashMap<>();
    List<Bound> bounds =
        search.bounds().stream()
            .map(
                bound -> bound.isStrict() ? new Bound(hoisted(bound.test(), fields), false) : bound)
            .toList();
    String filter = scope.name("filter");
    Scope inside = scope.inner("return false");
    copies.forEach(inside::bind);
    inside.open(
        "$1T $2L = new $1T($3L, /* rising= */ $4L, /* falling= */ $5L)",
        Runtimes.FILTER,
        filter,
        bounds.size(),
        Boxes.sloping(bounds, 1),
        Boxes.sloping(bounds, -1));
    prepare(fields, inside);
    String test = inside.name("test");
    Boxes.Place place =
        new Boxes.Place(
            Boxes.of(search.order()),
            inside.name("points"),
            inside.name("low"),
            inside.name("high"));
    inside.method.code.add("@$T\n", Override.class);
    inside.open(
        "protected boolean passes(int $L, $T $L, int $L, int $L) throws $T",
        test,
        Runtimes.POINTS,
        place.points(),
        place.low(),
        place.high(),
        Exception.class);
    for (int i = 0; i < bounds.size(); i++) {
      Boxes.test(
          bounds.get(i), test, i, i == bounds.size() - 1, Map.of(Axis.Box.INNER, place), inside);
    }
    inside.close();
    inside.method.code.unindent().add("};\n");
    return filter;
  }

  /** A test with a field in the place of each computation that is the same for all rows. */
  private static Expr hoisted(Expr expression, Map<Expr, Variable> fields) {
    if (expression.variables().stream().anyMatch(Axis::isCorner)) {
      return expression.withOperands(
          expression.operands().stream().map(operand -> hoisted(operand, fields)).toList());
    }
    boolean isCheap =
        expression
            .flattened()
            .allMatch(
                part ->
                    part instanceof Variable
                        || part instanceof Literal
                        || (part instanceof Cast && !part.type().equals(Declared.BIG_DECIMAL)));
    return isCheap
        ? expression
        : fields.computeIfAbsent(
            expression,
            absent -> new Variable(FIELDS + fields.size(), "bound", expression.type(), false));
  }

  private static void prepare(Map<Expr, Variable> fields, Scope inside) {
    if (fields.isEmpty()) {
      return;
    }
    for (Variable field : fields.values()) {
      inside.bind(field, inside.name(field.name()));
      inside.line("private $T $L", Java.type(field.type()), inside.value(field));
    }
    inside.method.code.add("@$T\n", Override.class);
    inside.open("public boolean prepare() throws $T", Exception.class);
    Scope body = inside.inner(inside.fail);
    fields.forEach(
        (source, field) ->
            body.line(
                "$L = $L",
                body.value(field),
                Computations.evaluateNullable(source, "value", body)));
    body.line("return true");
    inside.close();
  }
}
