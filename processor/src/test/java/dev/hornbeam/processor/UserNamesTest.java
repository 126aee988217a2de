package dev.hornbeam.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name or text of the user's breaks generated code. */
final class UserNamesTest {
  /** The engine inherits these types, so their simple names hide those of the JDK inside it. */
  private static final String HIDING =
      """
      interface Hiding {
        @Fact record Object(int java, int dev) {}
        @Fact record String(int p, java.lang.String engine) {}
        @Derived record Set(int java, java.lang.String hashCode_) {}
        @Derived record Engine(int this_, long $) {}
        record List(int x) {}
        record Math(int x) {}
        record Override(int x) {}
        record Integer(int x) {}
        @Query("Set(java, p)") java.util.Set<java.lang.String> query(int java);
        @Query("Engine(dev, lang)") long result(int dev);
      }
      """;

  private static final String NAMES =
      """
      @RuleSet %s interface Names extends Hiding {
        @Fact record Größe(int 値, java.lang.String naïve) {}
        @Derived record 結果(int 値, java.lang.String $L) {}
        @Derived record ENGINE(int x) {}
        @Rule("Object(java, dev), String(dev, p), java.lang.Math.abs(java + dev) > 0") Set set(int java, java.lang.String p);
        @Rule("Object(row, class), $ = count { String(class, int), int != '' }, this = class, this > 0") Engine engine(int row, long $);
        @Rule("Größe(値, é), $L = é + '$L $1T \\" \\\\' */ /* \\\\\\\\u000a \\\\n' // */ \\\\u") 結果 règle(int 値, java.lang.String $L);
        @Rule("Object(p, _)") static ENGINE java(int p) { return new ENGINE(p); }
        @Query("結果(値, text), ENGINE(値)") java.lang.String 問(int 値);
        @Forbid("Größe(_, '*/')") void class_();
      }
      """;

  private static final String USE =
      Build.use(
          """
          NamesEngine engine = NamesEngine.create();
          engine.insertAll(List.of(new Hiding.Object(1, 2), new Hiding.String(2, "two"), new Names.Größe(1, "ü")));
          return List.of(engine.query(1), engine.result(1), engine.問(1));
          """);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "@OnDemand @SuppressWarnings(\"GoalDirection\")"})
  void runsWhateverTheUserCallsThings(String evaluation) throws Exception {
    // Class files are named after types, which not every file system can spell outside ASCII.
    boolean canSpell = System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8");
    UnaryOperator<String> spelt =
        text -> canSpell ? text : text.replace("Größe", "Size").replace("結果", "Result");
    Build build =
        new Build(folder)
            .add("p", HIDING, spelt.apply(NAMES.formatted(evaluation)), spelt.apply(USE))
            .javac();
    assertThat((List<?>) build.call("p.Use"))
        .containsExactly(Set.of("two"), 1L, "ü$L $1T \" ' */ /* \\u000a \n")
        .inOrder();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev", "Rules", "Level", "q"})
  void refusesAnInheritedConstantThatHidesANameInUse(String name) throws Exception {
    String output =
        new Build(folder)
            .add("q", "public enum Far { AWAY }")
            .add(
                "p",
                "enum Level { HIGH }",
                "interface Asks { int %s = 1, Far = 2; @Query(\"1 > 0\") boolean ask(); }"
                    .formatted(name),
                """
                @RuleSet interface Rules extends Asks {
                  @Fact record A(Level level, q.Far far) {}
                  @Derived record B(int x) {}
                  @Rule("A(HIGH, AWAY)") static B b() { return new B(1); }
                }
                """)
            .javacOutput();
    assertThat(output).contains("[NameClash] the constant " + name + " would hide");
    assertThat(output).endsWith("1 error" + System.lineSeparator());
  }

  @ParameterizedTest
  @ValueSource(strings = {"p", ""})
  void runsBesideTypesNamedLikeTheJdksAndItsOwn(String packageName) throws Exception {
    List<String> names =
        List.of(
            "Object",
            "String",
            "Math",
            "Exception",
            "Throwable",
            "RuntimeException",
            "Override",
            "Objects",
            "Program",
            "Core",
            "Values",
            "Table",
            "EngineOptions");
    Build build = new Build(folder);
    for (String name : names) {
      build.add(packageName, "@Fact record " + name + "(int core) {}");
    }
    String atoms = names.stream().map(name -> name + "(core)").collect(Collectors.joining(", "));
    String facts =
        names.stream().map(name -> "new " + name + "(1)").collect(Collectors.joining(", "));
    build.add(
        packageName,
        """
        @RuleSet interface Near {
          @Derived record Sum(int core, java.lang.Integer next) {}
          @Rule("%s, next = core + 1") Sum sum(int core, java.lang.Integer next);
          @Query("Sum(core, next), options = java, java == dev") List<java.lang.Integer> core(int core, int options, int java, int dev);
        }
        """
            .formatted(atoms),
        Build.use(
            "var engine = NearEngine.create(); engine.insertAll(List.of("
                + facts
                + ")); return engine.core(1, 0, 0, 0);"));
    assertThat(build.javac().call(packageName.isEmpty() ? "Use" : packageName + ".Use"))
        .isEqualTo(List.of(2));
  }
}
