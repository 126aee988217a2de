package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.plan.Index;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Planner;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Declares the relations and predicates, and writes what takes facts apart and builds them. */
final class Facts {
  private static final TypeName OBJECTS = ArrayTypeName.of(ClassName.OBJECT);

  private final Numbering numbering;
  private final Parts parts;
  private final ObjectModel objects;

  Facts(Numbering numbering, Parts parts) {
    this.numbering = numbering;
    this.parts = parts;
    this.objects = numbering.plan.program().source().objects();
  }

  void write() {
    Lowered program = numbering.plan.program();
    program.relations().values().forEach(this::declare);
    numbering.plan.indexes().forEach(this::declare);
    program
        .start()
        .ifPresent(start -> parts.declare("start($L);", numbering.relationConstant(start)));
    declareObjects();
    for (Predicate predicate : program.source().predicates()) {
      if (predicate.kind() == Predicate.Kind.AUXILIARY) {
        continue;
      }
      ObjectModel.Facts mapped = objects.facts().get(predicate);
      declare(predicate, mapped);
      String id = numbering.predicate(predicate);
      Predicate declared = mapped == null ? predicate : mapped.declared();
      if (!predicate.hasSelf()) {
        parts.add(Parts.Entry.VALUES, id, values(declared));
      }
      if (mapped == null && !predicate.onDemand()) {
        parts.add(Parts.Entry.ENCODE, id, encode(predicate));
      }
      if (!predicate.hasSelf()) {
        parts.add(Parts.Entry.CREATE, id, create(declared));
      }
    }
  }

  private void declare(Relation relation) {
    parts.declare(
        "relation($L, $T.$L,$L\n    $L);",
        numbering.relationConstant(relation.predicate()),
        Runtimes.SHAPE,
        relation.upkeep(),
        relation.stratum() < 0 ? "" : " /* stratum= */ " + relation.stratum() + ",",
        Layout.of(relation).declaration());
    parts.weigh(relation.predicate().columns().size() + relation.key().size());
  }

  private void declare(Index index) {
    Layout layout = new Layout(index.predicate(), index.key());
    parts.declare(
        "index($L, $L,\n    $L);",
        numbering.indexConstant(index),
        numbering.relationConstant(index.predicate()),
        layout.declaration());
    parts.weigh(index.predicate().columns().size() + index.key().size());
  }

  private void declareObjects() {
    if (objects.isEmpty()) {
      return;
    }
    parts.declare(
        "domain($T.INSTANCE$L);",
        numbering.objectAccess(),
        Java.following(objects.graph().stream().map(numbering::relationConstant).toList()));
    for (int position = 0; position < objects.kinds().size(); position++) {
      ObjectModel.Kind kind = objects.kinds().get(position);
      CodeBlock.Builder code =
          CodeBlock.builder()
              .add("kind($L, $T.class", numbering.kind(position), Java.name(kind.type()));
      if (kind.identity() != ObjectModel.Identity.RECORD) {
        code.add(
            ", $T.Identity.$L, /* keySpace= */ $L",
            Runtimes.KIND,
            kind.identity(),
            kind.keySpace());
      }
      code.add(")");
      for (ObjectModel.Member member : kind.members()) {
        code.add(
            "\n    .property($L, $L$L$L)",
            Java.string(member.name()),
            Java.string(member.signature()),
            member.flags().isEmpty() ? "" : ", ",
            member.flags().stream()
                .map(flag -> CodeBlock.of("$T.$L", Runtimes.PROPERTY, flag))
                .collect(CodeBlock.joining(" | ")));
      }
      parts.declare("$L$L;", code.build(), kind.isSeenByJava() ? ".seenByJava()" : "");
      parts.weigh(2 * kind.members().size());
    }
    objects
        .paths()
        .forEach(
            path ->
                parts.declare(
                    "path($L, $T.class, $L);",
                    numbering.relationConstant(path.relation()),
                    Java.name(path.owner()),
                    Java.string(path.property())));
  }

  private static CodeBlock strings(List<String> texts) {
    return Java.following(texts.stream().map(Java::string).toList());
  }

