package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes.Pattern;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Source;
import dev.hornbeam.processor.plan.Plan;
import dev.hornbeam.processor.plan.Planner;
import dev.hornbeam.processor.plan.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes on-demand clauses. A clause is cut into continuations at the goals that it awaits: each is
 * a method that ends by saving the variables that the next one needs.
 */
final class Goals {
  private final Numbering numbering;

  /** By number; a continuation takes its number before the ones inside it are written. */
  private final List<Continuation> continuations = new ArrayList<>();

  private Plan.@Nullable Clause clause;

  /** The variables of that clause whose values a symbol would not bring back. */
  private Set<Variable> unstable = Set.of();

  /**
   * A continuation.
   *
   * @param pattern the goal of which it starts a clause, if it starts one
   */
  private record Continuation(
      String number,
      Method method,
      String activity,
      @Nullable String pattern,
      String goal,
      String frame,
      String answer) {}

  Goals(Numbering numbering) {
    this.numbering = numbering;
  }

  void write(Steps steps, Parts parts) {
    PatternDeclarations declarations = new PatternDeclarations(numbering);
    numbering
        .plan
        .goals()
        .forEach(
            (pattern, goal) -> {
              List<CodeBlock> extensions = new ArrayList<>();
              goal.clauses().forEach(next -> write(pattern, next, steps, extensions));
              parts.declare("$L;", declarations.of(pattern, goal, extensions));
            });
    int patterns = numbering.plan.goals().size();
    for (Pattern pattern : numbering.plan.goals().keySet()) {
      if (numbering.plan.program().isServedByFreeGoal(pattern)) {
        String id = numbering.patterns.add("distribute " + Numbering.hint(pattern), patterns++);
        writeDistributor(pattern, id, parts);
      }
    }
    for (Continuation continuation : continuations) {
      parts.declare(
          "continuation($L, $L$L);",
          continuation.number,
          continuation.activity,
          continuation.pattern == null ? "" : ", " + continuation.pattern);
      parts.add(Parts.Entry.RESUME, continuation.number, continuation.method.build(TypeName.VOID));
    }
  }

  /**
   * Writes a clause.
   *
   * @param extensions gets its first continuation, if that takes the answers of its own goal
   */
  private void write(Pattern pattern, Plan.Clause next, Steps steps, List<CodeBlock> extensions) {
    clause = next;
    Step.Prove own =
        !next.steps().isEmpty()
                && next.steps().get(0) instanceof Step.Prove first
                && first.call() == Step.Call.OWN
            ? first
            : null;
    Continuation continuation =
        continuation(
            own == null ? numbering.goal(pattern) : null,
            pattern + ": " + Step.describe(next.steps()));
    Scope scope = new Scope(continuation.method, "return");
    Atom head = next.rule().head();
    List<Expr> given = pattern.bound().stream().map(head.arguments()::get).toList();
    List<Expr> answer = pattern.answered(head);
    Set<Variable> needs =
        answer.stream()
            .flatMap(argument -> argument.variables().stream())
            .collect(Collectors.toSet());
    // A rule's given arguments have symbols already; a query's parameters are the caller's objects.
    unstable =
        numbering
            .plan
            .program()
            .source()
            .stability()
            .unstable(
                next.rule().premises(), isQuery(pattern) ? Set.of() : pattern.given(next.rule()));
    if (isQuery(pattern)) {
      pattern.given(next.rule()).stream().filter(this::isFragile).forEach(unstable::add);
    }
    Set<Variable> wanted = Premise.variablesOf(next.rule().premises());
    wanted.addAll(needs);
    Rest conclusion =
        new Rest(
            needs,
            match ->
                match.line("if ($L.conclude($L)) return", put(answer, match), continuation.goal));
    if (own != null) {
      extensions.add(CodeBlock.of("$L", continuation.number));
      resume(
          continuation,
          List.of(),
          Set.of(),
          pattern.answered(own.atom()),
          scope,
          steps.rest(next.steps(), conclusion));
      return;
    }
    if (isQuery(pattern)) {
      restore(given, this::isFragile, continuation.frame, scope);
    } else {
      scope.match(given, saved(given, continuation.frame, scope), position -> false, wanted);
    }
    steps.write(next.steps(), scope, conclusion);
  }

