package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.List;
import java.util.Locale;

/**
 * Primitives as words, as the runtime's {@code Words} has them. A reference is one word, its
 * symbol.
 */
final class Coding {
  private Coding() {}

  static int width(Type type) {
    return type == Primitive.LONG || type == Primitive.DOUBLE ? 2 : 1;
  }

  static char letter(Type type) {
    return type instanceof Primitive primitive
        ? "ZBSCIJFD".charAt(List.of(Primitive.values()).indexOf(primitive))
        : 'L';
  }

  /** What the runtime's {@code Layout} calls a column of a type. */
  static String name(Type type) {
    return type instanceof Primitive primitive
        ? primitive.name().toLowerCase(Locale.ROOT)
        : "symbol";
  }

  /** The way in which the values of a predicate's best column get better. */
  static CodeBlock direction(Predicate predicate) {
    return CodeBlock.of("$T.$L", Runtimes.PREDICATE, predicate.direction() < 0 ? "MIN" : "MAX");
  }

  static List<CodeBlock> encode(Primitive type, CodeBlock value) {
    return switch (type) {
      case LONG, DOUBLE ->
          List.of(
              CodeBlock.of("$T.high($L)", Runtimes.WORDS, value),
              CodeBlock.of("$T.low($L)", Runtimes.WORDS, value));
      case FLOAT -> List.of(CodeBlock.of("$T.floatToIntBits($L)", Float.class, value));
      case BOOLEAN -> List.of(CodeBlock.of("($L ? 1 : 0)", value));
      default -> List.of(value);
    };
  }

  static CodeBlock decode(Primitive type, List<CodeBlock> words) {
    CodeBlock word = words.get(0);
    return switch (type) {
      case LONG -> CodeBlock.of("$T.toLong($L, $L)", Runtimes.WORDS, word, words.get(1));
      case DOUBLE -> CodeBlock.of("$T.toDouble($L, $L)", Runtimes.WORDS, word, words.get(1));
      case FLOAT -> CodeBlock.of("$T.intBitsToFloat($L)", Float.class, word);
      case BOOLEAN -> CodeBlock.of("$L != 0", word);
      case INT -> word;
      default -> CodeBlock.of("($T) $L", Java.type(type), word);
    };
  }
}
