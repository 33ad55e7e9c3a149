package org.naphthatwin.twin.internal.history;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;

/**
 * Computes aggregates as OPC UA part 13 defines them for stepped values, with uncertain samples
 * treated as bad. A point is stored when it changes, so between two samples it stood at the first.
 */
final class Aggregator {
  // The status bits that say how a historian came by a value.
  private static final long CALCULATED = 0x401;
  private static final long INTERPOLATED = 0x402;

  private Aggregator() {}

  /**
   * One result for each interval, stamped with its start.
   *
   * @param edges the starts of the intervals and the end of the last, in the order of reading
   */
  static List<Sample> compute(Series series, Aggregate aggregate, long[] edges)
      throws SQLException {
    return switch (aggregate) {
      case INTERPOLATIVE -> interpolate(series, Arrays.copyOf(edges, edges.length - 1));
      case TIME_AVERAGE -> timeAverages(series, edges);
      default -> summarize(series, aggregate, edges);
    };
  }

  private static List<Sample> summarize(Series series, Aggregate aggregate, long[] edges)
      throws SQLException {
    int count = edges.length - 1;
    int direction = Long.signum(edges[count] - edges[0]);
    DoubleSummaryStatistics[] good = new DoubleSummaryStatistics[count];
    Arrays.setAll(good, i -> new DoubleSummaryStatistics());
    boolean[] flawed = new boolean[count];
    int[] at = {0};
    series.scan(
        edges[0],
        edges[count] - direction,
        direction < 0,
        sample -> {
          while (direction * (Ticks.of(sample.time()) - edges[at[0] + 1]) >= 0) {
            at[0]++;
          }
          if (isUsable(sample)) {
            good[at[0]].accept(sample.number());
          } else {
            flawed[at[0]] = true;
          }
          return true;
        });
    List<Sample> results = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double value =
          switch (aggregate) {
            case MINIMUM -> good[i].getMin();
            case MAXIMUM -> good[i].getMax();
            default -> good[i].getAverage();
          };
      Instant time = Ticks.instant(edges[i]);
      results.add(
          good[i].getCount() == 0 ? noData(time) : made(value, flawed[i], CALCULATED, time));
    }
    return results;
  }

  /** The values at these ticks, in any order. */
  static List<Sample> interpolate(Series series, long[] ticks) throws SQLException {
    long[] rising = ticks.clone();
    Arrays.sort(rising);
    List<Sample> results = new ArrayList<>();
    Steps.walk(
        series,
        rising[0],
        rising[rising.length - 1] + 1,
        step -> {
          while (results.size() < rising.length && rising[results.size()] < step.end()) {
            results.add(at(rising[results.size()], step));
          }
        });
    return Arrays.stream(ticks).mapToObj(t -> results.get(Arrays.binarySearch(rising, t))).toList();
  }

  private static Sample at(long tick, Steps.Step step) {
    Sample held = step.held();
    if (held == null) {
      return noData(Ticks.instant(tick));
    }
    return Ticks.of(held.time()) == tick
        ? held
        : made(held.number(), !step.isKnown(), INTERPOLATED, Ticks.instant(tick));
  }

  /** Each value is weighted by the time that it stood. Time without a good one is left out. */
  private static List<Sample> timeAverages(Series series, long[] edges) throws SQLException {
    long[] rising = edges.clone();
    Arrays.sort(rising);
    int count = edges.length - 1;
    double[] mean = new double[count];
    long[] known = new long[count];
    int[] first = {0};
    Steps.walk(
        series,
        rising[0],
        rising[count],
        step -> {
          Sample held = step.held();
          for (int i = first[0]; i < count && rising[i] < step.end(); i++) {
            first[0] = i;
            long stood = Math.min(step.end(), rising[i + 1]) - Math.max(step.start(), rising[i]);
            if (stood > 0 && held != null && step.isKnown()) {
              known[i] += stood;
              mean[i] += (held.number() - mean[i]) * ((double) stood / (double) known[i]);
            }
          }
        });
    List<Sample> results = new ArrayList<>();
    for (int asked = 0; asked < count; asked++) {
      int i = edges[0] < edges[count] ? asked : count - 1 - asked;
      Instant time = Ticks.instant(edges[asked]);
      boolean partial = known[i] < rising[i + 1] - rising[i];
      results.add(known[i] == 0 ? noData(time) : made(mean[i], partial, CALCULATED, time));
    }
    return results;
  }

  /** The last sample at or before each of these rising ticks. */
  static List<Sample> hold(Series series, long[] ticks) throws SQLException {
    List<Sample> results = new ArrayList<>();
    Sample[] standing = {
      series.nearest(ticks[0], true, any -> true).orElse(noData(Ticks.instant(ticks[0])))
    };
    series.scan(
        ticks[0],
        ticks[ticks.length - 1],
        false,
        sample -> {
          while (ticks[results.size()] < Ticks.of(sample.time())) {
            results.add(standing[0]);
          }
          standing[0] = sample;
          return true;
        });
    results.addAll(Collections.nCopies(ticks.length - results.size(), standing[0]));
    return results;
  }

  static boolean isUsable(Sample sample) {
    return sample.quality().isGood() && sample.value() != null;
  }

  private static Sample noData(Instant time) {
    return new Sample(null, Quality.NO_DATA, time);
  }

  private static Sample made(double value, boolean flawed, long how, Instant time) {
    return new Sample(
        value, new Quality((flawed ? Quality.PARTLY_BAD : Quality.GOOD).code() | how), time);
  }
}
