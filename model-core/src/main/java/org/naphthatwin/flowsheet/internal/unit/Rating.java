package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * The heat that a counter-current exchanger of given UA passes, by zones:
 *
 * <pre>UA = sum over zones of Q_zone / (logarithmic mean of T_hot - T_cold)</pre>
 *
 * A zone ends wherever either {@link HeatCurve} has a point, so that the mean is exact within it.
 */
final class Rating {
  /** Enough to reach the last bit. */
  private static final int HALVINGS = 52;

  private final HeatCurve coldCurve;
  private final HeatCurve hotCurve;

  Rating(Workspace workspace, int species) {
    coldCurve = new HeatCurve(workspace, species);
    hotCurve = new HeatCurve(workspace, species);
  }

  /** In W. It is zero unless the hot inlet is the hotter. */
  double heat(ProcessStream cold, ProcessStream hot, double conductance) {
    if (hot.temperature() <= cold.temperature()) {
      return 0;
    }
    coldCurve.trace(cold, hot.temperature());
    hotCurve.trace(hot, cold.temperature());
    double low = 0;
    double high = Math.min(coldCurve.wholeHeat(), hotCurve.wholeHeat());
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + high) / 2;
      if (conductanceFor(middle) > conductance) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** Walks from the cold inlet. It is infinite where the curves would cross. */
  private double conductanceFor(double duty) {
    int cold = 0;
    int hot = hotCurve.points() - 2;
    double at = 0;
    double sum = 0;
    while (hot >= 0 && cold < coldCurve.points() - 1) {
      double coldEnd = coldCurve.heat(cold + 1);
      double hotEnd = duty - hotCurve.heat(hot);
      double next = Math.min(coldEnd, hotEnd);
      if (next > at) {
        double first = hotCurve.temperature(hot, duty - at) - coldCurve.temperature(cold, at);
        double last = hotCurve.temperature(hot, duty - next) - coldCurve.temperature(cold, next);
        if (first <= 0 || last <= 0) {
          return Double.POSITIVE_INFINITY;
        }
        boolean alike = Math.abs(first - last) < 1e-5 * first;
        sum +=
            (next - at)
                * (alike ? 2 / (first + last) : Elementary.log(first / last) / (first - last));
        at = next;
      }
      if (coldEnd < hotEnd) {
        cold++;
      } else {
        hot--;
      }
    }
    return sum;
  }
}
