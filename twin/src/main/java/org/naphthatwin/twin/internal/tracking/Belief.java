package org.naphthatwin.twin.internal.tracking;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.LUDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The mean and covariance of the unknowns' scores. Each operation gives a new belief. */
record Belief(RealVector mean, RealMatrix covariance) {
  static final LUDecomposer DECOMPOSER = new LUDecomposer(1e-14);

  // Without data, doubt stops growing at twice the standard deviation that the case states.
  private static final double MOST_VARIANCE = 4;

  /** What the case alone says. */
  static Belief prior(int size) {
    return new Belief(
        MatrixUtils.createRealVector(size), MatrixUtils.createRealIdentityMatrix(size));
  }

  double sd(int unknown) {
    return Math.sqrt(Math.max(0, covariance.getEntry(unknown, unknown)));
  }

  /** The standard deviation of a linear function of the scores. */
  double sd(double[] gradient) {
    RealVector direction = MatrixUtils.createRealVector(gradient);
    return Math.sqrt(Math.max(0, direction.dotProduct(covariance.operate(direction))));
  }

  Belief after(double seconds, List<Unknown> unknowns) {
    RealMatrix decay = diagonal(i -> unknowns.get(i).persistence(seconds));
    return new Belief(decay.operate(mean), decay.multiply(covariance).multiply(decay))
        .widened(i -> unknowns.get(i).wander(seconds));
  }

  Belief widened(IntToDoubleFunction variance) {
    IntToDoubleFunction room = i -> Math.max(0, MOST_VARIANCE - covariance.getEntry(i, i));
    return new Belief(
        mean,
        covariance.add(diagonal(i -> Math.min(variance.applyAsDouble(i), room.applyAsDouble(i)))));
  }

  /** With one unknown put elsewhere, and that much more doubtful. */
  Belief moved(int unknown, double score, double variance) {
    RealVector changed = mean.copy();
    changed.setEntry(unknown, score);
    return new Belief(changed, covariance).widened(i -> i == unknown ? variance : 0);
  }

  RealMatrix diagonal(IntToDoubleFunction entry) {
    return MatrixUtils.createRealDiagonalMatrix(
        IntStream.range(0, mean.getDimension()).mapToDouble(entry).toArray());
  }

  /** The Kalman correction, for measurements with this Jacobian, innovation and covariance. */
  Belief corrected(RealMatrix jacobian, RealVector innovation, RealMatrix noise) {
    NonLinearProcess<Sighting> still =
        new NonLinearProcess<>() {
          @Override
          public NonLinearEvolution getEvolution(double time, RealVector state, Sighting seen) {
            return new NonLinearEvolution(
                time, state, diagonal(i -> 1), diagonal(i -> 0), jacobian);
          }

          @Override
          public RealVector getInnovation(Sighting seen, NonLinearEvolution e, RealMatrix spread) {
            return seen.getValue();
          }
        };
    ProcessEstimate estimate =
        new ExtendedKalmanFilter<>(DECOMPOSER, still, new ProcessEstimate(0, mean, covariance))
            .estimationStep(new Sighting(0, innovation, noise));
    RealMatrix spread = estimate.getCovariance();
    return new Belief(estimate.getState(), spread.add(spread.transpose()).scalarMultiply(0.5));
  }

  /**
   * This correction of a prior, but for some unknowns that it only considers (Schmidt's filter).
   */
  Belief sparing(IntPredicate spared, Belief prior) {
    Belief partial = new Belief(mean.copy(), covariance.copy());
    int[] kept = IntStream.range(0, mean.getDimension()).filter(spared).toArray();
    for (int i : kept) {
      partial.mean.setEntry(i, prior.mean.getEntry(i));
      for (int j : kept) {
        partial.covariance.setEntry(i, j, prior.covariance.getEntry(i, j));
      }
    }
    return partial;
  }

  Belief bounded(List<Unknown> unknowns) {
    RealVector inside = mean.copy();
    for (int i = 0; i < unknowns.size(); i++) {
      inside.setEntry(i, unknowns.get(i).bounded(mean.getEntry(i)));
    }
    return new Belief(inside, covariance);
  }

  /**
   * This belief about other unknowns, or on other scales. What it does not cover has its prior.
   *
   * @param places where each of the new unknowns is among the old; negative if it is not
   */
  Belief carriedOver(int[] places, List<Scale> old, List<Scale> scales) {
    Belief carried = prior(places.length);
    int[] known = IntStream.range(0, places.length).filter(i -> places[i] >= 0).toArray();
    IntToDoubleFunction stretch = i -> scales.get(i).stretchFrom(old.get(places[i]));
    for (int i : known) {
      carried.mean.setEntry(i, scales.get(i).from(old.get(places[i]), mean.getEntry(places[i])));
      for (int j : known) {
        double both = stretch.applyAsDouble(i) * stretch.applyAsDouble(j);
        carried.covariance.setEntry(i, j, both * covariance.getEntry(places[i], places[j]));
      }
    }
    return carried;
  }

  void write(DataOutputStream out) throws IOException {
    for (int i = 0; i < mean.getDimension(); i++) {
      out.writeDouble(mean.getEntry(i));
      for (double entry : covariance.getRow(i)) {
        out.writeDouble(entry);
      }
    }
  }

  static Belief read(DataInputStream in, int size) throws IOException {
    if ((size + 1L) * size * Double.BYTES > in.available()) {
      throw new IOException("a belief about " + size + " unknowns does not fit");
    }
    Belief belief = prior(size);
    for (int i = 0; i < size; i++) {
      belief.mean.setEntry(i, in.readDouble());
      for (int j = 0; j < size; j++) {
        belief.covariance.setEntry(i, j, in.readDouble());
      }
    }
    return belief;
  }

  private record Sighting(double getTime, RealVector getValue, RealMatrix getCovariance)
      implements Measurement {}
}
