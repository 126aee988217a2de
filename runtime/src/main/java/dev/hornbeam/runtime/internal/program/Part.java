package dev.hornbeam.runtime.internal.program;

import dev.hornbeam.runtime.internal.backward.Resumable;
import dev.hornbeam.runtime.internal.backward.Solver;
import dev.hornbeam.runtime.internal.explain.Tracer;
import dev.hornbeam.runtime.internal.explain.Tracing;
import dev.hornbeam.runtime.internal.forward.rules.Comparing;
import dev.hornbeam.runtime.internal.forward.rules.Matcher;
import dev.hornbeam.runtime.internal.forward.rules.Matching;
import dev.hornbeam.runtime.internal.range.Batch;
import dev.hornbeam.runtime.internal.range.Points;
import dev.hornbeam.runtime.internal.schema.Converting;
import dev.hornbeam.runtime.internal.store.Decoder;
import dev.hornbeam.runtime.internal.store.Encoder;
import dev.hornbeam.runtime.internal.store.Measuring;
import dev.hornbeam.runtime.internal.value.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A class of generated code. A rule set has several, since a class can hold only so much. Each
 * declares its own share of the program, and runs that share by number.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public abstract class Part extends Terms.Access
    implements Matching, Measuring, Comparing, Resumable, Tracing, Converting {
  protected Part() {}

  /** Adds this part's share to the program. Parts are asked in order. */
  protected abstract void declare(CompiledProgram program);

  @Override
  public void match(int variant, Matcher matcher, int[] entries, int from, int to)
      throws Exception {
    throw lacks(variant);
  }

  @Override
  public boolean measure(int order, Decoder decoder, int[] entries, int at, Batch batch)
      throws Exception {
    throw lacks(order);
  }

  @Override
  public boolean compare(
      int correlation,
      Decoder decoder,
      int test,
      Points outer,
      int outerLow,
      int outerHigh,
      Points inner,
      int low,
      int high)
      throws Exception {
    throw lacks(correlation);
  }

  @Override
  public void resume(int continuation, Solver solver, int goal, int frame, int answer)
      throws Exception {
    throw lacks(continuation);
  }

  @Override
  public void trace(int clause, Tracer tracer, int[] conclusion) throws Exception {
    throw lacks(clause);
  }

  @Override
  public void encode(int predicate, Object fact, int[] entry, Encoder symbols) {
    throw lacks(predicate);
  }

  @Override
  public @Nullable Object[] values(int predicate, Object fact) {
    throw lacks(predicate);
  }

  @Override
  public Object create(int predicate, @Nullable Object[] values) {
    throw lacks(predicate);
  }

  /** For a number that this part did not declare. */
  protected final IllegalStateException lacks(int number) {
    return new IllegalStateException(getClass().getName() + " has no code numbered " + number);
  }
}
