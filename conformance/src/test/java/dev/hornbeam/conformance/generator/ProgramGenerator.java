package dev.hornbeam.conformance.generator;

import dev.hornbeam.conformance.oracle.Model;
import dev.hornbeam.conformance.oracle.Predicate;
import dev.hornbeam.conformance.oracle.Program;
import dev.hornbeam.conformance.oracle.Program.Query;
import dev.hornbeam.conformance.oracle.Program.Stratum;
import dev.hornbeam.conformance.oracle.Property;
import dev.hornbeam.conformance.oracle.Rule;
import dev.hornbeam.conformance.oracle.Sort;
import dev.hornbeam.conformance.oracle.TooLargeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes random programs, stratum by stratum. */
public final class ProgramGenerator {
  private final Dice dice;

  private final Palette palette;
  private final Sort nodes;
  private final Strata strata;

  private ProgramGenerator(Dice dice, Palette palette) {
    this.dice = dice;
    this.palette = palette;
    this.nodes = palette.nodes();
    this.strata = new Strata(dice);
  }

  /** A program that allows the state without stated facts, in which every engine starts. */
  public static Specimen generate(Dice dice, Palette palette) {
    return startable(() -> new ProgramGenerator(dice, palette).program());
  }

  /** Such a program about the paths of one graph, where a fact has many derivations. */
  public static Specimen overGraph(Dice dice, Palette palette) {
    return startable(() -> new ProgramGenerator(dice, palette).graphProgram());
  }

  /** Such a program with rules that say the same in different ways. */
  public static Specimen withLaws(Dice dice, Palette palette) {
    return startable(() -> new ProgramGenerator(dice, palette).lawProgram());
  }

