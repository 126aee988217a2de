package dev.hornbeam.conformance.changes;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.Set;
import java.util.concurrent.Callable;

/** Runs a test's own code inside a rule or a query. */
@RuleSet
interface Callbacks {
  @Fact
  record Task(Runnable code) {}

  @Fact
  record Question(Callable<Boolean> code) {}

  @Fact
  record Note(String text) {}

  @Derived
  record Done() {}

  @Rule("Task(code)")
  static Done perform(Runnable code) {
    code.run();
    return new Done();
  }

  @Query("Question(code), answer(code)")
  boolean isAnswered();

  @Query(value = "Note(text), answer(code)", select = "text")
  Set<String> notesAfter(Callable<Boolean> code);

  static boolean answer(Callable<Boolean> code) {
    try {
      return code.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
