package org.naphthatwin.fmu.cosim;

/**
 * Speeds up x = g(x) by a secant for each variable: the next x is q x + (1 - q) g, where q = s / (s
 * - 1) and s is the slope of g. A negative q hastens a recycle; a positive one damps an overshoot.
 */
final class Wegstein {
  private static final double LEAST_WEIGHT = -20;
  private static final double MOST_WEIGHT = 0.95;

  private double[] lastGuess = {};
  private double[] lastResult = {};

  double[] next(double[] guess, double[] result) {
    double[] next = result.clone();
    for (int i = 0; i < lastGuess.length; i++) {
      double slope = (result[i] - lastResult[i]) / (guess[i] - lastGuess[i]);
      // A steeper slope is the work of the other variables, or of a loop that has no solution.
      if (slope < 1 && Double.isFinite(slope)) {
        double weight = Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, slope / (slope - 1)));
        next[i] += weight * (guess[i] - result[i]);
      }
    }
    lastGuess = guess.clone();
    lastResult = result.clone();
    return next;
  }
}
