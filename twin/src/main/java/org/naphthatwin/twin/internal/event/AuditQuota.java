package org.naphthatwin.twin.internal.event;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Bounds the audit events that need no right to cause, so that a flood of them cannot push the
 * plant's record out of the history. What is beyond a client's quota is counted.
 */
final class AuditQuota {
  static final int LISTED_A_MINUTE = 100;
  static final int MOST_CLIENTS = 50;

  private static final Duration PERIOD = Duration.ofMinutes(1);
  private static final Duration BETWEEN_COUNTS = Duration.ofSeconds(1);
  private static final Client OTHERS = new Client("(others)", "many addresses");

  record Client(String user, String origin) {}

  /** Requests of one action and outcome that were not listed. */
  record Unlisted(Client client, String action, boolean succeeded) {}

  private final Map<Client, Integer> listed = new LinkedHashMap<>();
  private Map<Unlisted, Long> counts = new LinkedHashMap<>();
  private Instant periodStart = Instant.EPOCH;
  private Instant lastTaken = Instant.EPOCH;

  /** Whether to list a request. One that is not listed is counted. */
  boolean admits(Client client, String action, boolean succeeded, Instant now) {
    if (hasPassed(PERIOD, periodStart, now)) {
      periodStart = now;
      listed.clear();
    }
    boolean known = listed.containsKey(client) || listed.size() < MOST_CLIENTS;
    if (known && listed.getOrDefault(client, 0) < LISTED_A_MINUTE) {
      listed.merge(client, 1, Integer::sum);
      return true;
    }
    counts.merge(new Unlisted(known ? client : OTHERS, action, succeeded), 1L, Long::sum);
    return false;
  }

  boolean isCountDue(Instant now) {
    return !counts.isEmpty() && hasPassed(BETWEEN_COUNTS, lastTaken, now);
  }

  /** The counts since they were last taken. */
  Map<Unlisted, Long> takeCounts(Instant now) {
    Map<Unlisted, Long> taken = counts;
    counts = new LinkedHashMap<>();
    lastTaken = now;
    return taken;
  }

  /** Also when the clock was set back. */
  private static boolean hasPassed(Duration time, Instant since, Instant now) {
    return Duration.between(since, now).abs().compareTo(time) >= 0;
  }
}
