package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.Classpath;
import dev.hornbeam.processor.check.DomainClasses;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Predicate.Role;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Stability;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the steps that put references in the place of a program's objects. */
public final class ObjectLowering {
  private final Program program;
  private final Context context;
  private final RuleTypes types;
  private final Kinds kinds;
  private final Map<Source, Query> declaredQueries = new HashMap<>();

  private ObjectLowering(
      Program program, Uses uses, Census census, Containers containers, Report report) {
    this.program = program;
    this.types = new RuleTypes(program, census, containers.classes());
    this.kinds = new Kinds(program, census, uses, types, containers);
    ObjectCheck.checkReadings(program, kinds.all(), containers.classes(), report);
    this.context =
        new Context(
            containers,
            census,
            types,
            new Certainty(program, types, containers),
            new Relations(program),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            report);
  }

  /** A program without classes or interfaces among its facts comes back as it is. */
  public static Program lower(Program checked, Classpath classpath, Report report) {
    Containers containers =
        new Containers(new DomainClasses(classpath, checked.ruleSet().packageName()));
    Program program = new Views(containers).apply(Columns.apply(checked, containers));
    Uses uses = new Uses(program, containers);
    Census census = new Census(program, uses, containers);
    ObjectCheck.check(program, census, containers.classes(), report);
    return census.tracked.isEmpty() && program.predicates().stream().noneMatch(Predicate::hasSelf)
        ? checked
        : new ObjectLowering(program, uses, census, containers, report).run();
  }

  private Program run() {
    Map<Predicate, ObjectModel.Facts> facts = new HashMap<>();
    for (Predicate predicate : program.predicates()) {
      context.predicates().put(predicate, lower(predicate));
      if (predicate.hasSelf() || types.holds(predicate.type())) {
        facts.put(
            predicate,
            new ObjectModel.Facts(predicate, columnsOf(predicate), kinds.paths(predicate.type())));
      }
    }
    Relations relations = context.relations();
    Program lowered =
        Indexing.apply(
            program
                .withPredicates(List.copyOf(context.predicates().values()))
                .withClauses(
                    program.rules().stream()
                        .map(
                            rule ->
                                new Rule(
                                    PremiseLowering.atom(rule.head(), context),
                                    lower(
                                        rule.premises(),
                                        rule.head().variables(),
                                        rule.source(),
                                        null),
                                    rule.source()))
                        .toList(),
                    program.queries().stream().map(this::lower).toList(),
                    program.constraints().stream()
                        .map(
                            constraint ->
                                new Constraint(
                                    lower(
                                        constraint.premises(), Set.of(), constraint.source(), null),
                                    constraint.source()))
                        .toList()),
            relations);
    // A value that holds objects is a copy from the start, and so loses nothing by being stored.
    Stability stability =
        new Stability(
            program.stability().fragileTypes().stream()
                .filter(type -> !types.holds(type) || type.equals(Declared.OBJECT))
                .collect(Collectors.toSet()));
    return lowered
        .withPredicates(
            Stream.concat(lowered.predicates().stream(), relations.all.stream()).toList())
        .withObjects(
            stability,
            new ObjectModel(
                kinds.all(),
                relations.graph,
                relations.paths(),
                facts,
                declaredQueries,
                declaredQueries.values().stream()
                    .flatMap(query -> query.parameters().stream())
                    .map(Variable::type)
                    .filter(types::holds)
                    .collect(Collectors.toSet()),
                List.copyOf(context.code()),
                context.containers().classes().exists("org.hibernate.proxy.HibernateProxy")));
  }

  /**
   * What fills each column, apart from the object itself: a component's name or a property's
   * signature.
   */
  private List<String> columnsOf(Predicate predicate) {
    return predicate.columns().stream()
        .map(Column::name)
        .filter(name -> !name.equals(Predicate.SELF))
        .map(
            name ->
                predicate.hasSelf()
                    ? Objects.requireNonNull(
                            context.containers().classes().properties(predicate.type()).get(name))
                        .signature()
                    : name)
        .toList();
  }

  private Predicate lower(Predicate predicate) {
    boolean keepsRoles =
        !predicate.hasSelf()
            || (kinds.hasUniqueKey(predicate.type())
                && program.rules().stream()
                    .noneMatch(rule -> rule.head().predicate().equals(predicate)));
    return predicate.withColumns(
        predicate.columns().stream()
            .map(
                column ->
                    new Column(
                        column.name(),
                        types.of(column.type()),
                        column.accessor(),
                        keepsRoles ? column.role() : Role.PLAIN))
            .toList());
  }

  private Query lower(Query query) {
    List<Variable> outside = query.outside();
    if (outside.stream().anyMatch(variable -> types.holds(variable.type()))) {
      declaredQueries.put(query.source(), query);
    }
    Type returned =
        query.shape() != Query.Shape.SINGLE && query.returnType() instanceof Declared container
            ? container.withArguments(container.arguments().stream().map(types::of).toList())
            : types.of(query.returnType());
    return new Query(
        query.parameters().stream().map(types::of).toList(),
        returned,
        query.shape(),
        lower(query.premises(), outside, query.source(), query.parameters()),
        query.answer() == null ? null : types.of(query.answer()),
        query.orderBy().stream()
            .map(key -> new Query.SortKey(types.of(key.value()), key.descending()))
            .toList(),
        query.source());
  }

  /** Lowers a clause, which has parameters only if it is a query. */
  private List<Premise> lower(
      List<Premise> premises,
      Collection<Variable> outside,
      Source source,
      @Nullable List<Variable> parameters) {
    int free =
        1
            + Stream.of(
                    Premise.variablesOf(premises).stream(),
                    outside.stream(),
                    source.mentions().stream().map(Source.Mention::variable))
                .flatMap(each -> each)
                .mapToInt(Variable::id)
                .max()
                .orElse(0);
    return PremiseLowering.lower(
        premises,
        Objects.requireNonNullElse(parameters, List.of()),
        new Block(
            context,
            source,
            parameters != null,
            context.certainty().within(premises, Set.of()),
            new AtomicInteger(free)));
  }
}
