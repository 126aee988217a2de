package dev.hornbeam.conformance.values;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.conformance.harness.EngineTest;
import dev.hornbeam.conformance.harness.Evaluation;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Found;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Half;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Halved;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Invoice;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Paid;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Payment;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Priced;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Settled;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Steps;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Total;
import dev.hornbeam.conformance.values.DecimalsTest.Decimals.Unpaid;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A decimal that is computed or written matches by value wherever it stands. */
class DecimalsTest extends EngineTest<DecimalsTest.Queries> {
  interface Queries {
    @Query("Payment(amount)")
    boolean isPaid(BigDecimal amount);

    @Query("Priced(id, price)")
    Set<Integer> pricedAt(Money price);

    @Query(value = "Payment(amount)", select = "amount")
    BigDecimal inAtom(BigDecimal amount);

    @Query(value = "Payment(amount)", select = "amount", orderBy = "amount")
    List<BigDecimal> allInAtom(BigDecimal amount);

    @Query(value = "Payment(paid), amount = paid", select = "amount")
    BigDecimal ifPaid(BigDecimal amount);

    @Query(value = "Payment(paid), amount = paid", select = "[amount, paid]")
    Set<List<BigDecimal>> inEquation(BigDecimal amount);
  }

  record Money(BigDecimal amount, String currency) {}

  @RuleSet
  @SuppressWarnings("CrossProduct")
  interface Decimals extends Queries {
    @Fact
    record Invoice(int id, BigDecimal net, BigDecimal tax) {}

    @Fact
    record Payment(BigDecimal amount) {}

    @Fact
    record Priced(int id, Money price) {}

    @Fact
    record Steps(List<BigDecimal> amounts) {}

    @Derived
    record Paid(String how) {}

    @Derived
    record Unpaid(String how) {}

    @Derived
    record Found(String how) {}

    @Derived
    record Half(int id, BigDecimal amount) {}

    @Derived
    record Total(BigDecimal amount) {}

    @Derived
    record Halved(Money price) {}

    @Derived
    record Settled(BigDecimal amount) {}

    @Rule("Invoice(_, n, t), due = n + t, Payment(due), how = 'named'")
    @Rule("Invoice(_, n, t), Payment(n + t), how = 'computed'")
    @Rule("Invoice(_, n, t), due = n + t, count { Payment(due) } > 0, how = 'counted'")
    @Rule("Invoice(_, n, t), due in [n + t], Payment(due), how = 'listed'")
    @Rule("Invoice(_, _, _), Payment(120.0), how = 'written'")
    @Rule("Invoice(_, _, _), Payment(sum(n + t) { Invoice(_, n, t) }), how = 'summed'")
    @Rule("Invoice(_, n, t), Priced(_, Money(n + t, 'EUR')), how = 'in a pattern'")
    @Rule("Invoice(_, n, t), m = Money(n + t, 'EUR'), Priced(_, m), how = 'in a record'")
    @Rule("Invoice(_, n, t), Steps([n + t | _]), how = 'in a list'")
    Paid paid(String how);

    @Rule("Invoice(_, n, t), due = n + t, !Payment(due), how = 'named'")
    @Rule("Invoice(_, n, t), !Payment(n + t), how = 'computed'")
    @Rule("Invoice(_, n, t), due = n + t, count { Payment(due) } == 0, how = 'counted'")
    @Rule("Invoice(_, n, t), due in [n + t], !Payment(due), how = 'listed'")
    @Rule("Invoice(_, _, _), !Payment(120.0), how = 'written'")
    @Rule("Invoice(_, _, _), s = sum(n + t) { Invoice(_, n, t) }, !Payment(s), how = 'summed'")
    @Rule("Invoice(_, n, t), !Priced(_, Money(n + t, 'EUR')), how = 'in a pattern'")
    @Rule("Invoice(_, n, t), m = Money(n + t, 'EUR'), !Priced(_, m), how = 'in a record'")
    @Rule("Invoice(_, n, t), !Steps([n + t | _]), how = 'in a list'")
    Unpaid unpaid(String how);

    @Rule("Payment(amount), amount in [50, 75], how = 'in'")
    @Rule("Payment(amount), !(amount in [50, 75]), how = 'not in'")
    @Rule("Payment(amount), [amount] == [75.0], how = 'lists'")
    @Rule(
        "Payment(amount), Optional.ofNullable(amount) == Optional.of(BigDecimal.valueOf(75)), how = 'optionals'")
    @Rule("Payment(amount), Money(amount, 'EUR') != Money(75, 'EUR'), how = 'records differ'")
    @Rule("Payment(amount), Steps(steps), amount in steps, how = 'in a fact'")
    @Rule("Payment(75) as payment, payment.amount.scale() == 2, how = 'keeps its scale'")
    Found found(String how);

