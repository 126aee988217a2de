package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.oracle.Fact;
import dev.hornbeam.conformance.oracle.Model;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Program.Query;
import dev.hornbeam.conformance.oracle.Program.Stratum;
import dev.hornbeam.conformance.oracle.Rule;
import dev.hornbeam.conformance.oracle.Sort;
import dev.hornbeam.conformance.oracle.TooLargeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Writes random programs, stratum by stratum. */
public final class ProgramGenerator {
  private final Dice dice;

  /** The sort of most columns, so that atoms have something to join on. */
  private final Sort nodes;

  private final List<Sort> palette;
  private final List<Predicate> complete = new ArrayList<>();
  private final List<Stratum> strata = new ArrayList<>();
  private final Set<Fact> sample = new LinkedHashSet<>();
  private int names;

  private ProgramGenerator(Dice dice) {
    this.dice = dice;
    this.nodes =
        dice.percent(60) ? dice.oneOf(Sort.INT, Sort.INT, Sort.STRING) : dice.oneOf(Sort.values());
    this.palette =
        dice.several(1, 3, () -> dice.percent(25) ? Sort.LONG : dice.oneOf(Sort.values()));
  }

  /** A program that allows the state without stated facts, in which every engine starts. */
  public static Program generate(Dice dice) {
    return startable(() -> new ProgramGenerator(dice).program());
  }

  /** Such a program about the paths of one graph, where a fact has many derivations. */
  public static Program overGraph(Dice dice) {
    return startable(() -> new ProgramGenerator(dice).graphProgram());
  }

  private static Program startable(Supplier<Program> source) {
    while (true) {
      Program program = source.get();
      if (canStart(program)) {
        return program;
      }
    }
  }

  private static boolean canStart(Program program) {
    try {
      return new Model(program, Set.of()).isAllowed(program);
    } catch (TooLargeException e) {
      return false;
    }
  }

  private Program program() {
    List<Predicate> inputs = new ArrayList<>(dice.several(1, 2, () -> predicate("F", true, 15)));
    List<Sort> edge =
        dice.percent(25) ? List.of(nodes, nodes, dice.pick(palette)) : List.of(nodes, nodes);
    inputs.add(Predicate.plain("F" + names++, edge, true));
    add(new Stratum(inputs, List.of()));
    inputs.forEach(input -> sample.addAll(dice.several(8, 8, () -> dice.fact(input))));
    for (int n = dice.between(1, 3); n > 0; n--) {
      int choice = dice.between(0, 99);
      add(
          lively(
              () ->
                  choice < 40
                      ? flat()
                      : choice < 80 ? recursive() : choice < 94 ? optimal() : family()));
    }
    List<Rule> constraints =
        dice.percent(20)
            ? List.of(writer(List.of()).question("forbidden", dice.between(2, 3)))
            : List.of();
    return new Program(strata, constraints, dice.several(0, 2, this::query));
  }

  private Program graphProgram() {
    Predicate edge = Predicate.plain("F" + names++, List.of(nodes, nodes), true);
    add(new Stratum(List.of(edge), List.of()));
    sample.addAll(dice.several(8, 8, () -> dice.fact(edge)));
    add(lively(() -> paths(edge)));
    if (dice.percent(50)) {
      add(lively(dice.percent(70) ? this::flat : this::recursive));
    }
    return new Program(strata, List.of(), List.of());
  }

  /** Paths that mostly grow at their end, so that the recursion keeps their start. */
  private Stratum paths(Predicate edge) {
    Predicate path = Predicate.plain("D" + names++, edge.columns(), dice.percent(15));
    List<Rule> rules = new ArrayList<>(List.of(writer(List.of()).walk(path, List.of(edge), nodes)));
    for (int n = dice.oneOf(1, 1, 1, 2); n > 0; n--) {
      List<Predicate> read =
          dice.percent(80) ? List.of(path, edge) : List.of(dice.oneOf(edge, path), path);
      rules.add(writer(List.of(path)).walk(path, read, nodes));
    }
    return new Stratum(List.of(path), rules);
  }

  /** Most random rules conclude nothing and so test little. Mostly, draws again until they do. */
  private Stratum lively(Supplier<Stratum> source) {
    Stratum stratum = source.get();
    for (int tries = dice.percent(12) ? 0 : 40; tries > 0 && !isLively(stratum); tries--) {
      stratum = source.get();
    }
    return stratum;
  }

