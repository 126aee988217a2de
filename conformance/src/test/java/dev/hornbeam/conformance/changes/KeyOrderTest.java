package dev.hornbeam.conformance.changes;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import dev.hornbeam.conformance.changes.Kinship.Ancestor;
import dev.hornbeam.conformance.changes.Kinship.Cousin;
import dev.hornbeam.conformance.changes.Kinship.Parent;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A large first derivation goes in the order of its keys. Neither its result nor the counts that
 * later retractions rely on may depend on that order.
 */
class KeyOrderTest {
  private static final int FAMILIES = 1300;
  private static final int MEMBERS = 14;

  enum Numbering {
    BY_FAMILY,
    BY_AGE,
    YOUNGEST_FIRST,
    SCATTERED,
    YOUNGEST_APART;

    int id(int family, int member) {
      int byAge = member * FAMILIES + family;
      return switch (this) {
        case BY_FAMILY -> family * MEMBERS + member;
        case BY_AGE -> byAge;
        case YOUNGEST_FIRST -> FAMILIES * MEMBERS - byAge;
        case SCATTERED -> byAge * 0x9e3779b9;
        case YOUNGEST_APART -> member < MEMBERS - 1 ? byAge : -byAge;
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BY_FAMILY, 1",
    "BY_AGE, 3",
    "YOUNGEST_FIRST, 1",
    "SCATTERED, 3",
    "YOUNGEST_APART, 1"
  })
  void conclusionsAreExactAndStaySo(Numbering numbering, int threads) {
    Random random = new Random(1);
    List<Parent> stated = new ArrayList<>(families(numbering, random));
    Engine engine = KinshipEngine.create(EngineOptions.defaults().withParallelism(threads));
    engine.insertAll(stated);
    assertHolds(engine, stated);
    assertThat(engine.count(Cousin.class)).isGreaterThan(50_000);

    Collections.shuffle(stated, random);
    for (int step = 0; step < 8; step++) {
      List<Parent> leaving = stated.subList(0, 200);
      engine.retractAll(leaving);
      leaving.clear();
    }
    assertHolds(engine, stated);
  }

  /**
   * Some have two parents, and a few descend from themselves. The youngest is an only child, and so
   * becomes a key of Cousin only within the recursion.
   */
  private static Set<Parent> families(Numbering numbering, Random random) {
    Set<Parent> parents = new LinkedHashSet<>();
    for (int family = 0; family < FAMILIES; family++) {
      for (int member = 1; member < MEMBERS; member++) {
        int child = numbering.id(family, member);
        boolean youngest = member == MEMBERS - 1;
        int parent = youngest ? member - 1 : random.nextInt(member);
        parents.add(new Parent(child, numbering.id(family, parent)));
        if (!youngest && random.nextInt(8) == 0) {
          parents.add(new Parent(child, numbering.id(family, random.nextInt(MEMBERS - 2))));
        }
      }
    }
    return parents;
  }

  private static void assertHolds(Engine engine, List<Parent> stated) {
    ListMultimap<Integer, Integer> children = ArrayListMultimap.create();
    stated.forEach(fact -> children.put(fact.parent(), fact.child()));
    assertHolds(engine, Cousin.class, cousins(children));
    assertHolds(engine, Ancestor.class, ancestors(children));
  }

  private static <T> void assertHolds(Engine engine, Class<T> predicate, Set<T> expected) {
    Set<T> actual = new HashSet<>(engine.facts(predicate));
    assertWithMessage("facts that are missing or in excess")
        .that(Sets.symmetricDifference(actual, expected).stream().limit(5).toList())
        .isEmpty();
    assertThat(engine.count(predicate)).isEqualTo(expected.size());
  }

  private static Set<Cousin> cousins(ListMultimap<Integer, Integer> children) {
    Deque<Cousin> open = new ArrayDeque<>();
    children.keySet().forEach(parent -> open.addAll(pairs(children, parent, parent)));
    open.removeIf(pair -> pair.left() == pair.right());
    Set<Cousin> found = new HashSet<>();
    while (!open.isEmpty()) {
      Cousin pair = open.remove();
      if (found.add(pair)) {
        open.addAll(pairs(children, pair.left(), pair.right()));
      }
    }
    return found;
  }

  private static List<Cousin> pairs(ListMultimap<Integer, Integer> children, int left, int right) {
    return children.get(left).stream()
        .flatMap(x -> children.get(right).stream().map(y -> new Cousin(x, y)))
        .toList();
  }

  private static Set<Ancestor> ancestors(ListMultimap<Integer, Integer> children) {
    Set<Ancestor> found = new HashSet<>();
    for (int ancestor : children.keySet()) {
      for (Deque<Integer> open = new ArrayDeque<>(children.get(ancestor)); !open.isEmpty(); ) {
        int person = open.remove();
        if (found.add(new Ancestor(person, ancestor))) {
          open.addAll(children.get(person));
        }
      }
    }
    return found;
  }
}