    @Rule("Invoice(id, p, _), x = p / 2")
    Half half(int id, BigDecimal x);

    @Rule("x = sum(n) { Invoice(_, n, _) }")
    Total total(BigDecimal x);

    @Rule("Invoice(_, p, _), m = Money(p / 2, 'EUR')")
    Halved halved(Money m);

    @Rule("Invoice(_, n, t), due = n + t, Payment(due)")
    Settled settled(BigDecimal due);
  }

  @RuleSet
  @OnDemand
  interface DecimalsOnDemand extends Decimals {}

  DecimalsTest(Evaluation evaluation) {
    super(evaluation, DecimalsEngine::create, DecimalsOnDemandEngine::create);
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text);
  }

  @Test
  void anAtomHoldsOrElseItsNegationDoes() {
    insert(new Invoice(1, decimal("100.00"), decimal("20.00")));
    assertThat(engine.count(Paid.class)).isEqualTo(0);
    assertThat(engine.count(Unpaid.class)).isEqualTo(9);

    Object[] payments = {
      new Payment(decimal("120")),
      new Priced(1, new Money(decimal("1.2E+2"), "EUR")),
      new Steps(List.of(decimal("120.000")))
    };
    insert(payments);
    assertThat(engine.count(Paid.class)).isEqualTo(9);
    assertThatFacts(Unpaid.class).isEmpty();
    assertThatFacts(Settled.class).containsExactly(new Settled(decimal("120")));
    engine
        .facts(Paid.class)
        .forEach(paid -> assertThat(engine.explain(paid).fact()).isEqualTo(paid));

    retract(payments);
    assertThatFacts(Paid.class).isEmpty();
    assertThat(engine.count(Unpaid.class)).isEqualTo(9);
  }

  @Test
  void membershipAndEqualityGoByValueAtAnyDepth() {
    insert(new Payment(decimal("75.00")), new Steps(List.of(decimal("75.0"))));
    assertThat(engine.facts(Found.class).stream().map(Found::how))
        .containsExactly("in", "lists", "optionals", "in a fact", "keeps its scale");
  }

  @Test
  void aParameterMatchesByValue() {
    insert(
        new Payment(decimal("75.00")),
        new Payment(null),
        new Priced(1, new Money(decimal("9.90"), "EUR")));
    assertThat(queries.isPaid(decimal("75"))).isTrue();
    assertThat(queries.isPaid(decimal("76"))).isFalse();
    assertThat(queries.isPaid(null)).isTrue();
    assertThat(queries.pricedAt(new Money(decimal("9.9"), "EUR"))).containsExactly(1);
    assertThat(queries.pricedAt(new Money(decimal("9.9"), "USD"))).isEmpty();
  }

  @Test
  void aParameterKeepsItsScaleUnlessItStandsInAnAtom() {
    insert(new Payment(decimal("1.00")));
    assertThat(queries.inEquation(decimal("1.0")))
        .containsExactly(List.of(decimal("1.0"), decimal("1.00")));
    assertThat(queries.inEquation(decimal("1.1"))).isEmpty();
    assertThat(queries.inAtom(decimal("1.0"))).isEqualTo(decimal("1.00"));
    insert(new Payment(decimal("1.000")), new Payment(null));
    assertThat(queries.allInAtom(decimal("1.0")))
        .containsExactly(decimal("1.00"), decimal("1.000"));
    assertThat(queries.allInAtom(null)).containsExactly((Object) null);
    assertThat(queries.ifPaid(decimal("1.0"))).isEqualTo(decimal("1.0"));
  }

  @Test
  void aLookUpByValueReadsOnlyWhatMatches() {
    restart(EngineOptions.defaults().withProfiling(true));
    engine.insertAll(
        IntStream.range(0, 1000)
            .mapToObj(n -> new Payment(BigDecimal.valueOf(100L * n, 2)))
            .toList());
    assertThat(queries.isPaid(decimal("75"))).isTrue();
    assertThat(engine.profile().queries().get("isPaid").rowsVisited()).isEqualTo(1);
  }

  @Test
  void whyNotNamesTheScaleThatTheRuleConcludes() {
    insert(new Invoice(1, decimal("10.00"), decimal("0")));
    assertThat(reason(new Half(1, decimal("5"))))
        .isEqualTo("the rule concludes Half(1, 5.00), and facts are told apart by equals");
    assertThat(reason(new Total(decimal("10")))).startsWith("the rule concludes Total(10.00)");
    assertThat(reason(new Halved(new Money(decimal("5"), "EUR")))).contains("5.00");
    assertThat(reason(new Half(1, decimal("6")))).isEqualTo("6 = 10.00 / 2 is false");
  }

  private String reason(Object fact) {
    return engine.whyNot(fact).failures().get(0).reason();
  }
}
