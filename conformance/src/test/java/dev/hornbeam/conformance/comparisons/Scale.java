package dev.hornbeam.conformance.comparisons;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An ordered type, and the ways in which rules compare its values. The outer row has {@code t} and
 * {@code e}, and the inner one {@code u} and {@code f}.
 *
 * @param nth values that rise with a number
 * @param awkward null, extremes, NaN and values that tie
 * @param orderings tests that an index can total by
 * @param keys tests that it can only search by
 */
@SuppressWarnings("JavaUtilDate") // Entities have such properties.
record Scale(
    String type,
    IntFunction<Object> nth,
    List<Object> awkward,
    List<String> orderings,
    List<String> keys) {
  private static final Instant START = Instant.parse("2026-03-28T22:00:00Z");
  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

  static final List<Scale> ALL =
      List.of(
          new Scale(
              "long",
              n -> 3L * n,
              List.of(Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE - 4, -1L),
              List.of(
                  "u > t",
                  "!(u >= t)",
                  "t - u < 7, u <= t",
                  "Math.abs(u - t) <= 6",
                  "Math.abs(t - u) > 9",
                  "u <= t, t < f",
                  "!(e <= u || f <= t)",
                  "Math.max(t, u) < Math.min(e, f)",
                  "Long.compare(u, t) > 0",
                  "gap = t - u, gap >= 0, gap < 10",
                  "u + f > 2 * t",
                  "-u / 2 < t * -3 + 40",
                  "u > t || (u == t && w > v)",
                  "u % 7 < t % 5",
                  "twice(u) > twice(t) + 4"),
              List.of("u % 1000 == t % 1000", "twice(u) == e", "u >= t, y != x")),
          new Scale(
              "int",
              n -> n,
              List.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
              List.of("u + 2 >= t, u < t", "Math.abs(u - t) < 3", "u > t * 1.5"),
              List.of()),
          new Scale(
              "Integer",
              n -> n,
              Arrays.asList(null, Integer.MAX_VALUE),
              List.of("u <= t, (f == null || t < f)", "u.compareTo(t) >= 1", "!(u < t, true)"),
              List.of("u.equals(t)")),
          new Scale(
              "double",
              n -> n * 0.1,
              List.of(
                  Double.NaN,
                  -0.0,
                  Double.POSITIVE_INFINITY,
                  Double.NEGATIVE_INFINITY,
                  Double.MAX_VALUE),
              List.of(
                  "u < t",
                  "!(u <= t)",
                  "Math.abs(u - t) <= 0.2",
                  "u + 0.1 >= t, u - t < 0.3",
                  "Double.compare(u, t) < 0",
                  "u * 2 + e >= t"),
              List.of("u + 0.5 == t + 0.5")),
          new Scale(
              "BigDecimal",
              n -> BigDecimal.valueOf(5L * n, 1),
              Arrays.asList(null, new BigDecimal("1.00"), BigDecimal.ONE),
              List.of(
                  "u >= t",
                  "u.compareTo(t) == 1",
                  "0 > t.compareTo(u * 1.1)",
                  "u.subtract(t).abs() <= 1",
                  "u.compareTo(t) == 0"),
              List.of("u == t", "u + 1 == t")),
          new Scale(
              "String",
              n -> Integer.toString(n, 4).replace('0', 'a').replace('1', 'B'),
              Arrays.asList(
                  null, "", "a\uffff", "a\uffff\uffffb", "b", "\u0130", "i", "\u017f", "S"),
              List.of(
                  "u > t",
                  "u.compareTo(t) <= 0",
                  "u.startsWith(t)",
                  "t.startsWith(u)",
                  "t.endsWith(u)",
                  "!u.startsWith(t)",
                  "!t.startsWith(u)",
                  "!t.endsWith(u) || u > t",
                  "u != null, t != null, u.toLowerCase().startsWith(t.toLowerCase())",
                  "u.length() > 1, u.substring(1) < t"),
              List.of(
                  "u.equalsIgnoreCase(t)",
                  "u.toLowerCase() == t.toLowerCase()",
                  "t.trim().equals(u.trim())",
                  "Objects.equals(shout(u), shout(t))")),
          new Scale(
              "Instant",
              n -> START.plusSeconds(100L * n),
              Arrays.asList(null, Instant.MIN, Instant.MAX, START.plusNanos(1)),
              List.of(
                  "u.isAfter(t)",
                  "!u.isAfter(t), u.isAfter(t.minusSeconds(300))",
                  "u.plus(Duration.ofMinutes(5)).isBefore(t)",
                  "Duration.between(u, t).abs().toMinutes() < 4",
                  "Duration.between(t, u).compareTo(Duration.ofMinutes(5)) > 0",
                  "ChronoUnit.MINUTES.between(u, t) >= 3",
                  "u.isBefore(e), t.isBefore(f)",
                  "from = t.minus(5, ChronoUnit.MINUTES), from < u"),
              List.of("u.truncatedTo(ChronoUnit.MINUTES) == t.truncatedTo(ChronoUnit.MINUTES)")),
          new Scale(
              "LocalDate",
              n -> LocalDate.of(2026, 1, 27).plusDays(n),
              Arrays.asList(null, LocalDate.MAX, LocalDate.MIN),
              List.of(
                  "!t.isBefore(u), (f == null || t.isBefore(f))",
                  "u.plusMonths(1).isAfter(t.plusDays(29))",
                  "Math.abs(ChronoUnit.DAYS.between(u, t)) <= 2",
                  "u.plusDays(v) < t",
                  "Period.between(u, t.plusYears(1)).getYears() >= 1",
                  "u.until(t, ChronoUnit.WEEKS) < 1",
                  "u.dayOfYear > t.dayOfYear"),
              List.of("u.isEqual(t)")),
          new Scale(
              "LocalDateTime",
              n -> LocalDateTime.of(2026, 1, 29, 0, 0).plusHours(7L * n),
              Arrays.asList(null, LocalDateTime.MAX),
              List.of(
                  "u.plusMonths(1).isBefore(t.plusMonths(1))", "u.toLocalDate() > t.toLocalDate()"),
              List.of()),
          new Scale(
              "ZonedDateTime",
              n -> START.plusSeconds(1800L * (n / 2)).atZone(n % 2 == 0 ? PARIS : ZoneOffset.UTC),
              Arrays.asList((Object) null),
              List.of(
                  "u < t",
                  "u.compareTo(t) < 0",
                  "u.plusDays(1).isAfter(t.plusHours(24))",
                  "Duration.between(u, t).toHours() >= 1"),
              List.of()),
          new Scale(
              "Date",
              n ->
                  n % 3 == 0
                      ? new Date(n)
                      : java.sql.Timestamp.from(Instant.ofEpochSecond(0, n * 1_000_000L - 500_000)),
              Arrays.asList((Object) null),
              List.of("u.before(t)", "u >= t"),
              List.of()),
          new Scale(
              "Runtime.Version",
              n -> Runtime.Version.parse((1 + n / 2) + (n % 2 == 0 ? "" : ".1")),
              Arrays.asList((Object) null),
              List.of("u <= t", "t.compareTo(u) > -1"),
              List.of()));

  @Override
  public String toString() {
    return type;
  }
}
