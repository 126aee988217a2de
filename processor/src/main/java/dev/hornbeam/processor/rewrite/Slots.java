package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Code;
import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.compare.Definitions;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.model.Type.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves a threshold or a date into the blocks that compare rows with it. Outside, a new value is a
 * new context for every group of the block. Inside, it is a bound that crosses a few rows.
 *
 * <pre>
 * Idle(u) :- Today(d), User(u), !(Login(u, at), at &gt; d - 30)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Idle(u) :- Slots(s), User(u), !(InSlot(d, s), Login(u, at), at &gt; d - 30)
 * </pre>
 *
 * There may be several such rows, so each has a numbered <em>slot</em>, and a row that replaces
 * another gets that one's.
 */
public final class Slots {
  /** Above the number of any variable that a clause has, as are the copies that follow it. */
  private static final Variable SLOT = new Variable(1 << 22, "slot", Primitive.LONG, true);

  private final Rule rule;
  private final MutableProgram mutable;
  private final java.util.function.Predicate<Predicate> isRecursive;
  private final List<Rule> helpers;

  private Slots(
      Rule rule,
      MutableProgram mutable,
      java.util.function.Predicate<Predicate> isRecursive,
      List<Rule> helpers) {
    this.isRecursive = isRecursive;
    this.rule = rule;
    this.mutable = mutable;
    this.helpers = helpers;
  }

  /** Whether a variable is a slot's number, which mostly has a single value. */
  public static boolean isSlot(Variable variable) {
    return variable.equals(SLOT);
  }

  /** A rule with one such atom moved, if it has any. */
  static Rule apply(
      Rule rule,
      MutableProgram mutable,
      java.util.function.Predicate<Predicate> isRecursive,
      List<Rule> helpers) {
    if (Premises.callsOnDemand(rule.premises())
        || Premise.variablesOf(rule.premises()).contains(SLOT)) {
      return rule;
    }
    for (Premise premise : rule.premises()) {
      Optional<Rule> moved =
          premise instanceof Atom atom
                  && !isRecursive.test(atom.predicate())
                  && !mutable.defaulted.contains(atom.predicate())
              ? new Slots(rule, mutable, isRecursive, helpers).moved(atom)
              : Optional.empty();
      if (moved.isPresent()) {
        return moved.get();
      }
    }
    return rule;
  }

  private Optional<Rule> moved(Atom atom) {
    List<Premise> others = Premises.without(rule.premises(), List.of(atom));
    Definitions definitions = new Definitions(others, atom.variables());
    java.util.function.Predicate<Variable> follows =
        variable ->
            definitions.written(variable).filter(value -> !value.variables().isEmpty()).isPresent();
    List<Premise> users =
        others.stream()
            .filter(other -> Bindings.visible(other).stream().anyMatch(follows))
            .toList();
    List<Premise> blocks =
        users.stream()
            .filter(user -> Premises.isBlock(user) && SemiJoins.readsPredicate(user))
            .toList();
    List<Premise> staying = Premises.without(users, blocks);
    if (blocks.isEmpty()
        || !isBare(atom, users)
        || staying.stream()
            .anyMatch(user -> Code.ofApplication(List.of(user)).findAny().isPresent())
        || rule.head().variables().stream().anyMatch(follows)
        || !staying.stream()
            .allMatch(user -> user instanceof Test || definitions.isDefinition(user))
        || !blocks.stream().allMatch(block -> gains(block, follows))) {
      return Optional.empty();
    }
    List<Premise> own =
        staying.stream().filter(user -> user.variables().stream().allMatch(follows)).toList();
    List<Premise> guards =
        own.stream().anyMatch(Premises::mayFail)
            ? Premises.withoutIntervals(Premises.without(others, users)).stream()
                .filter(other -> !(other instanceof Invoke))
                .toList()
            : List.of();
    if (!guards.stream().allMatch(this::canGuard)) {
      return Optional.empty();
    }
    Atom numbered = numbered(atom);
    boolean isTested = own.size() < staying.size();

    List<Premise> premises =
        new ArrayList<>(
            List.of(isTested ? numbered : slots(numbered, Premises.joined(own, guards))));
    for (Premise other : isTested ? others : Premises.without(others, own)) {
      premises.add(
          blocks.contains(other) ? around(other, numbered, own, follows, premises.size()) : other);
    }
    return Optional.of(new Rule(rule.head(), premises, rule.source()));
  }

