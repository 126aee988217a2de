package dev.hornbeam.conformance.threads;

import dev.hornbeam.conformance.generator.Dice;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Races writers, readers, experiments and forks in many short rounds. Each has a new engine, since
 * one that readers have met stops writing in place.
 *
 * <p>Set {@code hornbeam.stressSeconds} for the length of each of the four runs, and {@code
 * hornbeam.seed} for the first round. A seed fixes what each thread does, but not when.
 */
class StressTest {
  private static final Duration LENGTH =
      Duration.ofSeconds(Long.getLong("hornbeam.stressSeconds", 1));
  private static final long FIRST_SEED = Long.getLong("hornbeam.seed", 0);
  private static final int FEWEST_ROUNDS = 25;
  private static final int PATIENCE_SECONDS = 60;

  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          code -> {
            Thread thread = new Thread(code);
            thread.setDaemon(true);
            return thread;
          });

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  @ParameterizedTest(name = "eager: {0}, parallelism: {1}")
  @CsvSource({"false, 1", "false, 2", "true, 1", "true, 2"})
  void everyCallSeesSomeCommitOfItsTime(boolean eager, int parallelism) throws Exception {
    long start = System.nanoTime();
    long seed = FIRST_SEED;
    while (seed < FIRST_SEED + FEWEST_ROUNDS || System.nanoTime() - start < LENGTH.toNanos()) {
      try {
        new Round(seed, eager ? Tuning.EAGER : Tuning.STANDARD, parallelism).play();
      } catch (ExecutionException | TimeoutException | AssertionError e) {
        throw new AssertionError("in the round of -Dhornbeam.seed=" + seed, e);
      }
      seed++;
    }
    System.out.printf(
        "%d rounds of races, eager: %s, parallelism: %d%n", seed - FIRST_SEED, eager, parallelism);
  }

  private final class Round {
    private final Dice dice;
    private final int parcels;
    private final int depots;
    private final int writers;
    private final int writes;
    private final boolean forking;
    private final Timeline root;
    private final List<Timeline> timelines = new CopyOnWriteArrayList<>();

    /** Counts the writers that have not finished. */
    private final CountDownLatch writing;

    Round(long seed, Tuning tuning, int parallelism) {
      dice = Dice.of(seed);
      parcels = dice.oneOf(4, 4, 12, 12, 40, 200);
      depots = dice.oneOf(3, 5, 8, 14);
      writers = dice.oneOf(1, 1, 2);
      writes = dice.oneOf(3, 8, 8, 20, 50);
      forking = dice.percent(35);
      writing = new CountDownLatch(writers);
      FreightEngine engine =
          FreightEngine.create(EngineOptions.defaults().withParallelism(parallelism));
      CoreRequest.of(engine).tune(tuning);
      root = new Timeline(engine, State.EMPTY);
      timelines.add(root);
    }

    void play() throws InterruptedException, ExecutionException, TimeoutException {
      Choices loader = choices();
      new Actor(loader, timelines).writeAlone(root, loader.load());
      List<Callable<Void>> others = dice.several(1, 3, this::other);
      CountDownLatch ready = new CountDownLatch(others.size() + writers);
      List<Callable<Void>> parts = new ArrayList<>(others);
      parts.addAll(dice.several(writers, writers, this::writer));
      List<Future<Void>> running = new ArrayList<>();
      for (Callable<Void> part : parts) {
        running.add(
            threads.submit(
                () -> {
                  ready.countDown();
                  while (ready.getCount() > 0) {
                    Turns.giveWay();
                  }
                  return part.call();
                }));
      }
      for (Future<Void> part : running) {
        part.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
      timelines.forEach(timeline -> Choices.everything(timeline.engine).require(timeline.last()));
    }

    private Choices choices() {
      return new Choices(dice.reseeded(dice.seed()), parcels, depots);
    }

    private Callable<Void> writer() {
      Actor actor = new Actor(choices(), timelines);
      boolean forks = forking && dice.percent(50);
      return () -> {
        try {
          for (int i = 0; i < writes; i++) {
            actor.write(root, writers == 1, forks);
          }
        } finally {
          writing.countDown();
        }
        actor.tendFork();
        return null;
      };
    }

    /** A thread that joins in after some commits, and goes on as long as the writers do. */
    private Callable<Void> other() {
      Choices choices = choices();
      Actor actor = new Actor(choices, timelines);
      Consumer<Actor> part = part(choices.dice());
      int firstCommit = dice.between(1, 1 + writes / 2);
      return () -> {
        while (root.commits() < firstCommit && writing.getCount() > 0) {
          Turns.giveWay();
        }
        do {
          part.accept(actor);
          if (choices.dice().percent(20)) {
            Turns.giveWay();
          }
        } while (writing.getCount() > 0);
        return null;
      };
    }

    private Consumer<Actor> part(Dice own) {
      return switch (dice.between(0, forking ? 6 : 3)) {
        case 0 -> actor -> actor.readOptimistically(root);
        case 1, 2 -> actor -> actor.read(root);
        case 3 -> actor -> actor.whatIf(root);
        case 4 -> Actor::readAny;
        default ->
            actor -> {
              if (timelines.size() == 1 || own.percent(15)) {
                actor.fork(root);
              }
              actor.tendFork();
            };
      };
    }
  }
}
