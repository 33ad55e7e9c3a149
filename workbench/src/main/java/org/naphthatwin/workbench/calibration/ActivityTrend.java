package org.naphthatwin.workbench.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.Algebra;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Objective;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;

/**
 * The catalyst activity that each row suggests by itself, as a multiple of the fitted one, with all
 * parameters held. It is one robust Gauss-Newton step in the logarithm of every bed's activity.
 */
final class ActivityTrend {
  private static final double STEP = -0.02;

  /** A row that leaves the logarithm less certain than this says nothing of the activity. */
  private static final double LARGEST_SD = 1;

  private static final int REWEIGHTINGS = 10;

  /** One row's activity, and the standard deviation of its logarithm. */
  record Point(Sample sample, double activity, double sd) {}

  private ActivityTrend() {}

  static List<Point> of(Outcome outcome) {
    Loss loss = outcome.setup().standardized(outcome.samples(), outcome.fit().suspects());
    Map<Integer, List<Loss.Term>> terms =
        loss.terms().stream().collect(Collectors.groupingBy(term -> term.sample().index()));
    List<Variable> activities = outcome.setup().model.variables().all(Kind.ACTIVITY);
    Position end = outcome.fit().position();
    return end
        .predictor()
        .each(
            loss.samples(),
            end.point(),
            (run, sample) ->
                estimate(run, sample, activities, terms.getOrDefault(sample.index(), List.of())))
        .values()
        .stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingInt(point -> point.sample().index()))
        .toList();
  }

  private static Optional<Point> estimate(
      Simulation run, Sample sample, List<Variable> activities, List<Loss.Term> terms) {
    Optional<double[]> base = Predictor.attempt(run, sample);
    activities.forEach(activity -> run.set(activity, run.get(activity) * Math.exp(STEP)));
    Optional<double[]> moved = Predictor.attempt(run, sample);
    if (base.isEmpty() || moved.isEmpty()) {
      return Optional.empty();
    }
    double[] change = Algebra.plus(moved.get(), -1, base.get());
    double logarithm = 0;
    double information = 0;
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double pull = 0;
      information = 1e-12;
      for (Loss.Term term : terms) {
        double slope = term.change(change) / STEP;
        double error = term.error(base.get());
        double weight = Objective.ROBUST.weight(error + slope * logarithm);
        pull -= weight * slope * error;
        information += weight * slope * slope;
      }
      logarithm = pull / information;
    }
    double sd = 1 / Math.sqrt(information);
    return Optional.of(new Point(sample, Math.exp(logarithm), sd)).filter(point -> sd < LARGEST_SD);
  }
}
