package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Method;
import dev.hornbeam.processor.diagnostic.Excerpt;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Claim;
import dev.hornbeam.processor.model.Components;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks one rule set: first each declaration and clause, then the program as a whole. */
public final class Checker {
  private final Declared ruleSet;
  private final Hierarchy hierarchy;
  private final Report report;
  private final Members members;
  private final Predicates predicates;
  private final Names names;
  private final Map<Declared, Vocabulary> vocabularies = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Query> queries = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();
  private final Map<Rule, Method> methods = new LinkedHashMap<>();

  private Checker(Declared ruleSet, Hierarchy hierarchy, Report report) {
    this.ruleSet = ruleSet;
    this.hierarchy = hierarchy;
    this.report = report;
    this.members = new Members(hierarchy, ruleSet, report);
    this.predicates = new Predicates(hierarchy, members.interfaces(), report);
    this.names = new Names(hierarchy, ruleSet, null);
  }

  /** The program of a rule set, unless it has errors. Errors and warnings go to the report. */
  public static Optional<Program> check(Declared ruleSet, Classpath classpath, Report report) {
    return check(ruleSet, classpath, report, new ArrayList<>());
  }

  /** The same, adding the rule set's invariants to {@code claims}. */
  public static Optional<Program> check(
      Declared ruleSet, Classpath classpath, Report report, List<Claim> claims) {
    Hierarchy hierarchy = new Hierarchy(classpath, ruleSet.packageName());
    JavaClass declaration = hierarchy.describe(ruleSet);
    if (declaration.kind() != JavaClass.Kind.INTERFACE || !declaration.typeParameters().isEmpty()) {
      report.add(Problem.BAD_RULE_SET, declaration.place(), ruleSet);
      return Optional.empty();
    }
    report.attempt(() -> hierarchy.requireNameable(ruleSet, declaration.place()));
    Checker checker = new Checker(ruleSet, hierarchy, report);
    Program program = checker.program();
    claims.addAll(checker.claims);
    return report.hasErrors() ? Optional.empty() : Optional.of(program);
  }

  private Program program() {
    List<Method> annotated = members.annotated();
    // An atom may name a supertype of a fact type that only a later method names.
    List<Method> postponed = annotated.stream().filter(method -> !tryMethod(method, true)).toList();
    postponed.forEach(method -> tryMethod(method, false));
    rules.addAll(Inheritance.rules(predicates.all(), hierarchy));
    List<Declared> queryInterfaces = members.queryInterfaces(annotated);
    Excerpt partitionBy = partitionBy();
    String engineName = ruleSet.simpleName() + "Engine";
    List<String> inheritedNames = members.inheritedNames(queryInterfaces);
    if (inheritedNames.contains(engineName)) {
      report.add(
          Problem.ENGINE_EXISTS,
          hierarchy.describe(ruleSet).place(),
          engineName,
          "it would inherit a type of that name");
    }
    Program program =
        new Program(
            ruleSet,
            engineName,
            hierarchy.describe(ruleSet).access() == JavaClass.Access.PUBLIC,
            queryInterfaces,
            inheritedNames,
            partitionBy.text(),
            predicates.all(),
            List.copyOf(rules),
            List.copyOf(queries),
            List.copyOf(constraints),
            new FragileTypes(hierarchy).in(rules, queries, constraints),
            new IndexableTypes(hierarchy).in(rules, queries, constraints),
            ObjectModel.NONE);
    members.checkConstants(program);
    Components<Predicate> components = Components.of(program.predicates(), program.rules());
    Modes modes = new BindingCheck(program, report).check();
    new Stratification(program, components, report).check();
    OnDemandCheck onDemand = new OnDemandCheck(program, components, modes, report);
    onDemand.checkStoredReaders();
    rulesThatWarn(Problem.UNDIRECTED)
        .filter(Rule::hasBody)
        .forEach(
            rule -> onDemand.checkGoalDirection(rule, Objects.requireNonNull(methods.get(rule))));
    ConclusionCheck conclusions = new ConclusionCheck(program, components, hierarchy, report);
    rulesThatWarn(Problem.NO_EQUALS).forEach(conclusions::checkEquality);
    rulesThatWarn(Problem.NOT_MONOTONE).forEach(conclusions::checkMonotonicity);
    if (!partitionBy.text().isEmpty()) {
      new Partitioning(program, report)
          .check(partitionBy, predicate -> hierarchy.describe(predicate.type()).place());
    }
    return report.hasErrors() ? program : matchingByValue(program, modes);
  }

