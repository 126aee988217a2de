package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.DomainClasses;
import dev.hornbeam.processor.check.JavaClass;
import dev.hornbeam.processor.check.Property;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.ObjectModel.Flag;
import dev.hornbeam.processor.model.ObjectModel.Identity;
import dev.hornbeam.processor.model.ObjectModel.Member;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what the runtime is told of each tracked class and shadowed record. */
final class Kinds {
  /** A few classes that all refer to each other have very many paths. */
  private static final int MOST_PATHS = 1000;

  private final Map<Declared, ObjectModel.Kind> kinds = new LinkedHashMap<>();
  private final Map<Declared, Integer> spaces = new HashMap<>();
  private final Map<Type, Map<String, Type>> stepsByType = new HashMap<>();
  private final Set<Declared> factClasses;
  private final Census census;
  private final Uses uses;
  private final Containers containers;
  private final DomainClasses classes;

  Kinds(Program program, Census census, Uses uses, RuleTypes types, Containers containers) {
    this.census = census;
    this.uses = uses;
    this.containers = containers;
    this.classes = containers.classes();
    this.factClasses =
        program.predicates().stream()
            .filter(predicate -> predicate.kind() == Predicate.Kind.ENTITY)
            .map(Predicate::type)
            .collect(Collectors.toSet());
    Stream.concat(census.tracked.stream(), census.shadowed.stream())
        .sorted(
            Comparator.<Declared, Boolean>comparing(
                    type -> classes.describe(type).kind() == JavaClass.Kind.INTERFACE)
                .thenComparing(type -> -classes.ancestors(type).size())
                .thenComparing(Declared::qualifiedName))
        .forEach(
            type ->
                kinds.put(
                    type,
                    classes.isRecord(type)
                        ? new ObjectModel.Kind(
                            type,
                            Identity.RECORD,
                            -1,
                            components(type, program),
                            false,
                            types.shadow(type))
                        : new ObjectModel.Kind(
                            type,
                            identity(type),
                            space(type),
                            members(type),
                            census.isSeenByJava(type),
                            null)));
  }

  /** Each before its supertypes. */
  List<ObjectModel.Kind> all() {
    return List.copyOf(kinds.values());
  }

  /**
   * Whether no two facts of a class can have one key. They can if subclasses each number their own
   * objects.
   */
  boolean hasUniqueKey(Declared type) {
    return census.subtypesOf(type).stream()
        .allMatch(
            subtype ->
                subtype instanceof Declared declared
                    && !classes.isRecord(declared)
                    && space(declared) == space(type)
                    && keyNames(declared).equals(keyNames(type)));
  }

  private Identity identity(Declared type) {
    if (!classes.key(type).isEmpty()) {
      return Identity.KEY;
    }
    // Java code could tell apart two objects that read the same, so one cannot stand for the other.
    boolean hasUnreadState =
        classes.properties(type).isEmpty()
            || (census.isSeenByJava(type) && classes.hiddenFields(type).findAny().isPresent());
    return census.isKeyPart(type)
            || (!hasUnreadState && (classes.overridesEquals(type) || isPlainEmbeddable(type)))
        ? Identity.READING
        : Identity.INSTANCE;
  }

  /**
   * Whether it is an embeddable whose reading holds all its state. Each session makes its own
   * instance of one, so going by the instance would make every copy of its entity differ.
   */
  private boolean isPlainEmbeddable(Declared type) {
    return classes.isEmbeddable(type)
        && classes.hiddenFields(type).findAny().isEmpty()
        && classes.properties(type).values().stream()
            .allMatch(
                property ->
                    property.isComputed()
                        || census.needed(type).contains(property)
                        || isHarmless(type, property));
  }

  private int space(Declared type) {
    Declared root =
        classes
            .rootEntity(type)
            .filter(entity -> classes.hasId(type))
            .orElseGet(
                () ->
                    classes.ancestors(type).stream()
                        .filter(
                            ancestor ->
                                factClasses.contains(ancestor)
                                    && keyNames(ancestor).equals(keyNames(type)))
                        .reduce((near, far) -> far)
                        .orElse(type));
    return spaces.computeIfAbsent(root, absent -> spaces.size());
  }

  private List<String> keyNames(Declared type) {
    return classes.key(type).stream().map(Property::name).toList();
  }

  private List<Member> components(Declared record, Program program) {
    List<Integer> key =
        program.predicates().stream()
            .filter(predicate -> predicate.type().equals(record))
            .findFirst()
            .map(Predicate::key)
            .orElse(List.of());
    List<Member> members = new ArrayList<>();
    for (JavaClass.Field component : classes.describe(record).components()) {
      Type type = RuleTypes.erased(component.type());
      Set<Flag> flags = EnumSet.of(Flag.MENTIONED);
      flag(flags, Flag.KEY, key.contains(members.size()));
      flag(flags, Flag.OBJECTS, census.holds(type));
      members.add(
          new Member(
              component.name(), component.name(), false, erasure(component.type(), record), flags));
    }
    return members;
  }

  /** A component's type as the record's raw constructor takes it. */
  private Type erasure(Type type, Declared record) {
    return classes.describe(record).typeParameters().stream()
        .filter(parameter -> parameter.variable().equals(type))
        .findFirst()
        .map(
            parameter ->
                parameter.bounds().isEmpty()
                    ? Declared.OBJECT
                    : erasure(parameter.bounds().get(0), record))
        .orElseGet(() -> RuleTypes.erased(type));
  }

