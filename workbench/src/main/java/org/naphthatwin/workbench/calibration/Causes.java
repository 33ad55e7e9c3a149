package org.naphthatwin.workbench.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.calibration.Standing.Residual;
import org.naphthatwin.workbench.calibration.internal.fit.PlantData;
import org.naphthatwin.workbench.calibration.internal.samples.Suspect;
import org.naphthatwin.workbench.calibration.internal.search.FreeParameter;

/** Guesses why a measurement is predicted badly, from the pattern of its errors. */
record Causes(PlantData data, Outcome outcome) {
  /** Errors follow something if they correlate this well, and beyond what chance gives. */
  private static final double FOLLOWS = 0.6;

  private static final double BEYOND_CHANCE = 4;
  private static final int FEWEST_FOR_A_TREND = 5;

  /** Errors lie to one side if their mean is this share of their mean size. */
  private static final double ONE_SIDED = 0.8;

  /** In standard deviations of a prior. */
  private static final double FAR = 3.5;

  /** A clause that begins in lower case. */
  String of(Standing output) {
    return Stream.<Supplier<Optional<String>>>of(
            () -> when(!output.isFitted(), "it has no weight in the fit, and is only scored"),
            this::lostRows,
            () ->
                when(
                    output.isFlat(),
                    "it varies no more than its accuracy in these rows, so nothing can beat the"
                        + " naive guess; add rows from other conditions"),
            () -> when(!outcome.fit().converged(), "the search stopped before it converged"),
            () -> bias(output),
            () -> trend(output),
            this::absentInputs,
            this::strained,
            () ->
                when(
                    output.score().interleaved().model() > 2 * output.score().fitted()
                        && !output.isMissed(),
                    "the rows are too few for the free parameters; add rows, or free fewer"),
            () ->
                when(
                    SingleRun.is(outcome.samples()) && !output.isMissed(),
                    "the rows repeat one set of conditions; add rows from others"))
        .flatMap(cause -> cause.get().stream())
        .findFirst()
        .orElse(
            "it scatters in a way that no input explains; look for unsteady rows, samples joined"
                + " to the wrong hours, or a condition that the file lacks");
  }

  private static Optional<String> when(boolean holds, String cause) {
    return holds ? Optional.of(cause) : Optional.empty();
  }

  private Optional<String> lostRows() {
    long lost =
        outcome.fit().suspects().stream()
            .filter(each -> each.part() == Suspect.Part.ROW)
            .map(each -> each.sample().index())
            .distinct()
            .count();
    return when(
        3 * lost > outcome.samples().size(),
        (lost + " of the " + outcome.samples().size() + " rows were left out whole;")
            + " see the suspect rows, and check the units of the inputs");
  }

  private Optional<String> absentInputs() {
    return when(
        !data.absent().isEmpty(),
        "the file does not give " + String.join(", ", data.absent()) + ", which may have varied");
  }

  private Optional<String> bias(Standing output) {
    List<Residual> line = output.worstLine();
    double mean = line.stream().mapToDouble(Residual::value).average().orElse(0);
    double size = line.stream().mapToDouble(each -> Math.abs(each.value())).average().orElse(0);
    if (output.size() < 1 || Math.abs(mean) < ONE_SIDED * size) {
      return Optional.empty();
    }
    return Optional.of(
        ("the plant's " + line.get(0).seen().name() + " lies " + output.show(Math.abs(mean)))
            + (mean > 0 ? " above" : " below")
            + " the model, and the free parameters cannot close that; "
            + strained()
                .orElse(
                    "check its unit, its instrument and the feed, or let ntwin sensitivity find"
                        + " the parameter that moves it"));
  }

  /** What the errors follow best: time, or one of the inputs. */
  private Optional<String> trend(Standing output) {
    record Trend(double strength, String cause) {}
    List<Residual> line = output.worstLine();
    if (line.size() < FEWEST_FOR_A_TREND) {
      return Optional.empty();
    }
    Stream<Trend> withInputs =
        line.stream()
            .flatMap(each -> each.sample().inputs().keySet().stream())
            .distinct()
            .sorted(Comparator.comparingInt(Variable::index))
            .map(
                input ->
                    new Trend(
                        correlation(line, each -> each.sample().input(input)),
                        ("its error follows " + input.name() + ", so the model's response to that")
                            + (input.quantity() == Quantity.TEMPERATURE
                                ? " is off; free energy-shifts too"
                                : " is off, or its meter is")));
    Trend withTime =
        new Trend(
            correlation(line, each -> each.sample().index()),
            "its error drifts with time, as when the catalyst ages or an instrument drifts; fit a"
                + " shorter period, or give each bed's timeOnStream");
    // The t statistic of a correlation r is r sqrt((n - 2) / (1 - r^2)).
    double least =
        Math.max(FOLLOWS, BEYOND_CHANCE / Math.hypot(BEYOND_CHANCE, Math.sqrt(line.size() - 2)));
    return Stream.concat(withInputs, Stream.of(withTime))
        .filter(trend -> trend.strength() > least)
        .max(Comparator.comparingDouble(Trend::strength))
        .map(Trend::cause);
  }

  /** Without its sign; NaN if either is constant. */
  private static double correlation(List<Residual> line, ToDoubleFunction<Residual> with) {
    RealVector x = centered(line, with);
    RealVector y = centered(line, Residual::value);
    return Math.abs(x.dotProduct(y)) / (x.getNorm() * y.getNorm());
  }

  private static RealVector centered(List<Residual> line, ToDoubleFunction<Residual> value) {
    return new ArrayRealVector(line.stream().mapToDouble(value).toArray())
        .mapSubtract(line.stream().mapToDouble(value).average().orElse(0));
  }

  /** The first parameter that the fit took far beyond what its prior expects. */
  Optional<String> strained() {
    List<FreeParameter> free = outcome.fit().position().predictor().parameters();
    double[] point = outcome.fit().position().point();
    for (int j = 0; j < point.length; j++) {
      if (Math.abs(point[j]) > FAR) {
        FreeParameter far = free.get(j);
        Quantity quantity = far.variable().quantity();
        return Optional.of(
            (far.name() + " went from " + quantity.show(far.center()))
                + (" to " + quantity.show(far.value(point[j])) + ", far beyond its prior,")
                + " so check the catalyst's amount and kind, the feed's rate, and the file's units");
      }
    }
    return Optional.empty();
  }
}
