package org.naphthatwin.twin.internal.history;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers questions about the past, on the caller's thread. A query is refused with DENIED,
 * NOT_FOUND (the point has no history), INVALID_ARGUMENT, BUSY or FAILED.
 */
public final class History {
  /** The most items in one page. */
  public static final int PAGE_SIZE = 10_000;

  private static final int MOST_READERS = 4;
  private static final long WAIT_SECONDS = 10;

  private static final Logger LOG = LoggerFactory.getLogger(History.class);

  private final Path file;
  private final Semaphore readers = new Semaphore(MOST_READERS, true);

  public History(Path file) {
    this.file = file;
  }

  /**
   * Stored samples, as OPC UA's ReadRawModifiedDetails asks for them.
   *
   * @param most the size of a page, bounds included; 0 for the largest
   * @param bounds whether to add the samples at or beyond each end, or {@link Quality#NO_BOUND}
   */
  public Page<Sample> raw(Actor actor, Point point, Span span, int most, boolean bounds) {
    check(actor, point);
    if (!bounds) {
      return rawPage(point, span, span.first, span.last(), pageSize(most), List.of(), List.of());
    }
    return read(connection -> withBounds(new Series(connection, point), point, span, most)).get();
  }

  private Supplier<Page<Sample>> withBounds(Series series, Point point, Span span, int most)
      throws SQLException {
    Sample start =
        series.nearest(span.first, !span.backward, any -> true).orElse(noBound(span.first));
    List<Sample> tail = new ArrayList<>();
    if (!span.openEnded) {
      long beyond = span.last() + span.direction();
      tail.add(series.nearest(beyond, span.backward, any -> true).orElse(noBound(span.end)));
    }
    long from = span.first + span.direction();
    return () -> rawPage(point, span, from, span.last(), pageSize(most), List.of(start), tail);
  }

  private static Sample noBound(long tick) {
    return new Sample(null, Quality.NO_BOUND, Ticks.instant(tick));
  }

  private Page<Sample> rawPage(
      Point point, Span span, long from, long to, int size, List<Sample> head, List<Sample> tail) {
    List<Sample> items = new ArrayList<>(head);
    read(
        connection -> {
          new Series(connection, point)
              .scan(from, to, span.backward, sample -> items.add(sample) && items.size() <= size);
          return items;
        });
    if (items.size() > size) {
      long resume = Ticks.of(items.remove(size).time());
      return Page.before(items, () -> rawPage(point, span, resume, to, size, List.of(), tail));
    }
    if (items.size() + tail.size() > size) {
      return Page.before(items, () -> Page.last(tail));
    }
    items.addAll(tail);
    return Page.last(items);
  }

  /**
   * One value for each interval of a span that has both ends, with the status bits of OPC UA.
   *
   * @param interval zero for the whole span at once
   */
  public Page<Sample> processed(
      Actor actor, Point point, Span span, Duration interval, Aggregate aggregate) {
    check(actor, point);
    if (span.openEnded || span.first == span.end || interval.isNegative()) {
      throw Refusal.INVALID_ARGUMENT.because(
          "an aggregate needs a start, a different end, and an interval that is not negative");
    }
    long whole = Math.abs(span.end - span.first);
    long step = interval.isZero() ? whole : Math.min(whole, Math.max(1, Ticks.of(interval)));
    return processedPage(point, span, span.first, step, aggregate);
  }

  private Page<Sample> processedPage(Point point, Span span, long from, long step, Aggregate kind) {
    long left = Math.abs(span.end - from);
    long[] edges = new long[(int) Math.min(PAGE_SIZE, (left - 1) / step + 1) + 1];
    Arrays.setAll(edges, i -> from + span.direction() * Math.min(left, i * step));
    List<Sample> items = read(db -> Aggregator.compute(new Series(db, point), kind, edges));
    long reached = edges[edges.length - 1];
    return reached == span.end
        ? Page.last(items)
        : Page.before(items, () -> processedPage(point, span, reached, step, kind));
  }

  /** The interpolated values at some times, as OPC UA's ReadAtTimeDetails asks for them. */
  public List<Sample> at(Actor actor, Point point, List<Instant> times) {
    check(actor, point);
    long[] ticks = ticks(times);
    return read(connection -> Aggregator.interpolate(new Series(connection, point), ticks));
  }

  /** The sample that stood at each of these rising times, or one of no data. */
  public List<Sample> standingAt(Actor actor, Point point, List<Instant> times) {
    check(actor, point);
    long[] ticks = ticks(times);
    return read(connection -> Aggregator.hold(new Series(connection, point), ticks));
  }

  private static long[] ticks(List<Instant> times) {
    if (times.isEmpty() || times.size() > PAGE_SIZE) {
      throw Refusal.INVALID_ARGUMENT.because("expected from 1 to " + PAGE_SIZE + " times");
    }
    return times.stream().mapToLong(Ticks::of).toArray();
  }

