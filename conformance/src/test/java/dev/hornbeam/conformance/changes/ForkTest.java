package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.conformance.changes.Bank.Account;
import dev.hornbeam.conformance.changes.Bank.Owner;
import dev.hornbeam.conformance.changes.Bank.Rich;
import dev.hornbeam.conformance.changes.Bank.Total;
import dev.hornbeam.conformance.changes.Bank.Wealth;
import dev.hornbeam.conformance.harness.Garbage;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.ForbiddenStateException;
import dev.hornbeam.runtime.HornbeamException;
import dev.hornbeam.runtime.KeyViolationException;
import dev.hornbeam.runtime.LimitExceededException;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.RuleException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ForkTest {
  private final BankEngine bank = BankEngine.create();

  @BeforeEach
  void openAccount() {
    bank.insertAll(List.of(new Account("a", 100), new Owner("a", "ann")));
  }

  private static List<Account> accounts(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Account(prefix + i, 1)).toList();
  }

  @Test
  void hasTheFactsAndConclusionsOfItsParent() {
    BankEngine fork = bank.fork();
    assertThat(fork.stated(Account.class)).containsExactly(new Account("a", 100));
    assertThat(fork.facts(Rich.class)).containsExactly(new Rich("a"));
    assertThat(fork.facts(Wealth.class)).containsExactly(new Wealth("ann", 100));
    assertThat(fork.explain(new Rich("a")).toString())
        .isEqualTo(bank.explain(new Rich("a")).toString());
  }

  @Test
  void neitherSideSeesTheOthersChanges() {
    BankEngine fork = bank.fork();
    BankEngine sibling = bank.fork();
    bank.insert(new Account("parent's", 1));
    fork.insert(new Account("fork's", 20));
    BankEngine grandchild = fork.fork();
    fork.retractKey(Account.class, "a");
    grandchild.upsert(new Account("a", 300));
    assertThat(bank.facts(Account.class))
        .containsExactly(new Account("a", 100), new Account("parent's", 1));
    assertThat(fork.facts(Account.class)).containsExactly(new Account("fork's", 20));
    assertThat(sibling.totalBalance()).isEqualTo(100);
    assertThat(grandchild.totalBalance()).isEqualTo(320);
  }

  @Test
  void keepsItsStringsWhenTheParentSweepsThem() {
    bank.insertAll(accounts("first ", 5000));
    Set<Account> before = bank.facts(Account.class);
    BankEngine fork = bank.fork();
    for (String prefix : List.of("second ", "third ", "fourth ")) {
      bank.replaceAll(Account.class, accounts(prefix, 5000));
    }
    assertThat(fork.facts(Account.class)).containsExactlyElementsIn(before);
    assertThat(fork.holds(new Account("first 7", 1))).isTrue();
    assertThat(fork.holds(new Account("fourth 7", 1))).isFalse();
  }

  @Test
  void keepsTheLimits() {
    BankEngine fork = BankEngine.create(EngineOptions.defaults().withMaxFacts(50)).fork();
    LimitExceededException e =
        assertThrows(LimitExceededException.class, () -> fork.insertAll(accounts("a", 60)));
    assertThat(e.limit()).isEqualTo(LimitExceededException.Limit.FACTS);
  }

  @Test
  void inheritedFactsCountTowardsTheLimit() {
    BankEngine limited = BankEngine.create(EngineOptions.defaults().withMaxFacts(50));
    limited.insertAll(accounts("a", 30));
    BankEngine fork = limited.fork();
    assertThrows(LimitExceededException.class, () -> fork.insertAll(accounts("b", 30)));
    assertThat(fork.insertAll(accounts("b", 10))).isTrue();
    assertThat(limited.insertAll(accounts("c", 10))).isTrue();
  }

  @Test
  void hasAProfileOfItsOwnIfTheParentHasOne() {
    assertThrows(QueryException.class, bank.fork()::profile);
    BankEngine profiled = BankEngine.create(EngineOptions.defaults().withProfiling(true));
    BankEngine fork = profiled.fork();
    String parents = profiled.profile().toString();
    String forks = fork.profile().toString();
    fork.insertAll(accounts("a", 10));
    assertThat(fork.profile().toString()).isNotEqualTo(forks);
    assertThat(profiled.profile().toString()).isEqualTo(parents);
  }

  @Test
  void sharesNoListeners() {
    List<Total> parents = new ArrayList<>();
    List<Total> forks = new ArrayList<>();
    bank.subscribe(Total.class, change -> parents.addAll(change.added()));
    BankEngine fork = bank.fork();
    fork.subscribe(Total.class, change -> forks.addAll(change.added()));
    fork.insert(new Account("b", 1));
    bank.insert(new Account("b", 2));
    assertThat(forks).containsExactly(new Total(101));
    assertThat(parents).containsExactly(new Total(102));
  }

  @Test
  void inAListenerTakesTheCommitThatWasHeard() {
    List<BankEngine> forks = new ArrayList<>();
    bank.subscribe(Total.class, change -> forks.add(bank.fork()));
    bank.insert(new Account("b", 1));
    bank.insert(new Account("c", 1));
    assertThat(forks.stream().map(BankEngine::totalBalance).toList())
        .containsExactly(101L, 102L)
        .inOrder();
  }

  @Test
  void inATransactionTakesItsStateSoFar() {
    BankEngine fork;
    try (EngineTransaction transaction = EngineTransaction.begin(bank)) {
      bank.insert(new Account("b", 200));
      fork = bank.fork();
      bank.retractKey(Account.class, "b");
      transaction.commit();
    }
    assertThat(fork.facts(Rich.class)).containsExactly(new Rich("a"), new Rich("b"));
    assertThat(bank.facts(Rich.class)).containsExactly(new Rich("a"));
  }

  @Test
  void outlivesTheRollbackOfItsTransaction() {
    BankEngine fork;
    try (EngineTransaction transaction = EngineTransaction.begin(bank)) {
      bank.insert(new Account("b", 20));
      fork = bank.fork();
      fork.insert(new Account("c", 3));
      transaction.rollback();
    }
    assertThat(bank.totalBalance()).isEqualTo(100);
    bank.insert(new Account("d", 4000));
    assertThat(fork.facts(Account.class))
        .containsExactly(new Account("a", 100), new Account("b", 20), new Account("c", 3));
    assertThat(fork.totalBalance()).isEqualTo(123);
  }

  @Test
  void rollbackOnEitherSideGoesBackToTheSharedState() {
    BankEngine fork = bank.fork();
    for (BankEngine side : List.of(bank, fork)) {
      assertThrows(ForbiddenStateException.class, () -> side.upsert(new Account("a", -1)));
      assertThat(bank.totalBalance()).isEqualTo(100);
      assertThat(fork.totalBalance()).isEqualTo(100);
    }
  }

  @Test
  void keepsTheStateOfAWhatIf() {
    BankEngine fork =
        bank.whatIf(
            () -> {
              bank.insert(new Account("b", 20));
              return bank.fork();
            });
    bank.upsert(new Account("a", 5));
    bank.insert(new Account("c", 1));
    assertThat(fork.facts(Account.class))
        .containsExactly(new Account("a", 100), new Account("b", 20));
    assertThat(bank.totalBalance()).isEqualTo(6);
  }

  @Test
  void ofABrokenDerivedKeyCommitsOnlyARepair() {
    BankEngine fork =
        bank.whatIf(
            () -> {
              bank.insert(new Owner("a", "bob"));
              return bank.fork();
            });
    for (BankEngine broken : List.of(fork.fork(), fork)) {
      assertThrows(KeyViolationException.class, () -> broken.insert(new Account("b", 1)));
      assertThrows(KeyViolationException.class, () -> broken.insert(new Account("c", 1)));
      assertThat(broken.retract(new Owner("a", "ann"))).isTrue();
      assertThat(broken.insert(new Account("b", 1))).isTrue();
    }
  }

  @Test
  void ofAForbiddenStateCommitsOnlyARepair() {
    BankEngine fork =
        bank.whatIf(
            () -> {
              bank.upsert(new Account("a", -1));
              return bank.fork();
            });
    assertThat(fork.totalBalance()).isEqualTo(-1);
    assertThrows(ForbiddenStateException.class, () -> fork.insert(new Account("b", 1)));
    assertThat(fork.upsert(new Account("a", 1))).isTrue();
  }

  @Test
  void ruleCannotForkItsOwnEngine() {
    CallbacksEngine engine = CallbacksEngine.create();
    RuleException e =
        assertThrows(RuleException.class, () -> engine.insert(new Callbacks.Task(engine::fork)));
    assertThat(e).hasCauseThat().isInstanceOf(HornbeamException.class);
    assertThat(e).hasCauseThat().hasMessageThat().contains("called its own engine");
  }

  @Test
  void droppedForkIsCollectedWithItsFacts() {
    CallbacksEngine parent = CallbacksEngine.create();
    parent.insert(new Callbacks.Note("shared"));
    List<WeakReference<Object>> dropped = changeAndDrop(parent.fork());
    dropped.forEach(Garbage::awaitCollection);
    assertThat(parent.count(Callbacks.Note.class)).isEqualTo(1);
  }

  @Test
  void droppedParentIsCollectedWithItsLaterFacts() {
    List<CallbacksEngine> forks = new ArrayList<>();
    changeAndDrop(parentOf(forks)).forEach(Garbage::awaitCollection);
    assertThat(forks.get(0).count(Callbacks.Note.class)).isEqualTo(1);
  }

  private static CallbacksEngine parentOf(List<CallbacksEngine> forks) {
    CallbacksEngine parent = CallbacksEngine.create();
    parent.insert(new Callbacks.Note("shared"));
    forks.add(parent.fork());
    return parent;
  }

  private static List<WeakReference<Object>> changeAndDrop(CallbacksEngine engine) {
    String text = "own".repeat(2);
    engine.insert(new Callbacks.Note(text));
    assertThat(engine.count(Callbacks.Note.class)).isEqualTo(2);
    return List.of(new WeakReference<>(engine), new WeakReference<>(text));
  }

  @RuleSet
  interface Cutlery {
    @Fact
    record Fork(int tines) {}

    @Query("Fork(tines)")
    Set<Integer> fork();
  }

  interface Utensil {
    default String fork() {
      return "tines";
    }

    @Query("Spoon(size)")
    Set<Integer> spoons();
  }

  @RuleSet
  interface Drawer extends Utensil {
    @Fact
    record Spoon(int size) {}
  }

  @RuleSet
  interface Junction {
    @Fact
    record Branch(int from, int to) {}

    @Query("Branch(from, to)")
    Set<Integer> fork(int from);
  }

  @Test
  void queryNamedForkKeepsItsName() {
    CutleryEngine engine = CutleryEngine.create();
    engine.insert(new Cutlery.Fork(4));
    assertThat(engine.fork()).containsExactly(4);
  }

  @Test
  void inheritedDefaultMethodNamedForkKeepsItsName() {
    assertThat(DrawerEngine.create().fork()).isEqualTo("tines");
  }

  @Test
  void queryWithParametersOnlyOverloadsFork() {
    JunctionEngine engine = JunctionEngine.create();
    engine.insert(new Junction.Branch(1, 2));
    assertThat(engine.fork().fork(1)).containsExactly(2);
  }
}
