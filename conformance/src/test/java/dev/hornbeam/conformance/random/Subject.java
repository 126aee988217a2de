package dev.hornbeam.conformance.random;

import dev.hornbeam.conformance.domain.Dates;
import dev.hornbeam.conformance.domain.Instances;
import dev.hornbeam.conformance.generator.Listing;
import dev.hornbeam.conformance.generator.Step.Verb;
import dev.hornbeam.conformance.generator.Step.Write;
import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Property;
import dev.hornbeam.conformance.oracle.Sort;
import dev.hornbeam.conformance.oracle.Thing;
import dev.hornbeam.runtime.Engine;
import dev.hornbeam.runtime.EngineOptions;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** A compiled listing: calls its engines, and translates between its records and the oracle's. */
final class Subject {
  final Listing listing;
  private final Class<?> engineType;
  final Translation translation;
  private final Map<Predicate, Class<?>> types = new HashMap<>();
  private final Map<Class<?>, Predicate> predicates = new HashMap<>();
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();
  private final Map<String, Method> queries = new HashMap<>();
  private final List<Method> methods;

  Subject(Listing listing, ClassLoader classes) {
    this.listing = listing;
    this.translation = Translation.WITHOUT_OBJECTS;
    String ruleSet = Listing.PACKAGE + "." + listing.name();
    engineType = call(() -> classes.loadClass(ruleSet + "Engine"));
    List<Predicate> all = new ArrayList<>(listing.program().predicates());
    listing.program().queries().forEach(query -> all.add(query.rule().head()));
    for (Predicate predicate : all) {
      if (predicate.isClass()) {
        types.put(predicate, Instances.type(predicate.self()));
        continue;
      }
      Class<?> type = call(() -> classes.loadClass(ruleSet + "$" + predicate));
      types.put(predicate, type);
      predicates.put(type, predicate);
      components.put(type, type.getRecordComponents());
    }
    methods =
        Arrays.stream(engineType.getMethods())
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    methods.forEach(method -> queries.put(method.getName(), method));
  }

  /** The same listing, for an engine that is given other instances. */
  Subject(Subject other, Translation translation) {
    this.listing = other.listing;
    this.translation = translation;
    this.engineType = other.engineType;
    this.methods = other.methods;
    types.putAll(other.types);
    predicates.putAll(other.predicates);
    components.putAll(other.components);
    queries.putAll(other.queries);
  }

  Engine create(EngineOptions options) {
    return (Engine)
        call(() -> engineType.getMethod("create", EngineOptions.class).invoke(null, options));
  }

  Engine fork(Engine engine) {
    return (Engine) call(() -> engineType.getMethod("fork").invoke(engine));
  }

  Class<?> type(Predicate predicate) {
    return types.get(predicate);
  }

  Object record(Fact fact) {
    return record(fact, new Dates());
  }

  private Object record(Fact fact, Dates dates) {
    Object[] values = toJava(fact.values(), fact.predicate().columns(), dates);
    return fact.isObject()
        ? values[0]
        : call(() -> type(fact.predicate()).getConstructors()[0].newInstance(values));
  }

  private Object[] toJava(List<Object> values, List<Sort> sorts, Dates dates) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> translation.toJava(values.get(i), sorts.get(i), dates))
        .toArray();
  }

  /** Whether it is a record of one of the listing's own predicates. */
  boolean isRecord(Object fact) {
    return predicates.containsKey(fact.getClass());
  }

  Fact fact(Object record) {
    return translation.received(withSlots(record));
  }

  Fact withSlots(Object record) {
    Predicate predicate = predicates.get(record.getClass());
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : components.get(record.getClass())) {
      values.add(
          translation.toSlots(
              call(() -> component.getAccessor().invoke(record)),
              predicate.columns().get(values.size())));
    }
    return new Fact(predicate, values);
  }

  List<Fact> facts(Collection<?> records) {
    return records.stream().map(this::fact).toList();
  }

  /** The oracle's form of an object or a named record that the engine gave. */
  Object object(Object given) {
    return translation.received(Fact.ofObject(translation.toSlots(given, Sort.NAMED))).self();
  }

  boolean write(Engine engine, Verb verb, List<Fact> facts) {
    return write(engine, new Write(verb, facts));
  }

  boolean write(Engine engine, Write write) {
    Dates dates = new Dates();
    boolean changed =
        write.verb() == Verb.RETRACT_KEY
            ? engine.retractKey(type(write.predicate()), key(write.facts().get(0), dates))
            : send(engine, write, write.facts().stream().map(fact -> record(fact, dates)).toList());
    dates.overwrite();
    return changed;
  }

  private Object[] key(Fact fact, Dates dates) {
    return fact.isObject()
        ? new Object[] {Thing.read(translation.resolve(fact).self(), Property.ID)}
        : toJava(
            fact.values().subList(0, fact.predicate().keys()), fact.predicate().columns(), dates);
  }

  private static <F> boolean replaceAll(Engine engine, Class<F> type, List<Object> facts) {
    return engine.replaceAll(type, facts.stream().map(type::cast).toList());
  }

  private boolean send(Engine engine, Write write, List<Object> records) {
    return switch (write.verb()) {
      case REFRESH -> engine.refresh(records.get(0));
      case REPLACE_ALL -> replaceAll(engine, type(write.predicate()), records);
      case INSERT_ALL -> engine.insertAll(records);
      case RETRACT_ALL -> engine.retractAll(records);
      default -> {
        String name = write.verb().name().toLowerCase(Locale.ROOT);
        Object record = records.get(0);
        // The static type must not matter, so an object goes to the first overload that takes it.
        Method method =
            methods.stream()
                .filter(
                    each ->
                        each.getName().equals(name)
                            && each.getParameterTypes()[0].isInstance(record))
                .findFirst()
                .orElseThrow();
        yield (Boolean) call(() -> method.invoke(engine, record));
      }
    };
  }

  Object query(Engine engine, String method, List<Object> arguments) {
    Program.Query query = listing.queries().get(method);
    List<Sort> sorts = query.parameters().stream().map(query.rule().head().columns()::get).toList();
    Object[] values = toJava(arguments, sorts, new Dates());
    return call(() -> queries.get(method).invoke(engine, values));
  }

  private static <T> T call(Callable<T> reflection) {
    try {
      return reflection.call();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(e.getCause());
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
