package org.naphthatwin.twin.internal.history;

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
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;

/** Writes the history file and keeps it within its bounds. After a failure, it is discarded. */
final class Writer implements AutoCloseable {
  private static final int MOST_RECENT = 20_000;
  private static final Duration LONGEST_RECENT = Duration.ofMinutes(5);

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

  /**
   * Writes all of it or none, and notes that the run which began at a time has lasted until now.
   */
  void write(
      List<Change> changes,
      List<Event> events,
      Map<String, byte[]> states,
      Instant started,
      Instant now)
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
    // A plant's clock may be ahead of ours.
    Instant stop =
        changes.stream()
            .map(change -> change.sample().time())
            .filter(now::isBefore)
            .max(Instant::compareTo)
            .orElse(now);
    execute(
        "INSERT INTO runs VALUES (?1, ?2) ON CONFLICT DO UPDATE SET stop = max(stop, ?2)",
        Ticks.of(started),
        Ticks.of(stop));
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
    new Pruner(connection, retention).prune(Ticks.of(now));
    connection.commit();
    recentRows = 0;
    lastTidied = now;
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
