package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** The slope of a line fitted to past estimates, in which older and vaguer ones count for less. */
final class Trend {
  private static final double MEMORY_DAYS = 30;
  // A record much shorter than this gives a slope near zero rather than a wild one.
  private static final double SHORTEST_DAYS = 2;

  // Weighted sums of 1, t, t^2, y and t y, with t in days before now.
  private final double[] sums = new double[5];

  void elapse(double seconds) {
    double days = seconds / Unknown.DAY;
    sums[2] += days * (days * sums[0] - 2 * sums[1]);
    sums[1] -= days * sums[0];
    sums[4] -= days * sums[3];
    double fade = Math.exp(-days / MEMORY_DAYS);
    Arrays.setAll(sums, i -> sums[i] * fade);
  }

  void add(double value, double weight) {
    sums[0] += weight;
    sums[3] += weight * value;
  }

  double perDay() {
    if (!(sums[0] > 0)) {
      return 0;
    }
    double meanTime = sums[1] / sums[0];
    double spread = sums[2] / sums[0] - meanTime * meanTime;
    return (sums[4] - meanTime * sums[3]) / sums[0] / (spread + SHORTEST_DAYS * SHORTEST_DAYS);
  }

  void write(DataOutputStream out) throws IOException {
    for (double sum : sums) {
      out.writeDouble(sum);
    }
  }

  void read(DataInputStream in) throws IOException {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = in.readDouble();
    }
  }
}
