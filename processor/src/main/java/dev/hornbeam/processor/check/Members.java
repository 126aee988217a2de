package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Method;
import dev.hornbeam.processor.check.JavaClass.Trait;
import dev.hornbeam.processor.diagnostic.Excerpt;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The interfaces and methods that a rule set declares or inherits. */
final class Members {
  private static final List<String> ROLES = List.of("Rule", "Query", "Forbid", "Invariant");
  private static final Set<String> GENERATED = Set.of("create", "insert", "retract", "upsert");
  private static final Declared ENGINE = Declared.of("dev.hornbeam.runtime", "Engine");

  private final Hierarchy hierarchy;
  private final Declared ruleSet;
  private final Report report;
  private final List<Declared> interfaces;

  Members(Hierarchy hierarchy, Declared ruleSet, Report report) {
    this.hierarchy = hierarchy;
    this.ruleSet = ruleSet;
    this.report = report;
    this.interfaces =
        hierarchy.ancestors(ruleSet).stream()
            .filter(type -> !type.equals(Declared.OBJECT))
            .toList();
    interfaces.stream()
        .filter(JavaClass::isMissing)
        .forEach(
            type -> report.add(Problem.MISSING_TYPE, hierarchy.describe(ruleSet).place(), type));
  }

  /** The rule set, and then all that it extends. */
  List<JavaClass> interfaces() {
    return interfaces.stream().map(hierarchy::describe).toList();
  }

  /** The well-formed methods that carry one of the annotations and are not overridden, by name. */
  List<Method> annotated() {
    Map<String, List<Method>> bySignature = new TreeMap<>();
    interfaces.stream()
        .flatMap(type -> hierarchy.declaredMethods(type).stream())
        .forEach(
            method ->
                bySignature
                    .computeIfAbsent(method.signature(), unused -> new ArrayList<>())
                    .add(method));
    List<Method> annotated = new ArrayList<>();
    for (List<Method> same : bySignature.values()) {
      List<Method> live =
          same.stream()
              .filter(method -> same.stream().noneMatch(other -> overrides(other, method)))
              .toList();
      checkSingle(live.stream().filter(method -> method.annotations().has("Query")).toList());
      for (Method method : live) {
        if (report.attempt(() -> check(method)) && !roles(method).isEmpty()) {
          annotated.add(method);
        }
      }
    }
    return annotated;
  }

  /** The engine can have only one of several methods with the same signature. */
  private void checkSingle(List<Method> same) {
    if (same.size() > 1) {
      report.add(
          Problem.QUERY_CLASH,
          same.get(1).place(),
          same.get(1).owner() + "." + same.get(1),
          "the same method of " + same.get(0).owner());
    }
  }

  private boolean overrides(Method heir, Method inherited) {
    return !heir.is(Trait.STATIC)
        && !inherited.is(Trait.STATIC)
        && !heir.owner().equals(inherited.owner())
        && hierarchy.isSubtype(heir.owner(), inherited.owner());
  }

  private static List<String> roles(Method method) {
    return ROLES.stream().filter(method.annotations()::has).toList();
  }

  private void check(Method method) {
    List<String> roles = roles(method);
    if (roles.isEmpty()) {
      if (method.is(Trait.ABSTRACT) && !declares(Declared.OBJECT, method)) {
        throw new Mistake(Problem.UNANNOTATED, method.place(), method.name());
      }
      return;
    } else if (roles.size() > 1) {
      throw new Mistake(
          Problem.BAD_METHOD,
          method.place(),
          method.name(),
          "is both @" + roles.get(0) + " and @" + roles.get(1) + "; give each a method of its own");
    } else if (!method.typeParameters().isEmpty()) {
      throw new Mistake(
          Problem.GENERIC,
          method.place(),
          method.name(),
          "has type parameters; use concrete types");
    } else if (method.is(Trait.NAMELESS)) {
      throw new Mistake(Problem.NO_PARAMETER_NAMES, method.place(), method.owner().qualifiedName());
    } else if (roles.contains("Query")) {
      checkName(method);
    }
    for (JavaClass.Annotation annotation : method.annotations().all()) {
      annotation
          .types()
          .forEach(unresolved -> hierarchy.requireNameable(unresolved, annotation.place()));
    }
    Stream.concat(Stream.of(method.result()), method.parameterTypes().stream())
        .forEach(type -> hierarchy.requireNameable(type, method.place()));
  }

