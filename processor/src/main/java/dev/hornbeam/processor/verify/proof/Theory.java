package dev.hornbeam.processor.verify.proof;

import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.verify.values.Dependencies;
import dev.hornbeam.processor.verify.values.Logic;
import dev.hornbeam.processor.verify.values.Types;
import dev.hornbeam.prover.Formula;
import dev.hornbeam.prover.KnowledgeBase;
import dev.hornbeam.prover.Limits;
import dev.hornbeam.prover.Strategy;
import dev.hornbeam.prover.Term;
import dev.hornbeam.prover.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The axioms for one attempt at a proof: the completion of the rules, keys and constraints.
 *
 * <p>A definition has two halves, "a fact has a derivation" and "a derivation gives a fact". The
 * first is added only for a predicate that some formula may affirm, and the second only for one
 * that some formula may deny.
 */
final class Theory {
  /** The senses in which a fact may hold. Each of the later ones is closed under derivation. */
  enum Stage {
    /** In the committed state. */
    NOW,
    /** At some point of the evaluation, though a better value may have superseded it. */
    EVER,
    /** Before the first fact that breaks the claim. */
    EARLIER
  }

  private record Sense(Predicate predicate, Stage stage) {}

  private record Use(Sense sense, boolean affirmed) {}

  private static final int LARGEST_ENUM = 40;

  private final Dependencies dependencies;
  private final Types types;
  private final Symbols symbols = new Symbols();
  private final Orders orders;
  private final ExpressionEncoder expressions;
  private final PremiseEncoder premises;
  private final Map<String, Sense> senses = new HashMap<>();
  private final Set<Use> uses = new LinkedHashSet<>();
  private final Deque<Use> undefined = new ArrayDeque<>();

  Theory(Dependencies dependencies, Types types, Dependencies.Slice slice) {
    this.dependencies = dependencies;
    this.types = types;
    orders = new Orders(symbols, types);
    expressions = new ExpressionEncoder(symbols, orders, types);
    premises = new PremiseEncoder(symbols, expressions);
    slice.constraints().forEach(constraint -> assume(Logic.not(matches(constraint, this::now))));
    for (Predicate predicate : slice.predicates()) {
      if (!predicate.key().isEmpty()) {
        assume(isUnique(predicate, predicate.key()));
      }
      if (predicate.hasSelf()) {
        assume(isReading(predicate));
      }
    }
  }

  Formula matches(Constraint constraint, PremiseEncoder.Atoms atoms) {
    return premises.match(constraint.premises(), Map.of(), Set.of(), atoms).exists();
  }

  Formula now(Premise.Atom atom, List<Term> arguments) {
    return holds(atom.predicate(), Stage.NOW, arguments);
  }

  Formula holds(Predicate predicate, Stage stage, List<Term> arguments) {
    Sense sense = new Sense(predicate, stage);
    senses.put(symbols.name(sense), sense);
    return symbols.relation(arguments, sense);
  }

  /** The stage of the premises that a fact of this predicate was derived from. */
  Stage stageOfPremises(Predicate predicate) {
    return dependencies.isImproving(predicate) ? Stage.EVER : Stage.NOW;
  }

