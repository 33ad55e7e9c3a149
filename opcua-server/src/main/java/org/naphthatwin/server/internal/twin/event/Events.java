package org.naphthatwin.server.internal.twin.event;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.naphthatwin.server.internal.twin.access.Actor;
import org.naphthatwin.server.internal.twin.access.Role;
import org.naphthatwin.server.internal.twin.thread.Fanout;
import org.naphthatwin.server.internal.twin.thread.Subscription;

/** The stream of events. Any thread may use it, and none waits for a listener. */
public final class Events implements AutoCloseable {
  public static final String WRITE = "write";
  public static final String CALL = "call";

  private static final int MOST_BEHIND = 20_000;
  private static final int LONGEST_TEXT = 1000;

  private final Fanout<Event> fanout =
      new Fanout<>(MOST_BEHIND, backlog -> backlog.subList(MOST_BEHIND / 2, backlog.size()));
  private final Clock clock;
  private long lastId;

  public Events(Clock clock) {
    this.clock = clock;
  }

  /** Calls the listener on a thread of its own, with events in order. */
  public Subscription subscribe(String name, Consumer<Event> listener) {
    return fanout.subscribe(name, events -> events.forEach(listener));
  }

  /** Records a request. The twin records the writes and calls that pass through it by itself. */
  public void audit(Actor actor, String action, String target, boolean succeeded, String detail) {
    String user = plain(actor.name());
    String origin = plain(actor.origin());
    emit(
        (id, time) ->
            new Event.Audit(
                id, time, user, origin, action, plain(target), succeeded, plain(detail)));
  }

  public void notice(String source, String message, int severity, Role least) {
    emit((id, time) -> new Event.Notice(id, time, source, plain(message), severity, least));
  }

  /** Makes later ids follow a stored one, even if the clock was set back since. */
  public synchronized void continueAfter(long id) {
    lastId = Math.max(lastId, id);
  }

  interface Maker<E extends Event> {
    E make(long id, Instant time);
  }

  synchronized <E extends Event> E emit(Maker<E> maker) {
    E event = make(maker);
    fanout.send(List.of(event));
    return event;
  }

  synchronized <E extends Event> E make(Maker<E> maker) {
    Instant now = clock.instant();
    lastId = Math.max(lastId + 1, ChronoUnit.MICROS.between(Instant.EPOCH, now));
    return maker.make(lastId, now);
  }

  /** Users' text as one bounded line, so that it cannot forge a line of a log. */
  static String plain(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return cut.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  @Override
  public void close() {
    fanout.close();
  }
}
