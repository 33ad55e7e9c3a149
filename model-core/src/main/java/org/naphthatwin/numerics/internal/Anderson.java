package org.naphthatwin.numerics.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's acceleration of x = g(x). The next guess is the blend of the last results whose blend
 * of residuals is least, which on a linear problem is GMRES.
 *
 * <p>Sources: D. G. Anderson, "Iterative procedures for nonlinear integral equations", Journal of
 * the ACM 12 (1965) 547-560; H. F. Walker and P. Ni, "Anderson acceleration for fixed-point
 * iterations", SIAM Journal on Numerical Analysis 49 (2011) 1715-1735.
 */
public final class Anderson {

  /** A residual that the newer ones explain but for this share adds only noise. */
  private static final double INDEPENDENCE = 1e-4;

  // From each pass to the next, the newest first.
  private final List<double[]> residualChanges = new ArrayList<>();
  private final List<double[]> resultChanges = new ArrayList<>();
  private double[] lastResidual = {};
  private double[] lastResult = {};

  private final int memory;

  /** Blends this many earlier results with the last. */
  public Anderson(int memory) {
    this.memory = memory;
  }

  public void forget() {
    residualChanges.clear();
    resultChanges.clear();
    keepSlopesOnly();
  }

  /** Turns to a problem near the last one, whose slopes are much the same. */
  public void keepSlopesOnly() {
    lastResidual = new double[0];
  }

  /** The next guess, given the last one, its result, and weights that make residuals alike. */
  public double[] next(double[] guess, double[] result, double[] weights) {
    double[] residual = result.clone();
    subtract(1, guess, residual);
    remember(residual, result);
    double[] next = result.clone();
    double[] left = weighted(residual, weights);
    List<double[]> directions = new ArrayList<>();
    List<double[]> moves = new ArrayList<>();
    // Gram-Schmidt on the changes of residual, with the changes of result carried along.
    for (int k = 0; k < residualChanges.size(); k++) {
      double[] direction = weighted(residualChanges.get(k), weights);
      double[] move = resultChanges.get(k).clone();
      double size = dot(direction, direction);
      for (int j = 0; j < directions.size(); j++) {
        double part = along(directions.get(j), direction);
        subtract(part, directions.get(j), direction);
        subtract(part, moves.get(j), move);
      }
      if (dot(direction, direction) > INDEPENDENCE * INDEPENDENCE * size) {
        double part = along(direction, left);
        subtract(part, direction, left);
        subtract(part, move, next);
        directions.add(direction);
        moves.add(move);
      }
    }
    return next;
  }

  private void remember(double[] residual, double[] result) {
    if (lastResidual.length > 0) {
      residualChanges.add(0, residual.clone());
      subtract(1, lastResidual, residualChanges.get(0));
      resultChanges.add(0, result.clone());
      subtract(1, lastResult, resultChanges.get(0));
    }
    if (residualChanges.size() > memory) {
      residualChanges.remove(memory);
      resultChanges.remove(memory);
    }
    lastResidual = residual;
    lastResult = result.clone();
  }

  private static double along(double[] direction, double[] vector) {
    return dot(direction, vector) / dot(direction, direction);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] weighted(double[] vector, double[] weights) {
    double[] product = new double[vector.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = vector[i] * weights[i];
    }
    return product;
  }

  private static void subtract(double factor, double[] vector, double[] from) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * vector[i];
    }
  }
}
