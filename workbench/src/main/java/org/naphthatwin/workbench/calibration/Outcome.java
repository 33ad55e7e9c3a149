package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.internal.fit.Fitter;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Mending;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Method;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * The fit of all samples, its uncertainty, and both cross-validations.
 *
 * @param held the parameters that were not fitted, since a single run cannot tell them
 */
record Outcome(
    Setup setup,
    List<Sample> samples,
    Fitter.Fit fit,
    List<Estimate> estimates,
    List<Prediction> predictions,
    List<String> mended,
    boolean foldsConverged,
    List<Variable> held) {

  static Outcome of(
      Setup setup,
      List<FreeParameter> wanted,
      boolean mayHold,
      List<Sample> samples,
      Mending mending,
      Calibration.Progress progress) {
    List<CrossValidation.Fold> folds =
        new ArrayList<>(CrossValidation.interleaved(samples, setup.folds));
    int firstForward = folds.size();
    folds.addAll(CrossValidation.forward(samples, setup.folds));
    progress.begins("fitting all rows", 0, folds.size() + 1);
    List<FreeParameter> free =
        mayHold && SingleRun.is(samples)
            ? SingleRun.tellable(setup, wanted, samples, progress::isWorking)
            : wanted;
    Fitter fitter = new Fitter(setup, new Predictor(setup.model, free, progress::isWorking));
    Fitter.Fit fit = fitter.fit(samples);
    Position end = fit.position().copy();
    Loss standardized = setup.standardized(end.solved(samples), fit.suspects());
    if (setup.method != Method.LEVENBERG_MARQUARDT) {
      end.refreshSlopes(standardized);
    }
    Map<Integer, double[]> fitted = end.predictions(samples);
    List<Estimate> estimates =
        Uncertainty.estimates(standardized, end, setup.objective.isStatistical());

    CrossValidation interleaved = new CrossValidation(samples, mending);
    CrossValidation forward = new CrossValidation(samples, mending);
    for (int k = 0; k < folds.size(); k++) {
      boolean isForward = k >= firstForward;
      progress.begins(
          isForward ? "validating forward" : "cross-validating", k + 1, folds.size() + 1);
      CrossValidation.Fold fold = folds.get(k);
      fitter
          .refit(fold.training(), fit)
          .ifPresent(own -> (isForward ? forward : interleaved).add(fold, own));
    }
    List<Prediction> predictions = new ArrayList<>();
    Map<Integer, List<Suspect>> faults = Suspect.bySample(fit.suspects());
    for (Sample sample : samples) {
      for (int i = 0; i < sample.observations().size(); i++) {
        Observation seen = sample.observations().get(i);
        predictions.add(
            new Prediction(
                sample.index(),
                sample.label(),
                seen.name(),
                seen.group(),
                seen.quantity(),
                faults.getOrDefault(sample.index(), List.of()).stream()
                    .anyMatch(f -> f.excludes(seen)),
                seen.measured(),
                CrossValidation.value(fitted, sample, i),
                interleaved.of(sample, i),
                forward.of(sample, i)));
      }
    }
    return new Outcome(
        setup,
        samples,
        fit,
        estimates,
        predictions,
        Stream.concat(
                interleaved.mended().stream().map(line -> line + ", to cross-validate"),
                forward.mended().stream().map(line -> line + ", to validate forward"))
            .toList(),
        interleaved.converged() && forward.converged(),
        wanted.stream().filter(each -> !free.contains(each)).map(FreeParameter::variable).toList());
  }

  /** The number of interleaved folds. */
  int folds() {
    return CrossValidation.interleaved(samples, setup.folds).size();
  }

  double objectiveValue() {
    return fit.position().value(fit.loss());
  }

  List<CalibratedRange> ranges() {
    return CalibratedRange.of(this);
  }
}
