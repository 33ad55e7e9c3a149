package org.naphthatwin.twin.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;

/** Writes the history file and keeps it within its bounds. After a failure, it is discarded. */
final class Writer implements AutoCloseable {
  private static final int MOST_RECENT = 20_000;
  private static final Duration LONGEST_RECENT = Duration.ofMinutes(5);

  private static final int CHECKPOINT_WAIT_MILLIS = 250;

  private final Path file;
  private final Optional<Object> fileIdentity;
  private final Optional<Object> logIdentity;
  private final Connection connection;
  private final Retention retention;
  private final Map<Point, Long> numbers = new HashMap<>();
  private long recentRows;
  private Instant lastTidied = Instant.EPOCH;

  Writer(Path file, Retention retention) throws SQLException, IOException {
    this.file = file;
    this.retention = retention;
    connection = Database.openForWriting(file);
    try {
      connection.commit();
      // A new file gets its log at the first read.
      Database.number(connection, "SELECT count(*) FROM points");
      connection.commit();
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
    fileIdentity = identity(file);
    logIdentity = identity(Database.log(file));
  }

  /** Empty if it is missing, and on Windows, where an open file cannot be taken away. */
  private static Optional<Object> identity(Path path) {
    try {
      return Optional.ofNullable(Files.readAttributes(path, BasicFileAttributes.class).fileKey());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether the file was deleted, moved or replaced. SQLite would write on into the old one. */
  boolean hasLostFile() {
    return !identity(file).equals(fileIdentity);
  }

  boolean hasLostLog() {
    return logIdentity.isPresent() && !identity(Database.log(file)).equals(logIdentity);
  }

  /** Closes, with all commits in the old file and no log left that a new file could mistake. */
  void abandon() throws SQLException, IOException {
    boolean lostFile = hasLostFile();
    try (connection) {
      emptyLog();
    }
    if (lostFile) {
      Files.deleteIfExists(Database.log(file));
      Files.deleteIfExists(Database.logIndex(file));
    }
  }

  /** The size of the log if it is too large and a reader keeps it so; otherwise 0. */
  long pinnedLogBytes() throws SQLException {
    long bytes = Database.log(file).toFile().length();
    return bytes <= Database.WAL_BYTES_KEPT || emptyLog() ? 0 : bytes;
  }

  private boolean emptyLog() throws SQLException {
    connection.setAutoCommit(true);
    execute("PRAGMA busy_timeout = " + CHECKPOINT_WAIT_MILLIS);
    boolean busy = Database.number(connection, "PRAGMA wal_checkpoint(TRUNCATE)") != 0;
    execute("PRAGMA busy_timeout = " + Database.BUSY_MILLIS);
    connection.setAutoCommit(false);
    return !busy;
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
