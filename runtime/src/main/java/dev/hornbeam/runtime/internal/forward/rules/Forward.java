package dev.hornbeam.runtime.internal.forward.rules;

import dev.hornbeam.runtime.internal.store.Shape;
import dev.hornbeam.runtime.internal.value.Reduction;
import dev.hornbeam.runtime.internal.work.Activity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The stored part of a program: its strata, their rules, and what each change sets going. */
public final class Forward {
  public final List<Shape> shapes = new ArrayList<>();

  public final List<Stratum> strata = new ArrayList<>();
  public final List<Node> nodes = new ArrayList<>();
  public int ruleCount;

  public Forward() {}

  /** What depends on one relation. */
  public static final class Node {
    /** -1 for a stated relation. */
    public final int stratum;

    /** The variants in later strata. */
    public final Route later = new Route();

    /** The variants in its own stratum. */
    public final Route own = new Route();

    /** The strata that aggregate it, or that read it where no variant can start from its change. */
    public final List<Stratum> watchers = new ArrayList<>();

    /** All the later strata that read it, lowest first. */
    public final List<Stratum> readers = new ArrayList<>(1);

    /** The strata with a {@link Correlation} whose inner relation it is. */
    public final List<Stratum> correlated = new ArrayList<>();

    Node(int stratum) {
      this.stratum = stratum;
    }

    private void findReaders(List<Stratum> strata) {
      BitSet ids = new BitSet();
      for (Stratum watcher : watchers) {
        ids.set(watcher.id);
      }
      for (Stratum reader : correlated) {
        ids.set(reader.id);
      }
      for (Variant variant : later.variants) {
        ids.set(variant.rule.stratum.id);
      }
      for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
        readers.add(strata.get(id));
      }
    }
  }

  /** Adds a relation to a stratum, or to none if that is -1. */
  public void addRelation(Shape shape, int stratum) {
    shapes.add(shape);
    nodes.add(new Node(stratum));
    while (strata.size() <= stratum) {
      strata.add(new Stratum(strata.size()));
    }
    if (stratum >= 0) {
      strata.get(stratum).relations.add(shape);
    }
  }

  public StoredRule addRule(Activity activity, int head, boolean interns) {
    StoredRule rule =
        new StoredRule(ruleCount++, activity, shapes.get(head), stratumOf(head), interns);
    rule.stratum.rules.add(rule);
    return rule;
  }

  public Variant addVariant(StoredRule rule, int relation, int flags, Matching code, int id) {
    Variant variant = new Variant(rule, relation, flags, code, id);
    Node node = nodes.get(relation);
    boolean own = node.stratum == rule.stratum.id;
    rule.variants.add(variant);
    (own ? node.own : node.later).variants.add(variant);
    if (variant.isPositive()) {
      rule.inputs = with(rule.inputs, relation);
      rule.ownInputs = own ? with(rule.ownInputs, relation) : rule.ownInputs;
    }
    return variant;
  }

  public void addSlots(int rows, int numbered) {
    stratumOf(numbered).numbers = rows;
    watch(numbered, rows);
  }

  public void addCorrelation(Correlation correlation) {
    Stratum stratum = correlation.variant.rule.stratum;
    stratum.correlations.add(correlation);
    nodes.get(correlation.innerRelation).correlated.add(stratum);
  }

  public Crossing addCrossing(Variant variant, int[] steadyWords) {
    Crossing crossing = new Crossing(variant, steadyWords);
    variant.rule.stratum.crossings.add(crossing);
    return crossing;
  }

  public void addAggregation(
      Activity activity, Reduction function, int bag, int result, int column, boolean defaulted) {
    stratumOf(result).aggregation =
        new Aggregation(activity, function, shapes.get(bag), shapes.get(result), column, defaulted);
    watch(result, bag);
  }

  /** Lets into {@code kept} the candidates that improve on it; see {@link Selection}. */
  public void addSelection(
      Activity activity, int candidates, int kept, int column, int direction, boolean monotone) {
    StoredRule rule = addRule(activity, kept, true);
    Selection selection = new Selection(shapes.get(candidates), rule, column, direction);
    addVariant(rule, candidates, 0, selection, 0);
    rule.stratum.selections.add(selection);
    rule.stratum.alwaysRebuilt |= !monotone;
  }

  /** Has any change of {@code input} derive the stratum of {@code head} anew. */
  public void watch(int head, int input) {
    nodes.get(input).watchers.add(stratumOf(head));
  }

  /** Ends the declarations. */
  public void finish() {
    for (int id = 0; id < nodes.size(); id++) {
      nodes.get(id).later.finish(shapes.get(id).layout.width);
      nodes.get(id).own.finish(shapes.get(id).layout.width);
    }
    for (Node node : nodes) {
      node.findReaders(strata);
    }
    for (Stratum stratum : strata) {
      Route own = nodes.get(stratum.relations.get(0).id).own;
      stratum.separable = stratum.relations.size() == 1;
      for (Variant variant : own.variants) {
        stratum.separable &=
            variant.is(Variant.LOCAL)
                && variant.rule.ownInputs.length == 1
                && !variant.rule.interns;
      }
    }
  }

  private Stratum stratumOf(int relation) {
    return strata.get(nodes.get(relation).stratum);
  }

  private static int[] with(int[] numbers, int number) {
    int[] longer = Arrays.copyOf(numbers, numbers.length + 1);
    longer[numbers.length] = number;
    return longer;
  }
}
