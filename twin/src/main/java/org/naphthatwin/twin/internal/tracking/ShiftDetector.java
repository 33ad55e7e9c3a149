package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Page's two-sided cumulative sum: it notices samples that keep pulling an estimate one way, as
 * after a sudden loss of activity, which a filter that expects slow drift would take weeks to
 * follow.
 */
final class ShiftDetector {
  // The usual design for a shift of one standard deviation.
  private static final double ALLOWANCE = 0.5;
  private static final double THRESHOLD = 5;
  // So that neither one wild sample nor two are enough.
  private static final double MOST_PULL = 3;

  private static final int SUM = 0;
  private static final int WEIGHT = 1;
  private static final int WEIGHTED = 2;

  // For each direction: the cumulative sum, and the sums of the samples since it was last zero.
  private final double[][] sides = new double[2][3];

  /** A value and its variance. */
  record Guess(double value, double variance) {}

  /**
   * Takes one correction of the estimate.
   *
   * @return what the samples since the shift say by themselves, if there was one
   */
  Optional<Guess> take(Guess before, Guess after) {
    double gained = before.variance() - after.variance();
    if (!(gained > 0 && after.variance() > 0)) {
      return Optional.empty();
    }
    double moved = after.value() - before.value();
    double pull = Math.max(-MOST_PULL, Math.min(MOST_PULL, moved / Math.sqrt(gained)));
    double alone = before.value() + moved * before.variance() / gained;
    double weight = 1 / after.variance() - 1 / before.variance();
    for (int i = 0; i < sides.length; i++) {
      double[] side = sides[i];
      side[SUM] += (i == 0 ? pull : -pull) - ALLOWANCE;
      side[WEIGHT] += weight;
      side[WEIGHTED] += weight * alone;
      if (side[SUM] > THRESHOLD) {
        Guess since = new Guess(side[WEIGHTED] / side[WEIGHT], 1 / side[WEIGHT]);
        Arrays.stream(sides).forEach(each -> Arrays.fill(each, 0));
        return Optional.of(since);
      }
      if (side[SUM] <= 0) {
        Arrays.fill(side, 0);
      }
    }
    return Optional.empty();
  }

  void write(DataOutputStream out) throws IOException {
    for (double[] side : sides) {
      for (double sum : side) {
        out.writeDouble(sum);
      }
    }
  }

  void read(DataInputStream in) throws IOException {
    for (double[] side : sides) {
      for (int i = 0; i < side.length; i++) {
        side[i] = in.readDouble();
      }
    }
  }
}
