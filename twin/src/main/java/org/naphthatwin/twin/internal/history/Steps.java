package org.naphthatwin.twin.internal.history;

import java.sql.SQLException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.point.Quality;
import org.naphthatwin.twin.internal.point.Sample;

/** A point's history as stretches of time, in each of which one value stood, or none. */
final class Steps {
  /**
   * From one tick until before another.
   *
   * @param held the last good sample; null before the first, and while no server ran
   * @param isKnown whether it is known to have stood, and is not merely the last good one
   */
  record Step(long start, long end, @Nullable Sample held, boolean isKnown) {}

  private final NavigableMap<Long, Long> runs;
  private final Consumer<Step> visitor;
  private long reached;
  private @Nullable Sample held;
  private boolean failed;

  private Steps(NavigableMap<Long, Long> runs, long from, Consumer<Step> visitor) {
    this.runs = runs;
    this.visitor = visitor;
    reached = from;
  }

  /** Visits steps that cover the ticks from one until before another, in order. */
  static void walk(Series series, long from, long to, Consumer<Step> visitor) throws SQLException {
    Steps steps = new Steps(series.runs(), from, visitor);
    long first =
        series
            .nearest(from, true, Aggregator::isUsable)
            .map(sample -> Ticks.of(sample.time()))
            .orElse(from);
    series.scan(first, to - 1, false, steps::pass);
    steps.holdUntil(to);
  }

  private boolean pass(Sample sample) {
    holdUntil(Ticks.of(sample.time()));
    failed = !Aggregator.isUsable(sample);
    held = failed ? held : sample;
    return true;
  }

  private void holdUntil(long end) {
    while (reached < end) {
      Map.Entry<Long, Long> run = runs.floorEntry(reached);
      Long nextRun = runs.higherKey(reached);
      boolean running = run != null && reached <= run.getValue();
      long until = Math.min(end, nextRun == null ? Long.MAX_VALUE : nextRun);
      if (run != null && running) {
        until = Math.min(until, run.getValue() + 1);
      }
      // The plant's own history vouches for a filled value while no server ran.
      boolean down =
          run != null
              && !running
              && nextRun != null
              && held != null
              && Ticks.of(held.time()) <= run.getValue()
              && !held.quality().equals(Quality.FILLED);
      boolean future = !running && nextRun == null;
      visitor.accept(new Step(reached, until, down ? null : held, !failed && !future));
      reached = until;
    }
  }
}
