package dev.hornbeam.conformance.objects;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Key;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.RuleSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Queries follow an object that Java code returns, and that the engine does not know. */
class UnknownResultTest {
  static final class Keeper {
    @Key public int id;
    public int age = 30;
  }

  static final class Pet {
    public Pet mate;
    public Keeper keeper;
  }

  @RuleSet
  interface Menagerie {
    @Fact
    record Housed(Pet pet) {}

    @SuppressWarnings("MutableValue")
    @Query(value = "age = mateOf(pet).mate.keeper.age", select = "age")
    Set<Integer> keepersAge(Pet pet);

    static Pet mateOf(Pet pet) {
      return pet.mate;
    }
  }

  @Test
  void eachQueryReadsAnObjectThatWasOnceStated() {
    Pet tom = new Pet();
    Pet rex = new Pet();
    tom.mate = rex;
    rex.mate = rex;
    rex.keeper = new Keeper();
    MenagerieEngine engine = MenagerieEngine.create();
    engine.insert(new Menagerie.Housed(rex));
    engine.retract(new Menagerie.Housed(rex));
    assertThat(engine.keepersAge(tom)).containsExactly(30);
    assertThat(engine.keepersAge(tom)).containsExactly(30);
  }
}
