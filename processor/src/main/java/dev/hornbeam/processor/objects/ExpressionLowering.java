package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.Property;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Intrinsic;
import dev.hornbeam.processor.model.Expr.ListOf;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.ObjectOperation;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Lowers the expressions of one block.
 *
 * <pre>p.customer.tier == GOLD   becomes   Purchase_customer(p, c), Customer_tier(c, t), t == GOLD
 * </pre>
 */
final class ExpressionLowering {
  private final Block block;
  private final RuleTypes types;
  private final Containers containers;

  /** How many operators that may skip the current operand are around it. */
  private int conditional;

  ExpressionLowering(Block block) {
    this.block = block;
    this.types = block.context.types();
    this.containers = block.context.containers();
  }

  /** Lowers a variable or a literal. */
  static Expr simple(Expr value, RuleTypes types) {
    return value instanceof Literal literal
        ? new Literal(literal.value(), types.of(literal.type()))
        : types.of((Variable) value);
  }

  Expr of(Expr written) {
    if (written instanceof Variable || written instanceof Literal) {
      return simple(written, types);
    }
    Optional<Getter> getter = Getter.of(written, containers);
    if (getter.isPresent() && types.holds(getter.get().owner())) {
      return read(getter.get(), written);
    } else if (Getter.isJava(written, containers)) {
      return new JavaCall(block, this::of).lower(written, true);
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : written.operands()) {
      boolean maySkip =
          written instanceof Operation operation
              && (Set.of(Operator.AND, Operator.OR, Operator.OR_NULL).contains(operation.operator())
                  || (operation.operator() == Operator.IF && !operands.isEmpty()));
      operands.add(maySkip ? skippable(() -> of(operand)) : of(operand));
    }
    return rebuilt(written, List.copyOf(operands), types.of(written.type()));
  }

  private Expr skippable(Supplier<Expr> lowering) {
    conditional++;
    Expr lowered = lowering.get();
    conditional--;
    return lowered;
  }

  private Expr rebuilt(Expr written, List<Expr> operands, Type type) {
    Optional<String> component = Getter.component(written, containers.classes());
    if (component.isPresent() && types.holds(written.operands().get(0).type())) {
      return new Expr.Component(operands.get(0), component.get(), type);
    } else if (written instanceof Expr.Call call) {
      return new Expr.Call(call.method(), operands, type);
    } else if (written instanceof StaticCall call) {
      return new StaticCall(call.owner(), call.method(), operands, type);
    } else if (written instanceof Operation operation) {
      return new Operation(operation.operator(), operands, type);
    } else if (written instanceof ListOf list) {
      return new ListOf(operands, list.open(), type);
    } else if (written instanceof Expr.New) {
      return new Expr.New((Declared) type, operands);
    }
    return written instanceof Cast && types.holds(written.type())
        ? as(type, operands.get(0))
        : written.withOperands(operands);
  }

  private static Expr as(Type type, Expr value) {
    return value.type().equals(type) ? value : new Cast(value, type);
  }

  private Expr read(Getter getter, Expr written) {
    Expr target = of(getter.target());
    Variable object = block.named(target);
    Type type = types.of(written.type());
    Property property = getter.property();
    Type declared = types.of(RuleTypes.erased(containers.standard(property.type())));
    // One relation has the values of a Box<A> and a Box<B>, and no test tells a List<A> from a
    // List<B>.
    boolean isAmbiguous =
        !declared.equals(type)
            && type instanceof Declared generic
            && !generic.arguments().isEmpty()
            && !((Declared) getter.target().type()).arguments().isEmpty();
    if (isAmbiguous || !block.isKnownObject(getter.target())) {
      block.guardClass(object, getter.target());
      return readUnknown(getter, written, List.of(block.nodesOf(object), target));
    }
    Variable stored =
        block.joined(
            block.context.relations().property(getter.owner(), property, declared),
            object,
            property.name());
    Expr value =
        declared.equals(type) || type.equals(Declared.OBJECT) || type instanceof Primitive
            ? as(type, stored)
            : block.narrowed(stored, type);
    if (conditional == 0 && !Premises.mayFail(target)) {
      block.requirePresent(object);
      return value;
    }
    Expr failure = Premises.mayFail(target) ? target : new Literal(null, Declared.OBJECT);
    return new Operation(
        Operator.IF,
        List.of(
            Block.isPresent(object), value, new Intrinsic(ObjectOperation.INSTEAD, failure, type)),
        type);
  }

  /** Reads what may be an object without a reading, or no object at all. */
  private Expr readUnknown(Getter getter, Expr written, List<Expr> nodesAndTarget) {
    Type type = types.of(written.type());
    String signature = getter.property().signature();
    Expr value = new Intrinsic(ObjectOperation.PROPERTY, signature, nodesAndTarget, type);
    if (types.of(getter.owner()).equals(ObjectModel.REF)) {
      return value;
    }
    Expr call = new JavaCall(block, target -> nodesAndTarget.get(1)).lower(written, false);
    return new Operation(
        Operator.IF,
        List.of(
            new Intrinsic(ObjectOperation.HAS, signature, nodesAndTarget, Primitive.BOOLEAN),
            value,
            call),
        type);
  }
}
