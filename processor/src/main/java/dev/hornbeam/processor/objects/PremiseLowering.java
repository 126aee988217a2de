package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Convert;
import dev.hornbeam.processor.model.Premise.In;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Term;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Lowers the premises of one block. */
final class PremiseLowering {
  private final Block block;
  private final RuleTypes types;
  private final ExpressionLowering expressions;

  private PremiseLowering(Block block) {
    this.block = block;
    this.types = block.context.types();
    this.expressions = new ExpressionLowering(block);
  }

  /** Lowers premises that always start with some variables bound. */
  static List<Premise> lower(List<Premise> premises, Collection<Variable> given, Block block) {
    PremiseLowering lowering = new PremiseLowering(block);
    for (Premise premise : premises) {
      block.origin = premise.origin();
      if (premise instanceof Convert convert) {
        lowering.convert(convert, Premises.without(premises, List.of(convert)), given);
      } else if (premise instanceof Aggregate aggregate) {
        lowering.aggregate(aggregate);
      } else {
        Premise lowered = lowering.lower(premise);
        block.premises.add(lowered);
      }
    }
    return List.copyOf(block.premises);
  }

  private Premise lower(Premise premise) {
    int origin = premise.origin();
    if (premise instanceof Atom atom) {
      return atom(atom, block.context);
    } else if (premise instanceof Premise.Test test) {
      return new Premise.Test(expressions.of(test.condition()), origin);
    } else if (premise instanceof Unify unify) {
      return new Unify(expressions.of(unify.left()), expressions.of(unify.right()), origin);
    } else if (premise instanceof Term term) {
      return new Term(
          types.of(term.whole()),
          (Declared) types.of(term.type()),
          term.accessors(),
          term.parts().stream().map(expressions::of).toList(),
          origin);
    } else if (premise instanceof In in) {
      return new In(types.of(in.element()), expressions.of(in.collection()), in.position(), origin);
    } else if (premise instanceof Invoke invoke) {
      return new Invoke(
          types.of(invoke.result()), expressions.of(invoke.call()), invoke.returns(), origin);
    } else if (premise instanceof Not not) {
      return new Not(
          lower(not.body(), not.outer(), block.inner(not.body())), variables(not.outer()), origin);
    }
    return premise.rename(types::of, origin);
  }

  static Atom atom(Atom atom, Context context) {
    return new Atom(
        Objects.requireNonNull(context.predicates().get(atom.predicate())),
        atom.arguments().stream()
            .map(argument -> ExpressionLowering.simple(argument, context.types()))
            .toList(),
        atom.origin());
  }

  private List<Variable> variables(List<Variable> written) {
    return written.stream().map(types::of).toList();
  }

  /** A reference does not show its object's class, so narrowing one takes a test of its own. */
  private void convert(Convert convert, List<Premise> others, Collection<Variable> given) {
    Variable narrow = types.of(convert.narrow());
    Variable wide = types.of(convert.wide());
    if (block.origin < 0) {
      // A conclusion that does not fit blames the premise that gives its value, as -2 - origin.
      block.origin =
          -2
              - others.stream()
                  .filter(
                      other ->
                          other.origin() >= 0
                              && !Collections.disjoint(other.variables(), convert.variables()))
                  .mapToInt(Premise::origin)
                  .min()
                  .orElse(-1);
    }
    block.premises.add(
        narrow.type().equals(wide.type())
            ? new Unify(wide, narrow, block.origin)
            : new Convert(narrow, wide, convert.origin()));
    if (!(convert.narrow().type() instanceof Declared type)
        || !types.holds(type)
        || !(narrow.type().equals(ObjectModel.REF) || narrow.type().equals(Declared.OBJECT))
        || Bindings.closure(others, given, Bindings.ANY_ATOM).contains(convert.narrow())) {
      return;
    }
    boolean isKnown =
        narrow.type().equals(ObjectModel.REF) && block.certain.contains(convert.wide());
    block.requireClass(isKnown ? narrow : wide, type, isKnown);
  }

  /** Only Java code can order objects, so it is given all of them to choose from. */
  private void aggregate(Aggregate aggregate) {
    Variable result = aggregate.result();
    boolean ordersObjects =
        Set.of(Reduction.MIN, Reduction.MAX).contains(aggregate.function())
            && types.holds(result.type());
    Variable gathered =
        ordersObjects
            ? block.fresh("candidates", Declared.of("java.util", "Set", result.type()))
            : result;
    block.premises.add(
        new Aggregate(
            types.of(gathered),
            ordersObjects ? Reduction.TO_SET : aggregate.function(),
            aggregate.value() == null ? null : types.of(aggregate.value()),
            lower(aggregate.body(), aggregate.fixed(), block.inner(aggregate.body())),
            variables(aggregate.fixed()),
            variables(aggregate.groupKeys()),
            block.origin));
    if (ordersObjects) {
      Expr best =
          expressions.of(
              new StaticCall(
                  Containers.VALUES,
                  "best",
                  List.of(
                      gathered,
                      new Literal(aggregate.function() == Reduction.MIN ? -1 : 1, Primitive.INT)),
                  result.type()));
      block.premises.add(new Unify(types.of(result), best, block.origin));
      block.requirePresent(types.of(result));
    }
  }
}
