package org.naphthatwin.cli.internal.fit;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.naphthatwin.workbench.calibration.Calibration;

/** Shows how far a calibration is: on one line of a terminal, or in a few lines of a log. */
final class FitProgress implements Calibration.Progress {
  private static final int BAR = 20;
  private static final int WIDTH = 60;
  private static final long SECONDS_BETWEEN_LOG_LINES = 10;

  private final PrintWriter err;

  @SuppressWarnings("SystemConsoleNull") // Where a pipe has a console too, it merely gets the bar.
  private final boolean isTerminal = System.console() != null;

  private final long start = System.nanoTime();
  private String status = "";
  private long shownAt;
  private boolean ended;

  private FitProgress(PrintWriter err) {
    this.err = err;
  }

  static <T> T during(PrintWriter err, Function<Calibration.Progress, T> work) {
    FitProgress progress = new FitProgress(err);
    try {
      return work.apply(progress);
    } finally {
      progress.end();
    }
  }

  @Override
  public void begins(String stage, int done, int total) {
    int filled = BAR * done / total;
    String bar = "[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] ";
    status = (isTerminal ? bar : "") + (done + 1) + "/" + total + " " + stage;
    show();
  }

  @Override
  public void isWorking() {
    if (!ended && seconds() >= shownAt + (isTerminal ? 1 : SECONDS_BETWEEN_LOG_LINES)) {
      show();
    }
  }

  private void show() {
    shownAt = seconds();
    String line = status + ", " + shownAt + " s";
    if (isTerminal) {
      overwrite(line);
    } else {
      err.println(line);
    }
  }

  private void end() {
    ended = true;
    if (isTerminal) {
      overwrite("");
    }
  }

  private void overwrite(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) + "\r");
    err.flush();
  }

  private long seconds() {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
  }
}
