package org.naphthatwin.numerics.internal;

import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.SolverException;

/**
 * Integrates with error control: a steady bed, and each slice of a dynamic one that is too hard for
 * a {@link ShortStep} or a {@link DecayStep}. It starts with {@link DormandPrince} and changes to
 * {@link Rodas} for the rest of the way once stability, not accuracy, limits the step. The system's
 * last evaluation is always at the state reached.
 *
 * <p>The control of the step is that of E. Hairer, S. P. Nørsett and G. Wanner, Solving Ordinary
 * Differential Equations I: Nonstiff Problems, 2nd edition, Springer (1993), section II.4. What
 * other values of the constants cost is measured in docs/numerics.md.
 */
public final class Integrator {

  /** Ends a run that is stuck. A bed at its design takes some tens of steps. */
  private static final int MOST_STEPS = 5000;

  /**
   * Three quarters of the explicit method's limit of stability, 3.3. Steps that the limit holds
   * down swing about it, so a test at the limit itself would miss many.
   */
  private static final double STIFF_ABOVE = 2.5;

  /** One such step may be chance, and the change of method is for good. */
  private static final int STIFF_STEPS_SEEN = 3;

  /**
   * A stiff step of a bed takes about 15 evaluations and a factoring, and an explicit one 6, so
   * twelve explicit steps cost about what the three or four stiff ones that finish a run do.
   */
  private static final int STEPS_WORTH_SWITCHING = 12;

  /** Catches stiffness that shows only in refused steps. The bundled cases stay below it. */
  private static final int MOST_EXPLICIT_STEPS = 120;

  /**
   * The size of a main species' mole fraction. Smaller states are held to the same absolute error,
   * since a trace matters only by what it adds to the others and to the heat.
   */
  private static final double ABSOLUTE_SHARE = 0.1;

  /** In mole fraction: a small part of the benzene, whose reaction is the fastest at an inlet. */
  private static final double FIRST_CHANGE = 0.003;

  /** A step may be this much longer to reach a stop, which uses up the {@link #SAFETY} margin. */
  private static final double STRETCH_TO_STOP = 1.1;

  /** The usual margin (Hairer's too): a step aims at 0.9^5 = 0.6 of the error allowed. */
  private static final double SAFETY = 0.9;

  /**
   * This and the next three limit the change of the step, since an estimate of the error holds only
   * near the length that it was made at. They are in the usual range, and hardly affect the work.
   */
  private static final double LEAST_GROWTH = 0.1;

  private static final double GROWTH_WHERE_UNDEFINED = 0.2;
  private static final double MOST_EXPLICIT_GROWTH = 6;
  private static final double MOST_STIFF_GROWTH = 10;

  private final OdeSystem system;
  private final int size;
  private final double tolerance;
  private final DormandPrince explicit;
  private final double[] slope;
  private final double[] next;
  private final double[] nextSlope;
  private final double[] error;
  private final double[] unrepaired;
  private @Nullable Rodas stiff;
  private @Nullable String tracedAs;

  private double step;
  private double remaining;
  private int steps;
  private int stiffSteps;
  private boolean isStiff;

  /** Each step's error stays below {@code tolerance * (0.1 + |y|)} in every state. */
  public Integrator(OdeSystem system, int size, double tolerance) {
    this.system = system;
    this.size = size;
    this.tolerance = tolerance;
    this.explicit = new DormandPrince(system, size);
    this.slope = new double[size];
    this.next = new double[size];
    this.nextSlope = new double[size];
    this.error = new double[size];
    this.unrepaired = new double[size];
  }

  /** Reports each step to the {@link Trace} under this name, or stops doing so. */
  public void traceAs(@Nullable String name) {
    tracedAs = name;
  }

  /** Begins a run of the given whole length, from a state with this slope. */
  public void start(double[] firstSlope, double length, double firstStep) {
    System.arraycopy(firstSlope, 0, slope, 0, size);
    remaining = length;
    steps = 0;
    stiffSteps = 0;
    isStiff = false;
    step = firstStep;
  }

  /** A first step that changes none of the first {@code count} states by much. */
  public static double cautiousStep(double[] slope, int count, double length) {
    double steepest = 0;
    for (int i = 0; i < count; i++) {
      steepest = Math.max(steepest, Math.abs(slope[i]));
    }
    return steepest * length > FIRST_CHANGE ? FIRST_CHANGE / steepest : length;
  }

  /** Whether the run has changed to the stiff method. */
  public boolean isStiff() {
    return isStiff;
  }

