package dev.hornbeam.processor.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other, by numbering those that are taken. */
public final class UniqueNames {
  private final String separator;
  private final Set<String> taken = new HashSet<>();

  /** By hint, the last number that was tried for it. */
  private final Map<String, Integer> numbers = new HashMap<>();

  /**
   * Starts with no name taken.
   *
   * @param separator what stands between a hint and its number
   */
  public UniqueNames(String separator) {
    this.separator = separator;
  }

  /** The names for new predicates beside these. */
  public static UniqueNames beside(Iterable<Predicate> predicates) {
    UniqueNames names = new UniqueNames("");
    predicates.forEach(predicate -> names.taken.add(predicate.name()));
    return names;
  }

  /** Takes the hint itself, or else the hint with the lowest free number from 2. */
  public String take(String hint) {
    String name = hint;
    while (!taken.add(name)) {
      name = hint + separator + numbers.merge(hint, 2, (last, first) -> last + 1);
    }
    return name;
  }
}
