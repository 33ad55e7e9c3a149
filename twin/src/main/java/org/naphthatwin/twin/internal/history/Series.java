package org.naphthatwin.twin.internal.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;

/** The stored samples of one point. Of several with one time, the last written counts. */
final class Series {
  private static final String BOTH_TABLES =
      "SELECT time, value, quality, 0 AS age FROM samples WHERE point = ?1 AND time BETWEEN ?2 AND"
          + " ?3 UNION ALL SELECT time, value, quality, -rowid FROM recent WHERE point = ?1 AND time"
          + " BETWEEN ?2 AND ?3 ORDER BY time ";

  private final Connection connection;
  private final boolean isFlag;
  private final long number;

  Series(Connection connection, Point point) throws SQLException {
    this(connection, point.id(), point.type() == Type.BOOLEAN);
  }

  Series(Connection connection, String id, boolean isFlag) throws SQLException {
    this.connection = connection;
    this.isFlag = isFlag;
    number = Database.number(connection, "SELECT point FROM points WHERE name = ?", id);
  }

  /** Visits samples from one tick to another, both included, while the visitor asks for more. */
  void scan(long from, long to, boolean backward, Predicate<Sample> visitor) throws SQLException {
    String sql = BOTH_TABLES + (backward ? "DESC, age" : "ASC, age");
    try (PreparedStatement query =
            Database.prepare(connection, sql, number, backward ? to : from, backward ? from : to);
        ResultSet rows = query.executeQuery()) {
      long previous = Long.MIN_VALUE;
      while (rows.next()) {
        long time = rows.getLong(1);
        if (time != previous && !visitor.test(read(rows, time))) {
          return;
        }
        previous = time;
      }
    }
  }

  /** The first sample at or beyond a tick, in one direction, that passes the test. */
  Optional<Sample> nearest(long tick, boolean backward, Predicate<Sample> test)
      throws SQLException {
    List<Sample> found = new ArrayList<>();
    scan(
        tick,
        backward ? Ticks.EARLIEST : Ticks.LATEST,
        backward,
        sample -> {
          if (test.test(sample)) {
            found.add(sample);
          }
          return found.isEmpty();
        });
    return found.stream().findFirst();
  }

  /** The ticks, from this one on, at which a server stopped that was later started again. */
  NavigableSet<Long> stopsFrom(long tick) throws SQLException {
    String sql = "SELECT stop FROM runs WHERE stop >= ? AND start < (SELECT max(start) FROM runs)";
    NavigableSet<Long> stops = new TreeSet<>();
    try (PreparedStatement query = Database.prepare(connection, sql, tick);
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        stops.add(rows.getLong(1));
      }
    }
    return stops;
  }

  /** The last tick of each run of a server, by its first. */
  NavigableMap<Long, Long> runs() throws SQLException {
    NavigableMap<Long, Long> runs = new TreeMap<>();
    try (PreparedStatement query = Database.prepare(connection, "SELECT start, stop FROM runs");
        ResultSet rows = query.executeQuery()) {
      while (rows.next()) {
        runs.put(rows.getLong(1), rows.getLong(2));
      }
    }
    return runs;
  }

  private Sample read(ResultSet row, long time) throws SQLException {
    double stored = row.getDouble(2);
    Object value = isFlag ? (Object) (stored != 0) : (Object) stored;
    return new Sample(
        row.wasNull() ? null : value, new Quality(row.getLong(3)), Ticks.instant(time));
  }
}