  private List<Member> members(Declared type) {
    Map<String, Property> mentioned = uses.mentioned(type);
    Map<String, Property> properties = new LinkedHashMap<>();
    classes
        .properties(type)
        .values()
        .forEach(property -> properties.put(property.signature(), property));
    mentioned.forEach(properties::putIfAbsent);
    Set<String> needed =
        census.needed(type).stream().map(Property::signature).collect(Collectors.toSet());
    List<Property> key = classes.key(type);
    // The facts of a class with a @Key have all its getters, in the schema and in files. If its key
    // is a getter, they have no other field than rules mention.
    boolean listsAll = !key.isEmpty() && !classes.hasId(type);
    // A getter without a field of its name adds nothing, unless it gives a field of another name.
    boolean hasHiddenFields = classes.hiddenFields(type).findAny().isPresent();
    Map<String, Member> members = new TreeMap<>();
    properties.forEach(
        (signature, property) -> {
          boolean isKey = key.contains(property);
          boolean isListed =
              property.form() != Property.Form.FIELD
                  || !listsAll
                  || key.stream().anyMatch(part -> part.form() == Property.Form.FIELD);
          boolean isRead =
              needed.contains(signature)
                  || (isListed
                      && isHarmless(type, property)
                      && (listsAll || hasHiddenFields || !property.isComputed()));
          if (isRead || (listsAll && property.form() == Property.Form.GETTER)) {
            Set<Flag> flags = EnumSet.noneOf(Flag.class);
            flag(flags, Flag.MENTIONED, isKey || mentioned.containsKey(signature));
            flag(flags, Flag.SKIPPED, !isRead);
            flag(flags, Flag.KEY, isKey);
            flag(flags, Flag.ID, isKey && classes.hasId(type));
            flag(
                flags,
                Flag.GENERATED,
                isKey
                    && property.type() instanceof Primitive
                    && DomainClasses.isGenerated(property));
            flag(
                flags,
                Flag.OBJECTS,
                isRead && census.holds(RuleTypes.erased(containers.standard(property.type()))));
            flag(
                flags,
                Flag.ITEMS,
                containers.isOpaque(property.type())
                    && containers.collection(property.type()).isEmpty());
            String name = members.containsKey(property.name()) ? signature : property.name();
            members.put(
                name,
                new Member(
                    name,
                    property.accessor(),
                    property.form() == Property.Form.FIELD,
                    property.type(),
                    flags));
          }
        });
    return List.copyOf(members.values());
  }

  /**
   * Whether a property that no rule mentions gives a plain value, and gives it without asking a
   * database.
   */
  private boolean isHarmless(Declared owner, Property property) {
    Type type = RuleTypes.erased(property.type());
    return property.form() != Property.Form.ACCESSOR
        && containers.isCopyable(type)
        && !census.holds(type)
        && !classes.mayHoldMutable(type)
        && Containers.parts(type).noneMatch(part -> isNewEachTime(part, property))
        && !(classes.isPersistent(owner) && classes.mayLoad(property));
  }

  /** A value that never equals the last one would make each reading differ. */
  private boolean isNewEachTime(Type type, Property property) {
    return type instanceof Declared declared
        && (declared
                .qualifiedName()
                .matches(
                    "java\\.util\\.(stream\\..*|function\\..*|.*[iI]terator.*|Enumeration)|java\\.io\\..*(Stream|Reader)|java\\.lang\\.Runnable")
            || (property.isComputed()
                && classes.isOwn(type)
                && !classes.isRecord(type)
                && classes.isFragile(type)));
  }

  private static void flag(Set<Flag> flags, Flag flag, boolean isSet) {
    if (isSet) {
      flags.add(flag);
    }
  }

  private record Path(String text, Type type, Set<String> taken) {}

  /**
   * The paths of the properties that rules read from a fact, the shortest ones if there are too
   * many. None takes a step twice.
   */
  List<String> paths(Declared fact) {
    Set<String> paths = new TreeSet<>();
    Deque<Path> work = new ArrayDeque<>(List.of(new Path("", fact, Set.of())));
    for (Path path; paths.size() < MOST_PATHS && (path = work.poll()) != null; ) {
      for (Map.Entry<String, Type> step :
          stepsByType.computeIfAbsent(path.type, this::steps).entrySet()) {
        String name = step.getKey().substring(step.getKey().lastIndexOf('.') + 1);
        if (!path.taken.contains(step.getKey())) {
          paths.add(path.text + name);
          work.add(
              new Path(
                  path.text + name + ".",
                  step.getValue(),
                  Stream.concat(path.taken.stream(), Stream.of(step.getKey()))
                      .collect(Collectors.toSet())));
        }
      }
    }
    return List.copyOf(paths);
  }

  /**
   * The types of the properties that rules read from a value's objects, each under its type and
   * name.
   */
  private Map<String, Type> steps(Type type) {
    Map<String, Type> steps = new TreeMap<>();
    if (type instanceof Type.Wildcard wildcard) {
      return steps(wildcard.bound());
    } else if (type instanceof Declared container && Containers.isStandard(type)) {
      container.arguments().forEach(argument -> steps.putAll(steps(argument)));
    } else if (type instanceof Declared declared && classes.isRecord(type) && census.holds(type)) {
      classes
          .components(declared)
          .forEach(
              component -> steps.put(component.type() + "." + component.name(), component.type()));
    } else if (type instanceof Declared declared) {
      census.subtypesOf(declared).stream()
          .filter(census.reached::contains)
          .flatMap(owner -> Objects.requireNonNull(kinds.get((Declared) owner)).members().stream())
          .filter(member -> member.flags().contains(Flag.MENTIONED))
          .forEach(
              member ->
                  steps.put(
                      member.type() + "." + member.name(),
                      RuleTypes.erased(containers.standard(member.type()))));
    }
    return steps;
  }
}
