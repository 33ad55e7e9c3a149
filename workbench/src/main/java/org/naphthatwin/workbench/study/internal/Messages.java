package org.naphthatwin.workbench.study.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.workbench.internal.Point;

/**
 * Tells what went wrong with single rows or points of a job, and keeps the first for its report.
 */
public final class Messages {
  private static final int MOST_WARNED = 5;
  private static final int MOST_KEPT = 50;
  private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?\\d[\\d.eE+-]*");

  private final PrintWriter err;
  private final List<String> kept = new ArrayList<>();
  private final Set<String> kinds = new HashSet<>();
  private List<String> lastWarnings = List.of();
  private long results;
  private long warned;
  private long unsaid;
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
    warn(prefix, warnings);
    return true;
  }

  /** The first few rows warn in full. Later ones are counted, unless they have something new. */
  private void warn(String prefix, List<String> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    boolean isEarly = warned < MOST_WARNED && !warnings.equals(lastWarnings);
    boolean said = false;
    for (String warning : warnings) {
      boolean isNewKind = kinds.add(FIGURE.matcher(warning).replaceAll(""));
      if (isEarly || isNewKind) {
        say("warning: " + prefix + warning);
        said = true;
      }
    }
    warned += said ? 1 : 0;
    unsaid += said ? 0 : 1;
    lastWarnings = warnings;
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
    if (unsaid > 0) {
      String have = unsaid == 1 ? things.replaceFirst("s$", " has") : things + " have";
      tell("warning: " + unsaid + " more " + have + " warnings");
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
