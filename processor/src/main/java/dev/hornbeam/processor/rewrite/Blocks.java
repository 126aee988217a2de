package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Bindings;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Aggregate;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Invoke;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Test;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each negation and aggregate of a stored rule a relation of its own, so that it is kept up
 * once per change instead of being searched for each match.
 *
 * <pre>
 * Short(t) :- Team(t), !Ban(t, _), n = count { Member(t, _) }, n &lt; 2
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Short(t) :- Team(t), !Found(t), Count(t, n), n &lt; 2
 * Found(t) :- Ban(t, _)        Bag(t) :- Member(t, _)        Count = count of Bag
 * </pre>
 *
 * A block that needs values from outside gets them from a {@linkplain Contexts context}: the part
 * of the rule that binds them without recursion. Where there is none, the block stays in the rule,
 * as does one that reads no predicate, and one whose relations would hold values that may not be
 * stored.
 */
final class Blocks {
  private final MutableProgram mutable;
  private final Modes modes;
  private final Rule rule;
  private final java.util.function.Predicate<Predicate> isRecursive;
  private final List<Rule> helpers;

  /** Whether the rule may derive a conclusion anew at little cost, as it cannot in a recursion. */
  private final boolean isCheap;

  /** The premises that need no relation of their own, or no longer. */
  private final List<Premise> plain = new ArrayList<>();

  private final List<Premise> blocks = new ArrayList<>();

  /**
   * Prepares to rewrite a rule.
   *
   * @param helpers receives the rules of the new relations, which need rewriting in turn
   */
  Blocks(
      MutableProgram mutable,
      Modes modes,
      Rule rule,
      java.util.function.Predicate<Predicate> isRecursive,
      boolean concludesRecursion,
      List<Rule> helpers) {
    this.isCheap = !concludesRecursion;
    this.mutable = mutable;
    this.modes = modes;
    this.rule = Slots.apply(rule, mutable, isRecursive, helpers);
    this.isRecursive = isRecursive;
    this.helpers = helpers;
  }

  Rule rewrite() {

    for (Premise premise : new SemiJoins(rule, mutable, isRecursive, isCheap).apply()) {
      (Premises.isBlock(premise) && !Premises.isTest(premise) ? blocks : plain).add(premise);
    }
    // Those that cannot fail go first, so that they are in the context of those that they guard.
    blocks.sort(Comparator.comparing(Premises::mayFail));
    for (boolean progress = true; progress; ) {
      progress = false;
      for (Premise block : List.copyOf(blocks)) {
        Optional<Premise> replacement =
            Premises.readsNoPredicate(block)
                ? Optional.of(block)
                : correlated(block).or(() -> replacement(block));
        if (replacement.isPresent()) {
          blocks.remove(block);
          plain.add(replacement.get());
          progress = true;
        }
      }
    }
    return new Rule(rule.head(), Premises.joined(plain, blocks), rule.source());
  }

