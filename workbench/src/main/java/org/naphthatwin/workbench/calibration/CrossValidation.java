package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.naphthatwin.workbench.calibration.internal.fit.Fitter;
import org.naphthatwin.workbench.calibration.internal.samples.Baseline;
import org.naphthatwin.workbench.calibration.internal.samples.Mender;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;

/** Predictions of samples by fits that never saw them, with the naive predictions beside them. */
final class CrossValidation {
  /** The samples to fit, and those to predict. */
  record Fold(List<Sample> training, List<Sample> heldOut) {}

  private final Map<Integer, double[]> model = new HashMap<>();
  private final Map<Integer, double[]> shift = new HashMap<>();
  private final Map<Integer, double[]> mean = new HashMap<>();
  private final List<Sample> all;
  private final Mending mending;
  private final Map<Integer, List<String>> mended = new TreeMap<>();
  private boolean converged = true;

  CrossValidation(List<Sample> all, Mending mending) {
    this.all = all;
    this.mending = mending;
  }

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
    model.putAll(predictor.predict(mend(fold), fit.position().point()));
    Baseline shifted = new Baseline(predictor.model(), fold.training(), true);
    Baseline averaged = new Baseline(predictor.model(), fold.training(), false);
    for (Sample sample : fold.heldOut()) {
      shift.put(sample.index(), shifted.predict(sample));
      mean.put(sample.index(), averaged.predict(sample));
    }
    converged &= fit.converged();
  }

  /** The held-out samples, with their feeds mended by what is usual in the training ones. */
  private List<Sample> mend(Fold fold) {
    Mender mender = mending.learnedFrom(fold.training()).mender();
    Map<Integer, Mender.Mended> feeds = new HashMap<>();
    all.forEach(sample -> feeds.put(sample.index(), mender.take(sample.inputs(), sample.time())));
    List<Sample> heldOut = new ArrayList<>();
    for (Sample sample : fold.heldOut()) {
      Mender.Mended feed = Objects.requireNonNull(feeds.get(sample.index()));
      heldOut.add(sample.withInputs(feed.inputs()));
      mended.put(
          sample.index(),
          feed.reports().values().stream().map(line -> sample.place() + ": " + line).toList());
    }
    return heldOut;
  }

  /** A sentence for each line that was mended before a prediction. */
  List<String> mended() {
    return mended.values().stream().flatMap(List::stream).toList();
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
