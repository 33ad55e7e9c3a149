package org.naphthatwin.twin.internal.event;

import java.util.HashMap;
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
  private final Map<String, Cause> present = new HashMap<>();
  // States from before a restart, of alarms that a face has yet to add.
  private final Map<String, AlarmState> earlier = new HashMap<>();
  private final Events events;
  private volatile Optional<Store> store = Optional.empty();

  /** Where the states outlast the process. */
  public interface Store {
    /** Takes all the states after a change. It must not wait. */
    void keep(List<AlarmState> states);

    /** Returns once what was kept has been written, or writing has failed. */
    void flush();
  }

  public Alarms(Events events) {
    this.events = events;
  }

  /** Adds a quiet alarm. A face adds its own before any face lists them. */
  public Alarm add(Alarm alarm) {
    return add(alarm, List.of());
  }

  /** Adds an alarm that watches the points of these ids. */
  public synchronized Alarm add(Alarm alarm, List<String> watched) {
    String text = alarm.description();
    AlarmState quiet =
        events.make(
            (id, time) ->
                new AlarmState(
                    id,
                    time,
                    alarm,
                    false,
                    true,
                    text,
                    "",
                    "",
                    new Episode(time, text, watched, "")));
    if (states.putIfAbsent(alarm.id(), quiet) != null) {
      throw new IllegalArgumentException("two alarms are named " + alarm.name());
    }
    takeUpEarlier(alarm);
    store.ifPresent(kept -> kept.keep(all()));
    return alarm;
  }

  /** Takes up the states from before a restart, with their own times, and stores each change. */
  public synchronized void resume(Map<String, AlarmState> stored, Store kept) {
    earlier.putAll(stored);
    all().forEach(state -> takeUpEarlier(state.alarm()));
    store = Optional.of(kept);
    kept.keep(all());
  }

  private void takeUpEarlier(Alarm alarm) {
    AlarmState old = earlier.remove(alarm.id());
    // What has happened since the start counts for more, unless it is the same trouble still.
    AlarmState now = state(alarm.id());
    if (old != null && old.isRetained() && (old.active() || !now.isRetained())) {
      events.continueAfter(old.id());
      states.put(alarm.id(), old.as(alarm, old.id(), old.time()));
    }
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
  public void raise(Alarm alarm, String message) {
    raise(alarm, Cause.of(message));
  }

  /** As the other, and notes how the cause stands now. */
  public synchronized void raise(Alarm alarm, Cause cause) {
    present.put(alarm.id(), cause);
    if (!isActive(alarm)) {
      change(
          (id, time) ->
              new AlarmState(
                  id,
                  time,
                  alarm,
                  true,
                  false,
                  cause.text(),
                  "",
                  "",
                  new Episode(time, cause.text(), cause.points(), "")));
    }
  }

  /** Makes an alarm inactive. It is retained until it has been acknowledged. */
  public synchronized void clear(Alarm alarm) {
    present.remove(alarm.id());
    AlarmState old = state(alarm.id());
    if (old.active()) {
      String message = "Back to normal: " + alarm.description();
      change(
          (id, time) ->
              new AlarmState(
                  id,
                  time,
                  alarm,
                  false,
                  old.acknowledged(),
                  message,
                  old.user(),
                  old.comment(),
                  old.episode()));
    }
  }

  /** Notes how the watched value stands, whatever the alarm's state. That is no event. */
  public synchronized void observe(Alarm alarm, Cause now) {
    present.put(alarm.id(), now);
  }

  /** How an alarm's cause stood at the last look. */
  public synchronized Optional<Cause> present(Alarm alarm) {
    return Optional.ofNullable(present.get(alarm.id()));
  }

  /**
   * Acknowledges, audits and stores. With no comment, the earlier one stays.
   *
   * @param eventId the state that the operator saw, so that nobody acknowledges an unseen one
   * @throws RefusedException DENIED; NOT_FOUND if the alarm is unknown or has changed since that
   *     event; INVALID_STATE if it is acknowledged already
   */
  public void acknowledge(Actor actor, String alarmId, long eventId, String comment) {
    annotate(actor, alarmId, eventId, comment, true);
    // Outside the lock, since writing may raise an alarm.
    store.ifPresent(Store::flush);
  }

  /** Sets an alarm's comment, and audits. It is refused as {@link #acknowledge} is. */
  public void comment(Actor actor, String alarmId, long eventId, String comment) {
    annotate(actor, alarmId, eventId, comment, false);
    store.ifPresent(Store::flush);
  }

  private synchronized void annotate(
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
      String said = comment.isBlank() ? state.comment() : Events.plain(comment);
      Episode episode = acknowledge ? state.episode().withAcknowledgement(user) : state.episode();
      change(
          (id, time) ->
              new AlarmState(
                  id,
                  time,
                  state.alarm(),
                  state.active(),
                  acknowledged,
                  state.message(),
                  user,
                  said,
                  episode));
      events.audit(actor, Events.CALL, target, true, comment);
    } catch (RefusedException e) {
      events.audit(actor, Events.CALL, target, false, "(" + e.getMessage() + ")");
      throw e;
    }
  }

  /** Puts an alarm into a state of which no more is known, as from a snapshot of 0.1.0. */
  public synchronized void restore(
      Alarm alarm, boolean active, boolean acknowledged, String message) {
    AlarmState state = state(alarm.id());
    if (state.active() != active || state.acknowledged() != acknowledged) {
      String text = Events.plain(message);
      present.remove(alarm.id());
      change(
          (id, time) ->
              new AlarmState(
                  id,
                  time,
                  alarm,
                  active,
                  acknowledged,
                  text,
                  "",
                  "",
                  new Episode(time, text, state.episode().points(), "")));
    }
  }

  /** Puts an alarm into a saved state, with when it came and who acknowledged it. */
  public synchronized void restore(Alarm alarm, AlarmState saved) {
    AlarmState state = state(alarm.id());
    if ((state.isRetained() || saved.isRetained())
        && !state.equals(saved.as(alarm, state.id(), state.time()))) {
      present.remove(alarm.id());
      change((id, time) -> saved.as(alarm, id, time));
    }
  }

  private AlarmState state(String alarmId) {
    return find(alarmId)
        .orElseThrow(
            () -> Refusal.NOT_FOUND.because("no alarm '" + Spelling.shorten(alarmId) + "'"));
  }

  private void change(Events.Maker<AlarmState> maker) {
    AlarmState state = events.emit(maker);
    states.put(state.alarm().id(), state);
    store.ifPresent(kept -> kept.keep(all()));
  }
}
