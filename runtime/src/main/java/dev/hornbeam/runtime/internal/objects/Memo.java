package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.persistent.PersistentMap;
import dev.hornbeam.runtime.internal.value.Equality;
import dev.hornbeam.runtime.internal.value.Exhausted;
import dev.hornbeam.runtime.internal.value.NullOperand;
import dev.hornbeam.runtime.internal.value.Values;
import dev.hornbeam.runtime.internal.work.Reader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One call of Java code that receives objects. Its result is kept with the latest of their
 * readings, so withdrawing what followed from it never calls again, whatever has happened to the
 * objects.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Memo {
  private record Failure(Exception thrown) {}

  /** Is noted in place of a result of null. */
  private static final Object NULL = new Object();

  private final ObjectGraph graph;
  private final Reader reader;
  private final @Nullable Object[] arguments;
  private final Map<Ref, Reading> readings = new HashMap<>();

  /** The refs of the instances that the call is given. */
  private final IdentityHashMap<Object, Ref> given = new IdentityHashMap<>();

  private final Object key;

  /**
   * What the result is noted under: the latest reading, or a ref that the engine does not follow.
   */
  private final @Nullable Object keeper;

  Memo(ObjectGraph graph, Reader reader, int call, List<Node> nodes, @Nullable Object[] arguments) {
    this.graph = graph;
    this.reader = reader;
    this.arguments = arguments;
    Set<Long> numbers = new HashSet<>();
    Reading latest = null;
    for (Node node : nodes) {
      readings.put(node.ref, node.reading);
      numbers.add(node.reading.number);
      latest = latest == null || node.reading.number > latest.number ? node.reading : latest;
    }
    this.keeper =
        latest != null
            ? latest
            : Conversion.refsIn(graph.domain, Arrays.asList(arguments)).stream()
                .filter(ref -> graph.fallback(ref) != null)
                .findFirst()
                .orElse(null);
    this.key =
        Arrays.asList(
            call, numbers, Equality.storedKey(Arrays.asList(arguments), graph.domain.records()));
  }

  public boolean isKnown() {
    return results().get(key) != null;
  }

  private PersistentMap results() {
    return keeper != null && graph.store.note(keeper) instanceof PersistentMap known
        ? known
        : new PersistentMap();
  }

  /** Gives the result or throws the failure, if it {@link #isKnown}. */
  public @Nullable Object result() throws Exception {
    Object result = results().get(key);
    if (result instanceof Failure failure) {
      throw failure.thrown;
    }
    return NULL.equals(result) ? null : result;
  }

  /** An argument that may hold objects, as the Java code takes it. */
  public @Nullable Object objects(int position) {
    return Conversion.toJava(graph.domain, this::instance).of(arguments[position]);
  }

  public @Nullable Object value(int position) {
    return arguments[position];
  }

  private Object instance(Object name) {
    Ref ref = (Ref) name;
    // An object that comes or goes is also tried without its node, and is then in no match.
    Reading reading =
        readings.containsKey(ref) ? readings.get(ref) : NullOperand.unless(graph.fallback(ref));
    Object instance =
        readings.containsKey(ref) && reading.instance != null
            ? reading.instance
            : graph.instance(ref);
    given.put(instance, ref);
    return instance;
  }

  /** Remembers a result that may hold objects, and returns it as the rules know it. */
  public @Nullable Object keepObjects(@Nullable Object result) {
    Identities others = new Identities(graph, Identities.Origin.RESULT, reader);
    try {
      return remember(
          Conversion.toRules(
                  graph.domain,
                  object -> given.containsKey(object) ? given.get(object) : others.ref(object))
              .of(result));
    } catch (Unreadable failure) {
      throw failure.in(others.nameOf(result));
    }
  }

  /** Remembers a copy, since the result may be a view of the object. */
  public @Nullable Object keepCopy(@Nullable Object result) {
    return remember(Conversion.frozen(graph.domain, result));
  }

  /** Remembers a result whose copy must be of its own class. */
  public @Nullable Object keep(@Nullable Object result) {
    return remember(Values.cloned(result));
  }

  /** Remembers what the code threw, unless it met a limit, and returns that. */
  public Exception keepFailure(Exception thrown) {
    if (!(thrown instanceof Exhausted)) {
      remember(new Failure(thrown));
    }
    return thrown;
  }

  /** Queries run side by side and may ask anything, so only a change adds to what is remembered. */
  private @Nullable Object remember(@Nullable Object result) {
    if (keeper != null && reader.isWriting()) {
      graph.store.setNote(keeper, results().with(key, Objects.requireNonNullElse(result, NULL)));
    }
    return result;
  }
}
