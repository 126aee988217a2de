package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.work.Activity;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A clause or constraint as it was written, for explanations. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Clause implements Schema.Rule {
  public final Activity activity;

  /** The number of its traced form in the generated code. */
  public final int id;

  /** Whether Java code gives its conclusions. Its traced form then starts from none. */
  public boolean hasBody;

  private final @Nullable PredicateInfo conclusion;
  private final String text;
  private final int[] spans;
  private final int[] mentions;

  /**
   * Describes a clause.
   *
   * @param conclusion none for a constraint
   * @param spans the start and end of each premise in the text
   * @param mentions the start, end and variable number of each name in the text, from left to right
   */
  public Clause(
      Activity activity,
      int id,
      @Nullable PredicateInfo conclusion,
      String text,
      int[] spans,
      int[] mentions) {
    this.activity = activity;
    this.id = id;
    this.conclusion = conclusion;
    this.text = text;
    this.spans = spans;
    this.mentions = mentions;
  }

  /** A premise as written, with values in place of the variables that have one. */
  public String premise(int origin, Map<Integer, @Nullable Object> values) {
    StringBuilder filled = new StringBuilder();
    int at = spans[2 * origin];
    int end = spans[2 * origin + 1];
    for (int i = 0; i < mentions.length; i += 3) {
      if (mentions[i] >= at && mentions[i + 1] <= end && values.containsKey(mentions[i + 2])) {
        filled.append(text, at, mentions[i]).append(FactText.of(values.get(mentions[i + 2])));
        at = mentions[i + 1];
      }
    }
    return filled.append(text, at, end).toString();
  }

  @Override
  public String name() {
    return activity.name;
  }

  @Override
  public Schema.Predicate conclusion() {
    return Objects.requireNonNull(conclusion, "a constraint is never handed to users as a rule");
  }

  @Override
  public String premises() {
    return text;
  }

  @Override
  public String toString() {
    return activity.name + (text.isEmpty() ? "" : ": " + text);
  }
}