  /** What stands for a block that compares its rows with values from outside, if an index can. */
  private Optional<Premise> correlated(Premise block) {
    InnerAtom inner = InnerAtom.of(block, mutable.stability).orElse(null);
    if (inner == null || Correlation.rangeOf(inner.trial(), mutable.traits).isEmpty()) {
      return Optional.empty();
    }
    Supplier<Premise> searched =
        () -> inner.block(() -> helper("Rows", inner.columns(), inner.joined()));
    Optional<Correlation> inPlace =
        Correlation.of(
            new Rule(rule.head(), Premises.joined(plain, List.of(inner.trial())), rule.source()),
            mutable.traits);
    if (isCheap
        && blocks.size() == 1
        && inPlace
            .filter(found -> !mutable.defaulted.contains(found.outer().predicate()))
            .isPresent()) {
      return Optional.of(searched.get());
    }
    Outcomes outcomes = new Outcomes(block, List.copyOf(plain), mutable);
    List<Variable> wanted = outcomes.wanted();
    boolean mayFail = Premises.mayFail(block);
    Contexts contexts = contexts(block, outcomes.before(plain));
    List<Premise> context = contexts.binding(wanted, mayFail).orElse(null);
    if (context == null
        || !Collections.disjoint(mutable.stability.unstable(context), wanted)
        || (block instanceof Aggregate aggregate && mutable.stability.isFragile(aggregate.result()))
        || Correlation.of(
                new Rule(
                    rule.head(), List.of(InnerAtom.standIn(wanted), inner.trial()), rule.source()),
                mutable.traits)
            .isEmpty()) {
      return Optional.empty();
    }
    if (mayFail) {
      context = Premises.joined(context, contexts.furtherGuards(block, context));
    }
    Optional<Atom> host = outcomes.host(context, wanted);
    List<Premise> before = host.isPresent() ? context : within(context, wanted, List.of());
    Set<Variable> known = host.map(Atom::variables).orElse(new LinkedHashSet<>(wanted));
    List<Premise> after = Premises.without(outcomes.ofResult(known), before);
    List<Premise> left = Premises.without(plain, Premises.joined(after, host.stream().toList()));
    plain.clear();
    plain.addAll(left);
    Set<Variable> columns = new LinkedHashSet<>(known);
    Premises.joined(after, List.of(block))
        .forEach(premise -> columns.addAll(Bindings.visible(premise)));
    // A bag counts matches, which any variable may tell apart.
    if (!mutable.bags.contains(rule.head().predicate())) {
      columns.retainAll(
          Premises.uses(
                  Premises.joined(
                      Premises.joined(plain, Premises.without(blocks, List.of(block))),
                      List.of(rule.head())))
              .keySet());
    }
    return Optional.of(
        helper(
            "Outcome",
            columns,
            Premises.joined(Premises.joined(before, List.of(searched.get())), after)));
  }

  /** The atom or negated atom that stands for a block, unless the block must stay. */
  private Optional<Premise> replacement(Premise block) {
    List<Variable> outer =
        block instanceof Aggregate aggregate ? aggregate.fixed() : ((Not) block).outer();
    List<Premise> body = block.body();
    boolean standsAlone = standsAlone(body, outer);
    boolean mayFail = Premises.mayFail(block);
    // Alone, such a body might fail, or run long, on values that the rule never asks about.
    boolean wantsContext =
        !outer.isEmpty()
            && (mayFail
                || Premises.callsOnDemand(body)
                || Premises.parts(body, Set.of()).size() > 1);
    if (standsAlone && !wantsContext && !mayFail) {
      return stored(block, outer, List.of(), List.of());
    }
    Contexts contexts = contexts(block, plain);
    Optional<List<Premise>> binding = contexts.binding(outer, mayFail);
    if (binding.isEmpty() && (!standsAlone || Premises.callsOnDemand(body))) {
      return Optional.empty();
    }
    List<Premise> context = binding.orElse(List.of());
    if (mayFail) {
      context = Premises.joined(context, contexts.furtherGuards(block, context));
    }
    Set<Variable> supplied = Bindings.visible(block);
    supplied.retainAll(contexts.bound(context));
    if (block instanceof Aggregate aggregate) {
      supplied.remove(aggregate.result());
    }
    return stored(block, outer, context, supplied);
  }

  /** Whether a body binds its outer variables by itself, to values that may be stored. */
  private boolean standsAlone(List<Premise> body, List<Variable> outer) {
    // An atom would give the other premises a stored copy in place of the rule's computed value.
    Set<Variable> used =
        Premise.variablesOf(
            body.stream()
                .filter(inner -> !(inner instanceof Atom) && inner.nullTested().isEmpty())
                .toList());
    return Collections.disjoint(mutable.stability.unstable(plain), used)
        && Bindings.isSolvable(body, Set.of(), modes::isCallable)
        && Bindings.closure(
                body.stream().filter(inner -> !(inner instanceof Test)).toList(),
                Set.of(),
                modes::isCallable)
            .containsAll(outer)
        && Collections.disjoint(mutable.stability.unstable(body), outer);
  }

  private Contexts contexts(Premise block, List<Premise> candidates) {
    List<Premise> usable =
        candidates.stream()
            .filter(
                premise ->
                    !(premise instanceof Invoke)
                        && !(premise instanceof Atom atom
                            && (atom.predicate().onDemand() || isRecursive.test(atom.predicate()))))
            .toList();
    return new Contexts(
        mutable.defaulted,
        Premises.joined(plain, Premises.without(blocks, List.of(block))),
        withoutTestsOfResults(usable));
  }

