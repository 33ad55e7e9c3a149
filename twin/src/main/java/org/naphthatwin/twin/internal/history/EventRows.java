package org.naphthatwin.twin.internal.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Event;

/** Events as rows of the table {@code events}. */
final class EventRows {
  private EventRows() {}

  static void insert(Connection connection, Event event) throws SQLException {
    List<Object> row = new ArrayList<>();
    row.addAll(List.of(event.id(), Ticks.of(event.time()), event.source(), event.message()));
    row.addAll(List.of(event.severity(), event.readRole().label()));
    if (event instanceof Event.AlarmState state) {
      row.addAll(List.of("alarm", state.user(), state.alarm().description(), state.alarm().name()));
      row.addAll(List.of(state.comment(), state.active(), state.acknowledged()));
    } else if (event instanceof Event.Audit audit) {
      row.addAll(List.of("audit", audit.user(), audit.origin(), audit.action()));
      row.addAll(List.of(audit.detail(), false, audit.succeeded()));
    } else {
      row.addAll(List.of("notice", "", "", "", "", false, false));
    }
    Database.execute(
        connection,
        "INSERT OR REPLACE INTO events (id, time, source, message, severity, role, kind, user,"
            + " origin, action, detail, active, done) VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?)",
        row.toArray());
  }

  /** The events that a query over all columns selects. */
  static List<Event> select(Connection connection, String clauses, Object... arguments)
      throws SQLException {
    List<Event> events = new ArrayList<>();
    try (PreparedStatement query =
            Database.prepare(connection, "SELECT * FROM events " + clauses, arguments);
        ResultSet row = query.executeQuery()) {
      while (row.next()) {
        events.add(read(row));
      }
    }
    return events;
  }

  private static Event read(ResultSet row) throws SQLException {
    long id = row.getLong("id");
    Instant time = Ticks.instant(row.getLong("time"));
    String source = row.getString("source");
    String message = row.getString("message");
    String user = row.getString("user");
    String origin = row.getString("origin");
    String action = row.getString("action");
    String detail = row.getString("detail");
    int severity = row.getInt("severity");
    boolean done = row.getBoolean("done");
    return switch (row.getString("kind")) {
      case "alarm" -> {
        Alarm alarm = new Alarm(action, origin, severity);
        boolean active = row.getBoolean("active");
        yield new Event.AlarmState(id, time, alarm, active, done, message, user, detail);
      }
      case "audit" -> new Event.Audit(id, time, user, origin, action, source, done, detail);
      default ->
          new Event.Notice(id, time, source, message, severity, Role.parse(row.getString("role")));
    };
  }
}
