package dev.hornbeam.processor.plan;

import dev.hornbeam.processor.compare.Correlation;
import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.Expr.Literal;
import dev.hornbeam.processor.model.Modes;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Premise.Not;
import dev.hornbeam.processor.model.Premise.Unify;
import dev.hornbeam.processor.model.Rule;
import dev.hornbeam.processor.rewrite.Lowered;
import dev.hornbeam.processor.rewrite.Premises;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans a stored rule once for each premise whose change can change its conclusions. */
final class Variants {
  private final Lowered program;
  private final Ordering ordering;
  private final AccessPaths paths;
  private final Modes modes;

  /** By predicate and column, the constants that rules require there. */
  private final Map<Predicate, Map<Integer, Set<Literal>>> constants = new HashMap<>();

  Variants(Lowered program, Ordering ordering, AccessPaths paths, Modes modes) {
    this.paths = paths;
    this.program = program;
    this.ordering = ordering;
    this.modes = modes;
    for (Rule rule : program.stored()) {
      Premise.atomsOf(rule.premises())
          .forEach(
              atom ->
                  requiredConstants(atom, rule)
                      .forEach(
                          required ->
                              constants
                                  .computeIfAbsent(atom.predicate(), absent -> new HashMap<>())
                                  .computeIfAbsent(required.column(), absent -> new HashSet<>())
                                  .add(required.value())));
    }
  }

  Plan.StoredRule plan(Rule rule) {
    // Copies, because the sights are kept by identity and a rewrite may use one premise twice.
    List<Premise> premises =
        rule.premises().stream()
            .map(premise -> premise.rename(UnaryOperator.identity(), premise.origin()))
            .toList();
    Rule copy = new Rule(rule.head(), premises, rule.source());
    IdentityHashMap<Premise, MovingBound> moving = new IdentityHashMap<>();
    if (premises.stream().noneMatch(premise -> isRecursive(rule, premise))) {
      premises.forEach(
          premise ->
              MovingBound.of(premise, copy, paths).ifPresent(found -> moving.put(premise, found)));
    }
    // Only the last premise that a step changes can pair its rows, so the likeliest go there.
    List<Premise> changing =
        premises.stream()
            .filter(premise -> changedAtom(premise).isPresent())
            .sorted(
                Comparator.comparingInt(
                    premise -> moving.containsKey(premise) ? moving.get(premise).likelihood() : 0))
            .toList();
    Optional<Correlation> correlation =
        Correlation.of(copy, program.source().traits())
            .filter(found -> changing.size() == 1 && !isRecursive(rule, found.outer()));
    List<Plan.Variant> variants =
        IntStream.range(0, changing.size())
            .mapToObj(
                position ->
                    variant(
                        copy,
                        changing,
                        position,
                        correlation,
                        Optional.ofNullable(moving.get(changing.get(position)))))
            .toList();
    List<Premise> followed =
        Premises.joined(changing, correlation.map(Correlation::block).stream().toList());
    return new Plan.StoredRule(
        rule,
        variants,
        correlation.map(this::indexed),
        watched(Premises.without(premises, followed)));
  }

  private Plan.Correlated indexed(Correlation correlation) {
    Atom inner = correlation.inner();
    return new Plan.Correlated(
        correlation,
        paths.outer(correlation),
        paths.exact(
            inner,
            AccessPaths.keyOf(inner, correlation.key()),
            correlation.range(),
            correlation.block()));
  }

  private static Optional<Atom> changedAtom(Premise premise) {
    return premise instanceof Atom atom && !atom.predicate().onDemand()
        ? Optional.of(atom)
        : Premises.simplyNegated(premise);
  }

