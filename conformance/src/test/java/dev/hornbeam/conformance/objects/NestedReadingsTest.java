package dev.hornbeam.conformance.objects;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.RuleSet;
import java.time.Duration;
import java.util.Date;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Objects that are known by their readings, nested in each other. */
@SuppressWarnings("JavaUtilDate") // Dates make the engine compare values more closely.
class NestedReadingsTest {
  static final class Revision {
    public Date saved = new Date(0);
    public Revision previous;

    @Override
    @SuppressWarnings("UndefinedEquals") // As applications write it.
    public boolean equals(Object other) {
      return other instanceof Revision that
          && saved.equals(that.saved)
          && Objects.equals(previous, that.previous);
    }

    @Override
    public int hashCode() {
      return Objects.hash(saved, previous);
    }
  }

  @RuleSet(facts = Revision.class)
  interface Archive {
    @Query("Revision() as revision, revision.previous.saved != null")
    boolean isArchived(Revision revision);
  }

  private static Revision chain(int length) {
    Revision latest = new Revision();
    latest.previous = length == 1 ? null : chain(length - 1);
    return latest;
  }

  @Test
  void twoLongChainsWithDatesAreComparedQuickly() {
    assertTimeoutPreemptively(
        Duration.ofSeconds(20),
        () -> {
          ArchiveEngine engine = ArchiveEngine.create();
          engine.insert(chain(50));
          assertThat(engine.isArchived(chain(50))).isTrue();
          assertThat(engine.isArchived(chain(49))).isFalse();
          engine.insert(chain(50));
          assertThat(engine.count(Revision.class)).isEqualTo(1);
        });
  }
}
