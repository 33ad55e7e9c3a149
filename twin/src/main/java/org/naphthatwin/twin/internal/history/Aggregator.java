package org.naphthatwin.twin.internal.history;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;

/** Computes aggregates as OPC UA part 13 defines them, with uncertain samples treated as bad. */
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
    return aggregate == Aggregate.INTERPOLATIVE
        ? interpolate(series, Arrays.copyOf(edges, edges.length - 1))
        : summarize(series, aggregate, edges);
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

  /** The values at these ticks, which either rise or fall. */
  static List<Sample> interpolate(Series series, long[] ticks) throws SQLException {
    long[] rising = ticks.clone();
    Arrays.sort(rising);
    long from =
        series
            .nearest(rising[0], true, Aggregator::isUsable)
            .map(sample -> Ticks.of(sample.time()))
            .orElse(rising[0]);
    Interpolation line = new Interpolation(rising, series.stopsFrom(from));
    series.scan(from, Ticks.LATEST, false, line::pass);
    List<Sample> results = line.finish();
    return Arrays.stream(ticks).mapToObj(t -> results.get(Arrays.binarySearch(rising, t))).toList();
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

  private static boolean isUsable(Sample sample) {
    return sample.quality().isGood() && sample.value() != null;
  }

  private static Sample noData(Instant time) {
    return new Sample(null, Quality.NO_DATA, time);
  }

  private static Sample made(double value, boolean flawed, long how, Instant time) {
    return new Sample(
        value, new Quality((flawed ? Quality.PARTLY_BAD : Quality.GOOD).code() | how), time);
  }

  /** Walks forward through the samples, answering each tick once its later neighbor is seen. */
  private static final class Interpolation {
    private final long[] ticks;
    private final NavigableSet<Long> stops;
    private final List<Sample> results = new ArrayList<>();
    private @Nullable Sample before;
    private boolean skipped;

    Interpolation(long[] ticks, NavigableSet<Long> stops) {
      this.ticks = ticks;
      this.stops = stops;
    }

    boolean pass(Sample sample) {
      if (!isUsable(sample)) {
        skipped = true;
        return true;
      }
      long time = Ticks.of(sample.time());
      while (results.size() < ticks.length && ticks[results.size()] <= time) {
        long tick = ticks[results.size()];
        results.add(tick == time ? sample : between(tick, sample));
      }
      before = sample;
      skipped = false;
      return results.size() < ticks.length;
    }

    private Sample between(long tick, Sample after) {
      if (before == null || stopAfter(before) < Ticks.of(after.time())) {
        return held(tick);
      }
      long start = Ticks.of(before.time());
      double share = (double) (tick - start) / (double) (Ticks.of(after.time()) - start);
      double value = before.number() + share * (after.number() - before.number());
      return made(value, skipped, INTERPOLATED, Ticks.instant(tick));
    }

    /** With no later neighbor, a value is held as uncertain for as long as its server ran. */
    private Sample held(long tick) {
      Instant time = Ticks.instant(tick);
      return before == null || stopAfter(before) < tick
          ? noData(time)
          : made(before.number(), true, INTERPOLATED, time);
    }

    private long stopAfter(Sample sample) {
      return Objects.requireNonNullElse(stops.ceiling(Ticks.of(sample.time())), Long.MAX_VALUE);
    }

    List<Sample> finish() {
      while (results.size() < ticks.length) {
        results.add(held(ticks[results.size()]));
      }
      return results;
    }
  }
}
