package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.UniqueNames;
import dev.hornbeam.processor.plan.Index;
import dev.hornbeam.processor.plan.Order;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The numbers by which generated code and the runtime refer to a program's parts. Each is given as
 * the code of a named constant, such as {@code Relations.PATH}.
 */
final class Numbering {
  final Plan plan;

  /** The names that no local may have, since it would hide a package or a type. */
  final Set<String> reserved = new HashSet<>(Set.of("java", "dev", "core"));

  final ClassNames classNames;

  /** For the generated methods that the runtime runs by number. Their writers add the constants. */
  final Holder variants;

  final Holder correlations;
  final Holder continuations;
  final Holder clauses;

  /** For the goals of the plan, and those that {@link Goals} adds. */
  final Holder patterns;

  /** For the properties of the classes whose objects are read. {@link ObjectAccess} adds them. */
  final Holder properties;

  private final List<Holder> holders = new ArrayList<>();
  private final Holder activityHolder;
  private final Holder constantHolder;
  private final Map<Literal, String> constants = new LinkedHashMap<>();
  private final Map<Activity, String> activities = new LinkedHashMap<>();
  private final Map<Integer, String> activityKinds = new HashMap<>();
  private final Map<Predicate, String> predicates = new HashMap<>();
  private final Map<Predicate, String> relations = new HashMap<>();
  private final Map<Index, String> indexes = new HashMap<>();
  private final Map<Order, String> orders = new HashMap<>();
  private final Map<Pattern, String> goals = new HashMap<>();
  private final List<String> kinds = new ArrayList<>();
  private final UniqueNames methods = new UniqueNames("");

  /** A method as errors and profiles name it. */
  record Activity(String kind, String name) {}

  /**
   * Numbers the parts of a plan.
   *
   * @param inputs the types that the engine names beside those of the plan
   */
  Numbering(Plan plan, List<Declared> inputs) {
    this.plan = plan;
    Program source = plan.program().source();
    classNames = new ClassNames(source, inputs);
    activityHolder = holder("Activities", "The rules, constraints and queries.");
    constantHolder = holder("Constants", "The symbols of the values that the rules name.");
    numberPredicates(holder("Predicates", "The fact types."));
    numberRelations(holder("Relations", "The stored fact types, and the hidden relations."));
    numberIndexes(holder("Indexes", "The position of each index among those of its relation."));
    variants = holder("Variants", "The stored rules, once for each premise that can change.");
    Holder orderHolder = holder("Orders", "The ordered indexes.");
    plan.orders()
        .forEach(order -> orders.put(order, orderHolder.add(order.toString(), orders.size())));
    correlations = holder("Correlations", "The blocks that compare their rows with their rule's.");
    patterns = holder("Patterns", "The on-demand predicates, with certain arguments given.");
    continuations =
        holder("Continuations", "The stretches of on-demand clauses between their goals.");
    clauses = holder("Clauses", "The clauses and constraints as written, for explanations.");
    numberKinds(holder("Kinds", "The classes whose objects are read, and records that hold them."));
    properties = holder("Properties", "The position of each property among those of its class.");
    plan.goals()
        .forEach((pattern, goal) -> goals.put(pattern, patterns.add(hint(pattern), goal.id())));
    source.rules().stream()
        .filter(rule -> !rule.isInheritance())
        .forEach(rule -> note("Rule", rule.source()));
    source.constraints().forEach(constraint -> note("Constraint", constraint.source()));
    source.queries().forEach(query -> note("Query", query.source()));
    for (Declared owner : source.owners()) {
      reserved.addAll(owner.simpleNames());
      reserved.add(owner.rootPackage());
    }
  }

  private Holder holder(String name, String summary) {
    Holder holder = new Holder(name, summary, classNames::free);
    holders.add(holder);
    return holder;
  }

