package dev.hornbeam.conformance.random;

import static java.util.stream.Collectors.joining;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.generator.History;
import dev.hornbeam.conformance.generator.Listing;
import dev.hornbeam.conformance.generator.Palette;
import dev.hornbeam.conformance.generator.Placement;
import dev.hornbeam.conformance.generator.ProgramGenerator;
import dev.hornbeam.conformance.generator.Specimen;
import dev.hornbeam.conformance.generator.Step;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Sort;
import dev.hornbeam.runtime.internal.memory.Mechanism;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One seed's program, written stored and on demand, and a history for each tuning. */
final class Trial {
  private static final List<Tuning> TUNINGS =
      List.of(Tuning.STANDARD, Tuning.EAGER, Tuning.EAGER.without(Mechanism.REBUILDING));

  /**
   * Seeds take turns: a recursion over a dense graph, which few others come to, two programs of any
   * form, and one with laws.
   */
  private static final int TURNS = 4;

  private final long seed;
  private final Dice dice;
  private final Ledger ledger;
  private final List<Listing> listings = new ArrayList<>();
  private final List<List<Step>> histories;

  /** Writes the program of a seed's turn. */
  interface Author {
    Specimen write(Dice dice, Palette palette, int turn);
  }

  static Specimen inTurn(Dice dice, Palette palette, int turn) {
    return switch (turn) {
      case 0 -> ProgramGenerator.overGraph(dice, palette);
      case 1, 2 -> ProgramGenerator.generate(dice, palette);
      default -> ProgramGenerator.withLaws(dice, palette);
    };
  }

  Trial(long seed, Function<Dice, Palette> palettes, Author author) {
    this.seed = seed;
    this.dice = Dice.of(seed);
    int turn = Math.floorMod(seed, TURNS);
    Palette palette = palettes.apply(dice);
    Specimen specimen = author.write(dice, palette, turn);
    Program program = specimen.program();
    this.ledger = new Ledger(program);
    listings.add(
        new Listing("Stored" + seed, specimen, Placement.mostlyStored(program, dice), dice));
    Set<Predicate> onDemand = Placement.mostlyOnDemand(program);
    if (!onDemand.isEmpty()) {
      listings.add(new Listing("OnDemand" + seed, specimen, onDemand, dice));
    }
    // A stale minimum shows only when the value chosen goes and the one that ties with it stays.
    boolean churn = turn == 0 || palette.others().contains(Sort.TIED_VERSION);
    this.histories =
        TUNINGS.stream()
            .map(
                tuning ->
                    churn ? History.withChurn(program, dice) : History.generate(program, dice))
            .toList();
  }

  List<Listing> listings() {
    return listings;
  }

  /** Reports the first failure, if there is one. */
  Optional<String> run(Map<String, List<String>> errors, ClassLoader classes, Tally tally) {
    for (Listing listing : listings) {
      if (errors.containsKey(listing.name())) {
        return Optional.of(
            report(listing, "does not compile", String.join("\n", errors.get(listing.name()))));
      }
      Subject subject = new Subject(listing, classes);
      for (int i = 0; i < TUNINGS.size(); i++) {
        int tuning = i;
        Optional<Throwable> failure = failure(subject, tuning, histories.get(i), tally);
        if (failure.isPresent()) {
          List<Step> shrunk =
              Shrinker.shrink(
                  histories.get(i),
                  steps -> failure(subject, tuning, steps, new Tally()).isPresent());
          Throwable thrown = failure(subject, tuning, shrunk, new Tally()).orElseGet(failure::get);
          String steps = shrunk.stream().map(step -> "  " + step + "\n").collect(joining());
          return Optional.of(
              report(listing, "under " + tuning(i), "after\n" + steps + describe(thrown)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Throwable> failure(
      Subject subject, int tuning, List<Step> history, Tally tally) {

    try {
      new Run(subject, tuning(tuning), ledger, dice.reseeded(seed * TUNINGS.size() + tuning), tally)
          .perform(history);
      return Optional.empty();
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      return Optional.of(e);
    }
  }

  /** The last tuning also goes without one more mechanism, which changes from seed to seed. */
  private Tuning tuning(int number) {
    Mechanism[] all = Mechanism.values();
    return number < TUNINGS.size() - 1
        ? TUNINGS.get(number)
        : TUNINGS.get(number).without(all[Math.floorMod(seed, all.length)]);
  }

  private static String describe(Throwable thrown) {
    return thrown
        + Arrays.stream(thrown.getStackTrace())
            .limit(8)
            .map(frame -> "\n    at " + frame)
            .collect(joining())
        + (thrown.getCause() == null ? "" : "\ncaused by " + describe(thrown.getCause()));
  }

  private String report(Listing listing, String circumstance, String details) {
    return "=== seed %d %s (repeat with -Dhornbeam.seed=%d -Dhornbeam.programs=1)\n%s%s\n"
        .formatted(seed, circumstance, seed, listing.source(), details);
  }
}
