package org.naphthatwin.twin.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.point.Change;
import org.naphthatwin.twin.internal.point.Point;
import org.naphthatwin.twin.internal.point.Sample;
import org.naphthatwin.twin.internal.point.Type;
import org.naphthatwin.twin.internal.thread.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Commits what happened to the history file several times a second, on a thread of its own. While
 * the disk fails it holds the newest in memory, and tries again.
 */
public final class Recorder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);
  private static final long COMMIT_MILLIS = 200;
  private static final int COMMITS_BETWEEN_RETRIES = 10;
  private static final int MOST_HELD_SAMPLES = 200_000;
  private static final Duration MOST_AHEAD = Duration.ofDays(1);
  private static final int MOST_HELD_EVENTS = 10_000;

  private static final Duration LOSS_TOLD_FOR = Duration.ofMinutes(10);
  // A page's own query may pin the log for a moment, which is no trouble.
  private static final int PINNED_COMMITS_TOLERATED = 10;
  private static final int SHARE_OF_SIZE_TOLERATED = 8;

  private final Path file;
  private final Retention retention;
  private final Clock clock;
  private final Instant started;
  private final Consumer<Optional<String>> onTrouble;
  private final ScheduledExecutorService timer;

  // Guards what waits to be written, and is never held while writing.
  private final Object inbox = new Object();
  private List<Change> changes = new ArrayList<>();
  private List<Event> events = new ArrayList<>();
  private Map<String, byte[]> states = new LinkedHashMap<>();
  private final Map<Point, Instant> failedAt = new HashMap<>();
  // What a new file needs at once, since some of it may never change again.
  private final Map<Point, Change> lastChanges = new LinkedHashMap<>();
  private final Map<String, byte[]> lastStates = new LinkedHashMap<>();
  private long dropped;

  private @Nullable Writer writer;
  private int pause;
  private int pinnedCommits;
  private long pinnedBytes;
  private Optional<Instant> lostAt = Optional.empty();

  /**
   * Opens the file. One of a newer format is refused; any other failure is trouble to report.
   *
   * @param onTrouble gets the cause after each failure, and nothing after each success
   */
  public Recorder(
      Path file, Retention retention, Clock clock, Consumer<Optional<String>> onTrouble) {
    this.file = file;
    this.retention = retention;
    this.clock = clock;
    started = clock.instant();
    this.onTrouble = onTrouble;
    try {
      writer = new Writer(file, retention);
    } catch (SQLException | IOException e) {
      LOG.debug("Cannot open {} yet", file, e);
    }
    timer = Threads.every("history", COMMIT_MILLIS, this::commit);
  }

  public void recordChanges(List<Change> news) {
    // Samples from a clock that is far ahead would never grow old enough to be dropped.
    Instant latest = clock.instant().plus(MOST_AHEAD);
    synchronized (inbox) {
      for (Change change : news) {
        if (change.point().isHistorized() && change.point().type() != Type.TEXT) {
          Change stored = change.sample().time().isAfter(latest) ? atPresent(change) : change;
          changes.add(stored);
          lastChanges.put(stored.point(), stored);
          markRecovery(change);
        }
      }
      dropped += dropOldest(changes, MOST_HELD_SAMPLES);
    }
  }

  /** Stores samples of an earlier time, which say nothing of how their points stand now. */
  public void recordPast(List<Change> past) {
    synchronized (inbox) {
      past.stream().filter(change -> change.point().isHistorized()).forEach(changes::add);
      dropped += dropOldest(changes, MOST_HELD_SAMPLES);
    }
  }

  /**
   * A value that recovers keeps its source time, which may lie before the mark of its failure. It
   * is stored at the present time too, or the history would show it failed ever after.
   */
  private void markRecovery(Change change) {
    Sample sample = change.sample();
    if (!sample.quality().isGood()) {
      failedAt.put(change.point(), sample.time());
      return;
    }
    Instant failed = failedAt.remove(change.point());
    if (failed != null && sample.time().isBefore(failed)) {
      changes.add(atPresent(change));
    }
  }

  private Change atPresent(Change change) {
    Sample sample = change.sample();
    return new Change(
        change.point(), new Sample(sample.value(), sample.quality(), clock.instant()));
  }

  public void recordEvent(Event event) {
    synchronized (inbox) {
      events.add(event);
      dropped += dropOldest(events, MOST_HELD_EVENTS);
    }
  }

  /** Replaces the state of this name, which {@link History#kept} gives back after a restart. */
  public void keep(String name, byte[] state) {
    synchronized (inbox) {
      states.put(name, state);
      lastStates.put(name, state);
    }
  }

  /** How many samples and events were lost, because the disk failed or was too slow for them. */
  public long dropped() {
    synchronized (inbox) {
      return dropped;
    }
  }

  private static int dropOldest(List<?> held, int most) {
    int excess = held.size() > most ? held.size() - most * 9 / 10 : 0;
    held.subList(0, excess).clear();
    return excess;
  }

  private synchronized void commit() {
    if (pause > 0) {
      pause--;
    } else {
      write(Urge.ROUTINE);
    }
  }

  private enum Urge {
    /** It can wait while a reader keeps the log too large. */
    ROUTINE,
    NOW,
    /** With nothing waiting too, to note how long the server ran. */
    LAST
  }

  /** Writes what is waiting now. */
  public void flush() {
    write(Urge.NOW);
  }

  private synchronized void write(Urge urge) {
    try {
      Writer open = openWriter();
      if (urge == Urge.ROUTINE) {
        pinnedBytes = open.pinnedLogBytes();
        pinnedCommits = pinnedBytes > 0 ? pinnedCommits + 1 : 0;
      }
      if (urge != Urge.ROUTINE || !isHolding()) {
        writeWaiting(open, urge == Urge.LAST);
      }
      if (!isHolding()) {
        open.tidy(clock.instant());
      }
      onTrouble.accept(pinnedLog().or(this::recentLoss));
    } catch (SQLException | IOException | RuntimeException e) {
      closeWriter();
      pause = COMMITS_BETWEEN_RETRIES;
      onTrouble.accept(Optional.of("cannot write " + file + ": " + e.getMessage()));
    }
  }

  private synchronized Writer openWriter() throws SQLException, IOException {
    Writer open = writer;
    if (open != null && (open.hasLostFile() || open.hasLostLog())) {
      if (open.hasLostFile()) {
        lostAt = Optional.of(clock.instant());
        synchronized (inbox) {
          changes.addAll(0, lastChanges.values());
          lastStates.forEach(states::putIfAbsent);
        }
      }
      open.abandon();
      open = null;
    }
    open = open == null ? new Writer(file, retention) : open;
    writer = open;
    return open;
  }

  private synchronized boolean isHolding() {
    return pinnedBytes > retention.bytes();
  }

  private synchronized Optional<String> pinnedLog() {
    if (pinnedCommits <= PINNED_COMMITS_TOLERATED
        || pinnedBytes < retention.bytes() / SHARE_OF_SIZE_TOLERATED) {
      return Optional.empty();
    }
    return Optional.of(
        ("a program is keeping a query open on "
                + file
                + ", whose log has grown to "
                + (pinnedBytes >> 20)
                + " MB")
            + (isHolding() ? "; new history waits in memory until that ends" : "; end that query"));
  }

  private synchronized Optional<String> recentLoss() {
    return lostAt
        .filter(time -> clock.instant().isBefore(time.plus(LOSS_TOLD_FOR)))
        .map(
            time ->
                file
                    + " was deleted or replaced while in use; history goes on without what it held");
  }

  private void writeWaiting(Writer open, boolean evenIfNothing) throws SQLException {
    List<Change> takenChanges;
    List<Event> takenEvents;
    Map<String, byte[]> takenStates;
    synchronized (inbox) {
      if (!evenIfNothing && changes.isEmpty() && events.isEmpty() && states.isEmpty()) {
        return;
      }
      takenChanges = changes;
      takenEvents = events;
      takenStates = states;
      changes = new ArrayList<>();
      events = new ArrayList<>();
      states = new LinkedHashMap<>();
    }
    try {
      open.write(takenChanges, takenEvents, takenStates, started, clock.instant());
    } catch (SQLException e) {
      synchronized (inbox) {
        changes.addAll(0, takenChanges);
        events.addAll(0, takenEvents);
        takenStates.forEach(states::putIfAbsent);
      }
      throw e;
    }
  }

  private synchronized void closeWriter() {
    try {
      if (writer != null) {
        writer.close();
      }
    } catch (SQLException e) {
      LOG.debug("Cannot close {}", file, e);
    }
    writer = null;
  }

  @Override
  public void close() {
    Threads.stop(timer);
    write(Urge.LAST);
    closeWriter();
  }
}
