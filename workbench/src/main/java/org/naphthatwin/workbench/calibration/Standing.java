package org.naphthatwin.workbench.calibration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;
import org.naphthatwin.workbench.internal.Numbers;
import org.naphthatwin.workbench.measurement.internal.Observation;

/**
 * How one measurement or analysis came out, against its accuracy and the naive guesses.
 *
 * @param worstLine the trusted values of the line that the fit misses most; of a reading, all
 */
record Standing(Score score, boolean isFitted, List<Residual> worstLine) {
  /** A prediction counts as better if its error is below this share of the naive one. */
  private static final double CLEARLY = 0.95;

  /** A mean error of this many standard deviations is no noise. */
  private static final double MISS = 3;

  /** One measured number, and the fit's value of it. */
  record Residual(Sample sample, Observation seen, Prediction prediction) {
    /** The plant minus the model, in SI. */
    double value() {
      return prediction.measured() - prediction.fitted();
    }

    double size() {
      return Math.abs(value()) / seen.sdAlone();
    }
  }

  static List<Standing> of(Outcome outcome) {
    Map<String, List<Residual>> groups = new LinkedHashMap<>();
    int next = 0;
    for (Sample sample : outcome.samples()) {
      for (Observation seen : sample.observations()) {
        groups
            .computeIfAbsent(seen.group(), name -> new ArrayList<>())
            .add(new Residual(sample, seen, outcome.predictions().get(next++)));
      }
    }
    return groups.values().stream().map(group -> of(group, outcome)).toList();
  }

  private static Standing of(List<Residual> group, Outcome outcome) {
    Collection<List<Residual>> lines =
        group.stream()
            .filter(each -> !each.prediction.suspect() && Double.isFinite(each.size()))
            .collect(
                Collectors.groupingBy(
                    each -> each.seen.name(), LinkedHashMap::new, Collectors.toList()))
            .values();
    return new Standing(
        Score.of(group.stream().map(Residual::prediction).toList()).get(0),
        group.stream().anyMatch(each -> outcome.setup().objective.factor(each.seen, 1) > 0),
        lines.stream().max(Comparator.comparingDouble(Standing::size)).orElse(List.of()));
  }

  private static double size(List<Residual> line) {
    return line.stream().mapToDouble(Residual::size).average().orElse(0);
  }

  String name() {
    return score.name();
  }

  /** The mean error of the worst line, in its standard deviations. */
  double size() {
    return size(worstLine);
  }

  /** An analysis without weight is often a second view of a fitted one, whose lines differ. */
  boolean isMissed() {
    return size() > MISS && (isFitted || worstLine.get(0).seen.kind() != Observation.Kind.SPECIES);
  }

  boolean isTested() {
    return Double.isFinite(score.interleaved().model()) && Double.isFinite(naive());
  }

  boolean beatsNaive() {
    return beats(score.interleaved());
  }

  /** Whether it predicts the rows between others well, and yet later rows clearly worse. */
  boolean failsForward() {
    return beatsNaive() && CLEARLY * score.forward().model() > naive(score.forward());
  }

  /** Whether the naive guess is already as near as the measurement's accuracy allows. */
  boolean isFlat() {
    double sd = worstLine.stream().mapToDouble(each -> each.seen.sdAlone()).average().orElse(0);
    return naive() <= sd && score.interleaved().model() <= 1.5 * sd;
  }

  private double naive() {
    return naive(score.interleaved());
  }

  private static boolean beats(HeldOut errors) {
    return errors.model() < CLEARLY * naive(errors);
  }

  private static double naive(HeldOut errors) {
    return Math.min(errors.shift(), errors.mean());
  }

  /** As "product.T (1.3 K against 1.4 K)". */
  String besideNaive() {
    return name() + " (" + show(score.interleaved().model()) + " against " + show(naive()) + ")";
  }

  /** As "iC5 in composition by 2.5 %, 12 times its accuracy". */
  String miss() {
    String line = worstLine.get(0).seen.name();
    double error =
        worstLine.stream().mapToDouble(each -> Math.abs(each.value())).average().orElse(0);
    return (line.equals(name()) ? line : line + " in " + name())
        + (" by " + show(error) + " (" + Numbers.fixed(size(), 0) + " times its accuracy)");
  }

  /** An error of this measurement, with its unit. */
  String show(double error) {
    String number = Numbers.significant(score.quantity().display().fromSi(error), 3);
    return (number + " " + Numbers.unit(score.quantity())).strip();
  }
}
