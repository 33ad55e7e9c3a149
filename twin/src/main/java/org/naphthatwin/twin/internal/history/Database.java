package org.naphthatwin.twin.internal.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.PrivateFiles;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/**
 * The history file and its tables.
 *
 * <p>{@code samples} is ordered by point, so writing one sample of each point into it would rewrite
 * a page for each. New samples therefore go to the end of {@code recent}, and move over in bulk.
 * {@code runs} has the times between which a server was recording.
 */
final class Database {
  private static final int FORMAT = 1;
  static final int BUSY_MILLIS = 5000;
  static final int WAL_BYTES_KEPT = 8 << 20;
  private static final List<String> TABLES =
      List.of(
          "points (point INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, unit TEXT NOT NULL)",
          "samples (point INTEGER, time INTEGER, value REAL, quality INTEGER NOT NULL,"
              + " PRIMARY KEY (point, time)) WITHOUT ROWID",
          "recent (point INTEGER, time INTEGER, value REAL, quality INTEGER NOT NULL)",
          "events (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, kind TEXT NOT NULL,"
              + " source TEXT, message TEXT, severity INTEGER, role TEXT, user TEXT, origin TEXT,"
              + " action TEXT, detail TEXT, active INTEGER, done INTEGER)",
          "states (name TEXT PRIMARY KEY, bytes BLOB NOT NULL)",
          "runs (start INTEGER PRIMARY KEY, stop INTEGER NOT NULL)");

  private Database() {}

  /** The one connection that writes, in a transaction. */
  static Connection openForWriting(Path file) throws SQLException, IOException {
    if (!Files.exists(file)) {
      // SQLite gives its journal files the mode of this one.
      PrivateFiles.write(file, new byte[0]);
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
    config.setJournalSizeLimit(WAL_BYTES_KEPT);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setGetGeneratedKeys(false);
    Connection connection = config.createConnection(url(file));
    try (Statement statement = connection.createStatement()) {
      long format = requireKnownFormat(connection, file);
      statement.execute("PRAGMA journal_mode = WAL");
      connection.setAutoCommit(false);
      for (String table : TABLES) {
        statement.execute("CREATE TABLE IF NOT EXISTS " + table);
      }
      if (format == 0) {
        statement.execute("CREATE INDEX events_by_time ON events (time)");
        statement.execute("PRAGMA user_version = " + FORMAT);
      }
      return connection;
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  static long requireKnownFormat(Connection connection, Path file) throws SQLException {
    long format = number(connection, "PRAGMA user_version");
    if (format > FORMAT) {
      throw new BadInputException(
          file + " has the newer format " + format + "; this release reads format " + FORMAT);
    }
    return format;
  }

  /** The write-ahead log, which holds the newest commits. */
  static Path log(Path file) {
    return file.resolveSibling(file.getFileName() + "-wal");
  }

  /** The index of that log, which processes share. */
  static Path logIndex(Path file) {
    return file.resolveSibling(file.getFileName() + "-shm");
  }

  static Connection openForReading(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    return config.createConnection(url(file));
  }

  /**
   * For when SQLite cannot make the index of its log, as on a full disk. With the file to itself it
   * keeps that in memory. Only where there is no log is the file read as it stands.
   */
  static Connection openAlone(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    if (!Files.isRegularFile(log(file)) || log(file).toFile().length() == 0) {
      config.setReadOnly(true);
      return config.createConnection(url(file) + "?immutable=1");
    }
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
    return config.createConnection(url(file));
  }

  /** As a URI, since a folder's name may hold a question mark. */
  private static String url(Path file) {
    SqliteLibrary.loadFor(file);
    return "jdbc:sqlite:" + file.toUri();
  }

  static PreparedStatement prepare(Connection connection, String sql, Object... arguments)
      throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }

  static void execute(Connection connection, String sql, Object... arguments) throws SQLException {
    try (PreparedStatement statement = prepare(connection, sql, arguments)) {
      statement.execute();
    }
  }

  /** The one number that a query gives; 0 if it gives none. */
  static long number(Connection connection, String sql, Object... arguments) throws SQLException {
    try (PreparedStatement statement = prepare(connection, sql, arguments);
        ResultSet rows = statement.executeQuery()) {
      return rows.next() ? rows.getLong(1) : 0;
    }
  }
}
