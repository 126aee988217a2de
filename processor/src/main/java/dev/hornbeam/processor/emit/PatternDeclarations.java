package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes what the runtime needs to know about each pattern of given arguments. */
final class PatternDeclarations {
  private final Numbering numbering;

  /** The patterns whose goals may be solved on trial. */
  private final Set<Pattern> tried = new HashSet<>();

  PatternDeclarations(Numbering numbering) {
    this.numbering = numbering;
    numbering.plan.queries().forEach(query -> noteHedges(query.steps()));
    for (Plan.Goal goal : numbering.plan.goals().values()) {
      goal.clauses().forEach(clause -> noteHedges(clause.steps()));
      goal.wider().ifPresent(tried::add);
    }
  }

  private void noteHedges(List<Step> steps) {
    for (Step step : Step.flattened(steps).toList()) {
      if (step instanceof Step.Hedge hedge) {
        for (Step first : List.of(hedge.usual().get(0), hedge.other().get(0))) {
          if (first instanceof Step.Prove goal) {
            tried.add(goal.pattern());
          }
        }
      }
    }
  }

  /**
   * The call that declares a pattern.
   *
   * @param extensions the continuations that take a goal's own answers
   */
  CodeBlock of(Pattern pattern, Plan.Goal goal, List<CodeBlock> extensions) {
    Predicate predicate = pattern.predicate();
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "pattern($L, /* level= */ $L, /* ground= */ $L)",
                numbering.goal(pattern),
                goal.level(),
                pattern.bound().size() == predicate.columns().size());
    if (tried.contains(pattern)) {
      code.add(
          ".words(/* given= */ $L, /* answer= */ $L)",
          words(pattern, true).size(),
          words(pattern, false).size());
    }
    if (!extensions.isEmpty()) {
      code.add(".extendedBy($L)", Java.list(extensions.stream()));
    }
    goal.wider()
        .ifPresent(
            wider ->
                code.add(
                    ".subsumedBy($L, /* kept= */ new int[] {$L}, /* dropped= */ new int[] {$L})",
                    numbering.goal(wider),
                    Java.list(words(wider, true).stream()),
                    Java.list(words(wider, false).stream())));
    if (predicate.best() >= 0) {
      code.add(
          ".keepBest($L, /* coding= */ '$L')",
          Coding.direction(predicate),
          Coding.letter(predicate.columns().get(predicate.best()).type()));
    }
    return code.build();
  }

  /** Among the words of all the arguments, the positions of the given ones, or of the others. */
  private static List<CodeBlock> words(Pattern pattern, boolean given) {
    List<CodeBlock> positions = new ArrayList<>();
    List<Column> columns = pattern.predicate().columns();
    int position = 0;
    for (int column = 0; column < columns.size(); column++) {
      for (int word = 0; word < Coding.width(columns.get(column).type()); word++, position++) {
        if (pattern.bound().contains(column) == given) {
          positions.add(CodeBlock.of("$L", position));
        }
      }
    }
    return positions;
  }
}
