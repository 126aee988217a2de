package dev.hornbeam.processor.verify.counterexample;

import static java.util.Objects.requireNonNull;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Linear;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.verify.values.Arithmetic;
import dev.hornbeam.processor.verify.values.Calculator;
import dev.hornbeam.processor.verify.values.Datum;
import dev.hornbeam.processor.verify.values.Logic;
import dev.hornbeam.processor.verify.values.NoValueException;
import dev.hornbeam.processor.verify.values.Types;
import dev.hornbeam.prover.Formula;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the matches of premises among facts that hold on conditions. */
final class Matcher {
  private static final int WIDEST_RANGE = 256;

  private final Circuit circuit;
  private final Types types;
  private final Calculator calculator;
  private final Function<Predicate, Collection<Entry>> facts;
  private final Function<Calculator.Place, List<Entry>> properties;

  Matcher(
      Circuit circuit,
      Types types,
      Function<Predicate, Collection<Entry>> facts,
      Function<Calculator.Place, List<Entry>> properties) {
    this.properties = properties;
    this.circuit = circuit;
    this.types = types;
    this.calculator = new Calculator(types);
    this.facts = facts;
  }

  List<Match> matches(List<MatchStep> steps, Match start) {
    List<Match> current = List.of(start);
    for (MatchStep step : steps) {
      List<Match> next = new ArrayList<>();
      Deque<Match> waiting = new ArrayDeque<>(current);
      for (Match match; (match = waiting.poll()) != null; ) {
        circuit.spend(4);
        try {
          if (step instanceof MatchStep.Stuck
              || (match.trouble != null && step.variables().stream().anyMatch(match::isLost))) {
            throw NoValueException.unknown();
          }
          next.addAll(
              step instanceof MatchStep.Run run
                  ? run(run, match)
                  : range((MatchStep.Range) step, match));
        } catch (Match.UnchosenException e) {
          List<Match> chosen = choices(e.property, match);
          waiting.addAll(chosen);
          Formula none =
              Logic.not(
                  circuit.or(
                      chosen.stream()
                          .map(each -> each.conditions.get(each.conditions.size() - 1))
                          .toList()));
          if (!none.equals(Logic.FALSE)) {
            next.add(match.when(none).troubled(NoValueException.Reason.UNKNOWN, step.variables()));
          }
        } catch (NoValueException e) {
          if (e.reason() != NoValueException.Reason.NULL) {
            next.add(match.troubled(e.reason(), step.variables()));
          }
        }
      }
      current = next;
    }
    return current;
  }

  @Nullable Object value(Expr expression, Match match) {
    return calculator.evaluate(expression, match);
  }

  private List<Match> choices(Calculator.Place property, Match match) {
    List<Match> found = new ArrayList<>();
    for (Entry entry : properties.apply(property)) {
      Match next = match.when(entry.condition());
      next.chosen.put(property, entry.fact().values().get(1));
      next.facts.add(entry);
      found.add(next);
    }
    return found;
  }

  private List<Match> run(MatchStep.Run step, Match match) {
    Premise premise = step.premise();
    if (premise instanceof Premise.Atom atom) {
      return scan(atom, match);
    } else if (premise instanceof Premise.Test test) {
      return Boolean.TRUE.equals(value(test.condition(), match)) ? List.of(match) : List.of();
    } else if (premise instanceof Premise.Unify unify) {
      return unify.left() instanceof Variable left && !match.isBound(left)
          ? bind(match, left, value(unify.right(), match))
          : bind(match, unify.right(), value(unify.left(), match));
    } else if (premise instanceof Premise.Convert convert) {
      return convert(convert.narrow(), convert.wide(), match);
    } else if (premise instanceof Premise.Term term) {
      if (!match.isBound(term.whole())) {
        return bind(match, term.whole(), value(new Expr.New(term.type(), term.parts()), match));
      }
      return match.get(term.whole()) instanceof Datum.Compound record
              && record.type().equals(term.type().raw())
          ? bindAll(match, term.parts(), record.parts())
          : List.of();
    } else if (premise instanceof Premise.Cons cons) {
      List<Expr> parts = List.of(cons.head(), cons.tail());
      if (!match.isBound(cons.whole())) {
        return bind(
            match, cons.whole(), value(new Expr.ListOf(parts, true, cons.whole().type()), match));
      }
      return match.get(cons.whole()) instanceof List<?> list && !list.isEmpty()
          ? bindAll(match, parts, Arrays.asList(list.get(0), list.subList(1, list.size())))
          : List.of();
    } else if (premise instanceof Premise.In in) {
      return iterate(in, match);
    } else if (premise instanceof Premise.Invoke) {
      throw NoValueException.unknown();
    }
    return block(step, match);
  }

  private List<Match> scan(Premise.Atom atom, Match match) {
    List<Match> found = new ArrayList<>();
    for (Entry entry : facts.apply(atom.predicate())) {
      for (Match next : bindAll(match, atom.arguments(), entry.fact().values())) {
        next.conditions.add(entry.condition());
        next.facts.add(entry);
        found.add(next);
      }
    }
    return found;
  }

