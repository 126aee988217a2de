package dev.hornbeam.conformance.oracle;

import static java.util.stream.Collectors.toSet;

import dev.hornbeam.conformance.oracle.Program.Stratum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that follows from stated facts: every rule is applied again until nothing changes. */
public final class Model {
  private static final int MOST_FACTS = 1500;

  private final Set<Fact> stated;
  private final Map<Predicate, Set<Fact>> facts = new HashMap<>();

  /**
   * Evaluates a program.
   *
   * @throws TooLargeException if that takes too many steps
   */
  public Model(Program program, Set<Fact> stated) {
    this.stated = stated;
    stated.forEach(this::add);
    Matcher matcher = new Matcher(atom -> facts(atom.predicate()));
    for (Stratum stratum : program.strata()) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (Rule rule : stratum.rules()) {
          for (Fact fact : matcher.conclusions(rule)) {
            changed |= add(fact);
          }
        }
      }
    }
    for (Rule rule : program.constraints()) {
      facts(rule.head()).addAll(matcher.conclusions(rule));
    }
    for (Program.Query query : program.queries()) {
      facts(query.rule().head()).addAll(matcher.conclusions(query.rule()));
    }
  }

  public Set<Fact> stated() {
    return stated;
  }

  /** The facts of a predicate, or the matches of the constraint or query that it heads. */
  public Set<Fact> facts(Predicate predicate) {
    return facts.computeIfAbsent(predicate, p -> new LinkedHashSet<>());
  }

  /** The answers of a query, given an argument for each of its parameters. */
  public Set<Fact> answers(Program.Query query, List<Object> arguments) {
    if (query.takesAnyObject()) {
      return new Matcher(
              atom ->
                  atom.predicate().isArgument()
                      ? Set.of(new Fact(atom.predicate(), arguments))
                      : facts(atom.predicate()))
          .conclusions(query.rule());
    }
    if (query.keepsAnArgument()) {
      return new Matcher(atom -> facts(atom.predicate())).conclusions(query.given(arguments));
    }
    // Otherwise the answers are among those of the whole rule, which is evaluated only once.
    return facts(query.rule().head()).stream()
        .filter(answer -> Comparison.same(query.argumentsFor(answer), arguments))
        .collect(toSet());
  }

  public boolean holds(Fact fact) {
    return facts(fact.predicate()).contains(fact);
  }

  public boolean breaksKey() {
    return facts.entrySet().stream()
        .filter(entry -> entry.getKey().keys() > 0)
        .map(Map.Entry::getValue)
        .anyMatch(all -> all.stream().anyMatch(a -> all.stream().anyMatch(a::sharesKeyWith)));
  }

  /** Whether a transaction may end in this state. */
  public boolean isAllowed(Program program) {
    return !breaksKey()
        && program.constraints().stream().allMatch(rule -> facts(rule.head()).isEmpty());
  }

  private boolean add(Fact fact) {
    Predicate predicate = fact.predicate();
    Set<Fact> known = facts(predicate);
    if (known.size() > MOST_FACTS) {
      throw new TooLargeException();
    }
    int best = predicate.best();
    if (best >= 0) {
      Object value = fact.values().get(best);
      if (value == null) {
        return false;
      }
      for (Fact rival : List.copyOf(known)) {
        if (group(rival).equals(group(fact))) {
          int order = Comparison.RANKING.compare(value, rival.values().get(best));
          if (predicate.greatest() ? order <= 0 : order >= 0) {
            return false;
          }
          known.remove(rival);
        }
      }
    }
    return known.add(fact);
  }

  private static List<Object> group(Fact fact) {
    List<Object> others = new ArrayList<>(fact.values());
    others.remove(fact.predicate().best());
    return others;
  }
}
