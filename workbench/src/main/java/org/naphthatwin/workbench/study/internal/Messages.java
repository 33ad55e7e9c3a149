package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.internal.Point;
import org.naphthatwin.workbench.internal.findings.Notice;
import org.naphthatwin.workbench.internal.findings.Notice.Level;

/**
 * Turns the problems of a job's rows or points into notices as they come. It merges warnings that
 * recur, and keeps the first notices for the job's report.
 */
public final class Messages {
  private static final int MOST_WARNED = 5;
  private static final int MOST_KEPT = 50;

  private final Consumer<Notice> listener;
  private final List<Notice> kept = new ArrayList<>();
  private final Set<String> topics = new HashSet<>();
  private List<Problem> lastWarnings = List.of();
  private long results;
  private long warned;
  private long unsaid;
  private long refused;
  private long failed;

  public Messages(Consumer<Notice> listener) {
    this.listener = listener;
  }

  /** Says whether the point has a result. */
  public boolean accept(String place, Point point) {
    return accept(place, point.failure(), point.problems());
  }

  /** A failure is a {@link BadInputException} or a {@link SolverException}. */
  public boolean accept(String place, Optional<RuntimeException> failure, List<Problem> warnings) {
    if (failure.isEmpty()) {
      results++;
      warn(place, warnings);
    } else if (failure.get() instanceof BadInputException refusal) {
      refuse(place, refusal.problem());
    } else {
      failed++;
      say(new Notice(Level.NO_RESULT, place, ((SolverException) failure.get()).problem()));
    }
    return failure.isEmpty();
  }

  /** The first few rows warn in full. Later ones are counted, unless they have something new. */
  private void warn(String place, List<Problem> warnings) {
    if (warnings.isEmpty()) {
      return;
    }
    boolean isEarly = warned < MOST_WARNED && !warnings.equals(lastWarnings);
    boolean said = false;
    for (Problem warning : warnings) {
      boolean isNewTopic = topics.add(warning.topic());
      if (isEarly || isNewTopic) {
        say(new Notice(Level.WARNING, place, warning));
        said = true;
      }
    }
    warned += said ? 1 : 0;
    unsaid += said ? 0 : 1;
    lastWarnings = warnings;
  }

  public void refuseRow(String place, String reason) {
    refuse(place, new Problem(Problem.Kind.BAD_ROW, reason));
  }

  private void refuse(String place, Problem problem) {
    refused++;
    say(new Notice(Level.NO_RESULT, place, problem));
  }

  public void note(String text) {
    say(Notice.note(text));
  }

  /** Sums up; {@code things} is "rows" or "points". */
  public void finish(String things) {
    if (unsaid > 0) {
      String have = unsaid == 1 ? things.replaceFirst("s$", " has") : things + " have";
      sumUp(Level.WARNING, unsaid + " more " + have + " warnings");
    }
    long lost = refused + failed;
    if (lost > 0) {
      sumUp(Level.NO_RESULT, lost + " of " + (results + lost) + " " + things + " gave no result");
    }
  }

  public boolean hasRefusals() {
    return refused > 0;
  }

  /** Whether the solver failed on valid input. */
  public boolean hasFailures() {
    return failed > 0;
  }

  /** The texts of the first notices, and of those that sum up. */
  public List<String> kept() {
    return kept.stream().map(Notice::text).toList();
  }

  private void say(Notice notice) {
    if (kept.size() < MOST_KEPT) {
      kept.add(notice);
    }
    listener.accept(notice);
  }

  private void sumUp(Level level, String text) {
    Notice notice = new Notice(level, "", new Problem(Problem.Kind.NOTE, text));
    kept.add(notice);
    listener.accept(notice);
  }
}
