package org.naphthatwin.workbench.calibration.internal.search;

import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;

/**
 * The step that minimizes a loss when its errors are linear in the parameters, within a box, by
 * reweighted least squares with an active set. It costs no run of the model.
 */
final class BoundedStep {
  private static final int MOST_ROUNDS = 60;
  private static final double SETTLED = 1e-5;

  private final Loss loss;
  private final double[] point;
  private final double[] errors;
  private final double[][] jacobian;

  BoundedStep(Loss loss, double[] point, double[] errors, double[][] jacobian) {
    this.loss = loss;
    this.point = point;
    this.errors = errors;
    this.jacobian = jacobian;
  }

  /** The loss that the linear errors promise after a step. */
  double promised(double[] step) {
    return loss.value(errorsAfter(step), Algebra.plus(point, 1, step));
  }

  /** The mean curvature of the loss along the parameters, which gives damping its scale. */
  double curvature() {
    double[] weights = loss.weights(errors);
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Algebra.dot(jacobian[i], jacobian[i]);
    }
    return sum / point.length + loss.priorWeight();
  }

  /** Minimizes the loss plus damping |step|^2 / 2, with each step between its limits. */
  double[] solve(double damping, double[] lower, double[] upper) {
    int size = point.length;
    double[] step = new double[size];
    for (int round = 0; round < MOST_ROUNDS + size; round++) {
      double[] now = errorsAfter(step);
      double[] weights = loss.weights(now);
      double[] gradient = Algebra.gradient(jacobian, weights, now, size);
      for (int j = 0; j < size; j++) {
        gradient[j] += loss.priorWeight() * (point[j] + step[j]) + damping * step[j];
      }
      double[][] matrix =
          Algebra.normalMatrix(jacobian, weights, size, loss.priorWeight() + damping);
      double[] direction = direction(matrix, gradient, step, lower, upper);
      advance(step, direction, lower, upper);
      if (Algebra.largest(direction) < SETTLED) {
        break;
      }
    }
    return step;
  }

  /** Newton's direction, with those parameters held that would leave the box from its wall. */
  private static double[] direction(
      double[][] matrix, double[] gradient, double[] step, double[] lower, double[] upper) {
    double[] direction = Algebra.plus(new double[step.length], -1, gradient);
    double[] downhill = direction.clone();
    boolean[] held = new boolean[step.length];
    for (boolean solved = false; ; solved = true) {
      boolean changed = false;
      for (int j = 0; j < step.length; j++) {
        boolean leaves = direction[j] < 0 ? step[j] <= lower[j] : step[j] >= upper[j];
        if (leaves && !held[j]) {
          held[j] = true;
          changed = true;
          downhill[j] = 0;
          decouple(matrix, j);
        }
      }
      if (solved && !changed) {
        return direction;
      }
      direction = Algebra.factor(matrix).getSolver().solve(new ArrayRealVector(downhill)).toArray();
    }
  }

  private static void decouple(double[][] matrix, int j) {
    for (int k = 0; k < matrix.length; k++) {
      matrix[j][k] = k == j ? 1 : 0;
      matrix[k][j] = matrix[j][k];
    }
  }

  /** Moves along the direction, as far as the first wall. */
  private static void advance(double[] step, double[] direction, double[] lower, double[] upper) {
    double[] room = new double[step.length];
    Arrays.setAll(
        room,
        j ->
            direction[j] == 0
                ? 2
                : ((direction[j] < 0 ? lower[j] : upper[j]) - step[j]) / direction[j]);
    double share = Math.min(1, Arrays.stream(room).min().orElse(1));
    for (int j = 0; j < step.length; j++) {
      double wall = direction[j] < 0 ? lower[j] : upper[j];
      step[j] = room[j] <= share ? wall : step[j] + share * direction[j];
    }
  }

  private double[] errorsAfter(double[] step) {
    double[] after = new double[errors.length];
    Arrays.setAll(after, i -> errors[i] + Algebra.dot(jacobian[i], step));
    return after;
  }
}
