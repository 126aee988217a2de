package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.DomainClasses;
import dev.hornbeam.processor.check.Places;
import dev.hornbeam.processor.check.Property;
import dev.hornbeam.processor.diagnostic.Problem;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Intrinsic;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Operation;
import dev.hornbeam.processor.model.Expr.Remembered;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.StaticField;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel.JavaCode;
import dev.hornbeam.processor.model.ObjectOperation;
import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Lowers one call of Java code, which takes and gives objects where rules have references. */
final class JavaCall {
  private final Block block;
  private final RuleTypes types;
  private final Containers containers;
  private final UnaryOperator<Expr> lowering;

  private final List<Expr> arguments = new ArrayList<>();

  JavaCall(Block block, UnaryOperator<Expr> lowering) {
    this.block = block;
    this.types = block.context.types();
    this.containers = block.context.containers();
    this.lowering = lowering;
  }

  Expr lower(Expr call, boolean warns) {
    Expr body = withParameters(call);
    List<Expr> operands = new ArrayList<>(arguments.stream().map(lowering).toList());
    Type type = types.of(call.type());
    if (arguments.stream().noneMatch(argument -> types.holds(argument.type()))) {
      Expr plain = body.substitute(parameter -> operands.get(parameter.id()));
      ObjectOperation origin =
          block.isQuery
              ? ObjectOperation.PARAMETER
              : call instanceof StaticField ? ObjectOperation.CONSTANT : ObjectOperation.RESULT;
      if (!block.isQuery
          && arguments.size() == 1
          && containers.isOpaque(arguments.get(0).type())
          && !Premises.callsJava(operands.get(0))
          && types.holds(call.type())) {
        mutableIn(call.type())
            .ifPresent(
                item ->
                    block
                        .context
                        .report()
                        .add(
                            Problem.UNREAD_ITEMS,
                            Places.of(block.source, block.origin),
                            item,
                            arguments.get(0).type()));
      }
      return types.holds(call.type()) ? new Intrinsic(origin, plain, type) : plain;
    }
    List<Variable> parameters = List.copyOf(body.variables());
    List<Variable> objects =
        parameters.stream().filter(parameter -> types.holds(parameter.type())).toList();
    for (Variable parameter : objects) {
      Variable value = block.named(operands.get(parameter.id()));
      block.guardClass(value, arguments.get(parameter.id()));
      operands.add(
          block.isKnownObject(arguments.get(parameter.id()))
              ? block.joined(block.context.relations().nodes(), value, "node")
              : block.nodesOf(value));
    }
    if (warns) {
      warn(body, objects);
    }
    JavaCode.Result result =
        types.holds(call.type())
            ? JavaCode.Result.OBJECTS
            : containers.isCopyable(call.type()) ? JavaCode.Result.STORABLE : JavaCode.Result.OTHER;
    JavaCode code =
        new JavaCode(block.context.code().size(), parameters, Set.copyOf(objects), body, result);
    block.context.code().add(code);
    return new Remembered(code, List.copyOf(operands), type);
  }

  /** The call with a parameter for each argument that rules compute. */
  private Expr withParameters(Expr call) {
    return call.withOperands(
        call.operands().stream()
            .map(
                operand -> {
                  if (isPartOfCall(operand)) {
                    return withParameters(operand);
                  }
                  arguments.add(operand);
                  return new Variable(arguments.size() - 1, "argument", operand.type(), false);
                })
            .toList());
  }

  /**
   * What would not survive being kept, such as a stream, is computed anew with the call that takes
   * it.
   */
  private boolean isPartOfCall(Expr operand) {
    if (operand instanceof Literal || operand instanceof Cast) {
      return Getter.of(operand, containers).filter(getter -> types.holds(getter.owner())).isEmpty();
    }
    return Getter.isJava(operand, containers)
        && !types.holds(operand.type())
        && Getter.of(operand, containers).isEmpty()
        && !Containers.isStandard(operand.type())
        && containers.classes().isFragile(operand.type());
  }

  private Optional<Declared> mutableIn(Type type) {
    return block.context.census().objectsIn(type).stream()
        .filter(containers.classes()::isMutable)
        .findFirst();
  }

  private void warn(Expr body, List<Variable> objects) {
    // Any value is an Object, and code that takes one seldom looks into it.
    objects.stream()
        .filter(parameter -> !parameter.type().equals(Declared.OBJECT))
        .flatMap(parameter -> mutableIn(parameter.type()).stream())
        .findFirst()
        .ifPresent(
            type -> {
              String name =
                  Clauses.flat(body)
                      .map(JavaCall::nameOf)
                      .filter(each -> !each.isEmpty())
                      .reduce((outer, inner) -> inner)
                      .orElse("compareTo");
              boolean isOwnFunction =
                  Clauses.flat(body)
                      .anyMatch(
                          part ->
                              part instanceof StaticCall call
                                  && call.method().equals(name)
                                  && containers.classes().isOwn(call.owner()));
              block
                  .context
                  .report()
                  .add(
                      Problem.MUTABLE_VALUE,
                      Places.of(block.source, block.origin),
                      name,
                      type,
                      isOwnFunction
                          ? name + "(" + examplePath(type) + ")"
                          : "a static method given " + examplePath(type));
            });
  }

  private String examplePath(Declared type) {
    DomainClasses classes = containers.classes();
    String property =
        classes.properties(type).values().stream()
            .filter(each -> !classes.mayHoldMutable(each.type()))
            .min(Comparator.comparing(classes.key(type)::contains))
            .map(Property::name)
            .orElse("name");
    return type.simpleName().substring(0, 1).toLowerCase(Locale.ROOT)
        + type.simpleName().substring(1)
        + "."
        + property;
  }

  private static String nameOf(Expr expression) {
    return expression instanceof StaticCall call
        ? (call.owner().equals(Containers.VALUES)
            ? (call.method().equals("list") && call.operands().get(0) instanceof Variable
                ? "iterator"
                : "")
            : call.method())
        : expression instanceof Expr.Call call
            ? call.method()
            : expression instanceof Expr.Component field
                ? field.name()
                : expression instanceof Operation operation
                        && operation.operator() == Operator.CONCATENATE
                    ? "toString"
                    : "";
  }
}
