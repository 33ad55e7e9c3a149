package org.naphthatwin.twin.internal.plant;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.Parts;
import org.naphthatwin.twin.internal.PlantFeed;
import org.naphthatwin.twin.internal.access.RefusedException;
import org.naphthatwin.twin.internal.access.Role;
import org.naphthatwin.twin.internal.plant.Gaps.Gap;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.thread.Threads;
import org.naphthatwin.twin.internal.tracking.Conditions;
import org.naphthatwin.workbench.cases.Tag;
import org.naphthatwin.workbench.cases.Tags;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fills each gap from the plant's own history, on a thread of its own: the tags, the model that
 * they drive, and what the filter would have learned.
 */
final class Backfill implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Backfill.class);
  private static final String SOURCE = "Backfill";
  private static final long POLL_MILLIS = 200;
  // So much of all tags is in memory at once.
  private static final Duration WINDOW = Duration.ofHours(3);
  private static final double LONGEST_STEP = 60;
  private static final int FEWEST_STEPS = 300;
  private static final int MOST_LESSONS = 48;
  private static final int MOST_TRIES = 3;

  private final Parts parts;
  private final Tags tags;
  private final Follower follower;
  private final TagMonitor monitor;
  private final Consumer<LinkedResults.Result> laboratory;
  private final BiConsumer<byte[], Instant> caughtUp;
  private @Nullable ScheduledExecutorService timer;
  private volatile boolean closed;
  private int tries;
  // A second try at a gap must not teach what the first did.
  private Instant taughtUntil = Instant.MIN;

  /**
   * Makes one that has not started.
   *
   * @param caughtUp gets, on the model thread, the model's state at the end of a gap, and that time
   */
  Backfill(
      Parts parts,
      Tags tags,
      Follower follower,
      TagMonitor monitor,
      Consumer<LinkedResults.Result> laboratory,
      BiConsumer<byte[], Instant> caughtUp) {
    this.parts = parts;
    this.tags = tags;
    this.follower = follower;
    this.monitor = monitor;
    this.laboratory = laboratory;
    this.caughtUp = caughtUp;
  }

  void start() {
    timer = Threads.every("back-fill", POLL_MILLIS, this::poll);
  }

  private void poll() {
    Gap gap = monitor.gaps.oldest().orElse(null);
    if (gap == null || monitor.lossCause().isPresent() || !parts.thread().isAlive()) {
      return;
    }
    Optional<String> news = Optional.empty();
    try {
      PlantFeed.Archive archive = monitor.archive().orElse(null);
      if (archive != null) {
        news = new Filling(archive, gap).run();
      }
    } catch (InterruptedException e) {
      return;
    } catch (IOException | RuntimeException e) {
      boolean mayPass = e instanceof IOException || e instanceof RefusedException;
      if (closed || (mayPass && ++tries < MOST_TRIES)) {
        return;
      }
      tell("The gap until " + second(gap.to()) + " was not filled: " + e.getMessage());
    }
    tries = 0;
    monitor.gaps.dropOldest();
    news.ifPresent(this::tell);
    parts.simulator().refresh();
  }

  private void tell(String news) {
    LOG.info("{}", news);
    parts.events().notice(SOURCE, news, 100, Role.VIEWER);
  }

  private static Instant second(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS);
  }

  private static Instant earlier(Instant one, Instant other) {
    return one.isBefore(other) ? one : other;
  }

  private record Line(Tag tag, Reading reading) {}

  /** One try at one gap. */
  private final class Filling {
    private final PlantFeed.Archive archive;
    private final Instant from;
    private final Instant to;
    private final FilledRows rows;
    private final CatchUp model;
    private final Map<Tag, Reading> standing = new LinkedHashMap<>();
    private final LinkedResults samples = new LinkedResults(monitor.laboratoryTags());
    private final Set<String> unrecorded = new TreeSet<>();
    private long count;

    Filling(PlantFeed.Archive archive, Gap gap) {
      this.archive = archive;
      to = gap.to();
      Instant oldest = to.minus(archive.reach());
      boolean whole = !gap.from().isBefore(oldest);
      from = whole ? gap.from() : oldest;
      rows = new FilledRows(parts.journal(), from, to);
      model = new CatchUp(tags, follower, rows, from, gap.modelState().filter(state -> whole));
      for (Tag tag : tags) {
        if (monitor.isLinked(tag)) {
          standing.put(tag, new Reading(Double.NaN, Quality.NO_DATA, from));
        } else {
          monitor.heard(tag).ifPresent(given -> standing.put(tag, given));
        }
      }
    }

    /** Returns what to tell once the gap counts as filled. */
    Optional<String> run() throws IOException, InterruptedException {
      if (!from.isBefore(to)) {
        return Optional.empty();
      }
      double length = TagMonitor.seconds(from, to);
      double step =
          Math.max(follower.settings.period(), Math.min(LONGEST_STEP, length / FEWEST_STEPS));
      double betweenLessons = Math.max(follower.settings.interval(), length / MOST_LESSONS);
      Deque<Line> lines = new ArrayDeque<>();
      Instant readUntil = from;
      for (Instant time = from; ; time = earlier(to, time.plusMillis((long) (1000 * step)))) {
        while (!readUntil.isAfter(time) && readUntil.isBefore(to)) {
          Instant end = earlier(to, readUntil.plus(WINDOW));
          lines.addAll(read(readUntil, end));
          readUntil = end;
        }
        if (unrecorded.size() == monitor.sources().size()) {
          LOG.info("The control system keeps no history, so gaps are not filled");
          return Optional.empty();
        }
        while (!lines.isEmpty() && !lines.getFirst().reading().time().isAfter(time)) {
          take(lines.removeFirst());
        }
        stopIfClosed();
        if (time.equals(to)) {
          break;
        }
        model.advance(time, standing);
        if (taughtUntil.isBefore(time.minusMillis((long) (1000 * betweenLessons)))) {
          teach(time, follower.doubtAfter(betweenLessons));
        }
      }
      // The live model's own values stand from the gap's end on.
      model.advance(to.minusMillis(1), standing);
      return Optional.of(finish());
    }

    private List<Line> read(Instant start, Instant end) throws IOException, InterruptedException {
      List<Line> lines = new ArrayList<>();
      for (PlantFeed.Source source : monitor.sources()) {
        stopIfClosed();
        Optional<List<PlantFeed.Value>> values =
            unrecorded.contains(source.tag()) ? Optional.empty() : archive.read(source, start, end);
        Tag tag = source.declared();
        if (values.isEmpty()) {
          unrecorded.add(source.tag());
          standing.put(tag, new Reading(Double.NaN, Quality.NO_DATA, start));
          continue;
        }
        Optional<Reading> before =
            monitor.heard(tag).filter(live -> live.time().isBefore(start) && live.isUsable());
        List<Line> within = new ArrayList<>();
        for (PlantFeed.Value value : values.get()) {
          Reading reading =
              Reading.checked(tag, tag.unit().toSi(value.number()), value.quality(), value.time());
          if (value.time().isBefore(start)) {
            before = Optional.of(reading);
          } else {
            within.add(new Line(tag, reading));
          }
        }
        if (before.isPresent() && start.equals(from)) {
          Reading stood = new Reading(before.get().value(), before.get().quality(), from);
          if (source.isLaboratory()) {
            standing.put(tag, stood);
          } else {
            lines.add(new Line(tag, stood));
          }
        }
        lines.addAll(within);
      }
      lines.sort(Comparator.comparing(line -> line.reading().time()));
      return lines;
    }

    private void take(Line line) {
      count++;
      standing.put(line.tag(), line.reading());
      var change = follower.plantPoints.reading(line.tag(), line.reading());
      if (line.tag().role() != Tag.Role.LABORATORY) {
        rows.add(change);
        return;
      }
      rows.addLine(change);
      if (line.reading().quality().isGood()) {
        samples.add(line.tag(), line.reading(), line.reading().time());
      }
    }

    private void teach(Instant time, double doubt) {
      Map<Tag, Reading> instruments = CatchUp.instruments(standing);
      double age = Math.max(0, TagMonitor.seconds(time, parts.points().now()));
      model
          .conditions()
          .ifPresent(
              then -> {
                parts.thread().run(() -> learn(then, instruments, age, doubt));
                taughtUntil = time;
              });
    }

    private void learn(Conditions then, Map<Tag, Reading> readings, double age, double doubt) {
      try {
        follower.learn(then, readings, age, doubt);
      } catch (SolverException e) {
        LOG.debug("The filter has no answer for a moment of the gap", e);
      }
    }

    private String finish() {
      rows.finish();
      Optional<byte[]> state = model.state();
      state.ifPresent(end -> parts.simulator().change(() -> caughtUp.accept(end, to)));
      samples.all().forEach(laboratory);
      return ("Filled " + second(from) + " to " + second(to))
          + (" with " + count + " values from the plant's history")
          + (unrecorded.isEmpty() ? "" : "; it has none of " + String.join(", ", unrecorded))
          + (state.isEmpty() ? "; the model lacked inputs, and did not catch up" : "");
    }

    private void stopIfClosed() throws InterruptedException {
      if (closed) {
        throw new InterruptedException();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    if (timer != null) {
      Threads.stop(timer);
    }
  }
}
