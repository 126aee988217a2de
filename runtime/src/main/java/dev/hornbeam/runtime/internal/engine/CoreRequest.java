package dev.hornbeam.runtime.internal.engine;

import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.internal.value.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * Finds the generated engine behind a wrapper or a proxy, which hands this on as it would a fact.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class CoreRequest {
  public @Nullable Core found;

  private CoreRequest() {}

  public static Core of(Engine engine) {

    CoreRequest request = new CoreRequest();
    engine.holds(request);
    if (request.found == null) {
      throw Refusals.misuse(
          "This needs a generated engine, or a wrapper that hands its calls on to one; pass that");
    }
    return request.found;
  }
}
