package org.naphthatwin.workbench.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.calibration.internal.fit.Fitter;
import org.naphthatwin.workbench.calibration.internal.fit.Setup;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;
import org.naphthatwin.workbench.calibration.internal.search.Loss;
import org.naphthatwin.workbench.calibration.internal.search.Position;
import org.naphthatwin.workbench.calibration.internal.search.Predictor;

/** What one test run can tell: levels, and no more of them than it has measurements for. */
final class SingleRun {
  /** Responses to a change of conditions, and corrections that would only hide one day's errors. */
  private static final Set<Kind> NEED_SEVERAL_RUNS =
      Set.of(
          Kind.FAMILY_ENERGY_SHIFT,
          Kind.ACTIVATION_ENERGY,
          Kind.FAMILY_ORDER,
          Kind.FAMILY_HYDROGEN_ORDER,
          Kind.FAMILY_PRESSURE_EXPONENT,
          Kind.COKING_RESPONSE,
          Kind.GIBBS_SHIFT,
          Kind.FEED_CORRECTION,
          Kind.THERMOCOUPLE_OFFSET,
          Kind.THERMOCOUPLE_POSITION);

  private static final double SAME_KELVIN = 1;
  private static final double SAME_SHARE = 0.02;

  /** At this effect the data halve the variance of a parameter's prior. */
  private static final double LEAST_OWN_EFFECT = 1;

  /** The log-likelihood that holding parameters may cost. */
  private static final double TOLERATED_LOSS = 2;

  private SingleRun() {}

  /** Whether the samples are one run, or repeats of it. */
  static boolean is(List<Sample> samples) {
    return samples.stream()
        .flatMap(sample -> sample.inputs().keySet().stream())
        .distinct()
        .allMatch(input -> isSteady(input, samples));
  }

  private static boolean isSteady(Variable input, List<Sample> samples) {
    DoubleSummaryStatistics seen =
        samples.stream().mapToDouble(sample -> sample.input(input)).summaryStatistics();
    return seen.getMax() - seen.getMin()
        <= (input.quantity() == Quantity.TEMPERATURE
            ? SAME_KELVIN
            : SAME_SHARE * Math.abs(seen.getMax()));
  }

  /** Those of the parameters that this run identifies, and at least one. */
  static List<FreeParameter> tellable(
      Setup setup, List<FreeParameter> free, List<Sample> samples, Runnable alive) {
    Variables variables = setup.model.variables();
    List<FreeParameter> levels =
        free.stream()
            .filter(each -> !NEED_SEVERAL_RUNS.contains(variables.meaning(each.variable()).kind()))
            .toList();
    if (levels.size() < 2) {
      return levels.isEmpty() ? free : levels;
    }
    Fitter.Fit wide = new Fitter(setup, new Predictor(setup.model, levels, alive)).fit(samples);
    Position end = wide.position().copy();
    Loss loss = setup.standardized(end.solved(samples), wide.suspects());
    end.refreshSlopes(loss);
    List<Influence> ranking = SubsetSelection.rank(loss, end, levels.size(), LEAST_OWN_EFFECT);
    Set<Variable> picked =
        ranking.stream()
            .filter(each -> each.picked() || each.equals(ranking.get(0)))
            .map(Influence::variable)
            .collect(Collectors.toSet());
    List<FreeParameter> few =
        levels.stream().filter(each -> picked.contains(each.variable())).toList();
    if (few.size() == levels.size()) {
      return levels;
    }
    // A reaction at equilibrium has no slope at the end, though the run did tell that it is fast.
    Position narrow =
        new Fitter(setup, new Predictor(setup.model, few, alive)).fit(samples).position();
    return misfit(loss, narrow) <= misfit(loss, end) + TOLERATED_LOSS ? few : levels;
  }

  private static double misfit(Loss loss, Position position) {
    return loss.value(position.errors(loss), new double[0]);
  }
}
