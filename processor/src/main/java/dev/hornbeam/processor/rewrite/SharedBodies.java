package dev.hornbeam.processor.rewrite;

import dev.hornbeam.processor.model.Constraint;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Premise.Atom;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each on-demand rule with a Java body a predicate of its own. A body cannot be run backward,
 * so each goal would run it over all its matches; that predicate is instead proved once per query
 * with no argument given, and its answers are handed to the goals whose arguments they have.
 *
 * <pre>
 * Price(item, p) :- Cost(c), r &lt;- price(c), r = Price(item, p)
 * </pre>
 *
 * becomes
 *
 * <pre>
 * Price(item, p) :- All(item, p)        All(item, p) :- Cost(c), r &lt;- price(c), r = Price(item, p)
 * </pre>
 *
 * A predicate that no query can ask twice is left alone, and so stops at its first proof.
 */
final class SharedBodies {
  private SharedBodies() {}

  /** Returns the new predicates. */
  static Set<Predicate> apply(MutableProgram mutable, Program program) {
    Set<Predicate> askedOften =
        Stream.of(
                mutable.rules.stream().map(Rule::premises),
                program.rules().stream().map(Rule::premises),
                program.constraints().stream().map(Constraint::premises),
                program.queries().stream()
                    .map(Query::premises)
                    .filter(
                        premises ->
                            premises.size() > 1
                                || !premises.stream().allMatch(Atom.class::isInstance)))
            .flatMap(clauses -> clauses)
            .flatMap(Premise::atomsOf)
            .map(Atom::predicate)
            .collect(Collectors.toSet());
    Set<Predicate> shared = new HashSet<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : mutable.rules) {
      Predicate head = rule.head().predicate();
      if (head.onDemand() && rule.hasBody() && askedOften.contains(head)) {
        Atom all =
            new Atom(
                mutable.auxiliary(
                    rule.source().name() + "All", true, MutableProgram.plainColumns(head)),
                rule.head().arguments(),
                -1);
        shared.add(all.predicate());
        rules.add(new Rule(all, rule.premises(), rule.source()));
        rules.add(new Rule(rule.head(), List.of(all), rule.source()));
      } else {
        rules.add(rule);
      }
    }
    mutable.rules = rules;
    return shared;
  }
}
