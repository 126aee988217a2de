package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class through which the runtime calls the application's objects, and the shadows of
 * the records that hold them.
 */
final class ObjectAccess {
  private static final TypeName OBJECTS = ArrayTypeName.of(ClassName.OBJECT);
  private static final ClassName PROXY = ClassName.get("org.hibernate.proxy", "HibernateProxy");
  private static final ClassName HIBERNATE = ClassName.get("org.hibernate", "Hibernate");

  /** An entity with enhanced bytecode, which is its own proxy. */
  private static final ClassName ENHANCED =
      ClassName.get("org.hibernate.engine.spi", "PersistentAttributeInterceptable");

  private final Numbering numbering;
  private final List<ObjectModel.Kind> kinds;
  private final TypeSpec.Builder access;

  /** By kind, the name of the method that reads its properties. */
  private final List<String> readers;

  private ObjectAccess(Numbering numbering, ObjectModel model) {
    this.numbering = numbering;
    this.kinds = model.kinds();
    this.readers =
        kinds.stream()
            .map(kind -> numbering.method("read" + Java.capitalised(kind.type().simpleName())))
            .toList();
    this.access =
        TypeSpec.classBuilder(numbering.objectAccess())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Runtimes.OPERATIONS)
            .addField(
                FieldSpec.builder(
                        numbering.objectAccess(), "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", numbering.objectAccess())
                    .build());
  }

  /** The classes to nest in the engine; none if it has no objects. */
  static List<TypeSpec> classes(Numbering numbering) {
    ObjectModel model = numbering.plan.program().source().objects();
    return model.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(new ObjectAccess(numbering, model).write(model)), shadows(model))
            .toList();
  }

  private TypeSpec write(ObjectModel model) {
    access
        .addMethod(classify())
        .addMethod(read())
        .addMethod(builder("record", false))
        .addMethod(builder("shadow", true));
    if (model.unproxies()) {
      addProxies();
    }
    IntStream.range(0, kinds.size()).forEach(kind -> access.addMethod(reader(kind)));
    model.code().forEach(code -> access.addMethod(call(code)));
    return access.build();
  }

  private static MethodSpec.Builder override(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(returns);
  }

  private MethodSpec classify() {
    MethodSpec.Builder method =
        override("classify", TypeName.INT)
            .addParameter(Object.class, "value")
            .beginControlFlow("if (value instanceof $T)", Record.class);
    for (int i = 0; i < kinds.size(); i++) {
      ObjectModel.Shadow shadow = kinds.get(i).shadow();
      if (shadow != null) {
        method.addStatement(
            "if (value instanceof $T || value instanceof $T) return $L",
            Java.name(kinds.get(i).type()),
            Java.name(shadow.type()),
            numbering.kind(i));
      }
    }
    method.addStatement("return -1").endControlFlow();
    for (int i = 0; i < kinds.size(); i++) {
      if (kinds.get(i).shadow() == null) {
        method.addStatement(
            "if (value instanceof $T) return $L",
            Java.name(kinds.get(i).type()),
            numbering.kind(i));
      }
    }
    return method.addStatement("return -1").build();
  }

  private MethodSpec read() {
    return override("read", ClassName.OBJECT)
        .addParameter(int.class, "kind")
        .addParameter(int.class, "property")
        .addParameter(Object.class, "target")
        .addException(Exception.class)
        .addCode(
            choice(
                "kind",
                kinds.size(),
                numbering::kind,
                kind -> CodeBlock.of("$L(property, target)", readers.get(kind))))
        .build();
  }

  private MethodSpec reader(int number) {
    ObjectModel.Kind kind = kinds.get(number);
    ObjectModel.Shadow shadow = kind.shadow();
    return MethodSpec.methodBuilder(readers.get(number))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Object.class)
        .addParameter(int.class, "property")
        .addParameter(Object.class, "target")
        .addException(Exception.class)
        .addCode(
            choice(
                "property",
                kind.members().size(),
                property ->
                    numbering.properties.add(
                        kind.type().simpleName() + " " + kind.members().get(property).name(),
                        property),
                property -> {
                  ObjectModel.Member member = kind.members().get(property);
                  CodeBlock own =
                      CodeBlock.of("(($T) target).$L", Java.name(kind.type()), member.signature());
                  return shadow == null
                      ? own
                      : CodeBlock.of(
                          "target instanceof $T shadow ? ($T) shadow.$L : ($T) $L",
                          Java.name(shadow.type()),
                          Object.class,
                          member.signature(),
                          Object.class,
                          own);
                }))
        .build();
  }

  private MethodSpec builder(String name, boolean ofShadows) {
    return override(name, ClassName.OBJECT)
        .addParameter(int.class, "kind")
        .addParameter(OBJECTS, "components")
        .addCode(
            choice(
                "kind",
                kinds.size(),
                numbering::kind,
                number -> {
                  ObjectModel.Kind kind = kinds.get(number);
                  ObjectModel.Shadow shadow = kind.shadow();
                  if (shadow == null) {
                    return CodeBlock.of("");
                  }
                  Declared type = ofShadows ? shadow.type() : kind.type();
                  // A generic record is built raw, so each argument need only be of its component's
                  // class.
                  List<Type> components =
                      ofShadows
                          ? shadow.components()
                          : kind.members().stream().map(ObjectModel.Member::type).toList();
                  return CodeBlock.of(
                      "new $T($L)",
                      Java.name(type),
                      Java.list(
                          IntStream.range(0, components.size())
                              .mapToObj(
                                  i -> {
                                    CodeBlock value = CodeBlock.of("components[$L]", i);
                                    return components.get(i) instanceof Declared declared
                                        ? Java.fromObject(
                                            declared.isVariable()
                                                ? Declared.OBJECT
                                                : declared.raw(),
                                            value)
                                        : Java.fromObject(components.get(i), value);
                                  })));
                }))
        .build();
  }

  /** Returns the value of one case. An empty one is left out. */
  private static CodeBlock choice(
      String number, int count, IntFunction<String> labels, IntFunction<CodeBlock> cases) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($L)", number);
    for (int i = 0; i < count; i++) {
      CodeBlock value = cases.apply(i);
      if (!value.isEmpty()) {
        code.addStatement("case $L: return $L", labels.apply(i), value);
      }
    }
    return code.addStatement("default: throw new $T($L)", IndexOutOfBoundsException.class, number)
        .endControlFlow()
        .build();
  }

  private void addProxies() {
    access
        .addMethod(
            override("unproxy", ClassName.OBJECT)
                .addParameter(Object.class, "object")
                .addParameter(boolean.class, "load")
                .addStatement(
                    "if (load && object instanceof $T && isUnloaded(object)) $T.initialize(object)",
                    ENHANCED,
                    HIBERNATE)
                .addStatement(
                    "return object instanceof $T proxy && (load || !isUnloaded(object)) ? proxy.getHibernateLazyInitializer().getImplementation() : object",
                    PROXY)
                .build())
        .addMethod(
            override("isUnloaded", TypeName.BOOLEAN)
                .addParameter(Object.class, "object")
                .addStatement(
                    "return (object instanceof $T || object instanceof $T) && !$T.isInitialized(object)",
                    PROXY,
                    ENHANCED,
                    HIBERNATE)
                .build())
        .addMethod(
            override("idOfProxy", ClassName.OBJECT)
                .addParameter(Object.class, "object")
                .addStatement(
                    "return object instanceof $T proxy ? proxy.getHibernateLazyInitializer().getIdentifier() : null",
                    PROXY)
                .build());
  }

  private MethodSpec call(ObjectModel.JavaCode code) {
    Method method =
        new Method(numbering, "call" + code.id(), Runtimes.READER, "reader", code.body());
    String nodes = method.parameter(OBJECTS, "nodes");
    String arguments = method.parameter(OBJECTS, "arguments");
    Scope scope = new Scope(method, "return null");
    String memo =
        scope.declare(
            Runtimes.MEMO,
            "memo",
            "$T.INSTANCE.memo($L, /* call= */ $L, $L, $L)",
            numbering.objectAccess(),
            method.reader,
            code.id(),
            nodes,
            arguments);
    scope.line("if ($1L.isKnown()) return $1L.result()", memo);
    for (Variable parameter : code.parameters()) {
      scope.bindValue(
          parameter,
          Java.fromObject(
              parameter.type(),
              CodeBlock.of(
                  "$L.$L($L)",
                  memo,
                  code.objects().contains(parameter) ? "objects" : "value",
                  parameter.id())));
    }
    String keep =
        switch (code.result()) {
          case OBJECTS -> "keepObjects";
          case STORABLE -> "keepCopy";
          case OTHER -> "keep";
        };
    String thrown = scope.name("thrown");
    scope.open("try");
    scope.line("return $L.$L($L)", memo, keep, new Expression(scope).skippable(code.body()));
    scope.reopen("catch ($T $L)", Exception.class, thrown);
    scope.line("throw $L.keepFailure($L)", memo, thrown);
    scope.close();
    return method.build(ClassName.OBJECT);
  }

  private static Stream<TypeSpec> shadows(ObjectModel model) {
    Map<String, TypeSpec.Builder> holders = new TreeMap<>();
    for (ObjectModel.Kind kind : model.kinds()) {
      ObjectModel.Shadow shadow = kind.shadow();
      if (shadow != null) {
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        IntStream.range(0, kind.members().size())
            .forEach(
                i ->
                    components.addParameter(
                        Java.type(shadow.components().get(i)), kind.members().get(i).name()));
        holders
            .computeIfAbsent(
                shadow.type().simpleNames().get(1),
                name ->
                    TypeSpec.classBuilder(name)
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL))
            .addType(
                TypeSpec.recordBuilder(shadow.type().simpleName())
                    .addTypeVariables(
                        shadow.type().arguments().stream()
                            .map(variable -> (TypeVariableName) Java.type(variable))
                            .toList())
                    .recordConstructor(components.build())
                    .build());
      }
    }
    return holders.values().stream().map(TypeSpec.Builder::build);
  }
}
