package dev.hornbeam.benchmarks.measure;

import dev.hornbeam.benchmarks.peer.Run;
import dev.hornbeam.benchmarks.program.Solve;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.Engine;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts JVMs like the one that is running. */
final class Jvm {
  /** Soufflé gets two threads, so on a larger machine the JVM is shown two processors. */
  static final List<String> FLAGS =
      Runtime.getRuntime().availableProcessors() > 2
          ? List.of("-XX:ActiveProcessorCount=2")
          : List.of();

  private final String classPath;
  private final List<String> flags;

  private Jvm(String classPath, List<String> flags) {
    this.classPath = classPath;
    this.flags = flags;
  }

  /** A JVM with what an application would have on its class path: its classes and the runtime. */
  static Jvm plain() {
    return new Jvm(
        Stream.of(Solve.class, Engine.class, RuleSet.class)
            .map(Jvm::location)
            .collect(Collectors.joining(File.pathSeparator)),
        FLAGS);
  }

  /** A JVM that also has the peers and the processor. */
  static Jvm full() {
    return new Jvm(System.getProperty("java.class.path"), FLAGS);
  }

  Jvm withHeap(String size) {
    return new Jvm(classPath, Stream.concat(flags.stream(), Stream.of("-Xmx" + size)).toList());
  }

  /** A JVM whose heap has its full size from the start, as that of a warm one has. */
  Jvm withWarmHeap(String size) {
    return new Jvm(
        classPath,
        Stream.concat(
                flags.stream(), Stream.of("-Xms" + size, "-Xmx" + size, "-XX:+AlwaysPreTouch"))
            .toList());
  }

  Run run(Class<?> main, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath, main.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return Run.of(command, "");
  }

  static Run median(List<Run> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Run::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  private static String location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }
}
