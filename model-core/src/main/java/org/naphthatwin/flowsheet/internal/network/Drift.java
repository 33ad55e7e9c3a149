package org.naphthatwin.flowsheet.internal.network;

/**
 * Hurries plain passes along a slow drift, such as that of rings which gather in a recycle until
 * they fill it. The residual stays the same for hundreds of passes and then falls at once, so
 * Anderson's method sees no slope. Two plain passes let the fast changes die, and a leap follows.
 *
 * <p>Source: C. W. Gear and I. G. Kevrekidis, "Projective methods for stiff differential
 * equations", SIAM Journal on Scientific Computing 24 (2003) 1091-1106.
 */
final class Drift {
  private static final double FIRST_LEAP = 6;
  private static final double LEAP_GROWTH = 3;
  private static final double SAME_DIRECTION = 0.98;
  private static final double SLOW = 0.8;

  private double[] last = {};
  private int plain;
  private double leap = FIRST_LEAP;

  /** After a pass that was not plain. */
  void interrupt() {
    plain = 0;
  }

  /** The next guess: the result itself, or a leap beyond it. */
  double[] next(double[] guess, double[] result, double[] weights) {
    double[] residual = new double[result.length];
    double now = 0;
    double before = 0;
    double both = 0;
    for (int at = 0; at < residual.length; at++) {
      residual[at] = weights[at] * (result[at] - guess[at]);
      double earlier = plain > 0 ? last[at] : 0;
      now += residual[at] * residual[at];
      before += earlier * earlier;
      both += residual[at] * earlier;
    }
    last = residual;
    double[] next = result.clone();
    if (++plain >= 3 && both > SAME_DIRECTION * Math.sqrt(now * before) && both > SLOW * before) {
      double ratio = both / before;
      double passes = ratio < 1 ? Math.min(leap, ratio / (1 - ratio)) : leap;
      for (int at = 0; at < next.length; at++) {
        next[at] += passes * (result[at] - guess[at]);
      }
      leap = Math.max(FIRST_LEAP, LEAP_GROWTH * passes);
      plain = 0;
    }
    return next;
  }
}
