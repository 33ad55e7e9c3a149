package org.naphthatwin.workbench.calibration.internal.samples;

import java.util.Arrays;

/** The middle and the scatter of some values, by measures that a few wild ones do not move. */
public record Spread(double median, double sd) {
  /** Fewer values than this say too little about what is usual. */
  public static final int FEWEST = 8;

  /** The median absolute deviation of a normal distribution, in standard deviations. */
  private static final double NORMAL_DEVIATION = 0.6745;

  public static Spread of(double[] values) {
    double median = median(values);
    double[] deviations = Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
    return new Spread(median, median(deviations) / NORMAL_DEVIATION);
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** How far a value is from the middle, in standard deviations that are at least this large. */
  public double distance(double value, double leastSd) {
    return Math.abs(value - median) / Math.max(sd, leastSd);
  }
}
