package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.Property;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Predicate.Column;
import dev.hornbeam.processor.model.Predicate.Role;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import dev.hornbeam.processor.model.Type.Primitive;
import dev.hornbeam.processor.model.UniqueNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The hidden relations of one program. */
final class Relations {
  final List<Predicate> all = new ArrayList<>();

  /** Those in which the runtime notes which objects there are, in its order. */
  final List<Predicate> graph;

  private final Map<String, ObjectModel.Path> paths = new LinkedHashMap<>();
  private final UniqueNames names;

  Relations(Program program) {
    names = UniqueNames.beside(program.predicates());
    graph =
        Stream.of("Nodes", "Parents", "Holders", "StatedHolders", "Keys")
            .map(name -> byObject("Object" + name, Declared.OBJECT))
            .toList();
  }

  /** Each object with its node, which is new whenever the object has a new reading. */
  Predicate nodes() {
    return graph.get(0);
  }

  /** The objects of a class, each with the value of a property. */
  Predicate property(Declared owner, Property property, Type type) {
    return path(owner, property.signature(), owner.simpleName() + "_" + property.name(), type);
  }

  /** The objects of a class, each with true. */
  Predicate instances(Declared owner) {
    return path(owner, "", "Any" + owner.simpleName(), Primitive.BOOLEAN);
  }

  List<ObjectModel.Path> paths() {
    return List.copyOf(paths.values());
  }

  private Predicate path(Declared owner, String signature, String hint, Type type) {
    return paths
        .computeIfAbsent(
            owner.qualifiedName() + " " + signature,
            absent -> new ObjectModel.Path(byObject(hint, type), owner, signature))
        .relation();
  }

  private Predicate byObject(String hint, Type value) {
    return add(
        hint,
        List.of(
            new Column("object", ObjectModel.REF, "", Role.KEY),
            new Column("value", value, "", Role.PLAIN)));
  }

  Predicate add(String hint, List<Column> columns) {
    String name = names.take(hint);
    all.add(new Predicate(name, Declared.OBJECT, Predicate.Kind.AUXILIARY, false, columns));
    return all.get(all.size() - 1);
  }
}
