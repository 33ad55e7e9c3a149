package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Intervals from the sandwich covariance A^-1 B A^-1 of a regularized robust fit: A is the loss's
 * curvature, and B the scatter of its slope. B is found in two ways, and each parameter gets the
 * wider interval: from the scatter of each measurement, and from that of whole rows, which allows
 * for errors that a row's measurements share.
 */
final class Uncertainty {
  /** A parameter is identified if the data at least halve the variance of its prior. */
  private static final double IDENTIFIED_VARIANCE = 0.5;

  private static final double STRONG_CORRELATION = 0.9;
  private static final double AT_BOUND = 1e-6;

  private final List<FreeParameter> parameters;
  private final double[] point;
  private final Loss loss;
  private final double[][] jacobian;
  private final double[] errors;
  private final RealMatrix inverse;
  private final double[] curvatures;
  private double freedom;

  private Uncertainty(Loss loss, Position position) {
    this.loss = loss;
    parameters = position.predictor().parameters();
    point = position.point();
    errors = position.errors(loss);
    jacobian = position.jacobian(loss);
    curvatures = new double[errors.length];
    for (List<Integer> alike : loss.alikeTerms()) {
      // The second derivative of the pseudo-Huber loss is the cube of its weight.
      double mean = alike.stream().mapToDouble(i -> Math.pow(weight(i), 3)).average().orElse(1);
      alike.forEach(i -> curvatures[i] = mean);
    }
    inverse =
        Algebra.factor(Algebra.normalMatrix(jacobian, curvatures, point.length, 1))
            .getSolver()
            .getInverse();
  }

  /** Takes the loss in standard deviations. */
  static List<Estimate> estimates(Loss standardized, Position position) {
    return new Uncertainty(standardized, position).estimates();
  }

  private double weight(int term) {
    return loss.objective().weight(errors[term]);
  }

  private List<Estimate> estimates() {
    RealMatrix byMeasurement = sandwich(scatterOfMeasurements());
    RealMatrix byRow =
        loss.samples().size() < Spread.FEWEST ? byMeasurement : sandwich(scatterOfRows());
    double quantile = new TDistribution(freedom).inverseCumulativeProbability(0.975);
    List<Estimate> estimates = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      FreeParameter parameter = parameters.get(j);
      double variance = Math.max(byMeasurement.getEntry(j, j), byRow.getEntry(j, j));
      double half = quantile * Math.sqrt(variance);
      boolean identified = variance < IDENTIFIED_VARIANCE;
      estimates.add(
          new Estimate(
              parameter.variable(),
              parameter.value(point[j]),
              parameter.center(),
              parameter.value(point[j] - half),
              parameter.value(point[j] + half),
              identified,
              remark(j, identified, byMeasurement)));
    }
    return estimates;
  }

  private RealMatrix sandwich(double[][] scatter) {
    return inverse.multiply(MatrixUtils.createRealMatrix(scatter)).multiply(inverse);
  }

  /** The stated accuracy counts as one more error, so that a few rows still give a variance. */
  private double[][] scatterOfMeasurements() {
    double[] variances = new double[errors.length];
    for (List<Integer> alike : loss.alikeTerms()) {
      double squares = 1;
      double count = 1;
      for (int i : alike) {
        squares += Math.pow(weight(i) * errors[i], 2);
        count += Math.max(0, 1 - leverage(i));
      }
      for (int i : alike) {
        variances[i] = squares / count;
      }
      freedom += count;
    }
    return Algebra.normalMatrix(jacobian, variances, point.length, 1);
  }

  private double leverage(int term) {
    return curvatures[term] * Algebra.dot(jacobian[term], inverse.operate(jacobian[term]));
  }

  private double[][] scatterOfRows() {
    Map<Integer, double[]> slopes = new LinkedHashMap<>();
    for (int i = 0; i < errors.length; i++) {
      double[] slope = Algebra.plus(new double[point.length], weight(i) * errors[i], jacobian[i]);
      slopes.merge(loss.terms().get(i).sample().index(), slope, (a, b) -> Algebra.plus(a, 1, b));
    }
    double[] ones = new double[slopes.size()];
    Arrays.fill(ones, 1);
    return Algebra.normalMatrix(slopes.values().toArray(double[][]::new), ones, point.length, 1);
  }

  private String remark(int j, boolean identified, RealMatrix covariance) {
    List<String> remarks = new ArrayList<>();
    if (!identified) {
      remarks.add("not identified");
    }
    FreeParameter parameter = parameters.get(j);
    if (point[j] < parameter.lowest() + AT_BOUND || point[j] > parameter.highest() - AT_BOUND) {
      remarks.add("at its bound");
    }
    ToDoubleFunction<Integer> correlation =
        k ->
            Math.abs(covariance.getEntry(j, k))
                / Math.sqrt(covariance.getEntry(j, j) * covariance.getEntry(k, k));
    IntStream.range(0, point.length)
        .boxed()
        .filter(k -> k != j && correlation.applyAsDouble(k) > STRONG_CORRELATION)
        .max(Comparator.comparingDouble(correlation))
        .ifPresent(k -> remarks.add("trades off against " + parameters.get(k).name()));
    return String.join("; ", remarks);
  }
}
