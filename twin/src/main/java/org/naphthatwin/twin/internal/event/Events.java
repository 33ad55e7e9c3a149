package org.naphthatwin.twin.internal.event;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.access.User;
import org.naphthatwin.twin.internal.thread.Fanout;
import org.naphthatwin.twin.internal.thread.Subscription;

/** The stream of events. Any thread may use it, and none waits for a listener. */
public final class Events implements AutoCloseable {
  public static final String WRITE = "write";
  public static final String CALL = "call";
  public static final String LOGIN = "login";

  private static final int MOST_BEHIND = 20_000;
  private static final int LONGEST_TEXT = 1000;
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private final Fanout<Event> fanout =
      new Fanout<>(MOST_BEHIND, backlog -> backlog.subList(MOST_BEHIND / 2, backlog.size()));
  private final Clock clock;
  private final AuditQuota quota = new AuditQuota();
  private long lastId;
  private Consumer<Event> recorder = event -> {};

  public Events(Clock clock) {
    this.clock = clock;
  }

  /** Hands each event over before its cause returns, so that a flush then has it. No waiting. */
  public synchronized void recordWith(Consumer<Event> prompt) {
    recorder = prompt;
  }

  /** Calls the listener on a thread of its own, with events in order. */
  public Subscription subscribe(String name, Consumer<Event> listener) {
    return fanout.subscribe(name, events -> events.forEach(listener));
  }

  /**
   * Records a request. The twin records the writes and calls that pass through it by itself. Those
   * that were refused or anonymous are only counted, once their client has made too many.
   */
  public synchronized void audit(
      Actor actor, String action, String target, boolean succeeded, String detail) {
    AuditQuota.Client client = new AuditQuota.Client(plain(actor.name()), plain(actor.origin()));
    boolean entitled = succeeded && !actor.name().equals(User.ANONYMOUS.name());
    if (entitled || quota.admits(client, action, succeeded, clock.instant())) {
      emitAudit(client, action, plain(target), succeeded, plain(detail));
    }
  }

  /** Records how many requests were only counted, once a second at most. Call it often. */
  public synchronized void auditCountsIfDue() {
    if (quota.isCountDue(clock.instant())) {
      auditCounts();
    }
  }

  private synchronized void auditCounts() {
    quota
        .takeCounts(clock.instant())
        .forEach(
            (kind, count) ->
                emitAudit(
                    kind.client(),
                    kind.action(),
                    "Server",
                    kind.succeeded(),
                    "(" + count + " more, not listed)"));
  }

  private void emitAudit(
      AuditQuota.Client client, String action, String target, boolean succeeded, String detail) {
    emit(
        (id, time) ->
            new Event.Audit(
                id, time, client.user(), client.origin(), action, target, succeeded, detail));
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
    recorder.accept(event);
    fanout.send(List.of(event));
    return event;
  }

  synchronized <E extends Event> E make(Maker<E> maker) {
    Instant now = clock.instant();
    lastId = Math.max(lastId + 1, ChronoUnit.MICROS.between(Instant.EPOCH, now));
    return maker.make(lastId, now);
  }

  /** Users' text as one bounded line, so that it cannot forge a line of a log. */
  public static String plain(String text) {
    String cut = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return CONTROLS.matcher(cut).replaceAll(" ");
  }

  @Override
  public void close() {
    auditCounts();
    fanout.close();
  }
}
