package org.naphthatwin.workbench.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.samples.Spread;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.LevenbergMarquardt;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Method;
import org.naphthatwin.workbench.calibration.internal.search.Objective;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;
import org.naphthatwin.workbench.calibration.internal.search.Starts;

/** Screens samples and fits parameters to the rest. */
public final class Fitter {
  /** A finished fit, whose position must not be moved. */
  public record Fit(Position position, List<Suspect> suspects, Loss loss, boolean converged) {}

  /**
   * A fold that ends this near the fit of all rows keeps that fit's derivatives. Fresh ones would
   * move its parameters by about a tenth of their uncertainty, at several times the cost.
   */
  private static final double FOLD_DRIFT = 0.6;

  private final Setup setup;
  private final Starts starts;

  /**
   * Where the fit of all rows began: the centers of the priors, unless another start did better.
   */
  private Position origin;

  public Fitter(Setup setup, Predictor predictor) {
    this.setup = setup;
    starts = new Starts(predictor);
    origin = new Position(predictor);
  }

  /** From the priors and starts about them, so the result does not depend on an earlier fit. */
  public Fit fit(List<Sample> samples) {
    if (2 * origin.solved(samples).size() <= samples.size()) {
      origin = starts.mostSolved(samples, origin);
    }
    int solved = origin.solved(samples).size();
    if (solved == 0) {
      throw new SolverException(
          "the model has no solution for any row with the parameters at or about their priors");
    }
    Fit first = fitFromOrigin(samples);
    Fit best =
        starts
            .betterThan(
                first.position(), samples, some -> setup.standardized(some, first.suspects()))
            .map(start -> challenge(first, start, samples))
            .orElse(first);
    if (solved < samples.size()
        && best.position().solved(samples).size() > origin.solved(samples).size()) {
      // Rows that had no solution at the start have one now, and so join the fit.
      origin = new Position(origin.predictor(), best.position().point());
      return fitFromOrigin(samples);
    }
    return best;
  }

  private Fit challenge(Fit holder, Position start, List<Sample> samples) {
    Position before = origin;
    origin = start;
    Fit other = fitFromOrigin(samples);
    if (other.position().value(holder.loss()) < holder.position().value(holder.loss())) {
      return other;
    }
    origin = before;
    return holder;
  }

  private Fit fitFromOrigin(List<Sample> samples) {
    return fit(samples, origin.copy(), false)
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
  public Optional<Fit> refit(List<Sample> samples, Fit whole) {
    return fit(samples, whole.position().copy(), true);
  }

  private Optional<Fit> fit(List<Sample> samples, Position start, boolean isFold) {
    List<Suspect> suspects = suspects(samples, start);
    Loss loss = setup.loss(samples, suspects);
    if (loss.terms().isEmpty()) {
      return Optional.empty();
    }
    // Without priors a search remembers its start, and another method is to do its own work.
    boolean goesOn =
        setup.objective.isStatistical() && (isFold || setup.method == Method.LEVENBERG_MARQUARDT);
    Position position = goesOn ? start : origin.copy();
    boolean converged =
        isFold
            ? new LevenbergMarquardt(loss, position).minimize(goesOn ? FOLD_DRIFT : 0)
            : setup.method.minimize(loss, position);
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
        new LevenbergMarquardt(robust, position).minimize(Double.POSITIVE_INFINITY);
        suspects.addAll(Screening.afterFit(robust, position.predictions(robust.samples())));
      }
    }
    suspects.sort(Comparator.comparingInt(suspect -> suspect.sample().index()));
    return suspects;
  }
}
