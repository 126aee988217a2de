package dev.hornbeam.conformance.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.conformance.harness.Garbage;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.EngineTransaction;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.memory.Tuning;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A fork has readings, instances and remembered results of its own. */
@ParameterizedClass(name = "eager: {0}")
@ValueSource(booleans = {false, true})
class ObjectForkTest {
  /** It is known by its key. */
  static final class Member {
    @Key public final int id;
    public int age;
    public Locker locker = new Locker();
    private int timesRated;

    Member(int id, int age) {
      this.id = id;
      this.age = age;
    }
  }

  /** It is known by its instance. */
  static final class Locker {
    public int floor;
  }

  @RuleSet(facts = Member.class)
  interface Club {
    @Derived
    record Adult(Member member) {}

    @Derived
    record Downstairs(Locker locker) {}

    @Derived
    record Rating(int id, int points) {}

    @Rule("Member() as member, member.age >= 18")
    Adult adult(Member member);

    @Rule("Member(locker: locker), locker.floor == 0")
    Downstairs downstairs(Locker locker);

    @SuppressWarnings("MutableValue")
    @Rule("Member() as member")
    static Rating rating(Member member) {
      member.timesRated++;
      return new Rating(member.id, 2 * member.age);
    }

    @Query("Adult(member)")
    List<Member> adults();

    @Query("Downstairs(locker)")
    List<Locker> lockers();

    @Query("Rating(id, points)")
    Set<Integer> points(int id);
  }

  private final ClubEngine club = ClubEngine.create();
  private final Member ann = new Member(1, 20);

  ObjectForkTest(boolean eager) {
    CoreRequest.of(club).tune(eager ? Tuning.EAGER : Tuning.STANDARD);
    club.insert(ann);
  }

  /** Requires Ann as she was first read, and withdraws her without rating her again. */
  private void assertHasFirstReading(ClubEngine engine) {
    assertThat(engine.adults()).containsExactly(ann);
    assertThat(engine.lockers()).containsExactly(ann.locker);
    assertThat(engine.points(1)).containsExactly(40);
    int timesRated = ann.timesRated;
    assertThat(engine.explain(new Club.Rating(1, 40)).premises()).hasSize(1);
    assertThat(engine.retract(ann)).isTrue();
    assertThat(engine.facts(Club.Rating.class)).isEmpty();
    assertThat(engine.lockers()).isEmpty();
    assertThat(ann.timesRated).isEqualTo(timesRated);
  }

  @Test
  void forkReadsNothingAndRunsNoRule() {
    ann.age = 10;
    assertHasFirstReading(club.fork());
    assertThat(ann.timesRated).isEqualTo(1);
  }

  @Test
  void parentsRefreshLeavesTheFork() {
    ClubEngine fork = club.fork();
    ann.age = 10;
    ann.locker.floor = 3;
    club.refresh(ann);
    assertThat(club.points(1)).containsExactly(20);
    assertThat(club.lockers()).isEmpty();
    assertHasFirstReading(fork);
  }

  @Test
  void forksRefreshLeavesTheParent() {
    ClubEngine fork = club.fork();
    ann.age = 10;
    assertThat(fork.refresh(ann)).isTrue();
    assertThat(fork.points(1)).containsExactly(20);
    assertHasFirstReading(club);
  }

  @Test
  void copyReplacesTheInstanceOnOneSideOnly() {
    ClubEngine fork = club.fork();
    Member copy = new Member(1, 20);
    copy.locker = ann.locker;
    club.upsert(copy);
    assertThat(club.adults()).containsExactly(copy);
    assertHasFirstReading(fork);
  }

  @Test
  void parentsRollbackLeavesWhatTheForkTookFromTheTransaction() {
    club.retract(ann);
    ClubEngine fork;
    try (EngineTransaction transaction = EngineTransaction.begin(club)) {
      club.insert(ann);
      fork = club.fork();
      transaction.rollback();
    }
    ann.age = 10;
    assertThat(club.adults()).isEmpty();
    assertHasFirstReading(fork);
  }

  @Test
  void forkOfAWhatIfKeepsItsObjects() {
    club.retract(ann);
    ClubEngine fork =
        club.whatIf(
            () -> {
              club.insert(ann);
              return club.fork();
            });
    ann.age = 10;
    assertHasFirstReading(fork);
  }

  @Test
  void parentsSweepLeavesTheFork() {
    ClubEngine fork = club.fork();
    ann.age = 10;
    for (int round = 1; round <= 3; round++) {
      club.replaceAll(
          Member.class,
          IntStream.range(round * 1500, (round + 1) * 1500)
              .mapToObj(id -> new Member(id, 30))
              .toList());
    }
    assertHasFirstReading(fork);
  }

  @Test
  void forkKeepsAliveAnInstanceThatTheParentLetGo() {
    WeakReference<Locker> locker = insertStranger(club);
    ClubEngine fork = club.fork();
    club.retractKey(Member.class, 2);
    System.gc();
    assertThat(fork.lockers()).containsExactly(ann.locker, locker.get());
  }

  @Test
  void droppedForkLetsGoOfItsInstances() {
    Garbage.awaitCollection(insertStranger(club.fork()));
    assertHasFirstReading(club);
  }

  private static WeakReference<Locker> insertStranger(ClubEngine engine) {
    Member stranger = new Member(2, 30);
    engine.insert(stranger);
    return new WeakReference<>(stranger.locker);
  }
}
