package org.naphthatwin.flowsheet.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.naphthatwin.flowsheet.internal.saved.SavedState;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.numerics.internal.Trace;

/**
 * Advances a {@link DynamicTrain} by steps of its own choosing, and interpolates within them.
 *
 * <p>A step may reach past the time asked for. If an input then changes, the step is cut where it
 * stands, which conserves as well as a whole one. The path so depends on the history of the inputs
 * alone, and not on how a host divides the time.
 *
 * <p>The units give the mean slopes of a step, by the implicit method of order 2 that MixedCell
 * describes. The control of the length is that of E. Hairer, S. P. Nørsett and G. Wanner, Solving
 * Ordinary Differential Equations I: Nonstiff Problems, 2nd edition, Springer (1993), section II.4,
 * but on the error of the straight line that outputs are read from, which is the larger. Times are
 * in seconds.
 */
final class TimeStepper {

  /**
   * A step this short is accepted whatever its error, which the method's stability allows. It
   * bounds the work in a runaway to 50 steps a second.
   */
  private static final double SHORTEST = 0.02;

  /** At this length a day at rest costs under 100 steps, so longer ones would gain little. */
  private static final double LONGEST = 900;

  /** The old slopes say nothing of the new inputs, so start at the lag of the pressure drop. */
  private static final double LONGEST_AFTER_CHANGE = 2;

  /**
   * Inputs that hold no longer than this keep the steps short, so the beds are integrated roughly:
   * 38 % fewer evaluations for up to 0.06 K (docs/numerics.md). Ten seconds takes in hosts and
   * trainers that ramp an input, and leaves out a plant that is read once a minute. Hosts hold
   * inputs for round times, and the extra millisecond keeps their rounding from tipping the limit.
   */
  private static final double LONGEST_BRIEF_HOLD = 10.001;

  /** How long after a change a runaway may be integrated roughly: an hour and that millisecond. */
  private static final double LONGEST_UPSET = 3600.001;

  /** In tolerances a second: 2 K/s, which only a runaway reaches. */
  private static final double RUNAWAY_RATE = 1000;

  /** A failure that remains in a step so short belongs to the state, and is reported. */
  private static final double SHORTEST_ON_FAILURE = 1e-4;

  /** A remainder below this share of a step is the rounding of the host's sum of times. */
  private static final double ROUNDING = 1e-9;

  /**
   * A failure gives no error to go by. This reaches the shortest step from the longest in 8 tries.
   */
  private static final double CUT_ON_FAILURE = 8;

  /** This and the next two are the usual limits. Growth is slow as the estimate spans two steps. */
  private static final double SAFETY = 0.9;

  private static final double LEAST_GROWTH = 0.1;
  private static final double MOST_GROWTH = 2;

  /**
   * In tolerances. The estimate includes the step before, which a retry cannot shorten, so a small
   * excess shortens the next step instead.
   */
  private static final double REFUSED_ABOVE = 2;

  final DynamicTrain train;
  private final double[] tolerances;
  private final double[] start;
  private final double[] slopes;
  private final double[] trial;

  /** The length of the step under way, or zero between steps. */
  private double span;

  private double elapsed;
  private double proposed;

  /** How long the inputs have been as they are. */
  private double held;

  private double heldBefore;

  TimeStepper(DynamicTrain train) {
    this.train = train;
    tolerances = train.tolerances();
    start = new double[train.size()];
    slopes = new double[start.length];
    trial = new double[start.length];
  }

  /** Starts from these states, at rest. */
  void restart(double[] states) {
    System.arraycopy(states, 0, start, 0, start.length);
    Arrays.fill(slopes, 0);
    span = 0;
    elapsed = 0;
    proposed = LONGEST_AFTER_CHANGE;
    held = LONGEST;
    heldBefore = LONGEST;
  }

  void present(double[] states) {
    for (int i = 0; i < start.length; i++) {
      states[i] = start[i] + elapsed * slopes[i];
    }
  }

  /** Cuts the step under way. The new inputs will probably last as long as the old ones did. */
  void inputsChanged() {
    endStep();
    proposed = Math.min(proposed, Math.max(SHORTEST, Math.min(held, LONGEST_AFTER_CHANGE)));
    heldBefore = held;
    held = 0;
  }

  /** Advances by {@code seconds} or to the end of a step, and returns the time that is left. */
  double advance(double seconds) {
    if (span == 0) {
      beginStep();
    }
    double taken = Math.min(seconds, span - elapsed);
    elapsed += taken;
    held += taken;
    if (span - elapsed <= ROUNDING * span) {
      endStep();
    }
    return seconds - taken <= ROUNDING * taken ? 0 : seconds - taken;
  }

