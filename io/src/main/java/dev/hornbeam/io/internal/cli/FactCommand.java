package dev.hornbeam.io.internal.cli;

import dev.hornbeam.io.internal.value.Arguments;
import dev.hornbeam.io.internal.value.BadValue;
import dev.hornbeam.io.internal.value.Binder;
import dev.hornbeam.io.internal.value.ClassTable;
import dev.hornbeam.io.internal.value.Datum;
import dev.hornbeam.io.internal.value.Facts;
import dev.hornbeam.io.internal.value.Habits;
import dev.hornbeam.io.internal.value.TermSyntax;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.engine.SavedObjects;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that asks about one fact. */
abstract class FactCommand extends EngineCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FACT",
      description =
          "The fact, as in 'CanRead(\"ann\", \"roadmap\")' or as separate words: CanRead ann roadmap.")
  List<String> words = new ArrayList<>();

  /** What to print, and whether it answers the question that was asked. */
  record Answer(String text, boolean isAsAsked) {}

  abstract Answer ask(Engine engine, Object fact);

  @Override
  final int run(Engine engine) {
    Object fact;
    try {
      fact = fact(engine);
    } catch (BadValue bad) {
      throw misuse(bad.getMessage());
    }
    load(engine);
    Answer answer;
    try (Progress progress = progress()) {
      progress.status("looking for a proof");
      answer = ask(engine, fact);
    }
    out().println(answer.text().stripTrailing());
    return answer.isAsAsked() ? Hornbeam.SUCCESS : Hornbeam.OTHER_ANSWER;
  }

  private Object fact(Engine engine) {
    Datum term =
        words.get(0).contains("(")
            ? TermSyntax.parse(String.join(" ", words))
            : new Datum.Term(
                words.get(0), words.stream().skip(1).<Datum>map(Datum.Cell::new).toList());
    String name =
        Arguments.nameOf(term).orElseThrow(() -> misuse("write the fact as Name(values)"));
    Schema.Predicate predicate = ClassTable.of(predicate(engine, name));
    List<String> components = Facts.componentNames(predicate);
    // A value that is left out is not "any value", so every component must be given.
    List<Datum> arguments = Arguments.of(name, components, term, true);
    @Nullable Object[] values = new Object[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      if (arguments.get(i).equals(new Datum.Word("_"))) {
        throw misuse("give a value for " + components.get(i) + "; a fact has no wildcards");
      }
      Binder binder =
          Binder.lenient(predicate.components().get(i), reading.options(), Habits.NONE, this::warn);
      try {
        values[i] = binder.bind(arguments.get(i));
      } catch (BadValue bad) {
        throw isObject(engine, predicate.components().get(i))
            ? new BadValue(
                    "an object cannot be written here; ask about a predicate that has its key")
                .in(components.get(i))
            : bad;
      }
    }
    return Facts.create(predicate, values);
  }

  private static boolean isObject(Engine engine, Schema.Component component) {
    return SavedObjects.kinds(engine).stream()
        .anyMatch(kind -> !kind.isRecord() && kind.type().equals(component.type()));
  }
}
