package org.naphthatwin.server.internal.opcua.plant;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;

/**
 * How far the control system's clock is from ours. Its server tells the time; but the tags may be
 * stamped by another clock, which shows in the stamps of changes as they come.
 */
final class PlantClock {
  // Less than this is left alone, so that the plant's stamps pass through as they are.
  private static final long LEAST_MILLIS = 10_000;
  private static final long JITTER_MILLIS = 2000;
  private static final long LONGEST_TRANSIT_MILLIS = 60_000;
  private static final int CHANGES_TO_BELIEVE = 5;

  private final Deque<Long> leads = new ArrayDeque<>();
  private Instant lastShown = Instant.MIN;
  private Instant shownSince = Instant.MIN;
  private long serverLead;
  private volatile long aheadSeconds;

  /** Takes the time that the server showed between two times of ours. */
  void compare(Instant shown, Instant asked, Instant answered) {
    long doubt = Duration.between(asked, answered).toMillis() / 2;
    if (!shown.equals(lastShown)) {
      lastShown = shown;
      shownSince = asked;
    }
    // A clock that stands still says nothing of the stamps.
    boolean standsStill = shownSince.plusMillis(JITTER_MILLIS).isBefore(asked);
    long lead = standsStill ? 0 : Duration.between(asked, shown).toMillis() - doubt;
    if (Math.abs(lead - serverLead) > JITTER_MILLIS + doubt) {
      serverLead = lead;
      adopt(lead);
    }
  }

  /** Takes the new stamp of a change that has just come, and may be as old as one cycle. */
  void observe(Instant stamp, Instant now, Duration cycle) {
    leads.add(Duration.between(now, stamp).toMillis());
    if (leads.size() < CHANGES_TO_BELIEVE) {
      return;
    }
    long freshest = Collections.max(leads);
    long slack = LEAST_MILLIS + 2 * cycle.toMillis();
    boolean agree = freshest - Collections.min(leads) < slack;
    leads.removeFirst();
    if (agree && Math.abs(freshest - 1000 * aheadSeconds) > LONGEST_TRANSIT_MILLIS + slack) {
      adopt(Math.abs(freshest) < slack ? 0 : freshest);
    }
  }

  private void adopt(long leadMillis) {
    aheadSeconds = Math.abs(leadMillis) < LEAST_MILLIS ? 0 : Math.round(leadMillis / 1000.0);
    leads.clear();
  }

  Instant toOurs(Instant plants) {
    return plants.minusSeconds(aheadSeconds);
  }

  Instant toPlants(Instant ours) {
    return ours.plusSeconds(aheadSeconds);
  }

  Optional<String> warning() {
    long ahead = aheadSeconds;
    return ahead == 0
        ? Optional.empty()
        : Optional.of(
            ("the control system's clock is " + words(Math.abs(ahead)))
                + (ahead < 0 ? " slow" : " fast")
                + " against the twin's; its time stamps are corrected by that offset");
  }

  /** A length of time as a person would say it. */
  static String words(long seconds) {
    if (seconds < 120) {
      return seconds + " s";
    }
    return seconds < 2 * 86_400
        ? Math.round(seconds / 60.0) + " min"
        : Math.round(seconds / 86_400.0) + " d";
  }
}
