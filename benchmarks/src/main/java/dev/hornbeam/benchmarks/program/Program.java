package dev.hornbeam.benchmarks.program;

import dev.hornbeam.benchmarks.rules.Access;
import dev.hornbeam.benchmarks.rules.AccessEngine;
import dev.hornbeam.benchmarks.rules.Andersen;
import dev.hornbeam.benchmarks.rules.AndersenEngine;
import dev.hornbeam.benchmarks.rules.Closure;
import dev.hornbeam.benchmarks.rules.ClosureEngine;
import dev.hornbeam.benchmarks.rules.Galen;
import dev.hornbeam.benchmarks.rules.GalenEngine;
import dev.hornbeam.benchmarks.rules.Generation;
import dev.hornbeam.benchmarks.rules.GenerationEngine;
import dev.hornbeam.benchmarks.rules.Triangles;
import dev.hornbeam.benchmarks.rules.TrianglesEngine;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A rule set with the files that it reads and the predicates that are its result. */
public enum Program {
  CLOSURE,
  GENERATION,
  POINTSTO,
  ACCESS,
  TRIANGLES,
  GALEN;

  /** {@return an empty engine} */
  public Engine create(EngineOptions options) {
    return switch (this) {
      case CLOSURE -> ClosureEngine.create(options);
      case GENERATION -> GenerationEngine.create(options);
      case POINTSTO -> AndersenEngine.create(options);
      case ACCESS -> AccessEngine.create(options);
      case TRIANGLES -> TrianglesEngine.create(options);
      case GALEN -> GalenEngine.create(options);
    };
  }

  /** {@return the relations that have a fact file} */
  public List<String> inputs() {
    return switch (this) {
      case CLOSURE, TRIANGLES -> List.of("Edge");
      case GENERATION -> List.of("Parent");
      case POINTSTO -> List.of("AddressOf", "Assign", "Load", "Store");
      case ACCESS -> List.of("Member", "Subgroup", "Subfolder", "Grant", "Suspended");
      case GALEN -> List.of("P", "Q", "R", "C", "U", "S");
    };
  }

  /** {@return the predicates that are compared with a peer's} */
  public List<Class<?>> results() {
    return switch (this) {
      case CLOSURE -> List.of(Closure.Path.class);
      case GENERATION -> List.of(Generation.Same.class);
      case POINTSTO -> List.of(Andersen.PointsTo.class);
      case ACCESS -> List.of(Access.CanRead.class);
      case TRIANGLES -> List.of(Triangles.Triangle.class);
      case GALEN -> List.of(Galen.P.class, Galen.Q.class);
    };
  }

  /** {@return the digest of an engine's result} */
  public Digest digest(Engine engine) {
    return results().stream()
        .map(result -> Digest.ofFacts(engine.facts(result)))
        .reduce(Digest.EMPTY, Digest::plus);
  }

  /** {@return the facts in a folder, read as they are iterated} */
  public Iterable<Object> stream(Path folder) {
    return new FactFiles(this, folder);
  }

  /** {@return the facts in a folder} */
  public List<Object> read(Path folder) {
    List<Object> facts = new ArrayList<>();
    stream(folder).forEach(facts::add);
    return facts;
  }

  /** Whether the fields of the files are text, and not numbers. */
  boolean readsText() {
    return this == ACCESS;
  }

  /** The fact on the current line of the file of {@code inputs().get(input)}. */
  Object fact(int input, Fields in) {
    return switch (this) {
      case CLOSURE -> new Closure.Edge(in.number(0), in.number(1));
      case GENERATION -> new Generation.Parent(in.number(0), in.number(1));
      case TRIANGLES -> new Triangles.Edge(in.number(0), in.number(1));
      case POINTSTO ->
          switch (input) {
            case 0 -> new Andersen.AddressOf(in.number(0), in.number(1));
            case 1 -> new Andersen.Assign(in.number(0), in.number(1));
            case 2 -> new Andersen.Load(in.number(0), in.number(1));
            default -> new Andersen.Store(in.number(0), in.number(1));
          };
      case ACCESS ->
          switch (input) {
            case 0 -> new Access.Member(in.text(0), in.text(1));
            case 1 -> new Access.Subgroup(in.text(0), in.text(1));
            case 2 -> new Access.Subfolder(in.text(0), in.text(1));
            case 3 -> new Access.Grant(in.text(0), in.text(1));
            default -> new Access.Suspended(in.text(0));
          };
      case GALEN ->
          switch (input) {
            case 0 -> new Galen.P(in.number(0), in.number(1));
            case 1 -> new Galen.Q(in.number(0), in.number(1), in.number(2));
            case 2 -> new Galen.R(in.number(0), in.number(1), in.number(2));
            case 3 -> new Galen.C(in.number(0), in.number(1), in.number(2));
            case 4 -> new Galen.U(in.number(0), in.number(1), in.number(2));
            default -> new Galen.S(in.number(0), in.number(1));
          };
    };
  }
}
