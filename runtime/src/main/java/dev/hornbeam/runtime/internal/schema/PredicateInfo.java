package dev.hornbeam.runtime.internal.schema;

import dev.hornbeam.runtime.EntityFact;
import dev.hornbeam.runtime.Schema;
import dev.hornbeam.runtime.internal.objects.Domain;
import dev.hornbeam.runtime.internal.objects.Kind;
import dev.hornbeam.runtime.internal.objects.Mapping;
import dev.hornbeam.runtime.internal.objects.Property;
import dev.hornbeam.runtime.internal.render.FactText;
import dev.hornbeam.runtime.internal.store.Encoder;
import dev.hornbeam.runtime.internal.store.Layout;
import dev.hornbeam.runtime.internal.store.Store;
import dev.hornbeam.runtime.internal.store.Symbols;
import dev.hornbeam.runtime.internal.value.Refusals;
import dev.hornbeam.runtime.internal.value.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One predicate: what users are told of it, and where the engine keeps or proves it. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class PredicateInfo implements Schema.Predicate {
  /** The direction in which the values of a {@code @Min} column get better. */
  public static final int MIN = -1;

  /** The same for a {@code @Max} column. */
  public static final int MAX = 1;

  public final int id;

  /** The layout of the relation, or one without a key for an on-demand predicate. */
  public final Layout layout;

  public final List<Clause> clauses = new ArrayList<>();

  /** The relation of the facts that hold, or -1 if it is on demand. */
  public int relation = -1;

  /**
   * The relation of the stated facts, which is the same one unless rules conclude it too; or -1.
   */
  public int statedRelation = -1;

  /** The pattern with every argument given that can be, and the one with none; or -1. */
  public int groundPattern = -1;

  public int freePattern = -1;

  /** The position of the {@code @Min} or {@code @Max} column, or -1. */
  public int best = -1;

  public final Terms.Access records;

  /** How its facts become rows, if they are or hold objects. */
  public @Nullable Mapping mapping;

  private final String name;
  private final Class<?> type;
  private String[] components;
  private final Converting code;
  private @Nullable List<String> paths;
  private int[] key = {};
  private boolean ranked;
  private int component = -1;
  private volatile @Nullable List<ComponentInfo> infos;

  public PredicateInfo(
      int id, String name, Class<?> type, Layout layout, Converting code, Terms.Access records) {
    this.records = records;
    this.id = id;
    this.name = name;
    this.type = type;
    this.components = layout.names();
    this.layout = layout;
    this.code = code;
  }

  /** Says which relation holds the stated facts. */
  public PredicateInfo stated(int relation) {
    statedRelation = relation;
    return this;
  }

  /** Says which pattern tells whether an on-demand fact holds. */
  public PredicateInfo provedBy(int pattern) {
    groundPattern = pattern;
    return this;
  }

  /** Says which pattern gives all the on-demand facts. */
  public PredicateInfo listedBy(int pattern) {
    freePattern = pattern;
    return this;
  }

  public PredicateInfo key(String... columns) {
    key = layout.positionsOf(columns);
    return this;
  }

  public PredicateInfo best(String column) {
    best = layout.positionOf(column);
    return this;
  }

  /** Says which component or property is in each column, apart from that of the object itself. */
  public PredicateInfo properties(String... names) {
    components = names;
    return this;
  }

  /** Says that the facts are or hold objects. The components so far are the columns of its rows. */
  public PredicateInfo objects(Domain domain, String... paths) {
    this.mapping = new Mapping(domain, type, statedRelation, hasKey(), components);
    this.paths = List.of(paths);
    Kind kind = mapping.kind;
    components =
        kind == null
            ? new String[0]
            : kind.properties().stream().map(Property::name).toArray(String[]::new);
    return this;
  }

  /** Says that it is recursive, with the other predicates that have this component's number. */
  public PredicateInfo recursive(int component, boolean ranked) {
    this.component = component;
    this.ranked = ranked;
    return this;
  }

  /** Whether it is recursive, and ranks tell which derivations do not lean on the fact itself. */
  public boolean isRanked() {
    return ranked;
  }

  public boolean isRecursiveWith(PredicateInfo other) {
    return component >= 0 && component == other.component;
  }

  /** Itself, if its facts may be stated. */
  public PredicateInfo stateable() {
    if (isSupertype()) {
      throw Refusals.invalidFact(
          name + " only gathers the facts of its subtypes; name one of those");
    } else if (!isStated()) {
      throw Refusals.invalidFact(
          name + " is @Derived, so only rules conclude it; declare it as a @Fact to state it too");
    }
    return this;
  }

  public boolean hasKey() {
    return key.length > 0;
  }

  /** Whether it is a class or an interface, and no record. */
  public boolean isEntity() {
    return mapping != null && !type.isRecord();
  }

  /** Whether it only gathers the facts of its subtypes. */
  public boolean isSupertype() {
    return isEntity() && !isStated();
  }

  /**
   * Writes the entry of a record without objects. One with a value that has no symbol is an entry
   * that no row has.
   */
  public void encode(Object fact, int[] entry, Encoder symbols) {
    code.encode(id, fact, entry, symbols);
    layout.setKey(entry, 0);
  }

  /** The values in a fact's row; null if it is an object that is not stated. */
  public @Nullable Object @Nullable [] rowOf(Object fact, Store store) {
    return mapping == null ? valuesOf(fact) : mapping.row(fact, store);
  }

  /** The fact of a row, as the application knows it. */
  public Object factOf(@Nullable Object[] row, Store store) {
    return mapping == null ? build(row) : mapping.fact(row, mapping.graph(store));
  }

  /** A fact that the application gave, as text. */
  public String spell(Object fact, Store store) {
    return mapping == null ? FactText.of(fact) : mapping.spellFact(fact, mapping.graph(store));
  }

  /** The record without objects that an entry stands for. */
  public Object decode(int[] entries, int at, Symbols symbols) {
    return build(layout.read(entries, at, symbols));
  }

  /** The fact with values that are known to fit. */
  public Object build(@Nullable Object[] values) {
    if (isEntity()) {
      Map<String, @Nullable Object> properties = new LinkedHashMap<>();
      for (int i = 0; i < components.length; i++) {
        properties.put(components[i], values[i]);
      }
      return new EntityFact(type, properties);
    }
    try {
      return code.create(id, values);
    } catch (RuntimeException refused) {
      RuntimeException invalid =
          Refusals.invalidFact(
              "The constructor of "
                  + name
                  + " refused "
                  + Arrays.toString(values)
                  + ": "
                  + refused);
      invalid.initCause(refused);
      throw invalid;
    }
  }

  public @Nullable Object[] valuesOf(Object fact) {
    Kind kind = mapping == null ? null : mapping.kind;
    if (kind != null && fact instanceof EntityFact entity && type.isAssignableFrom(entity.type())) {
      @Nullable Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        if (!entity.properties().containsKey(components[i])
            && kind.properties().get(i).is(Property.MENTIONED)) {
          throw Refusals.invalidFact(fact + " lacks the property " + components[i]);
        }
        values[i] = entity.properties().get(components[i]);
      }
      return values;
    }
    if (!type.isInstance(fact)) {
      throw Refusals.invalidFact("A " + fact.getClass().getName() + " is no " + name);
    }
    return kind != null && isEntity() ? kind.valuesOf(fact) : code.values(id, fact);
  }

  /** Refuses an {@link EntityFact} whose properties do not fit. */
  public void check(EntityFact fact) {
    @Nullable Object[] values = valuesOf(fact);
    for (int i = 0; i < values.length; i++) {
      if (fact.properties().containsKey(components[i])) {
        check(i, values[i]);
      }
    }
  }

  /** The components with the values of a key in their places, each converted to its type. */
  public @Nullable Object[] withKey(@Nullable Object[] key) {
    List<ComponentInfo> infos = infos();
    List<String> names =
        infos.stream().filter(ComponentInfo::isKey).map(ComponentInfo::name).toList();
    if (names.isEmpty()) {
      throw Refusals.invalidFact(name + " has no key; retract the fact itself, or give it a @Key");
    } else if (names.size() != key.length) {
      throw Refusals.invalidFact(
          "The key of " + name + " is " + names + ", but " + key.length + " values were given");
    }
    @Nullable Object[] values = new Object[infos.size()];
    for (int i = 0, next = 0; i < values.length; i++) {
      if (infos.get(i).isKey()) {
        values[i] = infos.get(i).widened(key[next++]);
        check(i, values[i]);
      }
    }
    return values;
  }

  @Override
  public Object create(@Nullable Object... values) {
    return build(checked(values));
  }

  private @Nullable Object[] checked(@Nullable Object[] values) {
    if (values.length != components.length) {
      throw Refusals.invalidFact(
          name
              + " has "
              + components.length
              + " components, but was given "
              + values.length
              + " values");
    }
    for (int i = 0; i < values.length; i++) {
      check(i, values[i]);
    }
    return values;
  }

  /** Whether a column of a row can hold a value. Rows with objects have no declared types here. */
  public boolean accepts(int column, Object value) {
    return mapping != null || infos().get(column).accepts(value);
  }

  private void check(int component, @Nullable Object value) {
    ComponentInfo info = infos().get(component);
    if (!info.accepts(value)) {
      throw Refusals.invalidFact(
          name
              + "."
              + info.name()
              + " is of type "
              + info.type().getTypeName()
              + ", but was given "
              + (value == null ? "null" : "a " + value.getClass().getName()));
    }
  }

  private List<ComponentInfo> infos() {
    List<ComponentInfo> known = infos;
    if (known == null) {
      known =
          mapping != null && mapping.kind != null
              ? ComponentInfo.of(mapping.kind)
              : ComponentInfo.of(type, components, key);
      infos = known;
    }
    return known;
  }

  @Override
  public List<@Nullable Object> values(Object fact) {
    return Collections.unmodifiableList(Arrays.asList(valuesOf(fact)));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public List<Schema.Component> components() {
    return Collections.unmodifiableList(infos());
  }

  @Override
  public List<String> paths() {
    return paths != null ? paths : Schema.Predicate.super.paths();
  }

  @Override
  public boolean isStated() {
    return statedRelation >= 0;
  }

  @Override
  public boolean isDerived() {
    return isOnDemand() || statedRelation != relation;
  }

  @Override
  public boolean isOnDemand() {
    return relation < 0;
  }

  @Override
  public boolean isEnumerable() {
    return relation >= 0 || freePattern >= 0;
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", components) + ")";
  }
}