  /**
   * Changes to the stiff method, whose refused steps are cheap: it first tries all that is left.
   */
  public void turnStiff() {
    isStiff = true;
    step = remaining;
  }

  /** Moves {@code y} on by a part of the run's length. */
  public void advance(double[] y, double distance) {
    double left = distance;
    boolean linearized = false;
    while (left > 0) {
      if (++steps > MOST_STEPS) {
        throw new SolverException("the integrator gave up after " + MOST_STEPS + " steps");
      }
      // Two even steps are better than a long one and a sliver.
      double h = left <= STRETCH_TO_STOP * step ? left : Math.min(step, left / 2);
      boolean defined;
      if (isStiff) {
        Rodas rodas = rodas();
        linearized = linearized || rodas.linearize(y, slope);
        defined = linearized && rodas.step(y, slope, h, next, error);
      } else {
        defined = explicit.step(y, slope, h, next, nextSlope, error);
      }
      double ratio = defined ? Math.max(errorRatio(y), watchedErrorRatio()) : Double.NaN;
      if (ratio <= 1) {
        // Slopes are flat outside the domain, so a method cannot tell how far it has strayed there.
        system.repair(next, error, unrepaired);
        ratio = Math.max(ratio, errorRatio(y));
      }
      if (ratio <= 1 && isStiff && !system.slope(next, nextSlope)) {
        ratio = Double.NaN;
      }
      if (tracedAs != null) {
        Trace.note(tracedAs, describeStep(y, h, ratio));
      }
      double proposed = h * growth(ratio);
      if (ratio <= 1) {
        System.arraycopy(next, 0, y, 0, size);
        System.arraycopy(nextSlope, 0, slope, 0, size);
        left -= h;
        remaining -= h;
        linearized = false;
        // A step cut short by the stop says little about the next one.
        step = h < step && proposed > h ? Math.max(step, proposed) : proposed;
      } else {
        step = proposed;
      }
      if (!isStiff && turnedStiff(ratio <= 1)) {
        turnStiff();
      }
    }
  }

  private boolean turnedStiff(boolean accepted) {
    if (accepted && explicit.stiffness() > STIFF_ABOVE) {
      stiffSteps++;
    }
    boolean far = remaining > STEPS_WORTH_SWITCHING * step;
    return far && (stiffSteps >= STIFF_STEPS_SEEN || steps > MOST_EXPLICIT_STEPS);
  }

  private double growth(double ratio) {
    if (Double.isNaN(ratio)) {
      return GROWTH_WHERE_UNDEFINED;
    }
    // The estimates are the local errors of the lesser methods, which go as h^4 and h^5.
    double ideal = SAFETY * FastMath.pow(Math.max(ratio, 1e-10), isStiff ? -0.25 : -0.2);
    return Math.max(
        LEAST_GROWTH, Math.min(isStiff ? MOST_STIFF_GROWTH : MOST_EXPLICIT_GROWTH, ideal));
  }

  private double errorRatio(double[] y) {
    double worst = 0;
    for (int i = 0; i < size; i++) {
      double ratio = errorRatio(y, i);
      if (!Double.isFinite(ratio) || !Double.isFinite(next[i])) {
        return Double.NaN;
      }
      worst = Math.max(worst, ratio);
    }
    return worst;
  }

  private double errorRatio(double[] y, int i) {
    return Math.abs(error[i]) / (tolerance * (ABSOLUTE_SHARE + Math.abs(y[i])));
  }

  private double watchedErrorRatio() {
    return Math.abs(system.watchedSum(error)) / (tolerance * ABSOLUTE_SHARE);
  }

  private String describeStep(double[] y, double h, double ratio) {
    String step =
        (isStiff ? "stiff" : "explicit")
            + " step "
            + steps
            + ", length "
            + Trace.brief(h)
            + " of "
            + Trace.brief(remaining)
            + " left, ";
    if (Double.isNaN(ratio)) {
      return step + "reaches an impossible state, refused";
    }
    int worst = 0;
    for (int i = 1; i < size; i++) {
      worst = errorRatio(y, i) > errorRatio(y, worst) ? i : worst;
    }
    return step
        + "error "
        + Trace.brief(ratio)
        + " in "
        + system.nameOf(worst)
        + (ratio <= 1 ? "" : ", refused");
  }

  private Rodas rodas() {
    if (stiff == null) {
      stiff = new Rodas(system, size);
    }
    return stiff;
  }
}
