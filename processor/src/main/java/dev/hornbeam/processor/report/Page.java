package dev.hornbeam.processor.report;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Index;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One self-contained HTML page: a rule set's predicates, strata, join orders and indexes. */
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; margin: 2em auto; max-width: 72em; padding: 0 1em }
      code, text { font: 14px ui-monospace, monospace }
      table { border-collapse: collapse; width: 100%; margin: .5em 0 1.5em }
      th, td { border-top: 1px solid #d0d7de; padding: .35em .8em .35em 0; text-align: left; vertical-align: top }
      td:first-child { width: 30% }
      ol, ul { margin: 0; padding-left: 1.6em }
      h3 { margin-bottom: .2em }
      figure { margin: 0; overflow: auto }
      figcaption, small { color: #59636e }
      text { text-anchor: middle }
      rect { stroke: #59636e }
      path { fill: none; stroke: #59636e; marker-end: url(#tip) }
      polygon { fill: #59636e }
      .scan { display: block; color: #9a6700 }
      .block { stroke: #cf222e; stroke-dasharray: 5 4 }
      .stated { fill: #f6f8fa }
      .derived { fill: #dafbe1 }
      .on-demand { fill: #ddf4ff }
      .recursive { fill: #fff8c5; stroke: #d4a72c }
      """;

  private final Plan plan;
  private final Scans scans;
  private final StringBuilder html = new StringBuilder();

  private Page(Plan plan) {
    this.plan = plan;
    this.scans = new Scans(plan);
  }

  public static String of(Plan plan) {
    return new Page(plan).write();
  }

  private String write() {
    Program program = plan.program().source();
    String title = Html.text(program.ruleSet().qualifiedName());
    html.append(
            "<!DOCTYPE html>\n<html lang='en'>\n<meta charset='utf-8'>\n<meta name='viewport' content='width=device-width'>\n")
        .append(
            "<title>"
                + title
                + "</title>\n<style>\n"
                + STYLE
                + "</style>\n<h1>"
                + title
                + "</h1>\n")
        .append("<figure>\n" + Picture.of(program))
        .append(
            "<figcaption>Grey is stated, green derived and blue on demand. A yellow frame is a recursive stratum. A dashed red arrow is a negation or an aggregate.</figcaption>\n</figure>\n");
    relations();
    storedRules();
    goals();
    queries();
    return html.append("</html>\n").toString();
  }

  private void relations() {
    Map<Predicate, List<Index>> indexes =
        plan.indexes().stream().collect(Collectors.groupingBy(Index::predicate));
    html.append(
        "<h2>Relations and indexes</h2>\n<p>Strata run in this order. An index is built when it is first read.</p>\n<table>\n<tr><th>Relation<th>Stratum<th>Grouped by<th>Indexes\n");
    plan.program().relations().values().stream()
        .sorted(Comparator.comparingInt(Relation::stratum))
        .forEach(
            relation -> {
              Predicate predicate = relation.predicate();
              row(
                  Html.code(
                          predicate
                              + predicate.columns().stream()
                                  .map(Column::name)
                                  .collect(Collectors.joining(", ", "(", ")")))
                      + (predicate.kind() == Predicate.Kind.AUXILIARY
                          ? " <small>internal</small>"
                          : ""),
                  relation.stratum() < 0
                      ? "stated"
                      : (relation.stratum() + 1)
                          + (relation.upkeep() == Relation.Upkeep.RANKED ? ", recursive" : ""),
                  Html.code(
                      relation.key().stream()
                          .map(column -> predicate.columns().get(column).name())
                          .collect(Collectors.joining(", "))),
                  Stream.concat(
                          indexes.getOrDefault(predicate, List.of()).stream(),
                          plan.orders().stream()
                              .filter(order -> order.predicate().equals(predicate)))
                      .map(Html::code)
                      .distinct()
                      .collect(Collectors.joining("<br>")));
            });
    html.append("</table>\n");
  }

  private void storedRules() {
    heading("Stored rules", plan.stored());
    for (Plan.StoredRule stored : plan.stored()) {
      clause(stored.rule(), "When this changes");
      for (Plan.Variant variant : stored.variants()) {
        row(
            Html.code((variant.change() == Plan.Change.NEGATED ? "!" : "") + variant.changed()),
            steps(variant.steps(), variant.changed().variables()));
        variant
            .crossing()
            .ifPresent(
                crossing ->
                    row(
                        Html.code(variant.changed())
                            + " moves to or from "
                            + Html.code(crossing.partner()),
                        crossing.plans().stream()
                            .map(
                                each ->
                                    steps(
                                        each,
                                        Premise.variablesOf(
                                            List.of(variant.changed(), crossing.partner()))))
                            .collect(Collectors.joining("and"))));
      }
      stored
          .correlated()
          .ifPresent(
              correlated ->
                  row(
                      Html.code(correlated.correlation().inner()),
                      "as above, for the rows of "
                          + Html.code(correlated.outer())
                          + " whose outcome may change"
                          + (correlated.correlation().isExact()
                              ? ""
                              : note(
                                  "These are all that it matches, since the negation also has a test that orders nothing, such as !=."))));
      scans.noteOn(stored).ifPresent(advice -> row("", note(advice)));
      stored
          .watched()
          .forEach(
              input ->
                  row(
                      Html.code(input),
                      "<strong>the whole stratum is derived again</strong>"
                          + note(
                              "Store what this rule reads, and derive its negation or aggregate in a predicate of its own, outside any recursion.")));
      html.append("</table>\n");
    }
  }

  private void goals() {
    heading("On-demand rules", plan.goals().keySet());
    Map<Rule, Map<Pattern, List<Step>>> byRule = new LinkedHashMap<>();
    plan.goals()
        .forEach(
            (pattern, goal) ->
                goal.clauses()
                    .forEach(
                        clause ->
                            byRule
                                .computeIfAbsent(clause.rule(), absent -> new LinkedHashMap<>())
                                .put(pattern, clause.steps())));
    byRule.forEach(
        (rule, plans) -> {
          clause(rule, "Given");
          plans.forEach(
              (pattern, steps) ->
                  row(
                      pattern.bound().isEmpty()
                          ? "nothing"
                          : Html.code(
                              pattern.bound().stream()
                                  .map(column -> pattern.predicate().columns().get(column).name())
                                  .collect(Collectors.joining(", "))),
                      steps(steps, pattern.given(rule))));
          html.append("</table>\n");
        });
  }

  private void queries() {
    heading("Queries", plan.queries());
    html.append("<table>\n");
    plan.queries()
        .forEach(
            query ->
                row(
                    Html.code(query.query().source().name()),
                    steps(query.steps(), query.query().parameters())));
    html.append("</table>\n");
  }

  private void heading(String title, Collection<?> items) {
    html.append(items.isEmpty() ? "" : "<h2>" + title + "</h2>\n");
  }

  private void clause(Rule rule, String trigger) {
    html.append(
        "<h3>"
            + Html.text(rule.source().name())
            + "</h3>\n"
            + Html.code(
                rule.head()
                    + " :- "
                    + (rule.source().text().isEmpty()
                            || rule.head().predicate().kind() == Predicate.Kind.AUXILIARY
                        ? rule.premises()
                        : rule.source().text()))
            + "\n<table>\n<tr><th>"
            + trigger
            + "<th>Join order\n");
  }

  private void row(String... cells) {
    html.append("<tr><td>").append(String.join("<td>", cells)).append('\n');
  }

  private static String note(String advice) {
    return "<span class='scan'>" + Html.text(advice) + "</span>";
  }

  private String steps(List<Step> steps, Collection<Variable> given) {
    scans.examine(steps, given);
    return steps(steps);
  }

  private String steps(List<Step> steps) {
    return steps.isEmpty()
        ? "nothing to join"
        : steps.stream()
            .map(step -> "<li>" + step(step))
            .collect(Collectors.joining("", "<ol>", "</ol>"));
  }

  private String step(Step step) {
    if (step instanceof Step.Choose choice) {
      return "whichever starts with fewer rows:<ul><li>"
          + steps(choice.first())
          + "<li>"
          + steps(choice.second())
          + "</ul>";
    } else if (step instanceof Step.Hedge hedge) {
      return "the first of these, unless the second starts with much less:<ul><li>"
          + steps(hedge.usual())
          + "<li>"
          + steps(hedge.other())
          + "</ul>";
    }
    return Html.code(step)
        + Step.flattened(List.of(step)).map(this::details).collect(Collectors.joining());
  }

  private String details(Step step) {
    Optional<?> index =
        step instanceof Step.Read read
            ? read.access() instanceof Access.Search search
                ? Optional.of(search.order())
                : read.index()
            : Optional.empty();
    return index.map(own -> " <small>in " + Html.text(own) + "</small>").orElse("")
        + scans.noteOn(step).map(Page::note).orElse("");
  }
}
