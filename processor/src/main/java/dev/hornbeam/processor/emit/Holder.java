package dev.hornbeam.processor.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.hornbeam.processor.model.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/**
 * A nested class with a named constant for each number of one kind, such as {@code Relations.PATH}.
 * A compiler inlines the constants, so the class is never loaded.
 */
final class Holder {
  /** A field takes two of the 65,535 constants that a class holds. Further classes get the rest. */
  static final int MOST_FIELDS = 10_000;

  /** In characters of a hint. */
  private static final int LONGEST_NAME = 80;

  /** A capital beyond this may be missing from the source's encoding, or from an older JDK. */
  private static final int LAST_OF_LATIN_1 = 0xff;

  private final String name;
  private final String summary;
  private final UnaryOperator<String> freeName;
  private final UniqueNames names = new UniqueNames("_");
  private final List<TypeSpec.Builder> classes = new ArrayList<>();
  private String className = "";
  private int fields;

  /**
   * Starts a holder with no constants.
   *
   * @param freeName gives the name that a class gets in place of the one that is wanted
   */
  Holder(String name, String summary, UnaryOperator<String> freeName) {
    this.name = name;
    this.summary = summary;
    this.freeName = freeName;
  }

  /** Adds a constant that is named after a hint, and returns the code that refers to it. */
  String add(String hint, int value) {
    if (fields++ % MOST_FIELDS == 0) {
      className = freeName.apply(classes.isEmpty() ? name : name + (classes.size() + 1));
      classes.add(
          TypeSpec.classBuilder(className)
              .addJavadoc("$L\n", summary)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL));
    }
    String field = names.take(constantName(hint));
    classes
        .get(classes.size() - 1)
        .addField(
            FieldSpec.builder(TypeName.INT, field, Modifier.STATIC, Modifier.FINAL)
                .initializer("$L", value)
                .build());
    return className + "." + field;
  }

  /** None if there are no constants. */
  List<TypeSpec> classes() {
    return classes.stream().map(TypeSpec.Builder::build).toList();
  }

  /**
   * The letters and digits of a hint, in capitals and with an underscore between its words. That
   * leaves out the characters which a compiler ignores when it compares names.
   */
  private static String constantName(String hint) {
    StringBuilder name = new StringBuilder();
    int previous = ' ';
    for (int at = 0; at < Math.min(hint.length(), LONGEST_NAME); ) {
      int letter = hint.codePointAt(at);
      at += Character.charCount(letter);
      if (Character.isLetterOrDigit(letter)) {
        boolean startsWord =
            !Character.isLetterOrDigit(previous)
                || (Character.isUpperCase(letter) && !Character.isUpperCase(previous));
        if (startsWord && !name.isEmpty()) {
          name.append('_');
        } else if (name.isEmpty() && Character.isDigit(letter)) {
          name.append("VALUE_");
        }
        int capital = Character.toUpperCase(letter);
        name.appendCodePoint(capital <= LAST_OF_LATIN_1 ? capital : letter);
      }
      previous = letter;
    }
    return name.isEmpty() ? "VALUE" : name.toString();
  }
}
