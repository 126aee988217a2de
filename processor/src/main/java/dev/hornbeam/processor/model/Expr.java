package dev.hornbeam.processor.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression. Every conversion of a primitive (promotion, widening, boxing, unboxing) is an
 * explicit {@link Cast}, so the operands of an arithmetic operator or a comparison have one type.
 */
public sealed interface Expr {
  Type type();

  /** The direct subexpressions, from left to right. */
  default List<Expr> operands() {
    return List.of();
  }

  /** This expression over other operands. */
  default Expr withOperands(List<Expr> operands) {
    return this;
  }

  /** This expression and those in it, at any depth. */
  default Stream<Expr> flattened() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Expr::flattened));
  }

  /** The variables, in order of first appearance. */
  default Set<Variable> variables() {
    Set<Variable> found = new LinkedHashSet<>();
    if (this instanceof Variable variable) {
      found.add(variable);
    }
    operands().forEach(operand -> found.addAll(operand.variables()));
    return found;
  }

  /** This expression with each variable replaced. */
  default Expr substitute(Function<Variable, ? extends Expr> replacement) {
    return this instanceof Variable variable
        ? replacement.apply(variable)
        : withOperands(
            operands().stream().map(operand -> operand.substitute(replacement)).toList());
  }

  /**
   * A variable. Two blocks that each use a name locally have two variables.
   *
   * @param id unique among the variables of one rule or query, and not negative
   * @param name the user's name, or for a variable that the compiler made, a hint for its Java name
   * @param named whether the user wrote the name
   */
  record Variable(int id, String name, Type type, boolean named) implements Expr {
    @Override
    public String toString() {
      return named ? name : "_" + name + id;
    }
  }

  /**
   * A literal or a compile-time constant.
   *
   * @param value the wrapper of exactly {@code type}, a String, a BigDecimal, the name of an enum
   *     constant if {@code type} is an enum, or null for any reference type
   */
  record Literal(@Nullable Object value, Type type) implements Expr {
    @Override
    public String toString() {
      return type.equals(Type.Declared.STRING) && value != null
          ? "'" + value + "'"
          : String.valueOf(value);
    }
  }

  /** A static final field that is no compile-time constant. */
  record StaticField(Type.Declared owner, String name, Type type) implements Expr {
    @Override
    public String toString() {
      return owner + "." + name;
    }
  }

  /** A static method call. Variable arguments are listed one by one. */
  record StaticCall(Type.Declared owner, String method, List<Expr> operands, Type type)
      implements Expr {
    @Override
    public Expr withOperands(List<Expr> operands) {
      return new StaticCall(owner, method, operands, type);
    }

    @Override
    public String toString() {
      return owner + "." + method + Printing.parenthesised(operands);
    }
  }

  /** A method call on the first operand, which is of a reference type. */
  record Call(String method, List<Expr> operands, Type type) implements Expr {
    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Call(method, operands, type);
    }

    @Override
    public String toString() {
      return operands.get(0)
          + "."
          + method
          + Printing.parenthesised(operands.subList(1, operands.size()));
    }
  }

  /**
   * A component of a record, or a field of a class. Unlike a {@link Call}, it is taken not to
   * throw.
   */
  record Component(Expr target, String name, Type type, boolean isField) implements Expr {
    public Component(Expr target, String name, Type type) {
      this(target, name, type, false);
    }

    @Override
    public List<Expr> operands() {
      return List.of(target);
    }

    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Component(operands.get(0), name, type, isField);
    }

    @Override
    public String toString() {
      return target + "." + name;
    }
  }

  /**
   * A conversion: between primitives as in Java, boxing, unboxing, from a primitive number to
   * BigDecimal or BigInteger, or to a supertype.
   */
  record Cast(Expr operand, Type type) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Cast(operands.get(0), type);
    }

    @Override
    public String toString() {
      return "(" + type + ") " + operand;
    }
  }

  /**
   * An operator on one, two or (for {@link Operator#IF}) three operands. Arithmetic is on int,
   * long, float, double, BigInteger or BigDecimal. Ordering is on primitives or one Comparable
   * type. Equality is on one primitive type or on any two references.
   */
  record Operation(Operator operator, List<Expr> operands, Type type) implements Expr {
    /** A comparison or a logical operation. */
    public static Operation test(Operator operator, Expr... operands) {
      return new Operation(operator, List.of(operands), Type.Primitive.BOOLEAN);
    }

    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Operation(operator, operands, type);
    }

    @Override
    public String toString() {
      return switch (operands.size()) {
        case 1 -> operator.symbol() + operands.get(0);
        case 2 -> "(" + operands.get(0) + " " + operator.symbol() + " " + operands.get(1) + ")";
        default -> "(" + operands.get(0) + " ? " + operands.get(1) + " : " + operands.get(2) + ")";
      };
    }
  }

  /** A record built from all its components, in a place where it is never taken apart. */
  record New(Type.Declared type, List<Expr> operands) implements Expr {
    @Override
    public Expr withOperands(List<Expr> operands) {
      return new New(type, operands);
    }

    @Override
    public String toString() {
      return type + Printing.parenthesised(operands);
    }
  }

  /**
   * A list of the operands, which are references; {@code []} has none.
   *
   * @param open whether the last operand is the tail: {@code [a, b | tail]}
   */
  record ListOf(List<Expr> operands, boolean open, Type type) implements Expr {
    @Override
    public Expr withOperands(List<Expr> operands) {
      return new ListOf(operands, open, type);
    }

    @Override
    public String toString() {
      int last = operands.size() - 1;
      return open
          ? "[" + Printing.joined(operands.subList(0, last)) + " | " + operands.get(last) + "]"
          : "[" + Printing.joined(operands) + "]";
    }
  }

  /**
   * An operation on the references that stand for objects.
   *
   * @param detail the property's name or the class, where the operation needs one
   */
  record Intrinsic(
      ObjectOperation operation, @Nullable Object detail, List<Expr> operands, Type type)
      implements Expr {
    public Intrinsic(ObjectOperation operation, Expr operand, Type type) {
      this(operation, null, List.of(operand), type);
    }

    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Intrinsic(operation, detail, operands, type);
    }

    @Override
    public String toString() {
      return (detail == null ? operation.method() : detail) + Printing.parenthesised(operands);
    }
  }

  /**
   * Java code that receives objects. It runs once for each reading of them.
   *
   * @param operands one argument per parameter of the code, and then the nodes of the objects in
   *     those
   */
  record Remembered(ObjectModel.JavaCode code, List<Expr> operands, Type type) implements Expr {
    @Override
    public Expr withOperands(List<Expr> operands) {
      return new Remembered(code, operands, type);
    }

    @Override
    public String toString() {
      return code.body().substitute(parameter -> operands.get(parameter.id())).toString();
    }
  }
}
