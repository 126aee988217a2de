package dev.hornbeam.processor.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A whole rule set with everything that it inherits. Its lists are sorted by name, so that every
 * compiler yields the same program.
 *
 * @param engineName the simple name of the class to generate in the rule set's package
 * @param isPublic whether the rule set, and so the engine, is public
 * @param queryInterfaces the interfaces that hold only queries, which the engine implements
 * @param reservedNames the names of the types and constants that the engine inherits from those
 * @param partitionBy the component that no rule joins across, or empty
 * @param stability which computed values may be stored
 * @param traits which values an index can sort or hash
 * @param objects empty until references have taken the place of objects
 */
public record Program(
    Type.Declared ruleSet,
    String engineName,
    boolean isPublic,
    List<Type.Declared> queryInterfaces,
    List<String> reservedNames,
    String partitionBy,
    List<Predicate> predicates,
    List<Rule> rules,
    List<Query> queries,
    List<Constraint> constraints,
    Stability stability,
    Traits traits,
    ObjectModel objects) {

  public Program withClauses(List<Rule> rules, List<Query> queries, List<Constraint> constraints) {
    return with(predicates, rules, queries, constraints, stability, objects);
  }

  public Program withPredicates(List<Predicate> predicates) {
    return with(predicates, rules, queries, constraints, stability, objects);
  }

  public Program withObjects(Stability stability, ObjectModel objects) {
    return with(predicates, rules, queries, constraints, stability, objects);
  }

  /** The same rule set with other contents. */
  private Program with(
      List<Predicate> predicates,
      List<Rule> rules,
      List<Query> queries,
      List<Constraint> constraints,
      Stability stability,
      ObjectModel objects) {
    return new Program(
        ruleSet,
        engineName,
        isPublic,
        queryInterfaces,
        reservedNames,
        partitionBy,
        predicates,
        rules,
        queries,
        constraints,
        stability,
        traits,
        objects);
  }

  /** The types whose static members or constants the rules, constraints and queries use. */
  public List<Type.Declared> owners() {
    return Stream.of(
            rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.head()), rule.premises().stream())),
            constraints.stream().flatMap(constraint -> constraint.premises().stream()),
            queries.stream().flatMap(query -> query.premises().stream()))
        .flatMap(premises -> premises.flatMap(Program::ownersIn))
        .distinct()
        .toList();
  }

  private static Stream<Type.Declared> ownersIn(Premise premise) {
    return Stream.concat(
        premise.expressions().flatMap(Program::ownersIn),
        premise.body().stream().flatMap(Program::ownersIn));
  }

  private static Stream<Type.Declared> ownersIn(Expr expression) {
    Type owner =
        expression instanceof Expr.StaticCall call
            ? call.owner()
            : expression instanceof Expr.StaticField field
                ? field.owner()
                : expression instanceof Expr.Literal ? expression.type() : null;
    return Stream.concat(
        owner instanceof Type.Declared declared ? Stream.of(declared) : Stream.empty(),
        Stream.concat(
                expression.operands().stream(),
                expression instanceof Expr.Remembered call
                    ? Stream.of(call.code().body())
                    : Stream.empty())
            .flatMap(Program::ownersIn));
  }

  @Override
  public String toString() {
    return Stream.of(rules, constraints, queries)
        .flatMap(List::stream)
        .map(item -> item + "\n")
        .collect(Collectors.joining());
  }
}
