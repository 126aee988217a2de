package dev.hornbeam.runtime.internal;

import dev.hornbeam.runtime.Change;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import dev.hornbeam.runtime.Profile;
import dev.hornbeam.runtime.Proof;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.Subscription;
import dev.hornbeam.runtime.WhyNot;
import dev.hornbeam.runtime.internal.engine.Core;
import dev.hornbeam.runtime.internal.engine.CoreRequest;
import dev.hornbeam.runtime.internal.engine.Explanations;
import dev.hornbeam.runtime.internal.engine.Questions;
import dev.hornbeam.runtime.internal.program.CompiledProgram;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.value.Refusals;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link Engine}. Its one other member is a field, so no query's name can clash. It
 * keeps its name in every release: an engine must load before it can say that it needs another.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public abstract class GeneratedEngine implements Engine {
  protected final Core core;

  protected GeneratedEngine(CompiledProgram program, EngineOptions options) {
    this.core = new Core(program, Objects.requireNonNull(options, "options"));
  }

  /** Makes a fork. */
  protected GeneratedEngine(GeneratedEngine parent) {
    this.core = new Core(parent.core);
  }

  @Override
  public final boolean insertAll(Iterable<?> facts) {
    return core.stated().changeAll(facts, true);
  }

  @Override
  public final boolean retractAll(Iterable<?> facts) {
    return core.stated().changeAll(facts, false);
  }

  // These three are not final, since a rule set may have had a query of the same signature first.
  @Override
  public boolean refresh(Object object) {
    return core.stated().refresh(Objects.requireNonNull(object, "object"));
  }

  @Override
  public boolean retractKey(Class<?> predicate, @Nullable Object... key) {
    return core.stated().retractKey(core.program.catalogue.predicate(predicate).stateable(), key);
  }

  @Override
  public <F> boolean replaceAll(Class<F> predicate, Iterable<? extends F> facts) {
    return core.stated().replaceAll(predicate, facts);
  }

  @Override
  public final void transaction(Runnable changes) {
    core.transactions().run(changes);
  }

  @Override
  public final <T extends @Nullable Object> T whatIf(Supplier<T> experiment) {
    return core.transactions().whatIf(experiment);
  }

  @Override
  public final boolean holds(Object fact) {
    if (fact instanceof CoreRequest request) {
      request.found = core;
      return false;
    }
    return Questions.holds(core, fact);
  }

  @Override
  @SuppressWarnings("unchecked") // The facts are of the predicate's class.
  public final <F> Set<F> facts(Class<F> predicate) {
    return (Set<F>) Questions.facts(core, core.program.catalogue.predicate(predicate), false);
  }

  @Override
  public final Set<Object> stated(Class<?> predicate) {
    return Questions.facts(core, core.program.catalogue.predicate(predicate).stateable(), true);
  }

  @Override
  public final long count(Class<?> predicate) {
    return Questions.count(core, core.program.catalogue.predicate(predicate));
  }

  @Override
  public final <F> Subscription subscribe(Class<F> predicate, Consumer<Change<F>> listener) {
    PredicateInfo info = core.program.catalogue.predicate(predicate);
    if (info.isOnDemand()) {
      throw Refusals.query(
          info.name()
              + " is proved on demand, so no commit changes it; remove @OnDemand to listen to it");
    }
    return core.subscribe(info, Objects.requireNonNull(listener, "listener"));
  }

  @Override
  public final Proof explain(Object fact) {
    return Explanations.explain(core, fact);
  }

  @Override
  public final WhyNot whyNot(Object fact) {
    return Explanations.whyNot(core, fact);
  }

  @Override
  public final Schema schema() {
    return core.program.catalogue;
  }

  @Override
  public final Profile profile() {
    if (core.budget.profiler == null) {
      throw Refusals.query(
          "Profiling is off; create the engine with EngineOptions.defaults().withProfiling(true)");
    }
    return core.budget.profiler.snapshot();
  }
}
