package dev.hornbeam.benchmarks.peer;

import dev.hornbeam.benchmarks.workload.Comparison;
import dev.hornbeam.benchmarks.workload.Records;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** DuckDB in memory on two threads, with a table for each kind of fact. */
final class DuckDb implements Rerun {
  private final Connection connection;
  private final String query;

  DuckDb(Comparison rule, List<Object> facts) throws SQLException {
    this.connection = DriverManager.getConnection("jdbc:duckdb:");
    this.query = query(rule);
    execute("SET threads = 2");
    for (Class<?> type : facts.stream().map(Object::getClass).distinct().toList()) {
      load(type, facts.stream().filter(type::isInstance).toList());
    }
  }

  private static String query(Comparison rule) {
    return switch (rule) {
      case OVERLAP ->
          "SELECT a.x, b.x FROM Booking a JOIN Booking b ON a.room = b.room AND a.x < b.x AND a.start < b.end AND b.start < a.end";
      case BAND -> "SELECT x, y FROM Tier JOIN Amount ON low <= v AND v < high";
      case AS_OF -> "SELECT x, y FROM Sale s ASOF JOIN Price p ON s.g = p.g AND s.t >= p.t";
      case TOP_TEN -> "SELECT x, t FROM Score ORDER BY t DESC LIMIT 10";
      case RUNNING_SUM -> "SELECT x, sum(v) OVER (PARTITION BY g ORDER BY t) FROM Payment";
      case LATEST -> "SELECT arg_max(x, t), max(t) FROM Reading GROUP BY g";
      case PREFIX -> "SELECT x, y FROM Prefix JOIN Phone ON starts_with(s, p)";
      case COMPUTED_KEY -> "SELECT x, y FROM Account JOIN Contact ON lower(s) = lower(p)";
      case WINDOW ->
          "SELECT x, count(*) OVER (PARTITION BY g ORDER BY t RANGE 299 PRECEDING) FROM Login";
      case ABOVE_AVERAGE -> "SELECT x, t FROM Salary WHERE t > (SELECT avg(t) FROM Salary)";
      default -> throw new IllegalArgumentException(rule.label());
    };
  }

  /** An instant becomes its second. */
  private void load(Class<?> type, List<Object> facts) throws SQLException {
    String columns =
        Stream.of(type.getRecordComponents())
            .map(
                column ->
                    '"'
                        + column.getName()
                        + (column.getType() == String.class ? "\" VARCHAR" : "\" BIGINT"))
            .collect(Collectors.joining(", "));
    execute("CREATE TABLE " + type.getSimpleName() + " (" + columns + ")");
    try (DuckDBAppender rows =
        connection.unwrap(DuckDBConnection.class).createAppender(type.getSimpleName())) {
      for (Object fact : facts) {
        rows.beginRow();
        for (Object value : Records.values(fact)) {
          if (value instanceof String text) {
            rows.append(text);
          } else {
            rows.append(
                value instanceof Instant instant
                    ? instant.getEpochSecond()
                    : ((Number) value).longValue());
          }
        }
        rows.endRow();
      }
    }
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public String name() {
    return "DuckDB";
  }

  @Override
  public void run() throws SQLException {
    execute("CREATE OR REPLACE TEMPORARY TABLE result AS " + query);
  }

  @Override
  public Pairs result() throws SQLException {
    Pairs pairs = Pairs.NONE;
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("FROM result")) {
      while (rows.next()) {
        pairs = pairs.with(rows.getLong(1), rows.getLong(2));
      }
    }
    return pairs;
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
