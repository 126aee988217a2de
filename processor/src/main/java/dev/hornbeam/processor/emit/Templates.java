package dev.hornbeam.processor.emit;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.UniqueNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The premises of a clause with its variables marked, as in {@code !Closed(${y})}. The runtime's
 * {@code Clause} describes the notation, and fills in the values.
 */
final class Templates {
  private final Source source;
  private final UniqueNames names = new UniqueNames("#");
  private final Map<Integer, String> labels = new HashMap<>();

  Templates(Source source) {
    this.source = source;
    source.mentions().forEach(mention -> label(mention.variable()));
  }

  /** A variable's name, with a number if another in the clause has the same. */
  String label(Variable variable) {
    return labels.computeIfAbsent(variable.id(), absent -> names.take(variable.name()));
  }

  /** One for each premise. */
  List<String> all() {
    return source.premises().stream().map(this::of).toList();
  }

  private String of(Source.Span premise) {
    StringBuilder template = new StringBuilder();
    int at = premise.start();
    for (Source.Mention mention : source.mentions()) {
      Source.Span span = mention.span();
      if (span.start() >= at && span.end() <= premise.end()) {
        String label = label(mention.variable());
        String written = source.text().substring(span.start(), span.end());
        template
            .append(plain(source.text().substring(at, span.start())))
            .append("${")
            .append(label.equals(written) ? "" : insideMark(label) + "=")
            .append(insideMark(written))
            .append('}');
        at = span.end();
      }
    }
    return template.append(plain(source.text().substring(at, premise.end()))).toString();
  }

  private static String plain(String text) {
    return text.replace("$", "$$");
  }

  private static String insideMark(String text) {
    return plain(text).replace("=", "$=").replace("}", "$}");
  }
}
