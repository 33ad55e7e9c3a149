package org.naphthatwin.twin.internal.event;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event.AlarmState;

/** The state of every alarm. Each change is an event. Any thread may use it. */
public final class Alarms {
  /** The least role that may acknowledge. */
  public static final Role ACKNOWLEDGE_ROLE = Role.OPERATOR;

  private final Map<String, AlarmState> states = new LinkedHashMap<>();
  private final Events events;

  public Alarms(Events events) {
    this.events = events;
  }

  /** Adds a quiet alarm. A face adds its own before any face lists them. */
  public synchronized Alarm add(Alarm alarm) {
    AlarmState quiet =
        events.make(
            (id, time) ->
                new AlarmState(id, time, alarm, false, true, alarm.description(), "", ""));
    if (states.putIfAbsent(alarm.id(), quiet) != null) {
      throw new IllegalArgumentException("two alarms are named " + alarm.name());
    }
    return alarm;
  }

  /** The present state of each alarm, retained or not. */
  public synchronized List<AlarmState> all() {
    return List.copyOf(states.values());
  }

  public synchronized Optional<AlarmState> find(String alarmId) {
    return Optional.ofNullable(states.get(alarmId));
  }

  public boolean isActive(Alarm alarm) {
    return state(alarm.id()).active();
  }

  /** Makes an alarm active and unacknowledged, unless it is active already. */
  public synchronized void raise(Alarm alarm, String message) {
    if (!isActive(alarm)) {
      change(alarm, true, false, Events.plain(message), "", "");
    }
  }

  /** Makes an alarm inactive. It is retained until it has been acknowledged. */
  public synchronized void clear(Alarm alarm) {
    AlarmState state = state(alarm.id());
    if (state.active()) {
      String message = "Back to normal: " + alarm.description();
      change(alarm, false, state.acknowledged(), message, state.user(), state.comment());
    }
  }

  /**
   * Acknowledges and audits.
   *
   * @param eventId the state that the operator saw, so that nobody acknowledges an unseen one
   * @throws RefusedException DENIED; NOT_FOUND if the alarm is unknown or has changed since that
   *     event; INVALID_STATE if it is acknowledged already
   */
  public synchronized void acknowledge(Actor actor, String alarmId, long eventId, String comment) {
    annotate(actor, alarmId, eventId, comment, true);
  }

  /** Sets an alarm's comment, and audits. It is refused as {@link #acknowledge} is. */
  public synchronized void comment(Actor actor, String alarmId, long eventId, String comment) {
    annotate(actor, alarmId, eventId, comment, false);
  }

  private void annotate(
      Actor actor, String alarmId, long eventId, String comment, boolean acknowledge) {
    String target = alarmId + (acknowledge ? ".Acknowledge" : ".AddComment");
    try {
      actor.require(ACKNOWLEDGE_ROLE, target);
      AlarmState state = state(alarmId);
      if (acknowledge && state.acknowledged()) {
        throw Refusal.INVALID_STATE.because(alarmId + " is acknowledged already");
      }
      if (state.id() != eventId) {
        throw Refusal.NOT_FOUND.because(alarmId + " has changed since that event");
      }
      boolean acknowledged = acknowledge || state.acknowledged();
      String user = Events.plain(actor.name());
      change(
          state.alarm(),
          state.active(),
          acknowledged,
          state.message(),
          user,
          Events.plain(comment));
      events.audit(actor, Events.CALL, target, true, comment);
    } catch (RefusedException e) {
      events.audit(actor, Events.CALL, target, false, "(" + e.getMessage() + ")");
      throw e;
    }
  }

  /** Puts an alarm into an earlier state, as after a restart or the restoring of a snapshot. */
  public synchronized void restore(
      Alarm alarm, boolean active, boolean acknowledged, String message) {
    AlarmState state = state(alarm.id());
    if (state.active() != active || state.acknowledged() != acknowledged) {
      change(alarm, active, acknowledged, Events.plain(message), "", "");
    }
  }

  private AlarmState state(String alarmId) {
    return find(alarmId)
        .orElseThrow(
            () -> Refusal.NOT_FOUND.because("no alarm '" + Spelling.shorten(alarmId) + "'"));
  }

  private void change(
      Alarm alarm, boolean active, boolean acked, String message, String user, String comment) {
    states.put(
        alarm.id(),
        events.emit(
            (id, time) -> new AlarmState(id, time, alarm, active, acked, message, user, comment)));
  }
}
