package dev.hornbeam.conformance.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.conformance.harness.EngineTest;
import dev.hornbeam.conformance.harness.Evaluation;
import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import org.junit.jupiter.api.Test;

/** Objects that are constants of a rule set, which no stated fact reaches, as queries see them. */
class ConstantObjectsTest extends EngineTest<ConstantObjectsTest.Queries> {
  static final class Place {
    public String city;

    Place(String city) {
      this.city = city;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Place that && city.equals(that.city);
    }

    @Override
    public int hashCode() {
      return city.hashCode();
    }
  }

  static final class Person {
    @Key public int id;
    public int age;
    public Person boss;

    Person(int id, int age, Person boss) {
      this.id = id;
      this.age = age;
      this.boss = boss;
    }
  }

  interface Queries {
    @Query("Office(place, _)")
    Place seat();

    @Query(value = "Office(place, _)", select = "place")
    Place seatAt(Place place);

    @Query("placeIn(place.city) == place")
    boolean isRebuilt(Place place);

    @Query(value = "Office(_, head)", select = "head.boss.age")
    int ageOfBoss();

    @Query(value = "Office(_, head)", select = "head.age")
    int ageOfHead();

    @Query("Founder(person)")
    boolean isFounder(Person person);

    static Place placeIn(String city) {
      return new Place(city);
    }
  }

  @RuleSet(facts = {Place.class, Person.class})
  interface Firm extends Queries {
    Place TOWN = new Place("Bath");
    Person FOUNDER = new Person(1, 60, new Person(2, 80, null));

    @Fact
    record Founded(int year) {}

    @Derived
    record Office(Place place, Person head) {}

    @Rule("Founded(_), place = TOWN, head = FOUNDER")
    Office office(Place place, Person head);

    @Derived
    @OnDemand
    record Founder(Person person) {}

    @Rule("person = FOUNDER")
    Founder founder(Person person);
  }

  @RuleSet
  @OnDemand
  interface FirmOnDemand extends Firm {}

  ConstantObjectsTest(Evaluation evaluation) {
    super(evaluation, FirmEngine::create, FirmOnDemandEngine::create);
  }

  @Test
  void anArgumentThatEqualsAConstantComesBackAsItself() {
    insert(new Firm.Founded(1900));
    Place equal = new Place("Bath");
    assertThat(queries.seatAt(equal)).isSameInstanceAs(equal);
    assertThat(queries.seat()).isSameInstanceAs(Firm.TOWN);
  }

  @Test
  void anArgumentDoesNotTakeTheConstantsPlaceInLaterQueries() {
    insert(new Firm.Founded(1900));
    assertThat(queries.isRebuilt(new Place("Bath"))).isTrue();
    assertThat(queries.isFounder(new Person(1, 5, null))).isTrue();
    assertThat(queries.seat()).isSameInstanceAs(Firm.TOWN);
    assertThat(queries.ageOfHead()).isEqualTo(60);
  }

  @Test
  void everyQueryFollowsAPathFromAConstant() {
    insert(new Firm.Founded(1900));
    assertThat(queries.ageOfBoss()).isEqualTo(80);
    assertThat(queries.ageOfBoss()).isEqualTo(80);
  }
}
