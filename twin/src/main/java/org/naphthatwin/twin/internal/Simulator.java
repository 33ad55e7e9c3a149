package org.naphthatwin.twin.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.access.Refusal;
import org.naphthatwin.twin.internal.event.Alarm;
import org.naphthatwin.twin.internal.event.Event.AlarmState;
import org.naphthatwin.twin.internal.history.Journal;
import org.naphthatwin.twin.internal.thread.ModelThread;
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
  private static final String CHECKPOINT = "checkpoint";
  private static final Alarm FAILURE =
      new Alarm("SolverFailure", "The model has no answer", Alarm.HIGH);

  private final ModelThread thread;
  private final Journal journal;
  private final CaseAlarms caseAlarms;
  private final List<Runnable> publishers = new ArrayList<>();
  private final AtomicLong advances = new AtomicLong();
  private final AtomicBoolean stepping = new AtomicBoolean();
  private @Nullable Mode mode;
  private @Nullable SavedRun saved;
  private boolean started;
  private boolean running = true;
  private double speed = 1;
  // The moment on the wall's clock that the mode's present time stands for.
  private long reached = System.nanoTime();
  private long lastPublished = reached;
  private boolean unpublished;
  private volatile boolean refreshWanted;
  private int interruptions;

  Simulator(ModelThread thread, Journal journal, CaseAlarms caseAlarms) {
    this.thread = thread;
    this.journal = journal;
    this.caseAlarms = caseAlarms;
    journal.alarms().add(FAILURE);
  }

  /** Takes the mode, which is made later so that it can hold its clock. */
  void drive(Mode driven) {
    mode = driven;
    saved =
        new SavedRun(
            driven, caseAlarms, journal.alarms(), List.of(Journal.STORAGE_FAILURE, FAILURE));
  }

  /** Adds what is to follow each publication of the mode's values. */
  void afterPublishing(Runnable publisher) {
    publishers.add(publisher);
  }

  private Mode mode() {
    return Objects.requireNonNull(mode, "the mode is still being made");
  }

  private SavedRun saved() {
    return Objects.requireNonNull(saved, "the mode is still being made");
  }

  /** How often the mode has advanced. Any thread may ask. */
  long advances() {
    return advances.get();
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
    double most = mode().mostSpeed();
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

  /** The alarms of the case and of the mode, which are part of a saved state. */
  public List<AlarmState> processAlarms() {
    return saved().alarms();
  }

  /** The state of the mode and of its alarms. */
  public byte[] save() {
    return saved().save();
  }

  /** Takes a saved state and freezes. A bad one is refused, and the run goes on as it was. */
  public void restore(byte[] state) {
    saved().load(state);
    freeze();
  }

  /** Stores the state from which a mode that follows a plant resumes. */
  public void checkpoint() {
    journal.recorder().keep(CHECKPOINT, save());
  }

  /** Takes up the last checkpoint, if there is one that fits. */
  void resume() {
    try {
      journal
          .history()
          .kept(CHECKPOINT)
          .ifPresent(state -> saved().load(state, !journal.hasStoredAlarms()));
    } catch (BadInputException e) {
      LOG.warn("Starting afresh, since {}", e.getMessage());
    }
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
      Step step = thread.call(() -> new Step(seconds));
      boolean more = true;
      while (more) {
        more = thread.call(step::proceed);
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
      target = mode().time() + seconds;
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
          double left = target - mode().time();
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
    return mode().nextTick() - mode().time();
  }

  private void advance(double seconds) {
    unpublished = true;

    try {
      mode().advance(seconds);
      journal.alarms().clear(FAILURE);
    } catch (SolverException | BadInputException e) {
      if (mode().followsPlant()) {
        journal.alarms().raise(FAILURE, String.valueOf(e.getMessage()));
        return;
      }
      freeze();
      journal.alarms().raise(FAILURE, "The simulator is frozen: " + e.getMessage());
      throw new SolverException(String.valueOf(e.getMessage()), e);
    }
    advances.incrementAndGet();
    try {
      caseAlarms.check(mode()::observed, mode().plantSeconds(seconds));
    } catch (SolverException e) {
      LOG.debug("The alarms have no values to watch", e);
    }
  }

  /** Runs a short task that changes the model, and publishes. Any thread may call it. */
  public void change(Runnable task) {
    thread.run(
        () -> {
          task.run();
          publishValues();
        });
  }

  /** Asks for a publication soon. Any thread may call it, and none waits. */
  public void refresh() {
    refreshWanted = true;
    thread.wake();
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
    publishValues();
  }

  void publishValues() {
    // The clock comes after the values, which is how a trend finds those of each step.
    mode().publish();
    publishers.forEach(Runnable::run);
  }
}
