package dev.hornbeam.runtime.internal.objects;

import dev.hornbeam.runtime.internal.store.Journal;
import dev.hornbeam.runtime.internal.value.Refusals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** States, withdraws and rereads objects, and the records that hold them, within a transaction. */
@SuppressWarnings("exports") // JSpecify is needed only to compile this module.
public final class Readings {
  /** Changes rows so that a rollback can take them back. */
  public interface Writer {
    boolean write(int relation, int[] entries, int at, boolean adds);

    /** The refusal of a second fact for a key. Each is given as an object and as text. */
    RuntimeException keyTaken(
        Object holder, String holderText, Object newcomer, String newcomerText);
  }

  /** What to do about the facts that are stated already. */
  private enum Mode {
    INSERT,
    UPSERT,
    REFRESH
  }

  private static final AtomicLong NUMBERS = new AtomicLong();

  private final Domain domain;
  private final ObjectGraph graph;
  private final Writer writer;
  private final Publisher publisher;
  private final Journal journal;

  /** Stands for the engine's current call. */
  private Object call = new Object();

  /** The readings that the last transaction replaced or took back. */
  private List<Reading> dropped = List.of();

  /** How many of the publisher's orphans and deserted refs have been dealt with. */
  private int orphansDone;

  private int desertedDone;

  /** While a predicate is being replaced, the ids of the facts that it is to keep. */
  private @Nullable Set<Ref> wanted;

  public Readings(Domain domain, Journal journal, Writer writer) {
    this.journal = journal;
    this.domain = domain;
    this.graph = new ObjectGraph(domain, journal.store);
    this.writer = writer;
    this.publisher = new Publisher(graph, writer, journal.owner);
  }

  /** Writes the rows of an empty engine. */
  public void start() {
    for (int relation : domain.paths()) {
      writer.write(relation, new int[graph.store.relation(relation).shape.layout.width], 0, true);
    }
  }

  /** Begins a call of the engine. Within one, an object that many facts reach is read once. */
  public void beginCall() {
    call = new Object();
    wanted = null;
  }

  /** Reads a fact and states it, and returns whether anything changed. */
  public boolean state(Object fact, boolean replaces) {
    return read(fact, replaces ? Mode.UPSERT : Mode.INSERT);
  }

  /** Withdraws a fact, and returns whether it was stated. */
  public boolean retract(Mapping predicate, Object fact) {
    return unstate(predicate.stated(fact, graph));
  }

  /**
   * Withdraws the object that has a key, whose values stand in their places among the predicate's
   * properties.
   */
  public boolean retractKey(Mapping predicate, @Nullable Object[] values) {
    List<Property> properties = Objects.requireNonNull(predicate.kind).properties();
    Conversion parts = new Identities(graph, Identities.Origin.KEY, null).conversion();
    @Nullable Object[] key =
        IntStream.range(0, values.length)
            .filter(i -> properties.get(i).is(Property.KEY))
            .mapToObj(i -> parts.of(values[i]))
            .toArray();
    boolean changed = false;
    for (Kind kind : domain.kinds) {
      if (kind.identity == Kind.Identity.KEY && kind.isSubtypeOf(predicate.type)) {
        changed |=
            unstate(
                graph.stated(Ref.of(Ref.Form.KEY, kind, key)).stream()
                    .filter(node -> node.kind().isSubtypeOf(predicate.type))
                    .toList());
      }
    }
    return changed;
  }

  /** Withdraws the stated record that has a row. */
  public boolean retractRow(Mapping predicate, @Nullable Object[] row) {
    return unstate(graph.stated(predicate.refOf(row)));
  }

  /** A value as the rules know it. */
  public @Nullable Object toRules(@Nullable Object value) {
    return new Identities(graph, Identities.Origin.QUESTION, null).toRules(value);
  }

  private boolean unstate(List<Node> nodes) {
    publisher.changedFacts = false;
    nodes.forEach(publisher::unstate);
    return publisher.changedFacts;
  }

  /** Makes these the stated facts of some predicates, and returns whether anything changed. */
  public boolean replaceAll(List<Mapping> predicates, List<?> facts) {
    Set<Ref> kept = new HashSet<>();
    wanted = kept;
    boolean changed = false;
    for (Object fact : facts) {
      changed |= read(fact, Mode.UPSERT);
    }
    for (Mapping predicate : predicates) {
      changed |=
          unstate(
              predicate.allStated(graph).stream().filter(node -> !kept.contains(node.id)).toList());
    }
    return changed;
  }