  private Program matchingByValue(Program written, Modes modes) {
    ValueTypes values = predicates.values();
    Set<Type> facts =
        written.predicates().stream().map(Predicate::type).collect(Collectors.toSet());
    rules.replaceAll(rule -> ValueMatching.apply(rule, values, modes));
    queries.replaceAll(query -> ValueMatching.apply(query, facts, values, modes));
    constraints.replaceAll(constraint -> ValueMatching.apply(constraint, values, modes));
    claims.replaceAll(
        claim ->
            new Claim(
                claim.name(),
                claim.site(),
                claim.breaches().stream()
                    .map(breach -> ValueMatching.apply(breach, values, modes))
                    .toList(),
                claim.mayStayUndecided()));
    BiConsumer<List<Premise>, Source> warn =
        (premises, source) -> DecimalJoins.check(premises, source, facts, values, report);
    rules.forEach(rule -> warn.accept(rule.premises(), rule.source()));
    queries.forEach(query -> warn.accept(query.premises(), query.source()));
    constraints.forEach(constraint -> warn.accept(constraint.premises(), constraint.source()));
    return written.withClauses(List.copyOf(rules), List.copyOf(queries), List.copyOf(constraints));
  }

  /** The rules whose methods do not suppress a warning. */
  private Stream<Rule> rulesThatWarn(Problem warning) {
    return methods.entrySet().stream()
        .filter(
            each -> !vocabularyOf(each.getValue().owner()).isSuppressed(warning, each.getValue()))
        .map(Map.Entry::getKey);
  }

  /**
   * Checks a method, and returns false if that was put off because an atom names no predicate yet.
   */
  private boolean tryMethod(Method method, boolean mayPostpone) {
    Vocabulary vocabulary = vocabularyOf(method.owner());
    Report findings = new Report();
    List<Runnable> additions = new ArrayList<>();
    findings.attempt(() -> additions.add(clausesOf(method, vocabulary, findings)));
    if (mayPostpone
        && findings.findings().stream()
            .anyMatch(
                finding ->
                    finding.problem() == Problem.NOT_A_PREDICATE
                        || finding.problem() == Problem.UNKNOWN_PREDICATE)) {
      return false;
    }
    additions.forEach(Runnable::run);
    findings.findings().forEach(report::add);
    for (Problem warning : List.of(Problem.DECIMAL_JOIN, Problem.MUTABLE_VALUE)) {
      if (vocabulary.isSuppressed(warning, method)) {
        method
            .annotations()
            .all()
            .forEach(annotation -> report.suppress(warning, annotation.text("value").site()));
      }
    }
    return true;
  }

  /** Checks a method, and returns what adds its clauses to the program. */
  private Runnable clausesOf(Method method, Vocabulary vocabulary, Report findings) {
    if (method.annotations().has("Rule")) {
      List<Rule> checked = new RuleMethods(vocabulary, findings).rules(method);
      return () -> {
        rules.addAll(checked);
        checked.forEach(rule -> methods.put(rule, method));
      };
    } else if (method.annotations().has("Query")) {
      Optional<Query> query = new QueryMethod(vocabulary, method).check(findings);
      return () -> query.ifPresent(queries::add);
    } else if (method.annotations().has("Forbid")) {
      Optional<Constraint> constraint = new RuleMethods(vocabulary, findings).constraint(method);
      return () -> constraint.ifPresent(constraints::add);
    }
    Optional<Claim> claim = new ClaimMethod(vocabulary, method).check(findings);
    return () -> claim.ifPresent(claims::add);
  }

  /** An inherited text keeps the meaning that it has in its own interface. */
  private Vocabulary vocabularyOf(Declared owner) {
    return vocabularies.computeIfAbsent(
        owner,
        unused ->
            new Vocabulary(
                hierarchy,
                owner.equals(ruleSet) ? names : new Names(hierarchy, owner, names),
                predicates));
  }

  /**
   * The nearest {@code partitionBy}: a rule set that extends a partitioned one is partitioned too.
   */
  private Excerpt partitionBy() {
    return members.interfaces().stream()
        .flatMap(each -> each.annotations().named("RuleSet").stream())
        .map(annotation -> annotation.text("partitionBy"))
        .filter(text -> !text.text().isEmpty())
        .findFirst()
        .orElse(hierarchy.describe(ruleSet).place());
  }
}