  private List<Match> bind(Match match, Expr place, @Nullable Object value) {
    return bindAll(match, List.of(place), Collections.singletonList(value));
  }

  private List<Match> bindAll(Match match, List<Expr> places, List<?> values) {
    circuit.spend(1);
    for (int i = 0; i < places.size(); i++) {
      boolean isOpen = places.get(i) instanceof Variable variable && !match.isBound(variable);
      if (!isOpen && !Objects.equals(value(places.get(i), match), values.get(i))) {
        return List.of();
      }
    }
    Match next = match.copy();
    for (int i = 0; i < places.size(); i++) {
      if (places.get(i) instanceof Variable variable && !next.bind(variable, values.get(i))) {
        return List.of();
      }
    }
    return List.of(next);
  }

  private List<Match> convert(Variable narrow, Variable wide, Match match) {
    if (match.isBound(narrow)) {
      return bind(match, wide, Calculator.cast(match.get(narrow), narrow.type(), wide.type()));
    }
    Object value = match.get(wide);
    if (value == null) {
      if (narrow.type() instanceof Type.Primitive) {
        return List.of();
      }
      throw NoValueException.unknown();
    } else if (narrow.type().isWholeNumber() && wide.type().unboxed().isWholeNumber()) {
      return Arithmetic.fits(Arithmetic.whole(value), narrow.type())
          ? bind(match, narrow, Arithmetic.convert(value, narrow.type()))
          : List.of();
    } else if (value instanceof Collection<?> || value instanceof Datum.Opaque) {
      throw NoValueException.unknown();
    }
    Declared actual =
        value instanceof Datum datum
            ? datum.type()
            : Declared.of(value.getClass().getPackageName(), value.getClass().getSimpleName());
    return narrow.type().boxed() instanceof Declared wanted && types.isSubtype(actual, wanted)
        ? bind(match, narrow, value)
        : List.of();
  }

  private List<Match> iterate(Premise.In in, Match match) {
    Object source = value(in.collection(), match);
    if (source != null && !(source instanceof Collection<?>)) {
      throw NoValueException.unknown();
    }
    List<Match> found = new ArrayList<>();
    if (source instanceof Collection<?> elements) {
      Variable position = in.position();
      List<?> items = new ArrayList<>(position == null ? new LinkedHashSet<>(elements) : elements);
      for (int i = 0; i < items.size(); i++) {
        found.addAll(
            position == null
                ? bind(match, in.element(), items.get(i))
                : bindAll(match, List.of(in.element(), position), Arrays.asList(items.get(i), i)));
      }
    }
    return found;
  }

  /** The bounds are taken loosely, as their premises are still to be tested. */
  private List<Match> range(MatchStep.Range step, Match match) {
    List<BigInteger> lows = new ArrayList<>();
    List<BigInteger> highs = new ArrayList<>();
    for (Linear bound : step.bounds()) {
      BigInteger rest = BigInteger.ZERO;
      for (Map.Entry<Expr, Long> term : bound.rest().entrySet()) {
        BigInteger value = Arithmetic.whole(requireNonNull(value(term.getKey(), match)));
        rest = rest.add(value.multiply(BigInteger.valueOf(term.getValue())));
      }
      BigInteger edge = rest.negate().divide(BigInteger.valueOf(bound.coefficient()));
      if (bound.boundsBelow()) {
        lows.add(edge);
      }
      if (bound.boundsAbove()) {
        highs.add(edge);
      }
    }
    BigInteger low = Collections.max(lows);
    BigInteger high = Collections.min(highs);
    Type type = step.variable().type();
    if (high.subtract(low).compareTo(BigInteger.valueOf(WIDEST_RANGE)) > 0) {
      throw NoValueException.unknown();
    }
    List<Match> found = new ArrayList<>();
    for (BigInteger n = low; n.compareTo(high) <= 0; n = n.add(BigInteger.ONE)) {
      found.addAll(bind(match, step.variable(), Arithmetic.exactly(n, type)));
    }
    return found;
  }

  private List<Match> block(MatchStep.Run step, Match match) {
    List<Match> found = new ArrayList<>();
    List<Match> inner = new ArrayList<>();
    for (Match each : matches(step.inner(), match.inner())) {
      if (each.trouble == null) {
        inner.add(each);
      } else {
        found.add(
            match.when(circuit.and(each.conditions)).troubled(each.trouble, step.variables()));
      }
    }
    if (step.premise() instanceof Premise.Aggregate aggregate) {
      found.addAll(new Aggregation(aggregate, circuit).results(match, inner));
    } else {
      found.add(
          match.when(
              Logic.not(circuit.or(inner.stream().map(m -> circuit.and(m.conditions)).toList()))));
    }
    found.removeIf(each -> each.conditions.contains(Logic.FALSE));
    return found;
  }
}