  private void declare(Predicate predicate, ObjectModel.@Nullable Facts mapped) {
    Layout columns = Layout.keyless(predicate);
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$L($L, $T.class, $L,",
                predicate.onDemand() ? "onDemand" : "stored",
                numbering.predicate(predicate),
                Java.name(predicate.type()),
                Java.string(predicate.name()));
    if (predicate.onDemand()) {
      code.add("\n    $L)", columns.declaration());
      addGoal(code, "provedBy", Planner.ground(predicate));
      addGoal(code, "listedBy", Planner.free(predicate));
    } else {
      code.add(" $L)", numbering.relationConstant(predicate));
    }
    if (predicate.isStated()) {
      Predicate stated = numbering.plan.program().stated().getOrDefault(predicate, predicate);
      code.add("\n    .stated($L)", numbering.relationConstant(stated));
    }
    if (!predicate.key().isEmpty() && !predicate.hasSelf()) {
      code.add("\n    .key($L)", columns.names(predicate.key()));
    }
    if (mapped != null) {
      code.add("\n    .properties($L)", Java.list(mapped.columns().stream().map(Java::string)));
      code.add("\n    .objects($T.INSTANCE$L)", numbering.objectAccess(), strings(mapped.paths()));
    }
    if (predicate.best() >= 0) {
      code.add("\n    .best($L)", columns.name(predicate.best()));
    }
    Plan.Foundation foundation = numbering.plan.foundations().get(predicate);
    if (foundation != null) {
      code.add(
          "\n    .recursive(/* component= */ $L, /* ranked= */ $L)",
          foundation.component(),
          foundation.ranked());
    }
    parts.declare("$L;", code.build());
    parts.weigh(3 * predicate.columns().size() + (mapped == null ? 0 : mapped.paths().size()));
  }

  private void addGoal(CodeBlock.Builder code, String role, Pattern pattern) {
    if (numbering.hasGoal(pattern)) {
      code.add("\n    .$L($L)", role, numbering.goal(pattern));
    }
  }

  private MethodSpec.Builder method(String verb, Predicate predicate) {
    return MethodSpec.methodBuilder(numbering.method(verb + Java.capitalised(predicate.name())))
        .addModifiers(Modifier.STATIC);
  }

  private MethodSpec encode(Predicate predicate) {
    TypeName type = Java.type(predicate.type());
    MethodSpec.Builder method =
        method("encode", predicate)
            .addParameter(Object.class, "object")
            .addParameter(int[].class, "entry")
            .addParameter(Runtimes.ENCODER, "symbols");
    Layout layout = Layout.of(numbering.relation(predicate));
    if (!predicate.columns().isEmpty()) {
      method.addStatement("$1T fact = ($1T) object", type);
    }
    for (int i = 0; i < predicate.columns().size(); i++) {
      Column column = predicate.columns().get(i);
      CodeBlock value = CodeBlock.of("fact.$L()", column.accessor());
      if (Coding.width(column.type()) > 1) {
        method.addStatement("$T value$L = $L", Java.type(column.type()), i, value);
        value = CodeBlock.of("value$L", i);
      }
      List<CodeBlock> words =
          column.type() instanceof Primitive primitive
              ? Coding.encode(primitive, value)
              : List.of(CodeBlock.of("symbols.encode($L)", value));
      for (int word = 0; word < words.size(); word++) {
        method.addStatement("entry[$L] = $L", layout.offset(i) + word, words.get(word));
      }
    }
    return method.build();
  }

  private MethodSpec values(Predicate predicate) {
    return method("valuesOf", predicate)
        .returns(OBJECTS)
        .addParameter(Object.class, "object")
        .addStatement("$1T fact = ($1T) object", Java.type(predicate.type()))
        .addStatement(
            "return $L",
            Java.objects(
                predicate.columns().stream()
                    .map(column -> CodeBlock.of("fact.$L()", column.accessor()))))
        .build();
  }

  private MethodSpec create(Predicate predicate) {
    CodeBlock arguments =
        Java.list(
            IntStream.range(0, predicate.columns().size())
                .mapToObj(
                    i ->
                        Java.fromObject(
                            predicate.columns().get(i).type(), CodeBlock.of("values[$L]", i))));
    return method("create", predicate)
        .returns(Object.class)
        .addParameter(OBJECTS, "values")
        .addStatement("return new $T($L)", Java.type(predicate.type()), arguments)
        .build();
  }
}
