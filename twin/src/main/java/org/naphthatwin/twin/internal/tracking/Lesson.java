package org.naphthatwin.twin.internal.tracking;

import java.util.List;

/** How many observations the filter learned from, and the names of those that it set aside. */
public record Lesson(int used, List<String> rejected) {
  public static final Lesson NONE = new Lesson(0, List.of());
}
