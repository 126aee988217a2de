package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Spreads declarations and methods over classes, since a class holds only 65,535 constants and a
 * method only 65,535 bytes. A method goes into the class of the declaration before it.
 */
final class Parts {
  /** In array elements, which take about eight bytes of code each. */
  private static final int HEAVIEST = 2500;

  private static final int DECLARATION = 6;
  private static final int MOST_METHODS = 200;

  private final ClassName engine;
  private final ClassNames names;
  private final List<Part> parts = new ArrayList<>();

  /** The declarations that must precede all others, but are known only at the end. */
  private final List<CodeBlock> leading = new ArrayList<>();

  /** The methods of the runtime's {@code Part} that run generated ones by number. */
  enum Entry {
    MATCH("variant"),
    MEASURE("order"),
    COMPARE("correlation"),
    RESUME("continuation"),
    TRACE("clause"),
    ENCODE("predicate"),
    VALUES("predicate"),
    CREATE("predicate");

    /** What its first parameter is the number of. */
    private final String subject;

    Entry(String subject) {
      this.subject = subject;
    }
  }

  private static final class Part {
    final List<CodeBlock> declarations = new ArrayList<>();
    final List<MethodSpec> methods = new ArrayList<>();
    final Map<Entry, Map<String, MethodSpec>> entries = new TreeMap<>();
    int weight;
  }

  Parts(ClassName engine, ClassNames names) {
    this.engine = engine;
    this.names = names;
    parts.add(new Part());
  }

  /** Adds a call on the {@code CompiledProgram}, with its semicolon. */
  void declare(String format, Object... arguments) {
    Part part = open();
    part.declarations.add(CodeBlock.of(format, arguments));
    part.weight += DECLARATION;
  }

  void declareFirst(String format, Object... arguments) {
    leading.add(CodeBlock.of(format, arguments));
  }

  /** Notes that the last declaration has so many array elements or chained calls. */
  void weigh(int elements) {
    last().weight += elements;
  }

  /** Adds the method that an entry runs for the last declaration, by its constant. */
  void add(Entry entry, String number, MethodSpec method) {
    last().methods.add(method);
    last().entries.computeIfAbsent(entry, absent -> new LinkedHashMap<>()).put(number, method);
  }

  /** Adds a method that is called by name, and returns its class. */
  ClassName add(MethodSpec method) {
    open().methods.add(method);
    return engine.nestedClass(name(parts.size() - 1));
  }

  private Part last() {
    return parts.get(parts.size() - 1);
  }

  private Part open() {
    if (last().weight > HEAVIEST || last().methods.size() >= MOST_METHODS) {
      parts.add(new Part());
    }
    return last();
  }

  private String name(int number) {
    return names.free("Rules" + (number + 1));
  }

  /** The classes, in the order in which they must declare. */
  List<TypeSpec> classes() {
    List<TypeSpec> classes = new ArrayList<>();
    int atOnce = HEAVIEST / DECLARATION;
    if (leading.size() <= atOnce) {
      parts.get(0).declarations.addAll(0, leading);
    } else {
      for (int from = 0; from < leading.size(); from += atOnce) {
        Part part = new Part();
        part.declarations.addAll(leading.subList(from, Math.min(leading.size(), from + atOnce)));
        classes.add(build(names.free("Names" + (classes.size() + 1)), part));
      }
    }
    for (int number = 0; number < parts.size(); number++) {
      classes.add(build(name(number), parts.get(number)));
    }
    return classes;
  }

  private static TypeSpec build(String name, Part part) {
    MethodSpec.Builder declare =
        override("declare", Modifier.PROTECTED).addParameter(Runtimes.PROGRAM, "program");
    part.declarations.forEach(declaration -> declare.addCode("program.$L\n", declaration));
    ClassName handles = ClassName.get("java.lang.invoke", "MethodHandles");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Runtimes.PART)
            .addMethod(declare.build())
            .addMethod(
                override("lookup", Modifier.PROTECTED)
                    .returns(handles.nestedClass("Lookup"))
                    .addStatement("return $T.lookup()", handles)
                    .build());
    part.entries.forEach((entry, cases) -> type.addMethod(dispatch(entry, cases)));
    return type.addMethods(part.methods).build();
  }

  private static MethodSpec.Builder override(String name, Modifier access) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(access);
  }

  private static MethodSpec dispatch(Entry entry, Map<String, MethodSpec> cases) {
    MethodSpec sample = cases.values().iterator().next();
    String arguments =
        sample.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    boolean returns = !sample.returnType().equals(TypeName.VOID);
    MethodSpec.Builder method =
        override(entry.name().toLowerCase(Locale.ROOT), Modifier.PUBLIC)
            .returns(sample.returnType())
            .addParameter(int.class, entry.subject)
            .addParameters(sample.parameters())
            .addExceptions(sample.exceptions())
            .addCode("$Lswitch ($L) {\n$>", returns ? "return " : "", entry.subject);
    cases.forEach(
        (number, target) -> method.addStatement("case $L -> $N($L)", number, target, arguments));
    return method
        .addStatement("default -> throw lacks($L)", entry.subject)
        .addCode("$<}$L\n", returns ? ";" : "")
        .build();
  }
}
