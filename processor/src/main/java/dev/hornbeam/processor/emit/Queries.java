package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes query methods: the engine's own, which holds it still, and the search that it calls. */
final class Queries {
  private final Numbering numbering;
  private final Steps steps;
  private final Parts parts;

  Queries(Numbering numbering, Steps steps, Parts parts) {
    this.numbering = numbering;
    this.steps = steps;
    this.parts = parts;
  }

  MethodSpec write(Plan.QueryPlan planned) {
    Query declared =
        numbering.plan.program().source().objects().queries().get(planned.query().source());
    Query query = declared != null ? declared : planned.query();
    Method names = new Method(numbering, "names", Runtimes.INQUIRY, "inquiry");
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(query.source().name())
            .addModifiers(Modifier.PUBLIC)
            .returns(Java.type(query.returnType()))
            .addJavadoc(
                "Answers a query of the rule set.\n\n<pre>$L</pre>\n\n",
                Javadoc.text(query.source().text()));
    Map<Variable, String> parameters = new LinkedHashMap<>();
    for (Variable parameter : query.parameters()) {
      String name = names.parameter(Java.type(parameter.type()), parameter.name());
      parameters.put(parameter, name);
      method
          .addParameter(Java.type(parameter.type()), name)
          .addJavadoc("@param $1L the value of the variable $1L\n", name);
    }
    method.addJavadoc(
        "@return $L\n",
        query.answer() == null ? "whether there is a match" : "the distinct answers");
    if (declared == null) {
      readOptimistically(planned, parameters, names, method);
    }
    MethodSpec search = declared == null ? search(planned) : withObjects(declared, planned);
    boolean isTest = query.answer() == null;
    String result = names.name(isTest ? "found" : "answers", Set.of());
    String thrown = names.name("thrown", Set.of());
    CodeBlock arguments =
        CodeBlock.of(
            "$L$L$L",
            names.reader,
            isTest ? "" : ", " + result,
            Java.following(parameters.values()));
    if (isTest) {
      method.addStatement("boolean $L = false", result);
    } else {
      method.addStatement(
          "$T $L = new $T<>(super.core.records()$L)",
          answers(query),
          result,
          Runtimes.ANSWERS,
          Java.following(query.orderBy().stream().map(Query.SortKey::descending).toList()));
    }
    return method
        .addStatement(
            "$T $L = super.core.open($L)",
            Runtimes.INQUIRY,
            names.reader,
            numbering.activity(query.source()))
        .beginControlFlow("try")
        .addStatement(
            "$L$T.$N($L)", isTest ? result + " = " : "", parts.add(search), search, arguments)
        .nextControlFlow("catch ($T $L)", Throwable.class, thrown)
        .addStatement("throw $L.failure($L)", names.reader, thrown)
        .nextControlFlow("finally")
        .addStatement("$L.close($L$L)", names.reader, result, isTest ? " ? 1 : 0" : ".size()")
        .endControlFlow()
        .addStatement("return $L$L", result, shaped(query))
        .build();
  }

  /** A search that takes and gives the application's objects, around the one over references. */
  private MethodSpec withObjects(Query declared, Plan.QueryPlan planned) {
    MethodSpec search = search(planned);
    Method method =
        new Method(
            numbering,
            numbering.method(declared.source().name() + "Asked"),
            Runtimes.INQUIRY,
            "inquiry");
    String result = declared.answer() == null ? "" : method.parameter(Runtimes.ANSWERS, "answers");
    List<CodeBlock> arguments = new ArrayList<>();
    for (Variable parameter : declared.parameters()) {
      Type lowered = planned.query().parameters().get(arguments.size()).type();
      String name = method.parameter(Java.type(parameter.type()), parameter.name());
      boolean mayHoldObjects =
          numbering.plan.program().source().objects().holding().contains(parameter.type());
      arguments.add(
          mayHoldObjects
              ? Java.fromObject(
                  lowered,
                  CodeBlock.of(
                      "$T.INSTANCE.parameter($L, $L)",
                      numbering.objectAccess(),
                      method.reader,
                      name))
              : CodeBlock.of("$L", name));
    }
    if (declared.answer() == null) {
      method.code.addStatement(
          "return $T.$N($L$L)",
          parts.add(search),
          search,
          method.reader,
          Java.following(arguments));
      return method.build(TypeName.BOOLEAN);
    }
    method
        .code
        .addStatement(
            "$T.$N($L, $L$L)",
            parts.add(search),
            search,
            method.reader,
            result,
            Java.following(arguments))
        .addStatement(
            "$T.INSTANCE.answer($L, $L)", numbering.objectAccess(), method.reader, result);
    return method.build(TypeName.VOID);
  }

  private static CodeBlock shaped(Query query) {
    CodeBlock name = Java.string(query.source().name());
    return switch (query.shape()) {
      case BOOLEAN -> CodeBlock.of("");
      case SET -> CodeBlock.of(".toSet()");
      case LIST -> CodeBlock.of(".toList()");
      case STREAM -> CodeBlock.of(".toStream()");
      case OPTIONAL -> CodeBlock.of(".toOptional($L)", name);
      case SINGLE -> CodeBlock.of(".single($L)", name);
    };
  }

