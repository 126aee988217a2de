package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.plan.Access;
import dev.hornbeam.processor.plan.Index;
import dev.hornbeam.processor.plan.Sight;
import dev.hornbeam.processor.plan.Step;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the loops over stored rows. */
final class Reads {
  private static final TypeName INTS = ArrayTypeName.of(TypeName.INT);

  private final Steps steps;

  Reads(Steps steps) {
    this.steps = steps;
  }

  void read(Step.Read read, Scope scope, Rest rest) {
    if (read.access() instanceof Access.Probe) {
      Probes.present(read, scope, rest);
    } else if (read.access() instanceof Access.Search && read.base() instanceof Access.Scan) {
      key(read, scope);
      group(read, null, scope, rest);
    } else if (read.access() instanceof Access.Scan) {
      scan(read, scope, rest);
    } else {
      group(read, group(read, scope), scope, rest);
    }
  }

  void choose(Step.Choose choice, Scope scope, Rest end) {
    Step.Read first = (Step.Read) choice.first().get(0);
    Step.Read second = (Step.Read) choice.second().get(0);
    String firstGroup = group(first, scope);
    String secondGroup = group(second, scope);
    scope.open(
        "if ($T.count($L, $L) <= $L$T.count($L, $L))",
        Runtimes.GROUP,
        firstGroup,
        stride(first, scope),
        choice.weight() == 1 ? "" : choice.weight() + "L * ",
        Runtimes.GROUP,
        secondGroup,
        stride(second, scope));
    group(first, firstGroup, scope.inner(scope.fail), steps.rest(choice.first(), end));
    scope.reopen("else");
    group(second, secondGroup, scope.inner(scope.fail), steps.rest(choice.second(), end));
    scope.close();
  }

  /** How many rows there are in the group that a step would read. */
  static CodeBlock count(Step.Read read, Scope scope) {
    return CodeBlock.of(
        "$T.count($L, $L)", Runtimes.GROUP, group(read, scope), stride(read, scope));
  }

  /** Whether its rows come without their states. */
  private static boolean isIndexed(Step.Read read) {
    return read.index().isPresent()
        || (read.access() instanceof Access.Search && read.base() instanceof Access.Scan);
  }

  private static Layout layout(Step.Read read, Scope scope) {
    if (isIndexed(read) && read.index().isEmpty()) {
      return Layout.keyless(read.atom().predicate());
    }
    return read.index()
        .map(index -> new Layout(index.predicate(), index.key()))
        .orElseGet(() -> Layout.of(scope.method.numbering.relation(read.atom().predicate())));
  }

  private static int stride(Step.Read read, Scope scope) {
    int bookkeeping =
        isIndexed(read)
            ? 0
            : scope.method.numbering.relation(read.atom().predicate()).upkeep().words();
    return layout(read, scope).width() - 1 + bookkeeping;
  }

  /** The key of the group to read. The other bound arguments get their symbols here too, once. */
  private static CodeBlock key(Step.Read read, Scope scope) {
    List<Expr> arguments = read.atom().arguments();
    arguments.stream().filter(scope::isBound).forEach(argument -> scope.words(argument, false));
    return read.access() instanceof Access.Scan
        ? CodeBlock.of("0")
        : layout(read, scope).key(column -> scope.words(arguments.get(column), false));
  }

  private static String group(Step.Read read, Scope scope) {
    Predicate predicate = read.atom().predicate();
    String relation = Probes.relation(predicate, scope);
    CodeBlock key = key(read, scope);
    String name =
        predicate.name()
            + "By"
            + layout(read, scope).key().stream()
                .map(column -> Java.capitalised(predicate.columns().get(column).name()))
                .collect(Collectors.joining());
    String table =
        read.index()
            .map(index -> index(Runtimes.TABLE, name, "index", index, scope))
            .orElseGet(() -> scope.fetch(Runtimes.TABLE, name, "$L.table", relation));
    return group(predicate, table, key, scope);
  }

  private static String group(Predicate predicate, String table, CodeBlock key, Scope scope) {
    return scope.declare(ClassName.OBJECT, predicate.name() + "Group", "$L.group($L)", table, key);
  }

  private static String index(TypeName type, String name, String getter, Index index, Scope scope) {
    return scope.fetch(
        type,
        name,
        "$L.$L($L, $L)",
        scope.method.reader,
        getter,
        Probes.relation(index.predicate(), scope),
        scope.method.numbering.indexConstant(index));
  }