  /** Whether a premise can stand beside what may fail for a row alone, in the rule of the slots. */
  private boolean canGuard(Premise premise) {
    return !Premises.mayFail(premise)
        && !Premises.isBlock(premise)
        && !(premise instanceof Atom atom && isRecursive.test(atom.predicate()));
  }

  /** Whether its columns are all compared, or are its key. Other columns suggest many rows. */
  private static boolean isBare(Atom atom, List<Premise> users) {
    Set<Variable> used = Premise.variablesOf(users);
    return IntStream.range(0, atom.arguments().size())
        .allMatch(
            column ->
                used.containsAll(atom.arguments().get(column).variables())
                    || atom.predicate().key().contains(column));
  }

  /** Whether a block has groups, and only compares its rows with the moving values. */
  private boolean gains(Premise block, java.util.function.Predicate<Variable> follows) {
    List<Variable> steady = Correlation.outerOf(block).stream().filter(follows.negate()).toList();
    Set<Variable> matched =
        Premise.variablesOf(block.body().stream().filter(Atom.class::isInstance).toList());
    return (!steady.isEmpty()
            || (block instanceof Aggregate aggregate && !aggregate.groupKeys().isEmpty()))
        && matched.containsAll(steady)
        && block.body().stream()
            .filter(inner -> inner.variables().stream().anyMatch(follows))
            .allMatch(inner -> inner instanceof Test || inner instanceof Unify)
        && block.variables().stream().filter(follows).noneMatch(mutable.stability::isFragile);
  }

  /** The atom of the relation that has another's rows, each with its slot. */
  private Atom numbered(Atom atom) {
    Atom rows = mutable.auxiliaryOf(rule.source().name() + "Bounds", false, atom.variables());
    helpers.add(new Rule(rows, List.of(atom), rule.source()));
    Atom numbered =
        mutable.auxiliaryOf(
            rule.source().name() + "InSlot",
            false,
            Stream.concat(atom.variables().stream(), Stream.of(SLOT)).toList());
    List<Integer> key = IntStream.range(0, atom.variables().size()).boxed().toList();
    mutable.keys.put(rows.predicate(), key);
    mutable.keys.put(numbered.predicate(), key);
    mutable.slottings.add(new Lowered.Slotting(rows.predicate(), numbered.predicate()));
    return numbered;
  }

  /** The atom of the slots whose rows pass some premises. */
  private Atom slots(Atom numbered, List<Premise> own) {
    Atom slots = mutable.auxiliaryOf(rule.source().name() + "Slots", false, List.of(SLOT));
    helpers.add(new Rule(slots, Premises.joined(List.of(numbered), own), rule.source()));
    return slots;
  }

  /** A block with its own copy of the numbered atom, and of what follows from that alone. */
  private static Premise around(
      Premise block,
      Atom numbered,
      List<Premise> own,
      java.util.function.Predicate<Variable> follows,
      int position) {
    UnaryOperator<Variable> copy =
        variable ->
            follows.test(variable)
                ? new Variable(
                    SLOT.id() + (position << 12) + variable.id(),
                    variable.name(),
                    variable.type(),
                    variable.named())
                : variable;
    List<Premise> body =
        Premises.joined(Premises.joined(List.of(numbered), own), block.body()).stream()
            .map(inner -> inner.rename(copy, block.origin()))
            .toList();
    List<Variable> outer =
        Stream.concat(Correlation.outerOf(block).stream().filter(follows.negate()), Stream.of(SLOT))
            .toList();
    return block instanceof Aggregate old
        ? new Aggregate(
            old.result(),
            old.function(),
            old.value() == null ? null : copy.apply(old.value()),
            body,
            outer,
            old.groupKeys(),
            old.origin())
        : new Not(body, outer, block.origin());
  }
}
