package dev.hornbeam.runtime.internal.program;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.backward.Pattern;
import dev.hornbeam.runtime.internal.explain.Tracer;
import dev.hornbeam.runtime.internal.explain.Tracing;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.schema.Catalogue;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a rule set that its engines share. Generated code declares it once, and numbers
 * each kind of thing in the order in which it is declared.
 */
public final class CompiledProgram {
  public final Catalogue catalogue;
  public final Forward forward = new Forward();
  public final Backward backward = new Backward();
  final List<Tracing> traces = new ArrayList<>();
  public final List<Activity> activities = new ArrayList<>();

  /** Each constraint, with the relation that has a row while it is broken. */
  public final List<Clause> constraints = new ArrayList<>();

  public final List<Integer> constraintRelations = new ArrayList<>();

  /** By relation, the predicates with a key that rules may break. */
  public final Map<Integer, PredicateInfo> derivedKeys = new HashMap<>();

  public final Symbols constants;

  /** The engine's own calls, for messages and profiles. */
  public final Activity change = activity("Call", "to change facts");

  public final Activity holds = activity("Call", "holds");
  public final Activity facts = activity("Call", "facts");
  public final Activity count = activity("Call", "count");
  public final Activity explain = activity("Call", "explain");

  /** The relation whose one row sets off the rules that have no positive atom, or -1. */
  public int start = -1;

  private final int firstActivity = activities.size();
  private Part part;
  private @Nullable StoredRule rule;
  private int variants;

  /** Puts a program together from its parts. */
  public CompiledProgram(Class<?> ruleSet, String partitionBy, Part... parts) {
    catalogue = new Catalogue(ruleSet, partitionBy);
    constants = new Symbols(parts[0]);
    part = parts[0];
    for (Part next : parts) {
      part = next;
      next.declare(this);
    }
    forward.finish();
    for (PredicateInfo predicate : catalogue.predicates) {
      if (predicate.hasKey() && predicate.isDerived()) {
        derivedKeys.put(predicate.relation, predicate);
      }
    }
  }

  public Activity activity(int number) {
    return activities.get(firstActivity + number);
  }

  /** Declares a rule, constraint or query method. */
  public Activity activity(String kind, String name) {
    Activity activity = new Activity(kind, name, activities.size());
    activities.add(activity);
    return activity;
  }

  /** Declares a value that the rules name. Symbols are numbered from 1. */
  public void constant(Object value) {
    constants.pin(value);
  }

  /** Declares a relation in a stratum, or in none if that is -1. */
  public Shape relation(int upkeep, int stratum, String codings, int... keyColumns) {
    Shape shape =
        new Shape(forward.shapes.size(), new Layout(codings, keyColumns), upkeep, constants);
    forward.addRelation(shape, stratum);
    return shape;
  }

  /** Declares the next index of a relation, ordered by a column unless that is -1. */
  public void index(int relation, int orderedColumn, int... keyColumns) {
    forward.shapes.get(relation).addIndex(orderedColumn, false, keyColumns);
  }

  /** Declares the next index of a relation, which finds one more column by value. */
  public void valueIndex(int relation, int column, int... keyColumns) {
    forward.shapes.get(relation).addIndex(column, true, keyColumns);
  }

  /** Declares the classes whose objects are read, with the relations of their graph. */
  public void domain(Domain domain, int... graph) {
    catalogue.domain = domain;
    domain.start(constants.access, graph);
  }

  public Kind kind(Class<?> type, Kind.Identity identity, int keySpace) {
    return Objects.requireNonNull(catalogue.domain).kind(type, identity, keySpace);
  }

  public void path(int relation, Class<?> owner, String property) {
    Objects.requireNonNull(catalogue.domain).path(relation, owner, property);
  }

  public void start(int relation) {
    start = relation;
  }

  /** Declares a stored predicate. */
  public PredicateInfo stored(Class<?> type, String name, int relation, String... components) {
    Shape shape = forward.shapes.get(relation);
    shape.visible = true;
    PredicateInfo predicate = predicate(type, name, components, shape.layout);
    predicate.relation = relation;
    return predicate;
  }

  /** Declares an on-demand predicate, with its patterns for {@code holds} and {@code facts}. */
  public PredicateInfo onDemand(
      Class<?> type, String name, String codings, int ground, int free, String... components) {
    PredicateInfo predicate = predicate(type, name, components, new Layout(codings));
    predicate.groundPattern = ground;
    predicate.freePattern = free;
    return predicate;
  }

  private PredicateInfo predicate(Class<?> type, String name, String[] components, Layout layout) {
    PredicateInfo predicate =
        new PredicateInfo(
            catalogue.predicates.size(), name, type, components, layout, part, constants.access);
    catalogue.add(predicate);
    return predicate;
  }

  /** Declares a stored rule, whose variants come next. */
  public void rule(int activity, int head, boolean interns) {
    rule = forward.addRule(activity(activity), head, interns);
  }

  public Variant variant(int relation, int flags) {
    return forward.addVariant(Objects.requireNonNull(rule), relation, flags, part, variants++);
  }

  /** Declares that {@code head} depends on {@code input} where no variant can start from it. */
  public void watch(int head, int input) {
    forward.watch(head, input);
  }

  public void aggregation(
      int activity, Reduction function, int bag, int result, int column, boolean defaulted) {
    forward.addAggregation(activity(activity), function, bag, result, column, defaulted);
  }

  public void selection(
      int activity, int candidates, int kept, int column, int direction, boolean monotone) {
    forward.addSelection(activity(activity), candidates, kept, column, direction, monotone);
  }

  public Pattern pattern(int level, boolean ground) {
    return backward.addPattern(level, ground);
  }

  /** Declares a segment: a pattern's next clause starts with it, unless the pattern is -1. */
  public void segment(int activity, int pattern) {
    backward.addSegment(part, activity(activity), pattern);
  }

  /** Declares a clause as it was written; see {@link Clause}. */
  public Clause clause(int activity, int predicate, String text, int[] spans, int... mentions) {
    PredicateInfo conclusion = catalogue.predicates.get(predicate);
    Clause clause =
        new Clause(activity(activity), traces.size(), conclusion, text, spans, mentions);
    traces.add(part);
    conclusion.clauses.add(clause);
    // No method is behind a rule that makes a fact one of its supertype.
    if (!conclusion.isEntity()) {
      catalogue.rules.add(clause);
    }
    return clause;
  }

  /** Declares a constraint, numbered as a clause, with the relation that shows it broken. */
  public void constraint(int activity, int relation, String text, int[] spans, int... mentions) {
    constraints.add(new Clause(activity(activity), traces.size(), null, text, spans, mentions));
    constraintRelations.add(relation);
    traces.add(part);
  }

  public Tracer tracer(Store store, Budget budget) {
    return new Tracer(catalogue, traces, backward, store, budget);
  }
}
