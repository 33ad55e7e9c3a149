package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.naphthatwin.workbench.cases.Tag;

/** Gathers laboratory lines that come one by one over the link into whole results. */
final class LinkedResults {
  private static final double SAME_SAMPLE_SECONDS = 60;
  // Some servers stamp every scan. Over two of the slowest scans apart, a stamp is a new sample's.
  private static final double RESTAMPED_SECONDS = 150;
  private static final double QUIET_WHEN_WHOLE = 1;
  private static final double QUIET_WHEN_SHORT = 20;
  private static final int MOST_WAITING = 1000;

  private final Set<Tag> expected;
  private final Map<Tag, Reading> last = new HashMap<>();
  private final List<Draft> waiting = new ArrayList<>();

  /**
   * The SI values of one sample.
   *
   * @param stamps the time of each line that has one of its own
   */
  record Result(Instant sampled, Map<Tag, Double> values, Map<Tag, Instant> stamps) {
    Result(Instant sampled, Map<Tag, Double> values) {
      this(sampled, values, Map.of());
    }

    Instant stamp(Tag tag) {
      return stamps.getOrDefault(tag, sampled);
    }
  }

  private static final class Draft {
    final Map<Tag, Reading> lines = new LinkedHashMap<>();
    final Instant time;
    Instant grown;
    // Whether any line is more than an old one stamped again.
    boolean isNews;

    Draft(Instant time, Instant now) {
      this.time = time;
      grown = now;
    }

    double distance(Reading line) {
      return Math.abs(TagMonitor.seconds(time, line.time()));
    }

    Result result() {
      Map<Tag, Double> values = new LinkedHashMap<>();
      Map<Tag, Instant> stamps = new HashMap<>();
      lines.forEach(
          (tag, line) -> {
            values.put(tag, line.value());
            stamps.put(tag, line.time());
          });
      return new Result(time, values, stamps);
    }
  }

  /** A sample is whole when it has a line for each of these tags. */
  LinkedResults(Set<Tag> expected) {
    this.expected = expected;
  }

  synchronized void add(Tag tag, Reading line, Instant now) {
    Reading before = last.put(tag, line);
    boolean isRepeat =
        before != null
            && before.value() == line.value()
            && Math.abs(TagMonitor.seconds(before.time(), line.time())) <= RESTAMPED_SECONDS;
    if (before != null && isRepeat && before.time().equals(line.time())) {
      return;
    }
    Optional<Draft> near =
        waiting.stream()
            .filter(draft -> draft.distance(line) <= SAME_SAMPLE_SECONDS)
            .filter(draft -> fits(draft, tag, line, isRepeat))
            .min(Comparator.comparingDouble(draft -> draft.distance(line)));
    if (near.isEmpty() && waiting.size() >= MOST_WAITING) {
      return;
    }
    Draft draft = near.orElseGet(() -> new Draft(line.time(), now));
    if (near.isEmpty()) {
      waiting.add(draft);
    }
    // A line that keeps coming must not hold the result back for ever.
    if (!isRepeat || !draft.lines.containsKey(tag)) {
      draft.lines.put(tag, line);
      draft.grown = now;
    }
    draft.isNews |= !isRepeat;
  }

  /** A sample that has the line already takes it again only as a correction, or as an echo. */
  private boolean fits(Draft draft, Tag tag, Reading line, boolean isRepeat) {
    Reading held = draft.lines.get(tag);
    return held == null
        || !draft.isNews
        || held.time().equals(line.time())
        || (isRepeat && !isWhole(draft));
  }

  private boolean isWhole(Draft draft) {
    return draft.lines.keySet().containsAll(expected);
  }

  /**
   * The results that have stopped growing, oldest first. One that lacks lines waits longer.
   *
   * @param cycle the seconds between the control system's samplings
   */
  synchronized List<Result> takeWhole(Instant now, double cycle) {
    List<Draft> ripe =
        waiting.stream()
            .filter(
                draft ->
                    TagMonitor.seconds(draft.grown, now)
                        >= (isWhole(draft) ? QUIET_WHEN_WHOLE : QUIET_WHEN_SHORT + 2 * cycle))
            .toList();
    waiting.removeAll(ripe);
    return results(ripe);
  }

  /** All results, for when no more lines will come. */
  synchronized List<Result> all() {
    return results(waiting);
  }

  private static List<Result> results(List<Draft> drafts) {
    return drafts.stream()
        .filter(draft -> draft.isNews)
        .map(Draft::result)
        .sorted(Comparator.comparing(Result::sampled))
        .toList();
  }
}
