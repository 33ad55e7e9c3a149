package org.naphthatwin.twin.internal.event;

import java.time.Instant;
import java.util.List;
import org.naphthatwin.twin.internal.access.Role;

/** Something that happened. */
public sealed interface Event {
  /** Unique and rising, also across restarts. */
  long id();

  Instant time();

  /** The alarm, point, command or part of the twin that it is about. */
  String source();

  String message();

  /** From 1 to 1000, as in OPC UA. */
  int severity();

  /** The least role that may see it. */
  Role readRole();

  /**
   * The state of an alarm after a change.
   *
   * @param time of this change; the episode has that of the alarm's coming
   * @param user who last acknowledged it or gave its comment, or empty
   */
  record AlarmState(
      long id,
      Instant time,
      Alarm alarm,
      boolean active,
      boolean acknowledged,
      String message,
      String user,
      String comment,
      Episode episode)
      implements Event {
    /** A change that is known on its own, as in the history. */
    public AlarmState(
        long id,
        Instant time,
        Alarm alarm,
        boolean active,
        boolean acknowledged,
        String message,
        String user,
        String comment) {
      this(
          id,
          time,
          alarm,
          active,
          acknowledged,
          message,
          user,
          comment,
          new Episode(time, message, List.of(), ""));
    }

    /** The same state of this alarm, as that event. */
    AlarmState as(Alarm of, long event, Instant at) {
      return new AlarmState(event, at, of, active, acknowledged, message, user, comment, episode);
    }

    /** Whether it still belongs on an operator's list. */
    public boolean isRetained() {
      return active || !acknowledged;
    }

    @Override
    public String source() {
      return alarm.id();
    }

    @Override
    public int severity() {
      return alarm.severity();
    }

    @Override
    public Role readRole() {
      return Role.VIEWER;
    }
  }

  /**
   * A request, carried out or refused. Only instructors see these, since they betray malfunctions.
   *
   * @param action {@link Events#WRITE}, {@link Events#CALL}, or a face's own word such as "login"
   */
  record Audit(
      long id,
      Instant time,
      String user,
      String origin,
      String action,
      String source,
      boolean succeeded,
      String detail)
      implements Event {
    @Override
    public String message() {
      String outcome = succeeded ? "" : "refused ";
      return (user + " (" + origin + "): " + outcome + action + " " + source + " " + detail).trim();
    }

    @Override
    public int severity() {
      return succeeded ? 100 : 300;
    }

    @Override
    public Role readRole() {
      return Role.INSTRUCTOR;
    }
  }

  /** News that needs no acknowledgement, such as a laboratory result. */
  record Notice(long id, Instant time, String source, String message, int severity, Role readRole)
      implements Event {}
}
