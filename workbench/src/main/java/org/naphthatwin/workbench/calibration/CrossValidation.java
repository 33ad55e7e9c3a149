package org.naphthatwin.workbench.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.calibration.internal.fit.Fitter;
import org.naphthatwin.workbench.calibration.internal.samples.Baseline;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;

/** Predictions of samples by fits that never saw them, with the naive predictions beside them. */
final class CrossValidation {
  /** The samples to fit, and those to predict. */
  record Fold(List<Sample> training, List<Sample> heldOut) {}

  private final Map<Integer, double[]> model = new HashMap<>();
  private final Map<Integer, double[]> shift = new HashMap<>();
  private final Map<Integer, double[]> mean = new HashMap<>();
  private boolean converged = true;

  /** Holds out every n-th sample in turn. With as many folds as samples it leaves one out. */
  static List<Fold> interleaved(List<Sample> samples, int folds) {
    int count = foldCount(samples, folds);
    return IntStream.range(0, count)
        .mapToObj(k -> fold(samples, i -> i % count != k, i -> i % count == k))
        .toList();
  }

  /** Cuts the samples into blocks in time, and predicts each but the first from those before it. */
  static List<Fold> forward(List<Sample> samples, int folds) {
    int count = foldCount(samples, folds);
    int size = samples.size();
    return IntStream.range(1, count)
        .mapToObj(k -> fold(samples, i -> i * count / size < k, i -> i * count / size == k))
        .toList();
  }

  private static int foldCount(List<Sample> samples, int folds) {
    return samples.size() < 2 ? 0 : Math.min(folds, samples.size());
  }

  private static Fold fold(List<Sample> samples, IntPredicate trains, IntPredicate isHeldOut) {
    return new Fold(
        samples.stream().filter(sample -> trains.test(sample.index())).toList(),
        samples.stream().filter(sample -> isHeldOut.test(sample.index())).toList());
  }

  /** Takes the fit of a fold's training samples. */
  void add(Fold fold, Fitter.Fit fit) {
    Predictor predictor = fit.position().predictor();
    model.putAll(predictor.predict(fold.heldOut(), fit.position().point()));
    Baseline shifted = new Baseline(predictor.model(), fold.training(), true);
    Baseline averaged = new Baseline(predictor.model(), fold.training(), false);
    for (Sample sample : fold.heldOut()) {
      shift.put(sample.index(), shifted.predict(sample));
      mean.put(sample.index(), averaged.predict(sample));
    }
    converged &= fit.converged();
  }

  boolean converged() {
    return converged;
  }

  HeldOut of(Sample sample, int observation) {
    return new HeldOut(
        value(model, sample, observation),
        value(shift, sample, observation),
        value(mean, sample, observation));
  }

  /** NaN for a sample that was not predicted. */
  static double value(Map<Integer, double[]> predictions, Sample sample, int observation) {
    double[] values = predictions.get(sample.index());
    return values == null ? Double.NaN : values[observation];
  }
}
