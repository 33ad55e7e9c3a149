package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;

/** Screens samples and fits parameters to the rest. */
final class Fitter {
  /** A finished fit, whose position must not be moved. */
  record Fit(Position position, List<Suspect> suspects, Loss loss, boolean converged) {}

  private final Setup setup;
  private final Position origin;

  Fitter(Setup setup, Predictor predictor) {
    this.setup = setup;
    origin = new Position(predictor);
  }

  /** From the centers of the priors, so that the result does not depend on an earlier fit. */
  Fit fit(List<Sample> samples) {
    if (origin.predictions(samples).isEmpty()) {
      throw new SolverException(
          "the model has no solution for any row with the parameters at their priors");
    }
    return fit(samples, origin.copy(), setup.method)
        .orElseThrow(
            () ->
                new BadInputException(
                    "nothing to fit: the objective '"
                        + Setup.word(setup.objective)
                        + "' gives no weight to any trusted measurement of these rows"));
  }

  /**
   * The fit of some of the samples, found sooner by starting from the fit of all. The priors make
   * the minimum the same from either start. Empty if these samples hold nothing to fit.
   */
  Optional<Fit> refit(List<Sample> samples, Fit whole) {
    return fit(samples, whole.position().copy(), Method.LEVENBERG_MARQUARDT);
  }

  private Optional<Fit> fit(List<Sample> samples, Position start, Method method) {
    List<Suspect> suspects = suspects(samples, start);
    Loss loss = setup.loss(samples, suspects);
    if (loss.terms().isEmpty()) {
      return Optional.empty();
    }
    // Without priors a search remembers its start, and another method is to do its own work.
    boolean goesOn = setup.objective.isStatistical() && method == Method.LEVENBERG_MARQUARDT;
    Position position = goesOn ? start : origin.copy();
    boolean converged = method.minimize(loss, position);
    return Optional.of(new Fit(position, suspects, loss, converged));
  }

  /** Gross errors show against a robust fit, toward which this moves the position. */
  private List<Suspect> suspects(List<Sample> samples, Position position) {
    List<Suspect> suspects = new ArrayList<>();
    Set<Integer> solved = new HashSet<>(origin.predictions(samples).keySet());
    solved.retainAll(position.predictions(samples).keySet());
    samples.stream()
        .filter(sample -> !solved.contains(sample.index()))
        .forEach(
            sample ->
                suspects.add(new Suspect(sample, Suspect.Part.ROW, "the model has no solution")));
    if (setup.screens) {
      suspects.addAll(Screening.beforeFit(samples, setup.model));
      Loss robust = new Loss(Objective.ROBUST, setup.alpha, samples, suspects);
      if (robust.samples().size() >= Spread.FEWEST) {
        new LevenbergMarquardt(robust, position).minimize(false);
        suspects.addAll(Screening.afterFit(robust, position.predictions(robust.samples())));
      }
    }
    suspects.sort(Comparator.comparingInt(suspect -> suspect.sample().index()));
    return suspects;
  }
}
