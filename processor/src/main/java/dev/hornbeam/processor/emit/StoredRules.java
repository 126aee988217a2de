package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the variants of stored rules: a loop over the changed rows around the plan for each. */
final class StoredRules {
  private static final int MOST_LOOKAHEADS = 3;

  private final Numbering numbering;
  private final Steps steps;
  private final Parts parts;
  private final OrderedIndexes ordered;
  private int variants;

  StoredRules(Numbering numbering, Steps steps, Parts parts) {
    this.numbering = numbering;
    this.steps = steps;
    this.parts = parts;
    this.ordered = new OrderedIndexes(numbering, steps, parts);
  }

  void write() {
    ordered.write();
    numbering.plan.stored().forEach(this::write);
    for (Lowered.Selection selection : numbering.plan.program().selections()) {
      Predicate best = selection.best();
      parts.declare(
          "selection($L, $L, $L, $L, $L, /* monotone= */ $L);",
          numbering.activity(selection.source()),
          id(selection.candidates()),
          id(selection.kept()),
          Layout.keyless(selection.kept()).name(best.best()),
          Coding.direction(best),
          selection.monotone());
    }
    for (Lowered.Slotting slotting : numbering.plan.program().slottings()) {
      parts.declare("slots($L, $L);", id(slotting.rows()), id(slotting.numbered()));
    }
    for (Lowered.Aggregation aggregation : numbering.plan.program().aggregations()) {
      Type result = aggregation.result().columns().get(aggregation.column()).type();
      parts.declare(
          "aggregation($L, $L, $L, $L, $L, /* defaulted= */ $L);",
          numbering.activity(aggregation.source()),
          Runtimes.reduction(aggregation.function(), result),
          id(aggregation.bag()),
          id(aggregation.result()),
          Layout.keyless(aggregation.result()).name(aggregation.column()),
          aggregation.defaulted());
    }
  }

  private String id(Predicate predicate) {
    return numbering.relationConstant(predicate);
  }

  private void write(Plan.StoredRule planned) {
    Rule rule = planned.rule();
    String head = id(rule.head().predicate());
    List<Method> methods =
        planned.variants().stream()
            .map(variant -> method(rule, variant, variant.steps(), Optional.empty()))
            .toList();
    parts.declare(
        "rule($L, $L, /* interns= */ $L);",
        numbering.activity(rule.source()),
        head,
        methods.stream().anyMatch(method -> method.interns));
    planned.watched().forEach(input -> parts.declare("watch($L, $L);", head, id(input)));
    for (int i = 0; i < methods.size(); i++) {
      MethodSpec method = methods.get(i).build(TypeName.VOID);
      String number = numbering.variants.add(method.name(), variants++);
      declare(number, planned.variants().get(i));
      parts.add(Parts.Entry.MATCH, number, method);
      Plan.Variant variant = planned.variants().get(i);
      variant.crossing().ifPresent(crossing -> write(rule, variant, crossing));
    }
    planned.correlated().ifPresent(correlated -> ordered.write(correlated, rule.source()));
  }

  private void write(Rule rule, Plan.Variant variant, Plan.Crossing crossing) {
    parts.declare(
        "crossing($L);", Layout.keyless(variant.changed().predicate()).names(crossing.steady()));
    parts.weigh(crossing.steady().size());
    for (List<Step> plan : crossing.plans()) {
      MethodSpec method =
          method(rule, variant, plan, Optional.of(crossing.partner())).build(TypeName.VOID);
      String number = numbering.variants.add(method.name(), variants++);
      parts.declare("crossingVariant($L);", number);
      parts.add(Parts.Entry.MATCH, number, method);
    }
  }

