package dev.hornbeam.processor.check;

import dev.hornbeam.processor.model.Operator;
import dev.hornbeam.processor.parse.Syntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top level of a clause, a negation or an aggregate. A name belongs to the outermost scope that
 * mentions it outside its inner scopes.
 */
final class NameScope {
  final @Nullable NameScope parent;
  final List<Syntax> premises;

  /** Whether a negation lies between this scope and the top level, itself included. */
  private final boolean isNegation;

  final Map<String, Slot> slots = new LinkedHashMap<>();

  NameScope(@Nullable NameScope parent, List<Syntax> premises, boolean isNegation) {
    this.parent = parent;
    this.premises = premises;
    this.isNegation = isNegation;
  }

  /** The premises with parentheses and {@code &&} taken apart. */
  static List<Syntax> conjuncts(List<Syntax> premises) {
    return premises.stream()
        .flatMap(
            premise ->
                premise instanceof Syntax.Group
                        || (premise instanceof Syntax.Operate and && and.operator() == Operator.AND)
                    ? conjuncts(premise.children()).stream()
                    : Stream.of(premise))
        .toList();
  }

  boolean isAggregate() {
    return parent != null && !isNegation;
  }

  int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  @Nullable Slot find(String name) {
    Slot own = slots.get(name);
    return own != null || parent == null ? own : parent.find(name);
  }

  Slot declare(String name) {
    Slot known = find(name);
    return known != null ? known : slots.computeIfAbsent(name, unused -> new Slot(name, this));
  }

  /** Whether a premise here can bind a variable of an enclosing scope, as a group key. */
  boolean canBindIn(NameScope outer) {
    return this == outer || (!isNegation && parent != null && parent.canBindIn(outer));
  }
}
