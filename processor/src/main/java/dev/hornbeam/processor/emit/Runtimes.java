package dev.hornbeam.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.hornbeam.processor.model.Reduction;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;

/** The runtime's classes, by name: the processor does not depend on it. */
final class Runtimes {
  private static final String INTERNAL = "dev.hornbeam.runtime.internal";

  static final ClassName OPTIONS = ClassName.get("dev.hornbeam.runtime", "EngineOptions");
  static final ClassName EXCEPTION = ClassName.get("dev.hornbeam.runtime", "HornbeamException");
  static final ClassName ENGINE = ClassName.get(INTERNAL, "GeneratedEngine");
  static final ClassName FINGERPRINT = ClassName.get(INTERNAL, "Fingerprint");
  static final ClassName INQUIRY = ClassName.get(INTERNAL + ".engine", "Inquiry");
  static final ClassName PART = ClassName.get(INTERNAL + ".program", "Part");
  static final ClassName PROGRAM = ClassName.get(INTERNAL + ".program", "CompiledProgram");
  static final ClassName SOLVER = ClassName.get(INTERNAL + ".backward", "Solver");
  static final ClassName TRACER = ClassName.get(INTERNAL + ".explain", "Tracer");
  static final ClassName MATCHER = ClassName.get(INTERNAL + ".forward.rules", "Matcher");
  static final ClassName CORRELATION = ClassName.get(INTERNAL + ".forward.rules", "Correlation");
  static final ClassName VARIANT = ClassName.get(INTERNAL + ".forward.rules", "Variant");
  static final ClassName KIND = ClassName.get(INTERNAL + ".objects", "Kind");
  static final ClassName MEMO = ClassName.get(INTERNAL + ".objects", "Memo");
  static final ClassName OPERATIONS = ClassName.get(INTERNAL + ".objects", "Operations");
  static final ClassName PROPERTY = ClassName.get(INTERNAL + ".objects", "Property");
  static final ClassName PREDICATE = ClassName.get(INTERNAL + ".schema", "PredicateInfo");
  static final ClassName ENCODER = ClassName.get(INTERNAL + ".store", "Encoder");
  static final ClassName LAYOUT = ClassName.get(INTERNAL + ".store", "Layout");
  static final ClassName ORDER = ClassName.get(INTERNAL + ".store", "Order");
  static final ClassName DECODER = ClassName.get(INTERNAL + ".store", "Decoder");
  static final ClassName BATCH = ClassName.get(INTERNAL + ".range", "Batch");
  static final ClassName FILTER = ClassName.get(INTERNAL + ".range", "Filter");
  static final ClassName POINTS = ClassName.get(INTERNAL + ".range", "Points");
  static final ClassName RELATION = ClassName.get(INTERNAL + ".store", "Relation");
  static final ClassName ROW_STATE = ClassName.get(INTERNAL + ".store", "RowState");
  static final ClassName SHAPE = ClassName.get(INTERNAL + ".store", "Shape");
  static final ClassName GROUP = ClassName.get(INTERNAL + ".table", "Group");
  static final ClassName SCAN = ClassName.get(INTERNAL + ".table", "Scan");
  static final ClassName SEGMENT = ClassName.get(INTERNAL + ".table", "Segment");
  static final ClassName TABLE = ClassName.get(INTERNAL + ".table", "Table");

  static final ClassName VERSION = ClassName.get(INTERNAL + ".store", "Version");
  static final ClassName VIEW = ClassName.get(INTERNAL + ".store", "View");
  static final ClassName WORDS = ClassName.get(INTERNAL + ".store", "Words");
  static final ClassName ACCUMULATOR = ClassName.get(INTERNAL + ".value", "Accumulator");
  static final ClassName ANSWERS = ClassName.get(INTERNAL + ".value", "Answers");
  static final ClassName CHAIN = ClassName.get(INTERNAL + ".value", "Chain");
  static final ClassName GROUPS = ClassName.get(INTERNAL + ".value", "Groups");
  static final ClassName INTERVAL = ClassName.get(INTERNAL + ".value", "Interval");
  static final ClassName JUNCTIONS = ClassName.get(INTERNAL + ".value", "Junctions");
  static final ClassName NULL_OPERAND = ClassName.get(INTERNAL + ".value", "NullOperand");
  static final ClassName REDUCTION = ClassName.get(INTERNAL + ".value", "Reduction");
  static final ClassName VALUES = ClassName.get(INTERNAL + ".value", "Values");

  static final ClassName READER = ClassName.get(INTERNAL + ".work", "Reader");

  private Runtimes() {}

  /** The runtime's name for an aggregate function with a certain result. */
  static CodeBlock reduction(Reduction function, Type result) {
    String name =
        function != Reduction.SUM
            ? function.name()
            : result.equals(Declared.BIG_DECIMAL)
                ? "SUM_DECIMAL"
                : result.equals(Declared.BIG_INTEGER)
                    ? "SUM_BIG_INTEGER"
                    : result.isWholeNumber() ? "SUM_WHOLE" : "SUM_FLOATING";
    return CodeBlock.of("$T.$L", REDUCTION, name);
  }
}
