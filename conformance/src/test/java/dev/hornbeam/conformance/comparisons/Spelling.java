package dev.hornbeam.conformance.comparisons;

import java.util.ArrayList;
import java.util.List;

/**
 * Some tests in some forms, as a rule set. Its <em>opaque</em> twin passes each test through a Java
 * method, which hides it from the planner, so that every pair of rows is tried.
 */
record Spelling(int number, Scale scale, String tests, List<Form> forms) {
  /** The ways in which a rule set is written. */
  enum Twin {
    STORED,
    ON_DEMAND,
    OPAQUE
  }

  String name(Twin twin) {
    return "Rules" + number + twin;
  }

  String source(Twin twin) {
    String written = twin == Twin.OPAQUE ? hidden() : tests;
    StringBuilder rules = new StringBuilder();
    for (Form form : forms) {
      rules.append("@Derived record %s(long x, long r) {}\n".formatted(form));
      form.clauses.forEach(
          clause ->
              rules.append(
                  "@Rule(\"%s\")\n"
                      .formatted(
                          clause
                              .replace("$", written.replaceAll("\\b([yufw]|gap|from)\\b", "$1\\2"))
                              .replace("#", written)
                              .replace("@", form.name()))));
      rules.append("%s of%s(long x, long r);\n".formatted(form, form));
    }
    return """
        import dev.hornbeam.dsl.*;
        import java.math.*;
        import java.time.*;
        import java.util.*;

        @RuleSet %s
        public interface %s {
          @Fact record A(@Key long x, long g, T t, T e, long v) {}
          @Fact record B(long x, long g, T t, T e, long v) {}
          @Fact record Tag(long x, long tag) {}
          @Fact record Now(T t, T e, long v) {}
          @Fact record Limit(@Key long g, T t, T e, long v) {}
          @Derived record View(long x, T t, T e, long v) {}
          @Rule("A(x, g, t, e, v), g < 1") View view(long x, T t, T e, long v);
          static boolean opaque(boolean test) { return test; }
          static long twice(long number) { return 2 * number; }
          static String shout(String text) { return text == null ? null : text.toUpperCase(Locale.ROOT); }
        %s}
        """
        .replace(" T ", " " + scale.type() + " ")
        .replace("(T ", "(" + scale.type() + " ")
        .formatted(twin == Twin.ON_DEMAND ? "@OnDemand" : "", name(twin), rules);
  }

  /** The tests, each but the equations and negations wrapped in a call. */
  private String hidden() {
    List<String> premises = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at <= tests.length(); at++) {
      char next = at == tests.length() ? ',' : tests.charAt(at);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (next == ',' && depth == 0) {
        String premise = tests.substring(start, at).strip();
        premises.add(
            premise.matches("\\w+ = .*|!\\(.*, true\\)") ? premise : "opaque(" + premise + ")");
        start = at + 1;
      }
    }
    return String.join(", ", premises);
  }

  @Override
  public String toString() {
    return scale + ": " + tests;
  }
}
