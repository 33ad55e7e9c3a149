package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.naphthatwin.workbench.cases.Tag;

/** Gathers laboratory lines that come one by one over the link into whole results. */
final class LinkedResults {
  private static final double SAME_SAMPLE_SECONDS = 60;
  private static final long QUIET = TimeUnit.SECONDS.toNanos(2);
  private static final int MOST_WAITING = 100;

  private final List<Result> waiting = new ArrayList<>();
  private long lastLine;

  /** The SI values of one sample. */
  record Result(Instant sampled, Map<Tag, Double> values) {}

  synchronized void add(Tag tag, Reading line) {
    for (Result result : waiting) {
      if (Math.abs(TagMonitor.seconds(result.sampled(), line.time())) <= SAME_SAMPLE_SECONDS) {
        // A line that keeps coming must not hold the result back for ever.
        if (result.values().put(tag, line.value()) == null) {
          lastLine = System.nanoTime();
        }
        return;
      }
    }
    if (waiting.size() < MOST_WAITING) {
      waiting.add(new Result(line.time(), new LinkedHashMap<>(Map.of(tag, line.value()))));
      lastLine = System.nanoTime();
    }
  }

  /** The results that have stopped growing. */
  synchronized List<Result> takeWhole() {
    if (waiting.isEmpty() || System.nanoTime() - lastLine < QUIET) {
      return List.of();
    }
    List<Result> whole = List.copyOf(waiting);
    waiting.clear();
    return whole;
  }
}
