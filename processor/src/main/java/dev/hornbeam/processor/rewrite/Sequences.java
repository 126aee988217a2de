package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Bound;
import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Slopes;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds the bounds that follow where three rows are in sequence, so that each can be searched for
 * from any other.
 *
 * <pre>
 * t &lt; u, u &lt; w, w - t &lt; 25    implies    t &lt; w, u - t &lt; 25 and w - u &lt; 25
 * </pre>
 */
final class Sequences {
  private static final int MOST_TESTS = 8;

  private Sequences() {}

  /** Two values of different atoms, of which the first is not after the second. */
  private record Link(Variable earlier, Variable later) {}

  static List<Premise> apply(List<Premise> premises) {
    List<Atom> atoms =
        premises.stream().filter(Atom.class::isInstance).map(Atom.class::cast).toList();
    List<Test> tests =
        premises.stream()
            .filter(Test.class::isInstance)
            .map(Test.class::cast)
            .filter(
                test ->
                    test.variables().size() == 2
                        && areApart(test.variables(), atoms)
                        && Bound.isStrict(test.condition()))
            .filter(
                test ->
                    Code.isSelfContained(test.condition())
                        && !Code.callsApplication(test.condition()))
            .toList();
    List<Link> links = tests.stream().flatMap(test -> link(test.condition()).stream()).toList();
    // Without a limit on some distance, the matches are as many as the rows that are tried.
    if (atoms.size() < 3 || links.size() == tests.size()) {
      return premises;
    }
    Map<Expr, Premise> implied = new LinkedHashMap<>();
    for (Test test : tests) {
      for (Link link : links) {
        Expr condition = test.condition();
        Stream.of(
                Slopes.along(condition, link.later) < 0
                    ? moved(condition, link.later, link.earlier)
                    : condition,
                Slopes.along(condition, link.earlier) > 0
                    ? moved(condition, link.earlier, link.later)
                    : condition)
            .filter(
                other ->
                    !other.equals(condition)
                        && other.variables().size() == 2
                        && areApart(other.variables(), atoms)
                        && implied.size() < MOST_TESTS)
            // It passes if it throws, since only the written tests may fail the rule.
            .forEach(
                other ->
                    implied.putIfAbsent(
                        other,
                        new Test(not(Operation.test(Operator.HOLDS, not(other))), test.origin())));
      }
    }
    return Premises.joined(premises, implied.values());
  }

  /** Whether atoms have some variables, but none has two of them. */
  private static boolean areApart(Set<Variable> variables, List<Atom> atoms) {
    return Premise.variablesOf(atoms).containsAll(variables)
        && atoms.stream().noneMatch(atom -> atom.variables().containsAll(variables));
  }

  /** What a test says that compares two variables by an order without blanks or coarser ties. */
  private static Optional<Link> link(Expr test) {
    Expr inside =
        test instanceof Operation not && not.operator() == Operator.NOT
            ? not.operands().get(0)
            : test;
    List<Variable> both = List.copyOf(test.variables());
    Type type = both.get(0).type();
    boolean isPlain =
        type.equals(both.get(1).type())
            && inside.operands().size() == 2
            && inside.operands().stream()
                .allMatch(
                    side ->
                        side.flattened()
                            .allMatch(
                                part ->
                                    part instanceof Variable
                                        || (part instanceof Cast
                                            && !(part.type() instanceof Primitive))));
    boolean isExact =
        type.isWholeNumber()
            || (type instanceof Declared declared
                && declared
                    .qualifiedName()
                    .matches(
                        "java\\.math\\.BigDecimal|java\\.time\\.(Instant|LocalDate|LocalDateTime)"));
    int slope = Slopes.along(test, both.get(0));
    return isPlain && isExact && slope != 0 && test.type() == Primitive.BOOLEAN
        ? Optional.of(
            slope < 0 ? new Link(both.get(0), both.get(1)) : new Link(both.get(1), both.get(0)))
        : Optional.empty();
  }

  private static Expr moved(Expr test, Variable from, Variable to) {
    return test.substitute(variable -> variable.equals(from) ? to : variable);
  }

  private static Expr not(Expr test) {
    return Operation.test(Operator.NOT, test);
  }
}
