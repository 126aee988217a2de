package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.conformance.generator.Palette;
import dev.hornbeam.conformance.harness.Compilation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * Compiles and runs the programs of consecutive seeds. Set {@code hornbeam.programs} for their
 * number and {@code hornbeam.seed} for the seed of the first.
 */
final class Batch {
  private static final long FIRST_SEED = Long.getLong("hornbeam.seed", 0);
  private static final int MOST_FAILURES = Integer.getInteger("hornbeam.failures", 3);
  private static final int PROGRAMS_PER_COMPILATION = 20;

  private Batch() {}

  /** Throws if an engine and the oracle differ. */
  static Tally run(int programs, Function<Dice, Palette> palettes) {
    return run(programs, palettes, Trial::inTurn);
  }

  static Tally run(int programs, Function<Dice, Palette> palettes, Trial.Author author) {
    Tally tally = new Tally();
    List<String> failures = new ArrayList<>();
    long end = FIRST_SEED + programs;
    for (long seed = FIRST_SEED;
        seed < end && failures.size() < MOST_FAILURES;
        seed += PROGRAMS_PER_COMPILATION) {
      List<Trial> trials =
          LongStream.range(seed, Math.min(end, seed + PROGRAMS_PER_COMPILATION))
              .mapToObj(each -> new Trial(each, palettes, author))
              .toList();
      Map<String, String> sources = new LinkedHashMap<>();
      trials.forEach(
          trial -> trial.listings().forEach(each -> sources.put(each.name(), each.source())));
      Compilation compilation = Compilation.of(sources);
      trials.stream()
          .flatMap(trial -> trial.run(compilation.errors(), compilation, tally).stream())
          .limit(MOST_FAILURES - failures.size())
          .forEachOrdered(failures::add);
    }
    System.out.printf("%d random programs from seed %d: %s%n", programs, FIRST_SEED, tally);
    if (!failures.isEmpty()) {
      throw new AssertionError("\n" + String.join("\n", failures));
    }
    return tally;
  }
}
