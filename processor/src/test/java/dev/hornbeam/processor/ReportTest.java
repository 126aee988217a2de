package dev.hornbeam.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compiler;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String RULES =
      """
      @RuleSet interface Roads {
        @Fact record Road(String from, String to) {}
        @Fact record Closed(String town) {}
        @Derived record Route(String from, String to) {}
        @Derived @OnDemand record Loop(String town) {}
        @Rule("Road(x, z), z != '</code><script>'")
        @Rule("Route(x, y), Road(y, z), !Closed(z)") Route route(String x, String z);
        @Rule("Route(x, x)") Loop loop(String x);
      }""";

  @Test
  void isWrittenOnlyWhenAskedFor() {
    assertThat(report()).isEmpty();
    assertThat(report("-Ahornbeam.report=false")).isEmpty();
    assertThat(report("-Ahornbeam.report")).isPresent();
  }

  @Test
  void showsStrataJoinOrdersAndIndexes() throws IOException {
    String page = page();

    assertThat(page).contains("<rect class='recursive'");
    assertThat(page).contains("<path class='block'");
    assertThat(page)
        .contains(
            "<code>Route(from, to)</code><td>1, recursive<td><code>from</code><td><code>Route by to</code>");
    assertThat(page).contains("<li><code>find Route(x, y)</code> <small>in Route by to</small>");
    assertThat(page).contains("<li><code>probe Route(x, x)</code>");
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    assertThat(page()).doesNotContain("<script");
    assertThat(page()).contains("&#60;/code&#62;&#60;script&#62;");
  }

  @Test
  void saysWhereAPlanScansAndHowToAvoidIt() throws IOException {
    assertThat(notesOn("Town(x), Town(z), z.contains(x)"))
        .containsMatch("Reads every Town to test z.contains.x.*in the place of a method");
    assertThat(notesOn("Town(x), Town(z)")).contains("Reads every Town, since nothing links it");
    assertThat(notesOn("Town(x), z = '' + countDistinct(y) { Town(y), y < x }"))
        .contains("Visits each pair of rows");
    assertThat(notesOn("Town(x), z = x, !(Town(y), y >= x, y != x)"))
        .contains("a test that orders nothing");
  }

  @Test
  void saysNothingOfAPlanThatSearches() throws IOException {
    assertThat(notesOn("Town(x), Town(z), z.startsWith(x)")).isEmpty();
    assertThat(notesOn("Town(x), z = max(y) { Town(y), y < x }")).isEmpty();
  }

  private static String notesOn(String premises) throws IOException {
    String rules =
        """
        @RuleSet interface Roads {
          @Fact record Town(String name) {}
          @Derived record Pair(String first, String second) {}
          @Rule("%s") Pair pair(String x, String z);
        }"""
            .formatted(premises);
    String page = compile(rules, "-Ahornbeam.report").orElseThrow().getCharContent(true).toString();
    return Pattern.compile("<span class='scan'>(.*?)</span>")
        .matcher(page)
        .results()
        .map(note -> note.group(1))
        .collect(Collectors.joining("\n"));
  }

  private static String page() throws IOException {
    return report("-Ahornbeam.report=true").orElseThrow().getCharContent(true).toString();
  }

  private static Optional<JavaFileObject> report(String... options) {
    return compile(RULES, options);
  }

  private static Optional<JavaFileObject> compile(String rules, String... options) {
    return Compiler.javac()
        .withProcessors(new HornbeamProcessor())
        .withOptions(List.of(options))
        .compile(Sources.of("maps", rules))
        .generatedFile(StandardLocation.SOURCE_OUTPUT, "maps/RoadsEngine.html");
  }
}
