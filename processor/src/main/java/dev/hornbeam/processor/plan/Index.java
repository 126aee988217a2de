package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.model.Predicate;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A second copy of a relation, under another key.
 *
 * @param number its position among the relation's indexes
 */
public record Index(Predicate predicate, int number, List<Integer> key) {
  @Override
  public String toString() {
    return predicate
        + " by "
        + key.stream()
            .map(position -> predicate.columns().get(position).name())
            .collect(Collectors.joining(", "));
  }
}
