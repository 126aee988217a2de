package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The least and greatest of a large group, while those values go one after another. */
class ExtremeTest {
  @RuleSet
  interface Bids {
    @Fact
    record Bid(int id, BigDecimal amount) {}

    @Derived
    record Spread(BigDecimal low, BigDecimal high, long amounts) {}

    @Rule(
        "low = min(a) { Bid(_, a) }, high = max(b) { Bid(_, b) }, amounts = countDistinct(c) { Bid(_, c) }")
    Spread spread(BigDecimal low, BigDecimal high, long amounts);

    @Fact
    record Seen(Date at) {}

    @Derived
    record First(Date at) {}

    @Rule("at = min(d) { Seen(d) }")
    First first(Date at);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 150})
  void agreesWithAFreshEngineAndLeavesAForkAlone(int atOnce) {
    Random random = new Random(atOnce);
    List<Bids.Bid> bids = new ArrayList<>();
    for (int id = 0; id < 600; id++) {
      bids.add(
          new Bids.Bid(id, BigDecimal.valueOf(random.nextInt(250)).setScale(random.nextInt(2))));
    }
    BidsEngine engine = loaded(bids);
    BidsEngine fork = engine.fork();
    List<Bids.Bid> all = List.copyOf(bids);
    bids.sort(Comparator.comparing(Bids.Bid::amount));
    for (int id = 600; bids.size() > atOnce + 300; id++) {
      List<Bids.Bid> gone =
          id % 2 == 0 ? bids.subList(0, atOnce) : bids.subList(bids.size() - atOnce, bids.size());
      engine.retractAll(gone);
      gone.clear();
      assertThat(engine.facts(Bids.Spread.class)).isEqualTo(loaded(bids).facts(Bids.Spread.class));
    }
    fork.retract(all.get(0));
    assertThat(fork.facts(Bids.Spread.class))
        .isEqualTo(loaded(all.subList(1, all.size())).facts(Bids.Spread.class));
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void retractsTheDateItselfAndNotATimestampThatItEquals() {
    Timestamp later = new Timestamp(0);
    later.setNanos(1);
    List<Object> facts = new ArrayList<>(List.of(new Bids.Seen(later), new Bids.Seen(new Date(0))));
    IntStream.rangeClosed(1, 40)
        .forEach(day -> facts.add(new Bids.Seen(new Date(86_400_000L * day))));
    BidsEngine engine = loaded(facts);
    engine.retract(new Bids.Seen(new Date(0)));
    assertThat(engine.facts(Bids.First.class).iterator().next().at()).isInstanceOf(Timestamp.class);
  }

  private static BidsEngine loaded(List<?> bids) {
    BidsEngine engine = BidsEngine.create();
    engine.insertAll(bids);
    return engine;
  }
}
