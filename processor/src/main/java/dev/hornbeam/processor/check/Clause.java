package dev.hornbeam.processor.check;

import dev.hornbeam.processor.check.JavaClass.Field;
import dev.hornbeam.processor.check.JavaClass.Method;
import dev.hornbeam.processor.diagnostic.Excerpt;
import dev.hornbeam.processor.diagnostic.Finding;
import dev.hornbeam.processor.diagnostic.Mistake;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.diagnostic.Report;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.parse.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The steps that a rule, a query and a constraint share, from parsed premises to normal form. The
 * caller adds the conclusion or the answer between {@link #lower} and {@link #finish}.
 */
final class Clause {
  static final int MOST_PREMISES = 64;
  static final int MOST_STEPS = 256;

  /** The premises in normal form, with where they were written. */
  record Normal(List<Premise> premises, Source source) {}

  private final Vocabulary vocabulary;
  private final Method method;
  private final Excerpt text;
  private final List<Syntax> written;
  private final Variables variables;
  private final Body body = new Body();
  private final Report report = new Report();
  private final Lowering lowering;

  /**
   * @param declared the names of the top scope that do not come from the premises
   * @param expressions what else stands in the top scope
   */
  Clause(
      Vocabulary vocabulary,
      Method method,
      Excerpt text,
      List<Syntax> written,
      List<String> declared,
      List<Syntax> expressions) {
    this.vocabulary = vocabulary;
    this.method = method;
    this.text = text;
    Variables cut = new Variables(vocabulary, written, declared, expressions, Set.of());
    this.variables =
        cut.beforeTests.isEmpty()
            ? cut
            : new Variables(vocabulary, written, declared, expressions, conditions(cut));
    this.written = written.stream().flatMap(premise -> variables.steps(premise).stream()).toList();
    this.lowering = new Lowering(vocabulary, variables, body, report);
    int count = variables.scopes().stream().mapToInt(scope -> scope.premises.size()).sum();
    if (count > MOST_PREMISES) {
      throw new Mistake(
          Problem.OVER_LIMIT,
          Excerpt.at(text.site()),
          "a rule of " + count + " premises",
          MOST_PREMISES,
          "derive a part of it with a rule of its own");
    }
  }

  /** Only types tell {@code ok = p && q} from {@code y = x && q}, so a trial run infers them. */
  private Set<Syntax> conditions(Variables trial) {
    for (Field parameter : method.parameters()) {
      Slot slot = trial.top().declare(parameter.name());
      slot.hint = parameter.type();
      if (method.annotations().has("Query")) {
        trial.define(slot, parameter.type());
      }
    }
    return trial.beforeTests.stream()
        .filter(Inference.run(vocabulary, trial)::isCondition)
        .collect(Collectors.toSet());
  }

  static List<String> parameterNames(Method method) {
    return method.parameters().stream().map(Field::name).toList();
  }

  Variables variables() {
    return variables;
  }

  Lowering lowering() {
    return lowering;
  }

  Body body() {
    return body;
  }

  Slot slot(String name) {
    return variables.top().declare(name);
  }

  /** Infers the types and lowers the written premises. */
  void lower() {
    Inference.run(vocabulary, variables);
    lowering.lower(variables.top(), premise -> body.moveTo(originOf(premise)));
    body.moveTo(-1);
  }

  private int originOf(Syntax conjunct) {
    return IntStream.range(0, written.size())
        .filter(i -> conjunct.place().end() <= written.get(i).place().end())
        .findFirst()
        .orElseThrow();
  }

  /** Runs a step of the conclusion, whose mistake does not hide those of the others. */
  void attempt(Runnable step) {
    report.attempt(step);
  }

  boolean hasErrors() {
    return report.hasErrors();
  }

  /** A variable of the top scope as exactly the type of a parameter or a component. */
  Expr output(String name, Type type) {
    Excerpt place = Excerpt.at(text.site());
    Slot slot = slot(name);
    Excerpt mention = slot.mentions.isEmpty() ? place : slot.mentions.get(0).place();
    return lowering.patterns().adapt(lowering.use(slot, place), name, mention, name, type, true);
  }

  /**
   * Completes the normal form, or gives nothing if the clause has errors.
   *
   * @param outside the variables of the conclusion, the parameters and the answer
   * @param given those that the caller always binds
   */
  Optional<Normal> finish(Set<Variable> outside, Set<Variable> given, Report findings) {
    if (report.hasErrors()) {
      causes().forEach(findings::add);
      return Optional.empty();
    }
    lowering.finish();
    if (size(body.current()) > MOST_STEPS) {
      throw new Mistake(
          Problem.OVER_LIMIT,
          Excerpt.at(text.site()),
          "the number of atoms, tests, terms and list items",
          MOST_STEPS,
          "derive a part of the rule with a rule of its own");
    }
    List<Premise> shared = Sharing.resolve(body.current(), outside, given);
    List<Premise> premises =
        Joins.withoutNulls(new Directions(body, variables, report).settle(shared, given));
    report.findings().forEach(findings::add);
    if (report.hasErrors()) {
      return Optional.empty();
    }
    Normal normal = new Normal(premises, source(premises));
    Report warnings = new Report();
    new Warnings(normal, warnings).check(vocabulary, variables, given);
    warnings.findings().stream()
        .filter(warning -> !vocabulary.isSuppressed(warning.problem(), method))
        .forEach(findings::add);
    return Optional.of(normal);
  }

  private static int size(List<Premise> premises) {
    return premises.stream().mapToInt(premise -> 1 + size(premise.body())).sum();
  }

  /**
   * A variable without a type is most often the echo of another mistake, which is then told alone.
   */
  private List<Finding> causes() {
    List<Finding> others =
        report.findings().stream().filter(finding -> finding.problem() != Problem.UNBOUND).toList();
    if (!others.isEmpty()) {
      return others;
    }
    Set<Excerpt> defined = new HashSet<>();
    for (NameScope scope : variables.scopes()) {
      for (Syntax premise : scope.premises) {
        Slot slot =
            premise instanceof Syntax.Equation || premise instanceof Syntax.Member
                ? variables.slotOf(premise.children().get(0))
                : null;
        if (slot != null && slot.scope == scope) {
          defined.add(slot.mentions.get(0).place());
        }
      }
    }
    List<Finding> roots =
        report.findings().stream().filter(finding -> !defined.contains(finding.place())).toList();
    return roots.isEmpty() ? report.findings() : roots;
  }

  private Source source(List<Premise> premises) {
    Set<Variable> present = Premise.variablesOf(premises);
    List<Source.Mention> mentions = new ArrayList<>();
    for (Slot slot : variables.slots()) {
      for (Syntax.Name name : slot.mentions) {
        if (slot.variable != null
            && slot.variable.named()
            && present.contains(slot.variable)
            && name.place().site() == text.site()) {
          mentions.add(new Source.Mention(slot.variable, span(name)));
        }
      }
    }
    mentions.sort(Comparator.comparingInt(mention -> mention.span().start()));
    return new Source(
        method.name(),
        text.site(),
        text.text(),
        written.stream().map(Clause::span).toList(),
        List.copyOf(mentions));
  }

  private static Source.Span span(Syntax syntax) {
    return new Source.Span(syntax.place().start(), syntax.place().end());
  }
}
