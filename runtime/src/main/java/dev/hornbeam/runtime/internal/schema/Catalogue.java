package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.value.Refusals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The predicates and clauses of one rule set. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Catalogue implements Schema {
  public final List<PredicateInfo> predicates = new ArrayList<>();
  public final List<Clause> rules = new ArrayList<>();

  /** The classes whose objects are read, if there are any. */
  public @Nullable Domain domain;

  private final Class<?> ruleSet;
  private final String partitionBy;
  private final Map<Class<?>, PredicateInfo> byType = new HashMap<>();

  public Catalogue(Class<?> ruleSet, String partitionBy) {
    this.ruleSet = ruleSet;
    this.partitionBy = partitionBy;
  }

  public void add(PredicateInfo predicate) {
    predicates.add(predicate);
    byType.put(predicate.type(), predicate);
  }

  /** The most specific predicate of a fact, which may be of a subclass or a proxy. */
  public PredicateInfo predicateOf(@Nullable Object fact) {
    if (fact == null) {
      throw Refusals.invalidFact("null is no fact of " + ruleSet.getSimpleName());
    }
    Class<?> own = fact instanceof EntityFact entity ? entity.type() : fact.getClass();
    PredicateInfo exact = byType.get(own);
    if (domain == null || (exact != null && fact instanceof Record && own == fact.getClass())) {
      return predicate(fact.getClass());
    }
    PredicateInfo predicate = ofObject(domain.kindOf(fact));
    predicate = predicate != null ? predicate : ofObject(domain.kindOf(domain.loaded(fact)));
    if (predicate == null) {
      throw unknown(own);
    }
    if (fact instanceof EntityFact entity) {
      predicate.check(entity);
    }
    return predicate;
  }

  private @Nullable PredicateInfo ofObject(@Nullable Kind kind) {
    PredicateInfo best = null;
    for (PredicateInfo each : kind == null ? List.<PredicateInfo>of() : predicates) {
      if (each.mapping != null
          && each.isStated()
          && each.type().isAssignableFrom(Objects.requireNonNull(kind).type())
          && each.type().isRecord() == kind.isRecord()
          && (best == null || best.type().isAssignableFrom(each.type()))) {
        best = each;
      }
    }
    return best;
  }

  /** The predicates that may be stated, and are a type or its subtypes. */
  public List<PredicateInfo> stateableAs(Class<?> type) {
    List<PredicateInfo> found =
        predicates.stream()
            .filter(each -> each.isStated() && type.isAssignableFrom(each.type()))
            .toList();
    return found.isEmpty() ? List.of(predicate(type).stateable()) : found;
  }

  /** The predicate of a fact that is to be stated or withdrawn, which is often the last one's. */
  public PredicateInfo stateableOf(@Nullable Object fact, @Nullable PredicateInfo last) {
    return last != null && fact != null && fact.getClass() == last.type()
        ? last
        : predicateOf(fact).stateable();
  }

  public PredicateInfo predicate(Class<?> type) {
    PredicateInfo predicate = byType.get(Objects.requireNonNull(type, "predicate"));
    if (predicate == null) {
      throw unknown(type);
    }
    return predicate;
  }

  private RuntimeException unknown(Class<?> type) {
    return Refusals.invalidFact(
        type.getName()
            + " is no predicate of "
            + ruleSet.getSimpleName()
            + "; declare it there, or name it in @RuleSet(facts = ...)");
  }

  @Override
  public Class<?> ruleSet() {
    return ruleSet;
  }

  @Override
  public Optional<String> partitionBy() {
    return partitionBy.isEmpty() ? Optional.empty() : Optional.of(partitionBy);
  }

  @Override
  public List<Schema.Predicate> predicates() {
    return predicates.stream()
        .filter(each -> !each.isSupertype())
        .map(Schema.Predicate.class::cast)
        .toList();
  }

  @Override
  public List<Schema.Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(ruleSet.getSimpleName());
    for (PredicateInfo predicate : predicates) {
      if (predicate.isSupertype()) {
        continue;
      }
      text.append("\n  ").append(predicate);
      for (Clause clause : predicate.isEntity() ? List.<Clause>of() : predicate.clauses) {
        text.append("\n    ").append(clause);
      }
    }
    return text.toString();
  }
}
