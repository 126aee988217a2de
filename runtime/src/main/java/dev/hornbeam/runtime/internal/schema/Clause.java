package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.work.Activity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A clause or constraint as it was written, for explanations.
 *
 * <p>Each premise has a <em>template</em>: its text, with a mark at each place that names a
 * variable. Templates are read only when an explanation is wanted.
 *
 * <pre>
 * !Closed(${y})       the variable y
 * Line(${id#2=id})    another variable than the first id, also written id
 * price$$             a dollar sign makes the next character plain text
 * </pre>
 */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Clause implements Schema.Rule {
  public final Activity activity;

  /** The number of its traced form in the generated code. */
  public final int id;

  /** Whether Java code gives its conclusions. Its traced form then starts from none. */
  public boolean hasBody;

  private final @Nullable PredicateInfo conclusion;
  private final String text;
  private final String[] templates;

  /** The number of each variable that the templates mark. */
  private volatile @Nullable Map<String, Integer> variables;

  /** Plain text, or text that names a variable. */
  private record Piece(String text, @Nullable String variable) {}

  /**
   * Describes a clause.
   *
   * @param conclusion none for a constraint
   * @param templates one for each premise
   */
  public Clause(
      Activity activity,
      int id,
      @Nullable PredicateInfo conclusion,
      String text,
      String[] templates) {
    this.activity = activity;
    this.id = id;
    this.conclusion = conclusion;
    this.text = text;
    this.templates = templates;
  }

  /** Says that Java code gives its conclusions. */
  public void withBody() {
    hasBody = true;
  }

  /** The number by which {@link #premise} takes a variable's value; -1 if no premise names it. */
  public int variable(String name) {
    Map<String, Integer> known = variables;
    if (known == null) {
      known = new HashMap<>();
      for (String template : templates) {
        for (Piece piece : piecesOf(template)) {
          if (piece.variable != null) {
            known.putIfAbsent(piece.variable, known.size());
          }
        }
      }
      variables = known;
    }
    return known.getOrDefault(name, -1);
  }

  /** A premise as written, with values in place of the variables that have one. */
  public String premise(int origin, Map<Integer, @Nullable Object> values) {
    StringBuilder filled = new StringBuilder();
    for (Piece piece : piecesOf(templates[origin])) {
      int variable = piece.variable == null ? -1 : variable(piece.variable);
      boolean hasValue = variable >= 0 && values.containsKey(variable);
      filled.append(hasValue ? FactText.of(values.get(variable)) : piece.text);
    }
    return filled.toString();
  }

  private static List<Piece> piecesOf(String template) {
    List<Piece> pieces = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean inMark = false;
    String variable = null;
    for (int at = 0; at < template.length(); at++) {
      char next = template.charAt(at);
      if (template.startsWith("${", at)) {
        pieces.add(new Piece(drain(text), null));
        inMark = true;
        at++;
      } else if (next == '$') {
        text.append(template.charAt(++at));
      } else if (inMark && next == '=') {
        variable = drain(text);
      } else if (inMark && next == '}') {
        String written = drain(text);
        pieces.add(new Piece(written, variable == null ? written : variable));
        inMark = false;
        variable = null;
      } else {
        text.append(next);
      }
    }
    pieces.add(new Piece(drain(text), null));
    return pieces;
  }

  private static String drain(StringBuilder text) {
    String drained = text.toString();
    text.setLength(0);
    return drained;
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
