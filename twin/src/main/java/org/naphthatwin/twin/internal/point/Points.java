package org.naphthatwin.twin.internal.point;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.text.internal.Spelling;
import org.naphthatwin.twin.internal.access.Actor;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.thread.Fanout;
import org.naphthatwin.twin.internal.thread.Subscription;

/** The table of live values. Its rows are fixed once the twin is built; any thread may use it. */
public final class Points implements AutoCloseable {
  private static final int MOST_BEHIND = 200_000;

  private final Map<String, Point> byId = new LinkedHashMap<>();
  private final List<Sample> latest = new ArrayList<>();
  private final Fanout<Change> changes = new Fanout<>(MOST_BEHIND, Points::newestOfEach);
  private final Requests requests;
  private final Clock clock;
  private boolean fixed;

  public Points(Requests requests, Clock clock) {
    this.requests = requests;
    this.clock = clock;
  }

  /** Adds a row, which waits for its first value. */
  public synchronized Point add(Point.Builder row) {
    Point point = new Point(latest.size(), row);
    if (fixed) {
      throw new IllegalStateException(point + " came after the table was fixed");
    }
    if (byId.putIfAbsent(point.id(), point) != null) {
      throw new BadInputException("two values of the twin are both named " + point);
    }
    latest.add(new Sample(null, Quality.WAITING, clock.instant()));
    return point;
  }

  /** The time with which to stamp a sample of the present. */
  public Instant now() {
    return clock.instant();
  }

  /** Ends the adding of rows. */
  public synchronized void fix() {
    fixed = true;
  }

  /** All rows, in the order of their indices. */
  public List<Point> all() {
    return List.copyOf(byId.values());
  }

  public Optional<Point> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  /** The point of this id; an unknown one is refused. */
  public Point get(String id) {
    return find(id)
        .orElseThrow(() -> Refusal.NOT_FOUND.because("no point '" + Spelling.shorten(id) + "'"));
  }

  public synchronized Sample read(Point point) {
    return latest.get(point.index());
  }

  /** The samples of all points at one moment, by index. */
  public synchronized List<Sample> readAll() {
    return List.copyOf(latest);
  }

  /** Makes these samples the present ones, all at once. It never waits for a listener. */
  public synchronized void publish(List<Change> batch) {
    List<Change> news = new ArrayList<>(batch.size());
    for (Change change : batch) {
      if (!change.sample().equals(latest.set(change.point().index(), change.sample()))) {
        news.add(change);
      }
    }
    changes.send(news);
  }

  /** As {@link #publish}, but a value and quality that stay the same keep their old time. */
  public synchronized void publishChanged(List<Change> batch) {
    publish(batch.stream().filter(change -> !read(change.point()).reads(change.sample())).toList());
  }

  /**
   * Calls the listener on a thread of its own, with changes in order. One that falls far behind
   * gets only the newest sample of each point.
   */
  public Subscription subscribe(String name, Consumer<List<Change>> listener) {
    return changes.subscribe(name, listener);
  }

  /**
   * Checks, applies and audits a client's write, and returns once its effect is published.
   *
   * @param value in the point's unit
   * @throws org.naphthatwin.twin.internal.access.RefusedException if nothing was changed
   */
  public void write(Actor actor, Point point, @Nullable Object value) {
    requests.audited(
        actor,
        Events.WRITE,
        point.id(),
        AuditedValues.ofWrite(value, read(point).value()),
        Refusal.OUT_OF_RANGE,
        () -> {
          Object accepted = accept(actor, point, value);
          Supplier<Boolean> write =
              () -> {
                point.write(actor, accepted);
                return true;
              };
          return point.isWrittenSlowly() ? write.get() : requests.changeModel(write);
        });
  }

  private static Object accept(Actor actor, Point point, @Nullable Object value) {
    Role least =
        point.writeRole().orElseThrow(() -> Refusal.NOT_WRITABLE.because(point + " is read-only"));
    actor.require(least, "writing " + point);
    Object accepted = point.type().accept(point.id(), value);
    if (accepted instanceof Double number && !isWithin(number, point.low(), point.high())) {
      String range = Measure.show(point.low()) + " to " + Measure.show(point.high());
      String unit = point.quantity().isDimensionless() ? "" : " " + point.unit().symbol();
      throw Refusal.OUT_OF_RANGE.because(
          point + ": expected a value from " + range + unit + ", found " + Measure.show(number));
    }
    return accepted;
  }

  /** The ends of a range were converted from SI, and so may be a rounding short. */
  private static boolean isWithin(double value, double low, double high) {
    return value >= low - 1e-12 * Math.abs(low) && value <= high + 1e-12 * Math.abs(high);
  }

  private static List<Change> newestOfEach(List<Change> backlog) {
    Map<Point, Change> newest = new LinkedHashMap<>();
    backlog.forEach(change -> newest.put(change.point(), change));
    return List.copyOf(newest.values());
  }

  @Override
  public void close() {
    changes.close();
  }
}
