package dev.hornbeam.conformance.comparisons;

import dev.hornbeam.conformance.harness.Compilation;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One twin's engine, to which facts are given by the name of their record. */
final class Player {
  final Engine engine;
  private final Class<?> ruleSet;

  /** A fact that any twin can make its own. */
  record Row(String predicate, List<Object> values) {
    Row(String predicate, Object... values) {
      this(predicate, Arrays.asList(values));
    }
  }

  private Player(Class<?> ruleSet, Engine engine) {
    this.ruleSet = ruleSet;
    this.engine = engine;
  }

  static Player of(Compilation classes, String name, Tuning tuning)
      throws ReflectiveOperationException {
    Engine engine =
        (Engine)
            classes
                .loadClass(name + "Engine")
                .getMethod("create", EngineOptions.class)
                .invoke(null, EngineOptions.defaults().withProfiling(true));
    CoreRequest.of(engine).tune(tuning);
    return new Player(classes.loadClass(name), engine);
  }

  Player fork() {
    try {
      return new Player(ruleSet, (Engine) engine.getClass().getMethod("fork").invoke(engine));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("fork", e);
    }
  }

  void change(Collection<Row> gone, Collection<Row> added) {
    engine.transaction(
        () -> {
          engine.retractAll(gone.stream().map(this::fact).toList());
          engine.insertAll(added.stream().map(this::fact).toList());
        });
  }

  /** A form's conclusions, as text. */
  Set<String> facts(Form form) {
    return engine.facts(type(form.name())).stream()
        .map(Object::toString)
        .collect(Collectors.toSet());
  }

  long rowsVisited(Form form) {
    return engine.profile().rules().get("of" + form).rowsVisited();
  }

  private Object fact(Row row) {
    try {
      return type(row.predicate).getConstructors()[0].newInstance(row.values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(row.toString(), e);
    }
  }

  private Class<?> type(String name) {
    try {
      return ruleSet.getClassLoader().loadClass(ruleSet.getName() + "$" + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }
}