  private static Specimen startable(Supplier<Specimen> source) {
    while (true) {
      Specimen specimen = source.get();
      if (canStart(specimen.program())) {
        return specimen;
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

  private Specimen program() {
    addInputs();
    for (int n = dice.between(1, 3); n > 0; n--) {
      addStratum();
    }
    List<Rule> constraints =
        dice.percent(20)
            ? List.of(writer(List.of()).question("forbidden", dice.between(2, 3)))
            : List.of();
    List<Query> queries = new ArrayList<>(dice.several(0, 2, this::query));
    if (palette.hasObjects()) {
      Rule about = writer(List.of()).questionAbout(strata.newName("Answer"), nodes);
      queries.add(new Query(about, Set.of(0), Query.Returns.SET, Optional.empty()));
    }
    return new Specimen(new Program(strata.all(), constraints, queries), List.of());
  }

  private Specimen graphProgram() {
    Predicate edge = Predicate.plain(strata.newName("F"), List.of(nodes, nodes), true);
    strata.addInputs(List.of(edge));
    boolean costs = !palette.hasObjects() && dice.percent(40);
    strata.addLively(() -> costs ? cheapestPaths(edge) : paths(edge));
    if (dice.percent(50)) {
      strata.addLively(dice.percent(70) ? this::flat : this::recursive);
    }
    return new Specimen(new Program(strata.all(), List.of(), List.of()), List.of());
  }

  private Specimen lawProgram() {
    addInputs();
    if (dice.percent(25)) {
      addStratum();
    }
    List<Law> laws = new LawGenerator(dice, strata).laws();
    return new Specimen(new Program(strata.all(), List.of(), List.of()), laws);
  }

  private void addInputs() {
    List<Predicate> inputs = new ArrayList<>(dice.several(1, 2, () -> predicate("F", true, 15)));
    List<Sort> edge =
        dice.percent(25)
            ? List.of(nodes, nodes, dice.pick(palette.others()))
            : List.of(nodes, nodes);
    inputs.add(Predicate.plain(strata.newName("F"), edge, true));
    if (palette.hasObjects()) {
      inputs.addAll(classes());
    }
    strata.addInputs(inputs);
  }

  /** Some classes and interfaces, each with the few properties that its atoms may name. */
  private List<Predicate> classes() {
    return Stream.concat(
            Stream.of(nodes),
            dice
                .several(
                    1,
                    2,
                    () ->
                        dice.oneOf(
                            Sort.PERSON,
                            Sort.MANAGER,
                            Sort.PLACE,
                            Sort.ANIMAL,
                            Sort.DOG,
                            Sort.NAMED))
                .stream())
        .distinct()
        .map(
            type ->
                Predicate.ofClass(
                    type,
                    dice.shuffled(Property.of(type)).stream()
                        .filter(each -> each != Property.LITTER)
                        .limit(dice.between(1, 2))
                        .toList()))
        .toList();
  }

  private void addStratum() {
    int choice = dice.between(0, 99);
    strata.addLively(
        () ->
            choice < 40
                ? flat()
                : choice < 80
                    ? recursive()
                    : choice < 94 || palette.hasObjects() ? optimal() : family());
  }

  /** Paths that mostly grow at their end, so that the recursion keeps their start. */
  private Stratum paths(Predicate edge) {
    Predicate path = Predicate.plain(strata.newName("D"), edge.columns(), dice.percent(15));
    List<Rule> rules = new ArrayList<>(List.of(writer(List.of()).walk(path, List.of(edge), nodes)));
    for (int n = dice.oneOf(1, 1, 1, 2); n > 0; n--) {
      List<Predicate> read =
          dice.percent(80) ? List.of(path, edge) : List.of(dice.oneOf(edge, path), path);
      RuleGenerator writer = writer(List.of(path));
      rules.add(
          palette.hasObjects() && dice.percent(80)
              ? writer.follow(path, nodes)
              : writer.walk(path, read, nodes));
    }
    return new Stratum(List.of(path), rules);
  }

  /** The best cost of the paths between two nodes. */
  private Stratum cheapestPaths(Predicate edge) {
    Sort sort = dice.oneOf(Sort.INT, Sort.INT, Sort.LONG);
    Predicate path =
        new Predicate(
            strata.newName("M"), List.of(nodes, nodes, sort), false, 0, 2, dice.percent(30));
    List<Rule> rules = new ArrayList<>(List.of(writer(List.of()).walk(path, List.of(edge), nodes)));
    for (int n = dice.oneOf(1, 1, 2); n > 0; n--) {
      List<Predicate> read =
          dice.percent(60) ? List.of(path, edge) : List.of(dice.oneOf(edge, path), path);
      rules.add(writer(List.of(path)).walk(path, read, nodes));
    }
    return new Stratum(List.of(path), rules);
  }

  private RuleGenerator writer(List<Predicate> recursive) {
    return new RuleGenerator(dice, strata.predicates(), recursive);
  }

  private Predicate predicate(String prefix, boolean stated, int keyChance) {
    int arity = dice.percent(8) ? dice.oneOf(0, 0, 4, 4, 5) : dice.oneOf(1, 1, 2, 2, 2, 2, 3);
    List<Sort> columns = dice.several(arity, arity, () -> palette.column(dice));
    boolean mayHaveKey = arity > 1 && columns.stream().noneMatch(Sort::mixesDateClasses);
    int keys = mayHaveKey && dice.percent(keyChance) ? dice.between(1, arity - 1) : 0;
    return new Predicate(strata.newName(prefix), columns, stated, keys, -1, false);
  }

  private Predicate derived() {
    return dice.percent(18) ? predicate("B", true, 6) : predicate("D", false, 6);
  }

  private Predicate best(Sort sort, boolean greatest) {
    List<Sort> columns = new ArrayList<>(dice.several(dice.percent(10) ? 0 : 1, 2, () -> nodes));
    int best = dice.percent(70) ? columns.size() : dice.between(0, columns.size());
    columns.add(best, sort);
    return new Predicate(strata.newName("M"), columns, false, 0, best, greatest);
  }

  private Stratum flat() {
    Sort sort = dice.pick(palette.others());
    // Which of two tied versions is the best is not specified.
    boolean mayBeBest = sort.isOrdered() && sort != Sort.TIED_VERSION;
    Predicate head =
        mayBeBest && dice.percent(sort.isPlain() ? 18 : 30)
            ? best(sort, dice.percent(50))
            : derived();
    return new Stratum(
        List.of(head), dice.several(1, 2, () -> writer(List.of()).rule(head, nodes)));
  }

  private Stratum family() {
    Predicate head = derived();
    long seed = dice.seed();
    List<Rule> rules = new ArrayList<>();
    for (int i = dice.between(3, 9); i >= 0; i--) {
      rules.add(
          new RuleGenerator(dice.reseeded(seed), strata.predicates(), List.of()).member(head, i));
    }
    return new Stratum(List.of(head), rules);
  }

  private Stratum recursive() {
    return cycle(dice.several(1, dice.oneOf(1, 1, 2, 3), this::derived));
  }

  private Stratum optimal() {
    boolean decimal = palette.others().contains(Sort.DECIMAL) && dice.percent(70);
    Sort sort = decimal ? Sort.DECIMAL : dice.oneOf(Sort.INT, Sort.INT, Sort.LONG);
    // A sum of decimals only grows, if only in scale, so a cycle would have no greatest.
    boolean greatest = !decimal && dice.percent(35);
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
    Rule rule = writer(List.of()).question(strata.newName("Answer"), dice.between(1, 2));
    Set<Integer> parameters = new TreeSet<>();
    for (int i = 0; i < rule.head().arity(); i++) {
      if (dice.percent(40)) {
        parameters.add(i);
      }
    }
    Predicate answer = rule.head();
    Query.Returns returns =
        answer.arity() > 0 && Query.canList(answer)
            ? dice.oneOf(Query.Returns.values())
            : Query.Returns.BOOLEAN;
    return new Query(rule, parameters, returns, order(answer, returns));
  }

  private Optional<Query.Order> order(Predicate answer, Query.Returns returns) {
    if (returns != Query.Returns.LIST && returns != Query.Returns.STREAM) {
      return Optional.empty();
    }
    return Optional.of(new Query.Order(dice.between(0, answer.arity() - 1), dice.percent(50)))
        .filter(order -> answer.columns().get(order.column()).isOrdered());
  }
}
