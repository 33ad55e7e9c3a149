package org.naphthatwin.twin.internal.point;

import java.util.List;

/** The dotted ids of points and commands. */
final class Ids {
  private Ids() {}

  /** All parts of an id but the last. */
  static List<String> folder(String id) {
    List<String> parts = List.of(id.split("\\.", -1));
    return parts.subList(0, parts.size() - 1);
  }
}