  private static void scan(Step.Read read, Scope scope, Rest rest) {
    String relation = Probes.relation(read.atom().predicate(), scope);
    key(read, scope);
    Scope loop = scope.inner("continue");
    String scan = loop.name("scan");
    loop.open(
        "for ($1T $2L = $3L.table.scan(); $2L.nextSegment(); )", Runtimes.SCAN, scan, relation);
    String rows = loop.declare(INTS, read.atom().predicate().name() + "Rows", "$L.segment", scan);
    rows(
        read,
        rows,
        layout(read, scope).isExact() ? CodeBlock.of("$L.key", scan) : null,
        loop,
        rest);
    loop.close();
  }

  /** The loop over a group, or over what a search finds in it. A search without a key has none. */
  private static void group(Step.Read read, @Nullable String group, Scope scope, Rest rest) {
    if (!(read.access() instanceof Access.Search search)) {
      segments(read, Objects.requireNonNull(group), scope, rest);
      return;
    }
    String name = read.atom().predicate().name();
    String found = Filters.search(read, search, group, stride(read, scope), scope);
    String rows = scope.name(name + "Rows");
    scope.line("$T $L", INTS, rows);
    Scope loop = scope.inner("continue");
    loop.open(
        "for (int $1L = 0; ($2L = $3L.segment($4L, $1L)) != null; $1L++)",
        loop.name("s"),
        rows,
        scope.method.reader,
        found);
    rows(read, rows, null, loop, rest);
    loop.close();
  }

  /** The loop over one group. */
  private static void segments(Step.Read read, String group, Scope scope, Rest rest) {
    Scope loop = scope.inner("continue");
    String number = loop.name("s");
    String count = loop.name("segments");
    loop.open(
        "for (int $1L = 0, $2L = $3T.segments($4L); $1L < $2L; $1L++)",
        number,
        count,
        Runtimes.GROUP,
        group);
    String rows =
        loop.declare(
            INTS,
            read.atom().predicate().name() + "Rows",
            "$T.segment($L, $L)",
            Runtimes.GROUP,
            group,
            number);
    rows(read, rows, null, loop, rest);
    loop.close();
  }

  /**
   * The loop over one segment.
   *
   * @param scannedKey the group's key, if it is a column that was not looked up
   */
  private static void rows(
      Step.Read read, String rows, @Nullable CodeBlock scannedKey, Scope scope, Rest rest) {
    Atom atom = read.atom();
    Layout layout = layout(read, scope);
    int stride = stride(read, scope);
    CodeBlock key = scannedKey != null ? scannedKey : key(read, scope);
    boolean checks = isIndexed(read) && read.sight() != Sight.SETTLED;
    String relation = Probes.relation(atom.predicate(), scope);
    String check =
        checks
            ? scope.method.hoist(
                TypeName.BOOLEAN,
                "check" + Java.capitalised(atom.predicate().name()),
                "$L.checks($L)",
                Probes.view(read.sight(), scope),
                relation)
            : "";
    Scope loop = scope.inner("continue");
    String row = loop.name("i");
    String end = loop.name("end");
    loop.open(
        "for (int $1L = $2T.FIRST, $3L = $4L.scan($5L, $6L); $1L < $3L; $1L += $6L)",
        row,
        Runtimes.SEGMENT,
        end,
        scope.method.reader,
        rows,
        stride);

    IntFunction<CodeBlock> word =
        offset ->
            offset == 0
                ? key
                : offset == 1
                    ? CodeBlock.of("$L[$L]", rows, row)
                    : CodeBlock.of("$L[$L + $L]", rows, row, offset - 1);
    List<List<CodeBlock>> columns = layout.columns(word);
    loop.match(
        atom.arguments(),
        columns,
        column -> scannedKey == null && layout.isKeyWord(column),
        rest.needs());
    if (checks) {
      checkIndexed(read, check, columns, loop);
    } else if (read.sight() != Sight.SETTLED) {
      Probes.require(read, word.apply(layout.width()), loop);
    }
    rest.write(loop);
    loop.close();
  }

  /** An index has no states, so while it may hold rows that are out of sight, each is looked up. */
  private static void checkIndexed(
      Step.Read read, String check, List<List<CodeBlock>> columns, Scope loop) {
    Predicate predicate = read.atom().predicate();
    String rank =
        read.sight().isRecursive() ? loop.declare(TypeName.INT, "rank", "$L", loop.rank) : null;
    Scope inner = loop.inner(loop.fail);
    inner.open("if ($L)", check);
    Probes.require(
        read,
        CodeBlock.of(
            "$L.state($L)",
            Probes.relation(predicate, inner),
            Probes.arguments(predicate, columns, inner)),
        inner);
    if (rank != null) {
      inner.line("$L = $L", rank, inner.rank);
      loop.rank = rank;
    }
    inner.close();
  }
}
