package org.naphthatwin.twin.internal.event;

import java.util.List;

/**
 * Why an alarm is raised.
 *
 * @param text what happened, in words that stay true when the values have moved on
 * @param reading how things stand at this moment
 * @param points the ids of the points that it is about, the chief one first
 */
public record Cause(String text, String reading, List<String> points) {
  public Cause {
    text = Events.plain(text);
    reading = Events.plain(reading);
    points = List.copyOf(points);
  }

  /** One that has no value to show. */
  public static Cause of(String text, String... points) {
    return new Cause(text, text, List.of(points));
  }

  /** Several at once. */
  public static Cause all(List<Cause> causes) {
    return new Cause(
        String.join(", ", causes.stream().map(Cause::text).toList()),
        String.join(", ", causes.stream().map(Cause::reading).toList()),
        causes.stream().flatMap(cause -> cause.points().stream()).toList());
  }
}
