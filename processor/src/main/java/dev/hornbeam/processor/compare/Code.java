package dev.hornbeam.processor.compare;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Cast;
import dev.hornbeam.processor.model.Expr.Intrinsic;
import dev.hornbeam.processor.model.Expr.Remembered;
import dev.hornbeam.processor.model.Expr.StaticCall;
import dev.hornbeam.processor.model.Expr.StaticField;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose Java code an expression runs, which decides whether an index may keep its value. */
public final class Code {
  /** The JDK's methods that give another result each time, or on another day. */
  private static final Pattern CHANGING =
      Pattern.compile(
          "now|currentTimeMillis|nanoTime|random.*|next[A-Z].*|getDefault|systemDefault.*|system.*|getProperty|getenv");

  /** The JDK's packages and classes whose values never change, nor call back. */
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java\\.(time\\..*|math\\..*|lang\\.(String|Math|StrictMath|Character|Boolean|Byte|Short|Integer|Long|Float|Double)|util\\.(UUID|Locale|List|Set|Map|Optional|Objects|Date)|sql\\.(Date|Time|Timestamp))|dev\\.hornbeam\\.runtime\\..*");

  private Code() {}

  /** Whether an index could compute it: it needs no object, and does not evidently change. */
  public static boolean isSelfContained(Expr expression) {
    return !readsObjects(expression)
        && expression
            .flattened()
            .noneMatch(
                part ->
                    part instanceof StaticCall call
                        && call.owner().packageName().startsWith("java.")
                        && CHANGING.matcher(call.method()).matches());
  }

  public static boolean readsObjects(Expr expression) {
    return expression
        .flattened()
        .anyMatch(part -> part instanceof Intrinsic || part instanceof Remembered);
  }

  /** The methods and fields in it that may be the application's, by name. */
  public static Stream<String> ofApplication(Expr expression) {
    return expression.flattened().flatMap(part -> Stream.ofNullable(nameOf(part)));
  }

  public static boolean callsApplication(Expr expression) {
    return ofApplication(expression).findAny().isPresent();
  }

  /** The same for premises, at any depth. */
  public static Stream<String> ofApplication(List<Premise> premises) {
    return premises.stream()
        .flatMap(
            premise ->
                Stream.concat(
                    premise.expressions().flatMap(Code::ofApplication),
                    ofApplication(premise.body())));
  }

  private static @Nullable String nameOf(Expr part) {
    if (part instanceof StaticCall call && !isImmutable(call.owner())) {
      return call.owner() + "." + call.method();
    } else if (part instanceof Expr.Call call && !isImmutable(call.operands().get(0).type())) {
      return call.operands().get(0).type() + "." + call.method();
    } else if (part instanceof StaticField field && !isImmutable(field.owner())) {
      return field.toString();
    }
    return part instanceof Expr.New || part instanceof Remembered ? part.type().toString() : null;
  }

  private static boolean isImmutable(Type type) {
    return IMMUTABLE.matcher(nameOf(type)).matches();
  }

  /** A class's qualified name, and nothing for any other type. */
  static String nameOf(Type type) {
    return type instanceof Declared declared ? declared.qualifiedName() : "";
  }

  /** An expression without the casts around it. */
  static Expr bare(Expr expression) {
    return expression instanceof Cast cast
            && !(cast.type() instanceof Primitive)
            && !(cast.operand().type() instanceof Primitive)
            && !cast.type().equals(Declared.BIG_DECIMAL)
        ? bare(cast.operand())
        : expression;
  }
}
