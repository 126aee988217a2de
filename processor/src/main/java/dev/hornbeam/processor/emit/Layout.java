package dev.hornbeam.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.UniqueNames;
import dev.hornbeam.processor.rewrite.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a predicate's columns lie in an entry. Word 0 is the key column if the key is one word, and
 * otherwise the mix of the key's words. The runtime is told the result by {@link #declaration}.
 */
record Layout(Predicate predicate, List<Integer> key) {
  /** A compiler recurses once for each call in a chain. */
  private static final int LONGEST_CHAIN = 100;

  /** The layout of a predicate that has no relation. */
  static Layout keyless(Predicate predicate) {
    return new Layout(predicate, List.of());
  }

  static Layout of(Relation relation) {
    return new Layout(relation.predicate(), relation.key());
  }

  /** The code that makes the runtime's {@code Layout}. */
  CodeBlock declaration() {
    List<String> names = names();
    CodeBlock start = CodeBlock.of("$T.ofWords($L)", Runtimes.LAYOUT, width());
    CodeBlock.Builder code = start.toBuilder();
    for (int from = 0; from < names.size(); from += LONGEST_CHAIN) {
      StringBuilder chain = new StringBuilder();
      for (int column = from; column < Math.min(names.size(), from + LONGEST_CHAIN); column++) {
        String coding = Coding.name(predicate.columns().get(column).type());
        chain.append("." + coding + "At(" + offset(column) + ", " + names.get(column) + ")");
      }
      if (from == 0) {
        code.add("$L", chain);
      } else {
        code.add("\n        .followedBy($L$L)", start, chain);
      }
    }
    return key.isEmpty() ? code.build() : code.add(".withKey($L)", names(key)).build();
  }

  /** The string literals by which declarations name some columns, with commas between them. */
  String names(List<Integer> columns) {
    return columns.stream().map(names()::get).collect(Collectors.joining(", "));
  }

  String name(int column) {
    return names().get(column);
  }

  /** A hidden relation may have columns for two variables of one name. */
  private List<String> names() {
    UniqueNames unique = new UniqueNames("#");
    List<String> names = new ArrayList<>();
    predicate.columns().forEach(column -> names.add(Java.quoted(unique.take(column.name()))));
    return names;
  }

  /** Whether word 0 is a column. */
  boolean isExact() {
    return key.size() == 1 && widthOf(key.get(0)) == 1;
  }

  boolean isKeyWord(int column) {
    return isExact() && key.get(0) == column;
  }

  int widthOf(int column) {
    return Coding.width(predicate.columns().get(column).type());
  }

  int offset(int column) {
    return isKeyWord(column)
        ? 0
        : 1
            + IntStream.range(0, column)
                .filter(other -> !isKeyWord(other))
                .map(this::widthOf)
                .sum();
  }

  /** The words in an entry. */
  int width() {
    return offset(predicate.columns().size());
  }

  /** Each column's words, given the code for the word at an offset. */
  List<List<CodeBlock>> columns(IntFunction<CodeBlock> word) {
    return IntStream.range(0, predicate.columns().size())
        .mapToObj(
            column ->
                IntStream.range(offset(column), offset(column) + widthOf(column))
                    .mapToObj(word)
                    .toList())
        .toList();
  }

  /** The same for the entry that starts so many words behind a position in an array. */
  List<List<CodeBlock>> columns(String entries, String at, int behind) {
    return columns(
        offset ->
            CodeBlock.of(
                "$L[$L$L]", entries, at, behind + offset == 0 ? "" : " + " + (behind + offset)));
  }

  /** Word 0, given the code for a column's words. */
  CodeBlock key(IntFunction<List<CodeBlock>> column) {
    return key.stream()
        .flatMap(position -> column.apply(position).stream())
        .reduce((mixed, word) -> CodeBlock.of("$T.mix($L, $L)", Runtimes.WORDS, mixed, word))
        .orElse(CodeBlock.of("0"));
  }

  /** All the words of an entry. */
  List<CodeBlock> entry(IntFunction<List<CodeBlock>> column) {
    List<CodeBlock> words = new ArrayList<>(List.of(key(column)));
    IntStream.range(0, predicate.columns().size())
        .filter(position -> !isKeyWord(position))
        .forEach(position -> words.addAll(column.apply(position)));
    return words;
  }
}
