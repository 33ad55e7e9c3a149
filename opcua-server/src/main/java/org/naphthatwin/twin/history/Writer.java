package org.naphthatwin.twin.history;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.twin.event.Event;
import org.naphthatwin.twin.point.Change;
import org.naphthatwin.twin.point.Point;
import org.naphthatwin.twin.point.Sample;

/** Writes the history file and keeps it within its bounds. After a failure, it is discarded. */
final class Writer implements AutoCloseable {
  private static final int MOST_RECENT = 20_000;
  private static final Duration LONGEST_RECENT = Duration.ofMinutes(5);
  // When the file is too large, this share of its span of time goes at once.
  private static final int CUT_DIVISOR = 20;

  private final Connection connection;
  private final Retention retention;
  private final Map<Point, Long> numbers = new HashMap<>();
  private long recentRows;
  private Instant lastTidied = Instant.EPOCH;

  Writer(Path file, Retention retention) throws SQLException, IOException {
    this.retention = retention;
    connection = Database.openForWriting(file);
    try {
      connection.commit();
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Writes all of it or none. */
  void write(List<Change> changes, List<Event> events, Map<String, byte[]> states)
      throws SQLException {
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO recent VALUES (?, ?, ?, ?)")) {
      for (Change change : changes) {
        Sample sample = change.sample();
        insert.setLong(1, number(change.point()));
        insert.setLong(2, Ticks.of(sample.time()));
        insert.setObject(3, sample.value() == null ? null : sample.number());
        insert.setLong(4, sample.quality().code());
        insert.addBatch();
      }
      insert.executeBatch();
    }
    for (Event event : events) {
      EventRows.insert(connection, event);
    }
    for (Map.Entry<String, byte[]> state : states.entrySet()) {
      execute("INSERT OR REPLACE INTO states VALUES (?, ?)", state.getKey(), state.getValue());
    }
    connection.commit();
    recentRows += changes.size() + events.size();
  }

  /** Moves recent samples to their places and drops the oldest, if either is due. */
  void tidy(Instant now) throws SQLException {
    if (recentRows < MOST_RECENT
        && Duration.between(lastTidied, now).abs().compareTo(LONGEST_RECENT) < 0) {
      return;
    }
    execute("INSERT OR REPLACE INTO samples SELECT * FROM recent ORDER BY point, time, rowid");
    execute("DELETE FROM recent");
    dropBefore(Ticks.of(now) - Ticks.of(retention.age()));
    long newest = Ticks.of(now);
    for (long cut = Ticks.EARLIEST; usedBytes() > retention.bytes() && cut < newest; ) {
      long oldest = Math.min(newest, Math.max(cut, oldest()));
      cut = oldest + (newest - oldest) / CUT_DIVISOR + 1;
      dropBefore(cut);
    }
    connection.commit();
    recentRows = 0;
    lastTidied = now;
  }

  /** Keeps the last sample of each point before the cut, which may still be its value. */
  private void dropBefore(long cut) throws SQLException {
    long points = Database.number(connection, "SELECT max(point) FROM points");
    try (PreparedStatement delete =
        connection.prepareStatement(
            "DELETE FROM samples WHERE point = ?1 AND time <"
                + " (SELECT max(time) FROM samples WHERE point = ?1 AND time < ?2)")) {
      for (long point = 1; point <= points; point++) {
        delete.setLong(1, point);
        delete.setLong(2, cut);
        delete.execute();
      }
    }
    execute("DELETE FROM events WHERE time < ?", cut);
  }

  /** The time of the oldest row that could be dropped. */
  private long oldest() throws SQLException {
    return Database.number(
        connection,
        "SELECT coalesce(min(time), ?) FROM (SELECT min(time) AS time FROM events UNION ALL SELECT"
            + " (SELECT time FROM samples WHERE point = p.point ORDER BY time LIMIT 1 OFFSET 1)"
            + " FROM points p)",
        Ticks.LATEST);
  }

  private long usedBytes() throws SQLException {
    return (Database.number(connection, "PRAGMA page_count")
            - Database.number(connection, "PRAGMA freelist_count"))
        * Database.number(connection, "PRAGMA page_size");
  }

  private long number(Point point) throws SQLException {
    Long number = numbers.get(point);
    if (number == null) {
      String unit = point.unit().symbol();
      execute("INSERT OR IGNORE INTO points (name, unit) VALUES (?, ?)", point.id(), unit);
      number = Database.number(connection, "SELECT point FROM points WHERE name = ?", point.id());
      numbers.put(point, number);
    }
    return number;
  }

  private void execute(String sql, Object... arguments) throws SQLException {
    Database.execute(connection, sql, arguments);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
