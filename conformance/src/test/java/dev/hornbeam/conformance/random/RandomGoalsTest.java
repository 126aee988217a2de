package dev.hornbeam.conformance.random;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.hornbeam.conformance.generator.GoalGenerator;
import dev.hornbeam.conformance.generator.Palette;
import org.junit.jupiter.api.Test;

/** Random programs that reach tail calls, trials and repeated variables; see {@link Batch}. */
class RandomGoalsTest {
  private static final int PROGRAMS = Integer.getInteger("hornbeam.programs", 12);

  @Test
  void goalsAgreeWithTheOracleHoweverTheyAreSolved() {
    Tally tally =
        Batch.run(
            PROGRAMS, Palette::any, (dice, palette, turn) -> GoalGenerator.generate(dice, palette));
    assertWithMessage("runs abandoned, of up to six per program")
        .that(tally.abandoned())
        .isAtMost(PROGRAMS);
  }
}
