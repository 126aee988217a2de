package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.conformance.changes.Bank.Account;
import dev.hornbeam.conformance.changes.Bank.Overdrawn;
import dev.hornbeam.conformance.changes.Bank.Owner;
import dev.hornbeam.conformance.changes.Bank.Total;
import dev.hornbeam.conformance.changes.Bank.Wealth;
import dev.hornbeam.conformance.changes.Callbacks.Note;
import dev.hornbeam.io.FactFiles;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.ForbiddenStateException;
import dev.hornbeam.runtime.Proof;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class ConcurrencyTest {
  private static final int ACCOUNTS = 8;
  private static final long MONEY = 100L * ACCOUNTS;

  private final BankEngine bank = BankEngine.create();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private final Gate gate = new Gate();

  @AfterEach
  void stopThreads() {
    gate.open();
    threads.shutdownNow();
  }

  /** Every commit keeps the sum of the balances; every state inside a transaction does not. */
  @Test
  void readersSeeOnlyCommittedStates() throws Exception {
    for (int i = 0; i < ACCOUNTS; i++) {
      bank.insertAll(List.of(new Account("a" + i, 100), new Owner("a" + i, "ann")));
    }
    AtomicBoolean writing = new AtomicBoolean(true);
    AtomicInteger reads = new AtomicInteger();
    Runnable reader =
        () -> {
          while (writing.get()) {
            readEverything();
            reads.incrementAndGet();
          }
        };
    List<Future<?>> readers =
        List.of(threads.submit(reader), threads.submit(reader), threads.submit(reader));
    Random random = new Random(1);
    int refused = 0;
    try {
      for (int i = 0;
          (i < 3000 || reads.get() < 3000) && readers.stream().noneMatch(Future::isDone);
          i++) {
        String from = "a" + random.nextInt(ACCOUNTS);
        String to = "a" + random.nextInt(ACCOUNTS);
        long amount = 1L + random.nextInt(90);
        bank.whatIf(() -> deposit(to, amount));
        try {
          bank.transaction(
              () -> assertThat(deposit(from, -amount) + amount).isEqualTo(deposit(to, amount)));
        } catch (ForbiddenStateException e) {
          refused++;
        }
      }
    } finally {
      writing.set(false);
    }
    for (Future<?> each : readers) {
      each.get();
    }
    assertThat(refused).isGreaterThan(0);
  }

  private long deposit(String account, long amount) {
    bank.upsert(new Account(account, bank.balanceOf(account) + amount));
    return bank.totalBalance();
  }

  private void readEverything() {
    assertThat(bank.totalBalance()).isEqualTo(MONEY);
    assertThat(bank.facts(Account.class).stream().mapToLong(Account::balance).sum())
        .isEqualTo(MONEY);
    assertThat(bank.count(Overdrawn.class)).isEqualTo(0);
    assertThat(bank.facts(Wealth.class)).containsExactly(new Wealth("ann", MONEY));
    List<Proof> inputs = bank.explain(new Total(MONEY)).premises().get(0).premises();
    assertThat(inputs.stream().mapToLong(input -> ((Account) input.fact()).balance()).sum())
        .isEqualTo(MONEY);
  }

  @Test
  void writersTakeTurnsAndAreHeardInCommitOrder() throws Exception {
    bank.insert(new Account("a", 0));
    List<Long> heard = Collections.synchronizedList(new ArrayList<>());
    bank.subscribe(
        Total.class, change -> change.added().forEach(total -> heard.add(total.balance())));
    Runnable writer =
        () -> IntStream.range(0, 1000).forEach(i -> bank.transaction(() -> deposit("a", 1)));
    for (Future<?> each :
        List.of(threads.submit(writer), threads.submit(writer), threads.submit(writer))) {
      each.get();
    }
    assertThat(heard).isEqualTo(LongStream.rangeClosed(1, 3000).boxed().toList());
  }

  @Test
  void readersRunTogether() throws Exception {
    CallbacksEngine engine = CallbacksEngine.create();
    CountDownLatch arrivals = new CountDownLatch(2);
    engine.insert(
        new Callbacks.Question(
            () -> {
              arrivals.countDown();
              return arrivals.await(1, TimeUnit.MINUTES);
            }));
    Future<Boolean> other = threads.submit(engine::isAnswered);
    assertThat(engine.isAnswered()).isTrue();
    assertThat(other.get()).isTrue();
  }

  /** Holds a thread until the test lets it go. */
  private static final class Gate {
    private final CompletableFuture<Boolean> reached = new CompletableFuture<>();
    private final CompletableFuture<Boolean> opened = new CompletableFuture<>();

    boolean pass() {
      reached.complete(true);
      return opened.join();
    }

    void open() {
      opened.complete(true);
    }
  }

  /** The places where a thread can stop, in the middle of a call. */
  enum Stop {
    TRANSACTION,
    SETTLED_TRANSACTION,
    PREPARED_TRANSACTION,
    RULE_BODY,
    ITERABLE,
    WHAT_IF,
    RULE_BODY_IN_WHAT_IF,
    QUERY;

    boolean commits() {
      return compareTo(WHAT_IF) < 0;
    }
  }

  private static List<Note> notes(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> new Note(prefix + i)).toList();
  }

  private static final List<Note> OLD = notes("old ", 50);
  private static final List<Note> NEW = notes("new ", 3000);

  /** Stops a thread that is adding the new notes to the old, or reading the old. */
  private Future<?> hold(CallbacksEngine engine, Stop stop) throws Exception {
    engine.insertAll(OLD);
    Future<?> call = threads.submit(() -> runInto(engine, stop));
    assertThat(gate.reached.get(1, TimeUnit.MINUTES)).isTrue();
    return call;
  }

  private void runInto(CallbacksEngine engine, Stop stop) {
    List<Object> withTask = new ArrayList<>(NEW);
    withTask.add(new Callbacks.Task(gate::pass));
    switch (stop) {
      case TRANSACTION, SETTLED_TRANSACTION, PREPARED_TRANSACTION -> {
        try (EngineTransaction transaction = EngineTransaction.begin(engine)) {
          engine.insertAll(NEW);
          if (stop == Stop.SETTLED_TRANSACTION) {
            assertThat(engine.count(Note.class)).isEqualTo(OLD.size() + NEW.size());
          } else if (stop == Stop.PREPARED_TRANSACTION) {
            transaction.prepare();
          }
          gate.pass();
          transaction.commit();
        }
      }
      case RULE_BODY -> engine.insertAll(withTask);
      case ITERABLE -> {
        Note last = NEW.get(NEW.size() - 1);
        Iterable<Note> slow =
            () -> NEW.stream().filter(note -> !note.equals(last) || gate.pass()).iterator();
        engine.insertAll(slow);
      }
      case WHAT_IF -> {
        Set<Note> seen =
            engine.whatIf(
                () -> {
                  engine.insertAll(NEW);
                  gate.pass();
                  return engine.facts(Note.class);
                });
        assertThat(seen).containsExactlyElementsIn(plus(OLD, NEW));
      }
      case RULE_BODY_IN_WHAT_IF -> {
        Set<Note> seen =
            engine.whatIf(
                () -> {
                  engine.insertAll(withTask);
                  return engine.facts(Note.class);
                });
        assertThat(seen).containsExactlyElementsIn(plus(OLD, NEW));
      }
      case QUERY ->
          assertThat(engine.notesAfter(gate::pass))
              .containsExactlyElementsIn(OLD.stream().map(Note::text).toList());
    }
  }

  private static Set<Note> plus(List<Note> some, List<Note> more) {
    return Set.copyOf(Stream.concat(some.stream(), more.stream()).toList());
  }

  /** Fails, where the test's own thread would hang, if the call waits for the one that is held. */
  private <T> T meanwhile(Callable<T> call) throws Exception {
    return threads.submit(call).get(20, TimeUnit.SECONDS);
  }

  private void release(Future<?> held) throws Exception {
    assertThat(held.isDone()).isFalse();
    gate.open();
    held.get();
  }

  @ParameterizedTest
  @EnumSource(Stop.class)
  void readersGetTheLastCommitWithoutWaiting(Stop stop) throws Exception {
    CallbacksEngine engine = CallbacksEngine.create();
    Future<?> held = hold(engine, stop);
    assertThat(meanwhile(() -> engine.holds(NEW.get(0)))).isFalse();
    assertThat(meanwhile(() -> engine.holds(OLD.get(0)))).isTrue();
    assertThat(meanwhile(() -> engine.facts(Note.class))).containsExactlyElementsIn(OLD);
    assertThat(meanwhile(() -> engine.count(Callbacks.Done.class))).isEqualTo(0);
    assertThat(meanwhile(() -> engine.explain(OLD.get(0)).kind())).isEqualTo(Proof.Kind.STATED);
    assertThat(meanwhile(() -> engine.whyNot(NEW.get(0)).holds())).isFalse();
    release(held);
    assertThat(engine.facts(Note.class))
        .containsExactlyElementsIn(stop.commits() ? plus(OLD, NEW) : OLD);
  }

  @ParameterizedTest
  @EnumSource(Stop.class)
  void saveWritesTheLastCommitWithoutWaiting(Stop stop, @TempDir Path folder) throws Exception {
    CallbacksEngine engine = CallbacksEngine.create();
    Future<?> held = hold(engine, stop);
    Path file = folder.resolve("notes.snapshot");
    meanwhile(Executors.callable(() -> FactFiles.save(engine, file)));
    release(held);
    CallbacksEngine restored = CallbacksEngine.create();
    FactFiles.restore(restored, file);
    assertThat(restored.facts(Note.class)).containsExactlyElementsIn(OLD);
  }

  @ParameterizedTest
  @EnumSource(Stop.class)
  void forksAndExperimentsStartFromTheLastCommitWithoutWaiting(Stop stop) throws Exception {
    CallbacksEngine engine = CallbacksEngine.create();
    Future<?> held = hold(engine, stop);
    List<Note> own = notes("own ", 5);
    assertThat(
            meanwhile(
                () ->
                    engine.whatIf(
                        () -> {
                          engine.insertAll(own);
                          return engine.facts(Note.class);
                        })))
        .containsExactlyElementsIn(plus(OLD, own));
    CallbacksEngine fork = meanwhile(engine::fork);
    assertThat(meanwhile(() -> fork.insertAll(own))).isTrue();
    release(held);
    assertThat(fork.facts(Note.class)).containsExactlyElementsIn(plus(OLD, own));
    assertThat(engine.facts(Note.class)).containsNoneIn(own);
  }

  /** The writer replaces enough strings for a sweep, which the held call must not notice. */
  @ParameterizedTest
  @EnumSource(names = {"WHAT_IF", "RULE_BODY_IN_WHAT_IF", "QUERY"})
  void writersDoNotWaitForExperimentsOrQueries(Stop stop) throws Exception {
    CallbacksEngine engine = CallbacksEngine.create();
    Future<?> held = hold(engine, stop);
    for (String prefix : List.of("a", "b", "c")) {
      assertThat(meanwhile(() -> engine.replaceAll(Note.class, notes(prefix, 5000)))).isTrue();
    }
    release(held);
    assertThat(engine.facts(Note.class)).containsExactlyElementsIn(notes("c", 5000));
  }

  @Test
  void rollbackLeavesTheNextWritersTransactionAlone() throws Exception {
    bank.insert(new Account("a", 0));
    Runnable writer =
        () -> {
          for (int i = 0; i < 20_000; i++) {
            try (EngineTransaction transaction = EngineTransaction.begin(bank)) {
              deposit("a", 1);
              if (i % 2 == 0) {
                transaction.commit();
              }
            }
          }
        };
    for (Future<?> each :
        List.of(threads.submit(writer), threads.submit(writer), threads.submit(writer))) {
      each.get();
    }
    assertThat(bank.totalBalance()).isEqualTo(30_000);
  }
}
