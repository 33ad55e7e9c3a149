package org.naphthatwin.twin.internal.event;

import java.time.Instant;
import java.util.List;

/**
 * One coming of an alarm, which outlasts its acknowledgement and its clearing.
 *
 * @param since when it came
 * @param cause what raised it
 * @param points the ids of the points that raised it, or that a quiet alarm watches
 * @param acknowledgedBy empty until someone has
 */
public record Episode(Instant since, String cause, List<String> points, String acknowledgedBy) {
  Episode withAcknowledgement(String user) {
    return new Episode(since, cause, points, user);
  }
}
