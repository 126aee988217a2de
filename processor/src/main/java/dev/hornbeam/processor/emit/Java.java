package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Types, literals and users' text as Java source. */
final class Java {
  private static final int LONGEST_COMMENT = 400;

  /** A constant holds 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_STRING = 65_535 / 3;

  private Java() {}

  static TypeName type(Type type) {
    if (type instanceof Primitive primitive) {
      return switch (primitive) {
        case BOOLEAN -> TypeName.BOOLEAN;
        case BYTE -> TypeName.BYTE;
        case SHORT -> TypeName.SHORT;
        case CHAR -> TypeName.CHAR;
        case INT -> TypeName.INT;
        case LONG -> TypeName.LONG;
        case FLOAT -> TypeName.FLOAT;
        case DOUBLE -> TypeName.DOUBLE;
      };
    } else if (type instanceof Type.Array array) {
      return ArrayTypeName.of(type(array.element()));
    } else if (type instanceof Type.Wildcard wildcard) {
      return wildcard.upper()
          ? WildcardTypeName.subtypeOf(type(wildcard.bound()))
          : WildcardTypeName.supertypeOf(type(wildcard.bound()));
    }
    Declared declared = (Declared) type;
    if (declared.isVariable()) {
      return TypeVariableName.get(declared.simpleName());
    }
    return declared.arguments().isEmpty()
        ? name(declared)
        : ParameterizedTypeName.get(
            name(declared), declared.arguments().stream().map(Java::type).toArray(TypeName[]::new));
  }

  /** The class without its type arguments. */
  static ClassName name(Declared type) {
    List<String> names = type.simpleNames();
    return ClassName.get(
        type.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  static boolean isGeneric(Type type) {
    return type instanceof Declared declared
        ? !declared.arguments().isEmpty()
        : type instanceof Type.Array array && isGeneric(array.element());
  }

  /** Casts an {@code Object}. */
  static CodeBlock fromObject(Type type, CodeBlock value) {
    if (type.equals(Declared.OBJECT)) {
      return value;
    }
    return type instanceof Primitive
        ? CodeBlock.of("(($T) ($T) $L)", type(type), type(type.boxed()), value)
        : CodeBlock.of("(($T) $L)", type(type), value);
  }

  /** Casts a reference that is known to fit, whatever javac makes of its type arguments. */
  static CodeBlock cast(Type type, CodeBlock value) {
    return isGeneric(type)
        ? CodeBlock.of("(($T) ($T) $L)", type(type), Object.class, value)
        : CodeBlock.of("(($T) $L)", type(type), value);
  }

  static CodeBlock literal(Literal literal) {
    Object value = literal.value();
    if (value == null) {
      return CodeBlock.of("(($T) null)", type(literal.type()));
    } else if (literal.type() instanceof Declared declared && declared.isEnum()) {
      return CodeBlock.of("$T.$L", name(declared), value);
    } else if (value instanceof String text) {
      return string(text);
    } else if (value instanceof BigDecimal || value instanceof BigInteger) {
      return CodeBlock.of("new $T($S)", value.getClass(), value.toString());
    }
    return literal.type() instanceof Primitive
        ? primitive(value)
        : CodeBlock.of("$T.valueOf($L)", value.getClass(), primitive(value));
  }

  private static CodeBlock primitive(Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      return notFinite(Double.class, number);
    } else if (value instanceof Float number && !Float.isFinite(number)) {
      return notFinite(Float.class, number);
    }
    String text =
        value instanceof Long
            ? value + "L"
            : value instanceof Float
                ? value + "f"
                : value instanceof Character letter
                    ? "(char) " + (int) letter
                    : value instanceof Byte
                        ? "(byte) " + value
                        : value instanceof Short ? "(short) " + value : value.toString();
    return CodeBlock.of(
        "$L", text.startsWith("-") || text.startsWith("(") ? "(" + text + ")" : text);
  }

  private static CodeBlock notFinite(Class<?> wrapper, double value) {
    return CodeBlock.of(
        "$T.$L",
        wrapper,
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
  }

  /** A string literal in ASCII, so that it means the same in any source encoding. */
  static CodeBlock string(String text) {
    return CodeBlock.of("$L", quoted(text));
  }

  /** The same for a text that may be longer than a constant can be. */
  static String longString(String text) {
    return text.length() <= LONGEST_STRING
        ? quoted(text)
        : quoted(text.substring(0, LONGEST_STRING))
            + ".concat("
            + longString(text.substring(LONGEST_STRING))
            + ")";
  }

  static String quoted(String text) {
    StringBuilder literal = new StringBuilder("\"");
    text.chars()
        .forEach(
            letter ->
                literal.append(
                    letter == '"' || letter == '\\'
                        ? "\\" + (char) letter
                        : letter < ' '
                            ? String.format(Locale.ROOT, "\\%03o", letter)
                            : letter > '~'
                                ? String.format(Locale.ROOT, "\\u%04x", letter)
                                : String.valueOf((char) letter)));
    return literal.append('"').toString();
  }

  /** Text that cannot end a comment of either kind, nor hide an escape in it. */
  static String comment(Object subject) {
    String text =
        subject
            .toString()
            .replaceAll("\\s+", " ")
            .replaceAll("[^ -~]|\\\\", "?")
            .replace("*/", "* /");
    return text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) + " ..." : text;
  }

  static CodeBlock list(Stream<CodeBlock> items) {
    return items.collect(CodeBlock.joining(", "));
  }

  /** Those of a class's named bits that are set. */
  static CodeBlock flags(ClassName owner, Map<String, Boolean> flags) {
    CodeBlock set =
        new TreeMap<>(flags)
            .entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(flag -> CodeBlock.of("$T.$L", owner, flag.getKey()))
                .collect(CodeBlock.joining(" | "));
    return set.isEmpty() ? CodeBlock.of("0") : set;
  }

  /** Arguments that follow others: each with a comma before it. */
  static CodeBlock following(Collection<?> items) {
    return items.stream().map(item -> CodeBlock.of(", $L", item)).collect(CodeBlock.joining(""));
  }

  static CodeBlock objects(Stream<CodeBlock> items) {
    return CodeBlock.of("new $T[] {$L}", Object.class, list(items));
  }

  /** A Java name like a hint, starting in lower case. */
  static String identifier(String hint) {
    String name =
        NameAllocator.toJavaIdentifier(
            hint.isEmpty() ? "value" : hint.substring(hint.lastIndexOf('.') + 1));
    name = name.isEmpty() || name.equals("_") ? "value" : name;
    return name.charAt(0) >= 'A' && name.charAt(0) <= 'Z'
        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  static String capitalised(String hint) {
    String name = identifier(hint);
    return name.charAt(0) >= 'a' && name.charAt(0) <= 'z'
        ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
        : name;
  }
}