  private void declare(String number, Plan.Variant variant) {
    List<Step.Read> reads =
        Step.flattened(variant.steps())
            .flatMap(step -> step instanceof Step.Read read ? Stream.of(read) : Stream.empty())
            .toList();
    Map<String, Boolean> flags =
        Map.of(
            variant.change().name(),
            variant.change() != Plan.Change.POSITIVE,
            "LOCAL",
            variant.local(),
            "EARLY",
            variant.early(),
            "SCANS",
            reads.stream().anyMatch(read -> read.access() instanceof Access.Scan),
            "SEARCHES",
            reads.stream()
                .anyMatch(
                    read ->
                        read.access() instanceof Access.Search search
                            && search.order().axes().size() > 1));
    List<Index> indexes = reads.stream().flatMap(read -> read.index().stream()).distinct().toList();
    Set<String> lookaheads = lookaheads(variant);
    CodeBlock.Builder code =
        CodeBlock.builder().add("variant($L, $L", number, id(variant.changed().predicate()));
    code.add(
        "$L)",
        flags.containsValue(true) ? CodeBlock.of(", $L", Java.flags(Runtimes.VARIANT, flags)) : "");
    indexes.forEach(
        index ->
            code.add(
                "\n    .reading($L, $L)", id(index.predicate()), numbering.indexConstant(index)));
    lookaheads.forEach(lookahead -> code.add("\n    .fetching($L)", lookahead));
    variant
        .required()
        .ifPresent(required -> code.add(requiring(variant.changed().predicate(), required)));
    parts.declare("$L;", code.build());
    parts.weigh(2 * indexes.size() + 4 * lookaheads.size());
  }

  /** The look-ups whose keys the changed entry has. A required constant skips most entries. */
  private Set<String> lookaheads(Plan.Variant variant) {
    Atom changed = variant.changed();
    Layout layout = Layout.of(numbering.relation(changed.predicate()));
    Set<String> lookaheads = new LinkedHashSet<>();
    for (Step step :
        variant.required().isPresent()
            ? List.<Step>of()
            : Step.flattened(variant.steps()).toList()) {
      if (step instanceof Step.Read read
          && (read.access() instanceof Access.Group || read.access() instanceof Access.Probe)) {
        Predicate target = read.atom().predicate();
        List<Integer> columns =
            read.index().map(Index::key).orElse(numbering.relation(target).key()).stream()
                .map(column -> changed.arguments().indexOf(read.atom().arguments().get(column)))
                .toList();
        if (!columns.isEmpty() && !columns.contains(-1) && lookaheads.size() < MOST_LOOKAHEADS) {
          lookaheads.add(
              id(target)
                  + read.index().map(index -> ", " + numbering.indexConstant(index)).orElse("")
                  + ", "
                  + layout.names(columns));
        }
      }
    }
    return lookaheads;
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
        "\n    .requiring($L, $L$L)",
        Layout.of(numbering.relation(predicate)).name(required.column()),
        words.size() > 1 ? "/* word= */ " + word + ", " : "",
        words.get(word));
  }

  /** The loop over changed rows, each of which is followed by its partner if it has one. */
  private Method method(Rule rule, Plan.Variant variant, List<Step> plan, Optional<Atom> partner) {
    Atom changed = variant.changed();
    Method method =
        new Method(
            numbering,
            numbering.method(
                rule.source().name()
                    + (partner.isPresent() ? "Across" : "From")
                    + Java.capitalised(changed.predicate().name())),
            Runtimes.MATCHER,
            "matcher",
            rule,
            "For each changed "
                + changed
                + partner.map(other -> " beside " + other).orElse("")
                + (plan.isEmpty() ? "." : ": " + Step.describe(plan)));
    String entries = method.parameter(ArrayTypeName.of(TypeName.INT), "entries");
    String from = method.parameter(TypeName.INT, "from");
    String to = method.parameter(TypeName.INT, "to");
    Layout layout = Layout.of(numbering.relation(changed.predicate()));
    Scope loop = new Scope(method, "continue");
    String at = loop.name("at");
    loop.open(
        "for (int $1L = $2L; $1L < $3L; $1L += $4L)",
        at,
        from,
        to,
        (partner.isPresent() ? 2 : 1) * layout.width());
    Set<Variable> wanted = rule.head().variables();
    plan.forEach(step -> step.premises().forEach(premise -> wanted.addAll(premise.variables())));
    loop.match(changed.arguments(), layout.columns(entries, at, 0), position -> false, wanted);
    partner.ifPresent(
        other ->
            loop.match(
                other.arguments(),
                layout.columns(entries, at, layout.width()),
                position ->
                    other.arguments().get(position).equals(changed.arguments().get(position)),
                wanted));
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
        plan, loop, new Rest(rule.head().variables(), match -> conclude(rule.head(), match)));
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
