package org.naphthatwin.twin.internal.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.naphthatwin.workbench.measurement.internal.Observation;

/** Observations with the covariance of their errors, each in units of its own deviation. */
record Evidence(List<Observation> observations, RealMatrix noise) {
  // A wild value counts in the misfit as if it were this many standard deviations out.
  private static final double WORST_COUNTED = 5;

  /**
   * What passed the gate.
   *
   * @param kept positions among the observations
   * @param misfit the mean square of all innovations in standard deviations; 1 is as expected
   */
  record Verdict(List<Integer> kept, double misfit) {}

  RealMatrix jacobian(Response.Tangent tangent) {
    double[][] rows =
        observations.stream().map(each -> tangent.gradient(scaled(each))).toArray(double[][]::new);
    return MatrixUtils.createRealMatrix(rows);
  }

  /** Measured minus predicted, for a belief's mean, along a tangent that may lie elsewhere. */
  RealVector innovation(Response.Tangent tangent, Belief belief) {
    double[] residuals =
        observations.stream()
            .mapToDouble(each -> each.measured() / each.sd() - tangent.value(scaled(each)))
            .toArray();
    RealVector shift = belief.mean().subtract(MatrixUtils.createRealVector(tangent.scores));
    return MatrixUtils.createRealVector(residuals).subtract(jacobian(tangent).operate(shift));
  }

  private static ToDoubleFunction<double[]> scaled(Observation observation) {
    return values -> observation.predicted(v -> values[v.index()]) / observation.sd();
  }

  /** Ratios are made of the lines beside them, so an analysis with both counts each by half. */
  RealMatrix noiseCountedOnce() {
    long kinds =
        observations.stream()
            .filter(Evidence::isOfAnalysis)
            .map(Observation::kind)
            .distinct()
            .count();
    RealMatrix counted = noise.copy();
    for (int i = 0; i < observations.size(); i++) {
      counted.addToEntry(i, i, isOfAnalysis(observations.get(i)) ? kinds - 1.0 : 0);
    }
    return counted;
  }

  Evidence only(List<Integer> kept) {
    int[] rows = kept.stream().mapToInt(Integer::intValue).toArray();
    return new Evidence(
        kept.stream().map(observations::get).toList(), noise.getSubMatrix(rows, rows));
  }

  /**
   * Sets aside, worst first, each observation that is too far from what the belief and all the
   * others say of it. An analysis is set aside whole if it loses over a third of its lines, or a
   * ratio, whose fault lies in the lines that it is made of.
   */
  Verdict screen(Response.Tangent tangent, Belief belief, double gate) {
    List<Integer> kept = new ArrayList<>(IntStream.range(0, observations.size()).boxed().toList());
    double squares = 0;
    while (!kept.isEmpty()) {
      Evidence rest = only(kept);
      RealMatrix jacobian = rest.jacobian(tangent);
      RealMatrix spread =
          jacobian.multiply(belief.covariance()).multiplyTransposed(jacobian).add(rest.noise);
      RealMatrix inverse = Belief.DECOMPOSER.decompose(spread).getInverse();
      RealVector innovation = rest.innovation(tangent, belief);
      RealVector pull = inverse.operate(innovation);
      for (int i = 0; i < kept.size(); i++) {
        pull.setEntry(i, Math.abs(pull.getEntry(i)) / Math.sqrt(inverse.getEntry(i, i)));
      }
      if (pull.getMaxValue() <= gate) {
        squares += innovation.dotProduct(inverse.operate(innovation));
        break;
      }
      squares += WORST_COUNTED * WORST_COUNTED;
      kept.remove(Math.max(0, pull.getMaxIndex()));
    }
    long lines = observations.stream().filter(Evidence::isOfAnalysis).count();
    long linesKept = kept.stream().map(observations::get).filter(Evidence::isOfAnalysis).count();
    boolean lostRatio =
        IntStream.range(0, observations.size())
            .anyMatch(
                i -> observations.get(i).kind() == Observation.Kind.RATIO && !kept.contains(i));
    if (lostRatio || 3 * linesKept < 2 * lines) {
      kept.removeIf(i -> isOfAnalysis(observations.get(i)));
    }
    return new Verdict(kept, squares / observations.size());
  }

  static boolean isOfAnalysis(Observation observation) {
    return observation.kind() != Observation.Kind.READING;
  }
}
