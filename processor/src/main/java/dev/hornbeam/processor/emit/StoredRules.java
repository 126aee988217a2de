package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Index;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the variants of stored rules: a loop over the changed rows around the plan for each. */
final class StoredRules {
  private static final int MOST_LOOKAHEADS = 3;

  private final Numbering numbering;
  private final Steps steps;
  private final Parts parts;
  private int variants;

  StoredRules(Numbering numbering, Steps steps, Parts parts) {
    this.numbering = numbering;
    this.steps = steps;
    this.parts = parts;
  }

  void write() {
    numbering.plan.stored().forEach(this::write);
    for (Lowered.Selection selection : numbering.plan.program().selections()) {
      Predicate best = selection.best();
      parts.declare(
          "selection($L, $L, $L, $L, $L, $L); // $L",
          numbering.activity(selection.source()),
          id(selection.candidates()),
          id(selection.kept()),
          best.best(),
          best.direction(),
          selection.monotone(),
          Java.comment(selection));
    }
    for (Lowered.Aggregation aggregation : numbering.plan.program().aggregations()) {
      Type result = aggregation.result().columns().get(aggregation.column()).type();
      parts.declare(
          "aggregation($L, $L, $L, $L, $L, $L); // $L",
          numbering.activity(aggregation.source()),
          Runtimes.reduction(aggregation.function(), result),
          id(aggregation.bag()),
          id(aggregation.result()),
          aggregation.column(),
          aggregation.defaulted(),
          Java.comment(aggregation));
    }
  }

  private int id(Predicate predicate) {
    return numbering.relation(predicate).id();
  }

  private void write(Plan.StoredRule planned) {
    Rule rule = planned.rule();
    int head = id(rule.head().predicate());
    List<Method> methods =
        planned.variants().stream().map(variant -> method(rule, variant)).toList();
    parts.declare(
        "rule($L, $L, $L); // $L",
        numbering.activity(rule.source()),
        head,
        methods.stream().anyMatch(method -> method.interns),
        Java.comment(rule.source().name()));
    planned.watched().forEach(input -> parts.declare("watch($L, $L);", head, id(input)));
    for (int i = 0; i < methods.size(); i++) {
      declare(planned.variants().get(i));
      parts.add(Parts.Entry.MATCH, variants++, methods.get(i).build(TypeName.VOID));
    }
  }

  private void declare(Plan.Variant variant) {
    List<Step.Read> reads =
        Step.flattened(variant.steps())
            .flatMap(step -> step instanceof Step.Read read ? Stream.of(read) : Stream.empty())
            .toList();
    Map<String, Boolean> flags =
        new TreeMap<>(
            Map.of(
                variant.change().name(),
                variant.change() != Plan.Change.POSITIVE,
                "LOCAL",
                variant.local(),
                "EARLY",
                variant.early(),
                "SCANS",
                reads.stream().anyMatch(read -> read.access() instanceof Access.Scan)));
    flags.values().removeIf(set -> !set);
    List<Index> indexes = reads.stream().flatMap(read -> read.index().stream()).distinct().toList();
    CodeBlock reading =
        indexes.isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of(
                ".reading($L)",
                Java.list(
                    indexes.stream()
                        .map(
                            index ->
                                CodeBlock.of("$L, $L", id(index.predicate()), index.number()))));
    parts.declare(
        "variant($L, $L)$L$L$L;",
        id(variant.changed().predicate()),
        flags.isEmpty()
            ? "0"
            : flags.keySet().stream()
                .map(flag -> CodeBlock.of("$T.$L", Runtimes.VARIANT, flag))
                .collect(CodeBlock.joining(" | ")),
        reading,
        lookaheads(variant),
        variant
            .required()
            .map(required -> requiring(variant.changed().predicate(), required))
            .orElse(CodeBlock.of("")));
    parts.weigh(2 * indexes.size());
  }

