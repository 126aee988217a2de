package dev.hornbeam.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The constants, layouts and templates by which an engine declares its program. */
final class DeclarationsTest {
  private static final List<String> NESTED =
      List.of(
          "Activities",
          "Constants",
          "Predicates",
          "Relations",
          "Relations_",
          "Indexes",
          "Variants",
          "Patterns",
          "Segments",
          "Clauses",
          "Kinds",
          "Properties",
          "Rules1",
          "ObjectAccess");

  /** Stored and on-demand rules over objects, so that the engine has every nested class. */
  private static final String EVERYTHING =
      """
      @Fact final class Box { final int size = 1; public int getSize() { return size; } }
      @Fact record Edge(int from, int to, String label) {}
      @Derived record Path(int from, int to) {}
      @Derived @OnDemand record Far(int from) {}
      @Rule("Edge(x, z, 'open')") @Rule("Path(x, y), Edge(y, z, _)") Path path(int x, int z);
      @Rule("Path(x, _), Box(size: x)") Far far(int x);
      """;

  private static final String STATE =
      """
      var engine = AllEngine.create();
      engine.insertAll(List.of(new All.Box(), new All.Edge(1, 2, "open")));
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"p", ""})
  void nestedClassesHideNoTypeOfTheUser(String packageName) throws Exception {
    Build build = new Build(folder);
    for (String name : NESTED) {
      build.add(packageName, "class " + name + " { static int one() { return 1; } }");
    }
    String sum = NESTED.stream().map(name -> name + ".one()").collect(joining(" + "));
    build.add(
        packageName,
        "@RuleSet interface All { %s @Query(\"Far(x), n = %s\") int ask(int x); }"
            .formatted(EVERYTHING, sum),
        Build.use(STATE + "return engine.ask(1);"));
    assertThat(build.javac().call(packageName.isEmpty() ? "Use" : "p.Use"))
        .isEqualTo(NESTED.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"int %s = 7;", "interface %s {}"})
  void inheritedMembersHideNoNestedClass(String member) throws Exception {
    String members = NESTED.stream().map(member::formatted).collect(joining(" "));
    Build build =
        new Build(folder)
            .add(
                "p",
                "interface Asks { " + members + " @Query(\"Far(x)\") boolean ask(int x); }",
                "@RuleSet interface All extends Asks { " + EVERYTHING + " }",
                Build.use(STATE + "return engine.ask(1);"));
    assertThat(build.javac().call("p.Use")).isEqualTo(true);
  }

  @Test
  void nestedClassesHideNoPackage() throws Exception {
    Build build =
        new Build(folder)
            .add("Relations", "public record Table(int x) {}")
            .add("Predicates", "public record Table(int x) {}")
            .add(
                "p",
                """
                @RuleSet interface Two {
                  @Fact record Pair(Relations.Table left, Predicates.Table right) {}
                  @Query("Pair(left, right), left.x == right.x") boolean same();
                }""",
                Build.use(
                    """
                    var engine = TwoEngine.create();
                    engine.insert(new Two.Pair(new Relations.Table(1), new Predicates.Table(1)));
                    return engine.same();
                    """));
    assertThat(build.javac().call("p.Use")).isEqualTo(true);
  }

  @Test
  void namesThatGiveOneConstantStayApartUnderBothCompilers() throws Exception {
    String ruleSet =
        """
        @RuleSet interface Alike {
          @Fact record BigSum(int x, int X, String $) {}
          @Derived record Big_Sum(int x) {}
          @Derived record BigSum_2(int x) {}
          @Derived record Big$Sum(int x) {}
          @Rule("BigSum(x, _, 'a b')") Big_Sum bigSum(int x);
          @Rule("BigSum(_, x, 'A-B')") BigSum_2 BIG_SUM(int x);
          @Rule("BigSum(x, _, '')") @Rule("BigSum(x, _, '値')") @Rule("BigSum(x, _, '1')") Big$Sum $(int x);
          @Query("Big_Sum(x)") Set<Integer> __();
          @Query("BigSum_2(x)") Set<Integer> µ();
          @Query("Big$Sum(x)") Set<Integer> _1();
        }""";
    String use =
        Build.use(
            """
            var engine = AlikeEngine.create();
            int n = 0;
            for (String text : List.of("a b", "A-B", "", "値", "1", "other")) {
              engine.insert(new Alike.BigSum(++n, -n, text));
            }
            return List.of(engine.__(), engine.µ(), engine._1());
            """);
    Build javac = new Build(folder).add("p", ruleSet, use).javac();
    Build ecj = new Build(folder).add("p", ruleSet, use).ecj();
    assertThat(ecj.generated()).isEqualTo(javac.generated());
    for (Build build : List.of(javac, ecj)) {
      assertThat(build.call("p.Use")).isEqualTo(List.of(Set.of(1), Set.of(-2), Set.of(3, 4, 5)));
    }
  }

  @Test
  void explanationsKeepTextThatLooksLikeAMarkAndTellNamesakesApart() throws Exception {
    Build build =
        new Build(folder)
            .add(
                "p",
                """
                @RuleSet interface Marks {
                  @Fact record A(int x) {}
                  @Fact record B(int x, String text) {}
                  @Derived record C(int x) {}
                  @Rule("A($x), !B($x, '${$x} $$ =}$'), n = sum(v) { B(v, _) }, m = sum(v) { A(v) }, n < m")
                  C c(int $x);
                }""",
                Build.use(
                    """
                    var engine = MarksEngine.create();
                    engine.insert(new Marks.A(4));
                    return engine.explain(new Marks.C(4)).premises().stream().map(step -> step.fact()).skip(1).toList();
                    """));
    assertThat((List<?>) build.javac().call("p.Use"))
        .containsExactly("!B(4, '${$x} $$ =}$')", "0 = sum(v) { B(v, _) }", "4 = sum(v) { A(v) }")
        .inOrder();
  }

  @Test
  void theWidestRecordIsLaidOut() throws Exception {
    Build build =
        new Build(folder)
            .add(
                "p",
                """
                @RuleSet interface Wide {
                  @Fact record Row(%s) {}
                  @Query("Row(c0: 0, c249: last)") int last();
                }"""
                    .formatted(columns(i -> "int c" + i)),
                Build.use(
                    """
                    var engine = WideEngine.create();
                    var row = new Wide.Row(%s);
                    engine.insert(row);
                    return List.of(engine.last(), engine.facts(Wide.Row.class).contains(row));
                    """
                        .formatted(columns(Integer::toString))));
    assertThat(build.javac().call("p.Use")).isEqualTo(List.of(249, true));
  }

  private static String columns(IntFunction<String> column) {
    return IntStream.range(0, 250).mapToObj(column).collect(joining(", "));
  }

  @Test
  void anEngineRunsWithoutTheClassesOfItsConstants() throws Exception {
    Build build =
        new Build(folder)
            .add(
                "p",
                "@RuleSet interface All { " + EVERYTHING + " }",
                Build.use(STATE + "return engine.explain(new All.Far(1)).premises().size();"))
            .javac();
    for (String name : NESTED) {
      if (!Set.of("Relations_", "Rules1", "ObjectAccess").contains(name)) {
        Files.delete(build.classes().resolve("p/AllEngine$" + name + ".class"));
      }
    }
    assertThat(build.call("p.Use")).isEqualTo(2);
  }
}