  /** That some rule concludes the fact, from facts of its own recursion at the stage. */
  Formula isDerived(Predicate predicate, List<Term> arguments, Stage stage) {
    PremiseEncoder.Atoms atoms =
        (atom, terms) -> {
          boolean recurs = dependencies.components().together(predicate, atom.predicate());
          return holds(atom.predicate(), recurs ? stage : Stage.NOW, terms);
        };
    List<Formula> derivations = new ArrayList<>();
    for (Rule rule : dependencies.rulesOf(predicate)) {
      Map<Variable, Term> given = new LinkedHashMap<>();
      List<Formula> parts = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        Expr written = rule.head().arguments().get(i);
        if (written instanceof Variable variable) {
          given.putIfAbsent(variable, arguments.get(i));
        }
        parts.add(Logic.equal(arguments.get(i), expressions.term(written, given)));
      }
      parts.add(premises.match(rule.premises(), given, Set.of(), atoms).exists());
      derivations.add(Logic.and(parts));
    }
    return Logic.or(derivations);
  }

  void assume(Formula axiom) {
    note(axiom, true);
    symbols.assume(axiom);
  }

  /** Whether the axioms rule the closed formula out. */
  Verdict refute(Formula formula, long steps) {
    note(formula, true);
    while (!undefined.isEmpty()) {
      Use use = undefined.remove();
      if (use.affirmed) {
        explain(use.sense.predicate, use.sense.stage);
      } else if (use.sense.stage == Stage.NOW) {
        dependencies.rulesOf(use.sense.predicate).forEach(this::apply);
      }
    }
    uses.stream().filter(Use::affirmed).forEach(use -> describeColumns(use.sense));
    orders.finish();
    KnowledgeBase base = new KnowledgeBase();
    symbols.axioms().forEach(base::tell);
    // Most claims are proved by cases on a few facts, which instances find far sooner.
    Limits half = Limits.ofSteps(steps / 2);
    Verdict verdict = base.ask(Logic.not(formula), Strategy.MODEL_FINDING, half);
    return verdict instanceof Verdict.Unknown
        ? base.ask(Logic.not(formula), Strategy.RESOLUTION, half)
        : verdict;
  }

  private void note(Formula formula, boolean affirmed) {
    if (formula instanceof Formula.Atom atom) {
      Sense sense = senses.get(atom.predicate());
      if (sense != null && uses.add(new Use(sense, affirmed))) {
        undefined.add(new Use(sense, affirmed));
      }
    } else if (formula instanceof Formula.Not not) {
      note(not.operand(), !affirmed);
    } else if (formula instanceof Formula.And and) {
      and.operands().forEach(operand -> note(operand, affirmed));
    } else if (formula instanceof Formula.Or or) {
      or.operands().forEach(operand -> note(operand, affirmed));
    } else if (formula instanceof Formula.Exists exists) {
      note(exists.body(), affirmed);
    }
  }

  /** What follows from a fact. One that may be stated needs no derivation. */
  private void explain(Predicate predicate, Stage stage) {
    List<Term> row = Symbols.parameters(predicate.columns().size());
    Formula fact = holds(predicate, stage, row);
    List<Formula> consequences = new ArrayList<>();
    Stage before = stageOfPremises(predicate);
    if (stage == Stage.EARLIER || stage != before) {
      consequences.add(holds(predicate, before, row));
    }
    if (!predicate.isStated() && (stage != Stage.NOW || before == Stage.NOW)) {
      consequences.add(isDerived(predicate, row, stage));
    }
    note(Logic.and(consequences), true);
    symbols.assume(Logic.implies(fact, Logic.and(consequences)));
    if (predicate.best() >= 0 && stage == Stage.NOW) {
      assume(isUnique(predicate, groupOf(predicate)));
    }
  }

  private static List<Integer> groupOf(Predicate predicate) {
    return IntStream.range(0, predicate.columns().size())
        .filter(i -> i != predicate.best())
        .boxed()
        .toList();
  }

  /** A match gives its conclusion, or for a best value one that is no worse. */
  private void apply(Rule rule) {
    Predicate predicate = rule.head().predicate();
    PremiseEncoder.Match match =
        premises.match(rule.premises(), Map.of(), rule.head().variables(), this::now);
    note(match.condition(), false);
    List<Term> row = new ArrayList<>(expressions.terms(rule.head().arguments(), match.scope()));
    if (predicate.best() < 0) {
      symbols.assume(Logic.implies(match.condition(), holds(predicate, Stage.NOW, row)));
      return;
    }
    Predicate.Column column = predicate.columns().get(predicate.best());
    Term.Variable best = symbols.fresh();
    Term offered = row.set(predicate.best(), best);
    Formula beaten =
        column.role() == Predicate.Role.MIN
            ? orders.less(column.type(), offered, best)
            : orders.less(column.type(), best, offered);
    Formula kept =
        Logic.and(
            holds(predicate, Stage.NOW, row), isPresent(best, column.type()), Logic.not(beaten));
    note(kept, true);
    symbols.assume(
        Logic.implies(
            Logic.and(match.condition(), isPresent(offered, column.type())),
            Logic.exists(List.of(best), kept)));
  }

  private static Formula isPresent(Term term, Type type) {
    return type instanceof Type.Primitive ? Logic.TRUE : Logic.not(Logic.equal(term, Symbols.NULL));
  }

  /**
   * Every other column is a function of the key, which takes fewer inferences than comparing rows.
   */
  private Formula isUnique(Predicate predicate, List<Integer> key) {
    List<Term> row = Symbols.parameters(predicate.columns().size());
    List<Term> keys = key.stream().map(row::get).toList();
    return Logic.implies(
        holds(predicate, Stage.NOW, row),
        Logic.and(
            IntStream.range(0, row.size())
                .filter(i -> !key.contains(i))
                .mapToObj(i -> Logic.equal(symbols.function(keys, predicate, key, i), row.get(i)))
                .toList()));
  }

  /** The columns of a class's fact are the properties of its object. */
  private Formula isReading(Predicate predicate) {
    List<Term> row = Symbols.parameters(predicate.columns().size());
    Term object = row.get(row.size() - 1);
    List<Formula> parts = new ArrayList<>(List.of(isPresent(object, predicate.type())));
    for (int i = 0; i < row.size() - 1; i++) {
      Predicate.Column column = predicate.columns().get(i);
      parts.add(
          Logic.equal(expressions.property(object, column.accessor(), column.type()), row.get(i)));
    }
    return Logic.implies(holds(predicate, Stage.NOW, row), Logic.and(parts));
  }

  /** What a column's type says: a primitive is never null, and an enum has only its constants. */
  private void describeColumns(Sense sense) {
    List<Term> row = Symbols.parameters(sense.predicate.columns().size());
    for (int i = 0; i < row.size(); i++) {
      Type type = sense.predicate.columns().get(i).type();
      Term value = row.get(i);
      List<?> all =
          type.unboxed() == Type.Primitive.BOOLEAN ? List.of(true, false) : types.constants(type);
      Formula among =
          all.isEmpty() || all.size() > LARGEST_ENUM
              ? Logic.TRUE
              : Logic.or(
                  all.stream().map(each -> Logic.equal(value, Symbols.value(each))).toList());
      Formula fact = holds(sense.predicate, sense.stage, row);
      Formula typed = Logic.and(among, premises.hasType(value, type));
      symbols.assume(Logic.implies(Logic.and(fact, isPresent(value, type)), typed));
      if (type instanceof Type.Primitive) {
        symbols.assume(Logic.implies(fact, Logic.not(Logic.equal(value, Symbols.NULL))));
      }
    }
  }
}
