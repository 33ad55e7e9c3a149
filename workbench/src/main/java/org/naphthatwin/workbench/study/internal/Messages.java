package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.Point;

/**
 * Tells what went wrong with single rows or points of a job, and keeps the first for its report.
 */
public final class Messages {
  private static final int MOST_WARNED = 5;
  private static final int MOST_KEPT = 50;

  private final PrintWriter err;
  private final List<String> kept = new ArrayList<>();
  private long results;
  private long warned;
  private long refused;
  private long failed;

  public Messages(PrintWriter err) {
    this.err = err;
  }

  /** Says whether the point has a result. */
  public boolean accept(String place, Point point) {
    return accept(place, point.failure(), point.warnings());
  }

  boolean accept(String place, Optional<RuntimeException> problem, List<String> warnings) {
    String prefix = place.isEmpty() ? "" : place + ": ";
    if (problem.isPresent()) {
      RuntimeException failure = problem.get();
      refused += failure instanceof BadInputException ? 1 : 0;
      failed += failure instanceof BadInputException ? 0 : 1;
      say(prefix + failure.getMessage());
      return false;
    }
    results++;
    if (!warnings.isEmpty() && ++warned <= MOST_WARNED) {
      warnings.forEach(warning -> say("warning: " + prefix + warning));
    }
    return true;
  }

  void refuse(String place, String problem) {
    refused++;
    say(place + ": " + problem);
  }

  void note(String notice) {
    say("note: " + notice);
  }

  /** Sums up; {@code things} is "rows" or "points". */
  public void finish(String things) {
    if (warned > MOST_WARNED) {
      tell("warning: " + (warned - MOST_WARNED) + " more " + things + " have warnings");
    }
    if (refused + failed > 0) {
      tell(
          (refused + failed)
              + " of "
              + (results + refused + failed)
              + " "
              + things
              + " gave no result");
    }
  }

  public boolean hasRefusals() {
    return refused > 0;
  }

  /** Whether the solver failed on valid input. */
  public boolean hasFailures() {
    return failed > 0;
  }

  List<String> kept() {
    return kept;
  }

  private void say(String message) {
    if (kept.size() < MOST_KEPT) {
      tell(message);
    } else {
      err.println(message);
    }
  }

  private void tell(String message) {
    kept.add(message);
    err.println(message);
  }
}
