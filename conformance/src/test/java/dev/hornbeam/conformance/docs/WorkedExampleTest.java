package dev.hornbeam.conformance.docs;

import static com.google.common.truth.Truth.assertThat;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import dev.hornbeam.runtime.internal.engine.Core;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.table.Group;
import dev.hornbeam.runtime.internal.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ranks, totals and supports that docs/architecture.md gives for its example. */
class WorkedExampleTest {
  @RuleSet
  interface Cycle {
    @Fact
    record Start(char node) {}

    @Fact
    record Edge(char from, char to) {}

    @Derived
    record Reach(char node) {}

    @Rule("Start(y)")
    @Rule("Reach(x), Edge(x, y)")
    Reach reach(char y);
  }

  private final CycleEngine engine = CycleEngine.create();

  @Test
  void aDerivationRoundTheCycleCountsButDoesNotSupport() {
    engine.insertAll(
        List.of(new Cycle.Start('a'), new Cycle.Edge('b', 'c'), new Cycle.Edge('c', 'b')));
    engine.insert(new Cycle.Edge('a', 'b'));
    assertThat(counts('a')).containsExactly(1, 1, 1).inOrder();
    assertThat(counts('b')).containsExactly(18, 2, 1).inOrder();
    assertThat(counts('c')).containsExactly(34, 1, 1).inOrder();

    engine.retract(new Cycle.Edge('a', 'b'));
    assertThat(engine.facts(Cycle.Reach.class)).containsExactly(new Cycle.Reach('a'));
  }

  private List<Integer> counts(char node) {
    Core core = CoreRequest.of(engine);
    PredicateInfo reach = core.program.catalogue.predicate(Cycle.Reach.class);
    Store store = core.transactions().store;
    int[] entry = new int[reach.layout.width];
    reach.encode(new Cycle.Reach(node), entry, store.symbols.looking);
    Table table = store.relation(reach.relation).table;
    Object group = table.group(entry[0]);
    int place = table.findEntry(group, entry, 0);
    return IntStream.range(table.rowWidth, table.stride)
        .mapToObj(word -> Group.word(group, place, word))
        .toList();
  }
}
