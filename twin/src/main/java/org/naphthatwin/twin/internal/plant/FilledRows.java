package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;

/**
 * Writes the samples of one gap into the history, marked as filled. Where the twin had stored that
 * a point was lost, the filled value of that moment takes the place, or the point would seem lost
 * until its next change.
 */
final class FilledRows {
  private static final Actor TWIN = new Actor("twin", Role.INSTRUCTOR, "back-fill");
  private static final int ROWS_A_COMMIT = 20_000;

  private final Journal journal;
  private final Instant from;
  private final Instant to;
  private final Map<Point, Deque<Instant>> losses = new HashMap<>();
  private final Map<Point, Sample> standing = new HashMap<>();
  private final List<Change> rows = new ArrayList<>();

  FilledRows(Journal journal, Instant from, Instant to) {
    this.journal = journal;
    this.from = from;
    this.to = to;
    journal.recorder().flush();
  }

  /** The samples of each point must come oldest first. */
  void add(Change change) {
    Point point = change.point();
    if (!point.isHistorized()) {
      return;
    }
    Sample given = change.sample();
    Sample sample = given.quality().isGood() ? given.with(Quality.FILLED) : given;
    coverLosses(point, sample.time());
    standing.put(point, sample);
    rows.add(new Change(point, sample));
    if (rows.size() >= ROWS_A_COMMIT) {
      commit();
    }
  }

  /** A laboratory's line covers no loss, since each copy of it would read as a new sample. */
  void addLine(Change change) {
    losses.put(change.point(), new ArrayDeque<>());
    add(change);
  }

  /** As {@link #add}, but a sample that reads as the last one is left out. */
  void addIfChanged(Change change) {
    Sample last = standing.get(change.point());
    Sample sample = change.sample();
    if (last == null
        || !last.reads(sample.quality().isGood() ? sample.with(Quality.FILLED) : sample)) {
      add(change);
    }
  }

  private void coverLosses(Point point, Instant until) {
    Deque<Instant> times = losses.computeIfAbsent(point, this::storedLosses);
    Sample last = standing.get(point);
    while (!times.isEmpty() && times.getFirst().isBefore(until)) {
      Instant time = times.removeFirst();
      if (last != null) {
        rows.add(new Change(point, new Sample(last.value(), last.quality(), time)));
      }
    }
  }

  private Deque<Instant> storedLosses(Point point) {
    Deque<Instant> times = new ArrayDeque<>();
    for (Sample stored : journal.history().raw(TWIN, point, Span.of(from, to), 0, false).items()) {
      if (!stored.quality().isGood()) {
        times.add(stored.time());
      }
    }
    return times;
  }

  void finish() {
    standing.keySet().forEach(point -> coverLosses(point, to));
    commit();
  }

  private void commit() {
    journal.recorder().recordPast(List.copyOf(rows));
    journal.recorder().flush();
    rows.clear();
  }
}
