package dev.hornbeam.processor.check;

import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Traits;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the types that an index can sort or hash; see {@link Traits}. */
record IndexableTypes(Hierarchy hierarchy) {
  Traits in(List<Rule> rules, List<Query> queries, List<Constraint> constraints) {
    Set<Type> types =
        Stream.of(
                rules.stream().map(Rule::premises),
                queries.stream().map(Query::premises),
                constraints.stream().map(Constraint::premises))
            .flatMap(clauses -> clauses)
            .flatMap(IndexableTypes::typesIn)
            .filter(type -> type instanceof Declared && !JavaClass.isVariable(type))
            .collect(Collectors.toSet());
    return new Traits(
        types.stream().filter(hierarchy::isOrdered).collect(Collectors.toSet()),
        types.stream().filter(this::isHashed).collect(Collectors.toSet()));
  }

  private static Stream<Type> typesIn(List<Premise> premises) {
    return premises.stream()
        .flatMap(
            premise ->
                Stream.concat(
                    premise.expressions().flatMap(Expr::flattened).map(Expr::type),
                    typesIn(premise.body())));
  }

  private boolean isHashed(Type type) {
    FragileTypes fragile = new FragileTypes(hierarchy);
    return !fragile.isFragile(type)
        && fragile.contents(type).stream()
            .noneMatch(part -> part instanceof Declared declared && lacksHashCode(declared));
  }

  private boolean lacksHashCode(Declared type) {
    return hierarchy.describe(type).kind() == JavaClass.Kind.CLASS
        && hierarchy.ancestors(type).stream()
            .filter(ancestor -> !ancestor.equals(Declared.OBJECT))
            .flatMap(ancestor -> hierarchy.describe(ancestor).methods().stream())
            .noneMatch(method -> method.name().equals("hashCode"));
  }
}
