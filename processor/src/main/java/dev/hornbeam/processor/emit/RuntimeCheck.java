package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/**
 * Writes the code by which an engine refuses any runtime but the one that it was generated for.
 *
 * <p>It works only if the JVM can load and verify the engine's own class on that other runtime. So
 * the superclass keeps its name, and the engine's methods neither catch an internal type, nor pass
 * one as a supertype, nor have one in their signature. The nested classes are free to.
 */
final class RuntimeCheck {
  private RuntimeCheck() {}

  /** Adds the field {@code PROGRAM}, which has this value, or null on another runtime. */
  static void addProgram(TypeSpec.Builder engine, CodeBlock value) {
    engine
        .addField(Runtimes.PROGRAM, "PROGRAM", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addStaticBlock(
            CodeBlock.builder()
                .addStatement("boolean runtimeMatches")
                .beginControlFlow("try")
                .addStatement(
                    "runtimeMatches = $T.matches($S)",
                    Runtimes.FINGERPRINT,
                    TargetRuntime.FINGERPRINT)
                .nextControlFlow("catch ($T otherRuntime)", LinkageError.class)
                .addStatement("runtimeMatches = false")
                .endControlFlow()
                .addStatement("PROGRAM = runtimeMatches ? $L : null", value)
                .build());
  }

  /** What a factory must run before it calls the constructor. */
  static CodeBlock refusal(ClassName engine) {
    return CodeBlock.builder()
        .beginControlFlow("if (PROGRAM == null)")
        .addStatement(
            "throw new $T($L)",
            Runtimes.EXCEPTION,
            Java.string(
                engine.reflectionName()
                    + " was generated for another version of hornbeam-runtime;"
                    + " recompile with the matching processor"))
        .endControlFlow()
        .build();
  }
}
