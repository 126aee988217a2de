package dev.hornbeam.runtime.internal.program;

import dev.hornbeam.runtime.internal.backward.Backward;
import dev.hornbeam.runtime.internal.backward.Pattern;
import dev.hornbeam.runtime.internal.explain.Tracer;
import dev.hornbeam.runtime.internal.explain.Tracing;
import dev.hornbeam.runtime.internal.forward.rules.Correlation;
import dev.hornbeam.runtime.internal.forward.rules.Crossing;
import dev.hornbeam.runtime.internal.forward.rules.Forward;
import dev.hornbeam.runtime.internal.forward.rules.StoredRule;
import dev.hornbeam.runtime.internal.forward.rules.Variant;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.range.Axes;
import dev.hornbeam.runtime.internal.schema.Catalogue;
import dev.hornbeam.runtime.internal.schema.Clause;
import dev.hornbeam.runtime.internal.schema.PredicateInfo;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Order;
import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.work.Activity;
import dev.hornbeam.runtime.internal.work.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a rule set that its engines share. Generated code declares it once. Each
 * declaration starts with the constant by which the code refers to the thing, and things of one
 * kind are declared in the order of their constants. Columns are given by name.
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class CompiledProgram {
  private static final int NONE = -1;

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
  public final Activity change = addActivity("Call", "to change facts");

  public final Activity holds = addActivity("Call", "holds");
  public final Activity facts = addActivity("Call", "facts");
  public final Activity count = addActivity("Call", "count");
  public final Activity explain = addActivity("Call", "explain");

  /** The relation whose one row sets off the rules that have no positive atom, or -1. */
  public int start = -1;

  private final int firstActivity = activities.size();
  private Part part;
  private @Nullable StoredRule rule;
  private int variants;
  private int orders;
  private @Nullable Crossing crossing;

  /** The variant that was declared last, and what it reads as {@link Variant#reading} takes it. */
  private @Nullable Variant variant;

  private int[] indexesRead = {};
  private int constantCount;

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
  public void activity(int number, String kind, String name) {
    expect(number, addActivity(kind, name).slot - firstActivity);
  }

  private Activity addActivity(String kind, String name) {
    Activity activity = new Activity(kind, name, activities.size());
    activities.add(activity);
    return activity;
  }

  /** Declares a value that the rules name. Symbols are numbered from 1. */
  public void constant(int symbol, Object value) {
    expect(symbol, ++constantCount);
    constants.pin(value);
  }

  /** Declares a relation that is in no stratum. */
  public void relation(int number, int upkeep, Layout layout) {
    relation(number, upkeep, NONE, layout);
  }

  /** Declares a relation in a stratum. */
  public void relation(int number, int upkeep, int stratum, Layout layout) {
    expect(number, forward.shapes.size());
    forward.addRelation(new Shape(number, layout, upkeep, constants), stratum);
  }

  /** Declares an index: the columns of a relation under another key. */
  public void index(int number, int relation, Layout layout) {
    expect(number, forward.shapes.get(relation).addIndex(layout));
  }

  /** Declares an ordered index; see {@link Order} and {@link Axes}. */
  public void order(
      int number,
      int relation,
      int base,
      String axes,
      @Nullable Reduction function,
      int flags,
      String... key) {
    expect(number, orders++);
    Shape shape = forward.shapes.get(relation);
    shape.addOrder(
        new Order(
            number,
            shape,
            base,
            shape.layout.positionsOf(key),
            new Axes(shape.layout.width, axes, function),
            flags,
            part));
  }

  /** Declares the classes whose objects are read, with the relations of their graph. */
  public void domain(Domain domain, int... graph) {
    catalogue.domain = domain;
    domain.start(constants.access, graph);
  }

  /** Declares a class whose objects are read. */
  public Kind kind(int number, Class<?> type, Kind.Identity identity, int keySpace) {
    Domain domain = Objects.requireNonNull(catalogue.domain);
    expect(number, domain.kinds().size());
    return domain.kind(type, identity, keySpace);
  }

  /** Declares a record that holds objects. */
  public Kind kind(int number, Class<?> type) {
    return kind(number, type, Kind.Identity.RECORD, NONE);
  }

  public void path(int relation, Class<?> owner, String property) {
    Objects.requireNonNull(catalogue.domain).path(relation, owner, property);
  }

  public void start(int relation) {
    start = relation;
  }

  /** Declares a stored predicate. */
  public PredicateInfo stored(int number, Class<?> type, String name, int relation) {
    Shape shape = forward.shapes.get(relation);
    shape.visible = true;
    PredicateInfo predicate = predicate(number, type, name, shape.layout);
    predicate.relation = relation;
    return predicate;
  }

  /** Declares an on-demand predicate, whose layout has no key. */
  public PredicateInfo onDemand(int number, Class<?> type, String name, Layout layout) {
    return predicate(number, type, name, layout);
  }

  private PredicateInfo predicate(int number, Class<?> type, String name, Layout layout) {
    expect(number, catalogue.predicates.size());
    PredicateInfo predicate = new PredicateInfo(number, name, type, layout, part, constants.access);
    catalogue.add(predicate);
    return predicate;
  }

  /** Declares a stored rule, whose variants come next. */
  public void rule(int activity, int head, boolean interns) {
    rule = forward.addRule(activity(activity), head, interns);
  }

  /** Declares a variant of the last rule that has no flags. */
  public CompiledProgram variant(int number, int relation) {
    return variant(number, relation, 0);
  }

  /**
   * Declares a variant of the last rule, which starts from the changed rows of a relation. Calls of
   * {@link #reading}, {@link #fetching} and {@link #requiring} may follow. They are methods of this
   * class, since a builder would be one more class to load.
   */
  public CompiledProgram variant(int number, int relation, int flags) {
    expect(number, variants++);
    variant = forward.addVariant(Objects.requireNonNull(rule), relation, flags, part, number);
    indexesRead = new int[0];
    return this;
  }

  /** Says that the last variant reads an index. */
  public CompiledProgram reading(int relation, int index) {
    indexesRead = Arrays.copyOf(indexesRead, indexesRead.length + 2);
    indexesRead[indexesRead.length - 2] = relation;
    indexesRead[indexesRead.length - 1] = index;
    Objects.requireNonNull(variant).reading(indexesRead);
    return this;
  }

  /** Says that the last variant looks up some columns of each changed row in a relation. */
  public CompiledProgram fetching(int relation, String... columns) {
    return fetching(relation, NONE, columns);
  }

  /** Says that the last variant looks up some columns of each changed row in an index. */
  public CompiledProgram fetching(int relation, int index, String... columns) {
    Variant last = Objects.requireNonNull(variant);
    Layout changed = layoutOf(last.relation);
    last.fetching(relation, index, changed.wordsOf(changed.positionsOf(columns)));
    return this;
  }

  /** Says that only changed rows with a value in a column can match the last variant. */
  public CompiledProgram requiring(String column, int value) {
    return requiring(column, 0, value);
  }

  /** The same for one word of a column that has two. */
  public CompiledProgram requiring(String column, int word, int value) {
    Variant last = Objects.requireNonNull(variant);
    Layout changed = layoutOf(last.relation);
    last.requiring(changed.offset(changed.positionOf(column)) + word, value);
    return this;
  }

  /** Says that the last variant's rule only compares its premise's columns, but for these. */
  public void crossing(String... steady) {
    Variant last = Objects.requireNonNull(variant);
    Layout changed = layoutOf(last.relation);
    crossing = forward.addCrossing(last, changed.wordsOf(changed.positionsOf(steady)));
  }

  /** Declares a variant of the last crossing. */
  public void crossingVariant(int number) {
    expect(number, variants++);
    Objects.requireNonNull(crossing).add(number, part);
  }

  /** Declares that the last variant searches a block that compares rows with its own. */
  public Correlation correlation(int number, int outerOrder, int inner, int innerOrder, int flags) {
    Variant last = Objects.requireNonNull(variant);
    Correlation correlation =
        new Correlation(
            number,
            last,
            forward.shapes.get(last.relation).order(outerOrder),
            inner,
            forward.shapes.get(inner).order(innerOrder),
            flags,
            part);
    forward.addCorrelation(correlation);
    return correlation;
  }

  /** Declares that {@code head} depends on {@code input} where no variant can start from it. */
  public void watch(int head, int input) {
    forward.watch(head, input);
  }

  /** Declares that a column of {@code result} is a function of the rows of {@code bag}. */
  public void aggregation(
      int activity, Reduction function, int bag, int result, String column, boolean defaulted) {
    int position = layoutOf(result).positionOf(column);
    forward.addAggregation(activity(activity), function, bag, result, position, defaulted);
  }

  /** Declares that {@code numbered} has the rows of another relation, each with a slot. */
  public void slots(int rows, int numbered) {
    forward.addSlots(rows, numbered);
  }

  /** Declares that {@code kept} takes the candidates that improve on it in a column. */
  public void selection(
      int activity, int candidates, int kept, String column, int direction, boolean monotone) {
    int position = layoutOf(kept).positionOf(column);
    forward.addSelection(activity(activity), candidates, kept, position, direction, monotone);
  }

  /** Declares an on-demand predicate with certain of its arguments given. */
  public Pattern pattern(int number, int level, boolean ground) {
    expect(number, backward.patternCount());
    return backward.addPattern(level, ground);
  }

  /** Declares a continuation that goes on with the answers of a goal. */
  public void continuation(int number, int activity) {
    continuation(number, activity, NONE);
  }

  /** Declares the continuation with which a pattern's next clause starts. */
  public void continuation(int number, int activity, int pattern) {
    expect(number, backward.continuationCount());
    backward.addContinuation(part, activity(activity), pattern);
  }

  /** Declares a clause as it was written, with a template for each premise; see {@link Clause}. */
  public Clause clause(int number, int activity, int predicate, String text, String... templates) {
    expect(number, traces.size());
    PredicateInfo conclusion = catalogue.predicates.get(predicate);
    Clause clause = new Clause(activity(activity), number, conclusion, text, templates);
    traces.add(part);
    conclusion.clauses.add(clause);
    // No method is behind a rule that makes a fact one of its supertype.
    if (!conclusion.isEntity()) {
      catalogue.rules.add(clause);
    }
    return clause;
  }

  /** Declares a constraint, numbered as a clause, with the relation that shows it broken. */
  public void constraint(int number, int activity, int relation, String text, String... templates) {
    expect(number, traces.size());
    constraints.add(new Clause(activity(activity), number, null, text, templates));
    constraintRelations.add(relation);
    traces.add(part);
  }

  private Layout layoutOf(int relation) {
    return forward.shapes.get(relation).layout;
  }

  /** Checks that the constant in a declaration is the number that the thing gets here. */
  private static void expect(int declared, int actual) {
    if (declared != actual) {
      throw new IllegalStateException("Number " + declared + " is declared in place " + actual);
    }
  }

  public Tracer tracer(Store store, Budget budget) {
    return new Tracer(catalogue, traces, backward, store, budget);
  }
}
