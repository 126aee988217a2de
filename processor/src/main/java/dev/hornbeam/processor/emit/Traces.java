package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes clauses as they were written, with a call to the tracer at each move, for explanations.
 */
final class Traces {
  private Traces() {}

  static void write(Numbering numbering, Steps steps, Parts parts) {
    List<Plan.Clause> clauses = numbering.plan.traces();
    for (int id = 0; id < clauses.size(); id++) {
      Rule rule = clauses.get(id).rule();
      Source source = rule.source();
      Predicate head = rule.head().predicate();
      boolean isConstraint = head.kind() == Predicate.Kind.AUXILIARY;
      Templates templates = new Templates(source);
      String number = numbering.clauses.add(source.name(), id);
      parts.declare(
          "$L($L, $L, $L,\n    $L$L)$L;",
          isConstraint ? "constraint" : "clause",
          number,
          numbering.activity(source),
          isConstraint ? numbering.relationConstant(head) : numbering.predicate(head),
          Java.string(source.text()),
          templates.all().stream()
              .map(template -> ",\n    " + Java.longString(template))
              .collect(Collectors.joining()),
          rule.hasBody() ? ".withBody()" : "");
      parts.weigh(source.premises().size());
      parts.add(Parts.Entry.TRACE, number, trace(clauses.get(id), templates, numbering, steps));
    }
  }

  /** The layout in which the runtime hands over the fact to explain. A constraint gets none. */
  private static Layout layoutOf(Predicate head, Numbering numbering) {
    return head.onDemand() || head.kind() == Predicate.Kind.AUXILIARY
        ? Layout.keyless(head)
        : Layout.of(numbering.relation(head));
  }

  private static MethodSpec trace(
      Plan.Clause clause, Templates templates, Numbering numbering, Steps steps) {
    Rule rule = clause.rule();
    Method method =
        new Method(
            numbering,
            numbering.method(rule.source().name() + "Traced"),
            Runtimes.TRACER,
            "tracer",
            rule.source().text());
    method.templates = templates;
    String conclusion = method.parameter(ArrayTypeName.of(TypeName.INT), "conclusion");
    Scope scope = new Scope(method, "return");
    scope.rare = true;
    scope.moves = 0;
    clause.steps().forEach(step -> method.lastSteps.put(originOf(step), step));
    attempt(scope, -1, "TEST");
    if (!rule.hasBody()) {
      scope.match(
          rule.head().arguments(),
          layoutOf(rule.head().predicate(), numbering)
              .columns(offset -> CodeBlock.of("$L[$L]", conclusion, offset)),
          position -> false,
          rule.head().variables());
      report(scope, Set.of());
    }
    steps.write(
        clause.steps(),
        scope,
        new Rest(Premise.variablesOf(rule.premises()), match -> finish(rule, match)));
    return method.build(TypeName.VOID);
  }

  private static void finish(Rule rule, Scope match) {
    Method method = match.method;
    if (rule.hasBody()) {
      CodeBlock values = Java.objects(rule.head().arguments().stream().map(match::value));
      match.line(
          "if ($L.returned(/* move= */ $L, $L, $L)) return",
          method.reader,
          match.moves,
          method.numbering.predicate(rule.head().predicate()),
          values);
    } else {
      match.line("if ($L.matched(/* move= */ $L)) return", method.reader, match.moves);
    }
  }

  /**
   * Reports that a step is about to run, and returns what follows it with a report of its result.
   */
  static Rest around(Step step, Scope scope, Rest rest) {
    Atom matched =
        step instanceof Step.Read read
            ? read.atom()
            : step instanceof Step.Prove prove ? prove.atom() : null;
    // A hidden relation stands for an expression, and is reported as one.
    Atom atom =
        matched == null || matched.predicate().kind() == Predicate.Kind.AUXILIARY ? null : matched;
    if (!scope.inBlock) {
      int origin = originOf(step);
      // A premise has held only once its last step has. Below -1, an origin just takes the blame.
      attempt(
          scope,
          origin < 0 || step.equals(scope.method.lastSteps.get(origin)) ? origin : -2 - origin,
          atom != null
              ? "ATOM"
              : step instanceof Step.Search
                  ? "NEGATION"
                  : step instanceof Step.Reduce reduce && !gathersNodes(reduce.aggregate(), scope)
                      ? "AGGREGATE"
                      : "TEST");
    }
    Set<Variable> before = scope.bound();
    Set<Variable> needs = new HashSet<>(rest.needs());
    needs.addAll(atom == null ? Set.of() : atom.variables());
    return new Rest(
        needs,
        after -> {
          if (atom != null) {
            CodeBlock values = Java.objects(atom.arguments().stream().map(after::value));
            after.line(
                "$L.use(/* move= */ $L, $L, $L)",
                after.method.reader,
                after.moves++,
                after.method.numbering.predicate(atom.predicate()),
                values);
          }
          if (!after.inBlock) {
            report(after, before);
          }
          rest.write(after);
        });
  }

  /** Whether an aggregate was not written, but finds the readings of the objects in a value. */
  private static boolean gathersNodes(Premise.Aggregate aggregate, Scope scope) {
    List<Predicate> graph = scope.method.numbering.plan.program().source().objects().graph();
    return Premise.atomsOf(aggregate.body())
        .anyMatch(
            atom ->
                graph.contains(atom.predicate())
                    && atom.arguments().get(1).equals(aggregate.value()));
  }

  private static int originOf(Step step) {
    return step instanceof Step.Search search
        ? search.origin()
        : step.premises().findFirst().orElseThrow().origin();
  }

  private static void attempt(Scope scope, int origin, String kind) {
    CodeBlock premise =
        origin == -1
            ? CodeBlock.of("$T.CONCLUSION", Runtimes.TRACER)
            : origin >= 0
                ? CodeBlock.of("/* premise= */ $L", origin)
                : CodeBlock.of("/* part of premise $L */ $L", -2 - origin, origin);
    scope.line(
        "$L.attempt(/* move= */ $L, $L, $T.$L)",
        scope.method.reader,
        scope.moves++,
        premise,
        Runtimes.TRACER,
        kind);
  }

  private static void report(Scope scope, Set<Variable> reported) {
    for (Variable variable : scope.bound()) {
      if (variable.named() && !reported.contains(variable)) {
        CodeBlock value = scope.value(variable);
        String label = Objects.requireNonNull(scope.method.templates).label(variable);
        scope.line(
            "$L.bind(/* move= */ $L, $L, $L)",
            scope.method.reader,
            scope.moves++,
            Java.string(label),
            value);
      }
    }
  }

  /** Reports a match inside a negation or an aggregate, if this is a trace. */
  static void inside(Scope scope, List<Variable> groupKeys) {
    if (scope.moves >= 0) {
      scope.line(
          "$L.inside(/* move= */ $L, $L)",
          scope.method.reader,
          scope.moves,
          Java.objects(groupKeys.stream().map(scope::value)));
    }
  }

  /** Reports which group an aggregate goes on with, if this is a trace. */
  static void group(Scope scope, List<Variable> groupKeys) {
    if (scope.moves >= 0 && !scope.inBlock) {
      CodeBlock key = Java.objects(groupKeys.stream().map(scope::value));
      scope.line("$L.group(/* move= */ $L, $L)", scope.method.reader, scope.moves++, key);
    }
  }
}