  /** The look-ups whose keys the changed entry has. A required constant skips most entries. */
  private CodeBlock lookaheads(Plan.Variant variant) {
    Atom changed = variant.changed();
    Layout layout = Layout.of(numbering.relation(changed.predicate()));
    Set<String> lookaheads = new LinkedHashSet<>();
    for (Step step :
        variant.required().isPresent() ? List.<Step>of() : Step.flattened(variant.steps()).toList()) {
      if (step instanceof Step.Read read
          && (read.access() instanceof Access.Group || read.access() instanceof Access.Probe)) {
        Predicate target = read.atom().predicate();
        List<Integer> columns =
            read.index().map(Index::key).orElse(numbering.relation(target).key()).stream()
                .map(column -> changed.arguments().indexOf(read.atom().arguments().get(column)))
                .toList();
        if (!columns.isEmpty() && !columns.contains(-1) && lookaheads.size() < MOST_LOOKAHEADS) {
          List<Integer> words =
              columns.stream()
                  .flatMap(
                      column ->
                          IntStream.range(0, layout.widthOf(column))
                              .mapToObj(word -> layout.offset(column) + word))
                  .toList();
          lookaheads.add(
              ".fetching("
                  + id(target)
                  + ", "
                  + read.index().map(Index::number).orElse(-1)
                  + Java.following(words)
                  + ")");
        }
      }
    }
    parts.weigh(4 * lookaheads.size());
    return CodeBlock.of("$L", String.join("", lookaheads));
  }

  /** A value of two words is dispatched on the one that tells more values apart. */
  private CodeBlock requiring(Predicate predicate, Plan.RequiredConstant required) {
    Literal value = required.value();
    List<CodeBlock> words =
        value.type() instanceof Primitive primitive
            ? Coding.encode(primitive, Java.literal(value))
            : List.of(CodeBlock.of("$L", numbering.constant(value)));
    int word = value.type() == Primitive.LONG ? 1 : 0;
    return CodeBlock.of(
        ".guarded($L, $L)",
        Layout.of(numbering.relation(predicate)).offset(required.column()) + word,
        words.get(word));
  }

  private Method method(Rule rule, Plan.Variant variant) {
    Atom changed = variant.changed();
    Method method =
        new Method(
            numbering,
            numbering.method(
                rule.source().name() + "From" + Java.capitalised(changed.predicate().name())),
            Runtimes.MATCHER,
            "matcher",
            rule,
            "For each changed "
                + changed
                + (variant.steps().isEmpty() ? "." : ": " + Step.describe(variant.steps())));
    String entries = method.parameter(ArrayTypeName.of(TypeName.INT), "entries");
    String from = method.parameter(TypeName.INT, "from");
    String to = method.parameter(TypeName.INT, "to");
    Layout layout = Layout.of(numbering.relation(changed.predicate()));
    Scope loop = new Scope(method, "continue");
    String at = loop.name("at");
    loop.open("for (int $1L = $2L; $1L < $3L; $1L += $4L)", at, from, to, layout.width());
    Set<Variable> wanted = rule.head().variables();
    variant
        .steps()
        .forEach(step -> step.premises().forEach(premise -> wanted.addAll(premise.variables())));
    loop.match(
        changed.arguments(),
        layout.columns(
            offset -> CodeBlock.of("$L[$L$L]", entries, at, offset == 0 ? "" : " + " + offset)),
        position -> false,
        wanted);
    if (variant.recursive()) {
      loop.rank =
          loop.declare(
              TypeName.INT,
              "rank",
              "$L.rank($L, $L, $L)",
              method.reader,
              Probes.relation(changed.predicate(), loop),
              entries,
              at);
    }
    steps.write(
        variant.steps(),
        loop,
        new Rest(rule.head().variables(), match -> conclude(rule.head(), match)));
    loop.close();
    return method;
  }

  private void conclude(Atom head, Scope scope) {
    Relation relation = numbering.relation(head.predicate());
    List<CodeBlock> words = Layout.of(relation).entry(scope.words(head.arguments(), true)::get);
    if (relation.upkeep() == Relation.Upkeep.RANKED) {
      words.add(CodeBlock.of("$L", scope.rank));
    }
    if (words.size() <= 4) {
      scope.line("$L.emit($L)", scope.method.reader, Java.list(words.stream()));
      return;
    }
    String to =
        scope.declare(TypeName.INT, "out", "$L.reserve($L)", scope.method.reader, words.size());
    for (int i = 0; i < words.size(); i++) {
      scope.line("$L.out[$L + $L] = $L", scope.method.reader, to, i, words.get(i));
    }
  }
}
