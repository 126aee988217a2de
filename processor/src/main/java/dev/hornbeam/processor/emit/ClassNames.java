package dev.hornbeam.processor.emit;

import dev.hornbeam.processor.model.Expr;
import dev.hornbeam.processor.model.ObjectModel;
import dev.hornbeam.processor.model.Predicate;
import dev.hornbeam.processor.model.Premise;
import dev.hornbeam.processor.model.Program;
import dev.hornbeam.processor.model.Query;
import dev.hornbeam.processor.model.Type;
import dev.hornbeam.processor.model.Type.Declared;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Names the classes that are nested in an engine. Such a class would hide a user's type or package
 * of the same name, and be hidden by a constant that the engine inherits. No local hides one, since
 * a local never starts with a capital of ASCII.
 */
final class ClassNames {
  private final Set<String> taken = new HashSet<>();
  private final Set<String> packages = new HashSet<>();

  /**
   * Notes the names that the engine of a program may have to spell.
   *
   * @param inputs the types that it names beside those of the program
   */
  ClassNames(Program program, List<Declared> inputs) {
    taken.add(program.engineName());
    taken.addAll(program.reservedNames());
    note(program.ruleSet());
    inputs.forEach(this::note);
    program.queryInterfaces().forEach(this::note);
    program.predicates().forEach(this::note);
    program.rules().forEach(rule -> rule.premises().forEach(this::note));
    program.rules().forEach(rule -> rule.head().arguments().forEach(this::note));
    program.constraints().forEach(constraint -> constraint.premises().forEach(this::note));
    program.queries().forEach(this::note);
    ObjectModel objects = program.objects();
    objects.facts().values().forEach(facts -> note(facts.declared()));
    objects.queries().values().forEach(this::note);
    objects.paths().forEach(path -> note(path.owner()));
    objects.code().forEach(code -> note(code.body()));
    for (ObjectModel.Kind kind : objects.kinds()) {
      note(kind.type());
      kind.members().forEach(member -> note(member.type()));
    }
  }

  /** The name that is wanted, with as many underscores after it as set it apart from the user's. */
  String free(String wanted) {
    return taken.contains(wanted) ? free(wanted + "_") : wanted;
  }

  private void note(Predicate predicate) {
    note(predicate.type());
    predicate.columns().forEach(column -> note(column.type()));
  }

  private void note(Query query) {
    note(query.returnType());
    query.parameters().forEach(this::note);
    query.premises().forEach(this::note);
  }

  private void note(Premise premise) {
    if (premise instanceof Premise.Term term) {
      note(term.type());
    }
    // The variables of an atom are among its expressions.
    if (!(premise instanceof Premise.Atom)) {
      premise.variables().forEach(this::note);
    }
    premise.expressions().forEach(this::note);
    premise.body().forEach(this::note);
  }

  private void note(Expr expression) {
    if (expression instanceof Expr.StaticCall call) {
      note(call.owner());
    } else if (expression instanceof Expr.StaticField field) {
      note(field.owner());
    } else if (expression instanceof Expr.Intrinsic intrinsic
        && intrinsic.detail() instanceof Type detail) {
      note(detail);
    }
    note(expression.type());
    expression.operands().forEach(this::note);
  }

  private void note(Type type) {
    if (type instanceof Type.Array array) {
      note(array.element());
    } else if (type instanceof Type.Wildcard wildcard) {
      note(wildcard.bound());
    } else if (type instanceof Declared declared) {
      taken.add(declared.simpleNames().get(0));
      if (packages.add(declared.packageName())) {
        taken.add(declared.rootPackage());
      }
      declared.arguments().forEach(this::note);
    }
  }
}
