package org.naphthatwin.flowsheet.internal.assay;

import java.util.List;
import org.hipparchus.special.Erf;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.numerics.internal.Elementary;

/**
 * The true boiling point of a naphtha against the volume distilled: straight lines through the
 * measured points over the normal quantile of that volume, extended at both ends.
 *
 * <p>A D86 point becomes a true one by a T^b in kelvin, the relation of M. R. Riazi and T. E.
 * Daubert (1986).
 */
final class BoilingCurve {
  static final int LEAST_POINTS = 3;

  private static final int[] PERCENTS = {0, 10, 30, 50, 70, 90, 100};
  private static final double[] A = {0.9177, 0.5564, 0.7617, 0.9013, 0.8821, 0.9552, 0.8177};
  private static final double[] B = {1.0019, 1.0900, 1.0425, 1.0176, 1.0226, 1.0110, 1.0355};

  // The percents at which the initial and the final point stand: a still sees neither true end.
  private static final double INITIAL = 3;
  private static final double FINAL = 99;

  private final double[] quantiles;
  private final double[] temperatures;

  /** Takes three or more points, in the order of their percents. */
  BoilingCurve(List<Assay.Entry> points) {
    check(points);
    int last = points.size() - 1;
    quantiles = new double[points.size()];
    temperatures = new double[points.size()];
    for (int k = 0; k <= last; k++) {
      AssayLine line = points.get(k).line();
      double percent = line.number();
      if (percent == 0) {
        percent = Math.min(INITIAL, 0.6 * points.get(1).line().number());
      } else if (percent == 100) {
        percent = Math.max(FINAL, 50 + 0.5 * points.get(last - 1).line().number());
      }
      quantiles[k] = quantile(percent / 100);
      double measured = points.get(k).value();
      double truly =
          line.type() == AssayLine.Measured.D86 ? trueOfD86(line.number(), measured) : measured;
      // Each percent has its own relation, so those of a very narrow cut can cross.
      temperatures[k] = k == 0 ? truly : Math.max(truly, temperatures[k - 1]);
    }
  }

  /** In K, where this share of the volume has distilled. */
  double temperatureAt(double share) {
    double quantile = quantile(share);
    int k = 1;
    while (k < quantiles.length - 1 && quantiles[k] < quantile) {
      k++;
    }
    double along = (quantile - quantiles[k - 1]) / (quantiles[k] - quantiles[k - 1]);
    return temperatures[k - 1] + along * (temperatures[k] - temperatures[k - 1]);
  }

  static double trueOfD86(int percent, double temperature) {
    int k = 1;
    while (PERCENTS[k] < percent) {
      k++;
    }
    double along = (double) (percent - PERCENTS[k - 1]) / (PERCENTS[k] - PERCENTS[k - 1]);
    double ln = Elementary.log(temperature);
    return (1 - along) * A[k - 1] * Elementary.exp(B[k - 1] * ln)
        + along * A[k] * Elementary.exp(B[k] * ln);
  }

  private static double quantile(double share) {
    return Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }

  private static void check(List<Assay.Entry> points) {
    for (int k = 1; k < points.size(); k++) {
      Assay.Entry before = points.get(k - 1);
      Assay.Entry point = points.get(k);
      if (before.line().type() != point.line().type()) {
        throw new BadInputException("expected D86 or TBP points of the feed, not both");
      }
      if (point.value() < before.value()) {
        throw new BadInputException(
            "expected a boiling curve that rises, but " + show(point) + " and " + show(before));
      }
    }
    if (points.get(0).value() == points.get(points.size() - 1).value()) {
      throw new BadInputException(
          "expected a boiling curve that rises, but every point is "
              + Quantity.TEMPERATURE.show(points.get(0).value()));
    }
  }

  private static String show(Assay.Entry point) {
    return point.line().shown() + " is " + Quantity.TEMPERATURE.show(point.value());
  }
}
