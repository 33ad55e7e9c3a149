package org.naphthatwin.twin.internal.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/**
 * Keeps the history within its bounds, in the writer's transaction. To make room it first thins
 * what is over a day old to one sample a minute, and only then drops the oldest.
 */
final class Pruner {
  private static final long MINUTE = 60 * Ticks.PER_SECOND;
  private static final long KEPT_WHOLE = 24 * 60 * MINUTE;
  private static final String THINNED = "thinned until";

  // Keeps the last sample of each minute, and those on either side of a change of quality.
  private static final String THIN =
      """
      DELETE FROM samples WHERE point = ?1 AND time >= ?2 AND time IN (
        SELECT time FROM (
          SELECT time, quality, lead(time) OVER w AS next_time,
            lead(quality) OVER w AS next_quality, lag(quality) OVER w AS last_quality
          FROM samples WHERE point = ?1 AND time >= ?2 - ?4 AND time < ?3
          WINDOW w AS (ORDER BY time))
        WHERE time / ?4 = next_time / ?4 AND quality = next_quality AND quality = last_quality)
      """;

  // Keeps the last sample before the cut, which may still be the point's value.
  private static final String DROP =
      "DELETE FROM samples WHERE point = ?1 AND time <"
          + " (SELECT max(time) FROM samples WHERE point = ?1 AND time < ?2)";

  private final Connection connection;
  private final Retention retention;

  Pruner(Connection connection, Retention retention) {
    this.connection = connection;
    this.retention = retention;
  }

  /** Each stride is twice the last, so a small excess costs little and a great one ends soon. */
  void prune(long now) throws SQLException {
    dropBefore(now - Ticks.of(retention.age()));
    if (!isTooLarge()) {
      return;
    }
    long oldest = Math.min(now, oldest());
    long stored = Database.number(connection, "SELECT bytes FROM states WHERE name = ?", THINNED);
    long from = Math.max(stored, oldest) / MINUTE * MINUTE;
    long until = (now - KEPT_WHOLE) / MINUTE * MINUTE;
    for (long stride = MINUTE; from < until && isTooLarge(); stride *= 2) {
      long to = Math.min(until, from + stride);
      forEachPoint(THIN, from, to, MINUTE);
      Database.execute(connection, "INSERT OR REPLACE INTO states VALUES (?, ?)", THINNED, to);
      from = to;
    }
    long cut = oldest;
    for (long stride = Ticks.PER_SECOND; cut < now && isTooLarge(); stride *= 2) {
      // Never more than a twentieth of what is left, or a long stride could take it all.
      stride = Math.min(stride, (now - cut) / 20 + Ticks.PER_SECOND);
      cut += stride;
      dropBefore(cut);
    }
  }

  private void dropBefore(long cut) throws SQLException {
    forEachPoint(DROP, cut);
    Database.execute(connection, "DELETE FROM events WHERE time < ?", cut);
    Database.execute(connection, "DELETE FROM runs WHERE stop < ?", cut);
  }

  private void forEachPoint(String sql, long... times) throws SQLException {
    long points = Database.number(connection, "SELECT max(point) FROM points");
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < times.length; i++) {
        statement.setLong(i + 2, times[i]);
      }
      for (long point = 1; point <= points; point++) {
        statement.setLong(1, point);
        statement.execute();
      }
    }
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

  private boolean isTooLarge() throws SQLException {
    long pages =
        Database.number(connection, "PRAGMA page_count")
            - Database.number(connection, "PRAGMA freelist_count");
    return pages * Database.number(connection, "PRAGMA page_size") > retention.bytes();
  }
}