  /** The sample that each point had at a time, or one of no data. For the twin's own use. */
  public List<Sample> asOf(List<Point> points, Instant time) {
    return read(
        connection -> {
          List<Sample> samples = new ArrayList<>();
          for (Point point : points) {
            samples.add(
                new Series(connection, point)
                    .nearest(Ticks.of(time), true, any -> true)
                    .orElse(new Sample(null, Quality.NO_DATA, time)));
          }
          return samples;
        });
  }

  /** The events that this actor may see, in pages of {@code most}; 0 for the largest. */
  public Page<Event> events(Actor actor, Span span, int most) {
    long firstId = span.backward ? Long.MAX_VALUE : Long.MIN_VALUE;
    return eventPage(actor, span, span.first, firstId, pageSize(most));
  }

  private Page<Event> eventPage(Actor actor, Span span, long from, long fromId, int size) {
    String roles =
        Arrays.stream(Role.values())
            .filter(actor::is)
            .map(role -> "'" + role.label() + "'")
            .collect(Collectors.joining(", "));
    String order =
        span.backward
            ? "time BETWEEN ?3 AND ?1 AND (time < ?1 OR id <= ?2) ORDER BY time DESC, id DESC"
            : "time BETWEEN ?1 AND ?3 AND (time > ?1 OR id >= ?2) ORDER BY time, id";
    String clauses = "WHERE role IN (" + roles + ") AND " + order + " LIMIT ?4";
    List<Event> items =
        read(db -> EventRows.select(db, clauses, from, fromId, span.last(), size + 1));
    if (items.size() <= size) {
      return Page.last(items);
    }
    Event next = items.remove(size);
    return Page.before(items, () -> eventPage(actor, span, Ticks.of(next.time()), next.id(), size));
  }

  /** What {@link Recorder#keep} last stored under a name; empty also if it cannot be read. */
  public Optional<byte[]> kept(String name) {
    return readOr(
        Optional.empty(),
        connection -> {
          try (PreparedStatement query =
                  Database.prepare(connection, "SELECT bytes FROM states WHERE name = ?", name);
              ResultSet row = query.executeQuery()) {
            return row.next() ? Optional.of(row.getBytes(1)) : Optional.empty();
          }
        });
  }

  /** The id of the newest stored event, or 0. */
  public long lastEventId() {
    return readOr(0L, connection -> Database.number(connection, "SELECT max(id) FROM events"));
  }

  /** The outline of a point between two times, for a chart. See {@link Outline}. */
  public List<Sample> outline(Actor actor, Point point, Instant from, Instant to, int slots) {
    check(actor, point);
    return read(db -> Outline.of(new Series(db, point), Ticks.of(from), Ticks.of(to), slots));
  }

  /** Reads the whole file, and refuses one that is damaged or of a newer format. */
  public void verify() {
    String verdict;
    try (Connection connection = Database.openForReading(file);
        PreparedStatement query = connection.prepareStatement("PRAGMA integrity_check(1)");
        ResultSet row = query.executeQuery()) {
      verdict = row.next() ? row.getString(1) : "no answer";
      Database.requireKnownFormat(connection, file);
    } catch (SQLException e) {
      verdict = String.valueOf(e.getMessage());
    }
    if (!verdict.equals("ok")) {
      throw new BadInputException(
          (file + " is damaged or unreadable (" + Events.plain(verdict) + ")")
              + "; restore a backup, or move the file away to begin a new history");
    }
  }

  /** Writes a consistent copy of the file, whether or not a server is writing to it. */
  public void copyTo(Path target) {
    read(
        connection -> {
          Database.execute(connection, "VACUUM INTO ?", target.toAbsolutePath().toString());
          return target;
        });
  }

  private static int pageSize(int most) {
    return most <= 0 ? PAGE_SIZE : Math.min(most, PAGE_SIZE);
  }

  private static void check(Actor actor, Point point) {
    actor.require(point.readRole(), "the history of " + point);
    if (!point.isHistorized() || point.type() == Type.TEXT) {
      throw Refusal.NOT_FOUND.because(point + " has no history");
    }
  }

  private interface Query<T> {
    T run(Connection connection) throws SQLException;
  }

  /** For start-up, where a file that cannot be read is the recorder's alarm to raise. */
  private <T> T readOr(T otherwise, Query<T> query) {
    try {
      return read(query);
    } catch (RefusedException noJournal) {
      try (Connection connection = Database.openAlone(file)) {
        return query.run(connection);
      } catch (SQLException e) {
        if (file.toFile().length() > 0) {
          LOG.warn(
              "Starting without what {} holds, since it cannot be read: {}", file, e.getMessage());
        }
        return otherwise;
      }
    }
  }

  private <T> T read(Query<T> query) {
    try {
      if (!readers.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw Refusal.BUSY.because("the history is busy with other queries; try again");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.BUSY.because("the query was interrupted");
    }
    try (Connection connection = Database.openForReading(file)) {
      return query.run(connection);
    } catch (SQLException e) {
      throw Refusal.FAILED.because("the history failed: " + e.getMessage());
    } finally {
      readers.release();
    }
  }
}