  /**
   * Writes a goal without arguments, so that a query has only one, which hands each answer of a
   * predicate's free goal to the pattern's goal for the same arguments. Those goals only start it.
   */
  private void writeDistributor(Pattern pattern, String id, Parts parts) {
    Pattern free = Planner.free(pattern.predicate());
    Plan.Goal source = Objects.requireNonNull(numbering.plan.goals().get(free));
    clause = source.clauses().get(0);
    parts.declare("pattern($L, /* level= */ $L, /* ground= */ false);", id, source.level());
    Continuation served =
        continuation(numbering.goal(pattern), pattern + ": is served by " + free + ".");
    served.method.code.addStatement(
        "$1L.serve($2L, $1L.goal($3L))", served.method.reader, served.goal, numbering.goal(free));
    served.method.code.addStatement("$L.goal($L)", served.method.reader, id);
    Continuation start = continuation(id, "Awaits " + free + " for all goals of " + pattern + ".");
    Continuation each =
        continuation(null, "Hands an answer of " + free + " to its goal of " + pattern + ".");
    start.method.code.addStatement(
        "$1L.await($1L.goal($2L), $3L, $4L)",
        start.method.reader,
        numbering.goal(free),
        each.number,
        start.goal);
    List<Expr> arguments = clause.rule().head().arguments();
    Scope scope = new Scope(each.method, "return");
    restore(arguments, argument -> false, each.answer, scope);
    String goal =
        scope.declare(
            TypeName.INT,
            "served",
            "$L.goal($L)",
            put(pattern.bound().stream().map(arguments::get).toList(), scope),
            numbering.goal(pattern));
    scope.line("$L.conclude($L)", put(pattern.answered(clause.rule().head()), scope), goal);
  }

  private Continuation continuation(@Nullable String pattern, String comment) {
    Source source = Objects.requireNonNull(clause).rule().source();
    String name = numbering.method(source.name() + (pattern == null ? "Resumed" : "Proved"));
    Method method = new Method(numbering, name, Runtimes.SOLVER, "solver", source.text(), comment);
    Continuation continuation =
        new Continuation(
            numbering.continuations.add(name, continuations.size()),
            method,
            numbering.activity(source),
            pattern,
            method.parameter(TypeName.INT, "goal"),
            method.parameter(TypeName.INT, "frame"),
            method.parameter(TypeName.INT, "answer"));
    continuations.add(continuation);
    return continuation;
  }

  private boolean isQuery(Pattern pattern) {
    return numbering.plan.program().queryGoals().contains(pattern.predicate());
  }

  private boolean isFragile(Expr argument) {
    return argument instanceof Variable variable
        && numbering.plan.program().source().stability().isFragile(variable);
  }

  /** The solver, with the words of some arguments put. */
  private static CodeBlock put(List<? extends Expr> arguments, Scope scope) {
    return put(arguments, argument -> false, scope);
  }

  /** The same, where the solver is to hold some of the values as they are, without a symbol. */
  private static CodeBlock put(
      List<? extends Expr> arguments, java.util.function.Predicate<Expr> isHeld, Scope scope) {
    CodeBlock.Builder code = CodeBlock.builder().add("$L", scope.method.reader);
    for (Expr argument : arguments) {
      if (isHeld.test(argument)) {
        code.add(".hold($L)", scope.value(argument));
      } else {
        scope.words(argument, true).forEach(word -> code.add(".put($L)", word));
      }
    }
    return code.build();
  }

