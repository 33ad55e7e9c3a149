package org.naphthatwin.twin.internal.history;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.naphthatwin.twin.internal.point.Sample;

/** The times at which the twin was recording, and a point's good value over parts of them. */
final class Periods {
  private final NavigableMap<Long, Long> runs;
  private final NavigableSet<Long> stops;

  Periods(NavigableMap<Long, Long> runs) {
    this.runs = runs;
    stops = new TreeSet<>(runs.values());
  }

  /** Takes a stretch, from a tick to before another, for which a good value stood. */
  interface Visitor {
    void stood(long from, long to, double value);
  }

  /**
   * Visits a point's good values. Each stands until the next sample, but not while the twin was
   * down, unless it was itself filled in for that time.
   */
  void walk(Series series, long from, long to, Visitor visitor) throws SQLException {
    List<Sample> standing =
        new ArrayList<>(series.nearest(from, true, any -> true).stream().toList());
    series.scan(
        from + 1,
        to,
        false,
        sample -> {
          standing.forEach(last -> visit(last, from, Ticks.of(sample.time()), visitor));
          standing.clear();
          return standing.add(sample);
        });
    standing.forEach(last -> visit(last, from, to, visitor));
  }

  private void visit(Sample sample, long earliest, long until, Visitor visitor) {
    if (!sample.quality().isGood() || sample.value() == null) {
      return;
    }
    long from = Ticks.of(sample.time());
    while (from < until) {
      Long stop = stops.ceiling(from);
      long to = stop == null ? from + 1 : Math.min(until, stop + 1);
      if (to > Math.max(from, earliest)) {
        visitor.stood(Math.max(from, earliest), to, sample.number());
      }
      from = stop == null ? until : Objects.requireNonNullElse(runs.higherKey(stop), until);
    }
  }
}
