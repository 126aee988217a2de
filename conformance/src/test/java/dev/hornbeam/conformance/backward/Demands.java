package dev.hornbeam.conformance.backward;

import dev.hornbeam.dsl.Derived;
import dev.hornbeam.dsl.Fact;
import dev.hornbeam.dsl.OnDemand;
import dev.hornbeam.dsl.Query;
import dev.hornbeam.dsl.Rule;
import dev.hornbeam.dsl.RuleSet;
import java.util.List;
import java.util.Set;

/** Everyday on-demand rules in several spellings, for counting the rows that they visit. */
@RuleSet
@OnDemand
interface Demands {
  @Fact
  record Link(int from, int to) {}

  @Fact
  record Road(int from, String kind, int to) {}

  @Fact
  record Mark(int node) {}

  @Fact
  record Start(int node) {}

  @Fact
  record Tag(int node, String tag) {}

  @Fact
  record N(int n) {}

  @Fact
  record Joined(int user, int group) {}

  @Fact
  record Grant(int group, String right, int doc) {}

  @Derived
  record Right(int a, int b) {}

  @Derived
  record Left(int a, int b) {}

  @Derived
  record Twice(int a, int b) {}

  @Derived
  record Odd(int a, int b) {}

  @Derived
  record Even(int a, int b) {}

  @Derived
  record RightBy(int a, String kind, int b) {}

  @Derived
  record LeftBy(int a, String kind, int b) {}

  @Derived
  record Ends(int a, int b) {}

  @Derived
  record Through(int a, int b) {}

  @Derived
  record Member(int item, List<Integer> list) {}

  @Derived
  record Pair(int x, int y) {}

  @Derived
  record Wrapped(int x, int y) {}

  @Derived
  record Diagonal(int x) {}

  @Derived
  record In(int user, int group) {}

  @Derived
  record Granted(int group, String right, int doc) {}

  @Derived
  record Reads(int user, int doc) {}

  @Derived
  record Multiple(int n, int multiple) {}

  @Derived
  record Share(int n, int share) {}

  @Rule("Link(a, b)")
  @Rule("Link(a, m), Right(m, b)")
  Right right(int a, int b);

  @Rule("Link(m, b), Left(a, m)")
  @Rule("Link(a, b)")
  Left left(int a, int b);

  @Rule("Link(a, b)")
  @Rule("Twice(m, b), Twice(a, m)")
  Twice twice(int a, int b);

  @Rule("Link(a, b)")
  @Rule("Even(m, c), Link(a, m), b = c")
  Odd odd(int a, int b);

  @Rule("Link(a, m), Odd(m, b)")
  Even even(int a, int b);

  @Rule("Road(a, kind, b)")
  @Rule("RightBy(m, kind, b), Road(a, kind, m)")
  RightBy rightBy(int a, String kind, int b);

  @Rule("Road(a, kind, b)")
  @Rule("Road(m, kind, b), LeftBy(a, kind, m)")
  LeftBy leftBy(int a, String kind, int b);

  @Rule("Road(a, 'exit', b)")
  @Rule("Link(a, m), Ends(m, b)")
  Ends ends(int a, int b);

  @Rule("Link(a, b)")
  @Rule("Link(a, m), Through(m, b), In(m, group), group >= 0")
  Through through(int a, int b);

  @Rule("list = [item | _]")
  @Rule("list = [_ | tail], Member(item, tail)")
  Member member(int item, List<Integer> list);

  @SuppressWarnings("CrossProduct")
  @Rule("N(x), N(y)")
  Pair pair(int x, int y);

  @Rule("Pair(y, x)")
  Wrapped wrapped(int x, int y);

  @Rule("Wrapped(x, y), x == y")
  Diagonal diagonal(int x);

  @Rule("Joined(user, group)")
  In in(int user, int group);

  @Rule("Grant(group, right, doc)")
  Granted granted(int group, String right, int doc);

  @Rule("Grant(g, 'read', doc), In(user, g)")
  Reads reads(int user, int doc);

  @Rule("multiple = n")
  @Rule("Multiple(n, less), less > 0, multiple = less + n")
  Multiple multiple(int n, int multiple);

  @Rule("share >= 0, share <= n, n % share == 0")
  Share share(int n, int share);

