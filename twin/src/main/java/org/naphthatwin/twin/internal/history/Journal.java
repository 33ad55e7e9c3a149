package org.naphthatwin.twin.internal.history;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.AlarmBytes;
import org.naphthatwin.twin.internal.event.Alarms;
import org.naphthatwin.twin.internal.event.Event;
import org.naphthatwin.twin.internal.event.Events;
import org.naphthatwin.twin.internal.thread.Closers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Events and alarms, with the history file that keeps them. It logs each event too. */
public final class Journal implements AutoCloseable {
  /** Active while the file cannot be written. */
  public static final Alarm STORAGE_FAILURE =
      new Alarm("StorageFailure", "History cannot be stored", Alarm.HIGH);

  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

  private static final String ALARMS = "alarms";

  private final Closers closers = new Closers();
  private final Events events;
  private final Alarms alarms;
  private final Recorder recorder;
  private final History history;
  private final Optional<byte[]> storedAlarms;

  /**
   * Opens the file, and closes the events in the end.
   *
   * @param label begins each line of the log, to tell one plant's from another's
   */
  public Journal(
      Events events, Alarms alarms, Path file, Retention retention, Clock clock, String label) {
    this.events = events;
    this.alarms = alarms;
    alarms.add(STORAGE_FAILURE);
    recorder = new Recorder(file, retention, clock, trouble -> report(alarms, trouble));
    closers.add(recorder::close);
    closers.add(events::close);
    try {
      history = new History(file);
      events.continueAfter(history.lastEventId());
      storedAlarms = history.kept(ALARMS);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    events.recordWith(recorder::recordEvent);
    events.subscribe("event-log", event -> log(label, event));
  }

  /** A file of 0.1.0 has them only in its checkpoint. */
  public boolean hasStoredAlarms() {
    return storedAlarms.isPresent();
  }

  /** Stores each change of an alarm from now on, perhaps after taking up the stored states. */
  public void keepAlarms(boolean resume) {
    alarms.resume(
        storedAlarms.filter(any -> resume).map(Journal::readAlarms).orElse(Map.of()),
        new Alarms.Store() {
          @Override
          public void keep(List<Event.AlarmState> states) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
              AlarmBytes.write(new DataOutputStream(bytes), states);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            recorder.keep(ALARMS, bytes.toByteArray());
          }

          @Override
          public void flush() {
            recorder.flush();
          }
        });
  }

  private static Map<String, Event.AlarmState> readAlarms(byte[] stored) {
    try {
      return AlarmBytes.read(new DataInputStream(new ByteArrayInputStream(stored)));
    } catch (IOException e) {
      LOG.warn("The alarms start afresh, since their stored states cannot be read");
      return Map.of();
    }
  }

  public Events events() {
    return events;
  }

  public Alarms alarms() {
    return alarms;
  }

  public Recorder recorder() {
    return recorder;
  }

  public History history() {
    return history;
  }

  private static void report(Alarms alarms, Optional<String> trouble) {
    trouble.ifPresentOrElse(
        cause -> alarms.raise(STORAGE_FAILURE, cause), () -> alarms.clear(STORAGE_FAILURE));
  }

  private static void log(String label, Event event) {
    if (event instanceof Event.AlarmState state && state.active() && !state.acknowledged()) {
      LOG.warn("{}{}: {}", label, event.source(), event.message());
    } else {
      LOG.debug("{}{}: {}", label, event.source(), event.message());
    }
  }

  @Override
  public void close() {
    closers.close();
  }
}