  /** Whether an object is stated or reached, or a record that holds objects is stated. */
  public boolean knows(Object object) {
    Kind kind = domain.kindOf(object);
    if (kind == null || kind.isRecord()) {
      return kind != null
          && !kind.extents.isEmpty()
          && !kind.extents.get(0).mapping().stated(object, graph).isEmpty();
    }
    Identities identities = new Identities(graph, Identities.Origin.QUESTION, null);
    try {
      Node node = identities.find(kind, object);
      if (node != null
          && node.id.form == Ref.Form.KEY
          && !node.id.equals(identities.key(kind, domain.unproxy(object, false)))) {
        throw Refusals.invalidFact(
            "The key of "
                + graph.spell(node.id)
                + " has changed, which makes it another object; retract it and insert it, or refresh what holds it");
      }
      return node != null && new Reachability(graph).garbageAround(node.id).isEmpty();
    } catch (Unreadable failure) {
      throw failure.in(identities.nameOf(object));
    }
  }

  /** Reads again what the engine {@link #knows}, and returns whether a property changed. */
  public boolean refresh(Object object) {
    return read(object, Mode.REFRESH);
  }

  public boolean hasJavaCode() {
    return domain.kinds.stream().anyMatch(kind -> kind.isSeenByJava);
  }

  private boolean read(Object root, Mode mode) {
    Traversal traversal = new Traversal(graph, call, NUMBERS::incrementAndGet);
    Ref id = traversal.run(root);
    Node former = graph.node(id);
    Map<Ref, Node> revised = Revision.of(traversal.readings, graph, NUMBERS::incrementAndGet);
    // The root goes last, so that it is the one to find its key taken.
    Node own = Objects.requireNonNullElseGet(revised.remove(id), () -> graph.require(id));
    if (mode != Mode.REFRESH && own.kind().extents.isEmpty()) {
      throw Refusals.invalidFact(
          own.kind().type().getName() + " is no fact type; name it in @RuleSet(facts = ...)");
    }
    Node node = mode == Mode.REFRESH || own.isStated ? own : own.stated(true);
    if (!node.equals(former)) {
      revised.put(id, node);
    }
    if (id.form == Ref.Form.KEY
        && former != null
        && former.isStated
        && (mode == Mode.INSERT || isWanted(id))
        && !isSameFact(former, node)) {
      throw keyTaken(former, node);
    }
    Ref equal = node.isStated && node.isShared() ? graph.statedHolders.first(node.ref) : null;
    boolean succeeds = equal != null && isRestored(graph.require(equal)) && !isRestored(node);
    boolean changed = publish(revised, mode == Mode.UPSERT ? id : null);
    if (succeeds) {
      unstate(graph.stated(node.ref).stream().filter(this::isRestored).toList());
    }
    if (wanted != null) {
      wanted.add(id);
    }
    // Such as a new instance that a refresh of an equal record has read, and nothing holds.
    if (!node.isStated) {
      publisher.orphans.add(id);
    }
    return changed;
  }

  /**
   * Whether a fact that is known by its reading lacks an instance. An equal one that has it takes
   * its place, or it would stay behind when that changes.
   */
  private boolean isRestored(Node node) {
    if (!node.kind().isRecord()) {
      return node.reading.instance == null;
    }
    return node.reading.children.stream()
        .map(graph::node)
        .anyMatch(child -> child != null && child.isShared() && child.reading.instance == null);
  }

  private boolean isWanted(Ref id) {
    return wanted != null && wanted.contains(id);
  }

  private static boolean isSameFact(Node old, Node node) {
    boolean isMoreComplete =
        old.reading.instance == null && node.kind().isSubtypeOf(old.kind().type());
    return (old.kind().equals(node.kind()) || isMoreComplete)
        && old.agreesWith(node.kind(), node.values);
  }

