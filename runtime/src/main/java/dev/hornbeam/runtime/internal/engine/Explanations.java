package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.QueryException;
import dev.hornbeam.runtime.WhyNot;
import dev.hornbeam.runtime.internal.explain.Diagnosis;
import dev.hornbeam.runtime.internal.explain.ProofSearch;
import dev.hornbeam.runtime.internal.explain.Tracer;
import dev.hornbeam.runtime.internal.schema.Extent;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import java.util.Objects;
import java.util.function.Function;

/** Answers why and why not, on a state that is held still. */
public final class Explanations {
  private Explanations() {}

  public static Proof explain(Core core, Object fact) {
    PredicateInfo predicate = core.program.catalogue.predicateOf(fact);
    return traced(
        core,
        tracer -> {
          if (!Extent.holds(predicate, fact, tracer)) {
            throw new QueryException(
                predicate.spell(fact, tracer.store)
                    + " does not hold, so it has no proof; whyNot says why");
          }
          return new ProofSearch(tracer)
              .prove(predicate, Objects.requireNonNull(predicate.rowOf(fact, tracer.store)));
        });
  }

  public static WhyNot whyNot(Core core, Object fact) {
    PredicateInfo predicate = core.program.catalogue.predicateOf(fact);
    return traced(core, tracer -> Diagnosis.of(predicate, fact, tracer));
  }

  private static <T> T traced(Core core, Function<Tracer, T> question) {
    Inquiry inquiry = core.open(core.program.explain);
    try {
      return question.apply(core.program.tracer(inquiry.store, core.budget));
    } catch (Throwable thrown) {
      throw inquiry.failure(thrown);
    } finally {
      inquiry.close(1);
    }
  }
}