  /**
   * Without the aggregate that gives a number, the tests of it would be an interval to run through,
   * which may be huge.
   */
  private List<Premise> withoutTestsOfResults(List<Premise> usable) {
    List<Premise> binders = usable.stream().filter(premise -> !(premise instanceof Test)).toList();
    Set<Variable> known = Bindings.closure(binders, Set.of(), modes::isCallable);
    List<Variable> results =
        blocks.stream()
            .flatMap(
                block ->
                    Stream.ofNullable(
                        block instanceof Aggregate aggregate ? aggregate.result() : null))
            .toList();
    Set<Variable> awaited = Bindings.closure(binders, results, modes::isCallable);
    awaited.removeAll(known);
    return usable.stream()
        .filter(
            premise ->
                !(premise instanceof Test) || Collections.disjoint(premise.variables(), awaited))
        .toList();
  }

  /**
   * Makes a block's relations, unless they would hold an unstable value. An unstable variable of
   * the context is replaced by what it was computed from.
   *
   * @param supplied the block's variables that the context binds
   */
  private Optional<Premise> stored(
      Premise block, List<Variable> outer, List<Premise> context, Collection<Variable> supplied) {
    Recomputation inputs =
        Recomputation.of(supplied, context, mutable.stability.unstable(context)).orElse(null);
    if (inputs == null) {
      return Optional.empty();
    }
    Set<Variable> keys = new LinkedHashSet<>(outer);
    keys.removeAll(supplied);
    keys.addAll(inputs.sources());
    List<Premise> body = Premises.joined(inputs.definitions(), block.body());
    if (!(block instanceof Aggregate aggregate)) {
      Atom found = helper("Found", keys, within(context, inputs.sources(), body));
      return Optional.of(new Not(List.of(found), List.copyOf(keys), block.origin()));
    }
    Set<Variable> unstable = mutable.stability.unstable(Premises.joined(context, body));
    if (Stream.concat(aggregate.groupKeys().stream(), Stream.ofNullable(aggregate.value()))
        .anyMatch(unstable::contains)) {
      return Optional.empty();
    }
    keys.addAll(aggregate.groupKeys());
    if (!Premises.callsOnDemand(body)) {
      return Optional.of(
          reduced(aggregate, List.copyOf(keys), within(context, inputs.sources(), body)));
    }
    // Several clauses may prove one match, which must still count once.
    Set<Variable> matched = new LinkedHashSet<>(keys);
    body.forEach(inner -> matched.addAll(Bindings.visible(inner)));
    return Recomputation.of(matched, body, unstable)
        .map(match -> helper("Match", match.sources(), within(context, inputs.sources(), body)))
        .map(match -> reduced(aggregate, List.copyOf(keys), List.of(match)));
  }

  /** A body, limited to the values that a context has for some variables. */
  private List<Premise> within(List<Premise> context, List<Variable> columns, List<Premise> body) {
    if (context.isEmpty()) {
      return body;
    }
    Atom asked = helper("Context", columns, context);
    mutable.contexts.add(asked.predicate());
    return Premises.joined(List.of(asked), body);
  }

  private Atom reduced(Aggregate aggregate, List<Variable> keys, List<Premise> body) {
    Atom bag =
        helper(
            "Bag",
            Stream.concat(keys.stream(), Stream.ofNullable(aggregate.value())).toList(),
            body);
    Atom result =
        mutable.auxiliaryOf(
            name("Result"),
            false,
            Stream.concat(keys.stream(), Stream.of(aggregate.result())).toList());
    List<Integer> keyColumns = IntStream.range(0, keys.size()).boxed().toList();
    mutable.keys.put(bag.predicate(), keyColumns);
    mutable.keys.put(result.predicate(), keyColumns);
    mutable.bags.add(bag.predicate());
    if (aggregate.hasDefault()) {
      mutable.defaulted.add(result.predicate());
    }
    mutable.aggregations.add(
        new Lowered.Aggregation(
            bag.predicate(),
            result.predicate(),
            aggregate.function(),
            keys.size(),
            aggregate.hasDefault(),
            rule.source()));
    return new Atom(result.predicate(), result.arguments(), aggregate.origin());
  }

  private Atom helper(String role, Collection<Variable> columns, List<Premise> premises) {
    Atom head = mutable.auxiliaryOf(name(role), false, columns);
    helpers.add(new Rule(head, premises, rule.source()));
    return head;
  }

  private String name(String role) {
    return rule.source().name() + role;
  }
}