  private boolean isLively(Stratum stratum) {
    List<Rule> base =
        stratum.rules().stream()
            .filter(rule -> !new Stratum(stratum.predicates(), List.of(rule)).isRecursive())
            .toList();
    try {
      Set<Fact> all = conclusions(stratum);
      if (stratum.isRecursive()) {
        all.removeAll(conclusions(new Stratum(stratum.predicates(), base)));
        return all.size() >= 2 * stratum.predicates().size() + 1;
      }
      return all.size() >= (stratum.predicates().get(0).arity() < 2 ? 1 : 2);
    } catch (TooLargeException e) {
      return false;
    }
  }

  private Set<Fact> conclusions(Stratum stratum) {
    List<Stratum> extended = new ArrayList<>(strata);
    extended.add(stratum);
    Model model = new Model(new Program(extended, List.of(), List.of()), sample);
    Set<Fact> facts = new HashSet<>();
    stratum.predicates().forEach(predicate -> facts.addAll(model.facts(predicate)));
    return facts;
  }

  private void add(Stratum stratum) {
    strata.add(stratum);
    complete.addAll(stratum.predicates());
  }

  private RuleGenerator writer(List<Predicate> recursive) {
    return new RuleGenerator(dice, List.copyOf(complete), recursive);
  }

  private Predicate predicate(String prefix, boolean stated, int keyChance) {
    int arity = dice.percent(8) ? dice.oneOf(0, 0, 4, 4, 5) : dice.oneOf(1, 1, 2, 2, 2, 2, 3);
    List<Sort> columns =
        dice.several(arity, arity, () -> dice.percent(72) ? nodes : dice.pick(palette));
    int keys = arity > 1 && dice.percent(keyChance) ? dice.between(1, arity - 1) : 0;
    return new Predicate(prefix + names++, columns, stated, keys, -1, false);
  }

  private Predicate derived() {
    return dice.percent(18) ? predicate("B", true, 6) : predicate("D", false, 6);
  }

  private Predicate best(Sort sort, boolean greatest) {
    List<Sort> columns = new ArrayList<>(dice.several(dice.percent(10) ? 0 : 1, 2, () -> nodes));
    int best = dice.percent(70) ? columns.size() : dice.between(0, columns.size());
    columns.add(best, sort);
    return new Predicate("M" + names++, columns, false, 0, best, greatest);
  }

  private Stratum flat() {
    Sort sort = dice.pick(palette);
    Predicate head =
        sort.isOrdered() && dice.percent(18) ? best(sort, dice.percent(50)) : derived();
    return new Stratum(
        List.of(head), dice.several(1, 2, () -> writer(List.of()).rule(head, nodes)));
  }

  private Stratum family() {
    Predicate head = derived();
    long seed = dice.seed();
    List<Rule> rules = new ArrayList<>();
    for (int i = dice.between(3, 9); i >= 0; i--) {
      rules.add(
          new RuleGenerator(dice.reseeded(seed), List.copyOf(complete), List.of()).member(head, i));
    }
    return new Stratum(List.of(head), rules);
  }

  private Stratum recursive() {
    return cycle(dice.several(1, dice.oneOf(1, 1, 2, 3), this::derived));
  }

  private Stratum optimal() {
    Sort sort = dice.oneOf(Sort.INT, Sort.INT, Sort.LONG);
    boolean greatest = dice.percent(35);
    return cycle(dice.several(1, dice.oneOf(1, 1, 2), () -> best(sort, greatest)));
  }

  /** Each predicate reads the next, and the last reads the first. */
  private Stratum cycle(List<Predicate> heads) {
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < heads.size(); i++) {
      Predicate head = heads.get(i);
      if (i == 0 || dice.percent(30)) {
        rules.add(writer(List.of()).rule(head, nodes));
      }
      Predicate next = heads.get((i + 1) % heads.size());
      for (int n = dice.oneOf(1, 1, 1, 2); n > 0; n--) {
        List<Predicate> read = dice.percent(30) ? List.of(next, dice.pick(heads)) : List.of(next);
        rules.add(writer(read).rule(head, nodes));
      }
    }
    return new Stratum(heads, rules);
  }

  private Query query() {
    Rule rule = writer(List.of()).question("Answer" + names++, dice.between(1, 2));
    Set<Integer> parameters = new TreeSet<>();
    for (int i = 0; i < rule.head().arity(); i++) {
      if (dice.percent(40)) {
        parameters.add(i);
      }
    }
    return new Query(
        rule,
        parameters,
        rule.head().arity() == 0 ? Query.Returns.BOOLEAN : dice.oneOf(Query.Returns.values()));
  }
}
