package dev.hornbeam.conformance.comparisons;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import dev.hornbeam.conformance.comparisons.Player.Row;
import dev.hornbeam.conformance.comparisons.Spelling.Twin;
import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.harness.Compilation;
import dev.hornbeam.runtime.RuleException;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each spelling of a comparison gives what trying every pair of rows gives, and costs far less. By
 * default a quarter of the spellings run, in two forms each. {@code -Dhornbeam.forms=N} runs all in
 * so many, and {@code -Dhornbeam.seed} chooses others.
 */
class SpellingsTest {
  private static final Integer FORMS = Integer.getInteger("hornbeam.forms");
  private static final long SEED = Long.getLong("hornbeam.seed", 0);
  private static final int STEPS = 30;
  private static final List<Spelling> SPELLINGS = new ArrayList<>();
  private static Compilation classes;

  @BeforeAll
  static void compile() {
    Map<String, String> sources = new LinkedHashMap<>();
    int number = 0;
    for (Scale scale : Scale.ALL) {
      for (String tests :
          Stream.concat(scale.orderings().stream(), scale.keys().stream()).toList()) {
        if (Math.floorMod(SEED + ++number, 4) != 0 && FORMS == null) {
          continue;
        }
        Spelling spelling = new Spelling(number, scale, tests, forms(SPELLINGS.size()));
        SPELLINGS.add(spelling);
        for (Twin twin : Twin.values()) {
          sources.put(spelling.name(twin), spelling.source(twin));
        }
      }
    }
    classes = Compilation.of(sources);
    assertThat(classes.errors()).isEmpty();
  }

  private static List<Form> forms(int number) {
    Form[] all = Form.values();
    int count = FORMS == null ? 2 : FORMS;
    return Stream.concat(
            Stream.of(Form.NONE),
            IntStream.range(0, count)
                .mapToObj(i -> all[Math.floorMod((SEED + number) * count + i, all.length)]))
        .distinct()
        .toList();
  }

  static List<Spelling> spellings() {
    return SPELLINGS;
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void givesWhatTryingEveryPairGives(Spelling spelling) throws ReflectiveOperationException {
    int commits = 0;
    for (int awkwardness : new int[] {0, 8, 30}) {
      commits += new Game(spelling, awkwardness).play();
    }
    assertThat(commits).isAtLeast(STEPS);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsFewRowsForEachRow(Spelling spelling) throws ReflectiveOperationException {
    int size = 3000;
    Player player = Player.of(classes, spelling.name(Twin.STORED), Tuning.STANDARD);
    IntFunction<Object> nth = spelling.scale().nth();
    player.change(
        List.of(),
        IntStream.range(0, size)
            .mapToObj(n -> new Row("A", (long) n, 0L, nth.apply(n), nth.apply(n + 2), 1L))
            .toList());

    assertThat(player.rowsVisited(Form.NONE)).isIn(Range.closed((long) size, 120L * size));
  }

  /**
   * Random changes to the twins of one spelling, with forks and refused transactions among them.
   */
  private static final class Game {
    private final Spelling spelling;
    private final int awkwardness;
    private final Dice dice;
    private final List<Row> held = new ArrayList<>();
    private final List<Player> players = new ArrayList<>();
    private long ids;

    /**
     * Whether a change is so large that an awkward value in it would nearly always have it refused.
     */
    private boolean isBulk;

    Game(Spelling spelling, int awkwardness) throws ReflectiveOperationException {
      this.spelling = spelling;
      this.awkwardness = awkwardness;
      this.dice = Dice.of(1000 * SEED + 100L * awkwardness + spelling.number());
      players.add(Player.of(classes, spelling.name(Twin.OPAQUE), Tuning.STANDARD));
      players.add(Player.of(classes, spelling.name(Twin.STORED), Tuning.EAGER));
      players.add(Player.of(classes, spelling.name(Twin.STORED), Tuning.STANDARD));
      players.add(Player.of(classes, spelling.name(Twin.ON_DEMAND), Tuning.EAGER));
    }

    /** Returns how many changes went through. */
    int play() {
      int commits = 0;
      for (int step = 0; step < STEPS; step++) {
        List<Row> gone =
            dice.shuffled(held).stream()
                .limit(dice.oneOf(0, 0, 1, 1, 3))
                .collect(Collectors.toList());
        isBulk = step == 2;
        List<Row> added =
            new ArrayList<>(
                step == 2 || step == 5
                    ? dice.several(40, 60, this::row)
                    : dice.several(0, 2, this::row));
        held.stream()
            .filter(
                row ->
                    !gone.contains(row)
                        && dice.percent(
                            row.values().size() < 5 && !row.predicate().equals("Tag") ? 30 : 1))
            .toList()
            .forEach(
                row -> {
                  gone.add(row);
                  added.add(moved(row));
                });
        added.removeIf(
            row ->
                row.predicate().equals("Limit")
                    && Stream.concat(
                            held.stream().filter(other -> !gone.contains(other)),
                            added.stream().takeWhile(other -> !other.equals(row)))
                        .anyMatch(
                            other ->
                                other.predicate().equals("Limit")
                                    && other.values().get(0).equals(row.values().get(0))));
        if (commit(gone, added)) {
          held.removeAll(gone);
          added.stream().filter(row -> !held.contains(row)).forEach(held::add);
          commits++;
        }
      }
      return commits;
    }

    /**
     * Makes a change unless a rule throws on it. A negation may stop at a match before it meets the
     * row that throws, so engines need not agree on that.
     */
    private boolean commit(List<Row> gone, List<Row> added) {
      List<Player> before =
          dice.percent(20) || awkwardness > 0
              ? players.stream().map(Player::fork).toList()
              : List.of();
      try {
        players.forEach(player -> player.change(gone, added));
        compare();
        return true;
      } catch (RuleException thrown) {
        assertWithMessage("awkward values in %s", thrown).that(awkwardness).isGreaterThan(0);
        players.clear();
        players.addAll(before);
        return false;
      }
    }

    private void compare() {
      for (Form form : spelling.forms()) {
        Set<String> expected = players.get(0).facts(form);
        for (int i = 1; i < players.size(); i++) {
          Set<String> actual = players.get(i).facts(form);
          if (!actual.equals(expected)) {
            assertWithMessage("%s in engine %s over %s", form, i, held)
                .that(actual)
                .containsExactlyElementsIn(expected);
          }
        }
      }
    }

    private Row row() {
      int choice = dice.between(0, 99);
      long group = dice.oneOf(0L, 0L, 0L, 1L);
      return choice < 45
          ? new Row("A", ids++, group, value(), value(), weight())
          : choice < 80
              ? new Row("B", (long) dice.between(0, 12), group, value(), value(), weight())
              : choice < 94
                  ? new Row("Tag", (long) dice.between(0, 9), (long) dice.between(0, 5))
                  : choice < 97
                      ? new Row("Now", value(), value(), weight())
                      : new Row("Limit", group, value(), value(), weight());
    }

    /** A row that differs in one of its last three columns. */
    private Row moved(Row row) {
      List<Object> values = new ArrayList<>(row.values());
      int column = row.predicate().equals("Tag") ? 1 : dice.oneOf(1, 2, 3, 3, 3);
      values.set(values.size() - column, column == 1 ? weight() : value());
      return new Row(row.predicate(), values);
    }

    private Object value() {
      return !isBulk && dice.percent(awkwardness)
          ? dice.pick(spelling.scale().awkward())
          : spelling.scale().nth().apply(dice.between(0, 24));
    }

    private Object weight() {
      return (long) dice.between(-1, 3);
    }
  }
}
