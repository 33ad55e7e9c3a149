package org.naphthatwin.twin.internal;

import java.time.Clock;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.point.Commands;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Requests;
import org.naphthatwin.twin.internal.thread.ModelThread;

/** What a face shows and works without knowing what it means. Any thread may use them. */
public record Tables(Points points, Commands commands, Journal journal) {
  /** With no rows yet. A request that changes the model runs on its thread, and then publishes. */
  public static Tables of(Journal journal, Clock clock, ModelThread thread, Runnable publish) {
    Requests requests = new Requests(thread, journal.events(), publish);
    return new Tables(new Points(requests, clock), new Commands(requests), journal);
  }
}
