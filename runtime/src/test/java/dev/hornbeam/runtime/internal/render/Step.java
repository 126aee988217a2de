package dev.hornbeam.runtime.internal.render;

import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.objects.Kind;
import java.util.List;
import java.util.Optional;

/** A proof put together by hand. */
record Step(Kind kind, Object fact, Optional<Schema.Rule> rule, List<Proof> premises)
    implements Proof {
  record Edge(int from, int to) {}

  record Reach(int node) {}

  record Note(String text) {}

  private record Clause(String name, String premises) implements Schema.Rule {
    @Override
    public Schema.Predicate conclusion() {
      throw new UnsupportedOperationException("printing needs no conclusion");
    }
  }

  static Proof stated(Object fact) {
    return new Step(Kind.STATED, fact, Optional.empty(), List.of());
  }

  static Proof absent(String premise) {
    return new Step(Kind.ABSENT, premise, Optional.empty(), List.of());
  }

  static Proof aggregate(String premise, Proof... inputs) {
    return new Step(Kind.AGGREGATE, premise, Optional.empty(), List.of(inputs));
  }

  static Proof derived(Object fact, String rule, Proof... premises) {
    Clause clause = new Clause(rule, "Reach(x),\n    Edge(x, y), x < y");
    return new Step(Kind.DERIVED, fact, Optional.of(clause), List.of(premises));
  }

  static Proof chain(int length) {
    Proof proof = stated(new Reach(0));
    for (int i = 1; i <= length; i++) {
      proof = derived(new Reach(i), "step", proof, stated(new Edge(i - 1, i)));
    }
    return proof;
  }

  /** Each level uses the one below twice: as a plain tree it would have 2^levels leaves. */
  static Proof doubling(int levels) {
    Proof proof = stated(new Reach(0));
    for (int i = 1; i <= levels; i++) {
      proof = derived(new Reach(i), "twice", proof, proof);
    }
    return proof;
  }

  static Proof ofEveryKind() {
    Proof shared = chain(1);
    return derived(
        new Reach(9),
        "far",
        shared,
        aggregate("1 = count { Reach(_) }", shared),
        absent("!Closed(9)"));
  }

  @Override
  public String toMermaid() {
    return ProofMermaid.of(this);
  }

  @Override
  public String toHtml() {
    return ProofPage.of(this);
  }

  @Override
  public String toString() {
    return ProofText.of(this);
  }
}
