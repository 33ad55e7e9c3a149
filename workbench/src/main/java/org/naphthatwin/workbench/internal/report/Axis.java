package org.naphthatwin.workbench.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.naphthatwin.workbench.internal.Numbers;

/** A range of values with round ticks. */
record Axis(double low, double high) {
  private static final int TICKS = 6;

  /** Covers the finite values, with a margin as a share of their range. */
  static Axis over(DoubleStream values, double margin) {
    DoubleSummaryStatistics range = values.filter(v -> Math.abs(v) < 1e300).summaryStatistics();
    if (range.getCount() == 0) {
      return new Axis(0, 1);
    }
    double low = range.getMin();
    double high = range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    // Rounding noise on a constant must not fill the plot.
    boolean constant = high - low <= 1e-7 * size || size < 1e-300;
    double pad = constant ? (size < 1e-300 ? 1 : 0.05 * size) : margin * (high - low);
    return new Axis(low >= 0 ? Math.max(0, low - pad) : low - pad, high + pad);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    return Double.isNaN(value) ? 0 : Math.max(-1, Math.min(2, (value - low) / (high - low)));
  }

  List<Double> ticks() {
    double rough = (high - low) / TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / power;
    double step = power * (ratio > 7 ? 10 : ratio > 3 ? 5 : ratio > 1.4 ? 2 : 1);
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + 1e-9 * step; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  static String label(double tick) {
    return Numbers.significant(tick, 10);
  }
}
