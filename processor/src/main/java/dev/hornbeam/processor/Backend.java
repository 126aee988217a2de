package dev.hornbeam.processor;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.hornbeam.processor.emit.EngineClass;
import dev.hornbeam.processor.emit.InputsMethod;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Planner;
import dev.hornbeam.processor.report.Page;
import dev.hornbeam.processor.rewrite.Rewriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/**
 * The second half of the pipeline, from checked rules to files. It finds no fault with a program.
 */
final class Backend {
  /** The option that asks for a page beside each generated engine. */
  static final String REPORT = "hornbeam.report";

  private Backend() {}

  static void generate(
      Program program, Element ruleSet, List<Declared> inputs, ProcessingEnvironment environment)
      throws IOException {
    Plan plan = Planner.plan(Rewriter.rewrite(program));
    String packageName = program.ruleSet().packageName();
    TypeSpec.Builder engine = EngineClass.of(plan, inputs);
    InputsMethod.add(engine, inputs);
    // JavaPoet writes a word at a time, which is slow through the filer's encoder.
    String code = JavaFile.builder(packageName, engine.build()).build().toString();
    String name = (packageName.isEmpty() ? "" : packageName + ".") + program.engineName();
    try (Writer file = environment.getFiler().createSourceFile(name, ruleSet).openWriter()) {
      file.write(code);
    }
    Map<String, String> options = environment.getOptions();
    if (options.containsKey(REPORT) && !"false".equals(options.get(REPORT))) {
      try (OutputStream page =
          environment
              .getFiler()
              .createResource(
                  StandardLocation.SOURCE_OUTPUT,
                  packageName,
                  program.engineName() + ".html",
                  ruleSet)
              .openOutputStream()) {
        page.write(Page.of(plan).getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