  void write(DataOutput out) throws IOException {
    for (double number : new double[] {span, elapsed, proposed, held, heldBefore}) {
      out.writeDouble(number);
    }
    for (int i = 0; i < start.length; i++) {
      out.writeDouble(start[i]);
      out.writeDouble(slopes[i]);
    }
    train.write(out);
  }

  void read(DataInput in) throws IOException {
    span = SavedState.read(in, 0, LONGEST);
    elapsed = SavedState.read(in, 0, span);
    proposed = SavedState.read(in, SHORTEST, LONGEST);
    held = SavedState.read(in, 0, Double.MAX_VALUE);
    heldBefore = SavedState.read(in, 0, Double.MAX_VALUE);
    for (int i = 0; i < start.length; i++) {
      start[i] = readState(in);
      slopes[i] = readState(in);
    }
    train.read(in);
  }

  /** The present values of the first states that {@link #write} wrote for another train. */
  static double[] readPresent(DataInput in, int count) throws IOException {
    double span = SavedState.read(in, 0, LONGEST);
    double elapsed = SavedState.read(in, 0, span);
    // The length proposed and the two times held are not carried over.
    in.skipBytes(3 * Double.BYTES);
    double[] present = new double[count];
    for (int i = 0; i < count; i++) {
      present[i] = readState(in) + elapsed * readState(in);
    }
    return present;
  }

  private static double readState(DataInput in) throws IOException {
    return SavedState.read(in, -DynamicSimulation.LARGEST_STATE, DynamicSimulation.LARGEST_STATE);
  }

  private void endStep() {
    present(start);
    span = 0;
    elapsed = 0;
  }

  /** Inputs that keep changing, and a runaway, need many steps, and no exact steady state. */
  private boolean isFarFromRest() {
    boolean runsAway = false;
    for (int i = 0; i < tolerances.length; i++) {
      runsAway |= Math.abs(slopes[i]) > RUNAWAY_RATE * tolerances[i];
    }
    // The time limit keeps the switch itself from sustaining a change.
    return Math.max(held, heldBefore) <= LONGEST_BRIEF_HOLD || (runsAway && held <= LONGEST_UPSET);
  }

  private void beginStep() {
    double h = proposed;
    boolean roughly = isFarFromRest();
    while (true) {
      double error;
      try {
        train.slopes(h, roughly, start, trial);
        error = error(h);
      } catch (SolverException e) {
        if (h <= SHORTEST_ON_FAILURE) {
          throw e;
        }
        if (Trace.isOn()) {
          Trace.note("time", describe(h) + " fails and is cut: " + e.getMessage());
        }
        h /= CUT_ON_FAILURE;
        continue;
      }
      // The error goes as h^2.
      double ideal =
          h * Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, SAFETY / Math.sqrt(error + 1e-6)));
      boolean accepted = error <= REFUSED_ABOVE || h <= SHORTEST;
      if (Trace.isOn()) {
        Trace.note(
            "time",
            describe(h)
                + ", error "
                + Trace.brief(error)
                + " in "
                + worstState()
                + (accepted ? "" : ", refused"));
      }
      if (accepted) {
        System.arraycopy(trial, 0, slopes, 0, slopes.length);
        span = h;
        // Within the error allowed, a steady length keeps in time with the host's.
        proposed = Math.max(SHORTEST, Math.min(LONGEST, error <= 1 ? Math.max(h, ideal) : ideal));
        return;
      }
      h = Math.max(SHORTEST, ideal);
    }
  }

  /**
   * How far a straight line misses the curve that the change in slopes shows, over the tolerance. A
   * chord of length h misses a parabola by h^2 y'' / 8, and h y'' is that change.
   */
  private double error(double h) {
    double worst = 0;
    for (int i = 0; i < tolerances.length; i++) {
      worst = Math.max(worst, bend(i));
    }
    if (!Double.isFinite(worst)) {
      throw new SolverException("the dynamic model has no finite rates of change at this state");
    }
    return worst * h / 8;
  }

  private double bend(int state) {
    return Math.abs(trial[state] - slopes[state]) / tolerances[state];
  }

  private String worstState() {
    int worst = 0;
    for (int i = 1; i < tolerances.length; i++) {
      worst = bend(i) > bend(worst) ? i : worst;
    }
    return tolerances.length == 0 ? "no state" : train.nameOf(worst);
  }

  private String describe(double h) {
    return "step of " + Trace.brief(h) + " s";
  }
}
