package org.naphthatwin.twin.internal.history;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;

/**
 * The samples that a chart needs, each of which holds until the next. Of each slot of time it has
 * the first, the last and the first that is bad, so that no gap is thinned away. Where a server
 * stopped there is a sample of no data.
 */
final class Outline {
  private final Series series;
  private final NavigableSet<Long> stops;
  private final List<Sample> kept = new ArrayList<>();
  private final List<Sample> slot = new ArrayList<>();
  private long slotEnd = Long.MIN_VALUE;
  private long width;
  private boolean flawed;
  private boolean replaceable;

  private Outline(Series series, long from) throws SQLException {
    this.series = series;
    NavigableMap<Long, Long> runs = series.runs();
    // The last run is the one that is still going on.
    runs.pollLastEntry();
    stops = new TreeSet<>(runs.values()).tailSet(from, true);
  }

  static List<Sample> of(Series series, long from, long to, int slots) throws SQLException {
    // The value that stood at the start belongs to the picture too.
    long start = series.nearest(from, true, any -> true).map(Outline::tick).orElse(from);
    return new Outline(series, start).draw(start, from, to, slots);
  }

  private List<Sample> draw(long start, long from, long to, int slots) throws SQLException {
    long first = series.nearest(from, false, any -> true).map(Outline::tick).orElse(from);
    width = Math.max(1, (to - first) / slots);
    series.scan(
        start,
        to,
        false,
        sample -> {
          markStopsBefore(tick(sample));
          add(sample);
          return true;
        });
    markStopsBefore(to);
    kept.addAll(slot);
    return kept;
  }

  private void markStopsBefore(long tick) {
    while (!stops.isEmpty() && stops.first() < tick) {
      long stop = stops.first();
      stops.remove(stop);
      if (!slot.isEmpty()) {
        add(new Sample(null, Quality.NO_DATA, Ticks.instant(stop + 1)));
      }
    }
  }

  private void add(Sample sample) {
    if (tick(sample) >= slotEnd) {
      kept.addAll(slot);
      slot.clear();
      slotEnd = tick(sample) + width;
      flawed = false;
    } else if (replaceable) {
      slot.remove(slot.size() - 1);
    }
    boolean firstBad = !flawed && sample.quality().isBad();
    flawed |= firstBad;
    replaceable = !slot.isEmpty() && !firstBad;
    slot.add(sample);
  }

  private static long tick(Sample sample) {
    return Ticks.of(sample.time());
  }
}
