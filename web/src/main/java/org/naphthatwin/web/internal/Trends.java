package org.naphthatwin.web.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.history.History;
import org.naphthatwin.twin.internal.history.Page;
import org.naphthatwin.twin.internal.history.Span;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Points;
import org.naphthatwin.twin.internal.point.Sample;

/**
 * A point's recent past from the history, as rows of time in seconds and value. Bad is null, and an
 * uncertain row has a third cell.
 */
final class Trends {
  static final Duration LONGEST = Duration.ofDays(31);

  private static final int MOST_ROWS = 600;
  private static final int MOST_CLOCK_PAGES = 9;

  private final Points table;
  private final History history;

  Trends(Points table, History history) {
    this.table = table;
    this.history = history;
  }

  /** Evenly chosen items, the first and the last among them. */
  static <T> List<T> thinned(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
            .toList();
  }

  /** Against the wall clock, with a null where the twin stopped. */
  ObjectNode byWallClock(Actor actor, List<Point> points, Duration window) {
    Instant now = table.now();
    ObjectNode answer = Json.object();
    for (Point point : points) {
      ArrayNode rows = answer.putArray(point.id());
      for (Sample sample : history.outline(actor, point, now.minus(window), now, MOST_ROWS)) {
        add(rows, sample.time().toEpochMilli() / 1000.0, sample);
      }
    }
    return answer;
  }

  /**
   * Against simulated time, leaving out what a backtrack or a restore has undone. The clock is
   * published after the values of its step, so those that stood then are exactly that step's.
   */
  ObjectNode bySimulatedClock(Actor actor, List<Point> points, Duration window) {
    List<Sample> ticks = thinned(ticksOfThisRun(actor, window), MOST_ROWS);
    List<Instant> times = ticks.stream().map(Sample::time).toList();
    ObjectNode answer = Json.object();
    for (Point point : points) {
      List<Sample> samples = times.isEmpty() ? List.of() : history.standingAt(actor, point, times);
      ArrayNode rows = answer.putArray(point.id());
      for (int i = 0; i < samples.size(); i++) {
        add(rows, ticks.get(i).number(), samples.get(i));
      }
    }
    return answer;
  }

  /** Walks back from the present, keeping each tick that is earlier than all kept so far. */
  private List<Sample> ticksOfThisRun(Actor actor, Duration window) {
    Point clock = table.get("Simulator.Time");
    double earliest = table.read(clock).number();
    double start = Math.max(0, earliest - window.toSeconds());
    List<Sample> ticks = new ArrayList<>();
    Page<Sample> page = history.raw(actor, clock, Span.of(null, table.now()), 0, false);
    for (int pages = 1; ; pages++) {
      for (Sample tick : page.items()) {
        if (earliest > start && tick.number() < earliest) {
          ticks.add(tick);
          earliest = tick.number();
        }
      }
      if (earliest <= start || page.next().isEmpty() || pages == MOST_CLOCK_PAGES) {
        Collections.reverse(ticks);
        return ticks;
      }
      page = page.next().get().get();
    }
  }

  private static void add(ArrayNode rows, double seconds, Sample sample) {
    ArrayNode row = rows.addArray().add(seconds);
    if (sample.quality().isBad() || Double.isNaN(sample.number())) {
      row.addNull();
    } else {
      row.add((float) sample.number());
      if (sample.quality().isUncertain()) {
        row.add(true);
      }
    }
  }
}
