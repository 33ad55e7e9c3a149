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

  // The newest first.
  private final List<double[]> residuals = new ArrayList<>();
  private final List<double[]> results = new ArrayList<>();

  private final int memory;

  /** Blends this many earlier results with the last. */
  public Anderson(int memory) {
    this.memory = memory;
  }

  public void forget() {
    residuals.clear();
    results.clear();
  }

  /** The next guess, given the last one, its result, and weights that make residuals alike. */
  public double[] next(double[] guess, double[] result, double[] weights) {
    double[] residual = result.clone();
    subtract(1, guess, residual);
    double[] next = result.clone();
    double[] left = weighted(residual, weights);
    List<double[]> directions = new ArrayList<>();
    List<double[]> moves = new ArrayList<>();
    // Gram-Schmidt on the changes of residual, with the changes of result carried along.
    for (int k = 0; k < residuals.size(); k++) {
      double[] change = (k == 0 ? residual : residuals.get(k - 1)).clone();
      subtract(1, residuals.get(k), change);
      double[] direction = weighted(change, weights);
      double[] move = (k == 0 ? result : results.get(k - 1)).clone();
      subtract(1, results.get(k), move);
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
    residuals.add(0, residual);
    results.add(0, result.clone());
    if (residuals.size() > memory) {
      residuals.remove(memory);
      results.remove(memory);
    }
    return next;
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
