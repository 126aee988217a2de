package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Type.Primitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a generated method: which variables are in which locals, and how to give up a match.
 */
final class Scope {
  final Method method;

  /** The statement that abandons the current match. */
  String fail;

  /** The highest rank among the recursive premises matched so far. */
  String rank = "-1";

  /** In a traced clause, how many moves lead here; otherwise -1. */
  int moves = -1;

  /** Whether this is inside a traced negation or aggregate, where only facts are reported. */
  boolean inBlock;

  /** Whether this runs so seldom that indexes should not be built ahead for it. */
  boolean rare;

  /** The local with the accumulator of the block that this is in, if it has just one. */
  @Nullable String total;

  private final Map<Variable, Local> locals = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();

  /**
   * How a variable is at hand. A primitive has a value; a reference has a value, a symbol or both.
   *
   * @param interned whether the symbol is certain to be one, and not {@code MISSING}
   */
  private record Local(@Nullable CodeBlock value, @Nullable CodeBlock symbol, boolean interned) {}

  Scope(Method method, String fail) {
    this.method = method;
    this.fail = fail;
  }

  /** The scope of a block inside this one. */
  Scope inner(String fail) {
    Scope inner = new Scope(method, fail);
    inner.rank = rank;
    inner.moves = moves;
    inner.inBlock = inBlock;
    inner.rare = rare;
    inner.total = total;
    inner.locals.putAll(locals);
    inner.names.addAll(names);
    return inner;
  }

  String name(String hint) {
    String name = method.name(hint, names);
    names.add(name);
    return name;
  }

  void line(String format, Object... arguments) {
    method.code.addStatement(format, arguments);
  }

  void open(String format, Object... arguments) {
    method.code.beginControlFlow(format, arguments);
  }

  void reopen(String format, Object... arguments) {
    method.code.nextControlFlow(format, arguments);
  }

  void close() {
    method.code.endControlFlow();
  }

  void failIf(String format, Object... arguments) {
    line("if ($L) $L", CodeBlock.of(format, arguments), fail);
  }

  /** Declares a local that is no variable of the rule. */
  String declare(TypeName type, String hint, String format, Object... arguments) {
    String name = name(hint);
    line("$T $L = $L", type, name, CodeBlock.of(format, arguments));
    return name;
  }

  /** A local for something that does not change while the method runs. */
  String fetch(TypeName type, String hint, String format, Object... arguments) {
    return rare
        ? declare(type, hint, format, arguments)
        : method.hoist(type, hint, format, arguments);
  }

  boolean isBound(Expr argument) {
    return !(argument instanceof Variable variable) || locals.containsKey(variable);
  }

  Set<Variable> bound() {
    return new LinkedHashSet<>(locals.keySet());
  }

  /** Notes that a local or parameter has a variable's value. */
  void bind(Variable variable, String name) {
    locals.put(variable, new Local(CodeBlock.of("$L", name), null, false));
  }

  void bindValue(Variable variable, CodeBlock value) {
    bind(variable, declare(Java.type(variable.type()), variable.name(), "$L", value));
  }

  void bindWords(Variable variable, List<CodeBlock> words) {
    if (variable.type() instanceof Primitive primitive) {
      bindValue(variable, Coding.decode(primitive, words));
    } else {
      locals.put(
          variable,
          new Local(
              null,
              CodeBlock.of("$L", declare(TypeName.INT, variable.name() + "Id", "$L", words.get(0))),
              true));
    }
  }

  /** Binds a variable to what another variable or a literal is, without code where types allow. */
  void alias(Variable variable, Expr source) {
    Local local = local(source);
    CodeBlock value =
        local.value == null || variable.type().equals(source.type())
            ? local.value
            : Java.cast(variable.type(), local.value);
    locals.put(variable, new Local(value, local.symbol, local.interned));
  }