  private static TypeName answers(Query query) {
    Type element =
        query.shape() == Query.Shape.SINGLE || !Java.isGeneric(query.returnType())
            ? query.returnType()
            : ((Declared) query.returnType()).arguments().get(0);
    return ParameterizedTypeName.get(
        Runtimes.ANSWERS,
        Java.type(element instanceof Type.Wildcard wildcard ? wildcard.bound() : element.boxed()));
  }

  /** Whether one stored fact holds is first looked up without pinning a version. */
  private void readOptimistically(
      Plan.QueryPlan planned,
      Map<Variable, String> parameters,
      Method names,
      MethodSpec.Builder method) {
    if (planned.query().answer() != null
        || planned.steps().size() != 1
        || !(planned.steps().get(0) instanceof Step.Read read)
        || !(read.access() instanceof Access.Probe)) {
      return;
    }
    String version = names.name("version", Set.of());
    Relation relation = numbering.relation(read.atom().predicate());
    List<CodeBlock> words =
        Layout.of(relation)
            .entry(
                column -> {
                  Expr argument = read.atom().arguments().get(column);
                  CodeBlock value =
                      argument instanceof Literal literal
                          ? Java.literal(literal)
                          : CodeBlock.of("$L", parameters.get((Variable) argument));
                  return argument.type() instanceof Primitive primitive
                      ? Coding.encode(primitive, value)
                      : List.of(CodeBlock.of("$L.store.symbols.find($L)", version, value));
                });

    String holds = names.name("holds", Set.of());
    method
        .addStatement("$T $L = super.core.optimisticRead()", Runtimes.VERSION, version)
        .beginControlFlow("if ($L != null)", version)
        .beginControlFlow("try")
        .addStatement(
            words.size() <= 3
                ? "boolean $L = $T.holds($L.store.relation($L).state($L))"
                : "boolean $L = $T.holds($L.store.relation($L).state(new int[] {$L}, 0))",
            holds,
            Runtimes.ROW_STATE,
            version,
            numbering.relationConstant(relation.predicate()),
            Java.list(words.stream()))
        .addStatement("if ($L.isIntact()) return $L", version, holds)
        .nextControlFlow("catch ($T $L)", RuntimeException.class, names.name("raced", Set.of()))
        .addComment("A writer came in. If it was anything else, the query below throws it again.")
        .endControlFlow()
        .endControlFlow();
  }

  /** Whether an answer holds every variable that atoms bind, so that no two matches give one. */
  private static boolean isDistinct(Query query, Variable answer) {
    Set<Variable> held = new HashSet<>(query.parameters());
    held.add(answer);
    // A record made of other variables might call two of them equal; a fact is its own row.
    query.premises().stream()
        .filter(
            premise ->
                premise instanceof Term term
                    && term.whole().equals(answer)
                    && query.premises().stream()
                        .anyMatch(
                            other ->
                                other instanceof Atom atom
                                    && atom.predicate().type().equals(term.type())))
        .forEach(term -> held.addAll(term.variables()));
    return query.premises().stream()
        .allMatch(premise -> held.containsAll(Bindings.visible(premise)));
  }

  private MethodSpec search(Plan.QueryPlan planned) {
    Query query = planned.query();
    Variable answer = query.answer();
    Method method =
        new Method(
            numbering,
            numbering.method(query.source().name() + "Answered"),
            Runtimes.INQUIRY,
            "inquiry",
            query.source().text(),
            Step.describe(planned.steps()));
    String result = answer == null ? "" : method.parameter(answers(query), "answers");
    Scope scope = new Scope(method, "return");
    query
        .parameters()
        .forEach(
            parameter ->
                scope.bind(
                    parameter, method.parameter(Java.type(parameter.type()), parameter.name())));
    if (answer == null) {
      String found = scope.declare(TypeName.BOOLEAN, "found", "false");
      steps.writeBlock(
          "search",
          planned.steps(),
          scope,
          exit ->
              new Rest(
                  Set.of(),
                  match -> {
                    match.line("$L = true", found);
                    match.line("$L", exit);
                  }));
      scope.line("return $L", found);
      return method.build(TypeName.BOOLEAN);
    }
    List<Variable> row =
        Stream.concat(query.orderBy().stream().map(Query.SortKey::value), Stream.of(answer))
            .toList();
    steps.write(
        planned.steps(),
        scope,
        new Rest(
            Set.copyOf(row),
            match -> {
              if (row.size() == 1) {
                match.line(
                    "$L.$L($L)",
                    result,
                    isDistinct(query, answer) ? "addDistinct" : "add",
                    match.value(answer));
              } else {
                match.line(
                    "$L.addSorted($L)", result, Java.objects(row.stream().map(match::value)));
              }
            }));
    return method.build(TypeName.VOID);
  }
}
