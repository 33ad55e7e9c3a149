package org.naphthatwin.twin.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.state.Bytes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The twin's clock: it advances the mode in step with the wall, or on request. Its methods are for
 * the model thread, where writers, short commands and the mode run already.
 *
 * <p>A running mode is advanced from tick to tick, whatever the speed and the load, so the same
 * actions at the same simulated times give the same values.
 */
public final class Simulator {
  static final double LEAST_SPEED = 0.1;
  public static final double MOST_SPEED = 1000;

  /** The longest single step, in seconds. */
  static final double LONGEST_STEP = 31 * 86400;

  private static final Logger LOG = LoggerFactory.getLogger(Simulator.class);
  private static final double NANOS = 1e9;
  // Requests wait at most this long, plus one advance.
  private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long PUBLISH_GAP = TimeUnit.MILLISECONDS.toNanos(100);
  // A machine that falls further behind than this slows the clock rather than rushing later.
  private static final long MOST_LAG = TimeUnit.SECONDS.toNanos(1);
  private static final double ROUNDING = 1e-9;

  private final Twin twin;
  private final AtomicBoolean stepping = new AtomicBoolean();
  private boolean started;
  private boolean running = true;
  private double speed = 1;
  // The moment on the wall's clock that the mode's present time stands for.
  private long reached = System.nanoTime();
  private long lastPublished = reached;
  private boolean unpublished;
  private volatile boolean refreshWanted;
  private int interruptions;

  Simulator(Twin twin) {
    this.twin = twin;
  }

  public boolean isRunning() {
    return running;
  }

  public double speed() {
    return speed;
  }

  public void run() {
    if (!running) {
      interruptions++;
      running = true;
      restartPace();
    }
  }

  /** Stops the clock, and any step in progress. A mode may call it from within its advance. */
  public void freeze() {
    interruptions++;
    running = false;
  }

  void setSpeed(double speed) {
    double most = twin.mode().mostSpeed();
    if (!(speed >= LEAST_SPEED && speed <= most)) {
      throw new BadInputException(
          "expected a speed from " + LEAST_SPEED + " to " + (long) most + ", found " + speed);
    }
    this.speed = speed;
    restartPace();
  }

  void start() {
    started = true;
    restartPace();
  }

  private void restartPace() {
    reached = System.nanoTime();
  }

  /** The state of the mode and of its alarms. */
  public byte[] save() {
    return Bytes.write(
        out -> {
          Bytes.writeBlock(out, twin.mode().save());
          twin.caseAlarms().save(out);
          List<AlarmState> states = twin.processAlarms();
          out.writeInt(states.size());
          for (AlarmState state : states) {
            out.writeUTF(state.alarm().id());
            out.writeBoolean(state.active());
            out.writeBoolean(state.acknowledged());
            out.writeUTF(state.message());
          }
        });
  }

  /** Takes a saved state and freezes. A bad one is refused, and the run goes on as it was. */
  public void restore(byte[] state) {
    load(state);
    freeze();
  }

  void load(byte[] state) {
    byte[] before = save();
    try {
      apply(state);
    } catch (RuntimeException e) {
      apply(before);
      throw e;
    }
  }

  private void apply(byte[] state) {
    Bytes.read(
        state,
        in -> {
          twin.mode().restore(Bytes.readBlock(in));
          twin.caseAlarms().restore(in);
          Map<String, Alarm> unrestored = new LinkedHashMap<>();
          twin.processAlarms().forEach(now -> unrestored.put(now.alarm().id(), now.alarm()));
          for (int left = in.readInt(); left > 0; left--) {
            Alarm alarm = unrestored.remove(in.readUTF());
            boolean active = in.readBoolean();
            boolean acknowledged = in.readBoolean();
            String message = in.readUTF();
            if (alarm != null) {
              twin.alarms().restore(alarm, active, acknowledged, message);
            }
          }
          // These were added to the case since, and start quiet.
          unrestored
              .values()
              .forEach(alarm -> twin.alarms().restore(alarm, false, true, alarm.description()));
        });
  }

  /**
   * Freezes, advances, and returns when that is done. It is for any thread but the model's, which
   * it visits in slices, so that other requests are served meanwhile.
   */
  public void step(double seconds) {
    if (!(seconds >= 0 && seconds <= LONGEST_STEP)) {
      throw Refusal.OUT_OF_RANGE.because(
          "seconds: expected a value from 0 to " + (long) LONGEST_STEP + ", found " + seconds);
    }
    if (!stepping.compareAndSet(false, true)) {
      throw Refusal.BUSY.because("another step is in progress");
    }
    try {
      Step step = twin.onModelThread(() -> new Step(seconds));
      boolean more = true;
      while (more) {
        more = twin.onModelThread(step::proceed);
      }
    } finally {
      stepping.set(false);
    }
  }

  private final class Step {
    private final double target;
    private final int interruptionsAtStart;

    Step(double seconds) {
      freeze();
      target = twin.mode().time() + seconds;
      interruptionsAtStart = interruptions;
    }

    /** Works for one slice, and tells whether there is more to do. */
    boolean proceed() {
      if (interruptions != interruptionsAtStart) {
        throw Refusal.INVALID_STATE.because("the step was cut short by another request");
      }
      long start = System.nanoTime();
      try {
        do {
          double left = target - twin.mode().time();
          if (left <= ROUNDING || interruptions != interruptionsAtStart) {
            publish();
            return false;
          }
          advance(Math.min(left, untilNextTick()));
        } while (System.nanoTime() - start < SLICE);
      } catch (SolverException e) {
        publish();
        throw e;
      }
      publishIfDue();
      return true;
    }
  }

  /** Does what is due, and tells the nanoseconds until more will be. */
  long pace() {
    long start = System.nanoTime();
    long wait = Long.MAX_VALUE;
    while (running && started) {
      double seconds = untilNextTick();
      long due = reached + (long) (seconds / speed * NANOS);
      long now = System.nanoTime();
      if (due > now || now - start > SLICE) {
        wait = Math.max(0, due - now);
        break;
      }
      reached = Math.max(due, now - MOST_LAG);
      try {
        advance(seconds);
      } catch (SolverException e) {
        LOG.debug("The clock stopped", e);
      }
    }
    return Math.min(wait, publishIfDue());
  }

  private double untilNextTick() {
    return twin.mode().nextTick() - twin.mode().time();
  }

  private void advance(double seconds) {
    unpublished = true;
    Alarm failure = twin.solverAlarm();
    try {
      twin.mode().advance(seconds);
      twin.alarms().clear(failure);
    } catch (SolverException | BadInputException e) {
      if (twin.mode().followsPlant()) {
        twin.alarms().raise(failure, String.valueOf(e.getMessage()));
        return;
      }
      freeze();
      twin.alarms().raise(failure, "The simulator is frozen: " + e.getMessage());
      throw new SolverException(String.valueOf(e.getMessage()), e);
    }
    twin.checkAlarms(twin.mode().plantSeconds(seconds));
  }

  /** Asks for a publication soon. Any thread may call it. */
  void refresh() {
    refreshWanted = true;
  }

  private long publishIfDue() {
    if (!unpublished && !refreshWanted) {
      return Long.MAX_VALUE;
    }
    long wait = lastPublished + (refreshWanted ? SLICE : PUBLISH_GAP) - System.nanoTime();
    if (wait > 0 && running) {
      return wait;
    }
    if (wait <= 0 || !stepping.get()) {
      publish();
    }
    return Long.MAX_VALUE;
  }

  private void publish() {
    unpublished = false;
    refreshWanted = false;
    lastPublished = System.nanoTime();
    twin.publish();
  }
}
