package org.naphthatwin.workbench.calibration.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Levenberg-Marquardt for any {@link Loss}, within bounds. It is ours because the library's takes
 * neither bounds nor reweighting, and asks for new derivatives at every step: this one steps on old
 * derivatives for as long as they predict the gain, and confirms the end with fresh ones.
 */
public final class LevenbergMarquardt {
  private static final int MOST_STEPS = 300;

  /** The longest step, in standard deviations of a prior. */
  private static final double REACH = 1.5;

  private static final double FIRST_DAMPING = 1e-4;
  private static final double LEAST_DAMPING = 1e-9;

  /** A gain in log-likelihood this small moves no parameter by a quarter of its uncertainty. */
  private static final double SMALL_GAIN = 0.03;

  /** The same for an objective without a scale of its own, as a share of its value. */
  private static final double SMALL_SHARE = 2e-4;

  private final Loss loss;
  private final Position position;
  private double damping = FIRST_DAMPING;
  private double reach = REACH;

  public LevenbergMarquardt(Loss loss, Position position) {
    this.loss = loss;
    this.position = position;
  }

  /**
   * Moves the position to the minimum, and tells whether it got there.
   *
   * @param allowedDrift how far from the end the last derivatives may have been taken
   */
  public boolean minimize(double allowedDrift) {
    double first = loss.value(position.errors(loss), position.point());
    for (int count = 0; count < MOST_STEPS; count++) {
      double[] errors = position.errors(loss);
      BoundedStep linear = new BoundedStep(loss, position.point(), errors, position.jacobian(loss));
      boolean fresh = position.hasFreshSlopes(loss);
      double value = loss.value(errors, position.point());
      double[] step = step(linear);
      double promised = value - linear.promised(step);
      double small =
          loss.objective().isStatistical() ? SMALL_GAIN : SMALL_SHARE * value + 1e-9 * first;
      if (!fresh && promised <= small / 10) {
        if (allowedDrift > 0 && position.drift() <= allowedDrift) {
          return true;
        }
        position.refreshSlopes(loss);
        continue;
      }
      double gained = tryStep(step, value);
      if (fresh && promised <= small) {
        return true;
      }
      adapt(gained / promised, fresh, step);
    }
    return false;
  }

  private double[] step(BoundedStep linear) {
    List<FreeParameter> parameters = position.predictor().parameters();
    double[] point = position.point();
    double[] lower = new double[point.length];
    double[] upper = new double[point.length];
    Arrays.setAll(lower, j -> Math.min(0, Math.max(-reach, parameters.get(j).lowest() - point[j])));
    Arrays.setAll(upper, j -> Math.max(0, Math.min(reach, parameters.get(j).highest() - point[j])));
    return linear.solve(damping * linear.curvature(), lower, upper);
  }

  /** Takes the step if it lowers the loss, and gives the gain. */
  private double tryStep(double[] step, double value) {
    double[] next = Algebra.plus(position.point(), 1, step);
    Map<Integer, double[]> predictions = position.predictor().predict(loss.samples(), next);
    double gained = value - loss.value(loss.errors(predictions), next);
    if (gained > 0) {
      position.moveTo(next, predictions);
    }
    return gained;
  }

  private void adapt(double ratio, boolean fresh, double[] step) {
    if (fresh && ratio < 0.25) {
      damping *= 4;
      reach = Algebra.largest(step) / 3;
    } else if (!fresh && Math.abs(ratio - 1) > 0.7) {
      position.refreshSlopes(loss);
    } else if (ratio > 0.6) {
      damping = Math.max(LEAST_DAMPING, damping / 5);
      reach = Math.min(REACH, 2 * reach);
    }
  }
}
