package dev.hornbeam.processor.objects;

import dev.hornbeam.processor.check.DomainClasses;
import dev.hornbeam.processor.check.JavaClass;
import dev.hornbeam.processor.model.Expr.Variable;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The types that rules work on: a reference for an object, a shadow for a record that holds one,
 * and {@code Object} for what may be either.
 */
final class RuleTypes {
  private final Census census;
  private final DomainClasses classes;
  private final Map<Declared, Declared> shadows = new HashMap<>();

  RuleTypes(Program program, Census census, DomainClasses classes) {
    this.census = census;
    this.classes = classes;
    // A shadow has its record's name, which messages show. Namesakes go into further classes.
    Map<String, Integer> namesakes = new HashMap<>();
    census.shadowed.stream()
        .sorted(Comparator.comparing(Declared::qualifiedName))
        .forEach(
            record -> {
              int number =
                  namesakes.merge(
                      record.simpleName(),
                      record.simpleName().matches("Shadows\\d*") ? 2 : 1,
                      Integer::sum);
              shadows.put(
                  record,
                  new Declared(
                      program.ruleSet().packageName(),
                      List.of(
                          program.engineName(),
                          "Shadows" + (number == 1 ? "" : number),
                          record.simpleName()),
                      List.of(),
                      false));
            });
  }

  boolean holds(Type type) {
    return census.holds(type);
  }

  Type of(Type type) {
    if (!holds(type)) {
      return type;
    } else if (type instanceof Type.Wildcard wildcard) {
      return new Type.Wildcard(of(wildcard.bound()), wildcard.upper());
    }
    Declared declared = (Declared) type;
    if (Containers.isStandard(type) || shadows.containsKey(declared.raw())) {
      return shadows
          .getOrDefault(declared.raw(), declared)
          .withArguments(declared.arguments().stream().map(this::of).toList());
    }
    // A record or an enum may implement an interface whose other instances are objects.
    return census.tracked.contains(declared.raw())
            && classes.describe(declared).kind() == JavaClass.Kind.CLASS
        ? ObjectModel.REF
        : Declared.OBJECT;
  }

  Variable of(Variable variable) {
    return new Variable(variable.id(), variable.name(), of(variable.type()), variable.named());
  }

  /** A member's type outside its class, where the class's type variables mean nothing. */
  static Type erased(Type type) {
    if (type instanceof Type.Wildcard wildcard) {
      return new Type.Wildcard(erased(wildcard.bound()), wildcard.upper());
    } else if (type instanceof Type.Array array) {
      return new Type.Array(erased(array.element()));
    }
    return JavaClass.isVariable(type)
        ? Declared.OBJECT
        : type instanceof Declared declared
            ? declared.withArguments(declared.arguments().stream().map(RuleTypes::erased).toList())
            : type;
  }

  ObjectModel.Shadow shadow(Declared record) {
    JavaClass declaration = classes.describe(record);
    return new ObjectModel.Shadow(
        Objects.requireNonNull(shadows.get(record))
            .withArguments(
                declaration.typeParameters().stream()
                    .<Type>map(JavaClass.TypeParameter::variable)
                    .toList()),
        declaration.components().stream().map(component -> of(component.type())).toList());
  }
}