  /** Binds distinct variables to what was put for them. */
  private static void restore(
      List<? extends Expr> variables,
      java.util.function.Predicate<Expr> isHeld,
      String address,
      Scope scope) {
    List<List<CodeBlock>> words = saved(variables, address, scope);
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = (Variable) variables.get(i);
      if (isHeld.test(variable)) {
        scope.bindValue(
            variable,
            Java.fromObject(
                variable.type(),
                CodeBlock.of("$L.held($L)", scope.method.reader, words.get(i).get(0))));
      } else {
        scope.bindWords(variable, words.get(i));
      }
    }
  }

  /** The words of some arguments that lie one after another in the solver. */
  private static List<List<CodeBlock>> saved(
      List<? extends Expr> arguments, String address, Scope scope) {
    List<List<CodeBlock>> words = new ArrayList<>();
    int offset = 0;
    for (Expr argument : arguments) {
      words.add(
          IntStream.range(offset, offset + Coding.width(argument.type()))
              .mapToObj(
                  at ->
                      CodeBlock.of(
                          "$L.word($L$L)", scope.method.reader, address, at == 0 ? "" : " + " + at))
              .toList());
      offset += Coding.width(argument.type());
    }
    return words;
  }

  /** Returns the local of a step's goal, which is not being solved yet. */
  static String mention(Step.Prove step, Scope scope) {
    Atom atom = step.atom();
    return scope.declare(
        TypeName.INT,
        atom.predicate().name() + "Goal",
        "$L.mention($L)",
        put(step.pattern().bound().stream().map(atom.arguments()::get).toList(), scope),
        scope.method.numbering.goal(step.pattern()));
  }

  void prove(Step.Prove step, Pattern pattern, Scope scope, Rest rest) {
    Atom atom = step.atom();
    List<Expr> answer = pattern.answered(atom);
    // What answers are compared with needs a symbol too, as proving may give its value one.
    answer.stream().filter(scope::isBound).forEach(argument -> scope.words(argument, true));
    scope.method.interns = true;
    CodeBlock given =
        put(
            pattern.bound().stream().map(atom.arguments()::get).toList(),
            argument -> isQuery(pattern) && isFragile(argument),
            scope);
    // A fallback has more in its answers than the clause passes on.
    if (step.call() == Step.Call.TAIL && pattern.equals(step.pattern())) {
      Continuation next =
          continuation(null, "With each answer of " + pattern + " that has a table.");
      scope.line("$L.tailCall($L, $L, $L)", given, numbering.goal(pattern), next.number, next.goal);
      resume(next, List.of(), Set.of(), answer, scope, rest);
      return;
    }
    String goal =
        scope.declare(
            TypeName.INT,
            atom.predicate().name() + "Goal",
            "$L.goal($L)",
            given,
            numbering.goal(pattern));
    if (pattern.bound().isEmpty()
        && numbering.plan.program().sharedBodies().contains(pattern.predicate())) {
      scope.line("$1L.serve($2L, $2L)", scope.method.reader, goal);
    }
    if (step.call() != Step.Call.COMPLETED) {
      await(goal, answer, scope, rest);
      return;
    }
    Scope loop = scope.inner("continue");
    String at = loop.name("answer");
    loop.open(
        "for (int $1L = $2L.complete($3L); $1L != 0; $1L = $2L.next($1L))",
        at,
        scope.method.reader,
        goal);
    loop.match(answer, saved(answer, at, loop), position -> false, rest.needs());
    rest.write(loop);
    loop.close();
  }

  private void await(String goal, List<Expr> answer, Scope scope, Rest rest) {
    List<Variable> frame =
        scope.bound().stream()
            .filter(variable -> rest.needs().contains(variable) || answer.contains(variable))
            .toList();
    Set<Expr> held = new HashSet<>(frame);
    held.retainAll(unstable);
    Continuation next = continuation(null, "With each answer of " + goal + ".");
    scope.line(
        "$L.await($L, $L, $L)", put(frame, held::contains, scope), goal, next.number, next.goal);
    resume(next, frame, held, answer, scope, rest);
  }

  /** Writes a continuation, which starts from saved variables and an answer. */
  private static void resume(
      Continuation next,
      List<Variable> frame,
      Set<Expr> held,
      List<Expr> answer,
      Scope scope,
      Rest rest) {
    Scope resumed = new Scope(next.method, "return");
    resumed.rare = scope.rare;
    restore(frame, held::contains, next.frame, resumed);
    resumed.match(answer, saved(answer, next.answer, resumed), position -> false, rest.needs());
    rest.write(resumed);
  }
}