  /**
   * Replaces nodes, of which one may take the key of another record. Returns whether anything
   * changed.
   */
  private boolean publish(Map<Ref, Node> revised, @Nullable Ref usurper) {
    boolean changed = false;
    for (Node node : revised.values()) {
      Node old = graph.node(node.id);
      boolean isNewFact =
          node.isStated
              && (old == null || !old.isStated)
              && (!node.isShared() || graph.statedHolders.first(node.ref) == null);
      changed |=
          isNewFact
              || (old != null
                  && !(old.kind().equals(node.kind()) && old.agreesWith(node.kind(), node.values)));
    }
    for (Ref id : revised.keySet()) {
      Node old = graph.node(id);
      if (old != null) {
        publisher.withdraw(old);
      }
    }
    for (Node node : revised.values()) {
      Ref rival = node.isStated && node.kind().isRecord() ? publisher.rival(node) : null;
      for (Node holder : rival == null ? List.<Node>of() : graph.stated(rival)) {
        if (!node.id.equals(usurper) || isWanted(holder.id)) {
          throw keyTaken(holder, node);
        }
        publisher.unstate(holder);
      }
      publisher.replace(node.id, graph.node(node.id), node);
    }
    return changed;
  }

  private RuntimeException keyTaken(Node holder, Node newcomer) {
    return writer.keyTaken(
        describe(holder),
        Mapping.spell(holder, graph),
        describe(newcomer),
        Mapping.spell(newcomer, graph));
  }

  private Object describe(Node node) {
    return node.kind().isRecord()
        ? Objects.requireNonNull(graph.describe(domain.shadow(node.kind().id, node.values)))
        : Mapping.describe(node, node.kind(), graph);
  }

  /** Removes the readings that nothing stated reaches any more. It must run before the rules do. */
  public void collect() {
    Reachability reachability = new Reachability(graph);
    for (; orphansDone < publisher.orphans.size(); orphansDone++) {
      Ref id = publisher.orphans.get(orphansDone);
      for (Ref garbage : graph.node(id) == null ? Set.<Ref>of() : reachability.garbageAround(id)) {
        publisher.replace(garbage, graph.node(garbage), null);
      }
    }
    for (; desertedDone < publisher.deserted.size(); desertedDone++) {
      publisher.mend(publisher.deserted.get(desertedDone));
    }
  }

  /** Notes that a nested transaction was undone, which may have brought back what was collected. */
  public void rolledBack() {
    orphansDone = 0;
    desertedDone = 0;
  }

  /** The graph, in which the objects that the transaction has dropped can still be found. */
  public ObjectGraph withDeparted() {
    Map<Ref, Node> departed = new HashMap<>();
    publisher.touched.stream()
        .filter(node -> node.reading.instance != null)
        .forEach(node -> departed.merge(node.ref, node, Node::orLater));
    return new ObjectGraph(domain, graph.store, departed);
  }

  /** Ends the outermost transaction, once it is settled or undone. */
  @SuppressWarnings("ReferenceEquality") // A reading is kept as the same object.
  public void end() {
    dropped = new ArrayList<>();
    for (Node node : publisher.touched) {
      Node current = graph.node(node.id);
      if (current == null || current.reading != node.reading) {
        dropped.add(node.reading);
        graph.store.setNote(node.reading, null);
      }
    }
    publisher.forget();
    wanted = null;
    rolledBack();
  }

  /**
   * Lets the objects of dropped readings be collected, although those may stay among the symbols
   * for a while. One that an earlier version can see must wait for a sweep.
   */
  public void releaseInstances() {
    for (Reading reading : dropped) {
      if (journal.owner.owns(reading.stamp)) {
        reading.instance = null;
      }
    }
    dropped = List.of();
  }

  /** Every stated object and record that holds objects, as a file would have it. */
  public List<StandIn> export(List<Mapping> predicates) {
    Map<Ref, StandIn> standIns = new HashMap<>();
    Deque<Ref> undefined = new ArrayDeque<>();
    Function<Ref, StandIn> standIn =
        id ->
            standIns.computeIfAbsent(
                id,
                absent -> {
                  undefined.add(id);
                  return new StandIn();
                });
    List<StandIn> stated =
        predicates.stream()
            .flatMap(predicate -> predicate.allStated(graph).stream())
            .map(node -> node.id)
            .distinct()
            .map(standIn)
            .toList();
    Conversion conversion =
        new Conversion(
            domain,
            (kind, parts) -> new StandIn().define(kind, parts),
            id -> standIn.apply((Ref) id));
    for (Ref id; (id = undefined.poll()) != null; ) {
      Reading reading = graph.require(id).reading;
      @Nullable Object[] values = reading.values.clone();
      for (int i = 0; i < values.length; i++) {
        values[i] =
            reading.kind.properties().get(i).is(Property.OBJECTS)
                ? conversion.of(values[i])
                : values[i];
      }
      standIn.apply(id).define(reading.kind, values);
    }
    return stated;
  }
}
