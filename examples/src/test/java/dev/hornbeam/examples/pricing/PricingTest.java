package dev.hornbeam.examples.pricing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.examples.Output;
import dev.hornbeam.examples.pricing.Pricing.Line;
import dev.hornbeam.examples.pricing.Pricing.Order;
import dev.hornbeam.examples.pricing.Pricing.Status;
import dev.hornbeam.runtime.ForbiddenStateException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class PricingTest {
  private final PricingEngine engine = PricingExample.shop();

  private void order(int id, LocalDate day, String coupon, Status status) {
    engine.upsert(new Order(id, "ann", day, "web", coupon, status));
  }

  @Test
  void exampleFollowsItsOrder() {
    assertThat(Output.of(PricingExample::run))
        .containsExactly(
            "Order 1 costs 115.00",
            "  loyalty -13.00",
            "  coupon SPRING -6.50",
            "  handling 4.50",
            "Without the teapots it would cost 38.00",
            "With one teapot 85.25, and still 115.00",
            "Repriced: [Total[order=1, amount=149.00]]",
            "20 teapots break overCredit; the total stays 149.00")
        .inOrder();
  }

  @Test
  void couponLapsesAfterItsLastDay() {
    engine.insert(new Line(1, "tea", 5));
    order(1, LocalDate.of(2026, 3, 31), "SPRING", Status.OPEN);
    assertThat(engine.totalOf(1)).isEqualTo(new BigDecimal("38.00"));
    order(1, LocalDate.of(2026, 4, 1), "SPRING", Status.OPEN);
    assertThat(engine.totalOf(1)).isEqualTo(new BigDecimal("40.00"));
  }

  @Test
  void emptyOrderCostsNothing() {
    order(1, LocalDate.EPOCH, null, Status.OPEN);
    assertThat(engine.totalOf(1)).isEqualToIgnoringScale(0);
  }

  @Test
  void payingAnOrderFreesCreditForTheNext() {
    engine.insertAll(List.of(new Line(1, "tea", 50), new Line(2, "tea", 50)));
    order(1, LocalDate.EPOCH, null, Status.OPEN);
    assertThrows(ForbiddenStateException.class, () -> order(2, LocalDate.EPOCH, null, Status.OPEN));
    order(1, LocalDate.EPOCH, null, Status.PAID);
    order(2, LocalDate.EPOCH, null, Status.OPEN);
    assertThat(engine.totalOf(2)).isEqualTo(new BigDecimal("360.00"));
  }
}
