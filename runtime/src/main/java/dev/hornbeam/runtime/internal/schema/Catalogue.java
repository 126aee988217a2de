package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.value.Refusals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The predicates and clauses of one rule set. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Catalogue implements Schema {
  public final List<PredicateInfo> predicates = new ArrayList<>();
  public final List<Clause> rules = new ArrayList<>();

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

  /** The predicate of a fact, which may be of a subclass of an entity, as proxies are. */
  public PredicateInfo predicateOf(@Nullable Object fact) {
    if (fact == null) {
      throw Refusals.invalidFact("null is no fact of " + ruleSet.getSimpleName());
    }
    Class<?> own = fact instanceof EntityFact entity ? entity.type() : fact.getClass();
    for (Class<?> type = own; type != null; type = type.getSuperclass()) {
      PredicateInfo predicate = byType.get(type);
      if (predicate != null) {
        return predicate;
      }
    }
    return predicate(own);
  }

  /** The predicate of a fact that is to be stated or withdrawn, which is often the last one's. */
  public PredicateInfo stateableOf(@Nullable Object fact, @Nullable PredicateInfo last) {
    return last != null && fact != null && fact.getClass() == last.type()
        ? last
        : predicateOf(fact).stateable();
  }

  public PredicateInfo predicate(Class<?> type) {
    PredicateInfo predicate = byType.get(type);
    if (predicate == null) {
      throw Refusals.invalidFact(
          type.getName()
              + " is no predicate of "
              + ruleSet.getSimpleName()
              + "; declare it there, or name it in @RuleSet(facts = ...)");
    }
    return predicate;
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
    return Collections.unmodifiableList(predicates);
  }

  @Override
  public List<Schema.Rule> rules() {
    return Collections.unmodifiableList(rules);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(ruleSet.getSimpleName());
    for (PredicateInfo predicate : predicates) {
      text.append("\n  ").append(predicate);
      for (Clause clause : predicate.clauses) {
        text.append("\n    ").append(clause);
      }
    }
    return text.toString();
  }
}