  private Local local(Expr argument) {
    if (argument instanceof Literal literal) {
      if (literal.type() instanceof Primitive) {
        return new Local(Java.literal(literal), null, false);
      }
      boolean isCostly =
          literal.value() instanceof BigDecimal || literal.value() instanceof BigInteger;
      CodeBlock id = CodeBlock.of("$L", method.numbering.constant(literal));
      return new Local(
          isCostly
              ? Java.fromObject(literal.type(), CodeBlock.of("$L.value($L)", method.reader, id))
              : Java.literal(literal),
          id,
          true);
    }
    return Objects.requireNonNull(
        locals.get((Variable) argument), () -> argument + " is not bound");
  }

  /** The value of a variable or literal, which may first need a statement to decode it. */
  CodeBlock value(Expr argument) {
    Local local = local(argument);
    if (local.value != null) {
      return local.value;
    }
    Variable variable = (Variable) argument;
    TypeName type = Java.type(variable.type());
    CodeBlock value =
        CodeBlock.of(
            "$L",
            declare(
                type,
                variable.name(),
                "($T) $L.value($L)",
                type,
                method.reader,
                Objects.requireNonNull(local.symbol)));
    locals.put(variable, new Local(value, local.symbol, local.interned));
    return value;
  }

  /** The symbol of a variable or literal, if it is at hand and certain. */
  Optional<CodeBlock> symbol(Expr argument) {
    Local local =
        argument instanceof Variable || argument instanceof Literal ? local(argument) : null;
    return local != null && local.interned ? Optional.ofNullable(local.symbol) : Optional.empty();
  }

  /** The code that says whether a reference variable is null. */
  CodeBlock isNull(Variable variable) {
    return symbol(variable)
        .map(symbol -> CodeBlock.of("$L == 0", symbol))
        .orElseGet(() -> CodeBlock.of("$L == null", value(variable)));
  }

  /**
   * The words of a variable or literal, which may first need a statement to find its symbol.
   *
   * @param stored whether they are to be kept, so that a new value must get a symbol
   */
  List<CodeBlock> words(Expr argument, boolean stored) {
    if (argument.type() instanceof Primitive primitive) {
      return Coding.encode(primitive, value(argument));
    }
    Local local = local(argument);
    if (local.symbol != null && (local.interned || !stored)) {
      return List.of(local.symbol);
    }
    Variable variable = (Variable) argument;
    method.interns |= stored;
    CodeBlock symbol =
        CodeBlock.of(
            "$L",
            declare(
                TypeName.INT,
                variable.name() + "Id",
                "$L.$L($L)",
                method.reader,
                stored ? "intern" : "find",
                value(argument)));
    locals.put(variable, new Local(local.value, symbol, stored));
    return List.of(symbol);
  }

  List<List<CodeBlock>> words(List<? extends Expr> arguments, boolean stored) {
    return arguments.stream().map(argument -> words(argument, stored)).toList();
  }

  /**
   * Matches arguments against words: compares those that are bound, and binds the others that are
   * wanted.
   *
   * @param known the positions that are known to match already
   */
  void match(
      List<Expr> arguments,
      List<List<CodeBlock>> words,
      java.util.function.IntPredicate known,
      Set<Variable> wanted) {
    List<Integer> positions =
        IntStream.range(0, arguments.size())
            .filter(known.negate())
            .boxed()
            .sorted(Comparator.comparing(position -> !isBound(arguments.get(position))))
            .toList();
    for (int position : positions) {
      Expr argument = arguments.get(position);
      if (isBound(argument)) {
        List<CodeBlock> own = words(argument, false);
        failIf(
            "$L",
            IntStream.range(0, own.size())
                .mapToObj(i -> CodeBlock.of("$L != $L", words.get(position).get(i), own.get(i)))
                .collect(CodeBlock.joining(" || ")));
      } else if (wanted.contains((Variable) argument)
          || Collections.frequency(arguments, argument) > 1) {
        bindWords((Variable) argument, words.get(position));
      }
    }
  }
}
