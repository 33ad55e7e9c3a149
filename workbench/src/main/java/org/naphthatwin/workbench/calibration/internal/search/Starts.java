package org.naphthatwin.workbench.calibration.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.calibration.internal.samples.Sample;

/**
 * Other places to search from. A bed at equilibrium has no slope toward the activity that it really
 * has, so these are the priors with the whole catalyst slower or faster.
 */
public final class Starts {
  /** The first is slow enough that every reaction has a slope. */
  private static final double[] SPEEDS = {0.03, 0.3, 3, 0.1, 10, 0.01, 30, 0.003};

  /** Where no rate is free: in standard deviations of each prior. */
  private static final double[] SHIFTS = {-2, -1, 1, 2};

  /** Each multiplies the rates, so only the first kind that is free is scaled. */
  private static final List<Kind> RATES =
      List.of(Kind.ACTIVITY, Kind.FAMILY_ACTIVITY, Kind.RATE_CONSTANT, Kind.COKING_RATE);

  /** Starts are tried on this many rows, spread over the file. */
  private static final int TRIAL_ROWS = 8;

  /** In log-likelihood. Two searches that end in one valley differ by far less. */
  private static final double CLEAR_GAIN = 1;

  private final Predictor predictor;
  private final List<double[]> points;

  public Starts(Predictor predictor) {
    this.predictor = predictor;
    List<FreeParameter> free = predictor.parameters();
    Variables variables = predictor.model().variables();
    Function<FreeParameter, Kind> kind = each -> variables.meaning(each.variable()).kind();
    Optional<Kind> rate =
        RATES.stream().filter(k -> free.stream().map(kind).anyMatch(k::equals)).findFirst();
    points =
        DoubleStream.of(rate.isPresent() ? SPEEDS : SHIFTS)
            .mapToObj(
                by ->
                    free.stream()
                        .mapToDouble(
                            each ->
                                rate.isEmpty()
                                    ? each.nearest(each.value(by))
                                    : kind.apply(each) == rate.get()
                                        ? each.nearest(by * each.center())
                                        : 0)
                        .toArray())
            .toList();
  }

  /** The start at which the model solves the most rows, if that is more than at the given one. */
  public Position mostSolved(List<Sample> samples, Position given) {
    List<Sample> few = few(samples);
    Position best = given;
    int most = given.solved(few).size();
    for (int k = 0; k < points.size() && most < few.size(); k++) {
      Position other = new Position(predictor, points.get(k));
      int solved = other.solved(few).size();
      if (solved > most) {
        best = other;
        most = solved;
      }
    }
    return best;
  }

  /**
   * A point that fits clearly better than the end of a search. It costs nothing if that end is
   * within the stated accuracies.
   *
   * @param standardized gives the loss of some samples, in standard deviations
   */
  public Optional<Position> betterThan(
      Position end, List<Sample> samples, Function<List<Sample>, Loss> standardized) {
    Loss all = standardized.apply(samples);
    double reached = end.value(all);
    // Twice the least loss of a right model is chi-squared, with one degree for each term.
    double expected = all.terms().size() / 2.0;
    if (all.terms().isEmpty() || reached <= expected + 2 * Math.sqrt(expected)) {
      return Optional.empty();
    }
    Loss trial = standardized.apply(few(all.samples()));
    Optional<Position> best = Optional.empty();
    double least = reached - CLEAR_GAIN;
    for (Position start : promising(trial, reached > 4 * expected)) {
      new LevenbergMarquardt(trial, start).minimize(Double.POSITIVE_INFINITY);
      double value = start.value(all);
      if (value < least) {
        best = Optional.of(new Position(predictor, start.point()));
        least = value;
      }
    }
    return best;
  }

  /** After a gross miss, the two best and the slow one; else the best, if it beats the priors. */
  private List<Position> promising(Loss trial, boolean isGross) {
    record Tried(Position position, double value) {}
    List<Tried> tried =
        points.stream()
            .map(point -> new Position(predictor, point))
            .map(position -> new Tried(position, position.value(trial)))
            .toList();
    double bar = isGross ? Double.POSITIVE_INFINITY : new Position(predictor).value(trial);
    Stream<Tried> best =
        tried.stream().sorted(Comparator.comparingDouble(Tried::value)).limit(isGross ? 2 : 1);
    List<Position> starts = new ArrayList<>();
    Stream.concat(best, tried.stream().limit(isGross ? 1 : 0))
        .filter(each -> each.value() < bar)
        .map(Tried::position)
        .filter(each -> starts.stream().noneMatch(s -> Arrays.equals(s.point(), each.point())))
        .forEachOrdered(starts::add);
    return starts;
  }

  private static List<Sample> few(List<Sample> samples) {
    int count = Math.min(TRIAL_ROWS, samples.size());
    return IntStream.range(0, count)
        .mapToObj(k -> samples.get((2 * k + 1) * samples.size() / (2 * count)))
        .toList();
  }
}
