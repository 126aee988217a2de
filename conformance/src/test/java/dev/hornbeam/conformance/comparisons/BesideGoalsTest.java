package dev.hornbeam.conformance.comparisons;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Min;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A stored rule may compare its rows with the answers of a goal that is proved where it stands. */
class BesideGoalsTest {
  @RuleSet
  interface Offers {
    @Fact
    record Offer(String item, int price) {}

    @Fact
    record Bid(String item, int amount) {}

    @Derived
    @OnDemand
    record Cheapest(String item, @Min int price) {}

    @Derived
    record Enough(String item, int amount) {}

    @Rule("Offer(item, price)")
    Cheapest cheapest(String item, int price);

    @Rule("Bid(item, amount), Cheapest(item, price), amount >= price")
    Enough enough(String item, int amount);
  }

  @Test
  void aStoredRuleFollowsABestValueThatIsNotStored() {
    OffersEngine engine = OffersEngine.create();
    engine.insertAll(
        List.of(new Offers.Offer("pen", 5), new Offers.Bid("pen", 3), new Offers.Bid("pen", 6)));
    assertThat(engine.facts(Offers.Enough.class)).containsExactly(new Offers.Enough("pen", 6));

    engine.insert(new Offers.Offer("pen", 2));
    assertThat(engine.count(Offers.Enough.class)).isEqualTo(2);
  }
}