  private void checkName(Method method) {
    if (GENERATED.contains(method.name())
        || (declares(ENGINE, method) && !mayOverride(method))
        || declares(Declared.OBJECT, method)) {
      throw new Mistake(
          Problem.QUERY_CLASH, method.place(), method, "a method that every engine has");
    }
  }

  /** A rule set may have had such a query before engines had the method. */
  private static boolean mayOverride(Method method) {
    return Set.of("refresh", "retractKey", "replaceAll").contains(method.name())
        && method.result() == Primitive.BOOLEAN;
  }

  private boolean declares(Declared type, Method method) {
    return hierarchy.describe(type).methods().stream()
        .anyMatch(other -> other.signature().equals(method.signature()));
  }

  /** The inherited interfaces that hold only queries and that the engine's package can see. */
  List<Declared> queryInterfaces(List<Method> annotated) {
    Set<String> implemented =
        annotated.stream()
            .filter(method -> method.annotations().has("Query"))
            .map(Method::signature)
            .collect(Collectors.toSet());
    List<Declared> found =
        interfaces.stream()
            .filter(type -> !type.equals(ruleSet) && holdsOnly(type, implemented))
            .filter(
                type ->
                    hierarchy.describe(type).cases().isEmpty()
                        && new Report()
                            .attempt(() -> hierarchy.requireNameable(type, Excerpt.at(0))))
            .sorted(Comparator.comparing(Declared::qualifiedName))
            .toList();
    List<Method> defaults =
        found.stream()
            .flatMap(this::methodsOf)
            .filter(method -> !method.is(Trait.ABSTRACT) && !method.is(Trait.STATIC))
            .distinct()
            .toList();
    List<Method> inherited =
        defaults.stream()
            .filter(
                method ->
                    defaults.stream()
                        .noneMatch(
                            other ->
                                other.signature().equals(method.signature())
                                    && overrides(other, method)))
            .toList();
    inherited.forEach(method -> report.attempt(() -> checkName(method)));
    inherited.stream()
        .collect(Collectors.groupingBy(Method::signature, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::checkSingle);
    return found;
  }

  private Stream<Method> methodsOf(Declared type) {
    return hierarchy.methods(type).stream()
        .filter(method -> !method.owner().equals(Declared.OBJECT));
  }

  private boolean holdsOnly(Declared type, Set<String> queries) {
    List<Method> methods =
        methodsOf(type)
            .filter(
                method ->
                    !roles(method).isEmpty()
                        || (method.is(Trait.ABSTRACT) && !declares(Declared.OBJECT, method)))
            .toList();
    return !methods.isEmpty()
        && methods.stream()
            .allMatch(method -> !method.is(Trait.STATIC) && queries.contains(method.signature()));
  }

  /**
   * Refuses the constants that the engine would inherit and that would obscure the first name of a
   * type which it must spell. A type of another package can be spelt in full.
   */
  void checkConstants(Program program) {
    Set<String> needed = new HashSet<>(Set.of("java", "dev"));
    for (Declared owner : program.owners()) {
      boolean isNear = owner.packageName().equals(ruleSet.packageName());
      needed.add(isNear ? owner.simpleNames().get(0) : owner.rootPackage());
    }
    program.queryInterfaces().stream()
        .flatMap(type -> hierarchy.ancestors(type).stream())
        .distinct()
        .flatMap(type -> hierarchy.describe(type).fields().stream())
        .filter(field -> needed.contains(field.name()))
        .forEach(
            field ->
                report.add(
                    Problem.CONSTANT_CLASH, field.place(), field.name(), program.engineName()));
  }

  /**
   * What a class inherits by implementing the interfaces: the names of types and constants, and the
   * signatures of default methods.
   */
  List<String> inheritedNames(List<Declared> implemented) {
    return implemented.stream()
        .flatMap(type -> hierarchy.ancestors(type).stream())
        .map(hierarchy::describe)
        .flatMap(
            type ->
                Stream.of(
                    type.nested().stream().map(Declared::simpleName),
                    type.fields().stream().map(JavaClass.Field::name),
                    type.methods().stream()
                        .filter(method -> !method.is(Trait.STATIC) && !method.is(Trait.ABSTRACT))
                        .map(Method::signature)))
        .flatMap(names -> names)
        .distinct()
        .sorted()
        .toList();
  }
}
