package dev.hornbeam.processor.check;

import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.parse.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name that the user wrote for a variable, in the scope to which it belongs. */
final class Slot {
  final String name;
  final NameScope scope;
  final List<Syntax.Name> mentions = new ArrayList<>();

  /** Set once the type is known. */
  @Nullable Variable variable;

  /** The type that the conclusion wants, which counts only where the premises leave a choice. */
  @Nullable Type hint;

  /** Whether the method's signature, or the answer that it implies, uses the variable. */
  boolean isExported;

  Slot(String name, NameScope scope) {
    this.name = name;
    this.scope = scope;
  }
}
