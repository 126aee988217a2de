package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.plan.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A generated method under construction, with what it fetches once before its loops. */
final class Method {
  final Numbering numbering;
  final CodeBlock.Builder code = CodeBlock.builder();

  /** The name of its {@code Reader} parameter. */
  final String reader;

  /** Whether it makes symbols. */
  boolean interns;

  /** In a trace, the last step of each written premise, by origin. */
  final Map<Integer, Step> lastSteps = new HashMap<>();

  /** In a trace, what the runtime calls the variables. */
  @Nullable Templates templates;

  private final MethodSpec.Builder spec;
  private final CodeBlock.Builder preamble = CodeBlock.builder();

  private final Map<String, String> hoisted = new HashMap<>();

  /** The names that hold throughout the method, and those that some block has used. */
  private final Set<String> global = new HashSet<>();

  private final Set<String> used = new HashSet<>();

  Method(
      Numbering numbering, String name, ClassName readerType, String reader, Object... comments) {
    this.numbering = numbering;
    this.spec =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC).addException(Exception.class);
    this.reader = parameter(readerType, reader);
    for (Object comment : comments) {
      if (!comment.toString().isEmpty()) {
        preamble.add("// $L\n", Java.comment(comment));
      }
    }
  }

  String parameter(TypeName type, String hint) {
    String name = name(hint, used);
    global.add(name);
    spec.addParameter(type, name);
    return name;
  }

  /** A name that hides nothing and is not among some others. */
  String name(String hint, Set<String> taken) {
    String stem = Java.identifier(hint);
    String name = stem;
    for (int number = 2;
        taken.contains(name)
            || global.contains(name)
            || numbering.reserved.contains(name)
            || !SourceVersion.isName(name)
            || name.equals("yield");
        number++) {
      name = stem + number;
    }
    used.add(name);
    return name;
  }

  /** A local that is set once, at the top. */
  String hoist(TypeName type, String hint, String format, Object... arguments) {
    String key = format + Arrays.toString(arguments);
    String name = hoisted.get(key);
    if (name == null) {
      name = name(hint, used);
      global.add(name);
      hoisted.put(key, name);
      preamble.addStatement("$T $L = $L", type, name, CodeBlock.of(format, arguments));
    }
    return name;
  }

  MethodSpec build(TypeName returns) {
    return spec.returns(returns).addCode(preamble.build()).addCode(code.build()).build();
  }
}
