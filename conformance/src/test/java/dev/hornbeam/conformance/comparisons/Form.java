package dev.hornbeam.conformance.comparisons;

import java.util.List;

/** A place for some tests of an outer and an inner row. Each concludes {@code x} and {@code r}. */
enum Form {
  JOIN("A(x, g, t, e, v), B(y, g, u, f, w), #, r = y"),
  SELF_JOIN("A(x, _, t, e, v), A(y, _, u, f, w), x < y, #, r = y"),
  SOME("A(x, g, t, e, v), B(y, g, u, f, w), #, r = 0"),
  NONE("A(x, g, t, e, v), !(A(y, g, u, f, w), #), r = 0"),
  NONE_BESIDE("A(x, g, t, e, v), Tag(x, r), !(B(y, _, u, f, w), w > 0, #)"),
  COUNT("A(x, g, t, e, v), r = count { B(y, g, u, f, w), # }"),
  FEW("A(x, _, t, e, v), count { A(y, _, u, f, w), # } < 3, r = 0"),
  LIMITED("A(x, _, t, e, v), Tag(0, k), r = count { B(y, 0, u, f, w), # }, r <= k"),
  SUM("A(x, g, t, e, v), r = sum(w) { A(y, g, u, f, w), # }"),
  JOINED_SUM("A(x, g, t, e, v), r = sum(z) { B(y, g, u, f, w), Tag(y, z), # }"),
  MEAN("A(x, g, t, e, v), m = avg(w) { B(y, g, u, f, w), # }, r = Math.round(100 * m)"),
  AS_OF("A(x, g, t, e, v), p = max(u) { B(y, g, u, f, w), # }, B(r, g, q, _, _), q >= p, q <= p"),
  NEAREST("A(x, g, t, e, v), B(r, g, u, f, w), #, !(B(y2, g, u2, f2, w2), $, u2 > u)"),
  SEQUENCE("A(x, g, t, e, v), B(y, g, u, f, w), A(r, g, q, _, _), t < q, q <= u, #"),
  ABOVE("A(x, _, _, _, _), Tag(0, k), r = sum(w) { B(x, _, t, e, v), B(y, _, u, f, w), # }, r > k"),
  VIEWED("A(x, g, t, e, v), r = sum(w) { View(y, u, f, w), # }, !(View(_, q, _, 3), q > t)"),
  LEAST("A(x, g, t, e, v), r = min(w) { B(y, g, u, f, w), # }"),
  MOVING("Now(t, e, v), A(y, _, u, f, w), Tag(y, r), x = y, #"),
  MOVING_BY_KEY("Limit(g, t, e, v), A(y, g, u, f, w), x = y, #, r = g"),
  MOVING_OUTSIDE("Now(t, e, v), Tag(x, _), r = count { B(y, x, u, f, w), # }"),
  RECURSIVE("Tag(0, r), x = 0", "@(y, _), Now(t, e, v), A(y, _, u, f, w), Tag(y, x), #, r = 1");

  /**
   * The rule's clauses, with # for the tests, $ for the same of a second inner row, and @ for its
   * own predicate.
   */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> clauses;

  Form(String... clauses) {
    this.clauses = List.of(clauses);
  }
}
