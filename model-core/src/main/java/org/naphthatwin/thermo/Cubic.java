package org.naphthatwin.thermo;

/**
 * The equation of state as a cubic in Z. Its turning points tell which roots exist, and on either
 * side of them Newton's method converges from any start.
 */
final class Cubic {
  private static final int MOST_ITERATIONS = 100;
  private static final double LAST_STEP = 1e-8;

  private final double deltaSum;
  private final double deltaProduct;
  private double covolume;
  private double c0;
  private double c1;
  private double c2;
  private double denseEdge;
  private double lightEdge;
  private boolean hasDense;
  private boolean hasLight;

  Cubic(EquationOfState eos) {
    deltaSum = eos.delta1 + eos.delta2;
    deltaProduct = eos.delta1 * eos.delta2;
  }

  void set(double a, double b) {
    covolume = b;
    c2 = (deltaSum - 1) * b - 1;
    c1 = a + b * ((deltaProduct - deltaSum) * b - deltaSum);
    c0 = -b * (a + deltaProduct * b * (1 + b));
    double discriminant = c2 * c2 - 3 * c1;
    if (discriminant > 0) {
      double sum = Math.sqrt(discriminant) - c2;
      lightEdge = sum * (1.0 / 3);
      denseEdge = c1 / sum;
    } else {
      lightEdge = c2 * (-1.0 / 3);
      denseEdge = lightEdge;
    }
    hasDense = denseEdge > b && value(denseEdge) > 0;
    hasLight = !hasDense || value(lightEdge) < 0;
  }

  boolean hasTwoRoots() {
    return hasDense && hasLight;
  }

  /** The smallest root if {@code dense}, else the largest. Any guess will do. */
  double root(boolean dense, double guess) {
    boolean fromBelow = dense ? hasDense : !hasLight;
    double low = fromBelow || lightEdge < covolume ? covolume : lightEdge;
    double high = fromBelow ? denseEdge : 2 + 2 * covolume;
    double far = fromBelow ? low : 1 + covolume;
    double z = guess > low && guess < high ? guess : far;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double step = value(z) / (c1 + z * (2 * c2 + 3 * z));
      double next = z - step;
      if (Math.abs(step) <= LAST_STEP * (z - covolume)) {
        return next;
      }
      z = next > low && next < high ? next : far;
    }
    return z;
  }

  private double value(double z) {
    return c0 + z * (c1 + z * (c2 + z));
  }
}
