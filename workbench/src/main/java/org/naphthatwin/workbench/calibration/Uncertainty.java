package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.naphthatwin.workbench.calibration.internal.samples.Spread;
import org.naphthatwin.workbench.calibration.internal.search.Algebra;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Position;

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

  /** The degrees of freedom that a stated accuracy is worth. */
  private static final double STATED_FREEDOM = 2;

  /** The variance of the pull of one measurement's terms, and its degrees of freedom. */
  private record Scatter(List<Integer> terms, double variance, double freedom) {}

  private final List<FreeParameter> parameters;
  private final double[] point;
  private final Loss loss;
  private final double[][] jacobian;
  private final double[] errors;
  private final RealMatrix inverse;
  private final double[] curvatures;
  // How far each term moves the parameters, as [term][parameter].
  private final double[][] influences;
  private final List<Scatter> scatters = new ArrayList<>();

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
    influences = Stream.of(jacobian).map(inverse::operate).toArray(double[][]::new);
    loss.alikeTerms().forEach(alike -> scatters.add(scatter(alike)));
  }

  /**
   * Takes the loss in standard deviations.
   *
   * @param hadPriors if not, only its bounds limit a parameter that the data do not identify
   */
  static List<Estimate> estimates(Loss standardized, Position position, boolean hadPriors) {
    return new Uncertainty(standardized, position).estimates(hadPriors);
  }

  private double weight(int term) {
    return loss.objective().weight(errors[term]);
  }

  private List<Estimate> estimates(boolean hadPriors) {
    RealMatrix byMeasurement = sandwich(scatterOfMeasurements());
    RealMatrix byRow = sandwich(scatterOfRows());
    int rows = loss.samples().size();
    List<Estimate> estimates = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      FreeParameter parameter = parameters.get(j);
      double ofMeasurements = byMeasurement.getEntry(j, j);
      double ofRows = rows < Spread.FEWEST ? 0 : byRow.getEntry(j, j);
      double variance = Math.max(ofMeasurements, ofRows);
      double half =
          Math.max(
              halfWidth(ofMeasurements, freedom(j, ofMeasurements)),
              halfWidth(ofRows, Math.max(1, rows - 1)));
      boolean identified = variance < IDENTIFIED_VARIANCE;
      half = identified || hadPriors ? half : Double.POSITIVE_INFINITY;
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
  private Scatter scatter(List<Integer> alike) {
    double squares = 1 + alike.stream().mapToDouble(i -> Math.pow(weight(i) * errors[i], 2)).sum();
    double left = alike.stream().mapToDouble(this::unabsorbed).sum();
    return new Scatter(alike, squares / (1 + left), STATED_FREEDOM + left);
  }

  /** The share of a term's variance that stays in its error, as the fit has absorbed the rest. */
  private double unabsorbed(int term) {
    return Math.max(0.01, 1 - curvatures[term] * Algebra.dot(jacobian[term], influences[term]));
  }

  private static double halfWidth(double variance, double freedom) {
    return new TDistribution(freedom).inverseCumulativeProbability(0.975) * Math.sqrt(variance);
  }

  /** Satterthwaite's degrees of freedom for a variance that is made of several. */
  private double freedom(int parameter, double variance) {
    double doubt = 0;
    for (Scatter scatter : scatters) {
      double squares =
          scatter.terms().stream().mapToDouble(i -> Math.pow(influences[i][parameter], 2)).sum();
      doubt += Math.pow(scatter.variance() * squares / variance, 2) / scatter.freedom();
    }
    return 1 / (doubt + 1e-4);
  }

  private double[][] scatterOfMeasurements() {
    double[] variances = new double[errors.length];
    scatters.forEach(scatter -> scatter.terms().forEach(i -> variances[i] = scatter.variance()));
    return Algebra.normalMatrix(jacobian, variances, point.length, 1);
  }

  /** Each error is enlarged to what it would be had its row been left out. */
  private double[][] scatterOfRows() {
    Map<Integer, double[]> slopes = new LinkedHashMap<>();
    for (int i = 0; i < errors.length; i++) {
      double[] slope =
          Algebra.plus(
              new double[point.length], weight(i) * errors[i] / unabsorbed(i), jacobian[i]);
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