  private Plan.Variant variant(
      Rule rule,
      List<Premise> changing,
      int position,
      Optional<Correlation> correlation,
      Optional<MovingBound> moving) {
    Premise changed = changing.get(position);
    Atom atom = changedAtom(changed).orElseThrow();
    boolean recursive = isRecursive(rule, changed);
    IdentityHashMap<Premise, Sight> sights = new IdentityHashMap<>();
    for (int i = 0; i < changing.size(); i++) {
      boolean own = isRecursive(rule, changing.get(i));
      boolean precedes = i < position && own == recursive;
      if (i != position) {
        sights.put(
            changing.get(i),
            own ? precedes ? Sight.EARLIER : Sight.LATER : precedes ? Sight.BEFORE : Sight.AFTER);
      }
    }
    correlation.ifPresent(found -> sights.put(found.inner(), Sight.AFTER));
    // A negation's own null tests say which changed rows it concerns.
    List<Premise> rest =
        Premises.joined(
            Premises.without(changed.body(), List.of(atom)),
            Premises.without(rule.premises(), List.of(changed)));
    Setting setting =
        new Setting(
            program.contexts().contains(rule.head().predicate())
                ? Setting.Purpose.CONTEXT
                : Setting.Purpose.MATCH,
            Sight.CURRENT,
            sights,
            Optional.empty(),
            Optional.empty());
    List<Step> steps = ordering.plan(rest, atom.variables(), setting);
    boolean changesAlone =
        Premise.atomsOf(changing.subList(position + 1, changing.size()))
            .noneMatch(later -> later.predicate().equals(atom.predicate()));
    Optional<Plan.Crossing> crossing =
        moving
            .filter(bound -> changesAlone && setting.purpose() == Setting.Purpose.MATCH)
            .map(bound -> bound.plan(rest, ordering, setting));
    Plan.Change change =
        changed instanceof Not
            ? Plan.Change.NEGATED
            : ordering.isDefaulted(atom.predicate()) ? Plan.Change.DEFAULTED : Plan.Change.POSITIVE;
    boolean early = sights.containsValue(Sight.EARLIER) && !sights.containsValue(Sight.LATER);
    Optional<Plan.RequiredConstant> required =
        requiredConstants(atom, rule)
            .max(
                Comparator.comparingInt(
                    found ->
                        constants
                            .getOrDefault(atom.predicate(), Map.of())
                            .getOrDefault(found.column(), Set.of())
                            .size()));
    return new Plan.Variant(
        atom,
        change,
        recursive,
        !keyOf(atom).isEmpty() && keyOf(atom).equals(keyOf(rule.head())),
        early,
        required,
        steps,
        crossing);
  }

  private boolean isRecursive(Rule rule, Premise premise) {
    return premise instanceof Atom atom
        && !atom.predicate().onDemand()
        && program.relation(atom.predicate()).stratum()
            == program.relation(rule.head().predicate()).stratum();
  }

  private List<Expr> keyOf(Atom atom) {
    return program.relation(atom.predicate()).key().stream().map(atom.arguments()::get).toList();
  }

  /** The constants that an atom has, in place or through a unification. */
  private static Stream<Plan.RequiredConstant> requiredConstants(Atom atom, Rule rule) {
    return IntStream.range(0, atom.arguments().size())
        .boxed()
        .flatMap(
            column -> {
              Expr argument = atom.arguments().get(column);
              Stream<Expr> equals =
                  rule.premises().stream()
                      .flatMap(
                          premise ->
                              premise instanceof Unify unify
                                  ? Stream.of(
                                      unify.left().equals(argument)
                                          ? unify.right()
                                          : unify.right().equals(argument)
                                              ? unify.left()
                                              : argument)
                                  : Stream.empty());
              return Stream.concat(Stream.of(argument), equals)
                  .filter(Literal.class::isInstance)
                  .limit(1)
                  .map(value -> new Plan.RequiredConstant(column, (Literal) value));
            });
  }

  /** The stored predicates that some premises read, through on-demand ones too. */
  private List<Predicate> watched(List<Premise> premises) {
    Set<Predicate> reached = new LinkedHashSet<>();
    Deque<Atom> waiting =
        Premise.atomsOf(premises).collect(Collectors.toCollection(ArrayDeque::new));
    while (!waiting.isEmpty()) {
      Predicate predicate = waiting.remove().predicate();
      if (reached.add(predicate) && predicate.onDemand()) {
        modes
            .clausesOf(predicate)
            .forEach(clause -> Premise.atomsOf(clause.premises()).forEach(waiting::add));
      }
    }
    return reached.stream().filter(predicate -> !predicate.onDemand()).toList();
  }
}
