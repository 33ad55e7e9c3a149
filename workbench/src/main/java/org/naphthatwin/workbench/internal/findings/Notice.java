package org.naphthatwin.workbench.internal.findings;

import java.util.List;
import org.naphthatwin.problem.Problem;

/**
 * A problem that a study met.
 *
 * @param place the row, point or case that it is about; empty for the whole study
 */
public record Notice(Level level, String place, Problem problem) {
  /** What the problem means for the result. */
  public enum Level {
    NOTE("note: "),
    WARNING("warning: "),
    NO_RESULT("");

    private final String prefix;

    Level(String prefix) {
      this.prefix = prefix;
    }
  }

  public static List<Notice> warnings(String place, List<Problem> problems) {
    return problems.stream().map(problem -> new Notice(Level.WARNING, place, problem)).toList();
  }

  public static Notice note(String text) {
    return new Notice(Level.NOTE, "", new Problem(Problem.Kind.NOTE, text));
  }

  /** As "warning: row 9: bed1 has run away". */
  public String text() {
    return level.prefix + (place.isEmpty() ? "" : place + ": ") + problem.text();
  }
}
