package org.naphthatwin.workbench.calibration.internal.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;

/**
 * Where a search stands: a point, the predictions there, and derivatives taken there or near by.
 * Derivatives cost one run of every sample for each parameter, so they are kept as long as they
 * serve. One thread uses it.
 */
public final class Position {
  private static final double SAME_SLOPE = 1e-6;

  private final Predictor predictor;
  private final Map<Integer, double[][]> slopes = new HashMap<>();
  private final Set<Integer> slopedHere = new HashSet<>();
  // Parameters that act linearly, as a sensor's offset does: their derivatives never change.
  private final BitSet linear = new BitSet();
  private Map<Integer, double[]> predictions = new HashMap<>();
  private double[] point;
  private double[] slopedAt;

  public Position(Predictor predictor, double[] point) {
    this.predictor = predictor;
    this.point = point;
    slopedAt = point;
  }

  /** At the centers of the priors. */
  public Position(Predictor predictor) {
    this(predictor, new double[predictor.parameters().size()]);
  }

  public Position copy() {
    Position copy = new Position(predictor, point);
    copy.slopes.putAll(slopes);
    copy.slopedHere.addAll(slopedHere);
    copy.linear.or(linear);
    copy.predictions.putAll(predictions);
    copy.slopedAt = slopedAt;
    return copy;
  }

  public Predictor predictor() {
    return predictor;
  }

  public double[] point() {
    return point;
  }

  void moveTo(double[] next, Map<Integer, double[]> predictedThere) {
    point = next;
    predictions = new HashMap<>(predictedThere);
    slopedHere.clear();
  }

  /** Those of these samples at least, save any without a solution. */
  public Map<Integer, double[]> predictions(List<Sample> samples) {
    List<Sample> missing =
        samples.stream().filter(s -> !predictions.containsKey(s.index())).toList();
    predictions.putAll(predictor.predict(missing, point));
    return predictions;
  }

  /** Those of the samples for which the model has a solution here. */
  public List<Sample> solved(List<Sample> samples) {
    Map<Integer, double[]> known = predictions(samples);
    return samples.stream().filter(sample -> known.containsKey(sample.index())).toList();
  }

  public double[] errors(Loss loss) {
    return loss.errors(predictions(loss.samples()));
  }

  /** Infinite if a sample of the loss has no solution here. */
  public double value(Loss loss) {
    return loss.value(errors(loss), point);
  }

  /** From the derivatives at hand, wherever they were taken. */
  public double[][] jacobian(Loss loss) {
    if (slopes.isEmpty()) {
      slopedAt = point;
    }
    differentiate(loss.samples().stream().filter(s -> !slopes.containsKey(s.index())).toList());
    return loss.jacobian(slopes);
  }

  boolean hasFreshSlopes(Loss loss) {
    return loss.samples().stream().allMatch(sample -> slopedHere.contains(sample.index()));
  }

  /** How far the point is from where derivatives were last taken, in the priors' deviations. */
  double drift() {
    return Algebra.largest(Algebra.plus(point, -1, slopedAt));
  }

  public void refreshSlopes(Loss loss) {
    List<Sample> stale =
        loss.samples().stream().filter(s -> !slopedHere.contains(s.index())).toList();
    Map<Integer, double[][]> before = new HashMap<>(slopes);
    differentiate(stale);
    List<Sample> compared = stale.stream().filter(s -> before.containsKey(s.index())).toList();
    for (int j = 0; j < point.length; j++) {
      if (Math.abs(point[j] - slopedAt[j]) > 0.01 && isUnchanged(j, compared, before)) {
        linear.set(j);
      }
    }
    slopedAt = point;
  }

  private boolean isUnchanged(
      int parameter, List<Sample> samples, Map<Integer, double[][]> before) {
    for (Sample sample : samples) {
      double[] old = Objects.requireNonNull(before.get(sample.index()))[parameter];
      double[] now = Objects.requireNonNull(slopes.get(sample.index()))[parameter];
      if (Algebra.largest(Algebra.plus(now, -1, old)) > SAME_SLOPE * Algebra.largest(old)) {
        return false;
      }
    }
    return !samples.isEmpty();
  }

  private void differentiate(List<Sample> samples) {
    Predictor.KnownSlopes known =
        (sample, j) -> {
          double[][] old = slopes.get(sample.index());
          return old != null && linear.get(j) ? old[j] : null;
        };
    slopes.putAll(predictor.slopes(samples, point, predictions(samples), known));
    samples.forEach(sample -> slopedHere.add(sample.index()));
  }
}