  /** The classes that hold the constants, once all other code is written. */
  List<TypeSpec> holders() {
    return holders.stream().flatMap(holder -> holder.classes().stream()).toList();
  }

  private void numberPredicates(Holder holder) {
    for (Predicate predicate : plan.program().source().predicates()) {
      if (predicate.kind() != Predicate.Kind.AUXILIARY) {
        predicates.put(predicate, holder.add(predicate.name(), predicates.size()));
      }
    }
  }

  private void numberRelations(Holder holder) {
    for (Relation relation : plan.program().relations().values()) {
      relations.put(relation.predicate(), holder.add(relation.predicate().name(), relation.id()));
    }
  }

  private void numberIndexes(Holder holder) {
    plan.indexes()
        .forEach(index -> indexes.put(index, holder.add(index.toString(), index.number())));
  }

  private void numberKinds(Holder holder) {
    for (ObjectModel.Kind kind : plan.program().source().objects().kinds()) {
      kinds.add(holder.add(kind.type().simpleName(), kinds.size()));
    }
  }

  /** A pattern in words, such as "Ancestor given of". */
  static String hint(Pattern pattern) {
    Predicate predicate = pattern.predicate();
    return pattern.bound().isEmpty()
        ? predicate.name() + " free"
        : pattern.bound().stream()
            .map(column -> predicate.columns().get(column).name())
            .collect(Collectors.joining(" ", predicate.name() + " given ", ""));
  }

  private void note(String kind, Source source) {
    activityKinds.put(source.site(), kind);
    activity(source);
  }

  String activity(Source source) {
    return activity(
        new Activity(activityKinds.getOrDefault(source.site(), "Predicate"), source.name()));
  }

  String activity(Activity activity) {
    return activities.computeIfAbsent(
        activity, absent -> activityHolder.add(activity.name(), activities.size()));
  }

  Set<Activity> activities() {
    return activities.keySet();
  }

  /** The symbol of a reference literal. */
  String constant(Literal literal) {
    Object value = literal.value();
    if (value == null) {
      return "0 /* null */";
    }
    boolean isEnum = literal.type() instanceof Declared declared && declared.isEnum();
    return constants.computeIfAbsent(
        isEnum ? literal : new Literal(value, Declared.OBJECT),
        absent -> constantHolder.add(hint(value), constants.size() + 1));
  }

  /**
   * A value in ASCII, so that text in a rule needs no more of the source's encoding than names do.
   */
  private static String hint(Object value) {
    return value instanceof Set<?> ? "empty set" : Java.comment(value);
  }

  Set<Literal> constants() {
    return constants.keySet();
  }

  /** The generated class that calls the application's objects. */
  ClassName objectAccess() {
    Program source = plan.program().source();
    return ClassName.get(
        source.ruleSet().packageName(), source.engineName(), classNames.free("ObjectAccess"));
  }

  /** The number of one of the user's predicates. */
  String predicate(Predicate predicate) {
    return Objects.requireNonNull(predicates.get(predicate));
  }

  Relation relation(Predicate predicate) {
    return plan.program().relation(predicate);
  }

  /** The number of a predicate's relation. */
  String relationConstant(Predicate predicate) {
    return Objects.requireNonNull(relations.get(predicate));
  }

  /** The number of an index among those of its relation. */
  String indexConstant(Index index) {
    return Objects.requireNonNull(indexes.get(index));
  }

  /** The number of an ordered index. */
  String orderConstant(Order order) {
    return Objects.requireNonNull(orders.get(order));
  }

  /** The number of the class at a position among those whose objects are read. */
  String kind(int position) {
    return kinds.get(position);
  }

  boolean hasGoal(Pattern pattern) {
    return goals.containsKey(pattern);
  }

  String goal(Pattern pattern) {
    return Objects.requireNonNull(goals.get(pattern), pattern::toString);
  }

  /** A name that no other generated method has. */
  String method(String hint) {
    return methods.take(Java.identifier(hint));
  }
}