  @Query(value = "Multiple(n, multiple), Tag(multiple, 'x')", select = "multiple")
  Set<Integer> taggedMultiples(int n);

  @Query(value = "Right(a, b)", select = "b")
  Set<Integer> afterRight(int a);

  @Query(value = "Right(a, b)", select = "a")
  Set<Integer> beforeRight(int b);

  @Query(value = "Left(a, b)", select = "b")
  Set<Integer> afterLeft(int a);

  @Query(value = "Left(a, b)", select = "a")
  Set<Integer> beforeLeft(int b);

  @Query(value = "Twice(a, b)", select = "b")
  Set<Integer> afterTwice(int a);

  @Query(value = "Twice(a, b)", select = "a")
  Set<Integer> beforeTwice(int b);

  @Query(value = "Odd(a, b)", select = "b")
  Set<Integer> afterOdd(int a);

  @Query(value = "Right(0, b)", select = "b")
  Set<Integer> afterZero();

  @Query(value = "RightBy(a, kind, b)", select = "b")
  Set<Integer> afterRightBy(int a, String kind);

  @Query(value = "RightBy(a, _, b)", select = "b")
  Set<Integer> afterByAny(int a);

  @Query(value = "LeftBy(a, kind, b)", select = "b")
  Set<Integer> afterLeftBy(int a, String kind);

  @Query(value = "LeftBy(a, kind, b)", select = "a")
  Set<Integer> beforeLeftBy(int b, String kind);

  @Query(value = "Mark(a), Right(a, b), Mark(b)", select = "a + b")
  Set<Integer> marked();

  @Query(value = "Mark(b), Right(a, b), Mark(a)", select = "a + b")
  Set<Integer> markedReversed();

  @Query(value = "Mark(b), Left(a, b), Mark(a)", select = "a + b")
  Set<Integer> markedLeft();

  @Query(value = "Start(a), Right(a, b)", select = "b")
  Set<Integer> afterStarts();

  @Query(value = "Start(a), Ends(a, b)", select = "a + b")
  Set<Integer> endsOfStarts();

  @Query(value = "Start(a), n = count { Ends(a, _) }", select = "n")
  Set<Long> endCounts();

  @Query(value = "Tag(b, 'x'), Right(a, b)", select = "b")
  Set<Integer> tagged(int a);

  @Query(value = "Member(item, list)", select = "item")
  Set<Integer> members(List<Integer> list);

  @Query(value = "Pair(x, x)", select = "x")
  Set<Integer> same();

  @Query(value = "Reads(user, doc)", select = "doc")
  Set<Integer> readable(int user);

  @Query(value = "Grant(g, right, doc), In(user, g)", select = "doc")
  Set<Integer> allowed(int user, String right);

  @Query(value = "Joined(user, g), Grant(g, 'read', doc)", select = "doc")
  Set<Integer> allowedStored(int user);

  @Query(value = "Granted(g, right, doc), In(user, g)", select = "doc")
  Set<Integer> allowedOnDemand(int user, String right);

  @Query(value = "In(user, g), Granted(g, 'read', doc)", select = "doc")
  Set<Integer> readableOnDemand(int user);

  @Query(value = "Share(n, share), Tag(share, 'x')", select = "share")
  Set<Integer> taggedShares(int n);

  @Query(value = "Through(a, b)", select = "b")
  Set<Integer> afterThrough(int a);

  @Query(value = "Start(a), Left(a, b)", select = "b")
  Set<Integer> afterStartsLeft();

  @Query(value = "Start(a), Twice(a, b)", select = "b")
  Set<Integer> afterStartsTwice();

  @Query(value = "Start(a), Right(a, b), Mark(b)", select = "a")
  Set<Integer> startsBeforeMark();

  @Query(value = "Tag(a, 'x'), Left(a, b), Mark(b)", select = "a")
  Set<Integer> taggedBeforeMark();

  @Query(value = "N(b), !Right(a, b)", select = "b")
  Set<Integer> notAfter(int a);

  @Query(value = "N(a), !Left(a, b)", select = "a")
  Set<Integer> notBefore(int b);

  @Query(value = "N(b), !Twice(a, b)", select = "b")
  Set<Integer> notAfterTwice(int a);

  @Query(value = "N(item), !Member(item, list)", select = "item")
  Set<Integer> notAmong(List<Integer> list);
}
